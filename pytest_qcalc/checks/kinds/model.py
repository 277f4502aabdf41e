"""The tables agree with the model that says what their relations mean."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from ...algebra import bits
from ...algebra.core import COMPOSITION, CONVERSE, IDENTITY, PERMUTATIONS, UNARY_OPERATIONS, Address, Algebra
from ...algebra.expressions import show_relation
from ...definition import codes
from ...definition.claims import EXPECTATIONS, GRADES, Key
from ...definition.definition import Binding, Definition
from ...definition.findings import Finding, listed
from ...definition.nodes import Node
from ...definition.rules import POINTS, Rule, with_example
from ...formats.protocols import Context, Section
from ...models import catalogue
from ...models.base import Model
from ..analysis import Analysis, Kind
from ..results import SKIPPED, Check, Facts, ModelResult, Outcome

_QUICK_RELATIONS = 40  # the bundled models up to this size are derived within a few hundredths of a second
_MOST_CELLS = 10
_GRADE_NAMES = ("abstract", "weak", "strong")
_UNDECIDED = "weak (strong: not decided)"
_FAULTY = "the model fails its own checks"
_OUT_OF_TIME = "the solver gave no answer within the model's `time_limit`"

SCHEME = Key("expect.scheme", EXPECTATIONS, "")
RULE = with_example(
    Rule(
        "MODEL",
        "table and model differ",
        "The axioms only show that a table agrees with itself. The model shows whether it is true.",
    ),
    POINTS + "\nmodel: point",
    ("{lt: lt, eq: lt,", "{lt: lt gt, eq: lt,"),
)


class _Difference(NamedTuple):
    """A cell in which the file and the model differ."""

    address: Address
    lacking: int
    extra: int


def _read_word(key: str, options: Sequence[str], node: Node, context: Context) -> str:
    word = context.reader.choice(node, f"the {key}", options)
    if key in PERMUTATIONS and context.arity == 2:
        context.reader.report(codes.BAD_EXPECTATION, node, f"only a ternary calculus has the operation `{key}`")
    elif word and not context.has_model:
        message = f"`{key}` is judged against a model, and the file names none"
        context.reader.report(codes.BAD_EXPECTATION, node, message)
    return word or ""


def _checks(analysis: Analysis) -> Iterator[Check]:
    definition, binding = analysis.definition, analysis.definition.binding
    if binding is None:
        return
    runs = {"relations": partial(_check_relations, analysis), "identity": partial(_check_identity, analysis)}
    # Derived tables cannot differ from their model. Their grade is of interest if it is claimed, or yet to be proved.
    own_formulas = binding.model.provable and binding.name not in catalogue.BUNDLED
    for operation in (*UNARY_OPERATIONS[binding.model.arity], COMPOSITION):
        if definition.tables or own_formulas or definition.claims[GRADES[operation]]:
            runs[operation] = partial(_check_operation, analysis, operation)
    quick = len(definition.names) <= _QUICK_RELATIONS
    for part, run in runs.items():
        yield Check(f"model[{part}]", "model", RULE.code, binding.place, partial(run, binding), quick)


def _timed_out(model: Model) -> bool:
    """Of formulas about which something is not decided: whether the solver tried."""
    from ...models.formulas.extra import solver_installed

    return model.time_limit > 0 and solver_installed()


def _unless_sampled(outcome: Outcome, binding: Binding) -> Outcome:
    """Formulas that were only sampled have not passed. All items give the same remark, which is shown once."""
    model = binding.model
    if outcome.failed or not model.provable or model.complete:
        return outcome
    reason = f"the formulas were tried on a sample of objects, and nothing is proved: {model.doubt()}"
    if _timed_out(model):
        reason = f"the tables are not decided, and rest in part on a sample of objects: {model.doubt()}"
        outcome = outcome._replace(findings=[*outcome.findings, _warning(binding, reason)])
    else:
        outcome = outcome._replace(facts=outcome.facts.merged(Facts(notes=[reason])))
    return outcome._replace(status=SKIPPED, reason=reason)


def _warning(binding: Binding, message: str) -> Finding:
    return Finding(RULE.code, binding.place, message, severity="warning")


def _check_relations(analysis: Analysis, binding: Binding) -> Outcome:
    findings = [Finding(RULE.code, binding.place, fault) for fault in binding.model.faults()]
    derived = analysis.definition.derived
    images = next(iter(derived.unary.values()))  # a relation that occurs has a converse, and each permutation
    unseen = [name for name, occurs in zip(derived.names, bits.nonempty(images), strict=True) if not occurs]
    if unseen and not findings:
        findings.append(_warning(binding, f"no objects were found that stand in {listed(unseen)}"))
    return _unless_sampled(Outcome(findings, Facts(model=ModelResult(name=binding.name))), binding)


def _is_strong(derived: Algebra, operation: str) -> bool:
    """A derived converse or permutation is strong exactly if it maps each relation to one. For converse, that is R7."""
    return bool((bits.sizes(derived.unary[operation]) == 1).all())


def _check_identity(analysis: Analysis, binding: Binding) -> Outcome:
    if binding.model.faults():
        return Outcome(status=SKIPPED, reason=_FAULTY)
    definition, declared, true = analysis.definition, analysis.algebra.identity, binding.true_identity
    model, derived, findings = binding.model, definition.derived, []
    if true is not None and declared is not None and declared != true:
        ours, theirs = (show_relation(mask, analysis.algebra) for mask in (declared, true))
        # An object outside a sample may have a further relation to itself.
        unsure = model.provable and not model.decided(()) and not true & ~declared
        message = f"the identity is declared as {ours}, but in the {'sample' if unsure else 'model'} it is {theirs}"
        place = definition.place_of(Address(IDENTITY))
        findings.append(Finding(RULE.code, place, message, severity="warning" if unsure else "error"))
    identity = "none declared" if declared is None else "true" if declared == true else "not the true one"
    if model.arity == 3:  # partition schemes are defined for binary relations
        return _unless_sampled(Outcome(findings, Facts(model=ModelResult(identity=identity))), binding)
    partition = true is not None and true.bit_count() == 1 and _is_strong(derived, CONVERSE)
    scheme = "partition" if partition else "abstract"
    if definition.claims[SCHEME] not in ("", scheme) and (model.complete or not model.provable):
        kind = "a partition scheme" if partition else "only an abstract partition scheme"
        findings.append(Finding(RULE.code, definition.claims.places[SCHEME], f"the model is {kind}"))
    return _unless_sampled(Outcome(findings, Facts(model=ModelResult(identity=identity, scheme=scheme))), binding)


def _check_operation(analysis: Analysis, operation: str, binding: Binding) -> Outcome:
    """The table is unsound where it lacks an entry that the model has, and abstract where it only holds more."""
    model = binding.model
    if model.faults():
        return Outcome(status=SKIPPED, reason=_FAULTY)
    definition, written, derived = analysis.definition, analysis.algebra, analysis.definition.derived
    differences = [
        _Difference(at, lacking=derived.value(at) & ~written.value(at), extra=written.value(at) & ~derived.value(at))
        for at in (written.differences(derived) if definition.tables else ())
        if at.operation == operation
    ]
    unsound = [difference for difference in differences if difference.lacking]
    loose = [difference for difference in differences if difference.extra]
    if unsound:
        grade = "unsound"
    elif not model.complete:
        grade = "sound on the sample"
    else:
        grade = "abstract" if loose else _exact_grade(analysis, binding, operation)
    fields: dict[str, Any] = {operation: grade}
    if operation == COMPOSITION:
        fields["proved"] = not analysis.quick and grade != _UNDECIDED and model.proved()
    result = ModelResult(**fields)
    outcome = Outcome(_cell_findings(definition, binding, operation, unsound, loose), Facts(model=result))
    return _unless_sampled(_judge_claim(outcome, analysis, binding, operation, grade), binding)


def _exact_grade(analysis: Analysis, binding: Binding, operation: str) -> str:
    """Of a table that equals the derived one. Strong composition is associative, so a violation of R4 refutes it."""
    counts = analysis.counts
    # Ternary associativity is stated with the inverse, and so follows from strong composition only if that is strong.
    associativity = "R4" if binding.model.arity == 2 else "T11"
    refutes = binding.model.arity == 2 or _is_strong(analysis.definition.derived, "inverse")
    strong: bool | None
    if operation != COMPOSITION:
        strong = _is_strong(analysis.definition.derived, operation)
    elif refutes and associativity in counts.counted and counts.tally(associativity).count:
        strong = False
    elif analysis.quick and binding.model.provable:
        strong = None  # the proof takes seconds
    else:
        strong = binding.model.strong_composition()
    return {True: "strong", False: "weak (not strong)", None: _UNDECIDED}[strong]


def _judge_claim(outcome: Outcome, analysis: Analysis, binding: Binding, operation: str, grade: str) -> Outcome:
    """A claim that is refuted, or on which the solver timed out, fails. One that no solver has tried is skipped."""
    definition, model = analysis.definition, binding.model
    claimed = definition.claims[GRADES[operation]]
    open_question = model.provable and grade in (_UNDECIDED, "sound on the sample")
    if outcome.failed or (open_question and grade == _UNDECIDED and analysis.quick):
        return outcome
    timed_out = open_question and _timed_out(model)
    if claimed in ("", "abstract") or grade == "strong" or grade.startswith(claimed):
        if timed_out and grade == _UNDECIDED:
            remark = f"whether composition is strong is not decided: {_OUT_OF_TIME}"
            return outcome._replace(findings=[*outcome.findings, _warning(binding, remark)])
        return outcome
    if open_question and not timed_out:
        reason = f"that the {operation} is {claimed} was not proved: {model.doubt()}"
        return outcome._replace(facts=outcome.facts.merged(Facts(notes=[reason])), status=SKIPPED, reason=reason)
    detail = _OUT_OF_TIME if timed_out else ""
    if operation == COMPOSITION and grade == "weak (not strong)" and not (analysis.quick and model.provable):
        detail = _told_gap(binding)
    message = f"the {operation} is {grade}, but the file expects {claimed}"
    finding = Finding(RULE.code, definition.claims.places[GRADES[operation]], message, detail)
    return outcome._replace(findings=[*outcome.findings, finding])


def _told_gap(binding: Binding) -> str:
    gap = binding.model.gap()
    if gap is None:
        return ""
    r, s, t = (binding.names[list(binding.order).index(theirs)] for theirs in (gap.r, gap.s, gap.t))
    if binding.model.arity == 3:
        objects = f"w x {t} z for w x = {gap.first}; z = {gap.last}"
        return f"{r} ; {s} holds {t}, and {objects}, but no y has w x {r} y and x y {s} z"
    return f"{r} ; {s} holds {t}, and x {t} z for x = {gap.first}; z = {gap.last}, but no y has x {r} y and y {s} z"


def _cell_findings(
    definition: Definition,
    binding: Binding,
    operation: str,
    unsound: Sequence[_Difference],
    loose: Sequence[_Difference],
) -> list[Finding]:
    from ...diagnosis.witnesses import witness  # here, since it loads the ternary models

    algebra, findings = definition.algebra, []

    def term(address: Address) -> str:
        names = [algebra.names[r] for r in address.operands]
        if operation == COMPOSITION:
            return " ; ".join(names)
        return f"{names[0]}˘" if operation == CONVERSE else f"the {operation} of {names[0]}"

    def impossible(difference: _Difference) -> bool:
        """A sample, or a solver that timed out on this cell, cannot tell."""
        return binding.model.decided([binding.order[r] for r in difference.address.operands])

    for address, lacking, _ in unsound[:_MOST_CELLS]:
        message = f"{term(address)} is unsound: it lacks {listed(algebra.spell(lacking))}"
        proof = witness(binding, address, bits.members(lacking)[0])
        findings.append(Finding(RULE.code, definition.place_of(address), message, proof))
    meant = definition.claims[GRADES[operation]] == "abstract"
    hint = f"if that is meant, declare `{operation}: abstract` under `expect`"
    for difference in sorted(loose, key=impossible, reverse=True)[: 1 if meant else _MOST_CELLS]:
        certain = impossible(difference)
        cause = "which no objects of the model give" if certain else "for which no witness was found"
        message = f"{term(difference.address)} holds {listed(algebra.spell(difference.extra))}, {cause}"
        severity = "note" if meant else "error" if certain else "warning"
        place = definition.place_of(difference.address)
        findings.append(Finding(RULE.code, place, message, "" if meant else hint, severity))
    if len(unsound) + len(loose) > len(findings):
        message = f"in the whole {operation} table: {len(unsound):,} unsound, {len(loose):,} with more than the model"
        findings.append(Finding(RULE.code, binding.place, message, severity=findings[0].severity))
    return findings


KIND = Kind(
    _checks,
    [RULE],
    [
        Section(SCHEME, partial(_read_word, "scheme", ("partition", "abstract")), binary_only=True),
        *(
            Section(key, partial(_read_word, operation, _GRADE_NAMES), binary_only=operation == CONVERSE)
            for operation, key in GRADES.items()
        ),
    ],
)
