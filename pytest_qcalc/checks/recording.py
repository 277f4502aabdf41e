"""Record expectations in a YAML file, as snapshot tools do."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..errors import CalculusError
from ..formats.nodes import BLOCK, Reader, apply_edits
from ..formats.source import Source, decode
from ..formats.tree_edit import Path, descend, scalar, set_values
from ..formats.yaml_tree import parse_yaml
from .analysis import Analysis
from .curves import CODES, points
from .results import Check, Outcome

NEW_DEPTH = 3


class Record(NamedTuple):
    """`key` is an axiom's name or a key of `expect`, and `value` is YAML."""

    key: str
    value: str
    message: str


def missing_checks(analysis: Analysis) -> Iterator[Check]:
    """An item for each expectation that could be recorded and is not there yet."""
    definition = analysis.definition
    for key, code in {"class": "CLASS", **CODES}.items():
        if key not in definition.expect.places and analysis.selection.wants(code):
            yield Check(key, key, definition.place, Outcome)


def record_for(analysis: Analysis, check: Check) -> Record | None:
    """What to write so that this check passes. Never a closure expectation, which must be independent."""
    expect, key = analysis.definition.expect, check.id
    if check.kind == "axiom":
        count, old = analysis.tally(key).count if analysis.applies(key) else 0, analysis.expected(key)
        if count == old:
            return None
        if not count:
            return Record(key, "0", f"{key} is no longer violated")
        verb = "MORE violations" if count > old > 0 else "fewer violations" if old else "a NEW violation"
        return Record(key, str(count), f"accepted {verb} of {key}: {count:,} cases" + f" (was {old:,})" * bool(old))
    if check.kind == "class" and analysis.class_name != expect.words.get(key):
        was = f" (was {expect.words[key]})" if key in expect.words else ""
        return Record(key, scalar(analysis.class_name or ""), f"class: {analysis.class_name}{was}")
    if check.kind not in CODES:
        return None
    if key in expect.curves:
        compared = points(analysis, key)
        values = [point.written if point.agrees else f"{point.actual:.{point.digits}f}" for point in compared]
    else:
        from ..algebra.information import curves

        found = curves(analysis.algebra, NEW_DEPTH, tolerance=100)
        values = [f"{value:.1f}" for value, exact in zip(getattr(found, key), found.exact, strict=True) if exact]
    if values == expect.curves.get(key):
        return None
    was = f" (was {', '.join(expect.curves[key])})" if key in expect.curves else ""
    return Record(key, f"[{', '.join(values)}]", f"{key}: {', '.join(values)}{was}")


def recorded(source: Source, values: Mapping[str, str]) -> bytes:
    """The file with these records under `expect`, and all else as it was."""
    root = parse_yaml(source, Reader())
    wanted: dict[Path, str] = {("expect", key): text for key, text in values.items() if key in ("class", *CODES)}
    counts = {key: text for key, text in values.items() if ("expect", key) not in wanted}
    node = descend(root, ("expect", "violations"))
    spelled = {key.text.casefold(): key.text for key, _ in node.pairs()} if node else {}
    counts = {spelled.get(key.casefold(), key): text for key, text in counts.items()}
    if node and node.style == BLOCK and "0" not in counts.values():
        wanted |= {("expect", "violations", key): text for key, text in counts.items()}
    elif counts:
        merged = {key.text: value.raw for key, value in (node.pairs() if node else ())} | counts
        wanted["expect", "violations"] = (
            "{" + ", ".join(f"{scalar(k)}: {v}" for k, v in merged.items() if v != "0") + "}"
        )
    data = apply_edits(set_values(root, wanted))[source.path]
    back = parse_yaml(decode(source.path, data), Reader())
    if any((found := descend(back, path)) is None or found.raw != text for path, text in wanted.items()):
        raise CalculusError(f"{source.path}: the records would not read back as intended, so nothing was changed")
    return data
