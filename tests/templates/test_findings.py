"""Where a finding in a template is shown, what waives it, and what `--fix` leaves alone."""

from pathlib import Path

import pytest

from tests.support.linting import codes, lint

LIBRARY = "template Section {\n  track <n> { length: <l>; tap: 8 V }\n}\n"
PLANT = 'plant P\ninclude "lib.fsd"\nuse Section { n: 1; l: 1100 m }\ninclude Section "t.csv"\n'


@pytest.fixture
def plant(write):
    write("lib.fsd", LIBRARY)
    write("t.csv", "n;l\n2;1200 m\n")
    return write("p.fsd", PLANT)


@pytest.mark.parametrize("name", ["rich", "concise", "github", "gitlab", "junit", "sarif"])
@pytest.mark.parametrize("length", ["1200 m", "1200"], ids=["rule", "reading"])
def test_every_format_shows_the_template_and_the_use(name, length, plant, write, cli):
    write("t.csv", f"n;l\n2;{length}\n")
    shown = cli(plant, "--select", "TC10", "--format", name).out
    assert all(place in shown for place in ("lib.fsd", "p.fsd:3:24", "t.csv:2:3"))


def test_json_and_skipped_checks(plant, cli):
    result = cli(plant, "--select", "TC10,TC14", "--format", "json").json

    def place(item):
        return item["file"], item["line"], item["column"], item["end_column"]

    first = result["findings"][0]
    assert place(first) == ("lib.fsd", 2, 23, 26)
    assert place(first["uses"][0]) == place(first["related"][0]) == ("p.fsd", 3, 24, 30)
    assert [place(item["uses"][0])[:3] for item in result["skipped"]] == [("p.fsd", 3, 1), ("t.csv", 2, 1)]  # fmt: skip


def test_a_name_declared_by_two_uses_shows_both():
    (finding,) = lint("template T { key K }\nuse T\nuse T").findings
    assert [place.line for place, _ in finding.related] == [3, 1, 2]


def test_a_default_s_finding_shows_who_takes_it():
    (finding,) = lint("defaults track { length: 1100 m }\ntrack 1", "TC10").findings
    assert (finding.line, [place.line for place, _ in finding.related]) == (1, [2])


def test_baselines_and_fingerprints_tell_uses_apart(plant, write, cli):
    def fingerprints():
        return [
            item["fingerprint"]
            for item in cli(plant, "--select", "TC10", "--format", "gitlab").json
        ]

    both = fingerprints()
    write("p.fsd", PLANT.replace("1100", "100"))
    assert fingerprints() == both[1:] != both[:1]
    cli(plant, "--select", "TC10", "--write-baseline", "known.json")
    write("p.fsd", PLANT)
    found = cli(plant, "--select", "TC10", "--baseline", "known.json", "--format", "json").json
    assert [item["subject"] for item in found["findings"]] == ["track 1"]


WAIVABLE = """
template Section { #head
  track <n> { length: <l> } #declaration
}
template Pair {
  use Section { n: <n>a; l: 1100 m } #inner
  use Section { n: <n>b; l: 100 m } #idle
}
#above
use Pair { n: 1 }
use Pair { n: 2 } #beside
use Section { n: 3; l: 1100 m }
defaults track { length: 1100 m } #defaults
track 4
"""


@pytest.mark.parametrize(
    ("where", "waived"),
    [
        ("#head", {"1a", "2a", "3"}),
        ("#declaration", {"1a", "2a", "3"}),
        ("#inner", {"1a", "2a"}),
        ("#above", {"1a"}),
        ("#beside", {"2a"}),
        ("#defaults", {"4"}),
        ("#idle", set()),
    ],
)
def test_waivers(where, waived):
    result = lint(WAIVABLE.replace(where, "# fslint: waive TC10 dry"), "TC10,DS08")
    assert {item.subject.split()[1] for item in result.waived} == waived
    assert sorted(codes(result)) == ["DS08"] * (not waived) + ["TC10"] * (4 - len(waived))


