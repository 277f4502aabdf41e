from functools import reduce
from itertools import combinations, permutations, product

import numpy as np
import pytest

from pytest_qcalc.algebra import associativity, core, generators, symmetry
from pytest_qcalc.algebra.axioms import AXIOMS, count_violations
from pytest_qcalc.algebra.classes import class_name
from pytest_qcalc.algebra.expressions import holds
from pytest_qcalc.algebra.laws import count_law
from pytest_qcalc.algebra.triangles import flipped

from ..helpers import bundled
from ..plain import random_calculus


def applicable(algebra):
    return [axiom for axiom in AXIOMS if algebra.identity or not axiom.parsed().needs_identity]


def dense_r4(table):
    n, numbers = len(table), table.astype(np.float32)
    pairs, rows = numbers.reshape(n * n, n), numbers.reshape(n, n * n)
    return sum(int(((pairs @ row > 0) != ((row @ rows).reshape(n * n, n) > 0)).any(axis=1).sum()) for row in numbers)


@pytest.mark.parametrize("n", [1, 2, 3, 7, 8, 9])
@pytest.mark.parametrize("seed", range(12))
def test_kernels_and_the_law_evaluator_match_the_plain_twin(seed, n):
    plain = random_calculus(seed, n)
    algebra = plain.algebra()
    for axiom in applicable(algebra):
        cases, halves = plain.violations(axiom.name)
        for tally in (count_violations(axiom, algebra), count_law(axiom.parsed(), algebra)):
            assert (tally.count, tally.halves) == (len(cases), halves), axiom.name
            assert bool(tally.examples) == bool(cases)
            assert {tuple(mask.bit_length() - 1 for mask in case) for case in tally.examples} <= cases
            assert not any(holds(axiom.parsed(), algebra, case) for case in tally.examples[:5])


@pytest.mark.parametrize(("seed", "n"), [(0, 63), (1, 64), (2, 65), (5, 127), (4, 128), (7, 129)])
def test_kernels_at_word_boundaries(seed, n):
    plain = random_calculus(seed, n, density=1 / n)
    algebra, table = plain.algebra(), plain.dense()
    meets = table.astype(np.float32) @ np.array([[u in own for own in plain.converses] for u in range(n)]) > 0
    triples = {"R4": dense_r4(table), "PL": np.count_nonzero(meets != meets.transpose(2, 0, 1))}
    for axiom in applicable(algebra):
        expected = triples[axiom.name] if axiom.name in triples else len(plain.violations(axiom.name)[0])
        assert count_violations(axiom, algebra).count == expected, axiom.name


@pytest.mark.parametrize("seed", [0, 2])
def test_r4_in_small_blocks(monkeypatch, seed):
    monkeypatch.setattr(associativity, "MEMORY", 20_000)
    plain = random_calculus(seed, 20)
    assert associativity.associativity(plain.algebra()).count == len(plain.violations("R4")[0])


def check_r4(algebra):
    tally = associativity.associativity(algebra)
    assert tally.count == dense_r4(algebra.dense())
    assert not any(holds(AXIOMS[0].parsed(), algebra, case) for case in tally.examples[::8])


@pytest.mark.parametrize("slips", [[], [(3, 9, 11)], [(66, 5, 7)], [(65, 5, 7)], [(5, 66, 64), (0, 0, 1)]])
def test_a_slip_takes_away_little_of_the_symmetry(slips):
    """OPRA2 turns in 4 steps, so its 72 relations fall into 18 classes. A slip cuts a class in at most three."""
    algebra = flipped(bundled("opra2"), slips)
    leader, irregular = symmetry.left_symmetry(algebra)
    assert set(np.flatnonzero(irregular)) == {s for _, s, _ in slips}
    assert 18 <= len(set(leader)) <= 18 + 2 * len(slips)
    check_r4(algebra)


def symmetric_table(generator, order, kinds):
    """A random table on the pairs (kind, g), with g in a cyclic group that acts on both sides. Kind 0 is the group."""
    seed = generator.random((kinds, kinds, kinds)) < 0.5
    seed[0], seed[:, 0] = np.eye(kinds), np.eye(kinds)
    offsets = generator.random((kinds, kinds, kinds, order)) < 0.4
    offsets[0], offsets[:, 0] = np.arange(order) == 0, np.arange(order) == 0
    kind, g = np.divmod(np.arange(kinds * order), order)
    r, s, t = np.ix_(*[range(kinds * order)] * 3)
    return (seed[..., None] & offsets)[kind[r], kind[s], kind[t], (g[t] - g[r] - g[s]) % order]


@pytest.mark.parametrize(("order", "kinds"), [(2, 4), (3, 3), (4, 5), (9, 7), (8, 8), (13, 5)])
@pytest.mark.parametrize("slips", [0, 1, 2, 3, 6, 40])
def test_r4_is_exact_for_any_slips_in_a_symmetric_table(monkeypatch, order, kinds, slips):
    monkeypatch.setattr(associativity, "_WORTH_A_SHORTCUT", 0)
    n, generator = order * kinds, np.random.default_rng([order, slips])
    for _ in range(8 if n < 30 else 1):
        table = symmetric_table(generator, order, kinds)
        table[tuple(generator.integers(n, size=(3, slips)))] ^= True
        algebra = core.Algebra.from_dense(list(map(str, range(n))), np.eye(n, dtype=bool), table, None)
        assert slips or len(set(symmetry.left_symmetry(algebra).leader)) <= kinds
        check_r4(algebra)


