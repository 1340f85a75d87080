"""`fslint calc`."""

from argparse import Namespace
from collections.abc import Callable, Iterator

from fslint.base.errors import BadValueError
from fslint.base.messages import Message, Quantity, Renderer
from fslint.checks.shared.figures import at_least
from fslint.cli.arguments import Parser, add_shared, options_from, refused, whole_number
from fslint.cli.streams import output
from fslint.linter import Linter
from fslint.output.formats.json_format import JSON_VERSION, as_text
from fslint.sizing import Answer, Sizing
from fslint.syntax.quantities import read_setting


def _amount(unit: str) -> Callable[[str], float]:
    def read(text: str) -> float:
        try:
            return read_setting(text.strip(), unit).value
        except BadValueError as error:
            raise refused(error) from None

    return read


def parse(arguments: list[str]) -> Namespace:
    parser = Parser(
        prog="fslint calc",
        description="The circulars' sizing sums. Write figures as in a design (550m, 0,8km, 10/10); "
        "a bare number is in m, ohm, A, V or Hz.",
    )
    sums = parser.add_subparsers(dest="sum", required=True)

    def new(name: str, about: str) -> Callable[..., object]:
        one = sums.add_parser(name, help=about, description=about, allow_abbrev=False)
        add_shared(one)
        one.add_argument("--format", choices=("rich", "json"), default="rich")
        return one.add_argument

    add = new("loop", "loop resistance, and the longest run for a conductor")
    add("--conductor", type=_amount("mm2"), required=True, help="10/10, 1.5mm or 1.5mm2")
    add("--length", type=_amount("m"))
    add("--parallel", type=whole_number(1), default=1, help="conductors in parallel on each leg")
    add("--limit", type=_amount("ohm"), help="a loop limit other than the circulars'")
    add = new("signal", "tap and fuse for a feeder of like signals")
    add(
        "--loop",
        "--resistance",
        type=_amount("ohm"),
        help="the feed loop; or give --length and --conductor",
    )
    add("--length", type=_amount("m"))
    add("--conductor", type=_amount("mm2"))
    add("--signals", type=whole_number(1), default=1)
    add("--pairs", type=int, choices=(1, 2), default=1, help="detection pairs on each signal")
    add("--frequency", type=_amount("Hz"), default=50.0)
    add("--supply", type=_amount("V"), help="at the start of the feeder, if not the circular's")
    add = new("points", "feeder load, transformer size and first settings")
    add("--points", type=whole_number(0), default=0)
    add("--crossovers", type=whole_number(0), default=0)
    add = new("track", "tap, and the resistors that stand in for wet weather")
    add("--length", type=_amount("m"), required=True)
    add("--current", type=_amount("A"), help="at the feed end, with the receive transformer off")
    add(
        "--voltage",
        type=_amount("V"),
        help="across the rails, a third of the way from the feed end",
    )
    add = new("block", "voltage and resistor for an FS 1938 instrument with a Cardani")
    add("--line", type=_amount("ohm"), required=True, help="the line's resistance")
    add("--supply", type=_amount("V"), help="at the FS end")

    given = parser.parse_args(arguments)
    if (
        given.sum == "signal"
        and [given.length is None, given.conductor is None] != [given.loop is not None] * 2
    ):
        parser.error("give either --loop, or --length and --conductor")
    if given.sum == "points" and not (given.points or given.crossovers):
        parser.error("give --points or --crossovers")
    if given.sum == "track" and (
        given.voltage == 0 or (given.current is None) != (given.voltage is None)
    ):
        parser.error("give both --current and --voltage, the voltage above zero")
    return given


def _answers(sizing: Sizing, given: Namespace) -> Iterator[Answer]:
    match given.sum:
        case "loop":
            return sizing.loop(given.conductor, given.length, given.parallel, given.limit)
        case "signal":
            loop = (
                sizing.loop_of(given.conductor, given.length) if given.loop is None else given.loop
            )
            return sizing.signal(loop, given.signals, given.pairs, given.frequency, given.supply)
        case "points":
            return sizing.points(given.points, given.crossovers)
        case "track":
            return sizing.track(given.length, given.current, given.voltage)
    return sizing.block(given.line, given.supply)


def _shown(answer: Answer) -> object:
    if answer.value is None:
        return Message("engine.none")
    values = answer.value if isinstance(answer.value, list) else [answer.value]
    # Rounded the other way, the longest run or the least supply would itself fail.
    if answer.unit == "VA" or answer.is_a_minimum:
        return [at_least(value, answer.unit) for value in values]
    return [
        Quantity(int(round(value, 6)) if answer.unit == "m" else value, answer.unit)
        for value in values
    ]


def _aside(answer: Answer, word: Renderer) -> str:
    note = word(answer.note) if answer.note else ""
    return f"{note} ({answer.rule})".lstrip() if answer.rule else note


def execute(arguments: Namespace) -> int:
    settings = Linter(options_from(arguments)).settings_here()
    answers, word = list(_answers(Sizing(settings), arguments)), Renderer(settings.lang)
    changes = [word(change) for change in settings.changes.values()]
    with output(arguments.color) as screen:
        if arguments.format == "json":
            listed = [
                {**item._asdict(), "note": word(item.note) if item.note else None}
                for item in answers
            ]
            screen.stream.write(
                as_text({"version": JSON_VERSION, "answers": listed, "changed_parameters": changes})
            )
        else:
            screen.table(
                (),
                (
                    [
                        (word.say(f"calc.{item.key}"), ""),
                        (word(_shown(item)), "bold red" if item.is_over else "bold"),
                        (_aside(item, word), "dim"),
                    ]
                    for item in answers
                ),
            )
            screen.table((), ([(change, "yellow")] for change in changes))
    return int(any(item.is_over for item in answers))
