"""Results as text."""

from __future__ import annotations

import os
import re
import textwrap
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ..findings import Finding, counted

if TYPE_CHECKING:
    from ..checks.runner import Report

Facts = Mapping[str, Any]
_MOST_OF_A_CODE = 25
_PLAIN = {"˘": "^", "∪": "|", "∩": "&", "¬": "~", "∅": "0", "⊆": "<=", "⊇": ">=", "⇔": "<=>", "⇒": "=>", "→": "->"}
_PLAIN |= {"←": "<-", "✓": "+", "±": "+-", "×": "x", "°": " deg"}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str, encoding: str | None) -> str:
    """Text that a console can show: signs that its encoding lacks in ASCII, and no control characters."""
    text = _CONTROL.sub(lambda found: f"\\x{ord(found.group()):02x}", text)
    if text.isascii():
        return text
    encoding = encoding or "utf-8"
    lacking = {ord(sign): plain for sign, plain in _PLAIN.items() if not sign.encode(encoding, "ignore")}
    return text.translate(lacking).encode(encoding, "backslashreplace").decode(encoding)


def one_line(text: str) -> str:
    return " ".join(text.splitlines())


def short_name(path: str) -> str:
    return os.path.splitext(os.path.basename(path))[0]


def grid(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Columns of numbers and marks stand to the right."""
    from tabulate import tabulate

    wordy = [any(re.search("[A-Za-z]{2}" if at else "[A-Za-z]", row[at]) for row in rows) for at in range(len(header))]
    sides = ["left" if words else "right" for words in wordy]
    return tabulate(rows, header, "simple", disable_numparse=True, colalign=sides if rows else None)


def share(about: Facts) -> str:
    """Never rounds a violation to 0%, or a partial one to 100%."""
    percent = 100 * about["violations"] / about["cases"]
    return "<1%" if percent < 1 else ">99%" if 99 < percent < 100 else f"{percent:.0f}%"


def mark(about: Facts | None) -> str:
    if about is None or about["status"] == "skipped":
        return "." if about is None or about.get("reason") == "not run" else "n/a"
    return "✓" if about["status"] == "holds" else share(about) + "!" * (about["status"] == "violated")


def matrix_rows(calculi: Sequence[Facts]) -> tuple[list[str], list[list[str]]]:
    axioms = list(dict.fromkeys(name for facts in calculi for name in facts["axioms"]))
    stems = Counter(short_name(facts["path"]) for facts in calculi)
    rows = [
        [
            one_line(stem if stems[stem := short_name(facts["path"])] == 1 else facts["path"]),
            str(facts["relations"]),
            *(mark(facts["axioms"].get(name)) for name in axioms),
            facts["class"] or "not determined",
        ]
        for facts in calculi
    ]
    return ["calculus", "n", *axioms, "class"], rows


def legend(rows: Sequence[Sequence[str]]) -> str:
    marks = [cell for row in rows for cell in row[2:-1]]
    keys = {"%": "a share: cases violated", "!": "!: not as expected", "n/a": "n/a: no identity", ".": ".: not run"}
    used = [meaning for sign, meaning in keys.items() if any(sign in cell for cell in marks)]
    return "; ".join(["✓: holds", *used]) + ". R1, R2, R3, R5 and R8 hold by construction."


def matrix(calculi: Sequence[Facts]) -> str:
    header, rows = matrix_rows(calculi)
    return f"{grid(header, rows)}\n{legend(rows)}"


def concise(reports: Sequence[Report]) -> str:
    return "\n".join(
        one_line(str(finding)) for report in reports for finding in report.findings if finding.severity != "note"
    )


def _finding(finding: Finding, detailed: bool) -> str:
    message = finding.message.removeprefix(finding.code + " ")
    head = one_line(f"{finding.place}: {finding.severity}: {finding.code} {message}")
    return head + ("\n" + textwrap.indent(finding.detail, "    ") if detailed and finding.detail else "")


def _findings(report: Report) -> list[str]:
    """Behind a suspect, the shortest counterexample is enough, and the other failures take a line each."""
    consequences = [finding for finding in report.findings if report.is_consequence(finding)]
    example = min((f for f in consequences if f.detail), key=lambda f: (f.code != "R9", len(f.detail)), default=None)
    causes = [finding for finding in report.findings if finding.code == "SUSPECT"]
    others = [
        finding for finding in report.findings if finding.code != "SUSPECT" and not report.is_consequence(finding)
    ]
    lines, seen = [], Counter[str]()
    for finding in [*causes, *consequences, *others]:
        seen[finding.code] += 1
        if seen[finding.code] > _MOST_OF_A_CODE:
            continue
        if not report.is_consequence(finding):
            lines.append(_finding(finding, True))
            continue
        lines += ["as a result:"] * (finding is consequences[0])
        lines.append(textwrap.indent(_finding(finding, finding is example or finding.code == "MODEL"), "  "))
    hidden = [f"{count - _MOST_OF_A_CODE:,} more {code}" for code, count in seen.items() if count > _MOST_OF_A_CODE]
    lines += [f"and {', '.join(hidden)}; `--output-format concise` lists them all"] * bool(hidden)
    lines += [f"{report.facts['path']}: {note}" for note in report.facts["notes"]]
    return lines + [f"`qcalc fix {report.facts['path']}` applies the likely changes"] * any(
        s["certain"] for s in report.facts["suspects"]
    )


def model_line(facts: Facts) -> str:
    about = facts["model"]
    keys = [key for key in ("scheme", "identity", "converse", "composition") if key in about]
    return "; ".join([f"model {about.get('name', '')}".strip(), *(f"{key}: {about[key]}" for key in keys)])


def _profile(facts: Facts) -> list[str]:
    """One calculus on its own. It needs no table, which keeps tabulate out of a pre-commit hook's start-up."""
    marks = "  ".join(f"{name} {mark(about)}" for name, about in facts["axioms"].items())
    lines = [
        f"{facts['name']}: {counted(facts['relations'], 'base relation')}, class {facts['class'] or 'not determined'}",
        "  " + marks,
    ]
    lines.append("  " + legend([["", "", *map(mark, facts["axioms"].values()), ""]]))
    if "model" in facts:
        lines.append("  " + model_line(facts))
    for label, wanted in (("safe", True), ("unsafe", False)):
        if found := [shortcut for shortcut, safe in facts["shortcuts"].items() if safe == wanted]:
            lines += textwrap.wrap(
                f"{label} shortcuts: {'; '.join(found)}", 110, initial_indent="  ", subsequent_indent="    "
            )
    return lines


def full(reports: Sequence[Report]) -> str:
    if not reports:
        return ""
    blocks = ["\n".join(lines) for report in reports if (lines := _findings(report))]
    if len(reports) > 1:
        blocks.append(matrix([report.facts for report in reports]))
    elif reports[0].facts["shortcuts"]:
        blocks.append("\n".join(_profile(reports[0].facts)))
    failed = sum(report.failed for report in reports)
    return "\n\n".join([*blocks, f"{counted(len(reports), 'calculus', 'calculi')} checked, {failed or 'none'} failing"])
