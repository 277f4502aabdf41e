"""What the outputs for CI services share."""

from __future__ import annotations

import os
from collections.abc import Sequence

from ..checks.results import Report
from ..definition.findings import Finding

_SEVERITIES = ("error", "warning", "note")


def causes_first(reports: Sequence[Report]) -> list[Finding]:
    """GitHub shows ten errors a step, so each file's first cause comes before any file's second."""
    ranks: dict[Finding, tuple[int, bool, int]] = {}
    for report in reports:
        for position, finding in enumerate(report.findings):
            ranks.setdefault(finding, (_SEVERITIES.index(finding.severity), report.is_consequence(finding), position))
    return sorted(ranks, key=ranks.__getitem__)


def full_text(finding: Finding) -> str:
    return f"{finding.message}\n{finding.detail}".strip()


def repository_path(path: str) -> str:
    """Annotations count paths from the repository's top."""
    from pathlib import Path  # here, since it is slow to import and most runs make no annotation

    absolute, top = Path(os.path.abspath(path)), os.path.abspath(os.environ.get("GITHUB_WORKSPACE", "."))
    return (absolute.relative_to(top) if absolute.is_relative_to(top) else absolute).as_posix()