def generated(table, chosen):
    """The plain twin: add the only member of a cell of two reached relations until there is no more."""
    reached = set(chosen)
    while new := {int(table[r, s].argmax()) for r in reached for s in reached if table[r, s].sum() == 1} - reached:
        reached |= new
    return reached


def written_product(*names):
    """As a file gives it, with nothing known of its factors."""
    table = reduce(np.kron, (bundled(name).dense() for name in names))
    return core.Algebra.from_dense(list(map(str, range(len(table)))), np.eye(len(table), dtype=bool), table, None)


@pytest.mark.parametrize("n", [1, 2, 7, 8, 9, 63, 64, 65, 128])
@pytest.mark.parametrize("members", [0.02, 0.3, 1, 4])
def test_generators_give_every_relation(n, members):
    table = np.random.default_rng(n).random((n, n, n)) < members / n
    algebra = core.Algebra.from_dense(list(map(str, range(n))), np.eye(n, dtype=bool), table, None)
    assert generated(table, generators.generators(algebra).tolist()) == set(range(n))


def test_the_factors_of_a_product_generate_it():
    """Each pair (r, s) is (r, identity);(identity, s), and there are 8 + 8 - 1 of those."""
    assert len(generators.generators(written_product("rcc8", "rcc8"))) <= 15


@pytest.mark.parametrize("names", [("point", "point"), ("rcc8", "rcc8"), ("point", "opra1"), ("allen", "rcc5")])
@pytest.mark.parametrize("slips", [0, 1, 2, 5])
def test_r4_is_exact_for_any_slips_in_a_written_product(monkeypatch, names, slips):
    monkeypatch.setattr(associativity, "_WORTH_A_SHORTCUT", 0)
    monkeypatch.setattr(associativity, "_MOST_GENERATORS", 1)
    algebra, generator = written_product(*names), np.random.default_rng(slips)
    for _ in range(40 if algebra.n < 10 else 2):
        check_r4(flipped(algebra, generator.integers(algebra.n, size=(slips, 3)).tolist()))


def test_generators_decide_r4_in_every_table_of_two_relations(monkeypatch):
    monkeypatch.setattr(associativity, "_WORTH_A_SHORTCUT", 0)
    monkeypatch.setattr(associativity, "_MOST_GENERATORS", 1)
    for entries in product([False, True], repeat=8):
        check_r4(core.Algebra.from_dense("ab", np.eye(2, dtype=bool), np.reshape(entries, (2, 2, 2)), None))


@pytest.mark.parametrize("first", ["opra1", "rcc5"])
def test_r4_of_a_product(first):
    factors = [bundled(first), bundled("point")]
    algebra = core.product(factors, [str(r) for r in range(factors[0].n * 3)])
    assert (algebra.dense() == np.kron(*(factor.dense() for factor in factors))).all()
    assert associativity.associativity(algebra).count == dense_r4(algebra.dense())


@pytest.mark.parametrize(
    ("held", "name"),
    [
        ("R4 SA WA R6 R7 R9 R10", "RA"),
        ("SA WA R6 R7 R9 R10", "SA"),
        ("WA R6 R7 R9 R10", "WA"),
        ("R6 R7 R9 R10", "NA"),
        ("R4 SA WA R7 R9 R10", "RA without identity"),
        ("SA WA R7", "semi-associative Boolean algebra with converse involution"),
        ("R4 SA WA", "associative Boolean algebra"),
        ("WA", "weakly associative Boolean algebra"),
        ("", "non-associative Boolean algebra"),
    ],
)
def test_class_names_follow_the_paper(held, name):
    assert class_name(held.split()) == name


def integral_tables(converse):
    """Every table on the atoms 0..n-1 in which 0 is the identity and each triangle reads alike from all its corners."""
    n, v = len(converse), converse
    cycles = {
        frozenset({(r, s, t), (v[s], v[r], v[t]), (v[r], t, s), (t, v[s], r), (v[t], r, v[s]), (s, v[t], v[r])})
        for r, s, t in product(range(n), repeat=3)
    }
    forced = [cycle for cycle in cycles if any(r == 0 and s == t for r, s, t in cycle)]
    free = [cycle for cycle in cycles if not any(0 in triangle for triangle in cycle)]
    for size in range(len(free) + 1):
        for chosen in combinations(free, size):
            table = np.zeros((n, n, n), bool)
            table[tuple(zip(*frozenset().union(*forced, *chosen), strict=True))] = True
            yield table


@pytest.mark.parametrize(("n", "count"), [(2, 2), (3, 10), (4, 102)])
def test_the_number_of_integral_relation_algebras(n, count):
    """The counts up to isomorphism are from Maddux, Relation Algebras."""
    converses = [list(range(n))]
    if n > 2:  # up to four atoms, at most two of them are each other's converse
        converses.append([0, 2, 1, *range(3, n)])
    renamings = [(0, *rest) for rest in permutations(range(1, n))]
    found = set()
    for converse in converses:
        for table in integral_tables(converse):
            algebra = core.Algebra.from_dense("abcd"[:n], np.eye(n, dtype=bool)[converse], table, 1)
            if not any(count_violations(axiom, algebra).count for axiom in AXIOMS):
                found.add(min(table[np.ix_(order, order, order)].tobytes() for order in renamings))
    assert len(found) == count
