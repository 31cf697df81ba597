"""LaTeX's tabular and its kin. Macros are never expanded, and an unknown one stays in the text."""

import functools
import re
from collections.abc import Iterator
from typing import Any

from macroreplica.series.text import Row
from macroreplica.tables.formats.grid import MAX_TABLES, Unreadable, check_nesting, grid, note

_KINDS = r"tabular[*xy]?|longtable|(?:long|tall)?tblr"
_EDGE = re.compile(rf"\\(begin|end)\s*\{{({_KINDS})\}}")
_TOKEN = re.compile(r"\\(?:begin|end)\b|\\tabularnewline|\\.|[{}&]", re.DOTALL)
_ONE = r"\s*\{(?:[^{}]|\{[^{}]*\})*\}"
_LAYOUT = re.compile(
    rf"\\(?:cmidrule|cline|hhline)\s*(?:\[[^\]]*\])?(?:\([lr]*\))?{_ONE}"
    rf"|\\(?:specialrule{_ONE}{_ONE}|rule(?:\[[^\]]*\])?{_ONE}|multirow(?:\[\w\])?{_ONE}){_ONE}"
    rf"|\\(?:noalign|[hv]space\*?|[hv]?phantom|label|(?:row|cell|text)?color(?:\[\w+\])?){_ONE}"
    r"|\\(?:(?:top|mid|bottom)rule|addlinespace)(?:\s*\[[\d.]+\s*[a-z]{2}\])?"
    r"|\\(?:hline|hdashline|end(?:first|last)?(?:head|foot))\b"
    rf"|\\begin\{{tabular\}}(?:\[\w\])?{_ONE}|\\(?:begin|end)\{{(?:tabular|\w*size|small)\}}"
    r"|\\(?:makecell|shortstack)(?:\[\w+\])?"
)
_STYLE = re.compile(
    r"\\(?:sym|num|tnote|text(?:bf|it|sc|rm|tt|sf|normal)?|emph|math(?:rm|bf|it)|mbox|[rl]lap"
    r"|(?:footnote|script|normal)size|small|tiny|[lL]arge|bf(?:series)?|it(?:shape)?|em|centering"
    r"|ragged(?:left|right)|ensuremath|underline|item|par|noindent|(?:big|med|small)skip)"
    r"(?![a-zA-Z])"
)
_SIGNS = {"textless": "<", "textgreater": ">", "textsuperscript": "^", "textminus": "-"}
_SPAN = re.compile(r"\\multicolumn\s*\{\s*(\d{1,9})\s*\}|\\SetCell(?:\[[^\]]*\])?")


def recognise(text: str) -> bool:
    """An environment, or bare rows as esttab's fragment option writes them."""
    return bool(_EDGE.search(text)) or any(
        "&" in line and "\\\\" in line for line in text.split("\n")
    )


@functools.cache
def _converter() -> Any:
    from pylatexenc.latex2text import LatexNodes2Text

    return LatexNodes2Text()


def _text(source: str) -> str:
    source = _STYLE.sub("", _LAYOUT.sub(" ", source))
    source = re.sub(r"\\\\|(?<!\\)&|~", " ", source).replace("\\!", "")

    def macro(found: re.Match[str]) -> str:
        known = _converter().latex_context.get_macro_spec(found[1])
        return _SIGNS.get(found[1]) or (found[0] if known else f"?{found[1]} ")

    source = re.sub(r"\\([a-zA-Z]+)", macro, re.sub(r"(?<!\\)\$", "", source))
    if "\\" in source:
        try:
            source = _converter().latex_to_text(source)
        except (AttributeError, IndexError, KeyError, TypeError, ValueError, RecursionError):
            raise Unreadable(f"{source.strip()[:60]!r} cannot be understood") from None
    source = re.sub(r"[{}]", "", source).replace("\u2217", "*")
    source = re.sub(r"(?<=\d)\^\s*[\xb7\u22c5]", "†", source)  # texreg's dot is a mark too
    return re.sub(r"\^\s*(?=[*†‡+]|$)", "", source).replace("--", "\u2013")


def _after(text: str, at: int, opening: str) -> int:
    """Where the argument that starts at ``at`` ends; ``at`` if there is none."""
    start = len(text) - len(text[at:].lstrip())
    if not text.startswith(opening, start):
        return at
    depth = 0
    for token in re.compile(r"\\.|[{}\]]").finditer(text, start):
        depth += (token[0] == "{") - (token[0] == "}")
        if not depth and token[0] == {"{": "}", "[": "]"}[opening]:
            return token.end()
    raise Unreadable(f"a {opening} is never closed")


def _cell(source: str) -> tuple[str, int]:
    if span := _SPAN.search(source):
        source = source[: span.start()] + source[_after(source, span.end(), "{") :]
    return _text(source), int(span[1] or 1) if span else 1


def _rows(body: str, line: int) -> Iterator[tuple[int, list[tuple[str, int]]]]:
    if found := re.search(r"\\(input|include|\w+input)\b", body):
        raise Unreadable(f"\\{found[1]} is not followed; give the file that it names")
    body = re.sub(r"\\\\\*?\s*\[-?[\d.]+\s*[a-z]{2}\]", lambda m: "\\\\" + _breaks(m[0]), body)
    body += " \\\\"
    cells, start, depth = [], 0, 0
    for token in _TOKEN.finditer(body):
        depth += (token[0] in ("{", "\\begin")) - (token[0] in ("}", "\\end"))
        check_nesting(depth)
        if not depth and token[0] in ("&", "\\\\", "\\tabularnewline"):
            source, start = body[start : token.start()], token.end()
            line += source.count("\n")
            cells.append(_cell(source))
            if token[0] != "&":
                yield line, cells
                cells = []
    if depth or start < len(body):
        raise Unreadable(f"the braces after line {line} do not balance")


def _breaks(text: str) -> str:
    return "\n" * text.count("\n")


def _table(text: str, begin: re.Match[str], end: int) -> list[Row]:
    at = begin.end()
    if begin[2][-1] in "*xy":
        at = _after(text, at, "{")
    options = _after(text, at, "[")
    start = _after(text, options, "{")
    rows = grid(_rows(text[start:end], text.count("\n", 0, start) + 1))
    after = re.split(r"\\end\{table|\\begin\{(?:tab(?!lenotes)|long|tall)", text[end : end + 3000])
    notes = " ".join([*re.findall(r"note\{\w*\}=(.*)", text[at:options]), after[0]])
    notes = re.sub(r"\\(?:begin|end)\{[^}]*\}", " ", notes)
    notes = re.sub(r"\\text(?:less|greater)", "<", notes).replace("\\ast", "*")
    return rows + note(text.count("\n", 0, end) + 1, re.sub(r"\\[a-zA-Z]*|[{}$^]", "", notes))


def read(text: str) -> list[list[Row]]:
    text = re.sub(r"(\\.)|%.*", lambda found: found[1] or "", text)
    if not _EDGE.search(text):
        return [grid(_rows(text, 1))]
    tables, opened = [], []
    for edge in _EDGE.finditer(text):
        if edge[1] == "begin":
            opened.append(edge)
            check_nesting(len(opened))
        elif not opened:
            raise Unreadable(f"{edge[0]} has no beginning")
        elif len(opened) == 1:
            tables.append(_table(text, opened.pop(), edge.start()))
        else:
            opened.pop()
        if len(tables) > MAX_TABLES:
            raise Unreadable(f"over the limit of {MAX_TABLES} tables")
    if opened:
        raise Unreadable(f"{opened[0][0]} has no end")
    return tables
