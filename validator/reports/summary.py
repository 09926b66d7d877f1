"""The summary of an archive: each station's verdict, and the clauses that fail most often."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from validator.engine.findings import Report, Verdict
from validator.reports.vocabulary import VERDICTS, citation
from validator.text import Lang, Text, printable

MOST_CLAUSES = 10

_STATIONS = Text("Stations: {n} ({verdicts})", "Станций: {n} ({verdicts})")
_CLAUSES = Text(
    "Clauses failed most often, by the number of stations:", "Чаще всего нарушены пункты (число станций):"
)


class Entry(NamedTuple):
    """All that the summary keeps of one station."""

    line: str
    verdict: Verdict
    failed: list[tuple[str, str]]  # the citation and the title of each rule


def entry_of(report: Report, line: str, lang: Lang) -> Entry:
    failed = {f.rule: (citation(f, report, lang), f.title) for f in report.findings if f.status == "fail"}
    return Entry(line, report.verdict, list(failed.values()))


class Summary:
    def __init__(self) -> None:
        self.stations: list[str] = []
        self._verdicts: Counter[Verdict] = Counter()
        self._clauses: Counter[str] = Counter()
        self._titles: dict[str, dict[str, None]] = {}

    def add(self, entry: Entry) -> None:
        self.stations.append(entry.line)
        self._verdicts[entry.verdict] += 1
        self._clauses.update(list(dict(entry.failed)))
        for clause, title in entry.failed:
            self._titles.setdefault(clause, {})[title] = None

    def lines(self, lang: Lang) -> Iterator[str]:
        counts = [f"{word.get(lang)}: {n}" for v, word in VERDICTS.items() if (n := self._verdicts[v])]
        yield _STATIONS.get(lang).format(n=len(self.stations), verdicts=", ".join(counts))
        yield from (f"  {line}" for line in self.stations)
        if self._clauses:
            yield ""
            yield _CLAUSES.get(lang)
        for clause, stations in self._clauses.most_common(MOST_CLAUSES):
            yield printable(f"  {stations:>5}  {clause} — {'; '.join(self._titles[clause])}")
