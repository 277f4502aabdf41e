"""The errors that users are meant to see. Any other exception is a bug and keeps its traceback."""

from __future__ import annotations

from collections.abc import Iterable


class CalculusError(ValueError):
    """A calculus, network, expression or model cannot be used. The message says why."""


class TooManyRelations(CalculusError):
    """A model would have more base relations than the limit."""


class UsageError(CalculusError):
    """The request itself is wrong, or a path cannot be read or written: exit status 2."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A hint at the known word nearest to a mistyped one, or nothing.

    >>> did_you_mean("NTP", ["tpp", "ntpp", "dc"])
    "; did you mean 'ntpp'?"
    """
    import difflib

    folded = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(word[:100].casefold(), folded, n=1, cutoff=0.5)
    return f"; did you mean {folded[close[0]]!r}?" if close else ""
