"""A workbook is read as a person sees it, or fslint says that it cannot be."""

import io
import math
import re
import zipfile

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill

import fslint
from fslint.base.errors import BadValueError
from fslint.design.kinds import Cable
from fslint.reading.reader import read_plant
from fslint.tables.workbooks.appearance import formatted_number, formatted_text
from tests.support.linting import codes, only
from tests.support.workbooks import workbook

HEADER = ["Sigla", "Lunghezza (m)", "Conduttore", "Fili", "Note"]
NORTH, SOUTH = [HEADER, ["C1", 300, "10/10", 4]], [HEADER, ["C2", 1900, "10/10", 8]]
STRUCK, RAISED = InlineFont(strike=True), InlineFont(vertAlign="superscript")
CALCULATED = (' fullCalcOnLoad="1"', "")


def styled(change, *sheets):
    return workbook(*sheets or [NORTH], change=change)


def cell(place, **properties):
    return styled(lambda sheet: [setattr(sheet[place], *item) for item in properties.items()])


def rewritten(content, *replacements, without=None):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(saved, "w") as new:
        for name in set(old.namelist()) - {without}:
            part = old.read(name).decode()
            for pattern, replacement in replacements:
                part = re.sub(pattern, replacement, part)
            new.writestr(name, part)
    return saved.getvalue()


def formula(result, *replacements):
    stored = ("</f><v ?/>|</f><v></v>", f"</f><v>{result}</v>")
    return rewritten(cell("B2", value="=2*70"), stored, *replacements)


def hide(sheet):
    sheet.sheet_state = "hidden"


@pytest.fixture
def design(write):
    def write_design(content, *includes, name="t.xlsx"):
        write(name, content() if callable(content) else content)
        lines = includes or [f'cable "{name}"']
        return write("p.fsd", "plant P\n" + "".join(f"include {line}\n" for line in lines))

    return write_design


def lengths(path, *warnings):
    plant, problems = read_plant(path)
    assert [(item.code, item.message.key) for item in problems] == [
        ("DS10", f"tables.{key}") for key in warnings
    ]
    return {item.name: item.length for item in plant.all(Cable)}


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (lambda: formula(140, CALCULATED), {"C1": 140}),
        (lambda: cell("B2", value=1.255, number_format='0.000" km"'), {"C1": 1255}),
        (lambda: cell("B2", value=1.255, number_format="0.000\\ \\m"), {"C1": 1.255}),
        (lambda: cell("A2", value=7, number_format='"C"00'), {"C07": 300}),
        (lambda: cell("D2", number_format='0" fili"'), {"C1": 300}),
        (lambda: cell("A2", value="C1_x000D_"), {"C1": 300}),
        (lambda: cell("C2", value=CellRichText("1,5 mm", TextBlock(RAISED, "2"))), {"C1": 300}),
        (lambda: cell("E2", value="old", font=Font(strike=True)), {"C1": 300}),
        (
            lambda: cell("B2", font=Font(color="FFFFFF"), fill=PatternFill("solid", "000080")),
            {"C1": 300},
        ),
        (
            lambda: rewritten(
                workbook([*NORTH, SOUTH[1]]), ('(<row r="2".*?</row>)(<row.*?</row>)', r"\2\1")
            ),
            {"C1": 300, "C2": 1900},
        ),
        (
            lambda: rewritten(
                workbook([*NORTH, SOUTH[1]]),
                ("</sheetData>", '</sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells>'),
            ),
            {"C1": 300, "C2": 300},
        ),
        (
            lambda: rewritten(
                workbook(NORTH),
                (
                    r"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/(main|rel)",
                    r"purl.oclc.org/ooxml/\1/\2",
                ),
            ),
            {"C1": 300},
        ),
        (lambda: workbook(NORTH, [["Copertina"]], SOUTH, [HEADER]), {"C1": 300, "C2": 1900}),
    ],
    ids=[
        *("formula", "km in the format", "m in the format", "name in the format", "count"),
        *("escape", "square", "struck note", "white on blue", "rows out of order"),
        *("under a merge", "strict", "sheets"),
    ],
)
def test_what_is_seen_is_read(design, content, expected):
    assert lengths(design(content)) == pytest.approx(expected)


def test_tenths_in_the_format(design):
    (cable,) = read_plant(design(cell("C2", value=15, number_format='0"/10"')))[0].all(Cable)
    assert cable.conductor == pytest.approx(math.pi * 0.75**2)


def test_a_workbook_with_macros(design):
    kind = (
        "openxmlformats-officedocument.spreadsheetml.sheet.main",
        "ms-excel.sheet.macroEnabled.main",
    )
    assert lengths(design(rewritten(workbook(NORTH), kind), name="t.XLSM")) == {"C1": 300}


