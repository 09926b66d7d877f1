"""Every kind of spelling reads as the value meant, and what is ambiguous is refused."""

from functools import cache
from typing import get_args

import pint
import pytest

from validator.station import notation, quantities
from validator.station.building import FireResistance
from validator.station.pipework import FittingKind, LineRole, PipeMaterial
from validator.station.power import PowerCategory
from validator.station.pumps import PumpRole, Purpose
from validator.station.station import Category, StationKind
from validator.text import Refusal
from validator.units import UNITS


def measure(kind):
    return get_args(getattr(quantities, kind))[1]


@cache
def registry():
    return pint.UnitRegistry()


def si(expression):
    return registry().Quantity(expression).to_base_units().magnitude


# The kind of field, the value as pint reads it, and the spellings of it.
SPELLINGS = [
    ("Flow", "1633.5 m^3/hour", "1633,5 м3/ч|1633.5 м³/ч|1 633,5 м3/час|1\u00a0633,5м3/ч|1\u202f633.5 m3/h"),
    (
        "Flow",
        "1633.5 m^3/hour",
        "1,633.5 m3/h|1.633,5 м3/ч|1\u2009633,5 м 3 /ч|1,6335e3 m^3/hr|Q=1633,5 м3/ч",
    ),
    ("Flow", "5 m^3/hour", "5 куб.м/ч|5 куб. м/час|5 М3/Ч|5 M3/ч|5 м.куб./ч|5 кубометров в час| 5  м3 / ч. "),
    ("Flow", "5 m^3/day", "5 м3/сут|5 м³/сутки|5 м3/cyт.|5 m3/d|5 м3 в сутки|0,005 тыс. м3/сут"),
    ("Flow", "5 m^3/s", "5 м3/с|5 м3/c|5 м³/сек|5 m3/s"),
    ("Flow", "5 L/s", "5 л/с|5 л/сек|5 Л/С|5 л/c|5 L/s|5 l/sec|5 литров в секунду|5 дм3/с|300 л/мин"),
    (
        "Head",
        "50 m",
        "50 м|50 м вод. ст.|50 м вод.ст.|50 м.вод.ст.|50 м вод ст|50 м.в.ст.|50 м в.ст.|50 М В.СТ",
    ),
    ("Head", "50 m", "50 метров|50 m H2O|50 метров водяного столба|Н=50 м|5 кгс/см2|5 ат|490,3325 кПа"),
    ("Head", "1 MPa / (1000 kg/m^3 * standard_gravity)", "1 МПа|10 бар"),
    ("Pressure", "1.6 MPa", "1,6 МПа|1,6 мпа|1.6 MПa|1600 кПа|1 600 000 Па|16 бар|16 bar|PN16|Ру 1,6 МПа"),
    ("Pressure", "2 kgf/cm^2", "2 кгс/см2|2 кгс/см²|2 кг/см2|2 ат|20 м|20 м вод. ст.|20000 мм вод. ст."),
    ("Pressure", "2 atm", "2 атм|2 атм.|2 атмосферы|2 atm"),
    (
        "NominalSize",
        "300 mm",
        "300|Ду300|ДУ 300|Dy 300|Dу300|DN300|dn 300|300 мм|Ду 300 мм|Ду=300|Ду-300|0,3 м",
    ),
    ("Size", "273 mm", "273 мм|273мм.|27,3 см|Ø273|⌀ 273 мм|273 миллиметра|273 MM"),
    ("Slope", "0.005", "5‰|5 ‰|0,5%|0,005|.005|i=0,005|I = 0.005|і=5‰|1:200|1 : 200|1/200|5 промилле|5 мм/м"),
    ("Slope", "-0.005", "-5‰|−5 ‰|–0,5 %|i=-0,005|-1:200"),
    ("Level", "103 m", "103.0|103,0|+103,000|103,000 m|отм. 103|Отм.+103.00 м|на отм. 103"),
    ("Level", "-2.95 m", "отм. -2,950|−2,950|– 2.950|отм.-2,950|отм. минус 2,950|ОТМ. −2,950 м"),
    ("Level", "0 m", "+0,000|±0,000|0|-0.000|отм. 0,000"),
    ("Clearance", "1.125 m", "1,125 м|1,125 m|1 125 мм"),
    ("Power", "75 kW", "75 кВт|75 квт|75 KBT|75 kW|75000 Вт|75 киловатт"),
    ("Speed", "1450 / minute", "1450 об/мин|1450 об./мин.|1450 мин-1|1450 мин⁻¹|1 450 rpm|1450 1/мин"),
    ("Temperature", "20", "20 °С|20°C|+20 ℃|20 ºC|20 град. С|20 градусов|20 оС"),
    ("Mass", "1500 kg", "1,5 т|1.5 t|1,5 тонны|1500 кг"),
    ("Duration", "90 minute", "1,5 ч|1,5 часа|90 минут|5400 с|5400 c"),
    ("Efficiency", "0.86", "0,86|86 %|86%|86 процентов"),
]


