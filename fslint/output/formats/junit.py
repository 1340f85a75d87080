"""The `junit` format: a suite for each plant. A case fails exactly when it fails the run."""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from fslint.base.messages import Renderer
from fslint.engine.results import Finding, PlantResult, Result
from fslint.output.formats.annotations import details, skipped_as_finding
from fslint.output.screen import inert
from fslint.output.terminal import qualifications


def _legal(text: str) -> str:
    """XML cannot carry most control characters at all, even escaped."""
    return inert(text).replace("\ufffe", "?").replace("\uffff", "?")


class _Suite:
    def __init__(self, parent: Element, plant: PlantResult) -> None:
        self._plant = plant
        self._names: Counter[str] = Counter()
        self.element = SubElement(parent, "testsuite", name=_legal(plant.name))

    def case(self, name: str) -> Element:
        # GitLab keeps only the first of the cases that share a name.
        self._names[name] += 1
        unique = name if self._names[name] == 1 else f"{name} ({self._names[name]})"
        return SubElement(
            self.element,
            "testcase",
            name=_legal(unique),
            classname=_legal(self._plant.file),
            time="0",
        )

    def finding(self, finding: Finding, tag: str, prefix: str = "") -> None:
        case = self.case(f"{finding.rule} {finding.name}: {finding.subject}")
        case.attrib.update(file=_legal(finding.file), line=str(finding.line))
        child = SubElement(case, tag)
        if tag != "system-out":
            child.set("message", _legal(prefix + finding.message))
        if tag == "failure":
            child.set("type", finding.rule)
        child.text = "\n".join(
            map(_legal, (str(finding.place), *details(finding, self._plant.lang)))
        )


def _count(element: Element) -> None:
    for key, tag in (
        ("tests", "testcase"),
        ("failures", "failure"),
        ("errors", "error"),
        ("skipped", "skipped"),
    ):
        element.set(key, str(sum(1 for _ in element.iter(tag))))
    element.set("time", "0")


def render(result: Result, show_skipped: bool) -> str:
    root = Element("testsuites", name="fslint")
    for plant in result.plants:
        suite, say = _Suite(root, plant), Renderer(plant.lang).say
        for finding in sorted(plant.findings, key=lambda item: (item.file, item.line, item.rule)):
            suite.finding(finding, "failure" if finding.severity in plant.failing else "system-out")
        for item in plant.skipped:
            suite.finding(
                skipped_as_finding(item, result), "failure" if plant.strict else "skipped"
            )
        for finding in (*plant.waived, *plant.baselined):
            suite.finding(
                finding, "skipped", f"{say('terminal.waived')} ({finding.reason or 'baseline'}): "
            )
        for code, count in sorted(plant.passed.items()):
            SubElement(suite.case(f"{code} {result.rules[code].name}"), "system-out").text = say(
                "terminal.passed", count=count
            )
        SubElement(suite.element, "system-out").text = "\n".join(
            map(_legal, qualifications(result))
        )
        _count(suite.element)
    _count(root)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "us-ascii").decode()}\n'
