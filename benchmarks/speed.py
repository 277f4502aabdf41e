"""Whole processes beside GQR and SparQ. Without names of tables: closure, search and slips, in about 15 minutes."""

from __future__ import annotations

import json
import re
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product
from pathlib import Path

from harness import BASELINE, QCALC, Row, Run, in_turns, main, ratio, run
from inputs import add_slip, hard_networks, planted_network, write_networks

from pytest_qcalc import Calculus
from pytest_qcalc.reasoning import kernels

SPARQ_NAMES = {"opra3": "opra-3", "block2": "block-algebra", "opra4": "opra-4"}
GQR_ALLEN = {"eq": "=", "b": "<", "bi": ">"}
KERNELS = (kernels.AVX2, kernels.PORTABLE, kernels.NUMPY)
PATIENCE = 30  # seconds, after which a run on networks is stopped
ROUNDS, ENOUGH = 11, 25  # for programs that take turns: so many runs of each, or so many seconds


def _spec(arguments: Namespace, folder: Path, name: str) -> Path:
    """GQR's own file where its data folder is given, since that holds the weights which it is tuned with."""
    if arguments.gqr_data:
        return arguments.gqr_data / f"{name}.spec"
    Calculus.load(name).save(folder / f"{name}.spec")
    return folder / f"{name}.spec"


def _gqr(arguments: Namespace, spec: Path, words: Sequence[object], limit: float = PATIENCE) -> Run:
    command = [arguments.gqr, words[0], "-C", spec.stem, *words[1:]]
    return run(command, env={"GQR_DATA_DIR": str(spec.parent)}, limit=limit)


def _verdicts(result: Run) -> list[bool]:
    """For each network, whether it is closed or has a scenario. GQR says 1 or 0."""
    said = re.findall(r"^#.*: (0|1|inconsistent|closed|closed scenario|consistent)$", result.output, re.MULTILINE)
    return [word not in ("0", "inconsistent") for word in said]


def _beside_gqr(words: Sequence[object], gqr: Callable[[], Run] | None) -> list[str]:
    """The time of each kernel, then GQR's, and its ratio to our fastest kernel. All must give the same verdicts."""
    jobs: dict[str, Callable[[], Run]] = {"GQR": gqr} if gqr else {}
    for name in kernels.available():
        jobs[name] = partial(run, [*QCALC, *words, "--quiet"], env={kernels.VARIABLE: name}, limit=PATIENCE)
    ours = dict(zip(jobs, in_turns(list(jobs.values()), ROUNDS, ENOUGH), strict=True))
    theirs = ours.pop("GQR", None)
    verdicts = [_verdicts(each) for each in (*ours.values(), theirs) if each and each.finished]
    assert all(each and each == verdicts[0] for each in verdicts), verdicts
    times = [ours[name].time if name in ours else "not run" for name in KERNELS]
    return [*times, theirs.time, ratio(theirs, ours[kernels.available()[0]])] if theirs else [*times, "not run", ""]


def closure(arguments: Namespace, folder: Path) -> Iterator[Row]:
    yield "Closure", *KERNELS, "GQR", "GQR ÷ ours"
    cases = [
        (f"{name}, {size:,} variables, degree {degree}", name, size, planted_network(name, size, degree, noise))
        for name, size, degree, noise in (
            ("allen", 1000, 40, 0.3),
            ("allen", 1000, 10, 0.3),
            ("opra2", 200, 20, 0.1),
            ("opra2", 500, 40, 0.3),
        )
    ]
    cases.append(("point, a chain of 5,000", "point", 5000, [(i, i + 1, ["<"]) for i in range(4999)]))
    for title, name, size, edges in cases:
        spec = _spec(arguments, folder, name)
        network = write_networks(folder / "network.csp", size, [edges], GQR_ALLEN if arguments.gqr_data else {})
        gqr = partial(_gqr, arguments, spec, ["pc", network]) if arguments.gqr else None
        yield title, *_beside_gqr(["close", spec, network], gqr)


def _best_flags(arguments: Namespace, spec: Path, network: Path) -> list[str]:
    """Try each splitting set with each kind of restarts. A try is stopped once it is well behind the best so far."""
    sets = sorted(path.name.removesuffix("alg") for path in spec.with_suffix("").glob("calculus/*alg"))
    splittings = [["-c", name] for name in sorted(sets, key=lambda name: name != "horn")]
    tries: list[tuple[float, list[str]]] = []
    for splitting, restarts in product([*splittings, []], [[], ["--restarts-luby"], ["--2w"]]):
        limit = 1.25 * min(tries)[0] if tries else PATIENCE
        tried = _gqr(arguments, spec, ["c", *splitting, *restarts, network], limit)
        if tried.finished or not tries:
            tries.append((tried.seconds, [*splitting, *restarts]))
    _, flags = min(tries)
    return flags


