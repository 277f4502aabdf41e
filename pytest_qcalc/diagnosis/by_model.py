"""The reading of a model that the user named. It outranks every other, if the model passes its own checks."""

from __future__ import annotations

from ..algebra.core import COMPOSITION, Algebra
from ..definition.definition import Binding, Definition
from ..errors import CalculusError
from .readings import Diagnosis, Reading, filling_from, is_swapped, suspects_of
from .witnesses import explained, extras_are_wrong


def model_refusal(binding: Binding) -> str:
    """Why this model is no evidence against a table, or nothing."""
    try:
        faults = binding.model.faults()
    except CalculusError as error:
        faults = [str(error)]
    if not faults:
        return ""
    return f"the model {binding.name} fails its own checks, so it is the model that needs mending: {faults[0]}"


def _demanded(definition: Definition, written: Algebra) -> Algebra:
    """The model's tables, with those further entries of the written ones that the model cannot rule out."""
    assert definition.binding
    derived, operations = definition.derived, (COMPOSITION, *written.unary)
    lenient = {operation for operation in operations if not extras_are_wrong(definition, operation)}
    if lenient:
        kept = [at for at in written.differences(derived) if at.operation in lenient]
        derived = derived.with_values({at: derived.value(at) | written.value(at) for at in kept})
    return derived.with_identity(written.identity and (definition.binding.true_identity or written.identity))


def is_decisive(definition: Definition) -> bool:
    """Whether a table that the model does not fault is right."""
    assert definition.tables
    return all(extras_are_wrong(definition, operation) for operation in (COMPOSITION, *definition.tables.algebra.unary))


def by_model(definition: Definition) -> Diagnosis:
    tables, binding = definition.tables, definition.binding
    assert tables
    assert binding
    swapped = is_swapped(tables, definition.derived)
    right = _demanded(definition, tables.algebra.opposite if swapped else tables.algebra)
    suspects = suspects_of(
        tables,
        Reading(right, lambda _: f"it follows from what the relations mean in the model {binding.name}"),
        certain=True,
    )
    filling = filling_from(tables, right, f"the model {binding.name}")
    return Diagnosis(
        suspects if swapped else explained(suspects, binding),
        right if suspects else None,
        swapped=swapped and bool(suspects),
        safe_filling=filling if binding.model.complete else None,  # a sample may miss entries
        filling=filling,
    )
