"""Taking one station through its packs, a rule at a time."""

from collections import Counter
from collections.abc import Iterator, Sequence

from validator.analysis.facts import Facts
from validator.engine.describing import Describer, messages
from validator.engine.findings import CodeInfo, Report, UncheckedClause, Verdict
from validator.engine.fingerprints import fingerprints
from validator.engine.library import Pack
from validator.engine.outcomes import Outcome, judge
from validator.engine.rule import Rule
from validator.engine.tally import Tally
from validator.engine.waivers import Register
from validator.language.scope import Scope
from validator.station.document import Document, Problem
from validator.text import Lang, Text

NOT_GOVERNED = Text(
    "{name} does not govern this kind of station, so nothing was checked under it",
    "{name} не распространяется на станции этого типа, проверка по нему не выполнялась",
)
RULE_BROKE = Text(
    "The rule {rule} could not be evaluated, which is a fault in pumpcheck: {cause}",
    "Правило {rule} не удалось вычислить из-за ошибки в pumpcheck: {cause}",
)


class Inspection:
    """Fills in a report that already holds its station. The verdict is set by the last step."""

    def __init__(
        self, report: Report, document: Document, lang: Lang, register: Register | None, is_brief: bool
    ) -> None:
        self._report, self._document, self._lang, self._register = report, document, lang, register
        self._tally = Tally() if is_brief and not register else None  # a waiver may name any finding
        self._facts = Facts(report._station)
        self._describer = Describer(self._facts, document, lang, self._tally is not None)

    def steps(self, packs: Sequence[Pack]) -> Iterator[None]:
        """One step for each rule."""
        report, tally, station, scope = self._report, self._tally, self._facts.station, Scope(self._facts)
        outcomes_of = tally.judge if tally else judge
        report.fingerprints = {} if tally else fingerprints(station)
        for pack in packs:
            report.codes.append(_code_info(pack, self._lang))
            if not pack.governs(station.kind):
                self._pass_over(pack)
                continue
            for rule in pack.rules:
                try:
                    for outcome in outcomes_of(rule, scope):
                        self._record(rule, outcome)
                except Exception as error:  # one faulty calculation must neither pass nor hide the rest
                    problem = Problem(RULE_BROKE.format(rule=rule.id, cause=repr(error)))
                    report.errors += messages([problem], self._lang)
                yield
        self._facts.forget()
        self._conclude()

    def _pass_over(self, pack: Pack) -> None:
        self._report.findings += map(self._describer.out_of_scope, pack.rules)
        notice = self._document.problem(NOT_GOVERNED.format(name=pack.spec.name), "/kind")
        self._report.notices += messages([notice], self._lang)

    def _record(self, rule: Rule, outcome: Outcome) -> None:
        finding = self._describer.describe(rule, outcome)
        if self._register:
            is_exact = not (outcome.comparison and outcome.comparison.is_bound)
            self._register.apply(finding, is_exact, outcome.is_sole)
        self._report.findings.append(finding)

    def _conclude(self) -> None:
        report, register, tally = self._report, self._register, self._tally
        if register:
            report.notices += messages(register.notices(report.findings), self._lang, register.file_name)
        counts = Counter(finding.status for finding in report.findings)
        if tally:
            counts.update(tally.counts)
            report._outlines = tally.outlines
        report.counts = dict(counts)
        every = (*report.findings, *report._outlines)
        is_incomplete = any(f.status == "no_data" and f.level == "mandatory" for f in every)
        verdict: Verdict = "fail" if "fail" in counts else "incomplete" if is_incomplete else "pass"
        report.verdict = "error" if report.errors else verdict


def _code_info(pack: Pack, lang: Lang) -> CodeInfo:
    spec = pack.spec
    unavailable = [
        UncheckedClause(clause, entry.reason.get(lang) if entry.reason else "")
        for clause, entry in spec.clauses.items()
        if entry.state == "unavailable"
    ]
    wordings = (text.get(lang) for text in (spec.name, spec.title, spec.edition, spec.provenance))
    name, title, edition, provenance = wordings
    return CodeInfo(spec.id, name, title, edition, provenance, unavailable)
