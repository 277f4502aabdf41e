"""Everything that is computed about one calculus, each thing at most once; and what a kind of check is."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeVar

from ..algebra.core import Algebra
from ..definition.binding import is_sound, read_as
from ..definition.claims import VIOLATIONS
from ..definition.definition import Definition
from ..definition.rules import Rule
from ..definition.selection import Selection
from ..diagnosis.counts import AxiomCounts
from ..formats.protocols import Extensions, Section
from .results import Check

if TYPE_CHECKING:
    from ..diagnosis.known import Match
    from ..diagnosis.readings import Diagnosis
    from ..reasoning.ternary_dispatch import AnyReasoner

T = TypeVar("T")


class Kind(NamedTuple):
    """A kind of check: the function that lists its items, the codes that they report, and the keys that they read.

    Listing computes nothing, so that pytest's collection stays quick. It is asked only of complete tables, unless the
    kind runs `always`; such a kind is never deselected either, and selects among its findings itself.
    """

    checks: Callable[[Analysis], Iterable[Check]]
    rules: Sequence[Rule] = ()
    sections: Sequence[Section[Any]] = ()
    always: bool = False


class CheckExtensions(Extensions, Protocol):
    """What the hooks offer for checking. It is assembled at the top of the package, and passed down."""

    @property
    def kinds(self) -> Sequence[Kind]: ...

    @property
    def rules(self) -> Mapping[str, Rule]: ...

    def public_view(self, analysis: Analysis) -> object:
        """The `Calculus` that a plugin's rule gets."""


class Analysis:
    """With `quick`, the slow checks are left out. What few runs need is imported on first use.

    `flags` are the words that a suggested command needs in order to see the same calculus, such as `--plugin x.py`.
    """

    def __init__(
        self,
        definition: Definition,
        registry: CheckExtensions,
        selection: Selection | None = None,
        *,
        quick: bool = False,
        flags: Sequence[str] = (),
    ) -> None:
        self.definition, self.registry, self.quick, self.flags = definition, registry, quick, flags
        self.selection = selection or Selection()
        self.counts = AxiomCounts(definition, registry.axioms, self.selection, quick)
        self._computed: dict[object, Any] = {}

    @property
    def algebra(self) -> Algebra:
        return self.definition.algebra

    def once(self, key: object, compute: Callable[[], T]) -> T:
        """Share a result between the items of one file."""
        if key not in self._computed:
            self._computed[key] = compute()
        return self._computed[key]

    @cached_property
    def reasoner(self) -> AnyReasoner:
        from ..reasoning.ternary_dispatch import reasoner_for

        return reasoner_for(self.algebra)

    @cached_property
    def match(self) -> Match | None:
        """The bundled calculus that written tables resemble."""
        from ..diagnosis.known import recognise

        return recognise(self.definition.tables) if self.definition.tables else None

    @cached_property
    def diagnosis(self) -> Diagnosis:
        from ..diagnosis.suspects import diagnose

        return diagnose(self.counts, lambda: self.match)

    def read_as(self, model: str | None) -> Analysis:
        """The same file, held to this model if one is given.

        Only YAML can say which axioms a calculus violates by nature. So unless the file does, the model says.
        """
        if not model:
            return self
        definition = read_as(self.definition, model, self.registry.models)
        if VIOLATIONS not in definition.claims.values:
            definition = self._expecting_its_models_violations(definition)
        return Analysis(definition, self.registry, self.selection, quick=self.quick, flags=[*self.flags, "--as", model])

    def _expecting_its_models_violations(self, definition: Definition) -> Definition:
        binding, tables = definition.binding, definition.tables
        if not binding or not tables or not is_sound(binding.model) or not binding.model.complete:
            return definition
        identity = tables.algebra.identity and (binding.true_identity or tables.algebra.identity)
        derived = Definition.of_tables(definition.name, definition.derived.with_identity(identity))
        violations = AxiomCounts(derived, self.registry.axioms, Selection(), self.quick).violations()
        return definition.expecting(violations) if violations else definition
