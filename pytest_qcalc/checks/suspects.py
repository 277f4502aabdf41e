"""The smallest likely change behind a failure. A model outranks a known calculus, and that outranks the vote."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..algebra import bits
from ..algebra.axioms import count_violations
from ..algebra.core import Algebra
from ..algebra.neutral import neutrality
from ..findings import Finding, Place, counted, listed
from ..formats.definition import Definition
from ..formats.tables import Changes
from .analysis import Analysis
from .model import extras_are_wrong, true_identity, witness

_FEW_CELLS = 12
_MOST_SHOWN = 10


class Suspect(NamedTuple):
    """A cell (`left` ; `right`), the converse of `left`, or the identity; what it holds, and what it should."""

    kind: str
    left: int | None
    right: int | None
    old: int
    new: int
    place: Place
    evidence: str
    certain: bool = True

    def advice(self, algebra: Algebra) -> str:
        if self.left is None:
            return f"the identity  should be {' '.join(algebra.spell(self.new))}"
        if self.right is None:
            return f"the converse of {algebra.names[self.left]}  should be {listed(algebra.spell(self.new))}"
        steps = (("add", self.new & ~self.old), ("drop", self.old & ~self.new))
        change = " and ".join(f"{verb} {listed(algebra.spell(mask))}" for verb, mask in steps if mask)
        cell = f"{algebra.names[self.left]} ; {algebra.names[self.right]}"
        return f"{cell}  {'should' if self.certain else 'may have to'} {change}"

    def facts(self, algebra: Algebra) -> dict[str, Any]:
        left, right = (None if r is None else algebra.names[r] for r in (self.left, self.right))
        change = {"add": algebra.spell(self.new & ~self.old), "remove": algebra.spell(self.old & ~self.new)}
        about = {"kind": self.kind, "certain": self.certain, "evidence": self.evidence}
        return {"left": left, "right": right, **change, **about, **self.place._asdict()}


class Cause(NamedTuple):
    """What the author is told to change."""

    place: Place
    advice: str
    evidence: str
    certain: bool

    @property
    def verdict(self) -> str:
        return "likely wrong" if self.certain else "possibly wrong"

    @property
    def finding(self) -> Finding:
        return Finding("SUSPECT", self.place, f"{self.verdict}: {self.advice}", self.evidence)


class Diagnosis(NamedTuple):
    """`repaired` has the certain suspects applied. `broken` lists the axioms that a vote would newly break."""

    suspects: Sequence[Suspect] = ()
    repaired: Algebra | None = None
    notes: Sequence[str] = ()
    swapped: bool = False
    broken: Sequence[str] = ()

    def changes(self) -> Changes:
        sure = [suspect for suspect in self.suspects if suspect.certain]
        return Changes(
            {(s.left, s.right): s.new for s in sure if s.left is not None and s.right is not None},
            {s.left: s.new for s in sure if s.left is not None and s.right is None},
            next((s.new for s in sure if s.left is None), None),
        )

    def causes(self, definition: Definition) -> list[Cause]:
        """One for each suspect, or a single one for a table that is swapped as a whole."""
        if self.swapped:
            advice = "rows and columns are swapped; the left operand belongs down the side"
            return [Cause(definition.place, advice, f"{counted(len(self.suspects), 'cell')} would change", True)]
        return [Cause(s.place, s.advice(definition.algebra), s.evidence, s.certain) for s in self.suspects]

    def lines(self, definition: Definition) -> list[str]:
        causes, lines = self.causes(definition), []
        for cause in causes[:_MOST_SHOWN]:
            lines += [f"{cause.verdict}: {cause.place}  {cause.advice}", f"  {cause.evidence}"]
        if len(causes) > _MOST_SHOWN:
            lines.append(f"and {len(causes) - _MOST_SHOWN:,} more; `qcalc fix --diff` shows them all")
        return [*lines, *self.notes]


def differences(
    definition: Definition, target: Algebra, evidence: Mapping[object, list[str]], default: str
) -> list[Suspect]:
    algebra = definition.algebra

    def why(key: object) -> str:
        return listed(evidence.get(key, [default]), 2, "; ")

    found = []
    if target.identity != algebra.identity and target.identity:
        old = algebra.identity or 0
        found.append(Suspect("identity", None, None, old, target.identity, definition.identity_place, why("identity")))
    for r in algebra.differing_converses(target):
        old, new = algebra.converse(1 << r), target.converse(1 << r)
        found.append(Suspect("converse", r, None, old, new, definition.converse_place(r), why(r)))
    for r, s in algebra.differing_cells(target).tolist():
        found.append(
            Suspect("cell", r, s, algebra.cell(r, s), target.cell(r, s), definition.cell_place(r, s), why((r, s)))
        )
    return found


def _entries(suspects: Sequence[Suspect]) -> int:
    return sum((suspect.old ^ suspect.new).bit_count() for suspect in suspects)


def diagnose(analysis: Analysis) -> Diagnosis:
    definition = analysis.definition
    if not definition.written or "SUSPECT" in analysis.selection.ignore:
        return Diagnosis()
    binding = definition.binding
    if binding and not binding.model.partition_faults():
        found = _from_model(analysis)
        if found.suspects or all(extras_are_wrong(definition, operation) for operation in ("converse", "composition")):
            return _concluded(analysis, found)
    if not analysis.misfits:
        return Diagnosis()
    known = None if binding else _from_known(analysis)
    if known and (_entries(known.suspects) <= _FEW_CELLS or known.swapped):
        return _concluded(analysis, known)
    voted = _from_vote(analysis)
    # A table may differ from a known one on purpose, and have a slip of its own besides.
    if known and not (voted.suspects and 4 * _entries(voted.suspects) < _entries(known.suspects)):
        return _concluded(analysis, known)
    return _concluded(analysis, voted, trusted=False)


def _from_model(analysis: Analysis) -> Diagnosis:
    definition, written, derived = analysis.definition, analysis.algebra, analysis.definition.derived
    assert definition.binding
    cells = written.differing_cells(derived).tolist()
    swapped = 2 * len(written.opposite.differing_cells(derived)) < len(cells) and len(cells) > written.n // 2
    keep_cells, keep_converses = (
        not extras_are_wrong(definition, operation) for operation in ("composition", "converse")
    )
    kept = written.opposite if swapped else written
    cells = kept.differing_cells(derived).tolist() if keep_cells else []
    target = derived.with_cells({(r, s): derived.cell(r, s) | kept.cell(r, s) for r, s in cells})
    if keep_converses:
        target = target.with_converses(dict(enumerate(map(bits.to_mask, derived.converses | written.converses))))
    target = target.with_identity(written.identity and (true_identity(definition.binding) or written.identity))
    suspects = differences(definition, target, {}, f"the model {definition.binding.name} says so")
    for at, suspect in enumerate([] if swapped else suspects[:_MOST_SHOWN]):
        operands = [r for r in (suspect.left, suspect.right) if r is not None]
        if operands and (lacking := bits.members(suspect.new & ~suspect.old)):
            suspects[at] = suspect._replace(evidence=f"{suspect.evidence}: {witness(definition, operands, lacking[0])}")
    return Diagnosis(suspects, target if suspects else None, swapped=swapped and bool(suspects))


def _from_known(analysis: Analysis) -> Diagnosis | None:
    match, written = analysis.match, analysis.algebra
    if match is None:
        return None
    swapped = match.swapped is not None and (
        match.renaming is match.swapped or match.swapped.distance < match.renaming.distance
    )
    renaming = match.swapped if swapped and match.swapped else match.renaming
    known = renaming.known
    # A table whose triangles agree shows no sign of a slip, so it must be very near to be taken for the known one.
    sporadic = known.converse_map is not None and bool({"R7", "R9", "PL"} & set(analysis.misfits))
    if not sporadic and (renaming.distance > _FEW_CELLS or written.n < 5):
        return None
    if not sporadic and renaming.converses and known.converse_map is not None:
        return None
    true = known.identity if written.identity and neutrality(known, known.identity or 0) == 1 else None
    target = known.with_identity(true or written.identity)
    suspects = differences(analysis.definition, target, {}, f"the table is otherwise the bundled calculus {match.name}")
    return Diagnosis(suspects, target if suspects else None, swapped=swapped)


def _from_vote(analysis: Analysis) -> Diagnosis:
    from .votes import Vote

    definition, algebra = analysis.definition, analysis.algebra
    vote = Vote(algebra, analysis.misfits, definition.expect.violations, "R4" in analysis.axioms)
    suspects = differences(definition, vote.repaired, vote.evidence, "")
    repaired = vote.repaired if suspects else None
    for rivals in vote.split:
        told = [" and ".join(f"{algebra.names[r]} ; {algebra.names[s]}" for r, s, _ in entries) for entries in rivals]
        evidence = "the evidence is split: change either " + listed(told, 4, ", or ")
        for r, s, t in (entry for entries in rivals for entry in entries):
            old = algebra.cell(r, s)
            suspects.append(Suspect("cell", r, s, old, old ^ 1 << t, definition.cell_place(r, s), evidence, False))
    return Diagnosis(suspects, repaired, vote.notes)


def _concluded(analysis: Analysis, diagnosis: Diagnosis, trusted: bool = True) -> Diagnosis:
    """Count the axioms again on the repaired table, and say what would remain."""
    after = {name: analysis.tally(name).count for name in analysis.misfits}
    if diagnosis.repaired:
        after = {
            name: count_violations(analysis.registry.axioms[name], diagnosis.repaired).count for name in analysis.axioms
        }
    left = {name: count for name, count in after.items() if count != analysis.expected(name)}
    notes, recorded = list(diagnosis.notes), ", ".join(f"{name}: {count}" for name, count in left.items())
    if diagnosis.repaired:
        these = "this change" if sum(s.certain for s in diagnosis.suspects) == 1 else "these changes"
        outcome = f"these violations remain: {{{recorded}}}" if left else "every axiom is as expected"
        notes.append(f"with {these}, {outcome}")
    elif left and not diagnosis.suspects and not notes and not any(map(analysis.is_impossible, left)):
        notes.append(
            f"no entry stands out as wrong. If the calculus is like this by nature, "
            f"write under `expect`: violations: {{{recorded}}}"
        )
    broken = [] if trusted else [name for name in left if analysis.tally(name).count == analysis.expected(name)]
    return diagnosis._replace(notes=notes, broken=broken)
