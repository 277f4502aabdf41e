"""What an item tells the end of the run. It travels as text in the item's report, so that xdist can carry it.

It is an attribute of the report, since a user property would end up in the JUnit file.
"""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import pytest

from ..checks.results import AxiomResult, Facts, LawResult, ModelResult
from ..definition.findings import Finding, Place

RESULT = pytest.StashKey[str]()
"""Where an item leaves its result for its report."""
_ATTRIBUTE = "qcalc_result"


class ItemResult(NamedTuple):
    """`file` is absolute and `path` is as shown. `number` tells the tables of one file apart.

    `remarks` are the warnings and notes. `records` holds, for each key to record, its YAML and what to say of it.
    `withheld` names those that are not recorded, for the reason in `doubt`. `digest` is that of the file as it was
    checked, and empty if its format has no place for records.
    """

    file: str
    number: int
    path: str
    name: str
    relations: int
    every_axiom: Sequence[str]
    facts: Facts
    remarks: Sequence[Finding]
    cause: str
    records: Mapping[str, Sequence[str]]
    withheld: Sequence[str]
    doubt: str
    digest: str

    def dumped(self) -> str:
        return json.dumps({**self._asdict(), "facts": self.facts._asdict()})

    @classmethod
    def loaded(cls, text: str) -> ItemResult:
        fields = json.loads(text)
        facts = fields["facts"]
        fields["facts"] = Facts(
            {name: AxiomResult(*values) for name, values in facts["axioms"].items()},
            {name: LawResult(*values) for name, values in facts["laws"].items()},
            ModelResult(*facts["model"]),
            facts["notes"],
        )
        fields["remarks"] = [Finding(code, Place(*place), *rest) for code, place, *rest in fields["remarks"]]
        return cls(**fields)

    def merged(self, other: ItemResult) -> ItemResult:
        """With the result of another item of the same calculus."""
        return self._replace(
            facts=self.facts.merged(other.facts),
            remarks=list(dict.fromkeys([*self.remarks, *other.remarks])),
            cause=other.cause or self.cause,
            records={**self.records, **other.records},
            withheld=[*self.withheld, *other.withheld],
            doubt=self.doubt or other.doubt,
        )


def attach(item: pytest.Item, report: pytest.TestReport) -> None:
    """Move a result, if the item has one, to the report of its call."""
    if RESULT not in item.stash:
        return
    setattr(report, _ATTRIBUTE, item.stash[RESULT])
    del item.stash[RESULT]
    if isinstance(report.longrepr, tuple):  # a skip, which pytest would place in our own source
        _, _, reason = report.longrepr
        path, line, _ = item.location
        report.longrepr = (path, (line or 0) + 1, reason)


def result_in(report: pytest.TestReport) -> ItemResult | None:
    text = getattr(report, _ATTRIBUTE, None)
    return ItemResult.loaded(text) if text else None