@pytest.mark.parametrize(
    ("content", "line", "said"),
    [
        (lambda: formula(0), 2, "never calculated"),
        (lambda: cell("D2", value=CellRichText(TextBlock(STRUCK, "8"), "2")), 2, "'8' is struck"),
        (lambda: cell("A2", font=Font(strike=True)), 2, "'C1' is struck"),
        (lambda: cell("D1", font=Font(strike=True)), 1, "'Fili' is struck"),
        (lambda: cell("D2", value=CellRichText("4", TextBlock(RAISED, "1"))), 2, "raised digit"),
        (lambda: cell("B2", number_format=";;;"), 2, "shows something else"),
        (lambda: cell("B2", value=3, number_format="0%"), 2, "300%"),
        (lambda: workbook(NORTH, merge="C2:D2"), 2, "merged across"),
        (lambda: cell("D2", value='"'), 2, "ditto"),
        (
            lambda: rewritten(workbook(NORTH, SOUTH), without="xl/worksheets/sheet2.xml"),
            1,
            "damaged",
        ),
    ],
    ids=range(10),
)
def test_a_cell_in_doubt_is_an_error(design, content, line, said):
    finding = only(fslint.lint_path(design(content), select=["DS10"]))
    assert (finding.rule, finding.line) == ("DS04", line)
    assert said in finding.message


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (lambda: formula(300), "stale_formula"),
        (
            lambda: formula(300, (CALCULATED[0], ' calcMode="manual" calcOnSave="0"')),
            "stale_formula",
        ),
        (lambda: cell("B2", font=Font(color="FFFFFF")), "invisible"),
        (lambda: cell("C2", value=2.5, number_format='0" mmq"'), "rounded"),
        (lambda: styled(lambda sheet: sheet.row_dimensions.group(2, hidden=True)), "hidden_row"),
        (
            lambda: styled(lambda s: s.column_dimensions.group("C", "D", hidden=True)),
            "hidden_column",
        ),
        (lambda: cell("JA2", value=1), "too_wide"),
        (
            lambda: styled(
                lambda sheet: sheet.conditional_formatting.add(
                    "A2:D9", FormulaRule(['$E2="x"'], font=Font(strike=True))
                )
            ),
            "conditional_format",
        ),
        (lambda: styled(hide, NORTH, SOUTH), "hidden_sheet"),
        (lambda: workbook(NORTH, [["Sigal", *HEADER[1:]], SOUTH[1]]), "unread_sheet"),
        (lambda: workbook(NORTH, SOUTH[1:]), "unread_sheet"),
    ],
    ids=range(11),
)
def test_what_may_not_be_seen_is_a_warning(design, content, warning):
    assert lengths(design(content), warning) == {"C1": 300}


def test_a_sheet_is_named_after_a_hash(design):
    content = styled(hide, NORTH, SOUTH)
    assert lengths(design(content, 'cable "t.xlsx#sheet1"')) == {"C2": 1900}
    assert lengths(design(content, 'cable "t.xlsx"', 'cable "t.xlsx#Sheet1"')).keys() == {
        "C1",
        "C2",
    }
    finding = only(fslint.lint_path(design(content, 'cable "t.xlsx#Shet1"')))
    assert "no sheet 'Shet1'; did you mean Sheet1?" in finding.message


def test_sheets_of_two_kinds(design):
    content = workbook(NORTH, [HEADER[:2], ["1", 1900]])
    refusal = only(fslint.lint_path(design(content, 'track "t.xlsx"')))
    assert "their headers differ" in refusal.message
    design(content, 'cable "t.xlsx"', 'track "t.xlsx#Sheet1"')
    assert codes(fslint.lint_path("t.xlsx", select=["DS10", "TC10"])) == ["TC10"]


def test_each_sheet_has_its_own_rows_and_waivers(design):
    header, waiver = ["Sigla", "Lunghezza (m)", "Note"], "# fslint: waive TC10 dry"
    south = [header, ["2", 1900, waiver], ["3", 1900, waiver]]

    def strike(sheet):
        sheet["C3"].font = Font(strike=True)

    path = design(styled(strike, [header, ["1", 90]], south), 'track "t.xlsx"')
    result = fslint.lint_path(path, select=["TC10"])
    assert (only(result).subject, only(result).file, only(result).line) == ("track 3", "t.xlsx", 3)
    assert only(result).place.source_line.startswith("[Sheet1] 3 | 1900")
    assert [item.subject for item in result.waived] == ["track 2"]
    assert len(result.plants[0].files) == 2


ACCOUNTING = '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-'


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (1250.5, "General", "1250.5"),
        (1250.5, "#,##0", "1250.5"),
        (1250.5, ACCOUNTING, "1250.5"),
        (0, ACCOUNTING, "-"),
        (0, "0;-0;;@", ""),
        (0, "0.0", "0"),
        (12, "@", "12"),
        (12, "0.00E+00", "12"),
        (12, "[Red][>10]0;0", "12"),
        (12, 'General" V"', "12 V"),
        (1.5, "?/10", "15/10"),
        (-3, "0;0", "-3"),
    ],
)
def test_number_formats(value, code, text):
    assert formatted_number(value, code)[0] == text
    assert formatted_text("C1", code) == "C1"


@pytest.mark.parametrize("code", ["0.0,", "# ?/?", '"none"', "00-00", '[>999]0" km";0" m"'])
def test_a_format_that_shows_another_number_is_refused(code):
    with pytest.raises(BadValueError) as refusal:
        formatted_number(1112, code)
    assert refusal.value.message.key == "tables.number_format"


@pytest.mark.parametrize(
    ("strike", "found"), [("<strike/>", ["DS04"]), ('<strike val="false"/>', [])]
)
def test_shared_strings_as_excel_writes_them(design, strike, found):
    font = '<sz val="11"/><color theme="1"/><rFont val="Calibri"/><scheme val="minor"/>'
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    content = io.BytesIO(
        rewritten(
            workbook(NORTH),
            ('<c r="D2".*?</c>', '<c r="D2" t="s"><v>1</v></c><c r="E2" t="s"><v>0</v></c>'),
            ("</Types>", f'<Override PartName="/xl/strings.xml" ContentType="{kind}"/></Types>'),
            ('<Override PartName="/xl/sharedStrings.xml".*?>', ""),
        )
    )
    with zipfile.ZipFile(content, "a") as archive:
        archive.writestr(
            "xl/strings.xml",
            '<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><si><t/></si>'
            f"<si><r><t>1</t></r><r><rPr>{strike}{font}</rPr><t>2</t></r></si></sst>",
        )
    plant, problems = read_plant(design(content.getvalue()))
    assert [problem.code for problem in problems] == found
    assert vars(plant.all(Cable)[0]).get("cores") == (None if found else 12)
