"""`--write-baseline` and `--baseline`."""

import json
from pathlib import Path

import pytest

RULES = ("--select", "TC10,TC14,DS09")


def plant(length=1200, shunt=0.5, more=""):
    return f"plant P\n{more}\ntrack 1 {{ length: {length} m; shunt: {shunt} ohm }}\n"


@pytest.fixture
def check(write, cli):
    write("p.fsd", plant())
    assert cli(*RULES, "--write-baseline", "known.json").code == 0

    def against_baseline(*options):
        run = cli(*RULES, "--baseline", "known.json", "--format", "json", *options)
        return run.code, [(item["rule"], item["subject"]) for item in run.json["findings"]]

    return against_baseline


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (plant(more="\n\n# moved down"), (0, [])),
        (plant(1100, 0.7), (0, [])),
        (plant(1201), (1, [("TC10", "track 1")])),
        (plant(shunt=0.4), (1, [("TC14", "track 1")])),
        (plant(more="track 2 { length: 1100 m }"), (1, [("TC10", "track 2")])),
        (plant(900), (0, [("DS09", "track 1")])),
        (plant().replace("; shunt: 0.5 ohm", ""), (0, [])),
        (plant(more="cable"), (1, [("DS01", "cable")])),
    ],
)
def test_changes(write, check, text, expected):
    write("p.fsd", text)
    assert check() == expected


def test_the_language_and_a_moved_file_do_not_matter(check):
    Path("p.fsd").rename("q.fsd")
    assert check("--lang", "it") == (0, [])


def test_a_copy_with_the_same_name_is_not_covered(write, check):
    write("copy.fsd", plant())
    assert check() == (1, [("TC10", "track 1"), ("TC14", "track 1")])


def test_a_removed_plant_is_stale_and_one_not_checked_is_not(write, check):
    write("q.fsd", "plant Q")
    assert check("q.fsd") == (0, [])
    Path("p.fsd").unlink()
    assert check() == (0, [("DS09", "track 1")] * 2)


def test_writing_keeps_what_was_not_checked_and_never_takes_unreadable_text(write, check, cli):
    write("q.fsd", "plant Q\ntrack 5 { length: 2 km }\ncable")
    assert cli("q.fsd", *RULES, "--write-baseline", "known.json").code == 1
    entries = json.loads(Path("known.json").read_text())["entries"]
    assert [(entry["plant"], entry["rule"]) for entry in entries] == [
        ("P", "TC10"),
        ("P", "TC14"),
        ("Q", "TC10"),
    ]


def test_format_version_1(write, cli):
    entry = {
        "plant": "P",
        "file": "p.fsd",
        "rule": "TC01",
        "subject": "track 1",
        "case": "over",
        "measured": 50,
        "limit": 25,
    }
    write("known.json", json.dumps({"version": 1, "entries": [entry]}))
    run = cli(
        write("p.fsd", "plant P\ntrack 1 { length: 9 m; receive_resistance: 50 ohm }"),
        "--baseline",
        "known.json",
    )
    assert run.code == 0
    assert "1 in the baseline" in run.out


@pytest.mark.parametrize(
    "content", ["notes of mine", "[]", '{"version": 2}', '{"version": 1, "entries": [{}]}']
)
@pytest.mark.parametrize("option", ["--baseline", "--write-baseline"])
def test_another_file_is_neither_used_nor_overwritten(write, cli, option, content):
    other = write("other.json", content)
    assert (cli(write("p.fsd", plant()), option, other).code, other.read_text()) == (2, content)
