"""The heads that sources offer and outlets ask, as levels."""

from validator.analysis.facts import Facts
from validator.analysis.registry import fact
from validator.hydraulics.losses import PowerLoss, quadratic_loss
from validator.station.quantities import Level
from validator.station.waters import LumpedLoss, Outlet, OutletKind, Source, SourceKind

_LOWEST = ("Lowest piezometric level", "Наименьшая пьезометрическая отметка")
_HIGHEST = ("Highest piezometric level", "Наибольшая пьезометрическая отметка")


def _source_head(source: Source, level: str, head: str, facts: Facts) -> float:
    under_pressure = source.kind is SourceKind.MAINS or source.guaranteed_head is not None
    if getattr(source, head) is not None or (under_pressure and getattr(source, level) is None):
        return float(sum(facts.need(source, "level", head)))
    return float(facts.get(source, level))


@fact(*_LOWEST, name="lowest_head", stated=True)
def lowest_source_head(source: Source, facts: Facts) -> Level:
    return _source_head(source, "min_level", "guaranteed_head", facts)


@fact(*_HIGHEST, name="highest_head", stated=True)
def highest_source_head(source: Source, facts: Facts) -> Level:
    return _source_head(source, "max_level", "max_head", facts)


def _outlet_head(outlet: Outlet, level: str, facts: Facts) -> float:
    if outlet.min_level is None and outlet.max_level is None:
        is_point = outlet.kind in (OutletKind.NETWORK, OutletKind.BUILDING)
        if is_point or outlet.level is not None or outlet.free_head is not None:
            return float(sum(facts.need(outlet, "level", "free_head")))
    surface: float = facts.get(outlet, level)
    # Given both a surface and a dictating point, the pumps have to satisfy the higher.
    if level == "max_level" and outlet.free_head is not None:
        return max(surface, outlet.free_head + float(facts.get(outlet, "level")))
    return surface


@fact(*_LOWEST, name="lowest_head", stated=True)
def lowest_outlet_head(outlet: Outlet, facts: Facts) -> Level:
    return _outlet_head(outlet, "min_level", facts)


@fact(*_HIGHEST, name="highest_head", stated=True)
def highest_outlet_head(outlet: Outlet, facts: Facts) -> Level:
    return _outlet_head(outlet, "max_level", facts)


def head_of(end: Source | Outlet, high: bool, fire: bool, facts: Facts) -> float:
    if isinstance(end, Source):
        if fire and not high and end.fire_level is not None:
            return end.fire_level
        return highest_source_head(end, facts) if high else lowest_source_head(end, facts)
    if fire and end.in_fire is not None:
        return float(sum(facts.need(end.in_fire, "level", "free_head")))
    return highest_outlet_head(end, facts) if high else lowest_outlet_head(end, facts)


def network_loss(outlet: Outlet, fire: bool, facts: Facts) -> LumpedLoss | None:
    """Each dictating point of a network has its own way to it. If that loss is left out, it is unknown."""
    point = outlet.in_fire if fire and outlet.in_fire else outlet
    is_in_network = point is not outlet or (
        outlet.kind is OutletKind.NETWORK and outlet.free_head is not None
    )
    loss: LumpedLoss | None = facts.get(point, "network_loss") if is_in_network else outlet.network_loss
    return loss


def lumped(loss: LumpedLoss, facts: Facts) -> PowerLoss:
    if loss.head is not None and loss.at_flow is not None:
        return quadratic_loss(loss.head, loss.at_flow)
    return quadratic_loss(*facts.need(loss, "head", "at_flow"))
