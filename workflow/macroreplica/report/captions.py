"""The figures' captions, in the form that ``snakemake --report`` reads."""

from html import escape
from pathlib import Path

from macroreplica.report.page import Page
from macroreplica.runtime.files import PathLike


def caption_path(folder: PathLike, figure: str) -> Path:
    return Path(folder, Path(figure).relative_to("figures").with_suffix(".rst"))


def _rst(title: str, note: str) -> str:
    """Snakemake runs a caption through Jinja and reStructuredText; neither may act on the text."""
    line = " ".join(f"<p><b>{escape(title)}.</b> {escape(note)}</p>".split())
    return f".. raw:: html\n\n   {line.replace('{', '&#123;')}\n"


def write_captions(pages: list[Page], figures: list[str], folder: PathLike) -> None:
    """Write one for each of ``figures``. One that no page shows is captioned with its path."""
    groups = (group for page in pages for group in page["figures"].values())
    known = {item["file"]: (item["title"], item["note"]) for group in groups for item in group}
    for figure in figures:
        path = caption_path(folder, figure)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(_rst(*known.get(figure, (figure, ""))), encoding="utf-8")
