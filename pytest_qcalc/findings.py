"""What is wrong, and where."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .errors import CalculusError

GAPS = ("Q003", "Q004", "Q006", "Q007")
"""The codes of a table that is only unfinished."""


class Place(NamedTuple):
    """Lines and columns count from 1. A calculus built in Python has line 0."""

    path: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.path}:{self.line}:{self.column}" if self.line else self.path


class Finding(NamedTuple):
    """`message` is one line. `detail` is the counterexample or the evidence."""

    code: str
    place: Place
    message: str
    detail: str = ""
    severity: str = "error"

    def __str__(self) -> str:
        return f"{self.place}: {self.code} {self.message.removeprefix(self.code + ' ')}"


class FormatError(CalculusError):
    """A file cannot be used, for these findings."""

    def __init__(self, findings: Sequence[Finding]) -> None:
        self.findings = list(findings)
        more = [f"and {len(findings) - 20:,} more"] if len(findings) > 20 else []
        super().__init__("\n".join([*map(str, self.findings[:20]), *more]))


def counted(number: int, noun: str, plural: str = "") -> str:
    """
    >>> counted(1, "cell"), counted(1880, "entry", "entries")
    ('1 cell', '1,880 entries')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(words: Sequence[str], most: int = 12, separator: str = " ") -> str:
    return separator.join([*words[:most], *[f"and {len(words) - most:,} more"] * (len(words) > most)])
