"""Read a .spec file and the two tables that it names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import islice

from ... import limits
from ...algebra.core import CONVERSE
from ...definition import codes
from ...definition.assembly import assemble
from ...definition.definition import Definition
from ...definition.names import LENIENT, Names, declare, refuse_too_many
from ...definition.node_reader import NodeReader
from ...definition.nodes import TEXT, Node
from ...definition.source import Source
from ...errors import did_you_mean
from ..constraints import content_lines
from ..protocols import Files
from .composition import in_runs, line_by_line
from .differences import GqrDifferences
from .editor import GqrEditor

_KEYS = ("comp_table_file", "converse_file", "identity", "calculus_size", "weights")
_CONVERSE = re.compile(r"(?P<key>[^\s:]+)\s*::\s*(?P<image>.*)")


def read(source: Source, reader: NodeReader, files: Files) -> Iterator[Definition]:
    settings = _settings(source, reader)
    converse_source, entries = None, []
    if "converse_file" in settings:
        converse_source = files.source_beside(settings["converse_file"])
        entries = list(islice(_converse_entries(converse_source, reader), limits.RELATIONS + 1))
        refuse_too_many(len(entries), converse_source, 0)
        names = declare(list({key.text: key for key, _ in entries}.values()), reader, LENIENT)
        if not names.names:
            raise converse_source.error(codes.WRONG_SHAPE, 0, "the converse file lists no relation")
        _check_size(settings, names, "the converse file")
        table_source = files.source_beside(settings["comp_table_file"])
    else:
        table_source = files.source_beside(settings["comp_table_file"])
        names = _names_of_the_operands(table_source, reader)
        _check_size(settings, names, "the composition table")
    differences = GqrDifferences(names)
    differences.check_spec(source, settings, files)
    differences.check_converse(converse_source, entries)
    tables = assemble(
        names,
        settings.get("identity"),
        {CONVERSE: entries} if converse_source else None,
        differences.check_cells(table_source, in_runs(table_source, names)),
        (converse_source or source).place(0),
        table_source.place(0),
        GqrEditor(source, settings, converse_source, table_source, len(names.names)),
    )
    differences.report(tables)
    yield Definition(source.path, tables=tables, extras=["GQR's weights"] if "weights" in settings else [])


def _settings(source: Source, reader: NodeReader) -> dict[str, Node]:
    settings: dict[str, Node] = {}
    for line in content_lines(source):
        key, *_ = line.text.split(None, 1)
        value = line.text.removeprefix(key).lstrip()
        if key in settings:
            reader.report(codes.DUPLICATE, line, f"{key} appears twice")
        elif key not in _KEYS:
            message = f"GQR passes over the key {key[:40]!r}{did_you_mean(key, _KEYS)}"
            reader.report(codes.DOUBTFUL, line, message, "warning")
        elif value:
            settings[key] = Node(TEXT, source, line.end - len(value), line.end, value)
    if "comp_table_file" not in settings:
        raise source.error(codes.WRONG_SHAPE, 0, "a GQR specification needs a line `comp_table_file PATH`")
    return settings


def _check_size(settings: Mapping[str, Node], names: Names, declarer: str) -> None:
    size = names.reader.count(settings.get("calculus_size"), "calculus_size", codes.WRONG_SHAPE)
    if size not in (None, len(names.names)):
        message = f"calculus_size is {size}, and {declarer} lists {len(names.names)}"
        names.reader.report(codes.WRONG_SHAPE, settings["calculus_size"], message)


def _names_of_the_operands(source: Source, reader: NodeReader) -> Names:
    """The base relations of a calculus with no converse file to list them: the rows, and then any other column."""
    rows: dict[str, Node] = {}
    columns: dict[str, Node] = {}
    for left, right, _ in line_by_line(source, NodeReader(), 0, len(source.text)):
        rows.setdefault(left.text, left)
        columns.setdefault(right.text, right)
        refuse_too_many(max(len(rows), len(columns)), source, left.start)
    folded = {name.casefold() for name in rows}
    others = [node for name, node in columns.items() if name.casefold() not in folded]
    if not rows:
        raise source.error(codes.WRONG_SHAPE, 0, "the composition table has no line such as `a : b :: ( c d )`")
    return declare([*rows.values(), *others], reader, LENIENT)


def _converse_entries(source: Source, reader: NodeReader) -> Iterator[tuple[Node, Node]]:
    for line in content_lines(source):
        if found := _CONVERSE.fullmatch(line.text):
            key = Node(TEXT, source, line.start, line.start + found.end("key"), found["key"])
            yield key, Node(TEXT, source, line.start + found.start("image"), line.end, found["image"])
        else:
            reader.report(codes.SYNTAX, line, "expected a line such as `a :: b`")
