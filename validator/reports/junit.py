"""JUnit XML: a suite for each station, and a test case for each rule and subject."""

from collections import Counter
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from validator.engine.findings import Finding, Report
from validator.reports.formats import View
from validator.reports.places import message_line, place
from validator.reports.vocabulary import STATUSES, citation
from validator.text import printable

_OUTCOMES = {
    "fail": "failure",
    "no_data": "skipped",
    "manual": "skipped",
    "waived": "skipped",
    "not_applicable": "skipped",
}
_TOTALS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def render(reports: Iterable[Report], view: View) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="pumpcheck">\n'
    for report in reports:
        suite = _suite(report, view)
        indent(suite)
        yield tostring(suite, encoding="unicode") + "\n"
    yield "</testsuites>\n"


def _suite(report: Report, view: View) -> Element:
    suite = Element("testsuite", name=printable(report.file))
    SubElement(SubElement(suite, "properties"), "property", name="verdict", value=report.verdict)
    names: Counter[str] = Counter()

    def case(name: str) -> Element:
        # CI servers keep only one of the cases that share a name.
        names[name] += 1
        name += f" ({names[name]})" * (names[name] > 1)
        return SubElement(suite, "testcase", classname=printable(report.file), name=printable(name))

    for error in report.errors:
        outcome = SubElement(case("pumpcheck/error"), "error", message=printable(error.message))
        outcome.text = message_line(error, report.file)
    for finding in report.findings:
        if view.show_all or finding.status != "not_applicable":
            _fill(case(f"{finding.rule} {finding.subject}"), finding, report, view)
    suite.set("tests", str(names.total()))
    for total, tag in _TOTALS.items():
        suite.set(total, str(len(suite.findall(f"testcase/{tag}"))))
    if report.notices:
        SubElement(suite, "system-err").text = "\n".join(message_line(n, report.file) for n in report.notices)
    return suite


def _fill(case: Element, finding: Finding, report: Report, view: View) -> None:
    case.set("file", printable(report.file))
    if finding.location.line:
        case.set("line", str(finding.location.line))
    if finding.status == "pass":
        return
    message = f"{STATUSES[finding.status].get(view.lang)}: {finding.message}"
    where = f"{place(report.file, finding.location)}: {citation(finding, report, view.lang)}"
    tag = _OUTCOMES.get(finding.status)
    outcome = SubElement(case, tag, message=printable(message)) if tag else SubElement(case, "system-out")
    outcome.text = "\n".join(map(printable, filter(None, (where, message, finding.remedy, *finding.missing))))
