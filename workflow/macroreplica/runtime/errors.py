"""The one error that users are meant to see, and how a message lists things."""

from collections.abc import Iterable


class InputError(ValueError):
    """A file, setting or series cannot be used. The message names the place and the cause."""


def listed(words: Iterable[str]) -> str:
    """One phrase, such as "a, b and c"."""
    words = list(words)
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
