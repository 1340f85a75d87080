"""A plant's templates by name, and whether each use gives what its template needs."""

from collections.abc import Collection, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.base.suggest import nearest
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import BARE_NAME, PARAMETER, REMARKS, Declaration, Template
from fslint.templates.slots import Pattern, argument_pattern, declaration_pattern, text_pattern

# Each suggestion reads every name, so thousands of them would take minutes.
_SUGGESTION_WORK = 20_000
_MOST_LISTED = 24


class Call(NamedTuple):
    """A use that gives its template every value, once."""

    use: Declaration
    template: str
    arguments: dict[str, Span]


class InnerCall(NamedTuple):
    call: Call
    patterns: dict[str, Pattern]


class Damaged(NamedTuple):
    """A declaration with a syntax error, of which only the kind and the name are kept."""

    declaration: Declaration
    name: Pattern


class Body(NamedTuple):
    parts: list[Pattern | InnerCall | Damaged]
    unread: list[Pattern]
    """Text with errors in it, which may declare or use any name that it holds."""
    has_names: bool
    """Whether it declares something itself that cannot be declared twice."""

    @property
    def calls(self) -> Iterator[InnerCall]:
        return (part for part in self.parts if isinstance(part, InnerCall))


class Library:
    def __init__(
        self, templates: Iterable[Template], problems: list[Problem], doubts: set[str]
    ) -> None:
        self.templates: dict[str, Template] = {}
        self._problems = problems
        self._doubts = doubts
        self._work_left = _SUGGESTION_WORK
        self._unsure: set[str] = set()
        self._may_lack_templates = "*" in doubts
        for template in templates:
            self._declare(template)
        self.bodies = {name: self._body(template) for name, template in self.templates.items()}

    def _declare(self, template: Template) -> None:
        name = template.name
        if not name.text:
            self._may_lack_templates = True
        elif (first := self.templates.setdefault(name.text, template)) is not template:
            message = Message("declared_twice", subject=Message("templates.title", name=name.text))
            related = ((first.name.span, Message("first_here")),)
            subject = f"template {name.text}"
            self._problems.append(Problem("DS03", message, name.span, subject, None, related))
            self._unsure.add(name.text)

    def _body(self, template: Template) -> Body:
        parts: list[Pattern | InnerCall | Damaged] = []
        gaps, end = [], template.body.start
        for declaration in template.declarations:
            if self._has_misplaced_parameter(declaration, template):
                self._doubts.add("*")
            elif declaration.kind.text.lower() == "use":
                if call := self.call(declaration):
                    patterns = {key: argument_pattern(span) for key, span in call.arguments.items()}
                    parts.append(InnerCall(call, patterns))
            elif declaration.damaged:
                name = declaration.name.span
                if BARE_NAME.fullmatch(PARAMETER.sub("_", name.text)):
                    parts.append(Damaged(declaration, text_pattern(name)))
                continue
            else:
                parts.append(declaration_pattern(declaration))
            gaps.append(template.body._replace(start=end, end=declaration.span.start))
            end = declaration.span.end
        gaps.append(template.body._replace(start=end))
        unread = (gap for gap in gaps if template.is_faulty and gap.text.strip())
        kinds = {declaration.kind.text.lower() for declaration in template.declarations}
        return Body(parts, list(map(text_pattern, unread)), bool(kinds - {"use", "joint", "wire"}))

    def _has_misplaced_parameter(self, declaration: Declaration, template: Template) -> bool:
        words = [
            declaration.kind,
            *(key for key, _, at in declaration.attributes if key.span != at),
        ]
        words += [declaration.name] if declaration.kind.text.lower() == "use" else []
        word = next((word for word in words if PARAMETER.search(word.span.text)), None)
        if word and not declaration.damaged:
            message, subject = Message("templates.misplaced"), f"template {template.name.text}"
            self._problems.append(Problem("DS04", message, word.span, subject))
        return word is not None

    def call(self, use: Declaration) -> Call | None:
        """None where it cannot be expanded, after reporting why."""
        template = self.templates.get(use.name.text)
        # It may be declared in the text that could not be read; that is one mistake, not two.
        is_excused = self._may_lack_templates or use.name.text in self._doubts
        if template is None and not (use.damaged or is_excused):
            message = Message("unknown", kind="template", name=use.name.text)
            self._report(
                "DS02", message, use.name.span, use, self._near(use.name.text, self.templates)
            )
        is_sure = not use.damaged and use.name.text not in self._unsure
        arguments = self._arguments(use, template) if template and is_sure else None
        if arguments is None:
            self._doubts.add("*")
            return None
        return Call(use, use.name.text, arguments)

    def _near(self, word: str, known: Collection[str]) -> Message | None:
        self._work_left -= len(known)
        near = nearest(word, known, fuzzy=self._work_left > 0)
        return Message("values.did_you_mean", near=near) if near else None

    def _report(
        self,
        code: str,
        message: Message,
        span: Span,
        use: Declaration,
        remedy: Message | None = None,
        *related: tuple[Span, Message],
    ) -> None:
        self._problems.append(Problem(code, message, span, f"use {use.name.text}", remedy, related))

    def _arguments(self, use: Declaration, template: Template) -> dict[str, Span] | None:
        name, parameters = use.name.text, template.parameters
        given: dict[str, Span] = {}
        is_whole, unknown = True, []
        for key, value, span in use.attributes:
            if (parameter := key.text.lower()) in given:
                message = Message("templates.parameter_twice", parameter=key.text, name=name)
                self._report(
                    "DS03", message, key.span, use, None, (given[parameter], Message("first_here"))
                )
                is_whole = False
            elif parameter in parameters or parameter in REMARKS:
                given[parameter] = span
                is_whole &= value is not None
            else:
                unknown.append(key)
        missing = list(islice((name for name in parameters if name not in given), _MOST_LISTED))
        is_whole &= not missing
        # A syntax error in the template may have hidden the parameter.
        for key in () if template.is_faulty else unknown:
            hint = self._near(key.text, missing) or _choices(list(islice(parameters, _MOST_LISTED)))
            message = Message("templates.unknown_parameter", parameter=key.text, name=name)
            self._report(
                "DS04",
                message,
                key.span,
                use,
                hint,
                (template.name.span, Message("templates.declared_here")),
            )
            missing = [parameter for parameter in missing if parameter != hint.args.get("near")]
        if missing:
            message = Message("templates.missing", parameters=missing, name=name)
            self._report(
                "DS04",
                message,
                use.name.span,
                use,
                None,
                (parameters[missing[0]], Message("templates.stands_here")),
            )
        return given if is_whole else None


def _choices(parameters: list[str]) -> Message:
    key = "templates.its_parameters" if parameters else "templates.no_parameters"
    return Message(key, parameters=parameters)
