"""check, lint, badges and report."""

from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Sequence

from ..checks.runner import Report, run_all
from ..findings import counted
from ..formats.source import read_bytes, write_files
from ..reports import terminal
from .common import each_calculus, make_loader, say


def check(arguments: Namespace) -> int:
    loader = make_loader(arguments)
    reports = [run_all(analysis) for analysis in each_calculus(arguments, loader, arguments.command == "lint")]
    calculi = [report.facts for report in reports]
    if arguments.output_format in ("text", "concise"):
        text = terminal.full(reports) if arguments.output_format == "text" else terminal.concise(reports)
    else:
        from ..reports import machine

        text = machine.render(arguments.output_format, reports, loader.registry)
    if text:
        say(text)
    if arguments.summary:
        from ..reports.markdown import summary

        before = read_bytes(arguments.summary) if os.path.exists(arguments.summary) else b""
        write_files({arguments.summary: before + summary(reports).encode("utf-8", "replace")})
    if arguments.badges:
        from ..reports.badges import write_badges

        write_badges(calculi, arguments.badges, arguments.badges)
    return any(report.failed for report in reports)


def badges(arguments: Namespace) -> int:
    from ..reports.badges import write_badges

    reports = [run_all(analysis) for analysis in each_calculus(arguments, make_loader(arguments))]
    write_badges([report.facts for report in reports], arguments.out, arguments.out)
    return _wrote(arguments.out, reports)


def report(arguments: Namespace) -> int:
    from ..reports.html import Section, page

    sections = [
        Section(analysis, run_all(analysis), arguments.depth)
        for analysis in each_calculus(arguments, make_loader(arguments))
    ]
    write_files({arguments.out: page(sections).encode("utf-8", "replace")})
    return _wrote(arguments.out, [section.report for section in sections])


def _wrote(path: str, reports: Sequence[Report]) -> int:
    failing = [report.facts["path"] for report in reports if report.failed]
    say(
        f"wrote {path} for {counted(len(reports), 'calculus', 'calculi')}"
        + f"; failing: {', '.join(failing)}" * bool(failing)
    )
    return bool(failing)
