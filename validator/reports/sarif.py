"""SARIF 2.1.0, for code scanning in CI and for editors."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

from validator.engine.findings import Finding, Location, Message, Report, needs_attention
from validator.engine.fingerprints import digest
from validator.reports.envelope import to_json
from validator.reports.formats import View
from validator.reports.vocabulary import citation, subject_name
from validator.text import Text, printable
from validator.version import __version__

Json = dict[str, Any]

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_ERROR_RULE = "pumpcheck/error"
_ERROR_TITLE = Text("The file could not be checked", "Файл не удалось проверить")
# SARIF allows a level other than "none" only for the kind "fail".
_KINDS = {"no_data": "open", "manual": "review", "pass": "pass", "not_applicable": "notApplicable"}


def render(reports: Iterable[Report], view: View) -> Iterator[str]:
    """Results come before the rules that they use, so that an archive is never held in memory."""
    rules: dict[str, Json] = {}
    notifications: list[Json] = []
    separator = ""
    yield f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{"results": ['
    for report in reports:
        notifications += [_note(error, "error", report) for error in report.errors]
        notifications += [_note(notice, "warning", report) for notice in report.notices]
        for result in _results(report, rules, view):
            yield f"{separator}\n{to_json(result)}"
            separator = ","
    is_successful = all(each["level"] != "error" for each in notifications)
    rest = {
        "tool": {"driver": {"name": "pumpcheck", "version": __version__, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": is_successful, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
    }
    yield f"\n], {to_json(rest)[1:]}]}}\n"


def _results(report: Report, rules: dict[str, Json], view: View) -> Iterator[Json]:
    for error in report.errors:
        rules[_ERROR_RULE] = {"id": _ERROR_RULE, "shortDescription": _text(_ERROR_TITLE.get(view.lang))}
        yield {"ruleId": _ERROR_RULE, **_note(error, "error", report)}
    for finding in report.findings:
        if view.show_all or _is_listed(finding):
            cited = citation(finding, report, view.lang)
            rule = rules.setdefault(finding.rule, _rule(finding, cited))
            if finding.remedy:
                rule["help"] = _text(finding.remedy)
            yield _result(finding, report, f"{subject_name(finding, view.lang)}: {finding.message} ({cited})")


def _is_listed(finding: Finding) -> bool:
    holds_up_verdict = finding.status == "no_data" and finding.level == "mandatory"
    return holds_up_verdict or needs_attention(finding.status, finding.automatic)


def _rule(finding: Finding, cited: str) -> Json:
    return {
        "id": finding.rule,
        "shortDescription": _text(finding.title),
        "fullDescription": _text(f"{finding.title} ({cited})"),
        "defaultConfiguration": {"level": "error" if finding.level == "mandatory" else "warning"},
    }


def _result(finding: Finding, report: Report, message: str) -> Json:
    level = "error" if finding.level == "mandatory" and finding.status != "warning" else "warning"
    result = {
        "ruleId": finding.rule,
        "kind": _KINDS.get(finding.status, "fail"),
        "level": "none" if finding.status in _KINDS else level,
        "message": _message(message),
        "locations": [_location(report.file, finding.location)],
        "partialFingerprints": {"subject/v1": digest(f"{finding.rule} {finding.subject}")},
        "properties": {"status": finding.status, "subject": finding.subject, "missing": finding.missing},
    }
    if finding.status == "waived" and finding.waiver:
        justification = printable(f"{finding.waiver.reason} ({finding.waiver.approved_by})")
        result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": justification}]
        # Not every viewer honours a suppression, and a waived finding must not stop a build.
        result["level"] = "note"
    return result


def _note(message: Message, level: str, report: Report) -> Json:
    location = _location(message.file or report.file, message.location)
    return {"level": level, "message": _message(message.message), "locations": [location]}


def _location(file: str, location: Location) -> Json:
    physical: Json = {"artifactLocation": {"uri": _uri(file)}, "region": {"startLine": location.line or 1}}
    if location.column:
        physical["region"]["startColumn"] = location.column
    cell = "!".join(filter(None, (location.sheet, location.cell)))
    names = [{"fullyQualifiedName": name} for name in (location.pointer, cell) if name]
    return {"physicalLocation": physical} | ({"logicalLocations": names} if names else {})


def _uri(file: str) -> str:
    """Relative to the working folder where it can be, because that is how CI finds a repository's files."""
    path = Path(file)
    if path.is_absolute() and path.is_relative_to(Path.cwd()):
        path = path.relative_to(Path.cwd())
    return path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")


def _text(text: str) -> Json:
    return {"text": printable(text)}


def _message(text: str) -> Json:
    """In a message, `[text](target)` would be a link and `{0}` a placeholder."""
    if "](" in text:
        text = text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return _text(text.replace("{", "{{").replace("}", "}}"))
