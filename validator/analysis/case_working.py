"""The levels, losses and assumptions behind a solved case, in words."""

from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.facts import Facts
from validator.analysis.line_losses import head_lost, loss_assumptions
from validator.analysis.operating_cases import Case
from validator.analysis.pump_curves import Fitted, curve_assumptions
from validator.analysis.running_states import Solved
from validator.analysis.water_levels import lumped, network_loss
from validator.analysis.working import Term
from validator.station.pipework import Line
from validator.station.waters import Outlet, OutletKind
from validator.text import Text
from validator.units import in_words

_LEVEL = Text("level at {id}", "отметка в {id}")
_LINE = Text(
    "loss in {id} (L = {length}, d = {bore}, q = {flow})",
    "потери в {id} (L = {length}, d = {bore}, q = {flow})",
)
_STATION = Text("loss in the station", "потери в станции")
_NETWORK = Text("loss in the network at {id}", "потери в сети {id}")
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


def _computed_lines(solution: Solved) -> list[Line]:
    flowing = (thing for thing, flow in solution.flows.items() if flow)
    return [line for line in flowing if isinstance(line, Line) and line not in solution.lumped_lines]


def system_terms(case: Case, solution: Solved, facts: Facts) -> list[Term]:
    """Every level and every loss, from which a head balance along any path can be redone by hand."""
    ends = [end for end in solution.end_heads if solution.flows.get(end) != 0] or list(solution.end_heads)
    terms = [Term(_LEVEL.format(id=end.id), solution.end_heads[end], "m") for end in ends]
    for line in _computed_lines(solution):
        flow = abs(solution.flows[line])
        name = _LINE.format(
            id=line.id,
            length=in_words(facts.get(line, "length"), "m"),
            bore=in_words(facts.get(line, "bore"), "mm"),
            flow=in_words(flow, "m3/h"),
        )
        terms.append(Term(name, head_lost(line, flow, facts), "m"))
    if case.part in solution.station_losses:
        terms.append(Term(_STATION, solution.station_losses[case.part], "m"))
    for end in ends:
        beyond = network_loss(end, case.state.levels.fire) if isinstance(end, Outlet) else None
        if beyond and solution.flows[end]:
            terms.append(Term(_NETWORK.format(id=end.id), lumped(beyond, facts)(solution.flows[end])[0], "m"))
    return terms


def system_assumptions(case: Case, solution: Solved, facts: Facts) -> list[Text]:
    notes = loss_assumptions(_computed_lines(solution))
    if case.part in solution.station_losses:
        notes.append(_LUMPED)
    for outlet in circuit_of(facts).outlets:
        to_network = outlet.kind in (OutletKind.NETWORK, OutletKind.BUILDING) or outlet.free_head is not None
        if (
            to_network
            and solution.flows.get(outlet) != 0
            and not network_loss(outlet, case.state.levels.fire)
        ):
            notes.append(_NO_NETWORK.format(id=outlet.id))
    return notes


def duty_assumptions(case: Case, solution: Solved, facts: Facts) -> list[Text]:
    notes = system_assumptions(case, solution, facts)
    for pump in sorted(case.state.running, key=by_id):
        notes += curve_assumptions(Fitted(pump, case.state.trim_law), facts)
        if pump.speed is None and facts.peek(pump, "converter.present") is True:
            notes.append(_FULL_SPEED)
    return list(dict.fromkeys(notes))
