"""A calculus file as pytest items."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pytest

from ..checks import runner
from ..checks.analysis import Analysis
from ..checks.kinds import LARGE
from ..checks.results import EXPECTED, SKIPPED, Check, Outcome
from ..definition.definition import Definition
from ..definition.files import guarded
from ..errors import CalculusError
from ..formats.loading import Loader
from ..operations import discovery
from ..operations.record import Record, doubt_about, missing_checks, record_for
from ..reports.text import failure_text
from .results import RESULT, ItemResult
from .setups import setup_for, shown


class CheckFailed(Exception):
    """The one exception that is shown without a traceback."""


def _definitions(path: str, loader: Loader) -> list[Definition]:
    """Empty if the file is no calculus file, so that any table stands inside other text and must be scanned."""
    if discovery.is_yaml(path):
        return loader.load_all(path) if discovery.is_yaml_calculus(path) else []
    if os.path.splitext(path)[1].lower() in loader.formats:
        found = loader.load_all(path)
        if any(definition.names for definition in found):
            return found
    from ..operations.scan import is_scanned  # most runs never need the scanner

    return [] if is_scanned(path, loader) else loader.load_all(path)


class CalculusFile(pytest.File):
    """Reads the file once. The items of each table share one analysis."""

    def collect(self) -> Iterator[pytest.Item]:
        try:
            registry, selection, flags = setup_for(self.config, self.path.parent)
            path, loader = shown(self.path, self.config), Loader(registry)
            with guarded() as guard:
                definitions = _definitions(path, loader)
            if not definitions:
                from .scan import scanned_items

                yield from scanned_items(self, path, selection)
            for definition in definitions:
                recordable = definition.root is not None and definition.usable
                digest = guard.read[os.path.realpath(self.path)] if recordable else ""
                yield from self._items(Analysis(definition, registry, selection, flags=flags), digest)
        except CalculusError as error:
            raise self.CollectError(str(error)) from None

    def _items(self, analysis: Analysis, digest: str) -> Iterator[pytest.Item]:
        definition, checks = analysis.definition, runner.plan(analysis)
        if digest and self.config.getoption("qcalc_update"):
            checks += missing_checks(analysis)
        for check in checks:
            name = f"{definition.number}-{check.id}" if definition.number else check.id
            # Left to itself, pytest 9.2 makes an id with brackets that differs from the one that --lf reads back.
            nodeid = f"{self.nodeid}::{name}"
            item = CheckItem.from_parent(self, name=name, nodeid=nodeid, analysis=analysis, check=check, digest=digest)
            item.add_marker("qcalc")
            item.add_marker(f"qcalc_{check.kind}")
            if len(definition.names) > LARGE:
                item.add_marker("qcalc_large")
            yield item


class CheckItem(pytest.Item):
    """`digest` is that of the file, if expectations can be recorded in it."""

    def __init__(self, *, analysis: Analysis, check: Check, digest: str, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.analysis, self.check, self.digest = analysis, check, digest

    def runtest(self) -> None:
        outcome = runner.run(self.check)
        record = self._record(outcome)
        cause = runner.cause_lines(self.analysis, self.check) if outcome.failed else []
        result = self._result(outcome, cause, record)
        self.stash[RESULT] = result.dumped()
        if result.records:
            return
        if outcome.failed:
            raise CheckFailed(failure_text(self.check, outcome, cause))
        if result.withheld:
            pytest.skip(f"not recorded, since {result.doubt}")
        if outcome.status == EXPECTED:
            pytest.xfail(outcome.reason)
            raise CheckFailed(outcome.reason)  # with --runxfail, the call above returns
        if outcome.status == SKIPPED:
            pytest.skip(outcome.reason)

    def _record(self, outcome: Outcome) -> Record | None:
        """What --qcalc-update would write for this item."""
        if not (self.digest and self.config.getoption("qcalc_update")):
            return None
        if self.check.kind == "axiom" and not outcome.facts.axioms:  # it could not be counted
            return None
        return record_for(self.analysis, self.check)

    def _result(self, outcome: Outcome, cause: Sequence[str], record: Record | None) -> ItemResult:
        definition, facts = self.analysis.definition, outcome.facts
        doubt = doubt_about(self.analysis) if record or cause else ""
        records, withheld = {}, []
        if record and doubt:
            withheld.append(record.key)
        elif record:  # what is recorded is expected from now on
            records[record.key] = [record.value, record.message]
            axioms = {name: a._replace(status=EXPECTED) if a.violations else a for name, a in facts.axioms.items()}
            facts = facts._replace(axioms=axioms)
        return ItemResult(
            file=str(self.path),
            number=definition.number,
            path=definition.path,
            name=definition.name,
            relations=len(definition.names),
            every_axiom=list(self.analysis.counts.axioms),
            facts=facts,
            remarks=[finding for finding in outcome.findings if finding.severity != "error"],
            cause="\n".join(cause) if doubt else "",
            records=records,
            withheld=withheld,
            doubt=doubt,
            digest=self.digest,
        )

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, CheckFailed | CalculusError):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        place = self.check.place
        line = place.line - 1 if place.path == self.analysis.definition.path else 0
        return self.path, max(line, 0), f"{self.path.name}: {self.name}"
