"""The packed comparisons of triangles beside plain ones."""

import random
from itertools import product

import numpy as np
import pytest

from pytest_qcalc.algebra import triangles

from ..helpers import bundled


def plain_agree(algebra):
    n, table = algebra.n, algebra.dense()
    converses = [[t for t in range(n) if algebra.converse(1 << r) >> t & 1] for r in range(n)]
    mutual = all(own and all(r in converses[t] for t in own) for r, own in enumerate(converses))
    return mutual and all(
        any(table[x, t, s] for x in converses[r]) and any(table[t, y, r] for y in converses[s])
        for r, s, t in np.argwhere(table).tolist()
    )


@pytest.mark.parametrize("name", ["rcc8", "qtc-b11", "rdr", "dra-f"])
def test_agreement(name):
    generator, right = random.Random(0), bundled(name)
    tables = [triangles.flipped(right, [tuple(generator.choices(range(right.n), k=3))]) for _ in range(4)]
    verdicts = [triangles.agree(table) for table in [right, *tables]]
    assert verdicts == [plain_agree(table) for table in [right, *tables]]
    assert (verdicts[0], all(verdicts)) == (True, False)


@pytest.mark.parametrize("name", ["rcc8", "allen"])
def test_disputes_in_a_partial_table(name):
    generator, right = random.Random(0), bundled(name)
    n, c = right.n, right.converse_map.tolist()
    table = triangles.flipped(right, {tuple(generator.choices(range(n), k=3)) for _ in range(30)})
    known = np.array([[generator.random() < 0.6 for _ in range(n)] for _ in range(n)])
    expected = set()
    for r, s, t in product(range(n), repeat=3):
        ways = {(r, s, t), (c[s], c[r], c[t]), (c[r], t, s), (c[t], r, c[s]), (t, c[s], r), (s, c[t], c[r])}
        said = {(x, y, z): bool(table.cell(x, y) >> z & 1) for x, y, z in ways if known[x, y]}
        if len(set(said.values())) > 1:
            expected.add(frozenset(said.items()))
    assert (
        {frozenset(found.items()) for found in triangles.disputed(table, right.converse_map, known)}
        == expected
        != set()
    )


def test_too_many_disputes_are_not_listed():
    right = bundled("allen")
    table, c = triangles.flipped(right, [(1, 3, 5), (7, 2, 4)]), right.converse_map
    at_odds = triangles.disagreement(table, c)
    assert len(triangles.disputed(table, c, most=at_odds)) == 2
    assert triangles.disputed(table, c, most=at_odds - 1) is None
