- id: sp8/5/fires
  clause: "5"
  level: recommended
  title: {en: Simultaneous fires in the settlement, ru: Число одновременных пожаров в населённом пункте}
  remedy:
    en: Take the number of simultaneous fires that the population calls for.
    ru: Принять число одновременных пожаров по числу жителей.
  reading: &second_hand
    en: >-
      The table is known only from a university guide, so a shortfall is a warning. Its bands share their ends;
      a population at an end is put in the lower band.
    ru: >-
      Таблица известна только по учебному пособию, поэтому отступление даёт предупреждение. Границы её диапазонов
      общие; число жителей на границе отнесено к меньшему диапазону.
  when: &settlement >-
    fire.outdoor_duty and (given(demand.population) or any(group.purpose in ["domestic", "domestic_fire"] for group in pump_groups))
  tables:
    - by: [population]
      gives: [least_fires]
      rows:
        - ["<= 10000", 1]
        - ["> 10000, <= 100000", 2]
        - ["> 100000, <= 1000000", 3]
        - ["> 1000000", 5]
  check: fire.fires >= least_fires(demand.population)
  given: {fire.outdoor_duty: true}
  examples:
    - {fire.fires: 1, limit: 1, demand.population: 10000, expect: pass}
    - {fire.fires: 1, limit: 2, vary: {demand.population: {10001: warning, 100000: warning}}}
    - {fire.fires: 3, limit: 3, vary: {demand.population: {100001: pass, 1000000: pass}}}
    - {fire.fires: 4, limit: 5, demand.population: 1000001, expect: warning}
    - {pump_groups: 1, vary: {pump_groups.0.purpose: {domestic: no_data, fire: not_applicable}}}
    - {fire.outdoor_duty: false, expect: not_applicable}

- id: sp8/5/outdoor-flow
  clause: "5"
  level: recommended
  title: {en: Outdoor flow for one fire, ru: Расход на наружное тушение одного пожара}
  remedy:
    en: Take the outdoor flow that the population and the storeys call for.
    ru: Принять расход на наружное пожаротушение по числу жителей и этажности застройки.
  reading: *second_hand
  when: *settlement
  tables:
    - by: [population]
      gives: [low_rise, taller]
      rows:
        - ["<= 1000", 5 L/s, 10 L/s]
        - ["> 1000, <= 5000", 10 L/s, 10 L/s]
        - ["> 5000, <= 25000", 10 L/s, 15 L/s]
        - ["> 25000, <= 50000", 20 L/s, 25 L/s]
        - ["> 50000, <= 100000", 25 L/s, 35 L/s]
        - ["> 100000, <= 200000", 40 L/s, 40 L/s]
        - ["> 200000, <= 300000", "-", 55 L/s]
        - ["> 300000, <= 400000", "-", 70 L/s]
        - ["> 400000, <= 500000", "-", 80 L/s]
        - ["> 500000, <= 600000", "-", 85 L/s]
        - ["> 600000, <= 700000", "-", 90 L/s]
        - ["> 700000, <= 800000", "-", 95 L/s]
        - ["> 800000, <= 1000000", "-", 100 L/s]
        - ["> 1000000", "-", 110 L/s]
  check: fire.outdoor_flow >= (low_rise(demand.population) if demand.storeys <= 2 else taller(demand.population))
  given: {fire: {outdoor_duty: true, outdoor_flow: 110 L/s}, demand.storeys: 3}
  examples:
    - {demand: {storeys: 2, population: 1000}, limit: 5 L/s, vary: {fire.outdoor_flow: {4.9 L/s: warning, 5 L/s: pass}}}
    - {demand.storeys: 2, limit: 10 L/s, vary: {demand.population: {1001: pass, 25000: pass}}}
    - {demand.storeys: 2, limit: 20 L/s, vary: {demand.population: {25001: pass, 50000: pass}}}
    - {demand.storeys: 2, limit: 25 L/s, vary: {demand.population: {50001: pass, 100000: pass}}}
    - {demand.storeys: 2, limit: 40 L/s, vary: {demand.population: {100001: pass, 200000: pass}}}
    - {demand: {storeys: 2, population: 200001}, expect: manual}
    - {limit: 10 L/s, vary: {demand.population: {1000: pass, 5000: pass}}}
    - {limit: 15 L/s, vary: {demand.population: {5001: pass, 25000: pass}}}
    - {limit: 25 L/s, vary: {demand.population: {25001: pass, 50000: pass}}}
    - {limit: 35 L/s, vary: {demand.population: {50001: pass, 100000: pass}}}
    - {limit: 40 L/s, vary: {demand.population: {100001: pass, 200000: pass}}}
    - {limit: 55 L/s, vary: {demand.population: {200001: pass, 300000: pass}}}
    - {limit: 70 L/s, vary: {demand.population: {300001: pass, 400000: pass}}}
    - {limit: 80 L/s, vary: {demand.population: {400001: pass, 500000: pass}}}
    - {limit: 85 L/s, vary: {demand.population: {500001: pass, 600000: pass}}}
    - {limit: 90 L/s, vary: {demand.population: {600001: pass, 700000: pass}}}
    - {limit: 95 L/s, vary: {demand.population: {700001: pass, 800000: pass}}}
    - {limit: 100 L/s, vary: {demand.population: {800001: pass, 1000000: pass}}}
    - {limit: 110 L/s, demand.population: 1000001, expect: pass}
    - {fire.outdoor_duty: false, expect: not_applicable}

- id: sp8/5/other-demands
  clause: "5"
  level: mandatory
  title: {en: Fire flow of the buildings and duration of a fire, ru: Расход на тушение зданий и продолжительность пожара}
  remedy:
    en: Take the fire flow and the duration of a fire from section 5.
    ru: Принять расход воды и продолжительность тушения по разделу 5.
  question:
    en: Do the flow for the most demanding building and the duration of a fire follow section 5? Its text is not at hand.
    ru: Отвечают ли разделу 5 расход на тушение диктующего здания и продолжительность пожара? Текста раздела нет в распоряжении.
  when: fire.outdoor_duty
  show: [{value: fire.outdoor_flow}, {value: fire.duration}]
  examples:
    - vary: {fire.outdoor_duty: {true: manual, false: not_applicable}}
