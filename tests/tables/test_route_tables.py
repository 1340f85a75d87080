"""Route tables, as signalling offices keep them."""

import datetime
from itertools import product

import pytest

import fslint
from fslint.design.circuit import Contact, is_closed
from fslint.design.kinds import Cable, Point, Route, Signal
from fslint.reading.reader import read_plant
from tests.support.linting import codes, only
from tests.support.workbooks import workbook

# The names come after the table, which must not matter.
PLANT = (
    "plant P\nsignal A\nsignal B\npoint 1\npoint 2\ncrossover 3\nkey X\nkey Y\nkey Z\nlever L\n"
    + "".join(f"track {name} {{ length: 90 m }}\n" for name in (10, 11, 12, 13, 21))
)
EXPECTED = {
    "A1": ("A", "11 12 13", "1 3", "", "10", "B-2"),
    "B-2": ("B", "21 12", "2", "1", "", ""),
}


@pytest.fixture
def design(write):
    def write_design(content, more="", kind="route"):
        name = "t.xlsx" if content[:2] == b"PK" else "t.csv"
        write(name, content)
        return write("p.fsd", f'include {kind} "{name}"\n{PLANT}{more}\n')

    return write_design


@pytest.fixture(params=["csv", "xlsx"])
def one_cell(request, design):
    """A design whose one route has this cell."""

    def write_design(header, cell, more=""):
        columns = {"Itinerario": "R", "Segnale": "A", "Cdb": "11", header: cell}
        rows = [list(columns), list(columns.values())]
        if request.param == "xlsx":
            return design(workbook(rows), more)
        quoted = ([text.replace('"', '""') for text in row] for row in rows)
        return design("".join('"' + '";"'.join(row) + '"\n' for row in quoted), more)

    return write_design


def elements(path, kind=Route):
    plant, problems = read_plant(path)
    assert problems == []
    return plant.all(kind)


def names(items):
    return " ".join(item.name for item in items)


def refusal(path):
    return only(fslint.lint_path(path, select=["DS10"]))


@pytest.mark.parametrize(
    "content",
    [
        'name,signal,tracks,normal,reverse,approach,conflicts\nA1,A,"11, 12, 13","1, 3",,10,B-2\nB-2,B,"21,12",2,1,,',
        "Route\tEntry signal\tTrack circuits\tPoints\tApproach track\tConflicting routes\nA1\tA\t11; 12; 13\t1N 3N\t10\tB-2\nB-2\tB\t21 12\t2N 1R\tnone\t-",
        "Itinerario\n\nITINERARIO;SEGNALE;C.d.B.;Scambi N;Scambi R;Cdb (approccio);Incompatibilità\nA1;A;11 – 12 – 13;1 3;//;10;B-2\nB-2;B;21 12;2;1;nessuno;",
        "N. itinerario;Segnale;Circuiti di binario;Deviatoi;Deviatoi laterali;Approccio;Incompatibili\nA1;A;11 12 13;1n;3n;10;B-2\nB-2;B;21, 12;R1;N2;;",
        "Itinerario;Segnale;Circuiti di binario;;Deviatoi;;Incompatibili\n;;percorso;approccio;normali;rovesci;\nA1;A;11 12 13;10;1 3;;B-2\nB-2;B;21 12;;2;1;",
        workbook(
            [
                ["Itinerario", "Segnale", "Cdb", "Deviatoi", None, "Approccio", "Incompatibili"],
                [None, None, None, "N", "R"],
                ["A1", "A", "11\n12\n13", "1;3", None, 10, "B-2"],
                ["B-2", "B", "21,\n12", 2, 1.0],
            ],
            merge="A1:A2",
        ),
    ],
    ids=["attributes", "English", "Italian", "flank column", "two header rows", "workbook"],
)
def test_ordinary_tables(design, content):
    assert {
        route.name: (
            route.signal.name,
            *map(names, (route.tracks, route.normal, route.reverse, route.approach)),
            names(route.conflicts),
        )
        for route in elements(design(content))
    } == EXPECTED


