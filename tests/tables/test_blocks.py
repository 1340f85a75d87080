"""An office's table read unedited, with a block that says what its columns are."""

from pathlib import Path

import pytest

import fslint
from fslint.cli.main import main
from fslint.design.kinds import Relay
from fslint.reading.reader import read_plant
from tests.support.designs import contents, problems
from tests.support.linting import codes, lint, only
from tests.support.workbooks import workbook

pytestmark = pytest.mark.usefixtures("write")

STATION = """track 1; track 2; track 30; relay Gate; relay Line; key Go; signal A { clear: H }; signal 2
pair K { relays: KN, KR }; point 5 { track: 1; detection: K }
pair Q { relays: QN, QR }; point 6 { detection: Q }
relay H = Go & KN & !KR & 1 & 2
"""
PANEL = "source G; key S; relay K = S; bus N; strip X\n"


def route(attributes):
    return contents(STATION + f"route R {{ signal: A; tracks: 1, 2; {attributes} }}")


def test_every_column_under_the_office_s_own_title(write):
    write("t.csv", 'N.,ID,Source (Signal),Path,Lie,Colour\n1,R,A,"1, 2",5 (normal),red\n')
    block = (
        'name: "id"; signal: "Source (Signal)"\ntracks: Path; points: "Lie"; ignore: "N.", "Colour"'
    )
    assert contents(STATION + f'include route "t.csv" {{ {block} }}') == route("normal: 5")


def test_several_columns_must_all_hold_or_add_up(write):
    write("t.csv", "Route;Signal;Tracks;Points;Block;LC;Trap\nR;A;1 2;5N;Line;Gate;6R\n")
    design = STATION + 'include route "t.csv" { conditions: "Block", "LC"; points: "Trap" }'
    assert contents(design) == route("normal: 5; reverse: 6; conditions: Line & Gate")
    assert "RT01" in codes(lint(design, "RT01"))


@pytest.mark.parametrize(
    ("cells", "code"),
    [
        (("Gate", ""), "DS04"), (("Gate shut", "-"), "DS04"), (("6R", ""), "DS04"), (("", "6_N"), "DS04"),
        (("!KR", ""), "DS04"), (("30", "30"), "DS04"), (("2", "1"), "DS04"), (("30, 99", ""), "DS04"),
        (("1-2", ""), "DS04"), (("1/2/2021", "SF-1"), "DS10"), (("1.", "2."), "DS10"), (("1.250", "1+250"), "DS10"),
        (("1", "2"), "DS10"), (("30", "60"), "DS10"), (("2", "A"), "DS10"), (("red", "green"), "DS10"),
    ],
)  # fmt: skip
def test_a_column_that_names_the_plant_s_things(cells, code, write):
    write("t.csv", "Route;Signal;Tracks;Blocco\nR;A;1 2;{}\nQ;A;1;{}\n".format(*cells))
    assert [item[0] for item in problems(STATION + 'include route "t.csv"')] == [code]
    assert problems(STATION + 'include route "t.csv" { ignore: "Blocco" }') == []


@pytest.mark.parametrize(
    ("kind", "table", "block"),
    [
        ("route", "Route ID;Source (Signal);Path (Track Segments)\nR;A;1", 'signal: "Source (Signal)"; tracks: "Path (Track Segments)"'),
        ("route", "Route;Signal;Tracks;LC;N.\nR;A;1;Gate;1", 'conditions: "LC"; ignore: "N."'),
        ("route", "Route;Signal;Tracks;Note uscita\nR;A;1;over 2", 'ignore: "Note uscita"'),
        ("wire", "Part 1;Pin 1;Part 2;Pin 2\nG;+;K;+", 'from: "Part 1", "Pin 1"; to: "Part 2", "Pin 2"'),
        ("route", "Route;Signal;Tracks;Condizioni;Condizioni\nR;A;1;Gate;Line", 'conditions: "Condizioni", "Condizioni"'),
        ("wire", "Start;End\nG +;K +", 'from: "Start"; to: "End"'),
    ],
)  # fmt: skip
def test_the_block_that_is_advised_works(kind, table, block, write):
    write("t.csv", table)
    around, include = (
        STATION.replace("K {", "P {").replace(": K }", ": P }") + PANEL,
        f'include {kind} "t.csv"',
    )
    first = lint(around + include, "DS10").findings[0]
    assert f"{include} {{ {block} }}" in f"{first.message} {first.remedy}"
    assert problems(f"{around}{include} {{ {block} }}") == []


