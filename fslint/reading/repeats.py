"""One mistake in a template or a default is reported once, however often that text is used."""

from collections.abc import Iterable, Iterator

from fslint.syntax.source import Problem
from fslint.syntax.tree import PARAMETER


def without_repeats(problems: Iterable[Problem]) -> Iterator[Problem]:
    seen, clashes = set(), set()
    for problem in problems:
        span, message = problem.span.written, problem.message
        if problem.code == "DS03" and (uses := problem.span.uses):
            # A name with a parameter is the mistake of the use or row that it all starts from.
            start = uses[-1].span if PARAMETER.search(span.text) else None
            if (clash := (span, problem.related[0][0].written, start)) not in clashes:
                clashes.add(clash)
                yield problem
            continue
        # With a parameter in it, or two places to it, the mistake may well be the use's own.
        is_fixed_text = problem.span.uses and not (problem.related or PARAMETER.search(span.text))
        if is_fixed_text or span.defaults:
            about = {key: repr(item) for key, item in message.args.items() if key != "subject"}
            key = problem.code, span, message.key, repr(about) if is_fixed_text else ""
            if key in seen:
                continue
            seen.add(key)
        yield problem