@pytest.mark.parametrize(
    ("kind", "meant", "text"),
    [(k, meant, text) for k, meant, texts in SPELLINGS for text in texts.split("|")],
)
def test_a_spelling_reads_as_the_value_meant(kind, meant, text):
    assert measure(kind).read(text) == pytest.approx(si(meant), rel=1e-12)


@pytest.mark.parametrize("unit", [u for u in UNITS.values() if u.symbol not in ("", "°C", "°")], ids=str)
def test_each_factor_agrees_with_pint(unit):
    name = {"‰": "0.001", "%": "0.01", "rpm": "1/minute", "h": "hour"}.get(unit.symbol)
    name = name or unit.symbol.replace("2", "^2").replace("3", "^3").replace("/h", "/hour")
    kind = quantities.Measure("any", unit.symbol)
    for written in (unit.symbol, unit.russian, unit.russian.upper()):
        assert notation.read_unit(written, kind) == pytest.approx(si(f"1 * {name}"), rel=1e-12)


def test_one_size_in_two_units_is_the_same_float():
    assert measure("NominalSize").read(350) == measure("NominalSize").read("0.35 m") == 0.35


REFUSED = [
    ("Slope", [5, "5", 0.5, "i=5", -3], "‰"),
    ("Efficiency", [86, "86"], "%"),
    ("Efficiency", ["120 %"], "more than 100 %"),
    ("Clearance", [300, "0,3", 0], "no unit. Add one of: mm, m"),
    ("Pressure", ["Ру16"], "no unit"),
    ("Clearance", ["1 бар", "3 м вод. ст.", "5 кг"], "does not suit"),
    ("Flow", ["5 м3", "5 м"], "does not suit"),
    ("Flow", ["5 попугаев", "5 м3/ч примерно"], "Unknown unit"),
    ("Clearance", ["-1 мм", "−300 мм"], "negative"),
    ("NominalSize", [0, -300], "greater than zero"),
    ("NominalSize", ["Ø325х8", "325x8", True], "`size`"),
    ("Length", ["2-3 м", "2…3 м", "1,2,3 м", "1 23 м", "около 3 м", ">3 м", "м", "", [3], {}], "one number"),
    ("Length", ["10³ м", "1½ м", "٣ м"], ""),
    ("Slope", ["1:0", "1:-200", "2:200", "1:1,000"], "one number"),
    ("Slope", ["5-", "86–", "1:,12"], "one number"),
    ("Length", ["5 м/%"], "Unknown unit"),
    ("Level", ["±3", "1.234.567"], "one number"),
    ("PipeLength", ["1,200 m"], "1.20 m or 1200 m"),
    ("NominalSize", ["DN 1,200", "1.200", "1,200 мм"], "decimals or thousands"),
    ("Level", [float("nan"), float("inf"), "NaN", "-inf"], "NaN"),
    ("Level", ["1e999", "1e-999", 1e300, 10**30], "too large or too small"),
]


@pytest.mark.parametrize(
    ("kind", "raw", "words"), [(k, r, words) for k, raws, words in REFUSED for r in raws]
)
def test_what_is_ambiguous_or_impossible_is_refused(kind, raw, words):
    with pytest.raises(Refusal) as refusal:
        measure(kind).read(raw)
    assert words in refusal.value.text.en
    assert refusal.value.text.ru != refusal.value.text.en


