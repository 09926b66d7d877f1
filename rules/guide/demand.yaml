- id: guide/4.1/mean-day
  clause: "4.1"
  level: recommended
  title: {en: Stated demand of the mean day, ru: Принятый среднесуточный расход}
  remedy:
    en: Recompute the demand from the population and the demand per resident.
    ru: Пересчитать расход по числу жителей и удельному водопотреблению.
  reading: &rounded
    en: The stated figure is compared with the one that the design's own inputs give. It may be rounded by 2 %.
    ru: Значение из проекта сравнивается с вычисленным по его же исходным данным. Допускается округление в пределах 2 %.
  when: given(demand.mean_day)
  let: {computed: demand.per_resident * demand.population}
  check: 98 % * computed <= demand.mean_day <= 102 % * computed or demand.mean_day == computed
  given: {demand: {per_resident: 200 L/day, population: 5000}}
  examples:
    - vary: {demand.mean_day: {980 m3/day: pass, 1020 m3/day: pass, "null": not_applicable}}
    - {vary: {demand.mean_day: {979 m3/day: warning, 1021 m3/day: warning}}, limit: 1000 m3/day}

- id: guide/4.1/max-day
  clause: "4.1"
  level: recommended
  title: {en: Stated demand of the peak day, ru: Принятый максимальный суточный расход}
  remedy: &from_mean_day
    en: Recompute the demand from that of the mean day and the day's factor.
    ru: Пересчитать расход по среднесуточному и коэффициенту суточной неравномерности.
  reading: *rounded
  when: given(demand.max_day)
  let: {computed: demand.mean_day * demand.max_day_factor}
  check: 98 % * computed <= demand.max_day <= 102 % * computed or demand.max_day == computed
  given: {demand: {mean_day: 800 m3/day, max_day_factor: 1.25}}
  examples:
    - vary: {demand.max_day: {980 m3/day: pass, 1020 m3/day: pass, "null": not_applicable}}
    - {vary: {demand.max_day: {979 m3/day: warning, 1021 m3/day: warning}}, limit: 1000 m3/day}

- id: guide/4.1/min-day
  clause: "4.1"
  level: recommended
  title: {en: Stated demand of the slackest day, ru: Принятый минимальный суточный расход}
  remedy: *from_mean_day
  reading: *rounded
  when: given(demand.min_day)
  let: {computed: demand.mean_day * demand.min_day_factor}
  check: 98 % * computed <= demand.min_day <= 102 % * computed or demand.min_day == computed
  given: {demand: {mean_day: 1250 m3/day, min_day_factor: 0.8}}
  examples:
    - vary: {demand.min_day: {980 m3/day: pass, 1020 m3/day: pass, "null": not_applicable}}
    - {vary: {demand.min_day: {979 m3/day: warning, 1021 m3/day: warning}}, limit: 1000 m3/day}

- id: guide/4.1/day-factors
  clause: "4.1"
  level: recommended
  title: {en: Factors of the peak and the slackest day, ru: Коэффициенты суточной неравномерности}
  remedy:
    en: Take 1.1 to 1.3 for the peak day and 0.7 to 0.9 for the slackest.
    ru: Принять Kсут.max от 1,1 до 1,3 и Kсут.min от 0,7 до 0,9.
  when: kind == "second_lift"
  check: 1.1 <= demand.max_day_factor <= 1.3 and 0.7 <= demand.min_day_factor <= 0.9
  given: {kind: second_lift, demand: {max_day_factor: 1.2, min_day_factor: 0.8}}
  examples:
    - vary: {demand.max_day_factor: {1.099: warning, 1.1: pass, 1.3: pass, 1.301: warning}}
    - vary: {demand.min_day_factor: {0.699: warning, 0.7: pass, 0.9: pass, 0.901: warning}}
    - {kind: building_booster, expect: not_applicable}

- id: guide/4.2/amenity-factors
  clause: "4.2"
  level: recommended
  title: {en: Amenity factors, ru: Коэффициенты благоустройства}
  remedy:
    en: Take αmax from 1.2 to 1.4 and αmin from 0.4 to 0.6.
    ru: Принять αmax от 1,2 до 1,4 и αmin от 0,4 до 0,6.
  when: kind == "second_lift"
  check: 1.2 <= demand.max_amenity_factor <= 1.4 and 0.4 <= demand.min_amenity_factor <= 0.6
  given: {kind: second_lift, demand: {max_amenity_factor: 1.3, min_amenity_factor: 0.5}}
  examples:
    - vary: {demand.max_amenity_factor: {1.199: warning, 1.2: pass, 1.4: pass, 1.401: warning}}
    - vary: {demand.min_amenity_factor: {0.399: warning, 0.4: pass, 0.6: pass, 0.601: warning}}

