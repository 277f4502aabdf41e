"""The pytest entry point. It imports the rest, and numpy, only once it meets a calculus."""

from __future__ import annotations

from fnmatch import fnmatch
from pathlib import Path

import pytest

MARKERS = {
    "lint": "the form of a calculus file",
    "axiom": "an axiom",
    "class": "the expected algebra class",
    "closure": "a closure regression",
    "information": "the information curve",
    "overlap": "the overlap curve",
    "model": "the tables against their model",
    "law": "a law that the file states",
    "properties": "the declared properties of relations",
    "subalgebra": "a declared closed set",
    "scenario": "a scenario regression",
    "large": "any check of a calculus with more than 300 base relations",
}


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("qcalc", "qualitative calculi")
    group.addoption("--qcalc-update", action="store_true", help="record class, violations, information and overlap")
    group.addoption("--qcalc-badges", metavar="DIR", help="write a badge for each axiom of each calculus")
    parser.addini("qcalc_files", "patterns of calculus files in other formats to collect, such as *.spec", type="args")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "qcalc: any check of a qualitative calculus")
    for name, meaning in MARKERS.items():
        config.addinivalue_line("markers", f"qcalc_{name}: {meaning}")
    if not hasattr(config, "workerinput"):
        from .session import Session

        config.pluginmanager.register(Session(config), "qcalc-session")


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    if file_path.suffix.lower() in (".yaml", ".yml"):
        from .formats.yaml_tree import is_calculus

        wanted = is_calculus(str(file_path))
    else:
        patterns = parent.config.getini("qcalc_files")
        wanted = any(
            fnmatch(file_path.as_posix(), f"*/{p}") if "/" in p else fnmatch(file_path.name, p) for p in patterns
        )
    if not wanted:
        return None
    from .items import CalculusFile

    return CalculusFile.from_parent(parent, path=file_path)
