"""Who is supplied, and how much they draw."""

from typing import Annotated

from validator.station.base import Part, about
from validator.station.quantities import Count, DailyFlow, Factor, Flow, FlowOrZero, Measure, SecondFlow

PersonalUse = Annotated[float, Measure("personal_use", "L/day", plausible=(20, 700))]


class Demand(Part):
    population: Count | None = about("Population", "Число жителей")
    storeys: Count | None = about("Storeys of the supplied area", "Этажность застройки")
    per_resident: PersonalUse | None = about(
        "Demand per resident: the mean of the year", "Удельное водопотребление на жителя: среднее за год"
    )
    max_day_factor: Factor | None = about(
        "Peak-day factor: the peak day over the mean day",
        "Коэффициент суточной неравномерности Kсут.max",
    )
    min_day_factor: Factor | None = about(
        "Minimum-day factor: the slackest day over the mean day",
        "Коэффициент суточной неравномерности Kсут.min",
    )
    max_amenity_factor: Factor | None = about(
        "Amenity factor αmax: how the buildings' equipment shapes the peak hour",
        "Коэффициент благоустройства αmax",
    )
    min_amenity_factor: Factor | None = about("Amenity factor αmin", "Коэффициент благоустройства αmin")
    max_hour_factor: Factor | None = about(
        "Peak-hour factor: the peak hour over the mean hour of its day",
        "Коэффициент часовой неравномерности Kч.max",
    )
    min_hour_factor: Factor | None = about(
        "Minimum-hour factor: the slackest hour over the mean hour of its day",
        "Коэффициент часовой неравномерности Kч.min",
    )
    mean_day: DailyFlow | None = about(
        "Demand of the mean day: from the population, if left out",
        "Среднесуточный расход: если не указан, вычисляется по числу жителей",
    )
    max_day: DailyFlow | None = about(
        "Demand of the peak day: from its factor, if left out",
        "Максимальный суточный расход: если не указан, вычисляется по коэффициенту",
    )
    min_day: DailyFlow | None = about(
        "Demand of the slackest day: from its factor, if left out",
        "Минимальный суточный расход: если не указан, вычисляется по коэффициенту",
    )
    max_hour: Flow | None = about(
        "Demand of the peak hour: from its factor, if left out",
        "Максимальный часовой расход: если не указан, вычисляется по коэффициенту",
    )
    max_second: SecondFlow | None = about(
        "Peak second flow: of a building, cold and hot water together",
        "Максимальный секундный расход: здания, общий для холодной и горячей воды",
    )
    min_hour: FlowOrZero | None = about(
        "Demand of the slackest hour: from its factor, if left out",
        "Минимальный часовой расход: если не указан, вычисляется по коэффициенту",
    )
    transit_hour: Flow | None = about(
        "Demand in the hour of greatest transit: when most water passes on to a counter-tank",
        "Расход в час максимального транзита: когда в контррезервуар поступает больше всего воды",
    )
