"""Includes, files as people save them, and the stated limits."""

import os
import unicodedata

import pytest

import fslint
from tests.support.linting import codes, lint, only

CLEAN = 'plant "Città"\n# perché\ntrack località { length: 1200 m; note: "l\'ultimo" }\n'


def found(path):
    return [
        (item.rule, item.subject, item.line, item.column)
        for item in fslint.lint_path(path).findings
    ]


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        b"\xfe\xff" + CLEAN.encode("utf-16-be"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace(" ", "\xa0").encode(),
        CLEAN.replace(" ", "\t").encode(),
        CLEAN.replace('"Città"', "“Città”").replace("'", "’").encode("cp1252"),
        unicodedata.normalize("NFD", CLEAN).encode(),
        CLEAN.rstrip().encode() + b"\x1a",
    ],
)
def test_an_ordinary_file_reads_like_a_clean_one(write, saved):
    assert found(write("p.fsd", saved)) == [("TC10", "track località", 3, 26)]


@pytest.mark.parametrize(
    ("saved", "said"),
    [
        (CLEAN.encode("utf-16-le"), "UTF-16 without a byte-order mark"),
        (CLEAN.encode() + "# più".encode("cp1252"), "line 4 is in another encoding"),
        (b"plant P\n# \x81", "line 2 is not valid"),
        (b"{\\rtf1 plant P}", "word processor"),
        (b"", "no plant block"),
    ],
)
def test_an_unclear_file_names_the_cause(write, saved, said):
    assert said in only(fslint.lint_path(write("p.fsd", saved))).message


def test_includes_are_relative_and_read_once(write):
    write("st/parts/a.fsd", 'include "../b.fsd"\ntrack 1 { length: 2 km }')
    write("st/b.fsd", "key K")
    result = fslint.lint_path(write("st/p.fsd", 'plant P\ninclude "parts\\a.fsd"\ninclude "b.fsd"'))
    assert (only(result).rule, only(result).file) == ("TC10", "st/parts/a.fsd")


@pytest.mark.parametrize(
    ("included", "said"),
    [
        ("cabels.fsd", "no such file did you mean cables.fsd?"),
        ("p.fsd", "p.fsd → p.fsd"),
        ("notes.txt", "only .fsd, .csv, .xlsx and .xlsm"),
        ("table.csv", "needs the kind of its rows"),
        ("folder.fsd", "not a regular file"),
    ],
)
def test_a_bad_include(write, included, said):
    for name in ("cables.fsd", "notes.txt", "table.csv", "folder.fsd/x"):
        write(name, "")
    finding = only(fslint.lint_path(write("p.fsd", f'plant P\ninclude "{included}"')))
    assert (finding.rule, finding.line) == ("DS04", 2)
    assert said in f"{finding.message} {finding.remedy}"


def test_names_from_a_missing_include_are_not_reported_again(write):
    result = fslint.lint_path(
        write("p.fsd", 'plant P\ninclude "x.fsd"\npoint 1 { control_via: C1 }')
    )
    assert codes(result) == ["DS04"]
    assert "PT01" in {item.rule for item in result.skipped}


@pytest.mark.skipif(os.name == "nt", reason="needs pipes and links")
def test_neither_a_pipe_nor_a_link_to_another_kind_of_file_is_read(write):
    os.mkfifo("pipe.fsd")
    write("link.fsd", "").unlink()
    os.symlink(write("private.txt", "not for the log"), "link.fsd")  # noqa: PTH211
    result = fslint.lint_path(write("p.fsd", 'plant P\ninclude "pipe.fsd"\ninclude "link.fsd"'))
    assert [(item.rule, item.file) for item in result.findings] == [("DS04", "p.fsd")] * 2


@pytest.mark.parametrize(("depth", "expected"), [(32, []), (33, ["DS04"])])
def test_depth_of_includes(write, depth, expected):
    for n in range(depth + 1):
        write(
            f"{n}.fsd", ("" if n else "plant P\n") + (f'include "{n + 1}.fsd"' if n < depth else "")
        )
    assert codes(fslint.lint_path("0.fsd")) == expected


@pytest.mark.parametrize(("depth", "expected"), [(200, []), (201, ["DS04"]), (500_000, ["DS04"])])
def test_depth_of_brackets(depth, expected):
    circuit = "(A & (B | " * (depth // 2) + ("(A)" if depth % 2 else "A") + "))" * (depth // 2)
    assert codes(lint(f"key A\nkey B\nrelay R = {circuit}\nnever N = R & !A")) == expected


@pytest.mark.parametrize(("depth", "expected"), [(200, []), (201, ["DS04"]), (5000, ["DS04"])])
def test_depth_of_nets(depth, expected):
    nets = "".join(f"net N{n} = N{n - 1} & (A | (A & A))\n" for n in range(2, depth + 1))
    assert codes(lint(f"key A\nnet N1 = A\n{nets}relay R = N{depth}\nnever X = R & !A")) == expected


def test_size(write):
    result = fslint.lint_path(write("p.fsd", b"plant P\n#" + b"x" * 16 * 1024 * 1024))
    assert "over the limit of 16 MB" in only(result).message


def test_a_chain_of_20000_contacts():
    names = [f"I{n}" for n in range(20_000)]
    inputs = "".join(f"relay {name} {{ rest: up }}\n" for name in names)
    finding = only(lint(f"{inputs}relay R = {' & '.join(names)}\nnever N = !R\nnever M = R & !I7"))
    assert [move.to for move in finding.trace] == ["up", "down", "down"]


def test_a_trace_of_3000_changes():
    names = [f"K{n}" for n in range(3000)]
    keys = "".join(f"key {name}\n" for name in names)
    assert len(only(lint(f"{keys}relay R = {' & '.join(names)}\nnever N = R")).trace) == 3001


def test_nets_that_each_use_the_previous_one_twice(write, cli):
    nets = "".join(f"net N{n} = N{n - 1} & A | N{n - 1} & !B\n" for n in range(1, 101))
    occupation = "relay W = S[ia..ii] | W\nrelay H = S[i] & W & N100\noccupation O { lever: S[i]; h: H; w: W }"
    plant = write(
        "p.fsd",
        f"plant P\nlever S\nkey A\nkey B\npair K {{ relays: a, b }}\nnet N0 = a & !b\n{nets}{occupation}",
    )
    assert codes(fslint.lint_path(plant)) == ["RL05", "WR01"]
    assert cli("report", plant, "-o", "r.html").code == 1
    assert "H picks up" in cli("simulate", plant, "S=i").out


def test_a_yaml_alias_bomb(write, cli):
    levels = "".join(f"  - &l{n} [{', '.join([f'*l{n - 1}'] * 9)}]\n" for n in range(1, 12))
    write(".fslint.yaml", f"select:\n  - &l0 [TC]\n{levels}")
    run = cli(write("p.fsd", "plant P"))
    assert run.code == 2
    assert "over the limit of 100000 values" in run.err
