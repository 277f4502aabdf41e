"""Everything that is computed about one calculus, each thing at most once."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from .. import limits
from ..algebra.axioms import count_violations
from ..algebra.classes import DECIDING, class_name
from ..algebra.core import Algebra
from ..algebra.tally import Tally
from ..config import Selection
from ..errors import CalculusError
from ..formats.definition import Definition, Subalgebra
from ..registry import Registry

if TYPE_CHECKING:
    from ..algebra.closure import Reasoner
    from ..algebra.information import Curves
    from .known import Match
    from .suspects import Diagnosis

QUICK_RELATIONS = 100


class Analysis:
    """With `quick`, axioms that compose three variables are left out above QUICK_RELATIONS base relations."""

    def __init__(
        self, definition: Definition, registry: Registry, selection: Selection | None = None, *, quick: bool = False
    ) -> None:
        self.definition, self.registry, self.quick = definition, registry, quick
        self.selection = selection or Selection()
        self._tallies: dict[str, Tally] = {}
        self._curves: Curves | None = None
        self._sets: dict[str, list[int]] = {}

    @property
    def algebra(self) -> Algebra:
        return self.definition.algebra

    def is_quick(self, axiom: str) -> bool:
        few = len(self.definition.names) <= QUICK_RELATIONS
        return few or axiom == "PL" or len(self.registry.axioms[axiom].parsed().variables) < 3

    def applies(self, axiom: str) -> bool:
        return self.algebra.identity is not None or not self.registry.axioms[axiom].parsed().needs_identity

    @cached_property
    def axioms(self) -> list[str]:
        """Those that apply and that this run counts."""
        return [name for name in self.registry.axioms if self.applies(name) and (self.is_quick(name) or not self.quick)]

    def tally(self, axiom: str) -> Tally:
        if axiom not in self._tallies:
            self._tallies[axiom] = count_violations(self.registry.axioms[axiom], self.algebra)
        return self._tallies[axiom]

    def is_impossible(self, axiom: str) -> bool:
        """Whether a half fails that holds in every calculus that has an interpretation."""
        return axiom in ("R7", "SA", "WA") and "⊇" in self.tally(axiom).halves

    def expected(self, axiom: str) -> int:
        return self.definition.expect.violations.get(axiom, 0)

    @cached_property
    def misfits(self) -> list[str]:
        """The selected axioms whose count is not the expected one."""
        selection = self.selection
        chosen = [
            a
            for a in self.axioms
            if selection.wants(a) or ("SUSPECT" in selection.select and a not in selection.ignore)
        ]
        return [axiom for axiom in chosen if self.tally(axiom).count != self.expected(axiom)]

    @cached_property
    def class_name(self) -> str | None:
        if "R4" not in self.axioms:
            return None
        return class_name([axiom for axiom in DECIDING if axiom in self.axioms and not self.tally(axiom).count])

    def curves(self, depth: int) -> Curves:
        from ..algebra.information import curves

        if self._curves is None or len(self._curves.exact) <= depth:
            deepest = max(map(len, self.definition.expect.curves.values()), default=0) - 1
            self._curves = curves(self.algebra, max(depth, deepest))
        return self._curves

    def relations_of(self, subalgebra: Subalgebra) -> list[int]:
        from ..algebra.subalgebras import generate

        if not subalgebra.generated:
            return subalgebra.relations
        if subalgebra.name not in self._sets:
            # One slip can make the set explode, and the work is quadratic in its size.
            most = min(limits.SUBALGEBRA, 2 * (subalgebra.size or limits.SUBALGEBRA) + 100)
            self._sets[subalgebra.name] = generate(self.algebra, subalgebra.relations, subalgebra.under, most)
        return self._sets[subalgebra.name]

    @cached_property
    def tractable(self) -> list[int]:
        """The search does not depend on this set, so one that cannot be generated is left out."""
        try:
            return self.relations_of(self.definition.tractable) if self.definition.tractable else []
        except CalculusError:
            return []

    @cached_property
    def reasoner(self) -> Reasoner:
        from ..algebra.closure import Reasoner

        return Reasoner(self.algebra)

    @cached_property
    def match(self) -> Match | None:
        """The bundled calculus that written tables equal or nearly equal."""
        from .known import recognise

        return recognise(self.algebra, self.registry) if self.definition.written else None

    @cached_property
    def diagnosis(self) -> Diagnosis:
        from .suspects import diagnose

        return diagnose(self)
