"""Results for programs: JSON, GitHub's workflow commands, SARIF and JUnit XML."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from .. import __version__
from ..checks.runner import Report
from ..findings import Finding
from ..registry import Registry

_SEVERITIES = ("error", "warning", "note")


def finding_facts(finding: Finding) -> dict[str, Any]:
    about = {"code": finding.code, "severity": finding.severity, **finding.place._asdict()}
    return {**about, "message": finding.message, "detail": finding.detail}


def render(kind: str, reports: Sequence[Report], registry: Registry) -> str:
    if kind == "json":
        calculi = [{**report.facts, "findings": list(map(finding_facts, report.findings))} for report in reports]
        return json.dumps({"format": 1, "calculi": calculi})
    if kind == "junit":
        return _junit(reports)
    findings = _causes_first(reports)
    return "\n".join(map(_annotation, findings)) if kind == "github" else _sarif(findings, registry)


def _causes_first(reports: Sequence[Report]) -> list[Finding]:
    """GitHub shows ten errors a step, so each file's first cause comes before any file's second."""
    ranked = []
    for report in reports:
        for at, finding in enumerate(report.findings):
            ranked.append(((_SEVERITIES.index(finding.severity), report.is_consequence(finding), at), finding))
    return [finding for _, finding in sorted(ranked, key=lambda pair: pair[0])]


def _text(finding: Finding) -> str:
    return f"{finding.message}\n{finding.detail}".strip()


def _repository_path(path: str) -> str:
    """Annotations count paths from the repository's top."""
    absolute, top = Path(os.path.abspath(path)), os.path.abspath(os.environ.get("GITHUB_WORKSPACE", "."))
    return (absolute.relative_to(top) if absolute.is_relative_to(top) else absolute).as_posix()


def _annotation(finding: Finding) -> str:
    def data(text: str) -> str:
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

    def value(text: str) -> str:
        return data(text).replace(":", "%3A").replace(",", "%2C")

    path, line, column = finding.place
    level = "notice" if finding.severity == "note" else finding.severity
    where = f"file={value(_repository_path(path))},line={line},col={column}"
    return f"::{level} {where},title={value(finding.code)}::{data(_text(finding))}"


def _sarif(findings: Sequence[Finding], registry: Registry) -> str:
    known = {name: (a.title, a.reason) for name, a in registry.axioms.items()}
    known |= {code: (rule.title, rule.reason) for code, rule in registry.rules.items()}
    rules = [
        {
            "id": code,
            "shortDescription": {"text": known[code][0]},
            "fullDescription": {"text": known[code][1] or known[code][0]},
        }
        for code in dict.fromkeys(finding.code for finding in findings)
    ]

    def location(finding: Finding) -> dict[str, Any]:
        path = _repository_path(finding.place.path)
        uri = Path(path).as_uri() if os.path.isabs(path) else quote(os.fsencode(path))
        region = {"startLine": finding.place.line, "startColumn": finding.place.column}
        return {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}

    results = [
        # In a SARIF message, [text](target) would be a link.
        {
            "ruleId": f.code,
            "level": f.severity,
            "message": {"text": _text(f).replace("](", "\\](")},
            "locations": [location(f)],
        }
        for f in findings
    ]
    driver = {"name": "qcalc", "version": __version__, "rules": rules}
    run = {"tool": {"driver": driver}, "columnKind": "unicodeCodePoints", "results": results}
    return json.dumps(
        {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}, indent=1
    )


def _junit(reports: Sequence[Report]) -> str:
    from xml.etree import ElementTree

    def clean(text: str) -> str:
        return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "?", text)

    suites = ElementTree.Element("testsuites", name="qcalc")
    for report in reports:
        path = clean(report.facts["path"])
        suite = ElementTree.SubElement(suites, "testsuite", name=path, tests=str(len(report.outcomes)), errors="0")
        causes = [finding for finding in report.findings if finding.code == "SUSPECT"][:10]
        for check, outcome in report.outcomes:
            case = ElementTree.SubElement(suite, "testcase", classname=path, name=clean(check.id), file=path)
            if outcome.failed:
                failure = ElementTree.SubElement(case, "failure", message=clean(outcome.findings[0].message))
                failure.text = clean("\n".join(f"{f.place}: {_text(f)}" for f in [*outcome.findings, *causes]))
            elif outcome.status:
                ElementTree.SubElement(case, "skipped", message=clean(outcome.reason))
        suite.set("failures", str(len(suite.findall("*/failure"))))
        suite.set("skipped", str(len(suite.findall("*/skipped"))))
    return str(ElementTree.tostring(suites, "us-ascii", xml_declaration=True), "ascii")
