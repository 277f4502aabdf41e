"""Points and intervals of linear and partial orders."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ..algebra.bits import Array
from .base import Model
from .sampled import ArrayModel

ALLEN = ("eq", "b", "bi", "d", "di", "o", "oi", "m", "mi", "s", "si", "f", "fi")


def point() -> Model:
    return ArrayModel(("<", "=", ">"), "=", [(x,) for x in range(3)], lambda a, b: np.sign(a[0] - b[0]) + 1, "{}")


def point_approx() -> Model:
    """PC≈: points less than 3 apart count as about equal."""

    def relate(a: Array, b: Array) -> Array:
        return np.where(abs(a[0] - b[0]) < 3, 1, np.sign(a[0] - b[0]) + 1)

    return ArrayModel(("<", "≈", ">"), None, [(x,) for x in range(9)], relate, "{}")


def _allen(a: Array, b: Array) -> Array:
    start, end = np.sign(a[0] - b[0]), np.sign(a[1] - b[1])
    by_ends = np.array([ALLEN.index(name) for name in ("o", "fi", "di", "s", "eq", "si", "d", "f", "oi")])
    apart = [a[1] < b[0], a[0] > b[1], a[1] == b[0], a[0] == b[1]]
    return np.select(apart, [ALLEN.index(name) for name in ("b", "bi", "m", "mi")], by_ends[3 * start + end + 4])


def allen() -> Model:
    """Three intervals have six ends, so six places give every order of them."""
    return ArrayModel(ALLEN, "eq", combinations(range(6), 2), _allen, "[{},{}]")


def indu() -> Model:
    """Allen's relations with the lengths compared."""
    forced = {"eq": "=", "d": "<", "s": "<", "f": "<", "di": ">", "si": ">", "fi": ">"}
    names = [name + length for name in ALLEN for length in forced.get(name, "<=>")]
    places = np.array([[names.index(r + x) if r + x in names else -1 for x in "<=>"] for r in ALLEN])

    def relate(a: Array, b: Array) -> Array:
        return places[_allen(a, b), np.sign((a[1] - a[0]) - (b[1] - b[0])) + 1]

    return ArrayModel(names, "eq=", combinations(range(13), 2), relate, "[{},{}]")


def dependency() -> Model:
    """Points of a partial order, each given by the set of its ancestors and itself, as five binary digits."""

    def relate(a: Array, b: Array) -> Array:
        shared = a[0] & b[0]
        return np.select([a[0] == b[0], shared == a[0], shared == b[0], shared != 0], [0, 1, 2, 3], 4)

    return ArrayModel(("=", "<", ">", "^", "~"), "=", [(x,) for x in range(1, 32)], relate, "past {:05b}")
