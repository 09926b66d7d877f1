- id: sp31/5.11/free-head
  clause: "5.11"
  level: mandatory
  title: {en: Free head at the dictating point, ru: Свободный напор в диктующей точке}
  remedy:
    en: Design for a free head of at least 10 m above the ground at the peak hour.
    ru: Принять свободный напор в час максимума не менее 10 м над поверхностью земли.
  reading:
    en: The figure for one storey is a floor for any network; taller buildings raise a question of their own.
    ru: Значение для одноэтажной застройки принято нижним пределом для любой сети; о большей этажности задаётся отдельный вопрос.
  each: outlet in outlets if outlet.kind == "network"
  when: &domestic any(group.purpose in ["domestic", "domestic_fire"] for group in pump_groups)
  check: outlet.free_head >= 10 m
  given: {pump_groups: [{purpose: domestic}], outlet.kind: network}
  examples:
    - vary: {outlet.free_head: {9.99 m: fail, 10 m: pass, 10.01 m: pass, "null": no_data}}
    - {pump_groups: [{purpose: industrial}], expect: not_applicable}
    - {outlet.kind: reservoir, expect: not_applicable}

- id: sp31/5.11/tower-head
  clause: "5.11"
  level: mandatory
  title: {en: Free head from the tower at the dictating point, ru: Свободный напор от башни в диктующей точке}
  remedy:
    en: Raise the tower, or cut the losses in the network, to leave 10 m with the tank nearly empty.
    ru: Поднять башню или уменьшить потери в сети, чтобы при почти пустом баке оставалось не менее 10 м.
  each: tank in tanks if tank.kind == "tower"
  when: *domestic
  check: tank.tower.free_head >= 10 m
  given: {pump_groups: [{purpose: domestic}], tank.kind: tower}
  examples:
    - vary: {tank.tower.free_head: {9.99 m: fail, 10 m: pass, 10.01 m: pass, "null": no_data}}
    - {tank.kind: reservoir, expect: not_applicable}

- id: sp31/5.11/taller-buildings
  clause: "5.11"
  level: mandatory
  title: {en: Free head for buildings of several storeys, ru: Свободный напор при многоэтажной застройке}
  remedy:
    en: Raise the free head, or give the taller buildings boosters of their own.
    ru: Повысить свободный напор или предусмотреть для высоких зданий местные насосные установки.
  question:
    en: Does it leave the highest fixture the head that СП 30.13330.2020 8.21 asks, as a rule 20 m, or have such buildings their own boosters?
    ru: Остаётся ли у верхнего прибора напор по п. 8.21 СП 30.13330.2020, в общем случае 20 м, либо есть ли у таких зданий свои насосы?
  each: outlet in outlets if outlet.kind in ["network", "tower"]
  when: any(group.purpose in ["domestic", "domestic_fire"] for group in pump_groups) and demand.storeys > 1
  show: [{value: outlet.free_head}, {value: demand.storeys}]
  given: {pump_groups: [{purpose: domestic}], outlet.kind: network}
  examples:
    - vary: {demand.storeys: {1: not_applicable, 2: manual}}

- id: sp31/5.13/highest-head
  clause: "5.13"
  level: mandatory
  title: {en: Highest free head at a consumer, ru: Наибольший свободный напор у потребителей}
  remedy:
    en: Keep the head within 60 m by pressure regulators or by zoning the network.
    ru: Ограничить напор до 60 м регуляторами давления или зонированием сети.
  each: outlet in outlets if outlet.kind in ["network", "tower"]
  when: *domestic
  check: outlet.max_free_head <= 60 m and (outlet.kind != "network" or outlet.free_head <= 60 m)
  given: {pump_groups: [{purpose: domestic}], outlet: {kind: network, free_head: 26 m}}
  examples:
    - {outlet.max_free_head: 50 m, vary: {outlet.free_head: {60 m: pass, 60.1 m: fail}}}
    - vary: {outlet.max_free_head: {59.9 m: pass, 60 m: pass, 60.1 m: fail, "null": no_data}}
    - {outlet.kind: reservoir, expect: not_applicable}

