"""A network has the closed scenarios that the file expects."""

from __future__ import annotations

import time
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ...definition.claims import Key
from ...definition.findings import Place, counted, listed
from ...definition.nodes import LIST, Node
from ...definition.rules import POINT_MODEL, Rule, with_example
from ...errors import did_you_mean
from ...formats.constraints import NetworkBuilder
from ...formats.protocols import Context, Section
from ...formats.yaml.sections import named_entries
from ...reasoning.network import Network, OutOfTime
from ..analysis import Analysis, Kind
from ..results import Check, Outcome, failure
from .closure import REGRESSIONS
from .subalgebra import tractable_set

_SECONDS = 60  # for a search whose entry gives no `time_limit`
_MOST_PAIRS = 36  # those of nine variables


class ScenarioCase(NamedTuple):
    """`scenarios` is None for "at least one". `strangers` are the variables that only `expect` names."""

    network: Network
    scenarios: int | None
    seconds: int
    place: Place
    strangers: Sequence[str] = ()


SCENARIOS: Key[Sequence[ScenarioCase]] = Key("scenarios", REGRESSIONS, ())
RULE = with_example(
    Rule("SCENARIO", "scenario regression", "A network has more or fewer closed scenarios than the file expects."),
    POINT_MODEL + 'scenarios: [{name: pair, network: ["a (< =) b"], expect: 2}]',
    ("expect: 2", "expect: 3"),
)


def _read(node: Node, context: Context) -> Sequence[ScenarioCase]:
    entries = named_entries(node, SCENARIOS.name, context.reader, ("network", "expect"), ("time_limit",))
    return [case for name, entry in entries if (case := _read_case(name, entry, context))]


def _read_case(name: str, entry: Mapping[str, Node], context: Context) -> ScenarioCase | None:
    reader, expect = context.reader, entry["expect"]
    builder = NetworkBuilder(name, context.names, arity=context.arity)
    builder.add_lines(reader.sequence(entry["network"], "`network`"))
    count, known = None, len(builder.variables)
    if expect.kind == LIST:
        builder.add_lines(expect.items)
    elif expect.text != "some":
        count = 0 if expect.text == "none" else reader.count(expect, "`expect`, unless it is `some`, `none` or a list,")
        builder.sound &= count is not None
    seconds = reader.count(entry.get("time_limit"), "`time_limit`") or _SECONDS
    if not builder.sound or entry["network"].kind != LIST:
        return None
    return ScenarioCase(builder.network(), count, seconds, entry["name"].place, list(builder.variables)[known:])


def _checks(analysis: Analysis) -> Iterator[Check]:
    for case in analysis.definition.claims[SCENARIOS]:
        yield Check(f"scenario[{case.network.name}]", "scenario", RULE.code, case.place, partial(_run, analysis, case))


def _run(analysis: Analysis, case: ScenarioCase) -> Outcome:
    from ...reasoning.ternary_dispatch import scenarios  # here, since most files never need the reasoner
    from ..closed_networks import told_pairs

    name = case.network.name
    if case.strangers:
        own = [variable for variable in case.network.variables if variable not in case.strangers]
        message = f"the network {name!r} has no variable {case.strangers[0]!r}{did_you_mean(case.strangers[0], own)}"
        return failure(RULE.code, case.place, message)
    search = scenarios(analysis.reasoner, case.network, tractable_set(analysis), time.monotonic() + case.seconds)
    count, example = 0, []
    try:
        for count, closure in enumerate(search, 1):
            if count == 1:
                example = told_pairs(closure)
            if not case.scenarios:  # one settles both "some" and "none"
                break
    except OutOfTime:
        message = f"the scenarios of {name!r} are unknown after {case.seconds} s; raise `time_limit`"
        return failure(RULE.code, case.place, message)
    if count == case.scenarios or (count and case.scenarios is None):
        return Outcome()
    found = "a closed scenario" if case.scenarios == 0 else counted(count, "closed scenario")
    expected = "some" if case.scenarios is None else case.scenarios or "none"
    lines = ["for example: " + listed(example, _MOST_PAIRS, ", ")] if example else []
    return failure(RULE.code, case.place, f"the network {name!r} has {found}, but the file expects {expected}", lines)


KIND = Kind(_checks, [RULE], [Section(SCENARIOS, _read)])
