"""What an expression is evaluated in: a world of values, and the items that its loops have reached."""

from collections import defaultdict
from typing import Any, Protocol

from validator.analysis.catalogue import Member
from validator.language.trace import Comparison

STATION = 0  # the variable that is always bound


class World(Protocol):
    """Where values come from: a real station, or a rule's example."""

    @property
    def station(self) -> Any: ...

    def read(self, thing: Any, member: Member) -> Any: ...

    def is_given(self, thing: Any, member: Member) -> bool: ...


class _Forgetful(dict[Any, dict[str, Any]]):
    def __missing__(self, thing: Any) -> dict[str, Any]:
        return {}


class Scope:
    """The state of evaluation in one world. It serves any number of rules, one after another."""

    __slots__ = ("bound", "granted", "memory", "world")

    def __init__(self, world: World, *, remembers: bool = True) -> None:
        self.world = world
        self.bound: dict[int, Any] = {STATION: world.station}
        # What has been read of each thing, by the name of the path.
        self.memory: dict[Any, dict[str, Any]] = defaultdict(dict) if remembers else _Forgetful()
        self.granted: Comparison | None = None  # a breached comparison that is to be taken as met
