"""The command line: arguments in, exit status out. The work is in `commands`."""

from __future__ import annotations

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from . import __version__
from .errors import CalculusError, UsageError

_CALCULUS = "a file in any format, or a bundled name such as rcc8"
_FINDING_FORMATS = ("text", "concise", "json", "github", "sarif", "junit")


def _count(text: str) -> int:
    if not text.isascii() or not text.isdigit() or len(text) > 9:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number")
    return int(text)


def _seconds(text: str) -> float:
    if not float(text) > 0:
        raise argparse.ArgumentTypeError("the time limit must be above 0")
    return float(text)


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="qcalc",
        description="Test the tables of qualitative calculi, and find the wrong cell.",
        epilog="Exit status: 0 clean, 1 findings, 2 wrong usage or an unreadable path.",
    )
    parser.add_argument("--version", action="version", version=f"qcalc {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(
        name: str, handler: str, job: str, formats: Sequence[str] = ("text", "json")
    ) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=job, description=job[0].upper() + job[1:] + ".")
        sub.set_defaults(
            handler=handler, command=name, output_format="text", select=[], ignore=[], skip_unrelated=False
        )
        if formats:
            sub.add_argument("--output-format", choices=formats, default="text")
        sub.add_argument(
            "--plugin", action="append", default=[], metavar="MODULE", help="a module or .py file with hooks"
        )
        return sub

    def many(sub: argparse.ArgumentParser) -> argparse.ArgumentParser:
        sub.add_argument("calculi", nargs="+", metavar="CALCULUS", help=_CALCULUS + ", or a folder of YAML files")
        for flag, job in (("--select", "report only"), ("--ignore", "leave out")):
            sub.add_argument(
                flag, action="append", default=[], metavar="CODES", help=f"{job} these codes, such as R4,Q"
            )
        sub.add_argument(
            "--skip-unrelated", action="store_true", help="pass over named YAML files that hold no calculus"
        )
        return sub

    def one(sub: argparse.ArgumentParser) -> argparse.ArgumentParser:
        sub.add_argument("calculus", metavar="CALCULUS", help=_CALCULUS)
        return sub

    for name, job in (
        ("check", "run everything that pytest runs"),
        ("lint", "check the form, and the axioms that are quick"),
    ):
        sub = many(command(name, "checking.check", job, _FINDING_FORMATS))
        sub.add_argument("--summary", metavar="FILE", help="append the matrix to this file, as Markdown")
        sub.add_argument("--badges", metavar="DIR", help="also write the badges")
    sub = many(command("fix", "editing.fix", "apply the suspects, and complete a partial table"))
    sub.add_argument("--diff", action="store_true", help="only show the changes")
    sub = command("diff", "comparing.diff", "show the changed cells, axioms and information")
    for side in ("old", "new"):
        sub.add_argument(
            side, metavar=side.upper(), help="a calculus, REVISION:PATH, or a git revision of the other side"
        )
    sub.add_argument("--depth", type=_count, default=2, metavar="K", help="compare information up to k = K (default 2)")
    sub = one(command("info", "measuring.info", "show information content and overlap"))
    sub.add_argument("--depth", type=_count, default=5, metavar="K", help="go up to k = K (default 5)")
    sub.add_argument("--plot", metavar="FILE", help="draw the curves as .png, .svg or .pdf (needs matplotlib)")
    close = one(command("close", "reasoning.close", "compute the algebraic closure of networks"))
    solve = one(command("solve", "reasoning.solve", "search networks for a closed scenario"))
    for sub in (close, solve):
        sub.add_argument("file", metavar="FILE", help="one `x R y` a line, or a network of GQR, SparQ or qualreas")
        sub.add_argument("-q", "--quiet", action="store_true", help="give the verdicts only")
    group = solve.add_mutually_exclusive_group()
    group.add_argument("--count", action="store_true", help="count the scenarios")
    group.add_argument("--all", action="store_true", help="list the scenarios")
    solve.add_argument(
        "--time-limit", type=_seconds, metavar="SECONDS", help="for each network; then the answer is unknown"
    )
    solve.add_argument("--tractable", metavar="FILE", help="a tractable set, one relation a line, to split labels by")
    sub = one(command("eval", "reasoning.evaluate", "evaluate an expression, or test a law"))
    sub.add_argument(
        "expression", metavar="EXPRESSION", help="such as 'm ; (d | s)^', or a law such as 'r ; t = t ; r'"
    )
    sub.add_argument("--for", dest="variables", metavar="NAMES", help="the law's variables (default r, s, t and u)")
    sub.add_argument(
        "--all-relations", action="store_true", help="variables range over all relations, not the base ones"
    )
    sub = one(command("subalgebra", "reasoning.subalgebra", "close a set of relations under the operations"))
    sub.add_argument("relations", nargs="*", metavar="RELATION", help="the generators (default: the base relations)")
    sub.add_argument("--file", metavar="FILE", help="read the generators from a file, one a line")
    sub.add_argument(
        "--under", default="converse,intersection,composition", metavar="OPERATIONS", help="default: %(default)s"
    )
    sub.add_argument("--check", action="store_true", help="only test that the set is closed")
    sub = one(command("repair", "editing.repair", "enlarge cells until composition is associative"))
    sub.add_argument("--associative", action="store_true", required=True, help="the law to establish")
    sub.add_argument("--out", metavar="FILE", help="the new file (default: NAME-associative.yaml)")
    sub = one(command("convert", "editing.convert", "write a calculus, or networks, in another format", ()))
    sub.add_argument("out", metavar="OUT", help="by extension: .yaml, .spec, .lisp, .json, .csv or .tsv")
    sub.add_argument(
        "--network", metavar="FILE", help="convert these networks instead, to .csp, .lisp, .json or plain lines"
    )
    sub = command("new", "creating.new", "write a calculus file from a model, or a skeleton", ())
    sub.add_argument("model", nargs="?", metavar="MODEL", help="such as allen, or '{name: opra, m: 3}'")
    sub.add_argument("parameters", nargs="*", metavar="KEY=VALUE", help="the model's parameters, such as m=3")
    sub.add_argument("--relations", metavar="A,B,C", help="write a skeleton for these base relations")
    sub.add_argument("--out", metavar="FILE", help="a new file (default: standard output)")
    command("list", "describing.list_bundled", "list the bundled calculi and the models")
    sub = command("rule", "describing.rule", "explain a code", ("text", "json", "markdown"))
    sub.add_argument("code", nargs="?", metavar="CODE", help="such as Q003 or R9 (default: list them all)")
    sub = many(command("badges", "checking.badges", "write a badge for each axiom and for the class", ()))
    sub.add_argument("--out", required=True, metavar="DIR")
    sub = many(command("report", "checking.report", "write a self-contained HTML report", ()))
    sub.add_argument("--out", required=True, metavar="FILE")
    sub.add_argument("--depth", type=_count, default=6, metavar="K", help="draw the curves up to k = K (default 6)")
    sub = many(
        command("table", "measuring.table", "print the paper's axiom table and information table", ("text", "markdown"))
    )
    sub.add_argument("--depth", type=_count, default=14, metavar="K", help="go up to k = K (default 14)")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = build_parser().parse_args(argv)
    from .commands.common import complain, show_progress

    module, function = arguments.handler.split(".")
    show_progress()
    try:
        return int(getattr(import_module(f".commands.{module}", __package__), function)(arguments))
    except CalculusError as error:
        complain(error, arguments.output_format)
        return 2 if isinstance(error, UsageError) else 1


def run() -> None:
    """The process's entry point. Much of a short run is start-up, so it skips work that nothing here needs."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)
    try:
        status = main()
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 141
    except KeyboardInterrupt:
        status = 130
    gc.freeze()
    sys.exit(status)
