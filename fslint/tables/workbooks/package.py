"""Opens a workbook. Only its sheets and styles are read: no macro, link or formula is run."""

import io
import warnings
import zipfile

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.syntax.decoding import refuse_if_large
from fslint.tables.sheets import Sheet

_STRICT = b"http://purl.oclc.org/ooxml/"
_USUAL = b"http://schemas.openxmlformats.org/"
_STRICT_NAMES = {
    b"spreadsheetml/main": b"spreadsheetml/2006/main",
    b"officeDocument/relationships": b"officeDocument/2006/relationships",
    b"officeDocument/customProperties": b"officeDocument/2006/custom-properties",
    b"officeDocument/docPropsVTypes": b"officeDocument/2006/docPropsVTypes",
    b"drawingml/": b"drawingml/2006/",
}
_TRUE, _FALSE = ("1", "true"), ("0", "false")


def workbook_sheets(raw: bytes) -> list[Sheet]:
    refuse_if_large(len(raw))
    try:
        import openpyxl  # noqa: F401
    except ImportError:
        raise BadValueError(Message("setup.needs_extra", package="openpyxl")) from None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about extensions, which are not read
            return _sheets(_in_usual_dialect(raw))
    except BadValueError:
        raise
    except Exception as error:  # openpyxl raises whatever its parts do
        raise BadValueError(Message("tables.not_a_workbook")) from error


def _in_usual_dialect(raw: bytes) -> io.BytesIO:
    """Strict Open XML has the same cells under other namespaces, which openpyxl does not know."""
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        refuse_if_large(sum(member.file_size for member in archive.infolist()))
        names = archive.namelist()
        if not any(_STRICT in archive.read(name) for name in names if name.endswith(".rels")):
            return io.BytesIO(raw)
        converted = io.BytesIO()
        with zipfile.ZipFile(converted, "w") as copy:
            for name in names:
                part = archive.read(name)
                for strict, usual in _STRICT_NAMES.items():
                    part = part.replace(_STRICT + strict, _USUAL + usual)
                copy.writestr(name, part)
    return converted


def _sheets(file: io.BytesIO) -> list[Sheet]:
    from openpyxl.reader.excel import ExcelReader
    from openpyxl.xml.functions import fromstring

    from fslint.tables.workbooks.grid import read_sheet

    reader = ExcelReader(file, read_only=True, data_only=True, keep_links=False, rich_text=True)
    reader.read()
    # Read as written, since openpyxl fills in defaults and passes over a sheet that is lost.
    stated = fromstring(reader.archive.read(reader.parser.workbook_part_name))
    if len(stated.findall("{*}sheets/{*}sheet")) > len(reader.wb.sheetnames):
        raise BadValueError(Message("tables.not_a_workbook"))
    is_stale = any(_awaits_calculation(dict(item.attrib)) for item in stated.findall("{*}calcPr"))
    sheets = reader.wb.worksheets
    return [read_sheet(sheet, is_stale, is_labelled=len(sheets) > 1) for sheet in sheets]


def _awaits_calculation(settings: dict[str, str]) -> bool:
    return (
        settings.get("fullCalcOnLoad") in _TRUE
        or settings.get("calcCompleted") in _FALSE
        or (settings.get("calcMode") == "manual" and settings.get("calcOnSave") in _FALSE)
    )
