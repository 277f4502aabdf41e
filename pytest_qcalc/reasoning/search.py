"""Closed scenarios: the ways to choose one base relation for every pair so that the network is closed.

The search is depth first. Each step splits one label in two and closes again, so the branches share no scenario and
miss none. All else only orders the work, which is why a wrong tractable set costs time and never an answer:

1. The edges that the network itself constrains are *open* until their label is tractable, and are split into tractable
   parts. The most urgent goes first: a small label with much *trouble* at its ends. A variable's trouble grows with
   each failure there. It starts as the tightness of its given edges, which is the share of base relations that each
   excludes, since the first choices matter most and are made before anything has failed.
2. When none is open, the labels are the closure of a tractable network. That is consistent, so the other edges are
   simply taken in order.
3. If that fails all the same, as it can where closure decides nothing, they too are taken by urgency from then on.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..algebra.work import Task, announced
from .closure import Closure
from .native_kernel import NativeKernel
from .network import Network
from .numpy_search import NumpySearch
from .reasoner import Reasoner

FOUND = "scenarios found"
"""What the progress of a search counts."""


class Search:
    """The closed scenarios of one network, each exactly once.

    Iterating yields one `Closure` again and again, which holds the latest scenario. Past the deadline, the constructor
    and the methods raise OutOfTime, and `found` stays valid.
    """

    def __init__(
        self, reasoner: Reasoner, network: Network, tractable: Sequence[int] = (), deadline: float | None = None
    ) -> None:
        self.closure = Closure(reasoner, network, deadline=deadline)
        self._found = Task(FOUND)
        self._engine: NativeKernel | NumpySearch | None = None  # None once there is nothing left to find
        if self.closure.emptied:
            return
        kernel, splitter = self.closure.kernel, reasoner.splitter(tractable)
        given = _given_edges(reasoner, network)
        if isinstance(kernel, NativeKernel):
            kernel.begin_search(given, splitter)
            self._engine = kernel
        else:
            self._engine = NumpySearch(kernel, given, splitter, deadline)

    @property
    def found(self) -> int:
        return self._found.done

    def __iter__(self) -> Iterator[Closure]:
        while self._advance(stop_at_scenario=True):
            yield self.closure

    def count(self) -> int:
        """Search to the end. The result includes the scenarios that were yielded before."""
        self._advance(stop_at_scenario=False)
        return self.found

    def _advance(self, stop_at_scenario: bool) -> bool:
        with announced(self._found):
            if self._engine and self._engine.search(self._found, stop_at_scenario):
                return True
        self._engine = None
        return False


def scenarios(
    reasoner: Reasoner, network: Network, tractable: Sequence[int] = (), deadline: float | None = None
) -> Iterator[Closure]:
    """Yield the closure each time that all its labels are base relations. Raises OutOfTime past the deadline."""
    yield from Search(reasoner, network, tractable, deadline)


def _given_edges(reasoner: Reasoner, network: Network) -> list[tuple[int, int]]:
    """Each constrained pair once, and in one direction where that settles the other."""
    edges = [(i, j) for i, mask, j in network.constraints if i != j and mask != reasoner.algebra.full]
    if reasoner.strong_converse:
        edges = [(i, j) if i < j else (j, i) for i, j in edges]
    return list(dict.fromkeys(edges))
