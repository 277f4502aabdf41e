"""Work out the edits of `qcalc fix`, and check them by reading the edited text."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..config import Selection
from ..errors import CalculusError
from ..findings import GAPS, FormatError, counted, listed
from ..formats.definition import Definition
from ..formats.loading import Loader
from ..formats.nodes import apply_edits
from ..formats.tables import Changes
from .analysis import Analysis
from .partial import complete


class Fix(NamedTuple):
    """The new content of each file that changes, what was done and left, and the calculus as it then reads."""

    files: dict[str, bytes]
    done: list[str]
    left: list[str]
    result: Definition


def _edit(definition: Definition, changes: Changes, loader: Loader, files: dict[str, bytes]) -> Definition:
    """Apply changes to the unsaved `files`. Editing an anchored cell moves its aliases, which a second round undoes."""
    tables = definition.tables
    assert tables
    target, known = changes.applied_to(tables.algebra), tables.known.copy()
    for cell in changes.cells:
        known[cell] = True
    for _ in range(3):
        edits = tables.editor.edits(tables, changes)
        if edits is None:
            raise CalculusError(f"{definition.path}: this format cannot be edited; convert the file to YAML first")
        files |= apply_edits(edits)
        result = loader.with_files(files).load(definition.path)
        tables = result.tables
        new_faults = {f.code for f in result.errors} - {f.code for f in definition.errors} - set(GAPS)
        if not tables or new_faults or sorted(tables.algebra.names) != sorted(target.names):
            break
        order = [target.names.index(name) for name in tables.algebra.names]
        target, known = target.reordered(order, tables.algebra.names), known[np.ix_(order, order)]
        cells = {(r, s): target.cell(r, s) for r, s in tables.algebra.differing_cells(target).tolist()}
        converses = {
            r: target.converse(1 << r) for r in tables.algebra.differing_converses(target) if r in tables.converse_nodes
        }
        changes = Changes(cells, converses)
        if (
            not changes
            and (tables.known == known).all()
            and (tables.algebra.identity == target.identity or not tables.identity_node)
        ):
            return result
    raise CalculusError(f"{definition.path}: the edited text would not read back as intended, so nothing was changed")


def plan_fix(definition: Definition, loader: Loader, selection: Selection | None = None) -> Fix:
    files: dict[str, bytes] = {}
    done: list[str] = []
    if not definition.usable:
        if not definition.tables or any(finding.code not in GAPS for finding in definition.errors):
            raise FormatError(definition.errors)
        names, completion = definition.names, complete(definition)
        if completion.changes:
            definition = _edit(definition, completion.changes, loader, files)
            cells, converses = completion.changes.cells, completion.changes.converses
            done.append(f"filled {counted(len(cells), 'cell')} and {counted(len(converses), 'converse')}")
        if not definition.usable:
            gaps = [f"{names[r]} ; {names[s]}" for r, s in completion.open_cells]
            left = [f"{counted(len(gaps), 'cell')} still open: {listed(gaps, 200, ', ')}"] if gaps else []
            others = [*completion.conflicts, *(finding for finding in definition.errors if finding.code == "Q007")]
            return Fix(files, done, left + [str(finding) for finding in others], definition)
    diagnosis = Analysis(definition, loader.registry, selection).diagnosis
    causes = diagnosis.causes(definition)
    if diagnosis.broken:
        reason = f"not applied, since the likely changes would break {', '.join(diagnosis.broken)}"
        return Fix(files, done, [*(str(cause.finding) for cause in causes), reason], definition)
    left = [f"{cause.finding}; {cause.evidence}" for cause in causes if not cause.certain]
    if changes := diagnosis.changes():
        done += [f"{cause.place}: {cause.advice}" for cause in causes if cause.certain]
        definition = _edit(definition, changes, loader, files)
    return Fix(files, done, left, definition)
