"""The terminal, Markdown and the sheet."""

import re
import shutil
import xml.etree.ElementTree as ET
from pathlib import Path

import pytest

from tests.support.pages import section, text_of

HOSTILE = '"<script>[x](y)|*@all"'


def page_of(file):
    return ET.fromstring(re.sub(r"<!DOCTYPE html>|<meta [^>]*>", "", Path(file).read_text()))


def marked(element, mark):
    return [text_of(item) for item in element.iter("g") if item.get("class") == mark]


@pytest.fixture
def revised(samples):
    """Serrafonda with a track more, a contact exchanged and a wire moved."""
    shutil.copytree("serrafonda", "new")
    for name, old, new in (
        ("circuits.fsd", "ApD1 | 4 | !3", "ApD1 | 5 | !3"),
        ("serrafonda.fsd", "route In1 ", "track 9 { length: 90 m }\njoint 9.R, 1.A\nroute In1 "),
        ("cablaggio.csv", "104;F1 2;2 1C", "104;F2 2;2 1C"),
    ):
        file = Path("new", name)
        file.write_bytes(file.read_bytes().replace(old.encode(), new.encode()))


def test_the_sheet_draws_what_is_added_and_taken_out_and_has_boxes_to_tick(revised, cli):
    run = cli("compare", "serrafonda", "new", "-o", "sheet.html")
    page = page_of("sheet.html")
    assert (run.code, run.out) == (1, "")
    assert [text.strip("+− ") for text in marked(section(page, "changes"), "removed")] == ["4"]
    assert [text.strip("+− ") for text in marked(section(page, "changes"), "added")] == ["5"]
    assert "+9" in "".join(marked(section(page, "plan"), "added"))
    rows = [[text_of(cell) for cell in row] for row in section(page, "wires").iter("tr")]
    assert rows[1::2] == [["F1.2", "2.1C", "104", "☐"], ["F2.2", "2.1C", "104", "☐"]]
    assert "☐" in text_of(section(page, "tests"))
    assert "Signature" in text_of(page)
    assert not list(page.iter("script"))


@pytest.mark.parametrize("form", ["rich", "markdown", "html"])
def test_in_italian(revised, cli, form):
    said = cli("compare", "serrafonda", "new", "--lang", "it", "--format", form).out
    assert "comportamento diverso" in said
    assert not re.search(
        r"\b(behaviour|added|Site tests|was)\b", re.sub(r"(?s)<style.*</style>|<[^>]*>", "", said)
    )


def test_a_name_stays_text(compared):
    old, new = (f"key A\nkey B\nrelay {HOSTILE} = {key}" for key in "AB")
    markdown = compared(old, new, "--format", "markdown").out
    assert r"\<script\>\[x\](y)\|\*\@all" in markdown
    assert not re.search(r"(?<!\\)[<\[@]", markdown)
    compared(old, new, "-o", "sheet.html")
    assert HOSTILE.strip('"') in text_of(page_of("sheet.html"))


def test_the_terminal_says_the_plant_behaves_as_before_only_when_that_is_proved(compared):
    design = "key A\nkey B\nrelay X = {}"
    proved = "behave as before"
    assert (
        f"Proved: the relays, signals and points {proved}"
        in compared(design.format("A"), design.format("A | A & B"), "--color", "never").out
    )
    assert (
        "Proved" not in compared(design.format("A"), design.format("A | B"), "--color", "never").out
    )
    assert (
        "No change of meaning"
        in compared(design.format("A"), design.format("A"), "--color", "never").out
    )


def test_a_design_is_never_written_over(compared):
    assert compared("key A", "key B", "-o", "old/plant.fsd").code == 2
