import io
import re

import docx
import pytest
from matplotlib.figure import Figure

from macroreplica.cli.main import main
from macroreplica.tables.labelled import read_labelled

ROWS = [
    ["", "(1)", "(2)"],
    ["Rain fall", "0.412***", "-0.27"],
    ["", "(0.11)", "(0.16)"],
    ["Soil", "", "1.5"],
    ["Observations", "12,480", "905"],
]
PLAIN = ",Model 1,Model 2\nrain_fall,0.4121,-0.2702\n,0.11,0.16\nsoil,,1.5\nN,12480,905\n"


def joined(start, row, cell, between, end):
    def write(rows):
        lines = (row % between.join(cell % text for text in cells) for cells in rows)
        return (start + "\n".join(lines) + end).encode()

    return write


def markdown(rows):
    return joined("", "|%s|", "%s", "|", "")([rows[0], ["---"] * 3, *rows[1:]])


def word(rows):
    document, file = docx.Document(), io.BytesIO()
    for row, texts in zip(document.add_table(len(rows), 3).rows, rows, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    document.save(file)
    return file.getvalue()


def pdf(rows):
    figure, file = Figure(), io.BytesIO()
    for i, row in enumerate(rows):
        for j, text in enumerate(row):
            figure.text(0.1 + 0.3 * j, 0.9 - 0.05 * i, text, ha="center" if j else "left")
    figure.savefig(file, format="pdf")
    return file.getvalue()


BOOK = '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Table>'
WRITERS = {
    "CSV": joined("", "%s", '"%s"', ",", ""),
    "LaTeX": joined(r"\begin{tabular}{l*{2}{c}}", r"%s\\", "$%s$", "&", r"\end{tabular}"),
    "fragment": joined("", r"%s\\", r"\textbf{%s}", "&", ""),
    "HTML": joined("<table>", "<tr>%s</tr>", "<td>%s</td>", "", "</table>"),
    "RTF": joined(r"{\rtf1", r"{\trowd%s\row}", r"\intbl{%s}\cell", "", "}"),
    "XML": joined(BOOK, "<Row>%s</Row>", "<Cell><Data>%s</Data></Cell>", "", "</Table></Workbook>"),
    "fixed": joined("", "%s", "%-16s", "", ""),
    "Markdown": markdown,
    "docx": word,
    "PDF": pdf,
}


@pytest.fixture
def diff(tmp_path, capsys):
    def run(published, computed=PLAIN, *flags):
        (tmp_path / "p").write_bytes(
            published.encode() if isinstance(published, str) else published
        )
        (tmp_path / "c").write_text(computed)
        code = main(["diff", str(tmp_path / "p"), str(tmp_path / "c"), *map(str, flags)])
        return code, "".join(capsys.readouterr())

    return run


def misprints():
    for i, row in enumerate(ROWS[1:], 1):
        for j, cell in enumerate(row[1:], 1):
            texts = [
                f"{cell[: digit.start()]}{(int(digit[0]) + 1) % 10}{cell[digit.end() :]}"
                for digit in re.finditer(r"\d", cell)
            ]
            texts += [re.sub(r"(?=\d)", "-", cell, count=1).replace("--", "")] if cell else []
            for text in texts:
                yield [*ROWS[:i], [*row[:j], text, *row[j + 1 :]], *ROWS[i + 1 :]]


@pytest.mark.parametrize("form", WRITERS)
def test_no_changed_digit_or_sign_goes_unseen(diff, form):
    code, out = diff(WRITERS[form](ROWS))
    assert (code, out.splitlines()[0]) == (0, "7 of 7 cells agree: 7 reproduced")
    for rows in list(misprints())[:: 4 if form in ("docx", "PDF") else 1]:
        assert diff(WRITERS[form](rows))[0], rows


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (r"\begin{tabular}{lc} a & 1.5", "LaTeX: \\begin{tabular} has no end"),
        (r"\begin{tabular}{lc}\input{rows}\end{tabular}", "is not followed"),
        ("a & " + "{" * 99 + "1.5" + "}" * 99 + r"\\", "nested beyond"),
        ("<table><tr><td colspan=999999>1", "HTML: over the limit"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><Workbook/>', "entities"),
        (r"{\rtf1 words}", "RTF: no table"),
        ("%PDF-1.4", "PDF: damaged"),
    ],
)
def test_a_refusal_names_the_format(diff, content, message):
    code, out = diff(content)
    assert (code, message in out) == (2, True), out


