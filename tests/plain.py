"""Slow, obvious twins of the kernels, on Python sets. They share no code with the package."""

import random
from collections import Counter
from fractions import Fraction
from itertools import permutations, product

import numpy as np

from pytest_qcalc.algebra.core import Algebra


def mask(relation):
    return sum(1 << r for r in relation)


class Plain:
    def __init__(self, converses, table, identity):
        self.n, self.converses, self.table, self.identity = len(converses), converses, table, identity
        self.all = frozenset(range(self.n))

    @classmethod
    def of(cls, algebra):
        def members(bits):
            return frozenset(r for r in range(algebra.n) if bits >> r & 1)

        every = range(algebra.n)
        table = [[members(algebra.cell(r, s)) for s in every] for r in every]
        identity = None if algebra.identity is None else members(algebra.identity)
        return cls([members(algebra.converse(1 << r)) for r in every], table, identity)

    def dense(self):
        return np.array([[[t in cell for t in range(self.n)] for cell in row] for row in self.table])

    def algebra(self, names=None):
        converse = np.array([[t in cell for t in range(self.n)] for cell in self.converses])
        identity = None if self.identity is None else mask(self.identity)
        return Algebra.from_dense(names or [f"r{r}" for r in range(self.n)], converse, self.dense(), identity)

    def converse(self, relation):
        return frozenset().union(*(self.converses[r] for r in relation))

    def compose(self, left, right):
        return frozenset().union(*(self.table[r][s] for r in left for s in right))

    def sides(self, axiom, r, s=None, t=None):
        c, v, one, e = self.compose, self.converse, self.all, self.identity
        r, s, t = {r}, {s}, {t}
        return {
            "R4": lambda: (c(r, c(s, t)), c(c(r, s), t)),
            "SA": lambda: (c(c(r, one), one), c(r, one)),
            "WA": lambda: (c(c(r & e, one), one), c(r & e, one)),
            "R6": lambda: (c(r, e), r),
            "R6l": lambda: (c(e, r), r),
            "R7": lambda: (v(v(r)), r),
            "R9": lambda: (v(c(r, s)), c(v(s), v(r))),
            "R10": lambda: (c(v(r), one - c(r, s)) | (one - s), one - s),
            "PL": lambda: (set() if c(r, s) & v(t) else {0}, set() if c(s, t) & v(r) else {0}),
        }[axiom]()

    def violations(self, axiom):
        """The failing cases and the failing halves."""
        cases, halves = set(), set()
        for case in product(range(self.n), repeat={"R4": 3, "PL": 3, "R9": 2, "R10": 2}.get(axiom, 1)):
            left, right = self.sides(axiom, *case)
            for half, fails in zip("→←" if axiom == "PL" else "⊆⊇", (left - right, right - left), strict=True):
                if fails:
                    cases.add(case)
                    halves.add(half)
        return cases, halves

    def close(self, size, constraints):
        labels = dict.fromkeys(permutations(range(size), 2), self.all)
        for i, relation, j in constraints:
            labels[i, j] &= relation
        while True:
            before = dict(labels)
            for i, j in labels:
                labels[i, j] &= self.converse(labels[j, i])
                for k in set(range(size)) - {i, j}:
                    labels[i, j] &= self.compose(labels[i, k], labels[k, j])
            if not all(labels.values()):
                return None
            if labels == before:
                return labels

    def scenarios(self, size, constraints):
        labels = self.close(size, constraints)
        if labels is None:
            return []
        for (i, j), label in labels.items():
            if len(label) > 1:
                return [found for r in label for found in self.scenarios(size, [*constraints, (i, {r}, j)])]
        return [labels]

    def curves(self, k):
        """Information and overlap by their definitions, over every chain and every pair of chains."""
        results = Counter()
        for first, *rest in product(range(self.n), repeat=k + 1):
            result = frozenset({first})
            for r in rest:
                result = self.compose(result, {r})
            results[result] += 1
        chains = self.n ** (k + 1)
        size = Fraction(sum(len(result) * count for result, count in results.items()), chains)
        shared = Fraction(sum(len(a & b) * x * y for a, x in results.items() for b, y in results.items()), chains**2)
        return float(100 - 100 * size / self.n), float(100 * shared / self.n)


def random_calculus(seed, n, density=None):
    """The seed also picks the kind: weak or strong converse, few or many distinct cells, and 0, 1 or 2 identities."""
    generator = random.Random(seed * 1000 + n)
    density = density or min(0.5, 2.5 / n)

    def relation(chance):
        return frozenset(r for r in range(n) if generator.random() < chance)

    order = generator.sample(range(n), n)
    paired = order[: n // 3 * 2]
    partner = dict(zip(paired, reversed(paired), strict=True))
    converses = [frozenset({partner.get(r, r)}) for r in range(n)]
    if seed % 2:
        converses = [own | relation(1 / n) if generator.random() < 0.9 else relation(1 / n) for own in converses]
    pool = [frozenset(), *(relation(density) for _ in range(n))]
    table = [[generator.choice(pool) if seed % 4 < 2 else relation(density) for _ in range(n)] for _ in range(n)]
    return Plain(converses, table, frozenset(order[: seed % 3]) or None)
