import numpy as np
import pytest

from pytest_qcalc.algebra import bits, unions

SIZES = [1, 7, 8, 9, 63, 64, 65, 127, 128, 129]


@pytest.mark.parametrize("n", SIZES)
@pytest.mark.parametrize("m", [0, 2, 700])
@pytest.mark.parametrize("costs", [(1, 2), (2, 1)], ids=["by members", "by tables"])
def test_unite_is_a_boolean_matrix_product(monkeypatch, n, m, costs):
    monkeypatch.setattr(unions.Unions, "_costs", lambda *_: costs)
    monkeypatch.setattr(unions, "_WORTH_THREADS", n % 2 * 2)
    monkeypatch.setattr(unions, "_UNPACKED_BYTES", 1000)
    generator = np.random.default_rng(n + m)
    sets, rows = generator.random((m, n)) < generator.random((m, 1)) ** 3, generator.random((n, 70, n)) < 0.03
    expected = (sets.astype(np.float32) @ rows.reshape(n, -1) > 0).reshape(m, 70, n)
    assert (bits.unpack(unions.unite(bits.pack(sets), bits.pack(rows), threads=True), n) == expected).all()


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
