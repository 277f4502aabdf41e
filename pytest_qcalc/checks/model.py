"""Tables against the model that says what their relations mean."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from ..algebra import bits
from ..algebra.axioms import involution
from ..algebra.expressions import show_relation
from ..findings import Finding, Place, counted, listed
from ..formats.definition import Binding, Definition
from .analysis import Analysis
from .results import Check, Outcome

_QUICK_RELATIONS = 40
_MOST_CELLS = 10
_GRADES = ("abstract", "weak", "strong")


def checks(analysis: Analysis) -> Iterator[Check]:
    definition, binding = analysis.definition, analysis.definition.binding
    if binding is None or not analysis.selection.wants("MODEL"):
        return
    parts = {
        "relations": _check_relations,
        "identity": _check_identity,
        "converse": _check_converse,
        "composition": _check_composition,
    }
    for part, run in parts.items():
        # Derived tables cannot differ from their model; only a claim about their strength can be wrong.
        if definition.tables or part in ("relations", "identity") or part in definition.expect.words:
            quick = len(definition.names) <= _QUICK_RELATIONS
            yield Check(f"model[{part}]", "model", binding.place, partial(run, analysis, binding), quick)


def true_identity(binding: Binding) -> int | None:
    mask = binding.model.true_identity()
    return None if mask is None else bits.mask_of(r for r, theirs in enumerate(binding.order) if mask >> theirs & 1)


def extras_are_wrong(definition: Definition, operation: str) -> bool:
    """Whether an entry without a witness is an error."""
    assert definition.binding
    return definition.binding.model.complete and definition.expect.words.get(operation) != "abstract"


def _check_relations(analysis: Analysis, binding: Binding) -> Outcome:
    derived = analysis.definition.derived
    empty = [name for name, held in zip(derived.names, bits.nonempty(derived.converses), strict=True) if not held]
    faults = binding.model.partition_faults()
    messages = [f"the relations are {fault}" for fault in faults[:_MOST_CELLS]]
    if len(faults) > _MOST_CELLS:
        messages.append(f"{counted(len(faults), 'pair')} of objects in all do not have exactly one relation")
    if empty and not faults:
        messages.append(f"no two objects of the model stand in {listed(empty)}")
    return Outcome(
        [Finding("MODEL", binding.place, message) for message in messages], {"model": {"name": binding.name}}
    )


def _check_identity(analysis: Analysis, binding: Binding) -> Outcome:
    definition, declared, true = analysis.definition, analysis.algebra.identity, true_identity(binding)
    findings = []
    if true is not None and declared not in (None, true):
        ours, theirs = (show_relation(mask or 0, analysis.algebra) for mask in (declared, true))
        message = f"the identity is declared as {ours}, but in the model it is {theirs}"
        findings.append(Finding("MODEL", definition.identity_place, message))
    partition = true is not None and true.bit_count() == 1 and not involution(definition.derived).count
    scheme = "partition" if partition else "abstract"
    if definition.expect.words.get("scheme", scheme) != scheme:
        kind = "a partition scheme" if partition else "only an abstract partition scheme"
        findings.append(Finding("MODEL", definition.expect.places["scheme"], f"the model is {kind}"))
    identity = "none declared" if declared is None else "true" if declared == true else "not the true one"
    return Outcome(findings, {"model": {"identity": identity, "scheme": scheme}})


def _check_converse(analysis: Analysis, binding: Binding) -> Outcome:
    definition, written, derived = analysis.definition, analysis.algebra, analysis.definition.derived
    entries = [
        ((r,), f"{written.names[r]}˘", written.converse(1 << r), derived.converse(1 << r), definition.converse_place(r))
        for r in written.differing_converses(derived)
    ]
    return _judge(analysis, binding, "converse", entries, not involution(derived).count)


def _check_composition(analysis: Analysis, binding: Binding) -> Outcome:
    definition, written, derived = analysis.definition, analysis.algebra, analysis.definition.derived
    entries = [
        (
            (r, s),
            f"{written.names[r]} ; {written.names[s]}",
            written.cell(r, s),
            derived.cell(r, s),
            definition.cell_place(r, s),
        )
        for r, s in written.differing_cells(derived).tolist()
    ]
    strong = None
    if not entries:
        strong = False if "R4" in analysis.axioms and analysis.tally("R4").count else binding.model.strong_composition()
    return _judge(analysis, binding, "composition", entries, strong)


def witness(definition: Definition, operands: Sequence[int], t: int) -> str:
    """The objects that prove that t belongs to a converse or a cell."""
    assert definition.binding
    model, names = definition.binding.model, [definition.names[r] for r in (*operands, t)]
    theirs = [definition.binding.order[r] for r in (*operands, t)]
    objects = model.pair(*theirs) if len(operands) == 1 else model.triangle(*theirs)
    if not objects:
        return "the factors' tables hold it"
    ends = [(0, 1), (1, 0)] if len(operands) == 1 else [(0, 1), (1, 2), (0, 2)]
    if any(" " in text for text in objects):
        told = "; ".join(f"{letter} = {text}" for letter, text in zip("xyz", objects, strict=False))
        return (
            ", ".join(f"{'xyz'[i]} {name} {'xyz'[j]}" for (i, j), name in zip(ends, names, strict=True))
            + f" for {told}"
        )
    return ", ".join(f"{objects[i]} {name} {objects[j]}" for (i, j), name in zip(ends, names, strict=True))


def _judge(
    analysis: Analysis,
    binding: Binding,
    operation: str,
    entries: Sequence[tuple[Sequence[int], str, int, int, Place]],
    strong: bool | None,
) -> Outcome:
    definition, algebra = analysis.definition, analysis.algebra
    if binding.model.partition_faults():
        return Outcome(status="skipped", reason="the model's relations are not exhaustive and disjoint")
    claimed = definition.expect.words.get(operation)
    unsound = [entry for entry in entries if entry[3] & ~entry[2]]
    loose = [entry for entry in entries if entry[2] & ~entry[3]]
    findings = []
    for operands, term, written, derived, place in unsound[:_MOST_CELLS]:
        lacking = derived & ~written
        proof = witness(definition, operands, bits.members(lacking)[0])
        findings.append(Finding("MODEL", place, f"{term} is unsound: it lacks {listed(algebra.spell(lacking))}", proof))
    wrong = extras_are_wrong(definition, operation)
    severity = "error" if wrong else "note" if claimed == "abstract" else "warning"
    for _, term, written, derived, place in loose[: 1 if claimed == "abstract" else _MOST_CELLS]:
        cause = "which no objects of the model give" if binding.model.complete else "for which no witness was found"
        message = f"{term} holds {listed(algebra.spell(written & ~derived))}, {cause}"
        hint = f"if that is meant, declare `{operation}: abstract` under `expect`" * (claimed != "abstract")
        findings.append(Finding("MODEL", place, message, hint, severity))
    if len(unsound) + len(loose) > len(findings):
        message = f"in the whole {operation} table: {len(unsound):,} unsound, {len(loose):,} with more than the model"
        findings.append(Finding("MODEL", binding.place, message, severity="error" if unsound else severity))
    if unsound or not binding.model.complete:
        grade = "unsound" if unsound else "sound on the sample"
    else:
        grade = "abstract" if loose else "strong" if strong else "weak"
    too_weak = claimed in _GRADES[1:] and grade not in _GRADES[_GRADES.index(claimed) :]
    if grade == "weak":
        grade += " (not strong)" if strong is False else " (strong: not decided)"
    if too_weak and not unsound and not (loose and wrong):
        findings.append(
            Finding(
                "MODEL",
                definition.expect.places[operation],
                f"the {operation} is {grade}, but the file expects {claimed}",
            )
        )
    return Outcome(findings, {"model": {operation: grade}})