@pytest.mark.parametrize(
    "text", ["Ø57х3,5", "Ø57x3.5", "57×3,5 мм", "57*3.5", "ø 57 Х 3,5мм", "Дн57х3,5", "ф57x3,5"]
)
def test_outer_and_wall(text):
    assert notation.read_pipe_size(text) == (0.057, 0.0035)


@pytest.mark.parametrize("raw", ["57", 57, "3,5х57", "57х0", "57х30", "Ду25х3,2", "57х3,5 м", "57х3х2", None])
def test_a_doubtful_pipe_size_is_refused(raw):
    with pytest.raises(Refusal):
        notation.read_pipe_size(raw)


CHOICES = [
    (
        Category("I"),
        ["I", "i", 1, "1", "I категории", "1-й категории", "Категория 1", "первая", "І", "1-я", "Ⅰ"],
    ),
    (
        Category("II"),
        ["ІІ", "II-й категории", "2 кат.", "кат. II", "ВТОРАЯ КАТЕГОРИЯ", "П", "2-ой", "2я", 2.0],
    ),
    (Category("III"), ["iii", "третьей категории", "третья", "3rd category", "Ш"]),
    (PowerCategory("I"), ["1 категория надёжности электроснабжения", "первой категории"]),
    (FireResistance("IV"), ["IV степени огнестойкости", "четвёртая", "четвертой степени", 4, "IУ"]),
    (StationKind("second_lift"), ["Second lift", "второго подъема", "II подъёма", "2-го подъёма"]),
    (PumpRole("standby"), ["STANDBY", " резервный ", "Резервная", "peзepвный"]),
    (FittingKind("butterfly_valve"), ["butterfly valve", "затвор дисковый"]),
    (LineRole("suction_main"), ["suction-main", "Всасывающая  линия"]),
    (Purpose("domestic"), ["хозяйственно-питьевая", "хозяйственно – питьевой"]),
]


@pytest.mark.parametrize(("member", "raw"), [(member, raw) for member, raws in CHOICES for raw in raws])
def test_choices(member, raw):
    assert type(member).read(raw) is member


@pytest.mark.parametrize(
    "raw",
    [
        "IV",
        0,
        -1,
        "-1",
        11,
        1.5,
        "1.1",
        "I-II",
        "I I",
        "1-2",
        "I/II",
        "I или II",
        "не I",
        "категория",
        "",
        True,
    ],
)
def test_a_doubtful_category_is_refused(raw):
    with pytest.raises(Refusal, match="I, II, III"):
        Category.read(raw)


def test_an_adjective_stands_for_its_noun_and_the_space_after_a_numeral_is_optional():
    assert [PipeMaterial.read(raw) for raw in ("стальная", "чугунные")] == ["steel", "cast_iron"]
    assert PumpRole.read("резерв") == "standby"
    assert [Category.read(raw) for raw in ("1категория", "IIкатегории")] == ["I", "II"]


def test_a_misspelt_choice_gets_the_nearest():
    with pytest.raises(Refusal, match="Did you mean “gate_valve”"):
        FittingKind.read("gate_vlave")


def test_yes_and_no():
    assert all(notation.read_yes_no(raw) is True for raw in (True, "да", "ДА", "Дa", "yes", "ИСТИНА", 1))
    assert all(
        notation.read_yes_no(raw) is False for raw in (False, "нет", "HET", "no", "не предусмотрен", 0)
    )
    for raw in ("", "-", "н/д", 2, "да, нет", []):
        with pytest.raises(Refusal):
            notation.read_yes_no(raw)


def test_counts():
    assert [notation.read_count(raw) for raw in (2, "2", 2.0, "2 шт.", "12 000 чел.", 0)] == [
        2,
        2,
        2,
        2,
        12000,
        0,
    ]
    for raw in (-1, 2.5, "2 м", True, "12,000", "два"):
        with pytest.raises(Refusal):
            notation.read_count(raw)


def test_ids_keep_their_letters():
    assert [notation.read_id(raw) for raw in (" Н1 ", "10.10", 7, "Н\u00a0 1")] == ["Н1", "10.10", "7", "Н 1"]
    for raw in ("", " ", True, "P\u200b1", "P" * 201):
        with pytest.raises(Refusal):
            notation.read_id(raw)
