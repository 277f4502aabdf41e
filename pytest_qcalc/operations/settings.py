"""Which codes to report: `[tool.qcalc]` in the pyproject.toml nearest to a calculus, and the flags."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Collection, Sequence

from ..checks.analysis import CheckExtensions
from ..definition import codes
from ..definition.selection import Selection
from ..errors import UsageError, did_you_mean

_TABLE_NAME = re.compile(r"(?<![\w-])qcalc")  # not in pytest-qcalc, which spares most runs the parser's import


def _projects(folder: str) -> list[str]:
    """Each pyproject.toml in this folder or above it, the nearest first."""
    folders = [os.path.abspath(folder)]
    while (above := os.path.dirname(folders[-1])) != folders[-1]:
        folders.append(above)
    paths = filter(os.path.isfile, (os.path.join(each, "pyproject.toml") for each in folders))
    if os.path.splitdrive(folders[0])[0] != os.path.splitdrive(os.getcwd())[0]:
        return list(paths)
    return list(map(os.path.relpath, paths))


def _table_in(path: str) -> object:
    try:
        with open(path, encoding="utf-8-sig") as file:
            text = file.read()
        if not _TABLE_NAME.search(text):
            return None
        if sys.version_info >= (3, 11):
            import tomllib
        else:
            import tomli as tomllib
        tools = tomllib.loads(text).get("tool")
    except (OSError, ValueError) as error:
        raise UsageError(f"{path}: {error}") from None
    return tools.get("qcalc") if isinstance(tools, dict) else None


def _settings(folder: str) -> tuple[str, object]:
    """The nearest `[tool.qcalc]` with its file. A folder outside any project gets that of the current one."""
    for path in _projects(folder) or _projects(os.curdir):
        table = _table_in(path)
        if table is not None:
            return path, table
    return "", {}


def _expand(words: Sequence[str], known: Collection[str], where: str) -> frozenset[str]:
    """`Q` stands for every code of the file's form."""
    chosen = {code for word in words for code in word.replace(",", " ").split()}
    if "Q" in chosen:
        chosen = chosen - {"Q"} | {code for code in known if codes.is_about_form(code)}
    if unknown := chosen.difference(known):
        code = min(unknown)
        raise UsageError(f"{where}: unknown code {code!r}{did_you_mean(code, known)}")
    return frozenset(chosen)


def read_selection(
    folder: str, registry: CheckExtensions, select: Sequence[str] = (), ignore: Sequence[str] = ()
) -> Selection:
    """For the calculi of a folder. `--select` replaces the configured selection, and `--ignore` adds to it."""
    path, settings = _settings(folder)
    if not isinstance(settings, dict):
        raise UsageError(f"{path}: tool.qcalc must be a table")
    for key, value in settings.items():
        if key not in Selection._fields:
            raise UsageError(f"{path}: unknown key {key!r} in [tool.qcalc]{did_you_mean(key, Selection._fields)}")
        if not isinstance(value, list) or not all(isinstance(code, str) for code in value):
            raise UsageError(f"{path}: tool.qcalc.{key} must be a list of codes")
    known = [*registry.rules, *registry.axioms]
    asked = _expand(select, known, "--select")
    configured = _expand(settings.get("ignore", []), known, path)
    ignored = (configured - asked) | _expand(ignore, known, "--ignore")
    return Selection(asked or _expand(settings.get("select", []), known, path), ignored)
