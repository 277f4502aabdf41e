"""A calculus file as pytest items."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from .checks import runner
from .checks.analysis import Analysis
from .checks.results import Check
from .config import Selection, read_selection
from .errors import CalculusError
from .formats.loading import Loader
from .registry import Registry
from .session import PROPERTY

LARGE = 300
_SETUPS = pytest.StashKey[dict[tuple[int, ...], tuple[Registry, Selection]]]()


class CheckFailed(Exception):
    """The one exception that is shown without a traceback."""


def _setup(config: pytest.Config, path: Path) -> tuple[Registry, Selection]:
    """pytest's own plugins may implement our hooks. A conftest.py does so for the files below it."""
    plugins = [
        plugin
        for name, plugin in config.pluginmanager.list_name_plugin()
        if any(key.startswith("qcalc_") and hasattr(getattr(plugin, key), "qcalc_impl") for key in dir(plugin))
        and (Path(name).name != "conftest.py" or path.is_relative_to(Path(name).parent))
    ]
    known, key = config.stash.setdefault(_SETUPS, {}), tuple(map(id, plugins))
    if key not in known:
        registry = Registry(plugins)
        known[key] = registry, read_selection(str(config.rootpath), registry)
    return known[key]


def _shown(path: Path, config: pytest.Config) -> str:
    base = config.invocation_params.dir
    return os.path.relpath(path, base) if path.is_relative_to(base) and Path.cwd() == base else str(path)


class CalculusFile(pytest.File):
    """Reads the file once. Its items share one analysis."""

    def collect(self) -> Iterator[pytest.Item]:
        try:
            registry, selection = _setup(self.config, self.path)
            definition = Loader(registry).load(_shown(self.path, self.config))
            self.analysis = Analysis(definition, registry, selection)
            checks = runner.plan(self.analysis)
        except CalculusError as error:
            raise self.CollectError(str(error)) from None
        self.updating = bool(self.config.getoption("qcalc_update") and definition.root and definition.usable)
        if self.updating:
            from .checks.recording import missing_checks

            checks += missing_checks(self.analysis)
        for check in checks:
            item = CheckItem.from_parent(self, name=check.id, check=check)
            for marker in ["qcalc", f"qcalc_{check.kind}", *["qcalc_large"] * (len(definition.names) > LARGE)]:
                item.add_marker(marker)
            yield item


class CheckItem(pytest.Item):
    parent: CalculusFile

    def __init__(self, *, check: Check, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.check = check

    def runtest(self) -> None:
        analysis, check = self.parent.analysis, self.check
        outcome = runner.run(check)
        facts = {
            **runner.identify(analysis),
            "file": str(self.path),
            "every_axiom": list(analysis.registry.axioms),
            **outcome.facts,
        }
        for severity in ("warning", "note"):
            facts[f"{severity} findings"] = [[str(f), f.detail] for f in outcome.findings if f.severity == severity]
        diagnosis = runner.diagnosis_for(analysis) if outcome.failed and check.kind != "lint" else None
        if diagnosis and diagnosis.suspects:
            facts["cause"] = "\n".join(diagnosis.lines(analysis.definition))
        record = None
        if self.parent.updating and (outcome.facts or check.kind != "axiom"):
            from .checks.recording import record_for

            if record := record_for(analysis, check):
                facts["records"] = {record.key: [record.value, record.message]}
                if check.kind == "axiom" and record.value != "0":
                    facts["axioms"][check.id]["status"] = "expected"
        self.user_properties[:] = [pair for pair in self.user_properties if pair[0] != PROPERTY]
        self.user_properties.append((PROPERTY, json.dumps(facts)))
        if record:
            return
        if outcome.failed:
            raise CheckFailed(runner.failure_text(analysis, check, outcome))
        if outcome.status == "expected":
            pytest.xfail(outcome.reason)
        if outcome.status == "skipped":
            pytest.skip(outcome.reason)

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, CheckFailed | CalculusError):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        place = self.check.place
        line = place.line - 1 if place.path == self.parent.analysis.definition.path else 0
        return self.path, max(line, 0), f"{self.path.name}: {self.name}"