@pytest.mark.parametrize(
    ("cell", "declared", "expected"),
    [
        ("11-12", [], ["11", "12"]),
        ("10-13-21", [], ["10", "13", "21"]),
        ("11-12-\n13", [], ["11", "12", "13"]),
        ("11,12", [], ["11", "12"]),
        ("11 I bis 12", ["I bis"], ["11", "I bis", "12"]),
        ("11\n12", ["11 12"], ["11", "12"]),
        ('"11 12", 13', ["11 12"], ["11 12", "13"]),
        ("11-a-12", ["11-a"], ["11-a", "12"]),
        ("11.1", ["11.1"], ["11.1"]),
    ],
)
def test_a_list_with_one_reading(one_cell, cell, declared, expected):
    more = "".join(f'track "{name}" {{ length: 9 m }}\n' for name in declared)
    (route,) = elements(one_cell("Cdb", cell, more))
    assert [track.name for track in route.tracks] == expected


@pytest.mark.parametrize(
    "cell",
    [
        *("1N 2R 3N", "1 N, 2 R, 3 N", "1 n 2 r 3 n", "N1 R2 N3", "1N-2R-3N", "1N\n2R;3N"),
        *("1(N) 2(R) 3(N)", "1=N 2=R 3=N", "1 normale, 2 rovescio, 3 normal"),
    ],
)
def test_a_points_column(one_cell, cell):
    (route,) = elements(one_cell("Deviatoi", cell))
    assert (names(route.normal), names(route.reverse)) == ("1 3", "2")


def test_points_whose_names_look_like_positions(one_cell):
    (route,) = elements(one_cell("Deviatoi", "1 R, 1N N, R7N", "point 1N\npoint R7"))
    assert (names(route.normal), names(route.reverse)) == ("1N R7", "1")


@pytest.mark.parametrize(
    ("cell", "meaning"),
    [
        ("X, Y; Z", lambda x, y, z: x and y and z),
        ("X Y\n!Z", lambda x, y, z: x and y and not z),
        ("X | Y, Z", lambda x, y, z: (x or y) and z),
        ("X |\nY & Z", lambda x, y, z: x or (y and z)),
        ("L[a, i] & X, !(Y\n& Z)", lambda x, y, z: x and not (y and z)),
    ],
)
def test_listed_conditions_must_all_hold(one_cell, cell, meaning):
    (route,) = elements(one_cell("Condizioni", cell))
    for keys in product((False, True), repeat=3):

        def is_made(contact, keys=keys):
            is_key = isinstance(contact, Contact)
            return not is_key or keys["XYZ".index(contact.owner.name)] != contact.back

        assert is_closed(route.conditions, is_made) == meaning(*keys)


@pytest.mark.parametrize(
    ("header", "cell", "more", "said"),
    [
        ("Cdb", "11.1", "", "is a number"),
        ("Cdb", "11,1", "track 1 { length: 9 m }", "is a number"),
        ("Cdb", "11-dic", "", "is a date"),
        ("Cdb", "11/12/2026", "", "is a date"),
        ("Cdb", "13-10", "", "may or may not take in 11, 12"),
        ("Cdb", "11 12", 'track "11 12" { length: 9 m }', "could be '11 12', or else '11', '12'"),
        ("Cdb", "11-12", "track 11-12 { length: 9 m }", "could be"),
        ("Cdb", "11 99", "", "99"),
        ("Cdb", ",", "", "cannot be read"),
        ("Segnale", '"', "", "ditto mark"),
        ("Normali", "1 - 3", "", "may or may not take in 2"),
        ("Deviatoi", "1N 2R", "point 1N", "'1N' is the name of a point"),
        ("Deviatoi", "N7R", "point N7\npoint 7R", "could be 'N7 R', or else '7R N'"),
        ("Deviatoi", "1+ 2-", "", "write N or R beside each"),
        ("Deviatoi", "1, 2 N", "", "write N or R beside each"),
        ("Deviatoi", "N1 2R", "", "write N or R beside each"),
        ("Deviatoi", "1N 9R", "", "9"),
        ("Deviatoi", "#REF!", "", "spreadsheet error"),
        ("Condizioni", "X #Y", "", "cannot be read"),
        ("Condizioni", "X - Y", "", "cannot be read"),
        ("Condizioni", "X) | (Y, Z", "", "cannot be read"),
        ("Registrazione", "X\nY", "", "all of these, or any one"),
    ],
)
def test_a_doubtful_cell_is_refused_where_it_stands(one_cell, header, cell, more, said):
    finding = refusal(one_cell(header, cell, more))
    assert (finding.severity, finding.file[:2], finding.line) == ("error", "t.", 2)
    assert said in finding.message
    assert finding.place.column > len("R;")


@pytest.mark.parametrize(
    ("value", "said"), [(11.12, "is a number"), (datetime.datetime(2026, 12, 11), "is a date")]
)
def test_what_a_workbook_made_of_a_list(design, value, said):
    content = workbook([["route", "signal", "tracks"], ["R", "A", value]])
    assert said in refusal(design(content)).message


