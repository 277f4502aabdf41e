"""The end of a pytest run: the records, the badges and the summary in the terminal."""

from __future__ import annotations

import os
import sys
import textwrap
from collections.abc import Iterable, Iterator

import pytest

from ..algebra.classes import DECIDING, class_name
from ..checks.results import HOLDS, NOT_RUN, VIOLATED, Report
from ..definition.files import WouldLose, guarded, read_bytes, write_files
from ..definition.findings import listed
from ..definition.source import decode
from ..errors import CalculusError
from ..operations.record import recorded
from ..reports.matrix import Matrix
from ..reports.terminal import printable
from ..reports.text import model_line
from .results import ItemResult


def _report(result: ItemResult) -> Report:
    ran = result.facts.axioms
    decided = all(name in ran for name in DECIDING)
    held = [name for name, axiom in ran.items() if axiom.status == HOLDS]
    facts = result.facts._replace(axioms={name: ran.get(name, NOT_RUN) for name in result.every_axiom})
    return Report(result.path, result.name, result.relations, facts, class_name(held) if decided else None)


def _may_accept(calculus: ItemResult) -> bool:
    """Whether --qcalc-update would record a violation."""
    violated = any(axiom.status == VIOLATED for axiom in calculus.facts.axioms.values())
    return violated and bool(calculus.digest) and not calculus.doubt


class Summary:
    """`problems` says which files could not be written."""

    def __init__(self, config: pytest.Config, results: Iterable[ItemResult]) -> None:
        by_calculus: dict[tuple[str, int], ItemResult] = {}
        for result in results:
            key = result.file, result.number
            by_calculus[key] = by_calculus[key].merged(result) if key in by_calculus else result
        self._config = config
        self._calculi = list(by_calculus.values())
        self._reports = list(map(_report, self._calculi))
        self._recorded: list[str] = []
        self.problems: list[str] = []

    def write_files(self) -> None:
        for calculus in self._calculi:
            if calculus.records:
                self._record(calculus)
        folder = self._config.getoption("qcalc_badges")
        if folder and not self._config.getoption("collectonly"):
            from ..reports.badges import write_badges

            try:
                write_badges(self._reports, str(self._config.invocation_params.dir / folder), folder, only_these=True)
            except WouldLose as error:
                self.problems.append(f"{error}; move it, or name another folder")
            except CalculusError as error:
                self.problems.append(str(error))

    def _record(self, calculus: ItemResult) -> None:
        path, values = calculus.file, {key: value for key, (value, _) in calculus.records.items()}
        try:
            with guarded() as guard:
                guard.read[os.path.realpath(path)] = calculus.digest  # the records are true of that text alone
                write_files({path: recorded(decode(path, read_bytes(path)), values)})
        except CalculusError as error:
            self.problems.append(str(error))
        else:
            self._recorded += [f"{calculus.path}: {message}" for _, message in calculus.records.values()]

    def show(self, reporter: pytest.TerminalReporter) -> None:
        if self._calculi:
            reporter.section("qualitative calculi")
            for text, colour in self._lines():
                markup = {colour: True} if colour else {}
                reporter.line(printable(text, sys.stdout.encoding), **markup)
        for problem in self.problems:
            reporter.line(f"qcalc: {problem}", red=True)

    def _lines(self) -> Iterator[tuple[str, str]]:
        """Lines with their colours. A cause stands once, however many items it failed."""
        yield "\n\n".join(map(str, Matrix.by_arity(self._reports))), ""
        for calculus in self._calculi:
            yield from self._lines_of(calculus)
        if self._config.getoption("qcalc_update"):
            yield from self._update_lines()
        elif acceptable := [calculus.path for calculus in self._calculi if _may_accept(calculus)]:
            names = listed(acceptable, separator=", ")
            yield f"if the violations in {names} are in the nature of the calculus, rerun with --qcalc-update", ""

    def _update_lines(self) -> Iterator[tuple[str, str]]:
        doubted = [calculus for calculus in self._calculi if calculus.withheld]
        if self._recorded:
            yield "recorded:", "bold"
        elif not doubted and not self.problems:
            yield "nothing to record", "bold"
        for line in self._recorded:
            yield "  " + line, "yellow" if "accepted" in line else ""
        for calculus in doubted:
            keys = ", ".join(calculus.withheld)
            yield f"{calculus.path}: not recorded ({keys}), since {calculus.doubt}", "red"

    def _lines_of(self, calculus: ItemResult) -> Iterator[tuple[str, str]]:
        verbose = self._config.getoption("verbose") > 0
        if calculus.cause:
            yield calculus.cause, "red"
        for finding in sorted(calculus.remarks, key=lambda finding: finding.severity != "warning"):
            warning = finding.severity == "warning"
            detail = textwrap.indent(finding.detail, "  ") if verbose or warning else ""
            yield f"{finding}\n{detail}".rstrip(), "yellow" if warning else ""
        yield from ((f"{calculus.path}: {note}", "") for note in calculus.facts.notes)
        if verbose and calculus.facts.model.given():
            yield f"{calculus.path}: {model_line(calculus.facts.model)}", ""
