"""Mend a table from its own redundancy, by a vote among the entries that state one triangle.

This is majority decoding of a repetition code. If slips strike entries independently at a rate p, a verdict that
leads by m votes is wrong with odds of about p^m. The rate is estimated from the number of outvoted entries, leaving
out the worst cell, since a table that fails has at least one wrong cell however careful its author was.

Associativity (R4) counts as one more vote where it holds with the verdict and fails without. So does a bundled
calculus, where R4 has nothing to say. They break ties, and never make an outvoted verdict sure: a right table may be
one triangle away from an associative or a bundled one.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..algebra import bits, triangles
from ..algebra.associativity import associativity
from ..algebra.bits import Array
from ..algebra.core import Algebra
from ..algebra.triangles import Entry, Statements, flipped, statements
from .frame import Frame, identity_cells

_RISK = 1 / 200  # the odds of a wrong verdict at which we stop being sure; docs/suspects.md has the harm that remains
_CLOSE = 2  # R4 is asked only about verdicts that lead by at most this many votes
_R4_WORK = 30_000_000  # triples that may be counted in all, which takes about a tenth of a second
_MOST_R4_COUNTS = 100  # in a small table each count costs far more than its triples
_SETTLED = 1_000  # the lead of a verdict that the identity laws give
_MOST_AT_ODDS = 400_000  # entries; past this the triangles are not even listed
_FEWEST_ECHOES = 8  # a few wrong cells can share some triangles, but not this many
_NEUTRAL = "composing with the identity must change nothing"


@dataclass
class Dispute:
    """A triangle whose statements disagree. `verdict` says whether it is possible, and `lead` by how many votes."""

    statements: Statements
    verdict: bool
    lead: int
    decided_by: str = ""

    @classmethod
    def by_majority(cls, statements: Statements) -> Dispute:
        margin = 2 * sum(statements.values()) - len(statements)
        return cls(statements, margin >= 0, abs(margin))

    def saying(self, verdict: bool) -> list[Entry]:
        return [entry for entry, said in self.statements.items() if said == verdict]

    @property
    def outvoted(self) -> list[Entry]:
        return self.saying(not self.verdict)

    @property
    def is_tie(self) -> bool:
        return self.lead == 0 and not self.decided_by

    def is_sure(self, rate: float) -> bool:
        return self.lead > 0 and rate**self.lead <= _RISK

    def overturn(self) -> None:
        self.verdict, self.lead = not self.verdict, -self.lead


class Vote(NamedTuple):
    """`table` has every verdict but the ties applied. `sure` says that no verdict is in real doubt.

    `patterned` says that the disagreements are too many or too alike to be independent slips.
    """

    table: Algebra
    disputes: Sequence[Dispute] = ()
    sure: bool = False
    patterned: bool = False


def r4_counts_allowed(n: int) -> int:
    return min(_MOST_R4_COUNTS, max(3, _R4_WORK // n**3))


class _Judge:
    """Says how far R4 is from its expected count, while the budget lasts."""

    def __init__(self, algebra: Algebra, disputes: Sequence[Dispute], expected: int | None) -> None:
        self._algebra, self._disputes, self._expected = algebra, disputes, expected
        self._counts_left = r4_counts_allowed(algebra.n)

    def gap(self) -> int | None:
        """With the verdicts as they stand."""
        self._counts_left -= 1
        if self._expected is None or self._counts_left < 0:
            return None
        table = flipped(self._algebra, (entry for dispute in self._disputes for entry in dispute.outvoted))
        return abs(associativity(table).count - self._expected)

    def gap_if_overturned(self, dispute: Dispute) -> int | None:
        dispute.overturn()
        gap = self.gap()
        dispute.overturn()
        return gap


def _descend(judge: _Judge, close: Sequence[Dispute], may_split: bool) -> bool:
    """Overturn close verdicts, the most helpful first, until R4 is as expected.

    If it never is, they stand. With `may_split`, those that R4 would overturn then count as ties.
    """
    gap, overturned = judge.gap(), []
    while gap:
        trials = [(other, at) for at, d in enumerate(close) if (other := judge.gap_if_overturned(d)) is not None]
        best, at = min(trials, default=(gap, 0))
        if best >= gap:
            break
        gap = best
        close[at].overturn()
        overturned.append(close[at])
    if gap != 0:  # a calculus may violate R4 by nature, so nearer is no better
        for dispute in overturned:
            dispute.overturn()
            if may_split:
                dispute.lead, dispute.decided_by = 0, ""
    return gap == 0


def _weigh(algebra: Algebra, disputes: Sequence[Dispute], r4: int | None, bundled: Algebra | None, rate: float) -> None:
    """Add the vote of R4 or of the bundled calculus to each verdict that needs it."""

    def bundled_verdict(dispute: Dispute) -> bool | None:
        r, s, t = next(iter(dispute.statements))
        return bool(bundled.cell(r, s) >> t & 1) if bundled else None

    for dispute in disputes:
        if dispute.is_tie and bundled_verdict(dispute) is False:
            dispute.overturn()
    judge = _Judge(algebra, disputes, r4)
    close = sorted((dispute for dispute in disputes if dispute.lead <= _CLOSE), key=lambda dispute: dispute.lead)
    r4_fits = bool(close) and _descend(judge, close, may_split=rate > 0 and bundled is None)
    for dispute in close:
        if dispute.is_sure(rate):
            continue
        if r4_fits and judge.gap_if_overturned(dispute):
            dispute.lead, dispute.decided_by = dispute.lead + 1, "only then is composition as associative as expected"
        elif r4 is not None and bundled_verdict(dispute) == dispute.verdict and (dispute.is_tie or not r4_fits):
            dispute.lead, dispute.decided_by = dispute.lead + 1, "the bundled calculus agrees"


def _by_identity_laws(frame: Frame, known: Array, disputes: Sequence[Dispute]) -> list[Dispute]:
    """Settle the triangles that have the identity as a side. Returns those in which every statement is wrong."""
    assert frame.images is not None
    algebra, cells = frame.table, identity_cells(frame.table)
    for dispute in disputes:
        for r, s, t in dispute.statements:
            if (r, s) in cells:
                dispute.verdict, dispute.lead, dispute.decided_by = bool(cells[r, s] >> t & 1), _SETTLED, _NEUTRAL
    seen, unanimous = {entry for dispute in disputes for entry in dispute.statements}, []
    for (r, s), mask in cells.items():
        for t in bits.members(algebra.cell(r, s) ^ mask):
            if known[r, s] and (r, s, t) not in seen:
                verdict = bool(mask >> t & 1)
                ways = statements(np.array(r), np.array(s), np.array(t), frame.images)
                said = {(int(x), int(y), int(z)): not verdict for x, y, z in ways if known[x, y]}
                seen |= set(said)
                # Only e in e;e has a single statement. Several that agree may be meant, as with an "about equal".
                unanimous.append(Dispute(said, verdict, _SETTLED if r == s == t else -len(said), _NEUTRAL))
    return unanimous


def _is_patterned(disputes: Sequence[Dispute], rate: float) -> bool:
    """Whether the outvoted entries echo each other far more than slips would.

    Independent slips put a second one into about 2.5 × rate of the disputed triangles, and four times as many are a
    pattern. Above a rate of a tenth, votes are wrong too often whatever the cause.
    """
    echoes = sum(min(len(dispute.saying(True)), len(dispute.saying(False))) > 1 for dispute in disputes)
    if rate > 0.1:
        return len(disputes) >= _FEWEST_ECHOES
    return echoes >= _FEWEST_ECHOES and echoes > 4 * 2.5 * rate * len(disputes)


def _slip_rate(disputes: Sequence[Dispute], entries: int) -> float:
    """The share of the entries that are outvoted, the worst cell aside. In a tie, either side may be that cell."""
    suspected = (dispute.statements if dispute.is_tie else dispute.outvoted for dispute in disputes)
    by_cell = Counter((r, s) for side in suspected for r, s, _ in side)
    slips = sum(len(dispute.outvoted) for dispute in disputes)
    return max(0, slips - max(by_cell.values(), default=0)) / max(1, entries)


def vote(frame: Frame, known: Array, r4: int | None, bundled: Algebra | None) -> Vote:
    """`r4` is the expected count of R4, or None where it cannot be counted, as in a partial table."""
    algebra, images = frame.table, frame.images
    assert images is not None
    disputed = triangles.disputed(algebra, images, known, _MOST_AT_ODDS)
    if disputed is None:
        return Vote(algebra, patterned=True)
    disputes = [Dispute.by_majority(triangle) for triangle in disputed]
    against_the_laws = _by_identity_laws(frame, known, disputes) if frame.neutral else []
    rate = _slip_rate([*disputes, *against_the_laws], algebra.n * int(np.count_nonzero(known)))
    lawful = flipped(algebra, (entry for dispute in against_the_laws for entry in dispute.outvoted))
    _weigh(lawful, disputes, r4, bundled, rate)
    table = flipped(lawful, (entry for dispute in disputes if not dispute.is_tie for entry in dispute.outvoted))
    disputes += against_the_laws
    return Vote(table, disputes, all(dispute.is_sure(rate) for dispute in disputes), _is_patterned(disputes, rate))
