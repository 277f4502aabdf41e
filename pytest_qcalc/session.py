"""The end of a pytest run: the summary, the records and the badges, all built from reports so that xdist works."""

from __future__ import annotations

import json
import sys
import textwrap
from collections.abc import Iterator
from typing import Any

import pytest

from .errors import CalculusError

PROPERTY = "qcalc"


class Session:
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self._reported: dict[str, str] = {}
        self._recorded: list[str] = []
        self._problems: list[str] = []

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        for name, value in report.user_properties:
            if name == PROPERTY and report.when == "call":
                self._reported[report.nodeid] = str(value)

    def _calculi(self) -> list[dict[str, Any]]:
        if not self._reported:
            return []
        from .algebra.classes import DECIDING, class_name
        from .checks.runner import merge

        by_file: dict[str, dict[str, Any]] = {}
        for _, text in sorted(self._reported.items()):
            facts = json.loads(text)
            merge(by_file.setdefault(facts["file"], {"axioms": {}}), facts)
        for facts in by_file.values():
            ran = facts["axioms"]
            decided = all(name in ran for name in DECIDING)
            facts["class"] = class_name([name for name in ran if ran[name]["status"] == "holds"]) if decided else None
            facts["axioms"] = {
                name: ran.get(name, {"status": "skipped", "reason": "not run"}) for name in facts["every_axiom"]
            }
        return list(by_file.values())

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        folder, calculi = self._config.getoption("qcalc_badges"), self._calculi()
        for facts in calculi:
            if "records" in facts:
                self._record(facts)
        if folder and not self._config.getoption("collectonly"):
            from .reports.badges import write_badges

            try:
                write_badges(calculi, str(self._config.invocation_params.dir / folder), folder, only_these=True)
            except CalculusError as error:
                self._problems.append(str(error))
        if self._problems and not session.exitstatus:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def _record(self, facts: dict[str, Any]) -> None:
        from .checks.recording import recorded
        from .formats.source import decode, read_bytes, write_files

        path, records = facts["file"], facts["records"]
        try:
            write_files(
                {path: recorded(decode(path, read_bytes(path)), {key: value for key, (value, _) in records.items()})}
            )
        except CalculusError as error:
            self._problems.append(str(error))
        else:
            self._recorded += [f"{facts['path']}: {message}" for _, message in records.values()]

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if calculi := self._calculi():
            from .reports.terminal import printable

            terminalreporter.section("qualitative calculi")
            for text, colour in self._summary(calculi):
                terminalreporter.line(printable(text, sys.stdout.encoding), **{colour: True} if colour else {})
        for problem in self._problems:
            terminalreporter.line(f"qcalc: {problem}", red=True)

    def _summary(self, calculi: list[dict[str, Any]]) -> Iterator[tuple[str, str]]:
        """Lines with their colours. A cause stands once, however many items it failed."""
        from .reports.terminal import matrix, model_line

        verbose = self._config.getoption("verbose") > 0
        yield matrix(calculi), ""
        for facts in calculi:
            if "cause" in facts:
                yield facts["cause"], "red"
            for severity, colour in (("warning", "yellow"), ("note", "")):
                for head, detail in facts[f"{severity} findings"]:
                    yield f"{head}\n{textwrap.indent(detail, '  ') * bool(verbose or colour)}".rstrip(), colour
            yield from ((f"{facts['path']}: {note}", "") for note in facts.get("notes", ()))
            if verbose and "model" in facts:
                yield f"{facts['path']}: {model_line(facts)}", ""
        if self._config.getoption("qcalc_update"):
            yield "recorded:" if self._recorded else "nothing to record", "bold"
            yield from (("  " + line, "yellow" * ("accepted" in line)) for line in self._recorded)
        elif any("cause" in facts for facts in calculi):
            yield "`qcalc fix FILE` applies the likely changes; `--diff` only shows them", ""
        elif any(about["status"] == "violated" for facts in calculi for about in facts["axioms"].values()):
            yield "to accept violations that a calculus has by nature, rerun with --qcalc-update", ""
