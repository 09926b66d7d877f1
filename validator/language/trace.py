"""The explanation of a value: the fields, facts and comparisons that it rests on."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from validator.analysis.catalogue import Member
from validator.analysis.working import Remark, Working
from validator.text import Text
from validator.units import same


@dataclass(slots=True)
class Read:
    thing: Any  # None for a formula's result
    member: Member
    value: Any
    working: Callable[[], Working] | None = None
    remark: Remark | None = None


class Comparison(NamedTuple):
    site: object  # tells one comparison in a rule's text from another
    actual: float
    relation: str
    limit: float
    holds: bool
    unit: str | None
    label: Text | None  # of the actual value, where that is a field or a fact
    source: Read | None  # the first thing read for the actual value
    is_bound: bool = False  # the actual value is not known exactly, but this bound of it decides
    reasons: tuple[Text, ...] = ()  # why it is not known exactly

    @property
    def margin(self) -> float:
        """What there is to spare; negative where the limit is breached."""
        excess = 0 if same(self.actual, self.limit) else self.actual - self.limit
        if self.relation in ("==", "!="):
            return -abs(excess) if self.relation == "==" else abs(excess)
        return excess if self.relation in (">", ">=") else -excess

    @property
    def slack(self) -> float:
        return self.margin / (abs(self.limit) or 1)


Event = Read | Comparison


def reads_in(events: Iterable[Event]) -> list[Event]:
    """Without the comparisons, where they only chose the way and are not the demand."""
    return [event for event in events if isinstance(event, Read)]


def deciding(events: Sequence[Event], holds: bool) -> Comparison | None:
    """The comparison to report: the first demand of those met, or the last alternative of those breached."""
    comparisons = [event for event in events if isinstance(event, Comparison)]
    if len(comparisons) < 2:
        return comparisons[0] if comparisons else None
    site = comparisons[0 if holds else -1].site
    return min((each for each in comparisons if each.site is site), key=lambda each: each.slack)