- id: guide/4.2/max-hour-factor
  clause: "4.2"
  level: recommended
  title: {en: Peak-hour factor, ru: Коэффициент часовой неравномерности Kч.max}
  remedy:
    en: Take the factor as αmax · βmax, with βmax for the population.
    ru: Принять коэффициент равным αmax · βmax, определив βmax по числу жителей.
  reading:
    en: >-
      Table 1 is read between its rows, as in the worked design. The factor may be rounded down by 0.01, or raised
      to that of a typical hourly graph.
    ru: >-
      Таблица 1 читается с интерполяцией, как в примере. Коэффициент можно округлить вниз на 0,01 или повысить до
      коэффициента типового графика.
  when: kind == "second_lift"
  let:
    computed: >-
      demand.max_amenity_factor * interpolate(demand.population,
      [100, 150, 200, 300, 500, 750, 1000, 1500, 2500, 4000, 6000, 10000, 20000, 50000, 100000, 300000, 1000000],
      [4.5, 4.0, 3.5, 3.0, 2.5, 2.2, 2.0, 1.8, 1.6, 1.5, 1.4, 1.3, 1.2, 1.15, 1.1, 1.05, 1.0])
  check: demand.max_hour_factor >= computed - 0.01 or demand.max_hour_factor == computed
  given: {kind: second_lift, demand: {max_amenity_factor: 1}}
  examples:
    - {demand.population: 1000, vary: {demand.max_hour_factor: {1.98999: warning, 1.99: pass, 2.5: pass}}}
    # Midway between each two rows, so that a slip in any cell shows.
    - {demand.population: 125, vary: {demand.max_hour_factor: {4.23999999: warning, 4.24: pass}}}
    - {demand.population: 175, vary: {demand.max_hour_factor: {3.73999999: warning, 3.74: pass}}}
    - {demand.population: 250, vary: {demand.max_hour_factor: {3.23999999: warning, 3.24: pass}}}
    - {demand.population: 400, vary: {demand.max_hour_factor: {2.73999999: warning, 2.74: pass}}}
    - {demand.population: 625, vary: {demand.max_hour_factor: {2.33999999: warning, 2.34: pass}}}
    - {demand.population: 875, vary: {demand.max_hour_factor: {2.08999999: warning, 2.09: pass}}}
    - {demand.population: 1250, vary: {demand.max_hour_factor: {1.88999999: warning, 1.89: pass}}}
    - {demand.population: 2000, vary: {demand.max_hour_factor: {1.68999999: warning, 1.69: pass}}}
    - {demand.population: 3250, vary: {demand.max_hour_factor: {1.53999999: warning, 1.54: pass}}}
    - {demand.population: 5000, vary: {demand.max_hour_factor: {1.43999999: warning, 1.44: pass}}}
    - {demand.population: 8000, vary: {demand.max_hour_factor: {1.33999999: warning, 1.34: pass}}}
    - {demand.population: 15000, vary: {demand.max_hour_factor: {1.23999999: warning, 1.24: pass}}}
    - {demand.population: 35000, vary: {demand.max_hour_factor: {1.16499999: warning, 1.165: pass}}}
    - {demand.population: 75000, vary: {demand.max_hour_factor: {1.11499999: warning, 1.115: pass}}}
    - {demand.population: 200000, vary: {demand.max_hour_factor: {1.06499999: warning, 1.065: pass}}}
    - {demand.population: 650000, vary: {demand.max_hour_factor: {1.01499999: warning, 1.015: pass}}}

