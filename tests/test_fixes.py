"""`--diff` and `--fix`."""

import io
import os
import subprocess
import unicodedata
from pathlib import Path

import pytest

from fslint.cli.main import main
from tests.support.linting import needs_git

SIGNALS = """plant P
feeder F { fuse: FUSE }
pair K { relays: a, b }
pair L { relays: c, d }
signal A { feeder: F; feed_resistance: 50 ohm; detection: K; tap: TAP; unit_strap: STRAP }
signal B { feeder: F; feed_resistance: 50 ohm; detection: L; tap: TAP; unit_strap: 1 }
"""


def chain(*senses):
    tracks = "".join(f"track {n} {{ length: 9 m; {sense} }}\n" for n, sense in enumerate(senses))
    return (
        "plant P\n" + tracks + "".join(f"joint {n - 1}.A, {n}.R\n" for n in range(1, len(senses)))
    )


def signals(fuse, tap, strap):
    return SIGNALS.replace("FUSE", fuse).replace("TAP", tap).replace("STRAP", strap)


S, X = "feed: straight; local: straight", "feed: crossed; local: crossed"
BLOCK = "plant P\nblock B {{ ends: fs1938, cardani; line_resistance: 50 ohm; fs_supply: 144 V; cardani_resistor: {}; rho: {} }}"
SCREEN = "plant P\nsignal A {{ unit: new; screen_serial: 6000; screen_supply: 96 V; screen_strap: {} V }}"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        # 151 / 2 ohm allows 110 V, and then the fuse is 2 x 2 x 0.29 A.
        (signals("0,6A", "144 V", "2"), signals("1,16A", "110 V", "1")),
        (BLOCK.format("0,9 kΩ", "5Ω"), BLOCK.format("1100 ohm", "0Ω")),
        (SCREEN.format(48), SCREEN.format(96)),
        (chain(S, S, S, X, S), chain(S, X, S, X, S)),
        (chain(S, X, X, S, X), chain(X, S, X, S, X)),
        (
            chain(S, "feed: crossed; local: straight; field: straight", S),
            chain(S, X + "; field: straight", S),
        ),
    ],
)
def test_fixed(write, cli, before, after):
    plant = write("p.fsd", before)
    run = cli("--fix")
    assert (run.code, plant.read_text(encoding="utf-8")) == (0, after)
    assert "the wiring and the drawings must be changed" in run.out


@pytest.mark.parametrize(
    "text",
    [
        "plant P\ntrack 1 { length: 2 km; shunt: 0.1 ohm; receive_resistance: 99 ohm }",
        "plant P\ntrack 1 { length: 450 m; tap: 8 V } # fslint: waive TC11 set so on site",
        # Reversing `local` alone would stop a relay that may pick up today.
        chain(S, "feed: crossed; local: straight", S),
        chain(S, X, S) + "joint 2.A, 0.R",
        chain(S, S, S) + "joint 2.A 0.R",
        chain(S, S, S).rstrip() + " # fslint: waive TC02, TC03 a double joint",
    ],
)
def test_left_alone(write, cli, text):
    plant = write("p.fsd", text)
    assert "Fixed" not in cli("--fix").out
    assert plant.read_text() == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_nothing_else_changes(write, cli, encoding, end):
    name = "città" if encoding == "cp1252" else unicodedata.normalize("NFD", "città\u200b")
    text = f"plant “P”{end}\t# perché 8 V{end}track\xa0{name} {{ length: 450 m; tap: TAP }}  # 8 V"
    plant = write("p.fsd", text.replace("TAP", "8 V").encode(encoding))
    plant.chmod(0o640)
    cli("--fix")
    assert plant.read_bytes() == text.replace("TAP", "10 V").encode(encoding)
    assert os.name == "nt" or plant.stat().st_mode & 0o777 == 0o640


