"""Where the results of `check` and `lint` go."""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from functools import partial

from .. import __version__
from ..checks.results import Report
from ..definition.files import append_output
from ..registry import Registry
from ..reports import documents, markdown, text
from ..reports.ci import causes_first
from ..reports.github import workflow_commands
from . import flags
from .console import say

_PROSE = (".md", ".markdown", ".txt")
_NOT_PROSE = (".comp", ".conv", ".csp", ".html", ".py", ".svg", ".toml", ".xml")  # beside the formats of calculi


def add_force(parser: ArgumentParser) -> None:
    parser.add_argument("--force", action="store_true", help="write even over a file whose content would be lost")


def add_output_flags(parser: ArgumentParser) -> None:
    flags.add_output_format(parser, flags.FINDING_FORMATS)
    parser.add_argument("--summary", metavar="FILE", help="append the matrix to this file, as Markdown")
    parser.add_argument("--badges", metavar="DIR", help="also write the badges")
    add_force(parser)
    parser.add_argument("-v", "--verbose", action="store_true", help="show every failure that follows from a cause")


def _rendered(arguments: Namespace, reports: Sequence[Report], registry: Registry) -> str:
    output_format = arguments.output_format
    if output_format == "text":
        return text.full(reports, arguments.verbose)
    if output_format == "concise":
        return text.concise(finding for report in reports for finding in report.findings)
    if output_format == "json":
        return documents.dumped(documents.of_reports(reports))
    if output_format == "github":
        return workflow_commands(causes_first(reports))
    if output_format == "sarif":
        from ..reports.sarif import sarif

        return sarif(causes_first(reports), registry, __version__)
    from ..reports.junit import junit

    return junit(reports)


def emit(arguments: Namespace, reports: Sequence[Report], registry: Registry) -> None:
    """The findings are shown even if a file then cannot be written. JSON is one object, so there it is the error."""
    output = _rendered(arguments, reports, registry)
    if arguments.output_format == "json":
        _write(arguments, reports, registry)
        say(output)
        return
    if output:
        say(output)
    _write(arguments, reports, registry)


def spoilt_by_markdown(registry: Registry, path: str, data: bytes) -> str:
    """A summary is appended, so it harms only a file that a program reads. GitHub's own file has no extension."""
    suffix = os.path.splitext(path)[1].lower()
    for_programs = suffix not in _PROSE and (suffix in registry.formats or suffix in _NOT_PROSE)
    if b"\0" in data or (for_programs and not data.startswith(markdown.HEADING.encode())):
        return "is not Markdown, and a summary at its end would spoil it"
    return ""


def _write(arguments: Namespace, reports: Sequence[Report], registry: Registry) -> None:
    if arguments.summary:
        summary = markdown.summary(reports).encode("utf-8", "replace")
        append_output(arguments.summary, summary, partial(spoilt_by_markdown, registry))
    if arguments.badges:
        from ..reports.badges import write_badges

        write_badges(reports, arguments.badges, arguments.badges)
