import pytest

from pytest_qcalc import CalculusError
from pytest_qcalc.algebra.information import curves

from ..helpers import bundled
from ..plain import random_calculus


@pytest.mark.parametrize(("n", "depth"), [(1, 3), (3, 5), (7, 3), (8, 2), (9, 2), (17, 2)])
@pytest.mark.parametrize("seed", range(4))
def test_exact_curves_match_the_definition(seed, n, depth):
    plain = random_calculus(seed, n, density=min(0.5, 1 / n))
    found = curves(plain.algebra(), depth)
    assert found.exact == [True] * (depth + 1)
    for k in range(depth + 1):
        assert (found.information[k], found.overlap[k]) == pytest.approx(plain.curves(k))


@pytest.mark.parametrize("n", [63, 64, 65, 129])
def test_word_boundaries(n):
    plain = random_calculus(0, n)
    table = plain.dense().astype("float32")
    chance = sum((row @ table.reshape(n, -1) > 0).reshape(n * n, n).mean(axis=0) for row in table) / n
    found = curves(plain.algebra(), 2)
    assert (found.information[2], found.overlap[2]) == pytest.approx(
        (100 - 100 * chance.mean(), 100 * (chance**2).mean())
    )


@pytest.mark.parametrize("name", ["opra1", "opra2", "qtc-b12", "rdr"])
def test_samples_are_seeded_and_within_their_stated_error(name):
    exact, sampled = curves(bundled(name), 5), curves(bundled(name), 5, budget=0, tolerance=0.2)
    assert sampled.exact == [True, True, False, False, False, False]
    assert sampled == curves(bundled(name), 5, budget=0, tolerance=0.2)
    for k in range(2, 6):
        assert 0 < sampled.information_error[k] <= 0.2
        # The errors are 99% intervals, and this test looks at 32 of them.
        assert abs(sampled.information[k] - exact.information[k]) <= 1.5 * sampled.information_error[k]
        assert abs(sampled.overlap[k] - exact.overlap[k]) <= 1.5 * sampled.overlap_error[k]


def test_the_overlap_of_the_point_calculus():
    """Of nine cells, five hold <, three hold = and five hold >."""
    assert curves(bundled("point"), 1).overlap == pytest.approx([100 / 9, 100 * (25 + 9 + 25) / 81 / 3])


def test_depth_is_limited():
    with pytest.raises(CalculusError, match="1,000"):
        curves(bundled("point"), 1001)
