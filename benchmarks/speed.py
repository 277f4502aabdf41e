"""Whole processes beside SparQ and GQR, or beside the dense baseline. Prints the tables of docs/benchmarks.md."""

from __future__ import annotations

import argparse
import json
import random
import re
import sys
import tempfile
from itertools import combinations
from pathlib import Path

from harness import QCALC, ROOT, Run, header, random_network, row, run

from pytest_qcalc import Calculus

BASELINE = [sys.executable, ROOT / "benchmarks" / "baseline.py"]
SPARQ_NAMES = {"opra3": "opra-3", "block2": "block-algebra", "qtc-c22": "qtc-c22", "opra4": "opra-4"}


def compare(work: str, ours: Run, name: str, theirs: Run) -> None:
    row(work, ours, f"{name}: {theirs.seconds:.2f} s", f"{theirs.seconds / ours.seconds:.3g}")


def axioms(arguments: argparse.Namespace, folder: Path) -> None:
    peers = {}
    for name, theirs in SPARQ_NAMES.items():
        table = folder / f"{name}.spec"
        Calculus.load(name).save(table)
        ours = run([*QCALC, "check", table, "--output-format", "json"], 5)
        if arguments.sparq:
            command = [arguments.sparq / "sparq", "analyze-calculus", theirs, "test-algebra"]
            peers[name] = "SparQ", run(command, cwd=arguments.sparq / "Calculi")
            assert "(5) testing" in peers[name][1].output, peers[name][1].output
        else:
            peers[name] = "baseline", run([*BASELINE, "axioms", table])
            assert int(peers[name][1].output) == json.loads(ours.output)["calculi"][0]["axioms"]["R4"]["violations"]
        compare(f"All axioms, {name}, written table", ours, *peers[name])
    compare(
        "All checks, opra8, derivation included",
        run([*QCALC, "check", "opra8"], 3),
        f"{peers['opra3'][0]} on opra3",
        peers["opra3"][1],
    )


def start_up(arguments: argparse.Namespace, folder: Path) -> None:
    imports = run([sys.executable, "-c", "import numpy, yaml"], 21)
    compare("`qcalc lint allen`", run([*QCALC, "lint", "allen"], 21), "`import numpy, yaml`", imports)


def closure(arguments: argparse.Namespace, folder: Path) -> None:
    Calculus.load("allen").save(folder / "allen.spec")
    size = 1000 if arguments.gqr else 300
    for degree in (40, 10):
        network = random_network(folder / "random.csp", size, degree)
        ours = run([*QCALC, "close", folder / "allen.spec", network, "--quiet"], 5)
        if arguments.gqr:
            peer = "GQR", run([arguments.gqr, "pc", "-C", "allen", network], 5, env={"GQR_DATA_DIR": str(folder)})
        else:
            peer = "baseline", run([*BASELINE, "close", "allen", network])
        assert "closed" in ours.output
        assert re.search(": 1|closed", peer[1].output), peer[1].output
        compare(f"Closure, Allen, {size:,} variables, degree {degree}", ours, *peer)


def solve(arguments: argparse.Namespace, folder: Path) -> None:
    """GQR's own examples, where its data folder is given."""
    data = arguments.gqr_data
    for name, file in (("allen", "example-20x20.csp"), ("rcc8", "example-30x20.csp")) if data and arguments.gqr else ():
        network = data / name / "csp" / file
        for horn in (True, False):
            split = ["--tractable", data / name / "calculus" / "hornalg"] * horn
            ours = run([*QCALC, "solve", data / f"{name}.spec", network, "--quiet", *split], 3)
            theirs = run(
                [arguments.gqr, "c", "-C", name, *["-c", "horn"] * horn, network], 3, env={"GQR_DATA_DIR": str(data)}
            )
            verdicts = [str(int("inconsistent" not in line)) for line in ours.output.splitlines()]
            assert verdicts == re.findall(r": ([01])$", theirs.output, re.MULTILINE), theirs.output
            compare(f"Solve, {name}, {file}, {'Horn' if horn else 'base'} splitting", ours, "GQR", theirs)


def splitting(arguments: argparse.Namespace, folder: Path) -> None:
    """Twenty Allen networks where they are hardest: 50 variables, mean degree 10.5, each relation with chance 0.5."""
    generator, allen, lines = random.Random(0), Calculus.load("allen"), []
    allen.save(folder / "allen.spec")
    for _ in range(20):
        edges = [pair for pair in combinations(range(50), 2) if generator.random() < 10.5 / 49]
        labels = ([r for r in allen.base_relations if generator.random() < 0.5] or ["eq"] for _ in edges)
        lines += ["49", *(f"{i} {j} ( {' '.join(label)} )" for (i, j), label in zip(edges, labels, strict=True)), "."]
    (folder / "hard.csp").write_text("\n".join(lines))
    horn, base = (
        run([*QCALC, "solve", name, folder / "hard.csp", "--quiet"]) for name in ("allen", folder / "allen.spec")
    )
    assert horn.output.replace(": consistent", ": closed scenario") == base.output
    compare("Solve, 20 hard Allen networks, Horn splitting", horn, "base splitting", base)


def information(arguments: argparse.Namespace, folder: Path) -> None:
    for name in ("opra2", "opra3", "opra4", "qtc-c21", "qtc-c22", "cdr"):
        ours = run([*QCALC, "info", name, "--depth", "14", "--output-format", "json"])
        found = json.loads(ours.output)
        error = f"exact to k = {sum(found['exact']) - 1}" + f", then ±{max(found['information_error']):.3f}" * bool(
            found["chains"]
        )
        row(f"Information to k = 14, {name}", ours, error, "")


def suite(arguments: argparse.Namespace, folder: Path) -> None:
    pytest = [sys.executable, "-m", "pytest", "calculi/", "-q", "-p", "no:cacheprovider"]
    alone = run(pytest, 3)
    row("`pytest calculi/`", alone, "", "")
    row('`pytest calculi/ -m "not qcalc_large"`', run([*pytest, "-m", "not qcalc_large"], 3), "", "")
    compare(
        "`pytest calculi/ -n 2 --dist loadfile`",
        run([*pytest, "-n", "2", "--dist", "loadfile"], 3),
        "one process",
        alone,
    )


def main() -> None:
    parts = {part.__name__: part for part in (axioms, start_up, closure, solve, splitting, information, suite)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"some of: {', '.join(parts)}")
    parser.add_argument("--sparq", type=Path, help="the folder of a built SparQ")
    parser.add_argument("--gqr", type=Path, help="GQR's program")
    parser.add_argument("--gqr-data", type=Path, help="GQR's data folder")
    arguments = parser.parse_args()
    header("Work", "qcalc", "Beside", "Their time ÷ ours")
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.parts or parts:
            parts[name](arguments, Path(folder))


if __name__ == "__main__":
    main()