@pytest.mark.parametrize(
    ("content", "severity", "said"),
    [
        ("Deviatoi;Normali\nR;A;11;1N;2", "error", "both give the points"),
        ("Deviatoi;Scambi\nR;A;11;1N;2N", "error", "two columns"),
        ("Deviatoi\nR;A;11;1N\n;;;2R", "error", "no name"),
        ("Deviatoi\n;A;II;\nR;A;11;1N", "error", "no name"),
        ("Approccio\nR;A;11;12;", "error", "more cells"),
        ("Cdb (occupati)\nR;A;11;12", "error", "is not read"),
        ("Deviatoi n.\nR;A;11;1", "error", "write N or R"),
    ],
)
def test_nothing_is_dropped_in_silence(design, content, severity, said):
    finding = refusal(design(f"Itinerario;Segnale;Cdb;{content}"))
    assert (finding.severity, said in finding.message) == (severity, True)


def test_points_that_were_refused_are_not_taken_as_none(one_cell):
    (route,) = read_plant(one_cell("Deviatoi", "1N 2"))[0].all(Route)
    assert route.unreadable == {"normal", "reverse"}


ROUTE = "route R { signal: A; tracks: 11 }"


def test_tables_of_crossovers_and_signals(design):
    table = "Comunicazione;Cdb;Manovra normale;Manovra rovescia;Tasto piombato\n7;12 21;X;Y;Z"
    point = elements(design(table, ROUTE, "crossover"), Point)[0]
    driven = (point.to_normal.owner, point.to_reverse.owner, point.released_by.owner)
    assert (point.name, names(point.track), names(driven)) == ("7", "12 21", "X Y Z")
    signal = elements(design("Segnale;Via libera\nC;X", ROUTE, "signal"), Signal)[0]
    assert (signal.name, signal.clear.owner.name) == ("C", "X")


@pytest.mark.parametrize(
    ("kind", "table"),
    [
        ("point", "Sigla;Cdb;Track\n7;lato Roma;II"),
        ("signal", "Segnale\nSigla;Segnale;Via libera\nC;di protezione;verde"),
        ("lever", "Sigla;Leva;Consenso\nM;da segnale;DM"),
    ],
)
def test_a_schedule_s_own_columns_are_left_alone_in_a_plant_with_no_routes(design, kind, table):
    assert codes(fslint.lint_path(design(table, kind=kind), select=["DS10"])) == ["DS10", "DS10"]


def test_any_kind_s_name_can_head_the_names(design):
    (cable,) = elements(design("Cavo;Lunghezza;Conduttore\nC1;9 m;10/10", kind="cable"), Cable)
    assert (cable.name, cable.length) == ("C1", 9)


@pytest.mark.parametrize(
    ("header", "meant"),
    [
        ("Condizoni", "condizioni"),
        ("Conditons", "conditions"),
        ("Cond.", "conditions"),
        ("Condizioni particolari", "condizioni"),
        ("Incompatibli", "incompatibili"),
        ("Itin. incomp.", "incompatibili"),
        ("Conflitti", "incompatibili"),
        ("Confilcts", "conflicts"),
        ("Aproccio", "approccio"),
        ("Temporizatore", "temporizzatore"),
    ],
)
def test_a_header_that_may_be_misspelt_is_an_error(design, header, meant):
    finding = refusal(design(f"Itinerario;Segnale;Cdb;{header}\nR;A;11;X"))
    assert (finding.rule, finding.line, finding.column) == ("DS04", 1, 24)
    assert f"if it means '{meant}'" in finding.message


@pytest.mark.parametrize(
    "header",
    ["Descrizione", "Destinazione", "Segnale di arrivo", "Velocità", "Aspetto", "Note condizioni"],
)
def test_the_office_s_own_column_is_a_warning(design, header):
    assert refusal(design(f"Itinerario;Segnale;Cdb;{header}\nR;A;11;B")).rule == "DS10"


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("Itinerario;Segnale;Cdb;Condizioni;\nR;A;11;X;Y", 2),
        ("Q;B;12\nItinerario;Segnale;Cdb\nR;A;11", 1),
    ],
    ids=["a column with no header", "a route above the header"],
)
def test_names_outside_the_table_are_an_error(design, content, line):
    finding = refusal(design(content))
    assert (finding.rule, finding.line) == ("DS04", line)
