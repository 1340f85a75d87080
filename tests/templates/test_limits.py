"""What a small design can make large is refused, or reported once."""

import pytest

from fslint.reading import defaults
from fslint.tables.forms.uses import UseForm
from fslint.templates import expander, limits
from tests.support.designs import contents, problems
from tests.support.linting import lint

TABLE = 'template T { key <n>a; key <n>b }\ninclude T "t.csv"\n'


def doubling(levels, last, first="", second=""):
    links = (
        f"template T{n + 1} {{ use T{n} {first}; use T{n} {second} }}\n" for n in range(levels)
    )
    return f"template T0 {{ {last} }}\n" + "".join(links)


@pytest.mark.parametrize(("more", "row"), [("", "4"), ("use T { n: 0 }", "3")])
def test_too_many_rows_are_refused_unread(more, row, write, monkeypatch):
    monkeypatch.setattr(limits, "MAX_DECLARATIONS", 6)
    monkeypatch.setattr(UseForm, "declaration", None)
    write("t.csv", "Chiavi\nn\n1\n\n2\n3\n4\n5\n")
    assert problems(TABLE + more) == [("DS04", "too_many", row)]


def test_headers_and_totals_are_not_counted(write, monkeypatch):
    monkeypatch.setattr(limits, "MAX_DECLARATIONS", 2)
    write("t.csv", "Tratte;2\nn;l\n;m\n1;5\nn;l\n2;5\nTotale;10\n")
    found = problems('template T { track <n> { length: <l> } }\ninclude T "t.csv"')
    assert found == [("DS10", "above_header", "Tratte;2")]


def test_one_name_declared_thousands_of_times(monkeypatch):
    made, expansion = [], expander.Expansion
    monkeypatch.setattr(expander, "Expansion", lambda *args: made.append(1) or expansion(*args))
    assert problems(doubling(15, "key k") + "use T15") == [("DS03", "declared_twice", "k")]
    assert len(made) == 2


def test_a_clash_is_reported_once_for_each_use_that_starts_it():
    design = doubling(3, "key <n>", "{ n: <n>a }", "{ n: <n>b }") + "use T3 { n: x }\n" * 2
    clash = ("DS03", "declared_twice", "<n>")
    assert problems(design) == [clash]
    assert problems(design + "use T3 { n: y }\n" * 2) == [clash, clash]


def test_like_uses_that_declare_no_name_are_all_expanded():
    design = doubling(2, "wire A, B") + "use T2; bus A; bus B"
    assert len([item for item in contents(design) if item[0].startswith("wire")]) == 4


@pytest.mark.parametrize("use", ["use T4 { n: x; sheet: @ }", "template U { use T4 { n: x; sheet: @ } }\nuse U"])  # fmt: skip
def test_a_sheet_counts_for_each_declaration(use, monkeypatch):
    monkeypatch.setattr(limits, "MAX_CHARACTERS", 16_000)
    design = doubling(4, "key <n>", "{ n: <n>a }", "{ n: <n>b }") + use
    assert problems(design.replace("@", "s" * 500)) == []
    assert [key for _, key, _ in problems(design.replace("@", "s" * 1000))] == ["too_long"]


def test_a_default_counts_for_each_declaration(monkeypatch):
    monkeypatch.setattr(defaults, "MAX_CHARACTERS", 12)
    design = "defaults track { length: 1100 m }\ntrack 1; track 2; track 3 { length: 1 m }\n"
    assert problems(design) == []
    result = lint(design + "track 4", "TC10")
    assert ([item.rule for item in result.findings], len(result.skipped)) == (["DS04"], 3)