@pytest.mark.parametrize("row", ["Wind 0.35", "Wind,about 0.35", "Note:,0.35", ",0.3O5"])
def test_a_stray_number_prevents_agreement(diff, row):
    assert diff(f",x,y\na,1.5,2.5\n{row}\n", ",x,y\na,1.5,2.5\n")[0] == 1


def test_one_of_several_tables_is_picked(diff):
    both = WRITERS["HTML"](next(misprints())) + WRITERS["HTML"](ROWS)
    assert [diff(both, PLAIN, *f)[0] for f in ([], ["--table", 1], ["--table", 2])] == [2, 1, 0]


def test_latex_keeps_spans_stars_and_signs(tmp_path):
    (tmp_path / "t").write_text(
        r"\begin{tabular}{lcc} & \multicolumn{2}{c}{Gr\"ain}\\[1ex] \cmidrule(lr){2-3}"
        r" & A & B\\ $\beta$ & $-$0.4$^{**}$ & \minus0.3 \\ \end{tabular}"
    )
    table = read_labelled(tmp_path / "t")
    assert table.columns == {1: ["Gräin", "A"], 2: ["Gräin", "B"]}
    (known,), (unknown,) = table.entries[0].cells.values()
    assert (known.figure.text, known.stars, unknown.figure) == ("-0.4", "**", None)


@pytest.mark.parametrize(
    ("published", "computed", "flags", "code"),
    [
        (",x\na,0.4**\n", ",x\na,0.4*\n", [], 0),
        (",x\na,0.4**\n", ",x\na,0.4*\n", ["--strict"], 1),
        (",x,y\na,0.4,\n", ",x,y\na,0.4,0.7\n", ["--strict"], 1),
        (",x\na,0.412\n", ",x\na,0.41\n", ["--computed-rounded"], 0),
        (",x\na,0.42\n", ",x\na,0.41\n", ["--computed-rounded"], 1),
        (",x\na,0.4\nse,(0.1)\n", ",x\na,0.4\nse,0.1\n", [], 0),
        (",x\na,0.4\nse,0.1\n", ",x\na,0.4\nse,(0.1)\n", [], 0),
        ("\tx\na\t1\nF\t2.5 (df = 3; 47)\n", ",x\na,1\nF,2.5\n", [], 0),
        ("\tx\na\t1\nF\t2.5 (df = 3; 47)\n", "\tx\na\t1\nF\t2.5 (df = 3; 48)\n", [], 1),
        ("N,480\na,1.5\n", "N,481\na,1.5\n", [], 2),
        (",x\nrain,0.4\n", "VARIABLES,LABELS,x\nrain,Rainfall,0.4\n", [], 0),
        (
            ",(1)\na,0.4\n,(4.0)\nt statistics in parentheses\n",
            "model,term,estimate,std.error,statistic\n(1),a,0.4,0.1,4.0\n",
            [],
            0,
        ),
    ],
)
def test_options_and_layouts(diff, published, computed, flags, code):
    assert diff(published, computed, *flags)[0] == code


def test_labels_are_suggested_mapped_and_written(diff, tmp_path):
    tables = ",x\nRainfall,0.4\nb,1.5\n", ",x\nrain,0.4\nb,1.5\n"
    assert "is Rainfall the computed rain?" in diff(*tables)[1]
    (tmp_path / "map").write_text("published,computed\nRainfall,rain\n")
    for name in ("out.csv", "out.html"):
        assert diff(*tables, "--labels", tmp_path / "map", "--output", tmp_path / name)[0] == 0
        assert "Rainfall" in (tmp_path / name).read_text()
