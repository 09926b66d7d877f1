"""The head loss of one described line."""

from functools import cache

from validator.analysis.facts import Facts, known
from validator.analysis.layout import layout_of
from validator.analysis.registry import once
from validator.analysis.unknown import Unknown
from validator.hydraulics import losses, water
from validator.hydraulics.chains import Loss
from validator.station.pipework import Laying, Line, LineRole, PipeMaterial
from validator.text import Text

_MAINS = (LineRole.SUCTION_MAIN, LineRole.DISCHARGE_MAIN)

# Other materials need a roughness: no source at hand gives all three of their coefficients.
_LAWS = {
    PipeMaterial.STEEL: losses.STEEL_AND_IRON,
    PipeMaterial.STAINLESS_STEEL: losses.STEEL_AND_IRON,
    PipeMaterial.CAST_IRON: losses.STEEL_AND_IRON,
    PipeMaterial.DUCTILE_IRON: losses.STEEL_AND_IRON,
    PipeMaterial.PLASTIC: losses.PLASTIC,
}
_FRICTION_TEMPERATURE = 10.0

_POWER_LAW = Text(
    "friction in {lines}: i = {k}·q^{n} / d^{m}, as in new pipes",
    "потери по длине в {lines}: i = {k}·q^{n} / d^{m}, как для новых труб",
)
_DARCY = Text(
    "friction in {lines}: i = λ·v² / (2g·d), with λ by СП 40-102-2000 for water at 10 °C",
    "потери по длине в {lines}: i = λ·v² / (2g·d), λ по СП 40-102-2000 для воды при 10 °C",
)
_NO_LOCAL = Text(
    "no local losses are given for {lines}, so none are counted",
    "местные потери в {lines} не заданы и не учтены",
)
_NOMINAL_BORE = Text(
    "the bore of {lines} is taken as the nominal size", "внутренний диаметр {lines} принят равным условному"
)


def is_inside(line: Line, facts: Facts) -> bool:
    """Whether a group's station loss stands for this line. Whatever may be a main is taken for one."""
    if line.role in _MAINS or line.laying is Laying.OUTSIDE:
        return False
    # A pump's own line may run all the way to a source or an outlet.
    if line.laying is None and line.length is not None:
        layout = layout_of(facts.station, facts)
        if layout.is_outside(line.start) or layout.is_outside(line.end):
            return False
    service = facts.peek(line, "service")
    if isinstance(service, Unknown):
        return line.role is not None or line.laying is not None
    return service not in _MAINS


@once
def line_loss(line: Line, facts: Facts) -> tuple[Loss, ...]:
    law = facts.peek(line, "material") if line.roughness is None else None
    if isinstance(law, PipeMaterial):
        law = _LAWS.get(law) or facts.missing(line, "roughness")
    bore, length, law = known(facts.peek(line, "bore"), facts.peek(line, "length"), law)
    length = losses.equivalent_length(length, line.local_losses or 0.0)
    if line.roughness is None:
        friction: Loss = law.loss(bore, length)
    else:
        friction = losses.DarcyLoss(
            bore, length, line.roughness, water.kinematic_viscosity(_FRICTION_TEMPERATURE)
        )
    local = sum(
        losses.local_loss(
            fitting.loss_coefficient, bore if fitting.dn in (None, line.dn) else fitting.dn or bore
        ).resistance
        for fitting in line.fittings or ()
        if fitting.loss_coefficient
    )
    return (friction, losses.PowerLoss(local)) if local else (friction,)


def loss_or_unknown(line: Line, facts: Facts) -> tuple[Loss, ...] | Unknown:
    loss: tuple[Loss, ...] | Unknown = facts.remember(line_loss, line)
    return loss


def head_lost(parts: tuple[Loss, ...], flow: float) -> float:
    return sum([loss(abs(flow))[0] for loss in parts])


@once
def loss_assumptions(lines: tuple[Line, ...], facts: Facts) -> list[Text]:
    """What was taken for granted in the losses of these lines."""
    by_note: dict[Text, list[str]] = {}
    for line in lines:
        notes = [_friction_note(line.material if line.roughness is None else None)]
        if line.local_losses is None and all(f.loss_coefficient is None for f in line.fittings or ()):
            notes.append(_NO_LOCAL)
        if line.size is None:
            notes.append(_NOMINAL_BORE)
        for note in notes:
            by_note.setdefault(note, []).append(line.id)
    return [note.format(lines=", ".join(ids)) for note, ids in by_note.items()]


@cache
def _friction_note(material: PipeMaterial | None) -> Text:
    if material is None:
        return _DARCY
    k, n, m = (Text(str(value), str(value).replace(".", ",")) for value in _LAWS[material])
    return _POWER_LAW.format(lines="{lines}", k=k, n=n, m=m)
