"""One self-contained page about many calculi. It has no script, and loads nothing."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from importlib.resources import files

from ..algebra.information import curves
from ..checks.analysis import Analysis
from ..checks.counterexamples import counterexample
from ..checks.runner import Report
from ..findings import Finding, counted
from . import figures
from .terminal import legend, matrix_rows

_TOLERANCE = 0.5  # percentage points: finer than the page can draw
_MOST_FINDINGS = 15
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


class Section:
    """What the page needs of one calculus, so that its tables need not stay in memory."""

    def __init__(self, analysis: Analysis, report: Report, depth: int) -> None:
        self.report, facts, definition = report._replace(outcomes=[]), report.facts, analysis.definition
        parts = [f"<p>{escape(definition.description)}</p>"] * bool(definition.description)
        parts += [_finding(finding) for finding in report.findings[:_MOST_FINDINGS]]
        if len(report.findings) > _MOST_FINDINGS:
            parts.append(f"<p>and {len(report.findings) - _MOST_FINDINGS:,} more findings</p>")
        self.curves = None
        if facts["shortcuts"]:
            self.curves = found = curves(analysis.algebra, depth, budget=2**22, tolerance=_TOLERANCE)
            places = {name: r for r, name in enumerate(definition.names)}
            suspects = {(places[s["left"]], places[s["right"]]): s for s in facts["suspects"] if s["kind"] == "cell"}
            caption = "Rows are left operands; darker cells hold more relations" + "; suspects are red" * bool(suspects)
            if found.chains:
                error = max(found.information_error + found.overlap_error)
                caption += f". Hollow points are sampled, to ±{error:.2f} points (99%)"
            pictures = figures.heat_map(analysis.algebra, suspects) + figures.own_chart(found)
            parts.insert(
                bool(definition.description), f'<div class="row">{pictures}</div><p class="dim">{caption}.</p>'
            )
            parts += [
                _known(analysis, name) for name, about in facts["axioms"].items() if about["status"] == "expected"
            ]
            unsafe = [shortcut for shortcut, safe in facts["shortcuts"].items() if not safe]
            parts.append(f'<p class="dim">Unsafe shortcuts: {escape("; ".join(unsafe)) or "none"}.</p>')
        self.body = "".join(parts)


def _finding(finding: Finding) -> str:
    message = escape(finding.message.removeprefix(finding.code + " "))
    text = f'{message} <span class="dim">{escape(str(finding.place))}</span>'
    head = f'<p class="finding"><b class="{escape(finding.severity)}">{escape(finding.code)}</b> {text}</p>'
    return head + f"<pre>{escape(finding.detail)}</pre>" * bool(finding.detail)


def _known(analysis: Analysis, name: str) -> str:
    tally = analysis.tally(name)
    lines = counterexample(analysis.definition, analysis.registry.axioms[name].parsed(), tally.examples[0])
    text = escape("\n".join(lines))
    title = f"{escape(name)}: {tally.count:,} known violations in {tally.cases:,} cases"
    return f"<details><summary>{title}</summary><pre>{text}</pre></details>"


def _overview(sections: Sequence[Section], names: Sequence[str]) -> str:
    """The curves of all calculi, coloured by class."""
    classes = list(dict.fromkeys(section.report.facts["class"] for section in sections if section.curves))
    charts = [
        figures.chart(
            [
                (
                    name,
                    getattr(section.curves, curve),
                    section.curves.exact,
                    f"c{classes.index(section.report.facts['class']) % 8}",
                )
                for name, section in zip(names, sections, strict=True)
                if section.curves
            ],
            f"{curve}, %",
        )
        for curve in ("information", "overlap")
    ]
    key = " · ".join(
        f'<span class="c{at % 8}">{escape(name or "not determined")}</span>' for at, name in enumerate(classes)
    )
    hint = "Point at a line for its name and values. Hollow points are sampled; each calculus states its error."
    return f'<div class="row">{"".join(charts)}</div><p>{key}</p><p class="dim">{hint}</p>'


def page(sections: Sequence[Section]) -> str:
    calculi = [section.report.facts for section in sections]
    header, rows = matrix_rows(calculi)
    matrix, details = ["<tr>" + "".join(f"<th>{escape(name)}" for name in header)], []
    members: dict[str, list[str]] = {}
    for at, (section, facts, row) in enumerate(zip(sections, calculi, rows, strict=True)):
        failed = section.report.failed
        link = f'<a href="#calculus-{at}"{" class=error" * failed}>{escape(row[0])}</a>'
        statuses = [facts["axioms"][name]["status"] for name in header[2:-1]]
        cells = "".join(
            f'<td class="{status}">{escape(text)}' for status, text in zip(statuses, row[2:-1], strict=True)
        )
        matrix.append(f"<tr><td>{link}<td>{row[1]}{cells}<td>{escape(row[-1])}")
        members.setdefault(row[-1], []).append(link)
        title = (
            f"<b>{escape(facts['name'])}</b> <span class=dim>{escape(row[0])}</span>"
            + ' <b class="error">fails</b>' * failed
        )
        opened = " open" * (failed or len(sections) <= 4)
        details.append(
            (
                not failed,
                f'<details class="calculus"{opened}><summary>{title}</summary>'
                f'<div id="calculus-{at}">{section.body}</div></details>',
            )
        )
    style = files(__package__).joinpath("report.css").read_text("utf-8") + figures.SHADE_STYLES
    failing = sum(section.report.failed for section in sections)
    return "\n".join([
        '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>Qualitative calculi</title><style>{style}</style>",
        '<h1>Qualitative calculi</h1>',
        f'<p class="dim">{counted(len(sections), "calculus", "calculi")}, {failing or "none"} failing</p>',
        f'<h2>Axioms</h2><div class="scroll"><table class="matrix">{"".join(matrix)}</table></div>',
        f'<p class="dim">{escape(legend(rows))}</p>',
        *["<h2>Failing</h2>"] * bool(failing),
        *(text for passed, text in details if not passed),
        f"<h2>Classes</h2>{figures.hierarchy(members)}",
        f"<h2>Information and overlap</h2>{_overview(sections, [row[0] for row in rows])}",
        *["<h2>Passing</h2>"] * (failing < len(sections)),
        *(text for passed, text in details if passed),
        "</html>\n",
    ])  # fmt: skip