- id: guide/4.2/min-hour-factor
  clause: "4.2"
  level: recommended
  title: {en: Minimum-hour factor, ru: Коэффициент часовой неравномерности Kч.min}
  remedy:
    en: Take the factor as αmin · βmin, with βmin for the population.
    ru: Принять коэффициент равным αmin · βmin, определив βmin по числу жителей.
  reading:
    en: Table 1 is read between its rows, as in the worked design. The factor may be rounded by 0.01.
    ru: Таблица 1 читается с интерполяцией, как в примере. Коэффициент можно округлить на 0,01.
  when: kind == "second_lift" and given(demand.min_hour_factor)
  let:
    computed: >-
      demand.min_amenity_factor * interpolate(demand.population,
      [150, 200, 300, 500, 750, 1000, 2500, 4000, 6000, 10000, 20000, 50000, 100000, 300000, 1000000],
      [0.01, 0.02, 0.03, 0.05, 0.07, 0.1, 0.1, 0.2, 0.25, 0.4, 0.5, 0.6, 0.7, 0.85, 1.0])
  check: computed - 0.01 <= demand.min_hour_factor <= computed + 0.01 or demand.min_hour_factor == computed
  given: {kind: second_lift, demand: {min_amenity_factor: 1}}
  examples:
    - {demand.population: 1000, vary: {demand.min_hour_factor: {0.08999: warning, 0.09: pass, 0.11: pass, 0.11001: warning}}}
    # Midway between each two rows, so that a slip in any cell shows.
    - {demand.population: 175, vary: {demand.min_hour_factor: {0.00499999: warning, 0.005: pass}}}
    - {demand.population: 250, vary: {demand.min_hour_factor: {0.01499999: warning, 0.015: pass}}}
    - {demand.population: 400, vary: {demand.min_hour_factor: {0.02999999: warning, 0.03: pass}}}
    - {demand.population: 625, vary: {demand.min_hour_factor: {0.04999999: warning, 0.05: pass}}}
    - {demand.population: 875, vary: {demand.min_hour_factor: {0.07499999: warning, 0.075: pass}}}
    - {demand.population: 1750, vary: {demand.min_hour_factor: {0.08999999: warning, 0.09: pass}}}
    - {demand.population: 3250, vary: {demand.min_hour_factor: {0.13999999: warning, 0.14: pass}}}
    - {demand.population: 5000, vary: {demand.min_hour_factor: {0.21499999: warning, 0.215: pass}}}
    - {demand.population: 8000, vary: {demand.min_hour_factor: {0.31499999: warning, 0.315: pass}}}
    - {demand.population: 15000, vary: {demand.min_hour_factor: {0.43999999: warning, 0.44: pass}}}
    - {demand.population: 35000, vary: {demand.min_hour_factor: {0.53999999: warning, 0.54: pass}}}
    - {demand.population: 75000, vary: {demand.min_hour_factor: {0.63999999: warning, 0.64: pass}}}
    - {demand.population: 200000, vary: {demand.min_hour_factor: {0.76499999: warning, 0.765: pass}}}
    - {demand.population: 650000, vary: {demand.min_hour_factor: {0.91499999: warning, 0.915: pass}}}

- id: guide/4.3/max-hour
  clause: "4.3"
  also: ["4.4"]
  level: recommended
  title: {en: Stated demand of the peak hour, ru: Принятый максимальный часовой расход}
  remedy:
    en: Take the peak day's mean hour times the peak-hour factor, or the peak of the hourly graph if that is greater.
    ru: Принять средний часовой расход максимальных суток, умноженный на Kч.max, либо наибольший по графику, если он больше.
  reading:
    en: The peak of a typical graph may exceed the computed one, so only a figure more than 2 % lower draws a warning.
    ru: Максимум типового графика может превышать вычисленный, поэтому предупреждение даёт только занижение более чем на 2 %.
  when: given(demand.max_hour)
  let: {computed: demand.max_day * demand.max_hour_factor}
  check: demand.max_hour >= 98 % * computed or demand.max_hour == computed
  unit: m3/h
  given: {demand: {max_day: 1200 m3/day, max_hour_factor: 2}}
  examples:
    - vary: {demand.max_hour: {97.9 m3/h: warning, 98 m3/h: pass, 110 m3/h: pass, "null": not_applicable}}

- id: guide/4.3/min-hour
  clause: "4.3"
  level: recommended
  title: {en: Stated demand of the slackest hour, ru: Принятый минимальный часовой расход}
  remedy:
    en: Take the slackest day's mean hour times the minimum-hour factor.
    ru: Принять средний часовой расход минимальных суток, умноженный на Kч.min.
  reading: *rounded
  when: given(demand.min_hour)
  let: {computed: demand.min_day * demand.min_hour_factor}
  check: 98 % * computed <= demand.min_hour <= 102 % * computed or demand.min_hour == computed
  unit: m3/h
  given: {demand: {min_day: 4800 m3/day, min_hour_factor: 0.5}}
  examples:
    - vary: {demand.min_hour: {97.9 m3/h: warning, 98 m3/h: pass, 102 m3/h: pass, 102.1 m3/h: warning}}

- id: guide/4.5/station-flow
  clause: "4.5"
  level: recommended
  title: {en: Station's flow as a share of the peak hour, ru: Подача станции в долях от максимального часового расхода}
  remedy:
    en: Let the pumps give 90 to 95 % of the peak hour, and the tower the rest.
    ru: Принять подачу насосов равной 90–95 % максимального часового расхода, а остальное подавать из башни.
  reading:
    en: The guide treats only a tower at the start of the network.
    ru: В пособии рассмотрена только башня в начале сети.
  when: any(tank.kind == "tower" and tank.tower.position == "start" for tank in tanks)
  check: 90 % <= total_flow / demand.max_hour <= 95 %
  unit: "%"
  given: {tanks: [{kind: tower, tower.position: start}], demand.max_hour: 1000 m3/h}
  examples:
    - vary: {total_flow: {899 m3/h: warning, 900 m3/h: pass, 950 m3/h: pass, 951 m3/h: warning}}
    - {tanks.0.tower.position: counter, expect: not_applicable}
