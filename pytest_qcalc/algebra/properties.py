"""Properties of base relations, as far as the tables decide them."""

from __future__ import annotations

from .core import Algebra


def decide(algebra: Algebra, r: int, name: str) -> tuple[bool | None, str, int]:
    """Whether r has the property, and the term and the value that show it. None where either answer fits.

    A relation that never composes with itself is transitive only vacuously, and sources declare it either way.
    With several identity relations, each is reflexive on its own kind of object.
    """
    own, me = 1 << r, algebra.names[r]
    if name == "symmetric":
        return algebra.converse(own) == own, f"{me}˘", algebra.converse(own)
    if name == "transitive":
        twice = algebra.cell(r, r)
        return twice == own if twice else None, f"{me} ; {me}", twice
    if name == "serial":
        onward = algebra.compose(own, algebra.full)
        return onward == algebra.full, f"{me} ; 1", onward
    return bool(own & (algebra.identity or 0)), "id", algebra.identity or 0