@needs_git
def test_a_diff_changes_nothing_and_git_can_apply_it(write, cli):
    before, after = (
        text.replace("\n", "\r\n").rstrip().encode() for text in (chain(S, S, S), chain(S, X, S))
    )
    plant = write("p.fsd", before)
    run = cli("--diff")
    assert (run.code, plant.read_bytes()) == (1, before)
    subprocess.run(["git", "apply", "--whitespace=nowarn"], input=run.out.encode(), check=True)
    assert plant.read_bytes() == after


@needs_git
@pytest.mark.parametrize(
    ("encoding", "comment"),
    [
        ("utf-8", "località, 5 Ω"),
        ("utf-8-sig", "località\f"),
        ("cp1252", "località"),
        ("utf-16", "località"),
        ("utf-8", "##[error] \x1b[2J"),
    ],
)
def test_a_patch_carries_the_file_s_own_bytes(write, monkeypatch, encoding, comment):
    before, after = (
        text.replace("\n", f" # {comment}\r\n").encode(encoding)
        for text in (chain(S, S, S), chain(S, X, S))
    )
    plant = write("la città.fsd", before)
    console = io.TextIOWrapper(io.BytesIO(), "cp850", newline="\r\n")
    monkeypatch.setattr("sys.stdout", console)
    assert main(["--diff"]) == main(["--diff", "--output", "fix.patch"]) == 1
    patch = console.buffer.getvalue()
    assert patch == plant.with_name("fix.patch").read_bytes()
    assert b"##[" not in patch
    subprocess.run(
        ["git", "-c", "core.autocrlf=false", "apply", "--whitespace=nowarn", "fix.patch"],
        check=True,
    )
    assert plant.read_bytes() == after


def test_a_read_only_file_is_left_alone(write, cli):
    plant = write("p.fsd", chain(S, S, S))
    plant.chmod(0o444)
    assert (cli("--fix").code, plant.read_text()) == (2, chain(S, S, S))


def test_a_failed_write_leaves_the_file_whole(write, cli, monkeypatch):
    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    plant = write("p.fsd", chain(S, S, S))
    monkeypatch.setattr(os, "fsync", disk_full)
    run = cli("--fix")
    assert (run.code, plant.read_text(), list(Path().iterdir())) == (2, chain(S, S, S), [plant])


def test_plants_that_need_a_shared_file_different_ways_change_nothing(write, cli):
    shared = write(
        "signal.fsd",
        "pair K { relays: a, b }\nsignal A { feeder: F; feed_via: C; detection: K; tap: 144 V }",
    )
    before = shared.read_bytes()
    for name, length in (("near", 100), ("far", 1500)):
        write(
            f"{name}.fsd",
            f'plant {name}\ninclude "signal.fsd"\nfeeder F\ncable C {{ length: {length} m; conductor: 10/10 }}',
        )
    assert (cli("--fix", "--select", "SG02").code, shared.read_bytes()) == (2, before)


def test_taps_are_left_alone_where_the_fuse_could_not_follow(write, cli):
    write("feeders.csv", "name;fuse\nF;0,9 A\n")
    text = signals("", "144 V", "1").replace("feeder F { fuse:  }", 'include feeder "feeders.csv"')
    plant = write("p.fsd", text)
    assert "the feeder's fuse" in cli("--fix").out
    assert plant.read_text() == text


def test_a_rectifier_track_stays_staggered_when_its_neighbour_is_reversed(write, cli):
    design = """plant P
track 1 { length: 9 m; feed: crossed; local: crossed }
track 2 { length: 9 m; feed: straight; local: straight }
track 3 { length: 9 m; feed: SAME; local: SAME }
track 4 { length: 9 m; feed: OTHER; relay: rectifier }
joint 1.R, 2.A
joint 2.R, 3.A
joint 3.R, 4.A
"""
    path = write("p.fsd", design.replace("SAME", "straight").replace("OTHER", "crossed"))
    cli("--fix", "--select", "TC02,TC03")
    assert path.read_text() == design.replace("SAME", "crossed").replace("OTHER", "straight")
