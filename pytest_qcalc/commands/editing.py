"""fix, convert and repair."""

from __future__ import annotations

import difflib
import os
from argparse import Namespace
from typing import Any

from .. import bundled
from ..algebra import bits
from ..algebra.coarsen import coarsen
from ..checks.analysis import Analysis
from ..checks.comparing import information_change
from ..checks.fixing import plan_fix
from ..checks.runner import run_all
from ..errors import CalculusError, UsageError
from ..findings import counted, listed
from ..formats import converting, networks
from ..formats.definition import Definition
from ..formats.loading import Loader
from ..formats.source import decode, write_files
from ..reports.terminal import grid
from .common import each_calculus, make_loader, one_calculus, say, say_json, warn


def _unified(loader: Loader, path: str, data: bytes) -> str:
    before, after = (source.text.splitlines() for source in (loader.source(path), decode(path, data)))
    if len(before) == len(after) > 2000:  # difflib is quadratic on a large table, whose lines stay in place
        hunks = (
            f"@@ -{at} +{at} @@\n-{a}\n+{b}" for at, (a, b) in enumerate(zip(before, after, strict=True), 1) if a != b
        )
        return "\n".join([f"--- {path}", f"+++ {path}", *hunks])
    return "\n".join(difflib.unified_diff(before, after, path, path, lineterm=""))


def _fix_one(analysis: Analysis, loader: Loader, write: bool) -> dict[str, Any]:
    definition = analysis.definition
    try:
        plan = plan_fix(definition, loader, analysis.selection)
    except UsageError:
        raise
    except CalculusError as error:
        return {"path": definition.path, "changes": [], "left": str(error).splitlines(), "diff": ""}
    left = plan.left
    if not left:
        after = run_all(Analysis(plan.result, loader.registry, analysis.selection))
        left = [str(finding) for finding in after.findings if finding.severity == "error"]
        left += after.facts["notes"] if left else []
    diff = "" if write else "\n".join(_unified(loader, path, data) for path, data in plan.files.items())
    if write:
        write_files(plan.files)
    return {"path": definition.path, "changes": plan.done, "left": left, "diff": diff}


def fix(arguments: Namespace) -> int:
    loader = make_loader(arguments)
    results = [_fix_one(analysis, loader, not arguments.diff) for analysis in each_calculus(arguments, loader)]
    if arguments.output_format == "json":
        say_json({"calculi": results})
    for result in results if arguments.output_format == "text" else ():
        tell = warn if arguments.diff else say  # standard output stays a patch
        if result["diff"]:
            say(result["diff"])
        if result["changes"]:
            tell(
                f"{result['path']}: {'would fix' if arguments.diff else 'fixed'}:\n  "
                + listed(result["changes"], 20, "\n  ")
            )
        if result["left"]:
            tell(f"{result['path']}: left to you:\n  " + listed(result["left"], 20, "\n  "))
        elif not result["changes"]:
            tell(f"{result['path']}: nothing to fix")
    return any(result["left"] or (arguments.diff and result["changes"]) for result in results)


def _refuse_overwriting(out: str, *inputs: str) -> None:
    if os.path.exists(out) and any(os.path.exists(path) and os.path.samefile(out, path) for path in inputs):
        raise UsageError(f"{out}: this is the input; name a new file")


def _write(definition: Definition, out: str, loader: Loader) -> list[str]:
    files, lost = converting.convert(definition, out, loader)
    if lost:
        warn(f"{out} does not hold: {', '.join(lost)}")
    return files


def convert(arguments: Namespace) -> int:
    analysis, loader = one_calculus(arguments)
    definition, files = analysis.definition, [arguments.out]
    _refuse_overwriting(arguments.out, definition.path, arguments.network or "")
    if arguments.network:
        found = networks.read_networks(loader.source(arguments.network), definition)
        write_files(
            {arguments.out: networks.write_networks(found, definition, arguments.out).encode("utf-8", "replace")}
        )
        if arguments.out.lower().endswith(".csp") and any(
            v != str(i) for net in found for i, v in enumerate(net.variables)
        ):
            warn(f"{arguments.out} does not hold the variables' names; they are numbered in order of appearance")
    else:
        files = _write(definition, arguments.out, loader)
    say(f"wrote {', '.join(files)}")
    return 0


def repair(arguments: Namespace) -> int:
    analysis, loader = one_calculus(arguments)
    old, path = analysis.algebra, analysis.definition.path
    stem = arguments.calculus if arguments.calculus in bundled.SIZES else os.path.splitext(path)[0]
    out = arguments.out or f"{stem}-associative.yaml"
    _refuse_overwriting(out, path)
    if not arguments.out and os.path.exists(out):
        raise UsageError(f"{out} exists; name the file with --out to replace it")
    loader.format_of(out)
    new = coarsen(old)
    definition = Definition.of_tables(f"{analysis.definition.name}, made associative", new)
    after = Analysis(definition, loader.registry)
    violations = {name: count for name in after.axioms if (count := after.tally(name).count)}
    definition.expect.violations = violations
    cells = len(old.differing_cells(new))
    added = int(bits.sizes(new.cells)[new.index].sum() - bits.sizes(old.cells)[old.index].sum())
    _write(definition, out, loader)
    information = information_change(old, new, 3)
    if arguments.output_format == "json":
        say_json(
            {
                "path": out,
                "added": added,
                "cells": cells,
                "class": after.class_name,
                "violations": violations,
                "information": information,
            }
        )
        return 0
    say(
        f"wrote {out}: {counted(added, 'entry', 'entries')} added to {counted(cells, 'cell')}; "
        f"the class is {after.class_name}"
    )
    rows = [
        [str(k), f"{a:.1f}", f"{b:.1f}", f"{a - b:.1f}" + f" ±{error:.2f}" * bool(error)]
        for k, (a, b, error) in enumerate(zip(*information.values(), strict=True))
    ]
    say(grid(["k", "information before", "after", "lost"], rows))
    return 0
