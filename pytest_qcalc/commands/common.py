"""What the commands share: finding calculi, and writing to the terminal."""

from __future__ import annotations

import json
import os
import sys
import time
from argparse import Namespace
from collections.abc import Iterable, Iterator
from importlib import import_module, util
from typing import Any

from ..algebra import work
from ..checks.analysis import Analysis
from ..config import read_selection
from ..errors import CalculusError, UsageError
from ..findings import FormatError
from ..formats.loading import Loader
from ..registry import Registry
from ..reports.terminal import printable

_YAML = (".yaml", ".yml")
_NOT_SEARCHED = ("node_modules", "__pycache__", "site-packages", "build", "dist")


def say(text: str) -> None:
    print(printable(text, sys.stdout.encoding))


def warn(text: str) -> None:
    print(printable(text, sys.stderr.encoding), file=sys.stderr)


def say_json(document: dict[str, Any]) -> None:
    print(json.dumps({"format": 1, **document}))


def complain(error: CalculusError, output_format: str) -> None:
    warn(str(error) if isinstance(error, FormatError) else f"qcalc: {error}")
    if output_format == "json":
        from ..reports.machine import finding_facts

        findings = error.findings if isinstance(error, FormatError) else []
        say_json({"error": str(error), "findings": [finding_facts(finding) for finding in findings]})


def show_progress() -> None:
    """In a terminal, a loop gets a bar once it has run for half a second."""

    def watcher(steps: Iterable[Any], total: int, label: str) -> Iterator[Any]:
        start, rest = time.monotonic(), iter(steps)
        for done, step in enumerate(rest, 1):
            yield step
            if time.monotonic() - start > 0.5:
                from tqdm import tqdm

                yield from tqdm(rest, label, total, leave=False, initial=done)

    if sys.stderr.isatty():
        work.watch(watcher)


def _plugin(name: str) -> object:
    if not name.endswith(".py"):
        try:
            return import_module(name)
        except ModuleNotFoundError as error:
            raise UsageError(f"--plugin {name}: {error}") from None
    spec = util.spec_from_file_location(f"qcalc_plugin_{len(sys.modules)}", name)
    if not os.path.isfile(name) or spec is None or spec.loader is None:
        raise UsageError(f"--plugin {name}: no such file")
    module = sys.modules[spec.name] = util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def make_loader(arguments: Namespace) -> Loader:
    return Loader(Registry(map(_plugin, arguments.plugin)))


def analyse(loader: Loader, path: str) -> Analysis:
    """One calculus, which must be well-formed."""
    definition = loader.load(path)
    if definition.errors:
        raise FormatError(definition.errors)
    for finding in definition.findings:
        warn(str(finding))
    return Analysis(definition, loader.registry)


def one_calculus(arguments: Namespace) -> tuple[Analysis, Loader]:
    loader = make_loader(arguments)
    return analyse(loader, loader.find(arguments.calculus)), loader


def _paths(arguments: Namespace, loader: Loader) -> list[str]:
    paths = []
    for name in arguments.calculi:
        if os.path.isdir(name) or arguments.skip_unrelated:
            from ..formats.yaml_tree import is_calculus
        if os.path.isdir(name):
            found = []
            for folder, folders, files in os.walk(name):
                folders[:] = sorted(sub for sub in folders if not sub.startswith(".") and sub not in _NOT_SEARCHED)
                found += [
                    os.path.normpath(os.path.join(folder, file))
                    for file in sorted(files)
                    if file.lower().endswith(_YAML)
                ]
            found = [
                path for path in found if os.path.isfile(path) and (not os.access(path, os.R_OK) or is_calculus(path))
            ]
            if not found and not arguments.skip_unrelated:
                raise UsageError(f"{name}: no YAML calculus in this folder; files in other formats must be named")
            paths += found
        else:
            path = loader.find(name)
            if not (arguments.skip_unrelated and path.lower().endswith(_YAML) and not is_calculus(path)):
                loader.format_of(path)
                paths.append(path)
    return list(dict.fromkeys(paths))


def each_calculus(arguments: Namespace, loader: Loader, quick: bool = False) -> Iterator[Analysis]:
    """Malformed files are included: their findings are the result."""
    selection = read_selection(".", loader.registry, arguments.select, arguments.ignore)
    for path in work.steps(_paths(arguments, loader), "calculi"):
        yield Analysis(loader.load(path), loader.registry, selection, quick=quick)