- id: sp31/7.4/category
  clause: "7.4"
  also: ["10.1"]
  level: mandatory
  title: {en: Category for the population served, ru: Категория по числу жителей}
  remedy:
    en: Take category I for more than 50,000 residents, and at least II for 5,000 to 50,000.
    ru: Принять I категорию при числе жителей более 50 тысяч и не ниже II — от 5 до 50 тысяч.
  question:
    en: Does the station's part in the system justify a category lower than the system's?
    ru: Оправдывает ли роль станции в системе категорию ниже, чем у самой системы?
  reading:
    en: >-
      The population sets the system's category, and a second-lift station is held to it. Another station, or one with
      a single main (10.1), may be lower by its role. A higher category is no breach. For a rural group system give
      the population of its largest settlement.
    ru: >-
      Число жителей задаёт категорию системы, и станция II подъёма должна ей отвечать. У других станций и при одном
      водоводе (п. 10.1) она может быть ниже по их роли. Более высокая категория допускается. Для группового
      сельского водопровода указывается население наибольшего поселения.
  each: group in pump_groups if group.purpose in ["domestic", "domestic_fire"]
  check: >-
    category == "I" if demand.population > 50000
    else category != "III" if demand.population >= 5000 else true
  excused_if: kind != "second_lift" or (category == "III" and group.discharge_line_count == 1)
  given: {kind: second_lift, group: {purpose: domestic, discharge_line_count: 2}}
  examples:
    - {category: III, vary: {demand.population: {4999: pass, 5000: fail, "null": no_data}}}
    - {category: II, vary: {demand.population: {4999: pass, 50000: pass, 50001: fail}}}
    - {category: I, expect: pass}
    - {category: II, demand.population: 60000, kind: booster, expect: manual}
    - {demand.population: 60000, group.discharge_line_count: 1, vary: {category: {II: fail, III: manual}}}
    - {group.purpose: industrial, expect: not_applicable}

- id: sp31/7.4/fire-supply
  clause: "7.4"
  level: mandatory
  title: {en: Category of a station that gives a town's fire water, ru: "Категория станции, подающей воду на пожаротушение в поселении"}
  remedy:
    en: Assign the station to category I, since its failure would stop the fire water of a category II system.
    ru: Отнести станцию к I категории, так как её отказ прервёт подачу пожарной воды в системе II категории.
  question:
    en: Reservoirs beyond the station hold a fire volume. Would the fire water still be supplied if the station failed?
    ru: В резервуарах за станцией есть пожарный объём. Сохранится ли подача на пожаротушение при отказе станции?
  reading:
    en: A system is of category II by its population. A station with no domestic pumps is judged only if that is given.
    ru: Система относится ко II категории по числу жителей. Станция без хозяйственно-питьевых насосов проверяется, только если оно указано.
  when: >-
    (given(demand.population) or any(group.purpose in ["domestic", "domestic_fire"] for group in pump_groups))
    and 5000 <= demand.population <= 50000 and fire.duty
  check: category == "I"
  excused_if: any(tank.kind == "reservoir" and given(tank.outlet) and tank.fire_volume > 0 m3 for tank in tanks)
  given: {category: II, pump_groups: [{purpose: domestic}], demand.population: 20000, fire.duty: true, tanks: []}
  examples:
    - vary: {demand.population: {4999: not_applicable, 5000: fail, 50000: fail, 50001: not_applicable, "null": no_data}}
    - {category: I, expect: pass}
    - {fire.duty: false, expect: not_applicable}
    - {tanks: [{kind: reservoir, outlet: {id: O}}], vary: {tanks.0.fire_volume: {0 m3: fail, 1 L: manual}}}
    - {pump_groups: [{purpose: fire}], demand.population: null, expect: not_applicable}
