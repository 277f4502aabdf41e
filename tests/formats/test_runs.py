"""Reading many lines of GQR's tables and networks at once gives just what reading them one by one gives."""

import random
from pathlib import Path

import pytest

from pytest_qcalc.algebra.core import Address
from pytest_qcalc.definition.findings import FormatError
from pytest_qcalc.definition.source import decode
from pytest_qcalc.formats.gqr import composition, reader
from pytest_qcalc.formats.networks import gqr, read_networks

from ..helpers import bundled, load, write
from ..plain import random_calculus
from .test_mutations import mutate


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def lines_of(algebra):
    names = algebra.names
    return [
        f"{names[r]} : {names[s]} :: ( {' '.join(algebra.spell(algebra.cell(r, s)))} )\n"
        for r in range(algebra.n)
        for s in range(algebra.n)
    ]


def save(algebra, table):
    write("c.spec", f"comp_table_file c.comp\nconverse_file c.conv\ncalculus_size {algebra.n}\n")
    write("c.conv", "".join(f"{name} :: {name}\n" for name in algebra.names))
    Path("c.comp").write_bytes(table)


def all_that_is_read():
    definition = load("c.spec")
    if not definition.tables:
        return definition.findings
    tables, n = definition.tables, len(definition.names)
    addresses = [Address.cell(r, s) for r in reversed(range(n)) for s in range(n)]
    nodes = [node and (node.kind, node.start, node.end, node.text) for node in map(tables.node, addresses)]
    return definition.findings, tables.algebra.dense().tolist(), tables.known.tolist(), nodes


def compare(monkeypatch):
    quick = all_that_is_read()
    with monkeypatch.context() as patch:
        patch.setattr(reader, "in_runs", lambda s, names: composition.line_by_line(s, names.reader, 0, len(s.text)))
        assert quick == all_that_is_read()


@pytest.mark.parametrize("n", [1, 7, 8, 9, 63, 64, 65, 128])
def test_tables_of_any_size_and_order(monkeypatch, n):
    algebra = random_calculus(n, n, density=1 / n).algebra()
    lines = lines_of(algebra)
    if n % 2:
        random.Random(n).shuffle(lines)
    save(algebra, "".join(lines).encode())
    assert (load("c.spec").tables.algebra.dense() == algebra.dense()).all()
    compare(monkeypatch)


HABITS = {
    "as written": lambda text: text,
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "no last line end": str.rstrip,
    "comments and blank lines": lambda text: "# a : b :: ( c )\n" + text.replace("\n", "\n\n  # note\n"),
    "tabs and indents": lambda text: text.replace(" :", "\t:").replace("\n", " \n  "),
    "tight": lambda text: text.replace(" : ", ":").replace(" :: ( ", "::(").replace(" )", ")"),
}


@pytest.mark.parametrize("habit", HABITS)
def test_usual_files_are_read_without_a_node_for_each_cell(monkeypatch, habit):
    algebra = bundled("rcc8")
    save(algebra, HABITS[habit]("".join(lines_of(algebra))).encode())
    compare(monkeypatch)
    monkeypatch.setattr(composition, "line_by_line", lambda *_: pytest.fail("a block was read line by line"))
    assert (load("c.spec").tables.algebra.dense() == algebra.dense()).all()


@pytest.mark.parametrize("block", [0, 60, 400, 2**16])
def test_damaged_files(monkeypatch, block):
    monkeypatch.setattr(composition, "_BLOCK", block)
    algebra, generator = bundled("rcc5"), random.Random(block)
    for _ in range(120):
        lines = lines_of(algebra)
        for _ in range(generator.randrange(3)):
            line = generator.choice(lines)
            twin = generator.choice([line, line.swapcase(), line.replace(")", ""), line.replace("\n", "\r")])
            lines.insert(generator.randrange(len(lines)), twin)
        table = generator.choice(list(HABITS.values()))("".join(lines)).encode()
        save(algebra, mutate(table, generator) if generator.random() < 0.7 else table)
        compare(monkeypatch)


@pytest.mark.parametrize(
    "table",
    [
        "a\na :: ( a )\n",  # with a colon after each line end, these are four fields as well
        "a : a :\n( a )\n",
        "a : a :: ( a ) : a : a :: ( a )\n",
        "a : a :: ( a\na )\n",
        "a : a ::\r( a )\n",
        "a : a :: ( a a )\n",
        "a : a :: (\n",
        "a : a :: ( a )\r\r\n",
        "# a\ra : a :: ( a )\n",
    ],
)
def test_lines_that_only_look_plain(monkeypatch, table):
    algebra = random_calculus(0, 1).algebra()
    save(algebra, table.replace("a", algebra.names[0]).encode())
    compare(monkeypatch)


NETWORKS = "3 # one\n 0 1 ( < )\n 1  2 ( < = )\n3 0 (>)\n2 3 ( )\n.\n1\n.\n2 # three\n0 2 ( = > )\n2 1 ( < )\n.\n"


def networks_read(data, definition):
    remarks = []
    try:
        return read_networks(decode("n.csp", data), definition, remarks.append), remarks
    except FormatError as error:
        return error.findings


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_damaged_networks(monkeypatch, line_end):
    generator, point, data = random.Random(line_end), load("point"), NETWORKS.replace("\n", line_end).encode()
    files = [*(data[:length] for length in range(len(data) + 1)), *(mutate(data, generator) for _ in range(500))]
    quick = [networks_read(file, point) for file in files]
    monkeypatch.setattr(gqr._CspReader, "_add_plain_edges", lambda self, builder, start: start)
    assert quick == [networks_read(file, point) for file in files]


def test_usual_networks_are_read_at_once(monkeypatch):
    monkeypatch.setattr(gqr._CspReader, "_add_edge", lambda *_: pytest.fail("an edge was read by itself"))
    networks, _ = networks_read(NETWORKS.encode(), load("point"))
    assert [[(i, j) for i, _, j in network.constraints] for network in networks] == [
        [(0, 1), (1, 2), (3, 0), (2, 3)],
        [],
        [(0, 2), (2, 1)],
    ]