@pytest.mark.parametrize(
    ("block", "key"),
    [
        ('length: "Run"', "no_column"), ('ignore: "Colour"', "no_column"), ('name: "Code"', "no_column"),
        ('size: "length"', "no_attribute"), ('name: "name", "length"', "too_many_columns"),
        ('length: "length"; ignore: "length"', "read_and_ignored"), ("length", "include_form"),
    ],
)  # fmt: skip
def test_a_faulty_block(block, key, write):
    write("t.csv", "name;length\n1;90 m\n")
    assert [item[1] for item in problems(f'include track "t.csv" {{ {block} }}')] == [key]


def test_a_design_file_takes_no_block(write):
    write("more.fsd", "key K")
    assert problems('include "more.fsd" { name: "x" }')[0][:2] == ("DS04", "bad_include")


@pytest.mark.parametrize(("title", "named"), [("Run (km)", '"Run (km)"'), ("Run", '"Run" km')])
def test_the_unit_of_a_named_column(title, named, write):
    write("t.csv", f"name;{title}\n1;0,5\n")
    design = f'include track "t.csv" {{ length: {named} }}'
    assert contents(design) == contents("track 1 { length: 500 m }")


@pytest.mark.parametrize(
    ("titles", "cells", "found"),
    [
        ("Formazione;Diametro (mm)", "2x0,5;5,2", ["DS10", "DS04"]),
        ("Formazione;Diametro (mm)", "2x1,5;1,4", ["DS10"]),
        ("Formazione;Sezione (mmq);Fili", "2x1,5;1,5;4", ["DS10", "DS04"]),
        ("Conduttore;Lungh. (km)", "10/10;0,9", ["DS10"]),
        ("Conduttore;Lungh. (km)", "10/10;0,91", ["DS10", "DS04"]),
    ],
)
def test_two_columns_for_one_figure(titles, cells, found, write):
    write("t.csv", f"Sigla;Lunghezza (m);{titles}\nC;900;{cells}\n")
    assert [item[0] for item in problems('include cable "t.csv"')] == found


def test_the_sheath_is_no_conductor(write):
    write("t.csv", "Sigla;Formazione;Diametro (mm);Lunghezza (m)\nC;2x0,5;5,2;900\n")
    design = 'include cable "t.csv" { ignore: "Diametro (mm)" }; track 1 { length: 100 m; receive_via: C }'
    assert only(lint(design, "TC01")).measured == pytest.approx(2 * 0.0175 * 900 / 0.5)


@pytest.mark.parametrize(
    ("table", "block"),
    [
        ("A;a1;B;b1\nG;+;S;1C\nK;-;N;\n", 'from: "A", "a1"; to: "B", "b1"'),
        ("Pin;Part;Pin;Part\n+;G;1C;S\n\u2212;K;;N\n", 'from: "Part", "Pin"; to: "Part", "Pin"'),
        ("From;;To;\nPart;Pin;Part;Pin\nG;+;S;1C\nK;-;N;\n", 'from: "From Part", "From Pin"; to: "To Part", "To Pin"'),
    ],
)  # fmt: skip
def test_a_part_and_its_terminal_in_two_columns(table, block, write):
    write("t.csv", table)
    read = contents(PANEL + f'include wire "t.csv" {{ {block} }}')
    assert [item[1:] for item in read] == [
        item[1:] for item in contents(PANEL + "wire G.+, S.1C; wire K.-, N")
    ]


@pytest.mark.parametrize(("strip", "found"), [("", []), ("levels: joined", []), ("levels: separate", ["WI01"])])  # fmt: skip
def test_a_maker_s_numbers_and_a_strip_s_levels(strip, found, write):
    write("t.csv", "From;To\n-G:+;-X:3:1\n-X:3:2;-S:13\n-S:1F;-K:a1\n-K:A2;-G:-\n")
    design = f"""include wire "t.csv"; source -G; key -S {{ pins: 13 1C }}; relay -K = -S; strip -X {{ {strip} }}
    defaults relay {{ pins: A1 +, A2 - }}"""
    assert codes(lint(design, "WI01")) == found


def test_a_coil_wired_by_its_pins_takes_the_default_speed():
    design = "plant P; source G; relay K; wire G.+, K.A1; wire K.A2, G.-; defaults relay { pins: A1 +, A2 -; slow: drop }"
    assert read_plant(Path("p.fsd"), design.encode())[0].all(Relay)[0].slow == "drop"