def search(arguments: Namespace, folder: Path) -> Iterator[Row]:
    """With GQR's data folder, both programs read its calculus and its Horn set."""
    yield "Search", *KERNELS, "GQR", "GQR ÷ ours", "GQR's best flags"
    data = arguments.gqr_data
    cases = []
    for count in (20, 200):
        network = write_networks(folder / f"hard{count}.csp", 70, hard_networks(70, count), GQR_ALLEN if data else {})
        cases.append((f"allen, {count} hard networks of 70 variables", "allen", network))
    if data:
        for name, example in (("allen", "5x320"), ("allen", "100x150"), ("rcc8", "30x20")):
            cases.append((f"{name}, GQR's example-{example}.csp", name, data / name / "csp" / f"example-{example}.csp"))
    for title, name, network in cases:
        spec = _spec(arguments, folder, name)
        gqr, setting = None, ""
        if arguments.gqr:
            flags = _best_flags(arguments, spec, network)
            gqr = partial(_gqr, arguments, spec, ["c", *flags, network])
            setting = f"`{' '.join(flags)}`" if flags else "none"
        words = [spec, network, "--tractable", data / name / "calculus" / "hornalg"] if data else [name, network]
        yield title, *_beside_gqr(["solve", *words], gqr), setting


def slips(arguments: Namespace, folder: Path) -> Iterator[Row]:
    yield "`qcalc check`, written table", "Right", "With one slip", "With ÷ without"
    for name in ("opra6", "opra8"):
        specs = [folder / f"{name}.spec", folder / f"{name}-slip.spec"]
        for spec in specs:
            Calculus.load(name).save(spec)
        add_slip(specs[1].with_suffix(".comp"))
        right, slipped = in_turns([partial(run, [*QCALC, "check", spec]) for spec in specs], ROUNDS, 2 * ENOUGH)
        assert "SUSPECT" in slipped.output, slipped.output
        yield name, right, slipped, ratio(slipped, right)


def axioms(arguments: Namespace, folder: Path) -> Iterator[Row]:
    yield "All axioms, written table", "qcalc", "SparQ" if arguments.sparq else "Baseline", "Their time ÷ ours"
    for name, their_name in SPARQ_NAMES.items():
        table = folder / f"{name}.spec"
        Calculus.load(name).save(table)
        check = partial(run, [*QCALC, "check", table, "--output-format", "json"], 9, cwd=folder)
        if arguments.sparq:
            command = [arguments.sparq / "sparq", "analyze-calculus", their_name, "test-algebra"]
            ours, theirs = in_turns([check, partial(run, command, cwd=arguments.sparq / "Calculi")], 3, 6 * ENOUGH)
            assert "(5) testing" in theirs.output, theirs.output
        else:
            ours, theirs = in_turns([check, partial(run, [*BASELINE, "axioms", table])], 3, ENOUGH)
            assert int(theirs.output) == json.loads(ours.output)["calculi"][0]["axioms"]["R4"]["violations"]
        yield name, ours, theirs.time, ratio(theirs, ours)


def commands(arguments: Namespace, folder: Path) -> Iterator[Row]:
    yield "Command", "Time and memory"
    yield '`python -c "import numpy, yaml"`', run([sys.executable, "-c", "import numpy, yaml"], 21)
    yield "`qcalc lint allen`", run([*QCALC, "lint", "allen"], 21)
    yield "`qcalc check opra8`, derivation included", run([*QCALC, "check", "opra8"])
    pytest = [sys.executable, "-m", "pytest", "calculi/", "-q", "-p", "no:cacheprovider"]
    yield "`pytest calculi/`", run(pytest)
    yield '`pytest calculi/ -m "not qcalc_large"`', run([*pytest, "-m", "not qcalc_large"])
    yield "`pytest calculi/ -n 2 --dist loadfile`", run([*pytest, "-n", "2", "--dist", "loadfile"])


def information(arguments: Namespace, folder: Path) -> Iterator[Row]:
    yield "Information to k = 14", "qcalc", "Exact to", "Then within"
    for name in ("opra2", "opra3", "opra4", "qtc-c21", "qtc-c22", "cdr"):
        ours = run([*QCALC, "info", name, "--depth", "14", "--output-format", "json"])
        found = json.loads(ours.output)
        error = f"±{max(found['information_error']):.3f}" if found["chains"] else ""
        yield name, ours, f"k = {sum(found['exact']) - 1}", error


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--gqr", type=Path, help="GQR's program")
    parser.add_argument("--gqr-data", type=Path, help="GQR's data folder")
    parser.add_argument("--sparq", type=Path, help="the folder of a built SparQ, for the table `axioms`")
    main(parser, [closure, search, slips], [commands, information, axioms])
