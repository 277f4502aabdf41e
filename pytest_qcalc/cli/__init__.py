"""The command line: arguments in, exit status out. `commands` has a module for each command."""

from __future__ import annotations

import argparse
import gc
import os
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import cast

from .. import __version__
from ..errors import CalculusError, UsageError
from ..reasoning import kernels
from .commands import GROUPS, Command


def _command(name: str) -> Command:
    return cast(Command, import_module(f".commands.{name}", __package__))


def _summary(command: Command) -> str:
    return (command.__doc__ or "").partition("\n")[0]


def _overview() -> str:
    lines = []
    for task, names in GROUPS.items():
        lines.append(f"{task}:")
        for name in names:
            command = _command(name)
            lines += [f"  {name:<12}{_summary(command)}", f"  {'':<12}  {command.EXAMPLE}"]
        lines.append("")
    return "\n".join([*lines, "Exit status: 0 clean, 1 findings, 2 wrong usage or an unreadable path."])


class _Parser(argparse.ArgumentParser):
    """Imports every command only when it has to list them all."""

    def format_help(self) -> str:
        return f"{super().format_help()}\n{_overview()}\n"


def _add_plugin_flags(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--plugin", action="append", default=[], metavar="MODULE", help="a module or .py file with hooks"
    )
    parser.add_argument(
        "--python-path", action="append", default=[], metavar="FOLDER", help="a folder that plugins import from"
    )


def build_parser(words: Sequence[str] = ()) -> ArgumentParser:
    """Only a command that is among the words gets its flags, since importing them all would double the start-up."""
    parser = _Parser(
        prog="qcalc",
        usage="qcalc [-h] [--version] COMMAND ...",
        description="Test the tables of qualitative calculi, and find the wrong cell.",
    )
    parser.add_argument("--version", action="version", version=f"qcalc {__version__} ({kernels.describe()})")
    commands = parser.add_subparsers(
        metavar="COMMAND", required=True, prog="qcalc", help=argparse.SUPPRESS, parser_class=ArgumentParser
    )
    names = [name for group in GROUPS.values() for name in group]
    if words and words[0] in names:  # the others are needed only to be listed in an error
        names = [words[0]]
    for name in names:
        sub = commands.add_parser(name)
        if name in words:
            command = _command(name)
            sub.description, sub.epilog = command.__doc__, f"Example: {command.EXAMPLE}"
            sub.set_defaults(run=command.run, output_format="text", force=False)
            command.add_flags(sub)
            _add_plugin_flags(sub)
    return parser


def main(argv: Sequence[str] | None = None, started: Callable[[], object] = lambda: None) -> int:
    """`started` is called when the imports are done, just before the command runs."""
    words = sys.argv[1:] if argv is None else argv
    arguments = build_parser(words).parse_args(words)
    from ..definition.files import WouldLose, guarded  # `--version` and `--help` need neither
    from . import progress
    from .console import complain  # numpy must load after `run` has set up the process

    started()
    try:
        with guarded(arguments.force), progress.shown():
            return int(arguments.run(arguments))
    except WouldLose as error:
        complain(UsageError(f"{error}; write somewhere else, or add --force"), arguments.output_format)
        return 2
    except CalculusError as error:
        complain(error, arguments.output_format)
        return 2 if isinstance(error, UsageError) else 1


def run(started: Callable[[], object] = lambda: None) -> None:
    """Run as a process. Much of a short run is start-up, so it skips work that nothing here needs."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(500_000)  # objects; the imports and a table of 200 relations make fewer, and none is garbage
    try:
        status = main(started=started)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 141
    except KeyboardInterrupt:
        status = 130
    gc.freeze()
    sys.exit(status)
