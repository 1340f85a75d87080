"""One use of a template as plain declarations, so that it can be changed apart from the others."""

import re

_REST_OF_INCLUDE = re.compile(r'[ \t]*"[^"]*"')


def _place_and_uses(plant, span):
    """A table's row cannot be taken out alone, so its whole `include` is."""
    (use,) = (use for use in plant.reuse.uses if use.span == span.uses[-1].span)
    if not use.span.source.is_table:
        return use.span, {use.span}
    source, start, end = use.name.span
    keyword = source.text[:start].lower().rindex("include")
    place = use.name.span._replace(
        start=keyword, end=_REST_OF_INCLUDE.match(source.text, end).end()
    )
    return place, {row.span for row in plant.reuse.uses if row.name.span == use.name.span}


def _with_defaults(element, text):
    """They may be those of the template's file, which do not reach the place of the use."""
    taken = [f"{name}: {span.text}" for name, span in element.places.items() if span.defaults]
    opened = f"{text[:-1]};" if text.endswith("}") else f"{text} {{"
    return f"{opened} {'; '.join(taken)} }}" if taken else text


def replacement(plant, span, new):
    """The place in a file, and the text for it, that put `new` for `span` and change nothing else."""
    if not span.uses:
        return span, new
    place, uses = _place_and_uses(plant, span)
    lines = []
    for element in plant.elements():
        source, start, end = element.extent
        if element.extent.uses and element.extent.uses[-1].span in uses:
            text = source.text[start:end]
            if source is span.source:
                text = source.text[start : span.start] + new + source.text[span.end : end]
            lines.append(_with_defaults(element, text))
    return place, "\n".join(lines)
