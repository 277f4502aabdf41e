"""Directions in the plane, and where one point lies from another."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..algebra.bits import Array
from .base import Model
from .sampled import ArrayModel


def _turns(names: Sequence[str]) -> Model:
    """The second direction is equal, to the left, opposite, or to the right."""

    def relate(a: Array, b: Array) -> Array:
        turn = (b[0] - a[0]) % 360
        return 2 * (turn // 180) + (turn % 180 > 0)

    return ArrayModel(names, names[0], [(angle,) for angle in range(0, 360, 30)], relate, "{}°")


def cyc_b() -> Model:
    return _turns(("e", "l", "o", "r"))


def geometric_orientation() -> Model:
    return _turns(("p", "+", "o", "-"))


def cdc() -> Model:
    """The point calculus on each axis: the first point lies north, east, ... of the second."""

    def relate(a: Array, b: Array) -> Array:
        return 3 * np.sign(a[0] - b[0]) + np.sign(a[1] - b[1]) + 4

    names = ("sw", "w", "nw", "s", "eq", "n", "se", "e", "ne")
    return ArrayModel(names, "eq", product(range(3), repeat=2), relate, "({},{})")


def star4() -> Model:
    """Sector k holds the directions from 45k° up to 45(k + 1)°, the end left out."""

    def relate(a: Array, b: Array) -> Array:
        x, y = b[0] - a[0], b[1] - a[1]
        rays = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)]
        past = [dx * y - dy * x >= 0 for dx, dy in rays]
        return np.select([past[k] & ~past[k + 1] for k in range(8)], list(range(1, 9)), 0)

    return ArrayModel(("id", *"01234567"), "id", product(range(9), repeat=2), relate, "({},{})")
