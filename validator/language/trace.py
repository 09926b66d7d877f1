"""What an evaluation leaves behind: the values and comparisons that its result rests on.

Logic prunes the trace as it goes, so the explanation of a finding cannot disagree with its verdict.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from validator.analysis.catalogue import Member
from validator.analysis.working import Worked, Working
from validator.text import Text
from validator.units import same


@dataclass(slots=True)
class Read:
    thing: Any  # None for a formula's result
    member: Member
    value: Any
    working: Callable[[], Working] | None = None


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


class World(Protocol):
    """Where values come from: a real station, or a rule's example."""

    @property
    def station(self) -> Any: ...

    def read(self, thing: Any, member: Member) -> Any: ...

    def is_given(self, thing: Any, member: Member) -> bool: ...


class Scope:
    """The state of evaluation in one world. It serves any number of rules, one after another."""

    __slots__ = ("bound", "granted", "reads", "trace", "world")

    def __init__(self, world: World) -> None:
        self.world = world
        self.bound: dict[object, Any] = {}
        self.trace: list[Event] = []
        self.granted: Comparison | None = None  # a breached comparison that is to be taken as met
        self.reads: dict[
            tuple[int, Member], Read
        ] = {}  # by the id() of the thing, which its Read keeps alive

    def first_read(self, thing: Any, member: Member) -> Read:
        value = self.world.read(thing, member)
        read = Read(thing, member, *value) if isinstance(value, Worked) else Read(thing, member, value)
        self.reads[id(thing), member] = read
        return read

    def take(self, start: int) -> list[Event]:
        """Remove and return the events from `start` on."""
        events = self.trace[start:]
        del self.trace[start:]
        return events

    def keep_reads(self, start: int) -> None:
        """Forget the comparisons from `start` on: they chose the way, and are not the demand."""
        self.trace[start:] = [event for event in self.trace[start:] if isinstance(event, Read)]


def deciding(events: Sequence[Event], holds: bool) -> Comparison | None:
    """The comparison to report: the first demand of those met, or the last alternative of those breached."""
    comparisons = [event for event in events if isinstance(event, Comparison)]
    if len(comparisons) < 2:
        return comparisons[0] if comparisons else None
    site = comparisons[0 if holds else -1].site
    return min((each for each in comparisons if each.site is site), key=lambda each: each.slack)
