"""The levels, losses and assumptions behind a solved case, in words."""

from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.facts import Facts
from validator.analysis.line_losses import head_lost, line_loss, loss_assumptions
from validator.analysis.operating_cases import Case
from validator.analysis.pump_curves import Fitted, curve_assumptions
from validator.analysis.registry import once
from validator.analysis.running_states import Solved, solved
from validator.analysis.water_levels import network_loss
from validator.analysis.working import Term
from validator.hydraulics.similarity import Similarity
from validator.station.pipework import Line
from validator.station.pumps import Pump
from validator.station.waters import LumpedLoss, Outlet, OutletKind
from validator.text import Text, join
from validator.units import in_words

_LEVEL = Text("level at {id}", "отметка в {id}")
_LINE = Text(
    "loss in {id} (L = {length}, d = {bore}, q = {flow}{local})",
    "потери в {id} (L = {length}, d = {bore}, q = {flow}{local})",
)
_LOCAL_SHARE = Text(", local losses {share}", ", местные потери {share}")
_STATION = Text("loss in the station ({law})", "потери в станции ({law})")
_NETWORK = Text("loss in the network at {id} ({law})", "потери в сети {id} ({law})")
_SQUARE = Text("{head} at {flow}", "{head} при {flow}")
_LUMPED = Text(
    "the station loss stands for all pipework inside the station, and grows with the square of the flow",
    "потери в станции заменяют расчёт внутренних трубопроводов и пропорциональны квадрату подачи",
)
_NO_NETWORK = Text(
    "no network loss is given for {id}: its head is required where the described lines end",
    "потери в сети для {id} не заданы: напор требуется в конце описанных трубопроводов",
)
_FULL_SPEED = Text(
    "pumps with converters run at full speed", "насосы с преобразователями работают на полной частоте"
)


def _computed_lines(solution: Solved) -> tuple[Line, ...]:
    with_loss = [thing for thing, link in solution.network.links.items() if link.losses]
    return tuple([line for line in with_loss if solution.flows[line] and type(line) is Line])


@once
def line_term(key: tuple[Line, float], facts: Facts) -> Term:
    """The loss in a line at a flow, named with all that its formula takes."""
    line, flow = key
    local = [_LOCAL_SHARE.format(share=in_words(line.local_losses, "%"))] if line.local_losses else []
    if zeta := sum(fitting.loss_coefficient or 0.0 for fitting in line.fittings or ()):
        local.append(Text(f", Σζ = {zeta:g}", f", Σζ = {zeta:g}".replace(".", ",")))
    name = _LINE.format(
        id=line.id,
        length=in_words(facts.get(line, "length"), "m"),
        bore=in_words(facts.get(line, "bore"), "mm"),
        flow=in_words(flow, "m3/h"),
        local=join(local, ""),
    )
    return Term(name, head_lost(line_loss(line, facts), flow), "m")


@once
def _square_law(loss: LumpedLoss, facts: Facts) -> Text:
    head, flow = facts.need(loss, "head", "at_flow")
    return _SQUARE.format(head=in_words(head, "m"), flow=in_words(flow, "m3/h"))


def system_terms(case: Case, solution: Solved, facts: Facts) -> list[Term]:
    """Every level and every loss, from which a head balance along any path can be redone by hand."""
    flows, group = solution.flows, case.part
    ends = [end for end in solution.end_heads if flows.get(end) != 0] or list(solution.end_heads)
    terms = [Term(_LEVEL.format(id=end.id), solution.end_heads[end], "m") for end in ends]
    terms += [line_term((line, abs(flows[line])), facts) for line in _computed_lines(solution)]
    if group.station_loss and (lost := solution.station_losses.get(group)):
        terms.append(Term(_STATION.format(law=_square_law(group.station_loss, facts)), lost, "m"))
    for end in ends:
        beyond = network_loss(end, case.state.levels.fire, facts) if isinstance(end, Outlet) else None
        if beyond and (lost := head_lost(solution.network.links[end].losses, flows[end])):
            terms.append(Term(_NETWORK.format(id=end.id, law=_square_law(beyond, facts)), lost, "m"))
    return terms


def system_assumptions(case: Case, solution: Solved, facts: Facts) -> list[Text]:
    notes = loss_assumptions(_computed_lines(solution), facts).copy()
    if case.part in solution.network.station_losses:
        notes.append(_LUMPED)
    for outlet in circuit_of(facts).outlets:
        to_network = outlet.kind in (OutletKind.NETWORK, OutletKind.BUILDING) or outlet.free_head is not None
        if (
            to_network
            and solution.flows.get(outlet) != 0
            and not network_loss(outlet, case.state.levels.fire, facts)
        ):
            notes.append(_NO_NETWORK.format(id=outlet.id))
    return notes


@once
def duty_assumptions(case: Case, facts: Facts) -> list[Text]:
    notes = system_assumptions(case, solved(case.state, facts), facts)
    for pump in sorted(case.state.running, key=by_id):
        notes += _pump_assumptions((pump, case.state.trim_law), facts)
    return list(dict.fromkeys(notes))


@once
def _pump_assumptions(key: tuple[Pump, Similarity], facts: Facts) -> list[Text]:
    pump = key[0]
    is_regulated = pump.speed is None and facts.peek(pump, "converter.present") is True
    return [*curve_assumptions(Fitted(*key), facts), *([_FULL_SPEED] if is_regulated else [])]
