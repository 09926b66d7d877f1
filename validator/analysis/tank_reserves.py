"""The fire and emergency reserves of tanks that work together: how they are fed, shared and renewed."""

from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact
from validator.analysis.unknown import Unknown
from validator.analysis.working import Term, Worked, Working
from validator.station.quantities import Count, DailyFlow, Duration, Offset, Share, Volume
from validator.station.station import StationKind
from validator.station.tanks import Tank, TankKind, Tower
from validator.text import Text

_NO_RESERVE = Text("these tanks hold no such volume", "в этих ёмкостях нет такого объёма")
_NO_FLOW = Text("no water passes through these tanks", "через эти ёмкости вода не проходит")


def _terms(volumes: dict[Tank, float]) -> list[Term]:
    return [Term(tank.id, volume, "m3") for tank, volume in volumes.items()]


def _left_without(tank: Tank, sharing: list[Tank], key: str, facts: Facts) -> Worked[float]:
    volumes = dict(zip(sharing, known(*(facts.peek(each, key) for each in sharing)), strict=True))
    whole = sum(volumes.values())
    if whole == 0:
        raise Unknown(reasons=[_NO_RESERVE])

    def working() -> Working:
        law = Text("Volume in the other tanks / volume in all", "Объём в остальных ёмкостях / объём во всех")
        return Working(law, _terms(volumes), Text("{id} is out", "выключен {id}").format(id=tank.id))

    return Worked(1 - volumes[tank] / whole, working)


@fact("Share of the fire volume left with this tank out", "Доля пожарного объёма без этой ёмкости")
def fire_share_left(tank: Tank, facts: Facts) -> Worked[Share]:
    """Water of any quality puts out a fire, so all the tanks at the place share this volume."""
    return _left_without(tank, facts.get(tank, "neighbours"), "fire_volume", facts)


@fact("Share of the emergency volume left with this tank out", "Доля аварийного объёма без этой ёмкости")
def emergency_share_left(tank: Tank, facts: Facts) -> Worked[Share]:
    return _left_without(tank, facts.get(tank, "peers"), "emergency_volume", facts)


@fact(
    "Fire and emergency volumes of the tank and its peers", "Пожарный и аварийный объёмы всех ёмкостей узла"
)
def joint_reserve(tank: Tank, facts: Facts) -> Worked[Volume]:
    peers: list[Tank] = facts.get(tank, "peers")
    known(*(facts.peek(peer, key) for peer in peers for key in ("fire_volume", "emergency_volume")))
    volumes = {peer: sum(facts.need(peer, "fire_volume", "emergency_volume")) for peer in peers}
    law = Text("Σ (fire volume + emergency volume)", "Σ (пожарный объём + аварийный объём)")
    return Worked(sum(volumes.values()), lambda: Working(law, _terms(volumes)))


def _make_up_every(end: str, tank: Tank, facts: Facts) -> bool:
    """Whether the tank and its peers are all of the station's sources, or all of its outlets."""
    named = {getattr(peer, end) for peer in facts.get(tank, "peers")}
    return named == {each.id for each in getattr(facts.station, f"{end}s") or ()}


@fact("Mains that fill the tank", "Число водоводов, питающих ёмкость", stated=True)
def feed_mains(tank: Tank, facts: Facts) -> Count:
    """The station's own mains fill the tanks that it delivers to, if it delivers nowhere else."""
    if tank.feed_mains is not None:
        return tank.feed_mains
    if _make_up_every("outlet", tank, facts):
        threads = facts.peek(facts.station, "discharge_threads")
        if not isinstance(threads, Unknown) and threads:
            return len(threads)
    raise facts.missing(tank, "feed_mains")


@fact("Least daily flow through the tanks", "Наименьший суточный расход через ёмкости", stated=True)
def throughput(tank: Tank, facts: Facts) -> DailyFlow:
    """All demand passes through the reservoirs that a station draws from, or that a first lift fills.

    A tower takes only the part that is not drawn at once, so its flow has to be stated.
    """
    station = facts.station
    if stated := [peer.throughput for peer in facts.get(tank, "peers") if peer.throughput is not None]:
        return float(min(stated))
    is_filled = station.kind is StationKind.FIRST_LIFT and _make_up_every("outlet", tank, facts)
    if tank.kind is not TankKind.TOWER and (is_filled or _make_up_every("source", tank, facts)):
        return float(facts.get(station, "demand.min_day"))
    raise facts.missing(tank, "throughput")


@fact("Time to renew the fire and emergency volumes", "Срок обмена пожарного и аварийного объёмов")
def exchange_time(tank: Tank, facts: Facts) -> Worked[Duration]:
    reserve, flow = facts.need(tank, "joint_reserve", "throughput")
    if flow == 0:
        raise Unknown(reasons=[_NO_FLOW], low=float("inf"))
    terms = [
        Term(Text("W, fire and emergency volumes", "W, пожарный и аварийный объёмы"), reserve, "m3"),
        Term(Text("Q, the least daily flow", "Q, наименьший суточный расход"), flow, "m3/day"),
    ]
    return Worked(reserve / flow, lambda: Working("t = W / Q", terms))


@fact("Free head that the tower leaves at the dictating point", "Свободный напор от башни в диктующей точке")
def free_head(tower: Tower, facts: Facts) -> Worked[Offset]:
    ground, height, loss, point = facts.need(
        tower, "ground_level", "height", "network_loss", "dictating_level"
    )
    terms = [
        Term(Text("Zt, the ground at the tower", "Zб, отметка земли у башни"), ground, "m"),
        Term(Text("Ht, the tower's height", "Hб, высота ствола"), height, "m"),
        Term(Text("h, the loss in the network", "h, потери в сети"), loss, "m"),
        Term(Text("Zd, the ground at the dictating point", "Zд, отметка диктующей точки"), point, "m"),
    ]
    law = Text("H = Zt + Ht − h − Zd", "Hсв = Zб + Hб − h − Zд")
    return Worked(ground + height - loss - point, lambda: Working(law, terms))
