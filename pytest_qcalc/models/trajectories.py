"""QTC: two moving points at one instant.

The letters of a relation say, in order: whether the first point moves towards (-) or away from (+) the second, and
the same for the second; in the C variants, whether each moves to the left (-) or right (+) of its line to the other;
and in the variants that end in 2, whether the first is slower (-) or faster (+). `o` is neither. The relations hold
between points at different places only.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import product

import numpy as np

from ..algebra.bits import Array
from ..algebra.core import Algebra
from .base import Model

_Point = tuple[int, int]


class Trajectories(Model):
    """Three places, and for each point every kind of motion relative to the other two.

    Only the kinds of the triangle's angles (flat, acute, right, obtuse) and its orientation matter, and the three
    points move independently of each other, so this reaches every triangle.
    """

    def __init__(self, *, plane: bool, sides: bool, speeds: bool, coupled: bool = True) -> None:
        self._plane, self._sides, self._speeds, self._coupled = plane, sides, speeds, coupled
        self._letters = 2 + 2 * sides + speeds
        names = ["".join(letters) for letters in product("-o+", repeat=self._letters)]
        if speeds and (sides or not plane):  # these variants can tell that a point is still
            still = [(set(name[0:-1:2]) == {"o"}, set(name[1:-1:2]) == {"o"}) for name in names]
            forced = {(True, True): "o", (True, False): "-", (False, True): "+"}
            kept = [name for name, state in zip(names, still, strict=True) if forced.get(state, name[-1]) == name[-1]]
        else:
            kept = names
        super().__init__(kept, ["o" * self._letters])
        self._places = np.array([kept.index(name) if name in kept else -1 for name in names])

    def _layouts(self) -> list[tuple[_Point, _Point, _Point]]:
        thirds = [(-1, 0), (2, 0), (5, 0)]
        if self._plane:
            thirds += [
                (x, side * y) for x, y in ((-1, 2), (0, 2), (2, 1), (2, 2), (2, 3), (4, 2), (5, 2)) for side in (1, -1)
            ]
        return [((0, 0), (4, 0), third) for third in thirds]

    def _motions(self, place: _Point, others: Sequence[_Point]) -> Array:
        """(m, 5) rows of x, y, the direction's x and y, and the speed."""
        directions = {(1, 0), (-1, 0)}
        if self._plane:
            lines = [(x - place[0], y - place[1]) for x, y in others]
            rays = [ray for x, y in lines for ray in ((x, y), (-y, x), (-x, -y), (y, -x))]
            every = {*rays, *((p[0] + q[0], p[1] + q[1]) for p in rays for q in rays)} - {(0, 0)}
            kinds = {tuple(np.sign([dx * x + dy * y for x, y in rays])): (dx, dy) for dx, dy in sorted(every)[::-1]}
            directions = set(kinds.values())
        speeds = (1, 2, 3) if self._speeds else (1,)
        still = [(0, 0, speed) for speed in ((0,) if self._coupled else speeds)]
        return np.array(
            [(*place, *motion) for motion in [*still, *((*d, v) for d in sorted(directions) for v in speeds)]]
        )

    def _relate(self, first: Array, second: Array) -> Array:
        a, b = first.T[:, :, None], second.T[:, None, :]
        x, y = b[0] - a[0], b[1] - a[1]
        letters = [-(a[2] * x + a[3] * y), b[2] * x + b[3] * y]
        if self._sides:
            letters += [a[2] * y - a[3] * x, b[3] * x - b[2] * y]
        if self._speeds:
            letters.append(a[4] - b[4])
        return self._places[sum((np.sign(v) + 1) * 3**power for power, v in enumerate(reversed(letters)))]

    @cached_property
    def _scenes(self) -> list[tuple[list[Array], Array, Array, Array]]:
        scenes = []
        for layout in self._layouts():
            a, b, c = (self._motions(place, [other for other in layout if other != place]) for place in layout)
            scenes.append(
                ([a, b, c], self._relate(a, b)[:, :, None], self._relate(b, c)[None], self._relate(a, c)[:, None])
            )
        return scenes

    def derive(self) -> Algebra:
        n = len(self.relations)
        converse, table = np.zeros((n, n), bool), np.zeros((n, n, n), bool)
        for (a, b, _), r, s, t in self._scenes:
            table[r, s, t] = True
            converse[r[:, :, 0], self._relate(b, a).T] = True
        return Algebra.from_dense(self.relations, converse, table, self.identity_mask)

    def triangle(self, r: int, s: int, t: int) -> Sequence[str] | None:
        for points, rs, ss, ts in self._scenes:
            for found in np.argwhere((rs == r) & (ss == s) & (ts == t))[:1]:
                return [self._describe(*motions[at].tolist()) for motions, at in zip(points, found, strict=True)]
        return None

    def _describe(self, x: int, y: int, dx: int, dy: int, speed: int) -> str:
        motion = f"moving along ({dx},{dy})" if dx or dy else "still" if self._coupled else "keeping its distances"
        return f"({x},{y}) {motion}" + (f" at speed {speed}" if self._speeds and speed else "")

    def true_identity(self) -> int | None:
        return None


def qtc_b11() -> Model:
    return Trajectories(plane=False, sides=False, speeds=False)


def qtc_b12() -> Model:
    return Trajectories(plane=False, sides=False, speeds=True)


def qtc_b21() -> Model:
    return Trajectories(plane=True, sides=False, speeds=False)


def qtc_b22(coupled: bool = False) -> Model:
    """The published table takes speed to be independent of motion. With `coupled`, a still point has speed 0."""
    return Trajectories(plane=True, sides=False, speeds=True, coupled=coupled)


def qtc_c21() -> Model:
    return Trajectories(plane=True, sides=True, speeds=False)


def qtc_c22() -> Model:
    return Trajectories(plane=True, sides=True, speeds=True)
