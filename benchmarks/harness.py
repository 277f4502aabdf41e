"""Time whole processes, and print the tables of docs/benchmarks.md."""

from __future__ import annotations

import argparse
import compileall
import math
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "benchmarks.md"
QCALC = [sys.executable, "-m", "pytest_qcalc"]
BASELINE = [sys.executable, ROOT / "benchmarks" / "baseline.py"]
compileall.compile_dir(ROOT / "pytest_qcalc", quiet=1)  # as an installation does

# A child's peak memory starts at its parent's, so a small process does the launching.
_LAUNCHER = """
import os, resource, signal, sys, time
_, wall_limit, cpu_limit, *command = sys.argv
if int(cpu_limit):
    resource.setrlimit(resource.RLIMIT_CPU, (int(cpu_limit), int(cpu_limit)))
start = time.perf_counter()
child = os.posix_spawnp(command[0], command, os.environ, file_actions=[(os.POSIX_SPAWN_DUP2, 1, 2)])
signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
signal.setitimer(signal.ITIMER_REAL, float(wall_limit))
os.waitid(os.P_PID, child, os.WEXITED | os.WNOWAIT)  # the child stays until the timer is off, so a kill cannot miss it
signal.signal(signal.SIGALRM, signal.SIG_IGN)
_, status, usage = os.wait4(child, 0)
wall, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
print(wall, cpu, usage.ru_maxrss, os.waitstatus_to_exitcode(status), file=sys.stderr)
"""
_KILLED = -9
# A run is repeated until it has taken this many seconds in all, since short runs vary the most.
_WORTH_REPEATING = 5.0
_by_cpu = False


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str
    finished: bool = True

    @property
    def time(self) -> str:
        return f"{self.seconds:.2f} s" if self.finished else f"over {self.seconds:.0f} s"

    def __str__(self) -> str:
        return f"{self.time}, {self.megabytes:.0f} MB"


def run(
    command: Sequence[object], repeat: int = 1, cwd: Path = ROOT, env: Mapping[str, str] | None = None, limit: float = 0
) -> Run:
    """The median time of up to `repeat` runs, the peak memory, and what the last run printed. A limit of 0 is none."""
    times: list[float] = []
    peak, output = 0.0, ""
    limits = (0, math.ceil(limit)) if _by_cpu else (limit, 0)
    launcher = [sys.executable, "-S", "-c", _LAUNCHER, *map(str, (*limits, *command))]
    environment = {**os.environ, **(env or {})}
    while len(times) < repeat and sum(times) < _WORTH_REPEATING:
        done = subprocess.run(
            launcher, stdin=subprocess.DEVNULL, capture_output=True, cwd=cwd, env=environment, check=True
        )
        wall, cpu, kilobytes, status = map(float, done.stderr.split())
        output, peak = done.stdout.decode(errors="replace"), max(peak, kilobytes / 1024)
        times.append(cpu if _by_cpu else wall)
        if limit and status == _KILLED and times[-1] > 0.9 * limit:
            return Run(times[-1], peak, output, finished=False)
        if status not in (0, 1) or "Traceback" in output:
            raise SystemExit(f"{command} failed:\n{output[-2000:]}")
    return Run(statistics.median(times), peak, output)


def in_turns(jobs: Sequence[Callable[[], Run]], rounds: int, enough: float) -> list[Run]:
    """For each job, its run of median time. They take turns, so that a slow spell of the machine falls on all alike.

    A job sits out the later rounds once it has taken `enough` seconds in all.
    """
    runs: list[list[Run]] = [[] for _ in jobs]
    for _ in range(rounds):
        for job, own in zip(jobs, runs, strict=True):
            if sum(each.seconds for each in own) < enough:
                own.append(job())
    return [sorted(own)[len(own) // 2] for own in runs]


def ratio(theirs: Run, ours: Run) -> str:
    if not ours.finished:
        return ""
    value = theirs.seconds / ours.seconds
    shown = f"{value:.0f}" if value >= 20 else f"{value:.2g}"
    return shown if theirs.finished else f"over {shown}"


Row = Sequence[object]
Table = Callable[[argparse.Namespace, Path], Iterator[Row]]
"""Given the arguments and an empty folder, yields a header and then rows."""


def row(*cells: object) -> str:
    """Print a row of a Markdown table, and return it."""
    line = "| " + " | ".join(map(str, cells)) + " |"
    print(line, flush=True)
    return line


def header(*cells: object) -> list[str]:
    print()
    return [row(*cells), row(*("---" for _ in cells))]


def _replace_table(lines: Sequence[str]) -> None:
    """In the page, the table with the same header."""
    blocks = PAGE.read_text("utf-8").rstrip("\n").split("\n\n")
    headers = [block.partition("\n")[0] for block in blocks]
    if lines[0] not in headers:
        raise SystemExit(f"{PAGE} has no table with the header {lines[0]}")
    blocks[headers.index(lines[0])] = "\n".join(lines)
    PAGE.write_text("\n\n".join(blocks) + "\n", "utf-8")


def main(parser: argparse.ArgumentParser, usual: Sequence[Table], on_request: Sequence[Table] = ()) -> None:
    global _by_cpu
    tables = {table.__name__: table for table in (*usual, *on_request)}
    parser.add_argument("tables", nargs="*", help=f"some of: {', '.join(tables)}")
    parser.add_argument("--cpu", action="store_true", help="give processor time, for a machine that is not idle")
    parser.add_argument("--update", action="store_true", help="also write the tables into docs/benchmarks.md")
    arguments = parser.parse_args()
    if not set(arguments.tables) <= set(tables):
        parser.error(f"the tables are: {', '.join(tables)}")
    _by_cpu = arguments.cpu
    for table in [tables[name] for name in arguments.tables] or usual:
        with tempfile.TemporaryDirectory() as folder:
            rows = table(arguments, Path(folder))
            lines = [*header(*next(rows)), *(row(*cells) for cells in rows)]
        if arguments.update:
            _replace_table(lines)
