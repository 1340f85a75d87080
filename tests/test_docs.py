"""The manual must match the program."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import yaml

from docs.generate import DOCS, PAGES, REGISTRY
from tests.support.linting import ROOT, codes, lint

WRITTEN = [
    ROOT / "README.md",
    *(page for page in sorted(DOCS.rglob("*.md")) if page.name not in PAGES),
]
TUTORIALS = {"en": DOCS / "tutorial.md", "it": DOCS / "tutorial-it.md"}
STANDALONE = [page for page in WRITTEN if page not in TUTORIALS.values()]


def blocks(language, pages=STANDALONE):
    texts = (page.read_text(encoding="utf-8") for page in pages)
    return [
        block
        for text in texts
        for block in re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)
    ]


@pytest.mark.parametrize("name", PAGES)
def test_generated_pages_are_current(name):
    assert (DOCS / name).read_text(encoding="utf-8") == PAGES[name](), (
        "run: python -m docs.generate"
    )


def test_every_design_shown_is_correct():
    designs = blocks("fsd")
    assert [codes(lint(design)) for design in designs] == [[]] * len(designs) != []


def test_every_rule_of_a_circular_is_mapped_to_a_section():
    mapped = set(
        re.findall(r"\b[A-Z]{2}\d\d\b", (DOCS / "circulars.md").read_text(encoding="utf-8"))
    )
    assert mapped == {code for code, rule in REGISTRY.rules.items() if rule.circular}


def test_every_derived_quantity_is_described():
    page = (DOCS / "packs.md").read_text(encoding="utf-8")
    assert [item.name for item in REGISTRY.derived if f"`{item.name}`" not in page] == []


def test_the_config_and_the_pack_shown_work_together(write, cli):
    write(".fslint.yaml", blocks("yaml", [DOCS / "configuration.md"])[0])
    write("our-circular.yaml", blocks("yaml", [DOCS / "packs.md"])[0])
    assert (
        "track 1 is 9 m long"
        in cli(write("p.fsd", "plant P\ntrack 1 { length: 9 m }"), "--select", "VR").out
    )
    assert all(yaml.safe_load(block) for block in blocks("yaml"))


def test_commands_shown(cli, monkeypatch):
    monkeypatch.chdir(ROOT)
    for session in blocks("console"):
        command, _, shown = session.partition("\n")
        assert cli(*shlex.split(command)[2:]).out == shown
    sums = re.findall(
        r"`fslint (calc \w+ --.*?)`", (DOCS / "commands.md").read_text(encoding="utf-8")
    )
    assert [cli(*command.split()).code for command in sums] == [0] * 5


@pytest.mark.parametrize("lang", TUTORIALS)
def test_the_tutorial_step_by_step(lang, write, cli):
    page = [TUTORIALS[lang]]
    (plan, circuits), (table,) = blocks("fsd", page), blocks("csv", page)
    draft, check, fail, view, report = (text.partition("\n") for text in blocks("console", page))
    ((right, wrong),) = re.findall(r"`(!R2 .*?)` \w+ `(.*?)`", page[0].read_text("utf-8"))
    design = "".join(plan.splitlines(keepends=True)[:-5]) + circuits

    def run(step, text, code):
        command, _, shown = step
        write("loop.fsd", text)
        result = cli(*command.split()[2:])
        assert (result.code, result.out[: len(shown)]) == (code, shown)
        return Path(command.split()[-1]).read_text("utf-8-sig")

    write(".fslint.yaml", f"lang: {lang}")
    assert run(draft, plan, 0) == table
    run(check, design, 0)
    run(fail, design.replace(right, wrong), 1)
    assert "RT01" in run(view, design.replace(right, wrong), 1)
    assert "B-6" in run(report, design, 0)


def test_the_misplaced_wire_shows_real_output(samples, cli):
    _, found, printed = blocks("text", [DOCS / "guides/wiring.md"])
    assert set(printed.splitlines()) < set(cli("circuits", "serrafonda").out.splitlines())
    wires = Path("serrafonda/cablaggio.csv")
    wires.write_text(wires.read_text().replace("115;4 1F", "115;4 1C"))
    assert found in cli("serrafonda").out


def test_the_modification_shows_real_output(samples, cli):
    page = DOCS / "guides/revisions.md"
    shutil.copytree("castelbrina", "revised")
    for name, old, new in re.findall(
        r"In `(.*?)`, change `(.*?)` to `(.*?)`", page.read_text("utf-8")
    ):
        Path(name).write_bytes(Path(name).read_bytes().replace(old.encode(), new.encode()))
    assert cli("revised").code == 0
    assert [cli("compare", "castelbrina", "revised").out] == blocks("text", [page])


def test_links():
    for page in (*WRITTEN, DOCS / "attributes.md", ROOT / "samples/README.md"):
        for file, anchor in re.findall(
            r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
        ):
            text = (page.parent / file if file else page).read_text("utf-8", errors="replace")
            headings = {
                title.lower().replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", text)
            }
            assert not anchor or anchor in headings, f"{page.name}: {file}#{anchor}"


@pytest.mark.parametrize(
    ("code", "file", "right", "wrong"),
    [
        ("TC01", "field.fsd", "CT2 { length: 240 m", "CT2 { length: 900 m"),
        ("RT01", "circuits.fsd", "Throat   = 2 & 3", "Throat = 3"),
        ("WI01", "cablaggio.csv", "115;4 1F", "115;4 1C"),
    ],
)
def test_the_readme_shows_real_findings(code, file, right, wrong, samples, cli):
    (shown,) = re.findall(rf"`{code}` (.*) \|", WRITTEN[0].read_text(encoding="utf-8"))
    path = Path("serrafonda", file)
    path.write_text(path.read_text().replace(right, wrong))
    assert shown in [
        item["message"] for item in cli("serrafonda", "--format", "json").json["findings"]
    ]
