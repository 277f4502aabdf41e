"""The `model` key: a name, its parameters, and the map from the file's names to the model's."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ..builtin import LazyFactory
from ..errors import CalculusError, TooManyRelations, did_you_mean
from ..findings import FormatError, listed
from .definition import Binding, Definition
from .loading import Loader
from .names import declare
from .nodes import LIST, MAP, TEXT, Node, Reader

if TYPE_CHECKING:
    from ..models.base import Model


def read_model(node: Node, definition: Definition, reader: Reader, loader: Loader) -> None:
    try:
        name, model = _build(node, reader, loader, ("names",))
        mapping = {
            key: reader.text(value, "a model's name")
            for key, value in reader.fields(node.get("names"), "`names`", None).items()
        }
        if not definition.names:
            own = {theirs: ours for ours, theirs in mapping.items()}
            nodes = [Node(TEXT, node.source, node.start, node.end, own.get(r, r)) for r in model.relations]
            definition.names = declare(nodes, reader).names
        definition.binding = Binding(name, model, _order(node, definition, mapping, name, model), node.place)
    except FormatError as error:
        reader.findings += error.findings


def _order(node: Node, definition: Definition, mapping: dict[str, str], name: str, model: Model) -> list[int]:
    places = {relation: place for place, relation in enumerate(model.relations)}
    for ours, theirs in mapping.items():
        if theirs not in places or ours not in definition.names:
            word, known = (theirs, list(places)) if theirs not in places else (ours, list(definition.names))
            where = (node.get("names") or node).get(ours) or node
            whose = f"the model {name}" if theirs not in places else "this file"
            raise node.source.error("Q012", where.start, f"{whose} has no relation {word!r}{did_you_mean(word, known)}")
    wanted = [mapping.get(ours, ours) for ours in definition.names]
    foreign = [relation for relation in wanted if relation not in places]
    unused = [relation for relation in places if relation not in wanted]
    if foreign or unused or len(wanted) != len(places):
        causes = [f"it has no {listed(foreign)}"] * bool(foreign) + [f"nothing stands for its {listed(unused)}"] * bool(
            unused
        )
        message = f"the relations do not match those of the model {name}: {'; '.join(causes) or 'two stand for one'}"
        raise node.source.error("Q012", node.start, message + ". Map them under `names`, as {yours: the model's}")
    return [places[relation] for relation in wanted]


def _build(node: Node, reader: Reader, loader: Loader, others: tuple[str, ...] = ()) -> tuple[str, Model]:
    head = node.get("name") if node.kind == MAP else node
    if head is None or head.kind != TEXT:
        raise node.source.error("Q012", node.start, "a model is a name, or a mapping with `name` and parameters")
    factories = loader.registry.models
    if head.text not in factories:
        raise node.source.error("Q012", head.start, f"unknown model {head.text!r}{did_you_mean(head.text, factories)}")
    factory = factories[head.text]
    parameters = inspect.signature(factory.load() if isinstance(factory, LazyFactory) else factory).parameters
    given = reader.fields(node, f"the model {head.text}", ["name", *others, *parameters]) if node.kind == MAP else {}
    values = {}
    for key, parameter in parameters.items():
        if key in given:
            values[key] = _value(given[key], _kind(parameter), key, lambda factor: _factor(factor, reader, loader))
        elif parameter.default is parameter.empty and parameter.kind is not parameter.VAR_KEYWORD:
            raise node.source.error("Q012", node.start, f"the model {head.text} needs the parameter {key!r}")
    try:
        return head.text, factory(**values)
    except CalculusError as error:
        past_limit = isinstance(error, TooManyRelations)
        raise node.source.error("Q013" if past_limit else "Q012", node.start, str(error)) from None


def _factor(node: Node, reader: Reader, loader: Loader) -> Model:
    """A factor of a product is a model, or a calculus file."""
    if node.kind != TEXT or "." not in node.text or node.text in loader.registry.models:
        return _build(node, reader, loader)[1]
    from ..models.products import Tables

    return Tables(loader.load_beside(node).algebra)


def _kind(parameter: inspect.Parameter) -> str:
    """The parameter's type as text, from its annotation or else its default."""
    annotation = parameter.annotation
    if annotation is parameter.empty:
        annotation = "" if parameter.default in (parameter.empty, None) else type(parameter.default)
    return annotation.__name__ if annotation in (int, float, bool, str) else str(annotation)


def _value(node: Node, kind: str, key: str, factor: Callable[[Node], Model]) -> Any:
    def wrong(expected: str) -> FormatError:
        return node.source.error("Q012", node.start, f"`{key}` needs {expected} here")

    if kind == "Model":
        return factor(node)
    if inner := re.fullmatch(r"(list)\[(.*)\]|(dict)\[str, (.*)\]", kind):
        if node.kind != (LIST if inner.group(1) else MAP):
            raise wrong("a list" if inner.group(1) else "a mapping")
        kind = inner.group(2) or inner.group(4)
    elif kind in ("int", "float", "bool", "str") and node.kind != TEXT:
        raise wrong("a single value")
    if node.kind == LIST:
        return [_value(item, kind, key, factor) for item in node.items]
    if node.kind == MAP:
        values = {name.text: _value(value, kind, key, factor) for name, value in node.pairs()}
        if len(values) < len(node.pairs()):
            raise wrong("keys that differ")
        return values
    if kind == "bool":
        if node.text.lower() not in ("true", "false"):
            raise wrong("true or false")
        return node.text.lower() == "true"
    if kind in ("int", "float", ""):
        if kind != "float" and re.fullmatch(r"-?[0-9]{1,9}", node.text):
            return int(node.text)
        if kind != "int" and re.fullmatch(r"-?[0-9]{1,15}(\.[0-9]+)?", node.text):
            return float(node.text)
        if kind:
            raise wrong("a whole number" if kind == "int" else "a number")
    return node.text
