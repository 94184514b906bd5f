"""JUnit XML: a suite for each dossier and a case for each finding."""

from collections import Counter
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from dictamen.render.ci.annotations import annotations
from dictamen.render.phrases import clause, printable
from dictamen.result.model import OPEN_STATUSES, Finding, Result

_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def junit_chunks(results: Iterable[Result]) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="Dictamen">\n'
    for result in results:
        suite = _suite(result)
        indent(suite, level=1)
        yield f"  {tostring(suite, encoding='unicode')}\n"
    yield "</testsuites>\n"


def _suite(result: Result) -> Element:
    dossier = printable(result.dossier)
    suite = Element("testsuite", name=dossier, time="0")
    seen: Counter[str] = Counter()

    def case(name: str) -> Element:
        seen[name] += 1
        unique = name if seen[name] == 1 else f"{name} #{seen[name]}"
        return SubElement(suite, "testcase", classname=dossier, name=unique, file=dossier, time="0")

    for note in annotations(result) if result.opinion == "invalid" else ():
        error = SubElement(
            case(note.rule), "error", type="invalid", message=printable(note.message)
        )
        error.text = printable(f"{note.place.file}:{note.place.line or 1}: {note.message}")
    for finding in result.findings:
        name = f"{finding.rule} [{finding.subject}]" if finding.subject else finding.rule
        _describe(case(printable(name)), finding)
    suite.set("tests", str(len(suite)))
    for attribute, tag in _COUNTED.items():
        suite.set(attribute, str(len(suite.findall(f"testcase/{tag}"))))
    return suite


def _describe(case: Element, finding: Finding) -> None:
    """A missing requirement is a failure, since a skipped test would read as a pass."""
    message = printable(finding.message)
    if finding.status == "error" or (finding.status in OPEN_STATUSES and finding.decisive):
        tag = "error" if finding.status == "error" else "failure"
        detail = SubElement(case, tag, type=finding.status, message=message)
        lines = (finding.message, clause(finding.source), finding.fix)
        detail.text = "\n".join(map(printable, lines))
    elif finding.status != "pass":
        remark = f" {printable(finding.review.remark)}" if finding.review else ""
        SubElement(case, "skipped", message=message + remark)
