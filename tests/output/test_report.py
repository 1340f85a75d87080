"""`fslint report`, as text and in headless Chromium."""

import hashlib
import math
import re
from pathlib import Path

import pytest

import fslint
from benchmarks import station
from tests.support.browser import needs_browser, open_page
from tests.support.linting import FAULTY, ROOT, STATION
from tests.support.pages import section, text_of

# The page forbids scripts, so this one runs in a frame around it.
MEASURE = """<iframe src="r.html" width="680" onload="
  const page = this.contentDocument, edge = page.documentElement.clientWidth + 1;
  const outside = [...page.querySelectorAll('td, text, p, pre')].map(item => item.getBoundingClientRect())
    .filter(box => box.left < 0 || box.right > edge);
  document.title = [outside.length, page.querySelectorAll('script, img').length, page.querySelectorAll('svg').length];
"></iframe>"""


def test_a_clean_station(report):
    code, page = report(STATION)
    rows = [[text_of(cell) for cell in row] for row in section(page, "sums").iter("tr")]
    loop = 2 * 0.0175 * 380 / (math.pi / 4)
    assert code == 0
    assert [
        "point 1",
        "2 × 380 m of 10/10",
        f"{loop:.1f} Ω",
        "≤ 25 Ω",
        f"{25 - loop:.2f} Ω",
        "passes",
    ] in rows
    assert ["feeder FPW", "0.16 A + 2 × 0.1 A", "0.36 A", "≤ 0.55 A", "0.19 A", "passes"] in rows
    assert ["supply Points", "24 VA + 4 × 15 VA", "84 VA", "≤ 100 VA", "16 VA", "passes"] in rows
    for file in STATION.parent.iterdir():
        assert hashlib.sha256(file.read_bytes()).hexdigest() in text_of(page)
    assert f"fslint {fslint.__version__}" in text_of(page)
    assert len(section(page, "tracks").findall(".//text[@class='name']")) == 12
    assert len(section(page, "occupations").findall(".//svg")) == 12


def test_a_faulty_station(report):
    code, page = report(FAULTY)
    assert code == 1
    assert len(section(page, "findings").findall("article")) == len(
        fslint.lint_path(FAULTY).findings
    )
    assert "88042 of 6 Jun 1942" in text_of(section(page, "findings"))
    assert "✖ TC02 TC03 TC07" in text_of(section(page, "tracks"))
    assert [text_of(figure)[:4] for figure in page.iter("figure")] == [
        "WR01",
        "WR01",
        "WR02",
        "WR03",
    ]
    assert not [item for item in page.iter() if {"src", "href"} & item.attrib.keys()]


def test_what_was_not_checked_is_listed_and_users_text_is_escaped(write, report):
    name = "<script>alert(1)</script>&amp;"
    plant = write(
        "p.fsd",
        f'plant "{name}"\ntrack "<img src=x>" {{ length: 2 km }} # fslint: waive TC10 <b>tunnel',
    )
    _, page = report(plant, "--ignore", "TC04")
    listed = text_of(section(page, "not_checked"))
    assert all(
        text in listed
        for text in ("missing: shunt", "Waived because: <b>tunnel", "TC04 rail-stagger")
    )
    assert name in page.find("head/title").text
    assert not [*page.iter("script"), *page.iter("img")]


@needs_browser
@pytest.mark.parametrize(
    "plant",
    [FAULTY, "large.fsd", ROOT / "samples/castelbrina"],
    ids=["faulty", "120 tracks", "routes"],
)
def test_in_chromium(write, report, plant):
    write("large.fsd", station.as_fsd(20))
    _, page = report(plant, "--lang", "it")
    shown = open_page(write("frame.html", MEASURE), "--allow-file-access-from-files", "--dump-dom")
    assert f"<title>0,0,{len(list(page.iter('svg')))}</title>".encode() in shown
    # Tags for screen readers are slow to write, and change no page.
    open_page("r.html", f"--print-to-pdf={Path('r.pdf').absolute()}", "--disable-pdf-tagging")
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", Path("r.pdf").read_bytes())
    assert {(round(float(width)), round(float(height))) for width, height in sizes} == {(595, 842)}
