"""Lines are counted as editors and git count them."""

import pytest

import fslint
from fslint.cli.main import main
from tests.support.linting import codes, only

LONG = "track 9 { length: 1900 m }"


@pytest.mark.parametrize("mark", "\f\v\x85\u2028\u2029")
@pytest.mark.parametrize("line", ["# one{}and two", 'key K {{ note: "one{}two" }}', "key K{}"])
def test_only_a_line_end_ends_a_line(write, mark, line):
    path = write("p.fsd", f"plant P\n{line.format(mark)}\n{LONG}\n".encode())
    finding = only(fslint.lint_path(path, select=["TC10"]))
    assert (finding.rule, finding.line, finding.column) == ("TC10", 3, 19)


def test_a_soft_break_still_parts_declarations(write):
    write("a.fsd", f"key K\v{LONG}".encode())
    write("p.fsd", 'key J\u2028plant P\u2028include "a.fsd"'.encode())
    finding = only(fslint.lint_path("a.fsd", select=["TC10"]))
    assert (finding.plant, finding.line, finding.column) == ("P", 1, 25)
    assert finding.place.source_line == f"key K {LONG}"


@pytest.mark.parametrize("rest", [LONG, "  length: 9 m", "& !K", 'include "a.fsd"'])
def test_a_comment_does_not_swallow_what_follows_a_soft_break(write, rest):
    finding = only(fslint.lint_path(write("p.fsd", f"plant P\n# new\v{rest}\n".encode())))
    assert (finding.rule, finding.line, finding.column) == ("DS01", 2, 6)


def test_a_fix_after_a_soft_break_lands_on_its_line(write):
    tracks = "track {} {{ length: 90 m; feed: straight; local: straight; field: straight }}\n"
    text = (
        "plant P # a\u2028b\nkey K\v\n" + tracks.format(1) + tracks.format(2) + "joint 1.A, 2.R\n"
    )
    plain = text.replace("\u2028", " ").replace("\v", " ")
    fixed = []
    for name, content in (("a.fsd", text), ("b.fsd", plain)):
        path = write(name, content.encode())
        main(["--fix", str(path)])
        fixed.append(path.read_bytes().decode())
    assert fixed[0] != text
    assert fixed[0] == fixed[1].replace("a b", "a\u2028b").replace("K ", "K\v")


@pytest.mark.parametrize(
    ("table", "line"),
    [
        ("name;length;note\n1;9 m;one\vtwo\n9;1900 m;", 3),
        ("name;length\u20281;9 m\u20289;1900 m", 1),
    ],
)
def test_soft_breaks_in_a_table(write, table, line):
    write("t.csv", table.encode())
    result = fslint.lint_path(write("p.fsd", 'plant P\ninclude track "t.csv"'), select=["TC10"])
    assert (only(result).subject, only(result).line) == ("track 9", line)


@pytest.mark.parametrize(
    ("include", "name", "text"),
    [
        ("", "a.fsd", "key A\n<<<<<<< HEAD\nkey B\n=======\nkey C\n>>>>>>> other\n"),
        ("key", "a.csv", "note;name\r\n<<<<<<< HEAD\r\n=======\r\n;C\r\n>>>>>>> other\r\n"),
        ("key", "a.csv", "note;name\n>>>>>>>;\n;C\n"),
    ],
)
def test_a_merge_conflict_is_one_error(write, include, name, text):
    write(name, text.encode())
    finding = only(fslint.lint_path(write("p.fsd", f'plant P\ninclude {include} "{name}"')))
    assert (finding.rule, finding.file, finding.line) == ("DS01", name, 2)
    assert "merge conflict" in finding.message


def test_a_ruling_is_no_merge_conflict(write):
    assert codes(fslint.lint_path(write("p.fsd", "plant P\n# <<<<<<< west\n# =======\n"))) == []
