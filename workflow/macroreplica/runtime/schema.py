"""Checking settings against a JSON schema, with errors that name the key."""

import difflib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator, ValidationError, validators

from macroreplica.runtime.errors import InputError


def _ascending(_: Any, keys: list[Any], value: Any, __: Any) -> Iterator[ValidationError]:
    """``ascending: [a, b]``: the value's item ``a`` is below its item ``b``."""
    try:
        ends = [value[key] for key in keys]
        ordered = ends[0] < ends[1]
    except (LookupError, TypeError):  # another keyword reports these
        return
    if not ordered:
        yield ValidationError(f"{ends} must run from low to high")


def _file(_: Any, __: Any, value: Any, ___: Any) -> Iterator[ValidationError]:
    """``file: true``: the value names a file that Snakemake can take as an input."""
    if not isinstance(value, str):
        return
    if set(value) & set("{}<>"):
        yield ValidationError("Snakemake reads {} and <> as patterns; rename the file")
    elif not Path(value).is_file():
        yield ValidationError(f"no file {value} (from {Path.cwd()})")


# JSON Schema counts 500.0 as an integer; range() does not.
_TYPES = Draft202012Validator.TYPE_CHECKER.redefine("integer", lambda _, value: type(value) is int)
_Validator = validators.extend(
    Draft202012Validator, {"ascending": _ascending, "file": _file}, type_checker=_TYPES
)


def _describe(error: ValidationError) -> str:
    path = [str(part) for part in error.absolute_path]
    if error.validator == "additionalProperties":
        known = list(error.schema["properties"])
        key = str(next(key for key in error.instance if key not in known))
        near = difflib.get_close_matches(key, known, n=1)
        hint = f"did you mean {near[0]}?" if near else f"the keys are {', '.join(known)}"
        return f"{'.'.join([*path, key])}: unknown key; {hint}"
    return f"{'.'.join(path) or 'top level'}: {error.message}"


def check(content: Any, schema: dict[str, Any], name: str) -> None:
    """Raise one error that lists every fault in ``content``."""
    faults = sorted({_describe(error) for error in _Validator(schema).iter_errors(content)})
    if faults:
        raise InputError("\n".join(f"{name}: {fault}" for fault in faults))


def accepts(content: Any, schema: dict[str, Any]) -> bool:
    return _Validator(schema).is_valid(content)


def refused_text(content: Any, schema: dict[str, Any]) -> set[tuple[str, tuple[Any, ...]]]:
    """Each keyword that refuses a text in ``content``, with the path to that text."""
    return {
        (str(error.validator), tuple(error.absolute_path))
        for error in _Validator(schema).iter_errors(content)
        if isinstance(error.instance, str)
    }
