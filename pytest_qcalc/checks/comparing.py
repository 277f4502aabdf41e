"""What changed between two versions of a calculus."""

from __future__ import annotations

from typing import Any

from ..algebra.core import Algebra
from ..algebra.information import curves
from .analysis import Analysis
from .known import find_renaming


def _change(before: list[str], after: list[str]) -> dict[str, list[str]]:
    return {"add": [r for r in after if r not in before], "remove": [r for r in before if r not in after]}


def _aligned(old: Algebra, new: Algebra) -> tuple[Algebra, dict[str, str]]:
    """The old tables in the new names and order, if the names are the same or a renaming is found."""
    if sorted(old.names) == sorted(new.names):
        return old.reordered([old.names.index(name) for name in new.names], new.names), {}
    renaming = find_renaming(new, old, new.n**2 // 2)
    if renaming is None:
        return old, {}
    return renaming.known, {was: now for was, now in zip(renaming.theirs, new.names, strict=True) if was != now}


def information_change(old: Algebra, new: Algebra, depth: int) -> dict[str, list[float]]:
    """Both curves, and at each depth the error of their difference."""
    second = curves(new, depth)
    first = second if old is new else curves(old, depth)
    errors = [a + b for a, b in zip(first.information_error, second.information_error, strict=True)]
    return {"old": first.information, "new": second.information, "error": errors}


def compare(before: Analysis, after: Analysis, depth: int) -> dict[str, Any]:
    """Where no renaming fits, the cells of the relations that both have are compared."""
    new = after.algebra
    old, renamed = _aligned(before.algebra, new)
    shared = [(name, old.names.index(name), r) for r, name in enumerate(new.names) if name in old.names]
    if old.names == new.names:
        pairs = [(shared[r], shared[s]) for r, s in old.differing_cells(new).tolist()]
    else:
        pairs = [(left, right) for left in shared for right in shared]
    cells = [
        {
            "left": left,
            "right": right,
            **_change(old.spell(old.cell(p, q)), new.spell(new.cell(r, s))),
            "line": after.definition.cell_place(r, s).line,
        }
        for (left, p, r), (right, q, s) in pairs
    ]
    converses = [
        {"relation": name, **_change(old.spell(old.converse(1 << p)), new.spell(new.converse(1 << r)))}
        for name, p, r in shared
    ]
    counts = [{name: side.tally(name).count for name in side.axioms} for side in (before, after)]
    result: dict[str, Any] = {
        "renamed": renamed,
        "relations": _change(list(old.names), list(new.names)),
        "identity": _change(old.spell(old.identity or 0), new.spell(new.identity or 0)),
        "converses": [entry for entry in converses if entry["add"] or entry["remove"]],
        "cells": [entry for entry in cells if entry["add"] or entry["remove"]],
        "axioms": {
            name: {"old": counts[0].get(name), "new": counts[1].get(name)}
            for name in after.registry.axioms
            if counts[0].get(name) != counts[1].get(name)
        },
        "class": {"old": before.class_name, "new": after.class_name},
    }
    result["changed"] = bool(
        result["cells"] or result["converses"] or any([*result["relations"].values(), *result["identity"].values()])
    )
    return result | {"information": information_change(old if result["changed"] else new, new, depth)}
