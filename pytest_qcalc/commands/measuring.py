"""info and table."""

from __future__ import annotations

from argparse import Namespace

from ..algebra.information import curves
from ..checks.runner import run_all
from ..reports import terminal
from .common import each_calculus, make_loader, one_calculus, say, say_json, warn


def info(arguments: Namespace) -> int:
    analysis, _ = one_calculus(arguments)
    found = curves(analysis.algebra, arguments.depth)
    if arguments.plot:
        from ..reports.plot import draw

        draw(analysis.definition.name, found, arguments.plot)
    if arguments.output_format == "json":
        say_json(found._asdict())
        return 0

    def column(values: list[float], errors: list[float]) -> list[str]:
        return [f"{value:.2f}" + f" ±{error:.3f}" * bool(error) for value, error in zip(values, errors, strict=True)]

    columns = column(found.information, found.information_error), column(found.overlap, found.overlap_error)
    say(f"{analysis.definition.name}: {analysis.algebra.n} base relations")
    say(
        terminal.grid(
            ["k", "information %", "overlap %"], [[str(k), *row] for k, row in enumerate(zip(*columns, strict=True))]
        )
    )
    if found.chains:
        say(
            f"from k = {found.exact.index(False)}: sampled from {found.chains:,} chains; ± is a 99% confidence interval"
        )
    return 0


def table(arguments: Namespace) -> int:
    from ..reports import markdown

    reports, rows, errors = [], [], [0.0]
    for analysis in each_calculus(arguments, make_loader(arguments)):
        reports.append(run_all(analysis))
        if analysis.definition.usable:
            found = curves(analysis.algebra, arguments.depth, tolerance=0.05 if analysis.algebra.n <= 300 else 0.25)
            values = zip(found.information, found.exact, strict=True)
            rows.append(
                [
                    terminal.short_name(analysis.definition.path),
                    *("~" * (not exact) + f"{v:.1f}" for v, exact in values),
                ]
            )
            errors += found.information_error
    show = markdown.grid if arguments.output_format == "markdown" else terminal.grid
    say(show(*terminal.matrix_rows([report.facts for report in reports])))
    say("\n" + show(["information %", *map(str, range(arguments.depth + 1))], rows))
    if max(errors):
        say(f"\n~ marks a sampled value; the widest 99% confidence interval is ±{max(errors):.2f}")
    if any(report.failed for report in reports):
        warn(terminal.concise(reports))
    return any(report.failed for report in reports)
