"""What the installed fslint offers to programs, as lines of `owner: fact`.

The same code describes the release and today's source. A fact that starts with `needs` is a demand
on the caller, so it may go but not come; any other may come but not go.
"""

import argparse
import inspect
import typing
from importlib.metadata import distribution
from unittest import mock

import fslint
import fslint.plugin
from fslint.design import kinds
from tests.release.running import STORED, run

COMMANDS = [
    *("check", "rules", "explain", "init", "simulate", "report", "survey", "lsp"),
    *(f"calc {name}" for name in ("loop", "signal", "points", "track", "block")),
]
LATER_COMMANDS = [*COMMANDS, "circuits", "export"]


def _shown(value):
    return "worked out" if callable(value) else repr(value)


def _signature(owner, function):
    for position, item in enumerate(inspect.signature(function).parameters.values()):
        if item.kind in (item.VAR_POSITIONAL, item.VAR_KEYWORD):
            yield f"{owner}: takes any {item.kind.description} argument"
            continue
        if item.kind != item.KEYWORD_ONLY:
            yield f"{owner}: argument {position} is {item.name}"
        if item.kind != item.POSITIONAL_ONLY:
            yield f"{owner}: takes {item.name}="
        if item.default is item.empty:
            yield f"{owner}: needs {item.name}"
        else:
            yield f"{owner}: {item.name} defaults to {_shown(item.default)}"


def _attribute(owner, field):
    yield f"{owner}: holds {type(field.type).__name__} {field.type.unit or ''}".rstrip()
    choices = getattr(field.type, "item", field.type).choices
    yield from (f"{owner}: may be {choice}" for choice in choices)
    if field.has_default:
        yield f"{owner}: defaults to {_shown(field.default)}"


def _class(owner, cls):
    ours = [base for base in cls.__mro__ if base.__module__.startswith("fslint")]
    if hasattr(cls, "FIELDS"):
        yield f"{owner}: is written {cls.KIND}"
        yield from (f"{owner}: needs {name}" for name in cls.REQUIRED)
        for name, field in cls.FIELDS.items():
            yield from _attribute(f"{owner}.{name}", field)
    elif hasattr(cls, "_fields") or "__init__" in vars(cls):
        yield from _signature(owner, cls)
    for base in cls.__mro__[1:-1]:
        yield f"{owner}: is a {base.__name__}"
    # What every kind inherits is listed once, under Element.
    for base in (base for base in ours if base is cls or base is not fslint.plugin.Element):
        for name in {*vars(base), *inspect.get_annotations(base)}:
            if not name.startswith("_") or name == "__getitem__":
                yield f"{owner}: has {name}"
                if inspect.isfunction(member := vars(base).get(name)):
                    yield from _signature(f"{owner}.{name}", member)


def _module(module, names):
    for name in names:
        owner, value = f"{module.__name__}.{name}", getattr(module, name)
        yield f"{module.__name__}: has {name}"
        if inspect.isfunction(value):
            yield from _signature(owner, value)
        elif inspect.isclass(value):
            yield from _class(owner, value)


def _results():
    """What a caller reaches through a result, without importing it."""
    result = fslint.lint_path(STORED / "station" / "station.fsd")
    traced = next(item for item in result.findings if item.trace)
    fixable = next(item for item in result.findings if item.fix)
    for owner, value in {
        "result": result,
        "result.summary": result.summary,
        "result.plants[]": result.plants[0],
        "finding.place": traced.place,
        "finding.citations[]": traced.citations[0],
        "finding.trace[]": traced.trace[0],
        "finding.fix[]": fixable.fix[0],
    }.items():
        yield from (f"{owner}: has {name}" for name in dir(value) if not name.startswith("_"))
        for position, name in enumerate(getattr(value, "_fields", ())):
            yield f"{owner}: item {position} is {name}"


def python_api():
    yield from _module(fslint, [*fslint.__all__, "__version__"])
    yield from _module(fslint.plugin, fslint.plugin.__all__)
    classes = [
        name
        for name, value in vars(kinds).items()
        if inspect.isclass(value) and issubclass(value, fslint.plugin.Element | tuple)
    ]
    yield from _module(kinds, [*classes, "Run", "PHASES", "SENSE"])
    for function in (fslint.lint_path, fslint.lint_paths, fslint.lint_string):
        (options,) = typing.get_args(typing.get_type_hints(function)["options"])
        for name in inspect.get_annotations(options):
            yield f"fslint.{function.__name__}: takes {name}="
    yield from _results()


def _parser_of(command):
    with mock.patch.object(argparse.ArgumentParser, "print_help", autospec=True) as print_help:
        run(*command.split(), "--help")
    return print_help.call_args.args[0]


def commands(which=COMMANDS):
    for entry in distribution("fslint").entry_points:
        entry.load()
        yield f"entry points: {entry.group} has {entry.name}"
    for command in which:
        for action in _parser_of(command)._actions:
            for flag in action.option_strings or [action.dest.upper()]:
                values = {None: "one value", 0: "no value"}.get(action.nargs, action.nargs)
                yield f"{command}: {flag} takes {values}"
                yield from (f"{command}: {flag} may be {item}" for item in action.choices or ())
                if action.default not in (None, False, [], argparse.SUPPRESS):
                    yield f"{command}: {flag} defaults to {action.default}"
                if action.required and action.nargs != "*":
                    yield f"{command}: needs {flag}"
