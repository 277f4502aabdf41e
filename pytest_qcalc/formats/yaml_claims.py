"""What a YAML file claims about its calculus: expectations, regressions, laws, properties and closed sets."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping

from .. import limits
from ..algebra import bits
from ..algebra.classes import class_names
from ..algebra.expressions import parse_law
from ..algebra.subalgebras import OPERATIONS
from ..errors import CalculusError
from ..findings import FormatError
from .constraints import NetworkBuilder, read_relation_lines
from .definition import PROPERTIES, ClosureCase, Definition, LawCase, Property, ScenarioCase, Subalgebra
from .loading import Loader
from .names import Names, split_names
from .nodes import LIST, Node, Reader

_SECONDS = 60


def read_claims(fields: Mapping[str, Node], definition: Definition, names: Names, loader: Loader) -> None:
    reader = names.reader
    _read_expect(fields.get("expect"), definition, reader, loader.registry.axioms)
    decides = reader.choice(fields.get("closure_decides_scenarios"), "this key", ("true", "false"), "Q009")
    definition.closure_decides = decides == "true"
    if not names.names:
        return
    for name, case in _cases(fields, "closure", reader, ("network", "expect")):
        _read_closure(name, case, definition, names)
    for name, case in _cases(fields, "scenarios", reader, ("network", "expect"), ("time_limit",)):
        _read_scenario(name, case, definition, names)
    for name, case in _cases(fields, "laws", reader, ("law",), ("for", "over", "violations")):
        _read_law(name, case, definition, names)
    for name, case in _cases(fields, "subalgebras", reader, (), ("relations", "generated_by", "file", "under", "size")):
        _read_subalgebra(name, case, definition, names, loader)
    if "tractable" in fields:
        sets = {subalgebra.name: subalgebra for subalgebra in definition.subalgebras}
        if chosen := reader.choice(
            fields["tractable"], "`tractable`, which names one of the `subalgebras`,", list(sets)
        ):
            definition.tractable = sets[chosen]
    keys = [*PROPERTIES, *(f"not {name}" for name in PROPERTIES)]
    for key, node in reader.fields(fields.get("properties"), "`properties`", keys).items():
        for r in bits.members(names.mask(node, f"`{key}`") or 0):
            place = node.place_of(names.names[r])
            definition.properties.append(Property(r, key.removeprefix("not "), key in PROPERTIES, place))


def _unless_blank(node: Node | None) -> Node | None:
    return node if node and node.raw else None


def _read_expect(node: Node | None, definition: Definition, reader: Reader, axioms: Collection[str]) -> None:
    expect = definition.expect
    grades = ["abstract", "weak", "strong"]
    options = {"class": class_names(), "scheme": ["partition", "abstract"], "converse": grades, "composition": grades}
    fields = reader.fields(_unless_blank(node), "`expect`", [*options, "violations", "information", "overlap"])
    expect.places = {key: value.place for key, value in fields.items()}
    for key, allowed in options.items():
        if word := reader.choice(fields.get(key), f"the {key}", allowed):
            expect.words[key] = word
            if key != "class" and definition.root and not definition.root.get("model"):
                reader.report("Q011", fields[key], f"`{key}` is judged against a model, and the file names none")
    for name, value in reader.pairs(_unless_blank(fields.get("violations")), "`violations`", "Q011"):
        axiom = reader.choice(name, "an axiom that can be violated", list(axioms))
        count = reader.count(value, f"the count for {name.text}")
        if axiom in expect.violations:
            reader.report("Q005", name, f"{axiom} appears twice in `violations`")
        elif axiom and count is not None:
            expect.violations[axiom], expect.places[axiom] = count, value.place
    for curve in ("information", "overlap"):
        items = reader.sequence(fields.get(curve), f"`{curve}`", "Q011")
        wrong = [
            item
            for item in items
            if not re.fullmatch(r"[0-9]{1,3}(\.[0-9]{1,12})?", item.text) or float(item.text) > 100
        ]
        for item in wrong:
            reader.report(
                "Q011", item, f"`{curve}` needs percentages from 0 to 100, not {item.text or item.raw[:40]!r}"
            )
        if len(items) > limits.DEPTH + 1:
            reader.report("Q013", fields[curve], f"`{curve}` goes past the limit of k = {limits.DEPTH:,}")
        elif items and not wrong:
            expect.curves[curve] = [item.text for item in items]


def _cases(
    fields: Mapping[str, Node], key: str, reader: Reader, required: Collection[str], optional: Collection[str] = ()
) -> Iterator[tuple[str, dict[str, Node]]]:
    """The entries of a section that have a name of their own and the keys that they need."""
    seen = set()
    for node in reader.sequence(fields.get(key), f"`{key}`"):
        case = reader.fields(node, f"an entry of `{key}`", ["name", *required, *optional], ["name", *required])
        name = " ".join(reader.text(case.get("name"), "`name`").split())
        if name in seen or re.search(r"[\x00-\x1f\x7f-\x9f]", name):
            cause = "appears twice" if name in seen else "has a control character"
            reader.report("Q005" if name in seen else "Q009", case["name"], f"the name {name!r} {cause} in `{key}`")
        elif name and all(needed in case for needed in required):
            seen.add(name)
            yield name, case


def _read_closure(name: str, case: Mapping[str, Node], definition: Definition, names: Names) -> None:
    reader, builder, expect = names.reader, NetworkBuilder(name, names), case["expect"]
    builder.add_lines(reader.sequence(case["network"], "`network`"))
    network, expected = builder.network(), None
    if expect.kind == LIST and expect.items:
        builder.add_lines(expect.items)
        expected = builder.constraints[len(network.constraints) :]
        for variable in list(builder.variables)[len(network.variables) :]:
            reader.report("Q011", expect.place_of(variable), f"the network has no variable {variable!r}")
        if any(i == j for i, _, j in expected):
            reader.report("Q011", expect, "closure says nothing of a variable and itself")
        builder.sound &= len(builder.variables) == len(network.variables) and all(i != j for i, _, j in expected)
    elif expect.text != "inconsistent":
        reader.report("Q011", expect, "`expect` must be `inconsistent`, or list pairs with their exact relations")
        return
    if builder.sound and case["network"].kind == LIST:
        definition.closures.append(ClosureCase(network, expected, case["name"].place))


def _read_scenario(name: str, case: Mapping[str, Node], definition: Definition, names: Names) -> None:
    reader, builder, expect = names.reader, NetworkBuilder(name, names), case["expect"]
    builder.add_lines(reader.sequence(case["network"], "`network`"))
    count = None
    if expect.kind == LIST:
        builder.add_lines(expect.items)
    elif expect.text != "some":
        count = 0 if expect.text == "none" else reader.count(expect, "`expect`, unless it is `some`, `none` or a list,")
        builder.sound &= count is not None
    seconds = reader.count(case.get("time_limit"), "`time_limit`") or _SECONDS
    if builder.sound and case["network"].kind == LIST:
        definition.scenarios.append(ScenarioCase(builder.network(), count, seconds, case["name"].place))


def _read_law(name: str, case: Mapping[str, Node], definition: Definition, names: Names) -> None:
    from ..algebra.laws import count_cases

    reader = names.reader
    variables = list(dict.fromkeys(node.text for node in split_names(case["for"]))) if "for" in case else None
    everything = reader.choice(case.get("over"), "`over`", ("base", "all")) == "all"
    violations = reader.count(case.get("violations"), "`violations`") or 0
    try:
        if text := reader.text(case["law"], "`law`"):
            law = parse_law(text, names.names, variables)
            count_cases(law, len(names.names), everything)
            definition.laws.append(LawCase(name, law, everything, violations, case["law"].place))
    except CalculusError as error:
        reader.report("Q011", case["law"], str(error))


def _read_subalgebra(name: str, case: Mapping[str, Node], definition: Definition, names: Names, loader: Loader) -> None:
    reader = names.reader
    given = [key for key in ("relations", "generated_by", "file") if key in case]
    if len(given) != 1:
        reader.report("Q009", case["name"], "a subalgebra needs exactly one of `relations`, `generated_by` and `file`")
        return
    node = case[given[0]]
    masks: list[int | None]
    if given == ["file"]:
        try:
            masks = read_relation_lines(loader.source_beside(node), names) if reader.text(node, "`file`") else []
        except FormatError as error:
            reader.findings += error.findings
            return
    elif node.text == "base":
        masks = [1 << r for r in range(len(names.names))]
    else:
        masks = [
            names.mask(item, "a relation") for item in reader.sequence(node, f"`{given[0]}`, unless it is `base`,")
        ]
    under = (
        [reader.choice(op, "an operation", OPERATIONS) for op in split_names(case["under"])]
        if "under" in case
        else OPERATIONS
    )
    size = reader.count(case.get("size"), "`size`")
    if len(masks) > limits.SUBALGEBRA:
        reader.report("Q013", node, f"more than the limit of {limits.SUBALGEBRA:,} relations")
    elif not masks or not under:
        reader.report("Q011", node, "a subalgebra needs at least one relation and one operation")
    elif None not in masks and None not in under:
        relations, operations = [mask for mask in masks if mask], [op for op in under if op]
        generated = given == ["generated_by"]
        definition.subalgebras.append(Subalgebra(name, relations, generated, operations, size, case["name"].place))
