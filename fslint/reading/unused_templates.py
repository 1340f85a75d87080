"""Templates that no use reaches, or no sound one: nothing in them is checked, unless it is checked here."""

from collections.abc import Collection, Iterator

from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean
from fslint.design.plant import KINDS
from fslint.reading.kind_names import kind_meant
from fslint.syntax.includes import Document
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import PARAMETER, Template


def unused_templates(document: Document, expanded: Collection[Span]) -> Iterator[Problem]:
    """For a document that still has its uses. What is `expanded` is checked as it is built."""
    inner = {
        template.name.text: {
            item.name.text for item in template.declarations if item.kind.text.lower() == "use"
        }
        for template in document.templates
    }
    reached = {use.name.text for use in document.uses}
    waiting = list(reached)
    while waiting:
        waiting += (new := inner.get(waiting.pop(), set()) - reached)
        reached |= new
    misspelt = (item for item in document.declarations if item.kind.text.lower() not in KINDS)
    named = reached.union(*inner.values(), document.doubts, (item.name.text for item in misspelt))
    # A file of nothing but templates may serve many plants, each of which needs only some.
    designs = {declaration.kind.span.source for declaration in document.declarations}
    for template in document.templates:
        name, span, _ = template.name
        yield from _unknown_words(template, expanded)
        if span.source in designs and named.isdisjoint((name, "*")) and not template.is_faulty:
            message, remedy = (
                Message("templates.unused", name=name),
                Message("templates.use_it", name=name),
            )
            yield Problem("DS05", message, span, f"template {name}", remedy)


def _unknown_words(template: Template, expanded: Collection[Span]) -> Iterator[Problem]:
    subject = f"template {template.name.text}"
    for word, _, attributes, whole, _ in template.declarations:
        if whole in expanded or word.text.lower() == "use" or PARAMETER.search(word.span.text):
            continue
        if (kind := KINDS.get(word.text.lower())) is None:
            message = Message("unknown_kind", kind=word.text)
            yield Problem("DS04", message, word.span, subject, kind_meant(word.text))
            continue
        for key, _, span in attributes:
            if key.text.lower() in kind.FIELDS:
                continue
            if key.span == span:
                yield Problem("DS04", Message("takes_no_circuit", kind=kind.KIND), span, subject)
            elif not PARAMETER.search(key.span.text):
                message = Message("unknown_attribute", attribute=key.text, kind=kind.KIND)
                yield Problem(
                    "DS04", message, key.span, subject, did_you_mean(key.text, kind.FIELDS)
                )
