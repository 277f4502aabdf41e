"""The search that search.py describes, on any `Kernel`. native/search.c is its twin."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..algebra import bits
from ..algebra.bits import Array
from ..algebra.work import Task
from .kernel import Kernel
from .network import Constraint, check_deadline
from .splitting import Splitter


class _Choice(NamedTuple):
    """A split whose second branch is still to be tried, with the state to try it from."""

    rest: Constraint
    mark: int
    open_edges: Array


class NumpySearch:
    """An edge (i, j) goes by its slot i * size + j in the flattened labels."""

    def __init__(
        self, kernel: Kernel, given: Sequence[tuple[int, int]], splitter: Splitter, deadline: float | None
    ) -> None:
        self._kernel = kernel
        self._splitter = splitter
        self._deadline = deadline
        self._size = len(kernel.labels)
        self._open = np.array([i * self._size + j for i, j in given], np.intp)
        ends = np.array(given, np.intp).reshape(-1, 2)
        tightness = 1 - bits.sizes(kernel.labels[ends[:, 0], ends[:, 1]]) / len(splitter.bases)
        self._trouble = np.zeros(self._size)  # for each variable
        np.add.at(self._trouble, ends, tightness[:, None])
        self._choices: list[_Choice] = []
        self._at_scenario = False

    def search(self, found: Task, stop_at_scenario: bool) -> bool:
        """Go on to the next scenario or to the end, and keep count in `found`. True if the labels are a scenario."""
        while True:
            check_deadline(self._deadline)
            if self._kernel.emptied:
                self._trouble[list(self._kernel.emptied)] += 1
            if self._kernel.emptied or self._at_scenario:
                if not self._choices:
                    return False
                self._backtrack()
                continue
            edge = self._choose()
            if edge is not None:
                self._branch(*divmod(edge, self._size))
                continue
            found.done += 1
            self._at_scenario = True
            if stop_at_scenario:
                return True

    def _choose(self) -> int | None:
        """The most urgent open edge, or else the most urgent of all. Looking at all costs little more than one here."""
        labels = self._kernel.labels
        flat = labels.reshape(self._size**2, labels.shape[2])
        if len(self._open):
            self._open = self._open[~self._splitter.tractable(flat.take(self._open, axis=0))]
        edges = self._open if len(self._open) else np.flatnonzero(bits.sizes(flat) > 1)
        if not len(edges):
            return None
        i, j = np.divmod(edges, self._size)
        urgency = (1 + self._trouble.take(i) + self._trouble.take(j)) ** 4 / bits.sizes(flat.take(edges, axis=0))
        return int(edges[urgency.argmax()])

    def _branch(self, i: int, j: int) -> None:
        label = bits.to_mask(self._kernel.labels[i, j])
        first = self._splitter.first_branch(label)
        self._choices.append(_Choice((i, label & ~first, j), self._kernel.mark(), self._open))
        self._kernel.narrow([(i, first, j)])

    def _backtrack(self) -> None:
        choice = self._choices.pop()
        self._kernel.undo(choice.mark)
        self._open = choice.open_edges
        self._at_scenario = False
        self._kernel.narrow([choice.rest])
