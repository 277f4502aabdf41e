"""list and rule."""

from __future__ import annotations

import textwrap
from argparse import Namespace

from .. import bundled
from ..algebra.axioms import BY_CONSTRUCTION
from ..errors import UsageError, did_you_mean
from ..registry import Registry
from ..reports.terminal import grid
from .common import make_loader, say, say_json


def list_bundled(arguments: Namespace) -> int:
    loader = make_loader(arguments)
    definitions = {name: loader.load(bundled.path_of(name)) for name in bundled.SIZES}
    calculi = [
        {
            "name": name,
            "title": d.name,
            "relations": len(d.names),
            "class": d.expect.words.get("class"),
            "description": d.description,
            "path": d.path,
        }
        for name, d in definitions.items()
    ]
    if arguments.output_format == "json":
        say_json({"calculi": calculi, "models": list(loader.registry.models)})
        return 0
    say(
        grid(
            ["name", "relations", "calculus", "class"],
            [[str(c[key]) for key in ("name", "relations", "title", "class")] for c in calculi],
        )
    )
    say(
        "\nEach name is also a model. Other models: "
        + ", ".join(m for m in loader.registry.models if m not in definitions)
    )
    return 0


def _codes(registry: Registry) -> list[dict[str, str]]:
    axioms = [
        {"code": a.name, "title": a.title, "severity": "error", "reason": a.reason, "law": a.law, "example": ""}
        for a in registry.axioms.values()
    ]
    rules = [
        {"code": r.code, "title": r.title, "severity": r.severity, "reason": r.reason, "law": "", "example": r.example}
        for r in registry.rules.values()
    ]
    return axioms + rules


def _explain(about: dict[str, str], markdown: bool) -> str:
    head = f"{about['code']}: {about['title']}" + f" ({about['severity']})" * (about["severity"] != "error")
    parts = ["## " * markdown + head, about["reason"]]
    for text, language in ((about["law"], "text"), (about["example"], "yaml")):
        if text:
            parts.append(f"```{language}\n{text}\n```" if markdown else textwrap.indent(text, "    "))
    return "\n\n".join(filter(None, parts))


def rule(arguments: Namespace) -> int:
    codes = _codes(make_loader(arguments).registry)
    chosen = [about for about in codes if (arguments.code or about["code"]).casefold() == about["code"].casefold()]
    if not chosen:
        known = [about["code"] for about in codes]
        hint = (
            "; it holds for every table by construction"
            if arguments.code in BY_CONSTRUCTION
            else did_you_mean(arguments.code, known)
        )
        raise UsageError(f"no finding has the code {arguments.code!r}{hint}")
    if arguments.output_format == "json":
        say_json({"rules": chosen})
    elif arguments.code or arguments.output_format == "markdown":
        say("\n\n".join(_explain(about, arguments.output_format == "markdown") for about in chosen))
    else:
        say(
            grid(
                ["code", "severity", "meaning"],
                [[about["code"], about["severity"], about["title"]] for about in chosen],
            )
        )
    return 0
