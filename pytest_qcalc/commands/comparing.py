"""diff."""

from __future__ import annotations

import os
import subprocess
from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from .. import bundled, limits
from ..checks.analysis import Analysis
from ..checks.comparing import compare
from ..errors import UsageError
from ..findings import counted, listed
from ..formats.loading import Loader
from ..reports.terminal import grid
from .common import analyse, make_loader, say, say_json


def _git(folder: str, *words: str) -> bytes | None:
    try:
        done = subprocess.run(["git", "-C", folder, *words], capture_output=True, check=False)
    except (OSError, ValueError):
        return None
    return None if done.returncode else done.stdout


def _at_revision(loader: Loader, revision: str) -> Loader:
    def fetch(path: str) -> bytes:
        folder = os.path.dirname(os.path.abspath(path))
        while not os.path.isdir(folder):  # the folder may have gone since
            folder = os.path.dirname(folder)
        blob = f"{revision}:./{os.path.relpath(path, folder).replace(os.sep, '/')}"
        size = _git(folder, "cat-file", "-s", blob)
        data = _git(folder, "cat-file", "blob", blob) if size and int(size) <= limits.FILE_BYTES else None
        if data is None:
            raise UsageError(f"{revision}:{path}: no such file, bundled calculus, or file in that git revision")
        return data

    return Loader(loader.registry, fetch)


def _side(loader: Loader, name: str, other: str) -> Analysis:
    if os.path.exists(name) or name in bundled.SIZES:
        return analyse(loader, loader.find(name))
    revision, colon, path = name.partition(":")
    if name.startswith("-") or not (colon or os.path.isfile(other)):
        return analyse(loader, loader.find(name))
    if (
        colon
        and not path.startswith(".")
        and not os.path.exists(path)
        and (top := _git(".", "rev-parse", "--show-cdup"))
    ):
        path = os.path.join(os.fsdecode(top.strip()), path)  # git counts from the top of the repository
    return analyse(_at_revision(loader, revision), path if colon else other)


def _told(change: dict[str, Any]) -> str:
    return "  ".join(f"{sign} {listed(change[key])}" for sign, key in (("+", "add"), ("-", "remove")) if change[key])


def _lines(result: dict[str, Any]) -> Iterator[str]:
    if result["renamed"]:
        yield "renamed: " + listed([f"{was} -> {now}" for was, now in result["renamed"].items()], 40, ", ")
    if not result["changed"]:
        yield "the tables are the same" + " up to that renaming" * bool(result["renamed"])
        return
    yield from (f"{key}: {_told(result[key])}" for key in ("relations", "identity") if _told(result[key]))
    yield from (f"converse of {entry['relation']}: {_told(entry)}" for entry in result["converses"])
    yield counted(len(result["cells"]), "cell") + " changed"
    yield from (
        f"  {cell['left']} ; {cell['right']} (line {cell['line']}): {_told(cell)}" for cell in result["cells"][:200]
    )
    if len(result["cells"]) > 200:
        yield "  ... (--output-format json lists them all)"
    for axiom, counts in result["axioms"].items():
        old, new = ("not applicable" if count is None else counted(count, "violation") for count in counts.values())
        yield f"{axiom} {'gained' if counts['new'] == 0 else 'lost' if counts['old'] == 0 else 'moved'}: {old} -> {new}"
    if result["class"]["old"] != result["class"]["new"]:
        yield f"class: {result['class']['old']} -> {result['class']['new']}"
    points = enumerate(zip(*result["information"].values(), strict=True))
    rows = [
        [str(k), f"{a:.2f}", f"{b:.2f}", f"{b - a:+.2f}" + f" ±{error:.2f} (sampled)" * bool(error)]
        for k, (a, b, error) in points
    ]
    yield grid(["k", "old information", "new", "change"], rows)


def diff(arguments: Namespace) -> int:
    loader = make_loader(arguments)
    result = compare(
        _side(loader, arguments.old, arguments.new), _side(loader, arguments.new, arguments.old), arguments.depth
    )
    if arguments.output_format == "json":
        say_json(result)
    else:
        say("\n".join(_lines(result)))
    return bool(result["changed"])