def test_a_row_s_note_waives_that_row(plant, write, cli):
    write("t.csv", "n;l;note\n2;1200 m;# fslint: waive TC10 dry\n3;1200 m;\n")
    found = cli(plant, "--select", "TC10,DS08", "--format", "json").json["findings"]
    assert [item["subject"] for item in found] == ["track 1", "track 3"]


def test_a_waiver_in_a_template_that_this_plant_does_not_use(write):
    write("lib.fsd", LIBRARY.replace("V }", "V } # fslint: waive TC10 dry"))
    assert codes(lint('include "lib.fsd"')) == []


def test_fix_edits_no_template_use_or_default(write, cli):
    design = (
        f"plant P\n{LIBRARY}use Section {{ n: 1; l: 900 m }}\n"
        "template Tapped { track 2 { length: 900 m; tap: <t> } }\nuse Tapped { t: 8 V }\n"
        "defaults track { tap: 8 V }\ntrack 3 { length: 900 m }\ntrack 4 { length: 900 m; tap: @ }\n"
    )
    result = cli(write("p.fsd", design.replace("@", "8 V")), "--select", "TC11", "--fix")
    assert Path("p.fsd").read_text() == design.replace("@", "12 V")
    assert result.out.count("warning TC11") == 3


@pytest.mark.parametrize("changed", ["lib.fsd", "t.csv"])
def test_a_change_to_a_template_or_its_table_checks_the_plant(changed, plant, write, cli):
    for name in ("p.fsd", "lib.fsd"):
        write(name, Path(name).read_text().replace("Section", "I0/16-a"))
    found = cli("--changed", changed, "--select", "TC10", "--format", "json").json
    assert (found["plants"], len(found["findings"])) == ([{"name": "P", "file": "p.fsd"}], 2)


def test_circuits_are_shown_with_their_values(write, cli):
    design = """plant P
    template Home {
      lever <s>
      relay H<s> = <s>[i] & <c>
      never n<s> = H<s> & <s>[N] { in_passing: yes }
      occupation <s> { lever: <s>[i]; h: H<s>; conditions: <c> }
    }
    key A; key B
    use Home { s: PW; c: !A | B }
    """
    path = write("p.fsd", design)
    assert "PW[i]" in cli("simulate", path, "PW=i").out
    messages = [
        item["message"] + str(item["remedy"])
        for item in cli(path, "--format", "json").json["findings"]
    ]
    assert messages
    assert "<s>" not in str(messages)
    cli("report", path, "-o", "r.html")
    assert "HPW &amp; PW[N]" in Path("r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("template", "waived"),
    [
        ("template T { @1 #\n  @2\n}", {"1"}),
        ("template T { @1\n  @2 } #", {"2"}),
        ("template T { @1; @2 } #", {"1", "2"}),
        ("#\ntemplate T { @1\n  @2\n}", {"1", "2"}),
    ],
)
def test_a_waiver_on_a_line_that_a_template_shares(template, waived):
    design = template.replace("#", "# fslint: waive TC10 dry").replace("@", "track ")
    result = lint(f"defaults track {{ length: 1100 m }}\n{design}\nuse T", "TC10")
    assert {item.subject.split()[1] for item in result.waived} == waived


@pytest.mark.parametrize("name", ["concise", "github", "gitlab", "junit", "sarif"])
def test_a_default_taken_in_a_template_shows_the_use(name, write, cli):
    design = "plant P\ndefaults track { length: 1100 m }\ntemplate T { track 1 }\nuse T\n"
    shown = cli(write("p.fsd", design), "--select", "TC10", "--format", name).out
    assert "in T, used at p.fsd:4:1" in shown


def test_a_waiver_cannot_stand_on_an_include_line(write):
    write("t.csv", "n;l\n2;1200 m\n")
    result = lint(LIBRARY + 'include Section "t.csv" # fslint: waive TC10 dry', "TC10,DS08")
    assert sorted(codes(result)) == ["DS08", "TC10"]
