"""Time whole processes, and make the inputs that the benchmarks share."""

from __future__ import annotations

import compileall
import os
import random
import statistics
import subprocess
import sys
from collections.abc import Mapping, Sequence
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from pytest_qcalc import Calculus

ROOT = Path(__file__).resolve().parent.parent
QCALC = [sys.executable, "-m", "pytest_qcalc"]
compileall.compile_dir(ROOT / "pytest_qcalc", quiet=1)  # as an installation does

# A child's peak memory starts at its parent's, so a small process does the launching.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
child = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=[(os.POSIX_SPAWN_DUP2, 1, 2)])
_, status, usage = os.wait4(child, 0)
print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status), file=sys.stderr)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def run(command: Sequence[object], repeat: int = 1, cwd: Path = ROOT, env: Mapping[str, str] | None = None) -> Run:
    """The median wall time, the peak memory, and what the last run printed."""
    times, peak, output = [], 0.0, ""
    for _ in range(repeat):
        launcher = [sys.executable, "-S", "-c", _LAUNCHER, *map(str, command)]
        done = subprocess.run(launcher, capture_output=True, cwd=cwd, env={**os.environ, **(env or {})}, check=True)
        seconds, kilobytes, status = map(float, done.stderr.split())
        output = done.stdout.decode(errors="replace")
        if status not in (0, 1) or "Traceback" in output:
            raise SystemExit(f"{command} failed:\n{output[-2000:]}")
        times.append(seconds)
        peak = max(peak, kilobytes / 1024)
    return Run(statistics.median(times), peak, output)


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def _allen(a: Sequence[int], b: Sequence[int]) -> str:
    if a[1] <= b[0] or b[1] <= a[0]:
        return "m" if a[1] == b[0] else "mi" if b[1] == a[0] else "b" if a[1] < b[0] else "bi"
    start, end = ((x > y) - (x < y) for x, y in zip(a, b, strict=True))
    return ["o", "fi", "di", "s", "eq", "si", "d", "f", "oi"][3 * start + end + 4]


def random_network(path: Path, variables: int, degree: int, dimension: int = 1) -> Path:
    """Random intervals or boxes in GQR's format. An edge holds their true relation, and each other with chance 0.3."""
    generator = random.Random(0)
    names = Calculus.load("allen" if dimension == 1 else "block2").base_relations
    boxes = [[sorted(generator.sample(range(10 * variables), 2)) for _ in range(dimension)] for _ in range(variables)]
    lines = [f"{variables - 1} # random"]
    for i, j in combinations(range(variables), 2):
        if generator.random() < degree / (variables - 1):
            true = "_".join(map(_allen, boxes[i], boxes[j]))
            noise = 0.3 if dimension == 1 else 0.02
            lines.append(f"{i} {j} ( {' '.join(r for r in names if r == true or generator.random() < noise)} )")
    path.write_text("\n".join([*lines, ".\n"]))
    return path