@pytest.mark.parametrize(("pins", "code"), [("A1", "DS04"), ("A1 +, a1 -", "DS04"), ("A1 9X", "DS02")])  # fmt: skip
def test_faulty_pins_are_one_error(pins, code):
    assert [item[0] for item in problems(f"bus N; relay K {{ pins: {pins} }}; wire N, K.A1")] == [
        code
    ]


@pytest.mark.parametrize("cell", ["5_N", "5 (normal)", "5[N]", "5/N", "5.n", "N_5"])
def test_more_ways_to_give_a_position(cell, write):
    write("t.csv", f"Route;Signal;Tracks;Points\nR;A;1 2;{cell}\n")
    assert contents(STATION + 'include route "t.csv"') == route("normal: 5")


def test_a_position_with_two_readings(write):
    write("t.csv", "Route;Signal;Tracks;Points\nR;A;1 2;5_N\n")
    assert problems(STATION + 'point 5_; include route "t.csv"')[0][:2] == ("DS04", "of")


def test_a_template_s_columns(write):
    write("t.csv", "Id;One;Two;Pole;Page\nW;S;!K | S;-;3\n")
    template = "template T { net <n> = <c>; wire N, G.<p> }\n"
    block = '{ n: "Id"; c: "One", "Two"; p: "Pole"; ignore: "Page" }'
    written_out = PANEL + "net W = S & (!K | S); wire N, G.-"
    assert contents(PANEL + template + f'include T "t.csv" {block}') == contents(written_out)


def test_a_dash_is_still_no_name(write):
    write("t.csv", "a;p\n-;+\n")
    design = PANEL + 'template T { wire N, <a>.<p> }; include T "t.csv"'
    assert problems(design) == [("DS04", "misfit", "-")]


def test_the_report_lists_what_is_ignored(write):
    write("t.xlsx", workbook([["name", "Colour"], ["K", "red"]]))
    path = write("p.fsd", 'plant P\ninclude key "t.xlsx" { ignore: "Colour" }')
    assert fslint.lint_path(path, select=["DS10"]).findings == []
    main(["report", str(path), "-o", "r.html"])
    assert "Not read from t.xlsx, as its include asks: Colour." in Path("r.html").read_text("utf-8")


SPLIT = 'include wire "t.csv" { from: "A", "a1"; to: "B", "b1" }'


@pytest.mark.parametrize(
    ("include", "table"),
    [
        ('include track "t.csv" { length: "Run (km)" m }', "name;Run (km)\n7;2"),
        ('include track "t.csv" { length: "Run (hm)" m }', "name;Run (hm)\n7;2"),
        ('include relay "t.csv" { circuit: "One", "Two" }', "name;One;Two\nR;S;K"),
        ('include cable "t.csv" { conductor: "Sez. (mm)" }', "name;length;Sez. (mm)\nC;9 m;1,5"),
        ('template T { track <n> { length: <l> } }; include T "t.csv" { l: "P (m)", "Q (m)" }', "n;P (m);Q (m)\n7;300;301"),
        (SPLIT, "A;a1;B;b1\nG;+;X;03:01"),
        (SPLIT, "A;a1;B;b1\nG;+;X;idem"),
        (SPLIT, "A;a1;B;b1;C;c1\nG;+;X;1;K;+"),
        (SPLIT, "G;+;K;+\nA;a1;B;b1\nG;+;X;1"),
        ('include wire "t.csv"', "from;to;strap\nG +;X 1;X:3:2"),
    ],
)  # fmt: skip
def test_what_could_be_read_wrongly_is_an_error(include, table, write):
    write("t.csv", table)
    assert "DS04" in [item[0] for item in problems(PANEL + include)]


def test_a_level_in_a_design_file_meets_that_in_a_table(write):
    write("t.csv", "from;to\nG +;S 1C\nS 1F;X:3:1\nK -;G -\n")
    assert codes(lint(PANEL + 'include wire "t.csv"; wire X."3:2", K.+', "WI")) == []


def test_a_title_or_a_cover_is_no_header_of_tracks(write):
    write("t.csv", "Nome;Valdora\nCdb;Lunghezza (m)\n3;1500\n")
    write(
        "t.xlsx",
        workbook([["Nome", "Data"], ["Rossi", "ieri"]], [["Nome", "Lunghezza (m)"], ["3", 1500]]),
    )
    for name in ("t.csv", "t.xlsx"):
        assert codes(lint(f'include track "{name}"', "TC10")) == ["TC10"]
