"""The station plan, the circuits, and the page in which a run is stepped through."""

import json
import re
import xml.etree.ElementTree as ET
from html import unescape
from itertools import combinations
from pathlib import Path

import pytest

from fslint.output.drawing.plan import Plan
from fslint.output.drawing.plan_graph import pieces_of
from fslint.output.drawing.plan_layout import laid_out
from fslint.reading.reader import read_plant
from tests.support.browser import needs_browser, open_page
from tests.support.linting import ROOT, SAMPLES, read
from tests.support.pages import section, text_of

PLANTS = [
    *(SAMPLES / f"{name}/{name}.fsd" for name in ("castelbrina", "serrafonda", "valdora")),
    SAMPLES / "borgo-lento/plant.fsd",
    *sorted((ROOT / "benchmarks/corpus").glob("*/plant.fsd")),
]
LOOP = """track 0; track 1; track 2; track 3; track 4; track 5
joint 0.R, 1.A; joint 1.R, 2.A; joint 1.branch, 3.A; joint 2.R, 4.A; joint 3.R, 4.branch; joint 4.R, 5.A
"""
PLANNED = """point 1 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }
point 2 { track: 4; toe: 5; normal_to: 2; reverse_to: 3 }"""
NAME = "</script><img src=x>"
FAULTY = f"""plant P; track 1; track 2; joint 1.R, 2.A; key "{NAME}"; relay T1 = 1; relay T2 = 2
relay H = "{NAME}" & T1 & (T2 | H)
signal A {{ clear: H }}; route R {{ signal: A; tracks: 1, 2 }}"""


@pytest.mark.parametrize("plan", ["", PLANNED], ids=["from joints", "from the plan"])
def test_a_loop_lies_beside_its_main_line(plan):
    (pieces,) = laid_out(pieces_of(read(LOOP + plan)))
    at = {piece.track.name: (piece.column, piece.row) for piece in pieces}
    assert at == {"0": (0, 0), "1": (1, 0), "2": (2, 0), "3": (2, 1), "4": (3, 0), "5": (4, 0)}


@pytest.mark.parametrize("path", PLANTS, ids=lambda path: path.parent.name)
def test_every_track_is_named_and_no_names_collide(path):
    plant, _ = read_plant(path)
    named = set()
    for sheet in map(ET.fromstring, Plan(plant).drawings()):
        texts = [item for item in sheet.iter("text") if item.get("class") != "undetected"]
        named.update(item.text for item in texts if item.get("class") == "name")
        for one, other in combinations(texts, 2):
            apart = [abs(float(one.get(axis)) - float(other.get(axis))) for axis in "xy"]
            assert apart[1] >= 10 or apart[0] >= 3.3 * len(text_of(one) + text_of(other))
    assert named == {item.name for item in plant.elements() if item.KIND == "track"}


def classes(element, name):
    return [
        item.get("class").split()[-1]
        for item in element.iter("g")
        if item.get("class", "").split()[:1] == [name]
    ]


def test_the_report_shows_the_failing_moment(write, report):
    _, page = report(write("p.fsd", FAULTY), "--select", "RT01")
    finding = section(page, "findings")
    assert (classes(finding, "track"), classes(finding, "signal")) == (["on", "off"], ["on"])
    assert classes(finding, "contact")[:4] == ["on", "on", "off", "on"]
    assert len(finding.findall(".//rect[@class='suspect']")) == 1
    assert [item.get("class") for item in page.iter("section")][:4] == [
        "findings",
        "tracks",
        "routes",
        "not_checked",
    ]
    assert ["T2", "H", ""] in [
        [text_of(cell) for cell in row] for row in section(page, "appendix").iter("tr")
    ]


def test_skips_are_summed_by_cause(write, report):
    tracks = "".join(f"track {n} {{ length: 9 m }}\n" for n in range(40))
    _, page = report(write("p.fsd", "plant P\n" + tracks), "--select", "TC14")
    _, row = section(page, "not_checked").iter("tr")
    assert [text_of(cell) for cell in row][:3] == ["missing: shunt", "40", "TC14"]


def stories(file):
    return json.loads(unescape(re.search(r'id="data"[^>]*>([^<]*)', Path(file).read_text())[1]))[
        "stories"
    ]


def test_view_and_simulate_write_their_runs(write, cli):
    write("p.fsd", FAULTY)
    assert cli("view", "p.fsd", "-o", "v.html").code == 1
    assert stories("v.html")[0]["steps"][-1][0] in ("track 2 drops", "T2 drops")
    assert cli("simulate", "p.fsd", "1=down", "-o", "s.html").code == 0
    assert [step[0] for step in stories("s.html")[0]["steps"]] == [
        "at rest",
        "track 1 drops",
        "T1 drops",
    ]
    assert cli("view", "p.fsd", "-o", "p.fsd").code == 2


DRIVER = """<iframe src="v.html" width="900" height="700" onload="
  const page = this.contentDocument, seen = [];
  const look = () => seen.push(['.track.off', '.signal.on'].map(q => page.querySelectorAll(q).length).join(''));
  for (const key of ['Home', 'PageDown', 'End', 'PageUp', 'Home']) {
    page.dispatchEvent(new KeyboardEvent('keydown', { key }));
    look();
  }
  const contact = page.querySelector('figure:not([hidden]) [data-coil]');
  contact.dispatchEvent(new MouseEvent('click', { bubbles: true }));
  seen.push(page.activeElement.id === 'c' + contact.dataset.coil, page.querySelectorAll('img, script').length);
  document.title = seen.join(' ') + ' ' + page.getElementById('steps').children[1].textContent.length;
"></iframe>"""


@needs_browser
def test_stepping_in_a_browser(write, cli):
    cli("view", write("p.fsd", FAULTY), "-o", "v.html")
    shown = open_page(write("frame.html", DRIVER), "--allow-file-access-from-files", "--dump-dom")
    # Occupied tracks and cleared signals: at rest, after the key, at the failure, and back.
    assert f"<title>00 01 11 01 00 true 1 {len(NAME + ' is operated')}</title>".encode() in shown
