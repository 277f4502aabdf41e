"""A model, an axiom, a lint rule and a format, each through its hook."""

from pytest_qcalc import Axiom, Format, Rule, SampledModel, hookimpl


def parity(size: int = 4):
    def relate(a, b):
        return "same" if a == b else "even" if (a - b) % 2 == 0 else "odd"

    # Three integers of each parity give every triangle.
    return SampledModel(["same", "even", "odd"], range(size), relate, identity="same", complete=size >= 6)


@hookimpl
def qcalc_models():
    return {"parity": parity}


@hookimpl
def qcalc_axioms():
    return [Axiom("COMM", "composition commutes", "r ; s = s ; r")]


def lower_case(calculus):
    return [f"the name {name} is not in lower case" for name in calculus.base_relations if name != name.lower()]


@hookimpl
def qcalc_rules():
    return [Rule("X001", "names are in lower case", check=lower_case)]


def read_pairs(text):
    return {"composition": {(left, right): cell for left, right, *cell in map(str.split, text.splitlines())}}


@hookimpl
def qcalc_formats():
    return [Format("pairs", [".pairs"], read_pairs)]
