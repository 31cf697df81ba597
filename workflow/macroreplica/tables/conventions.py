"""What a table's notes settle about its numbers, and what they leave open."""

import re

from macroreplica.tables.labelled import Content

_KINDS = {
    "se": r"standard[- ]errors?|std\.? ?err\w*|\bs\.?e\.?s?\b",
    "t": r"\b[tz][- ]?(stat|ratio|value)",
    "p": r"\bp[- ]?values?",
    "other": r"standard deviations?|marginal effects?|elasticit|\bq[- ]?values?",
}
_PLACES = {"(": r"parenthes[ei]s|(?<!square )brackets", "[": r"brackets"}


def _stated(bracket: str, notes: str) -> list[str]:
    """Every kind of number that a sentence about such brackets names."""
    sentences = re.split(r"(?<=\w{3})[.;]\s", notes.lower())
    text = " ".join(s for s in sentences if re.search(_PLACES.get(bracket, "$^"), s))
    return [kind for kind, pattern in _KINDS.items() if re.search(pattern, text)]


def open_roles(slots: list[Content | None], notes: str) -> list[list[str]]:
    """What each number after the estimate may be."""
    roles: list[list[str]] = []
    for i, slot in enumerate(slots[1:], 1):
        if not slot or not slot.figure:
            roles.append(["other"])
        elif roles[-1:] == [["low"]] and not slot.role:
            roles.append(["high"])
        elif slot.role:
            roles.append([slot.role])
        elif i + 1 < len(slots) and _same_brackets(slot, slots[i + 1]):
            roles.append(["low"])
        else:
            roles.append(_stated(slot.figure.bracket, notes) or ["se", "t", "p"])
    return roles


def _same_brackets(one: Content, other: Content | None) -> bool:
    """Are the two the ends of an interval, as in [0.1, 0.3]?"""
    return bool(
        other
        and one.figure
        and other.figure
        and (one.line, one.text) == (other.line, other.text)
        and one.figure.bracket
        and one.figure.bracket == other.figure.bracket
        and one.text.count(one.figure.bracket) == 1
    )


def legend(notes: str) -> dict[int, float]:
    """The level that each number of stars stands for; nothing if the notes are not clear."""
    text = notes.replace("\u2217", "*")
    pattern = r"(\*+)\s*(?:p\s*[<≤]=?|:|significant at(?: the)?)\s*(0?\.\d+|\d+(?= ?%))"
    levels: dict[int, float] = {}
    for marks, number in re.findall(pattern, text, re.IGNORECASE):
        level = float(number) / (1 if "." in number else 100)
        if levels.setdefault(len(marks), level) != level:
            return {}
    ordered = [levels[count] for count in sorted(levels)]
    return levels if ordered == sorted(ordered, reverse=True) else {}
