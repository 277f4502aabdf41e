"""Information and overlap regressions."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ..findings import counted
from .analysis import Analysis
from .results import Check, Outcome, failure

CODES = {"information": "INFO", "overlap": "OVERLAP"}


class Point(NamedTuple):
    written: str
    actual: float
    error: float

    @property
    def digits(self) -> int:
        return len(self.written.partition(".")[2])

    @property
    def agrees(self) -> bool:
        """To the digits written, and within the error of a sampled value."""
        return bool(abs(float(self.written) - self.actual) <= 0.5 * 10**-self.digits + self.error + 1e-11)


def checks(analysis: Analysis) -> Iterator[Check]:
    expect = analysis.definition.expect
    for curve, code in CODES.items():
        if curve in expect.curves and analysis.selection.wants(code):
            yield Check(curve, curve, expect.places[curve], partial(_check_curve, analysis, curve))


def points(analysis: Analysis, curve: str) -> list[Point]:
    written = analysis.definition.expect.curves[curve]
    curves = analysis.curves(len(written) - 1)
    return list(map(Point, written, getattr(curves, curve), getattr(curves, curve + "_error")))


def _check_curve(analysis: Analysis, curve: str) -> Outcome:
    compared = points(analysis, curve)
    wrong = sum(not point.agrees for point in compared)
    if not wrong:
        sampled = [
            f"{curve} from k = {k} is sampled, to ±{max(p.error for p in compared):.3f} points"
            for k, point in enumerate(compared)
            if point.error
        ]
        return Outcome(facts={"notes": sampled[:1]})
    from tabulate import tabulate

    rows = [
        [k, point.written, f"{point.actual:.{point.digits + 1}f}", f"±{point.error:.3f} (sampled)" * bool(point.error),
         "" if point.agrees else f"<- {point.actual - float(point.written):+.{point.digits + 1}f}"]
        for k, point in enumerate(compared)
    ]  # fmt: skip
    table = tabulate(rows, ["k", "expected", "actual", "", ""], "plain", stralign="right", disable_numparse=True)
    message = f"the {curve} differs at {wrong} of {counted(len(compared), 'depth')}"
    return failure(CODES[curve], analysis.definition.expect.places[curve], message, table.splitlines())
