"""What a new user is likely to type works, or points to the right spelling."""

import argparse
from unittest import mock

import pytest

from fslint.cli.language import translated
from fslint.cli.main import COMMANDS
from tests.support.linting import lint, only

SUMS = [f"calc {name}" for name in ("loop", "signal", "points", "track", "block")]


@pytest.mark.parametrize("form", ["rich", "concise", "github"])
def test_a_mistyped_name_is_one_cause(write, cli, form):
    conditions = "".join(f"never n{number} = H & !K\n" for number in range(20))
    write("p.fsd", f"plant P\nkey K\nrelay H = Kk\n{conditions}track 1 {{ length: 9 m }}")
    options = ("--select", "RL01,TC14", "--strict", "--format")
    lines = cli(*options, form).out.splitlines()
    (told,) = (line for line in lines if "RL01 never-violated" in line)
    assert "20 checks (RL01) wait" in told
    assert told.endswith("missing: a readable circuit of relay H")
    assert sum("track 1 was not checked; missing: shunt" in line for line in lines) == 1
    assert sum(item["rule"] == "RL01" for item in cli(*options, "json").json["skipped"]) == 20


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("button B", "did you mean key?"),
        ("Deviatoio 1", "did you mean point?"),
        ("timer T", "'relay T = A { delay: 120 s }'"),
        ("key A\nrelay T = A { delay: 2 min }", "write '120 s'"),
        ("key A\nrelay T = A { delay: 1,5 minuti }", "write '90 s'"),
    ],
)
def test_a_likely_word_points_to_the_right_one(text, advice):
    finding = only(lint(text, "DS04"))
    assert advice in f"{finding.message} {finding.remedy}"


def test_simulate_takes_the_trade_s_words(write, cli):
    write("p.fsd", "plant P\ntrack 11 { length: 9 m }\ntrack 12 { length: 9 m }\nkey K\nrelay R")
    steps = ("11=occupied", "12=Occupato", "12=libero", "K=pressed", "R=alto")
    assert cli("simulate", "p.fsd", *steps, "--format", "json").json["state"] == {
        "track 11": "down",
        "track 12": "up",
        "key K": "up",
        "relay R": "up",
    }
    assert cli("simulate", "p.fsd", "K=occupied").code == 2


def test_explain_lists_the_rules_of_a_kind(cli):
    run = cli("explain", "never")
    assert run.code == 0
    assert {"RL01", "RL11"} <= set(run.out.split())
    assert "TC01" not in run.out


@pytest.mark.parametrize("command", [*COMMANDS, *SUMS])
def test_all_help_has_its_italian(cli, command):
    with mock.patch.object(argparse.ArgumentParser, "print_help", autospec=True) as print_help:
        cli(*command.split(), "--help")
    parser = print_help.call_args.args[0]
    texts = [parser.description, parser.epilog, *(action.help for action in parser._actions)]
    assert [text for text in texts if text and translated(text, "it") == text] == []
    shown = cli("--lang", "it", *command.split(), "--help").out
    assert shown.startswith("uso: ")
    assert "mostra questo aiuto" in shown


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("--nope", "argomenti sconosciuti: --nope"),
        ("--format x", "argomento --format: 'x' non è ammesso (scegliere tra "),
        ("--jobs 0", "'0' non è un numero intero da 1 in su"),
        ("--as-of ieri", "'ieri' non è una data"),
        ("--baseline", "argomento --baseline: occorre un valore"),
        ("--fix --diff", "argomento --diff: non si può usare con --fix"),
        ("explain", "mancano questi argomenti: CODE"),
        ("calc points", "indicare --points o --crossovers"),
    ],
)
def test_usage_errors_follow_the_config_s_language(write, cli, arguments, said):
    write(".fslint.yaml", "lang: it")
    run = cli(*arguments.split())
    assert (run.code, said in run.err, "elenca le opzioni" in run.err) == (2, True, True), run.err
    assert "lists the options" in cli(*arguments.split(), "--lang=en").err
