import numpy as np
import pytest

from pytest_qcalc.algebra import bits

SIZES = [1, 7, 8, 9, 63, 64, 65, 127, 128, 129]


@pytest.mark.parametrize("n", SIZES)
@pytest.mark.parametrize("m", [0, 2, 700])
def test_unite_is_a_boolean_matrix_product(n, m):
    generator = np.random.default_rng(n + m)
    sets, rows = generator.random((m, n)) < 0.3, generator.random((n, 70, n)) < 0.03
    expected = (sets.astype(np.float32) @ rows.reshape(n, -1) > 0).reshape(m, 70, n)
    assert (bits.unpack(bits.unite(bits.pack(sets), bits.pack(rows), threads=True), n) == expected).all()


@pytest.mark.parametrize("n", SIZES)
def test_transpose_rename_and_sizes(n):
    generator = np.random.default_rng(n)
    flags, images = generator.random((3, n, n)) < 0.5, generator.permutation(n)
    assert (bits.transpose(bits.pack(flags)) == bits.pack(flags.transpose(0, 2, 1))).all()
    assert (bits.unpack(bits.rename(bits.pack(flags[0]), images), n)[:, images] == flags[0]).all()
    assert (bits.sizes(bits.pack(flags)) == flags.sum(axis=2)).all()


@pytest.mark.parametrize("colliding", [False, True])
def test_distinct_confirms_equality(monkeypatch, colliding):
    if colliding:
        monkeypatch.setattr(bits, "_hash", lambda sets: sets[:, 0])
    rows = np.random.default_rng(0).integers(0, 3, (500, 3)).astype(np.uint64)
    found, places = bits.distinct(rows)
    assert len(found) == len(set(map(tuple, rows.tolist())))
    assert (found[places] == rows).all()
