- id: guide/5/fires
  clause: "5"
  same_as: sp8/5/fires
  level: recommended
  reading: &shared_ends
    en: The bands of table 3 share their ends; a population at an end is put in the lower band.
    ru: Границы диапазонов таблицы 3 общие; число жителей на границе отнесено к меньшему диапазону.

- id: guide/5/outdoor-flow
  clause: "5"
  same_as: sp8/5/outdoor-flow
  level: recommended
  reading: *shared_ends

- id: guide/5/regulating-volume
  clause: "5"
  level: recommended
  title: {en: Regulating volume of the tower, ru: Регулирующий объём бака башни}
  remedy:
    en: Recompute the regulating volume from the peak day, its peak hour and the pumps' flow.
    ru: Пересчитать регулирующий объём по максимальным суточному и часовому расходам и подаче насосов.
  reading:
    en: Formula (12) is taken with unrounded factors, to which it is sensitive. The stated volume may be rounded down by 2 %.
    ru: В формулу (12) подставляются неокруглённые коэффициенты, так как она к ним чувствительна. Объём можно округлить вниз на 2 %.
  each: tank in tanks if tank.kind == "tower" and given(tank.regulating_volume)
  let:
    stated: sum(tower.regulating_volume for tower in tanks if tower.kind == "tower")
    computed: regulating_volume(demand.max_day, demand.max_hour, total_flow)
  check: stated >= 98 % * computed or stated == computed
  given:
    tank: {kind: tower, regulating_volume: 1 m3}
    tanks: [{kind: tower}]
    demand: {max_day: 2400 m3/day, max_hour: 200 m3/h}
    total_flow: 100 m3/h
  examples:
    - vary: {tanks.0.regulating_volume: {588 m3: pass, 700 m3: pass}}
    - {tanks.0.regulating_volume: 587 m3, expect: warning, limit: 600 m3}

- id: guide/5/fire-volume
  clause: "5"
  level: recommended
  title: {en: Fire reserve in the tower, ru: Пожарный запас в баке башни}
  remedy:
    en: Keep ten minutes of the fire flow in the tank.
    ru: Хранить в баке десятиминутный запас воды на пожаротушение.
  reading: &all_fires
    en: >-
      The guide's words speak of one outdoor and one indoor fire, but its formulas (10) and (11) and its worked design
      count all simultaneous fires. The formulas are followed.
    ru: >-
      В тексте пособия говорится об одном наружном и одном внутреннем пожаре, но в формулах (10), (11) и в примере
      учтены все одновременные пожары. Расчёт ведётся по формулам.
  each: tank in tanks if tank.kind == "tower" and given(tank.fire_volume)
  when: fire.fires > 0
  check: >-
    sum(tower.fire_volume for tower in tanks if tower.kind == "tower")
    >= reserve_volume(flow_for_fires(fire.fires, fire.outdoor_flow, fire.indoor_flow), 10 min)
  given:
    tank: {kind: tower, fire_volume: 1 m3}
    tanks: [{kind: tower}]
    fire: {fires: 1, outdoor_flow: 10 L/s, indoor_flow: 5 L/s}
  examples:
    - vary: {tanks.0.fire_volume: {8.99 m3: warning, 9 m3: pass}}
    - {fire.fires: 0, expect: not_applicable}

- id: guide/5/volume
  clause: "5"
  level: recommended
  title: {en: Nominal volume of the tower's tank, ru: Номинальный объём бака башни}
  remedy:
    en: Take a tank that holds the regulating volume and the fire reserve, or raise the pumps' flow.
    ru: Принять бак, вмещающий регулирующий объём и пожарный запас, или увеличить подачу насосов.
  reading: *all_fires
  each: tank in tanks if tank.kind == "tower"
  let: &needed
    reserve: >-
      0 m3 if fire.fires == 0
      else reserve_volume(flow_for_fires(fire.fires, fire.outdoor_flow, fire.indoor_flow), 10 min)
    needed: regulating_volume(demand.max_day, demand.max_hour, total_flow) + reserve
  check: sum(tower.volume for tower in tanks if tower.kind == "tower") >= needed
  given: &two_towers
    tank.kind: tower
    tanks: [{kind: tower}, {kind: tower, volume: 100 m3, held_volume: 100 m3}, {kind: reservoir}]
    demand: {max_day: 2400 m3/day, max_hour: 200 m3/h}
    total_flow: 100 m3/h
    fire: {fires: 3, outdoor_flow: 40 L/s, indoor_flow: 5 L/s}
  examples:
    - vary: {tanks.0.volume: {574.9 m3: warning, 575 m3: pass}}
    - {fire.fires: 0, vary: {tanks.0.volume: {499.999 m3: warning, 500 m3: pass}}}
    - {tank.kind: reservoir, expect: not_applicable}

- id: guide/5/dimensions
  clause: "5"
  level: recommended
  title: {en: Volume by the dimensions of the tower's tank, ru: Вместимость бака башни по его размерам}
  remedy:
    en: Widen or deepen the tank until it holds the regulating volume and the fire reserve.
    ru: Увеличить диаметр или высоту бака так, чтобы он вмещал регулирующий объём и пожарный запас.
  reading: *all_fires
  each: tank in tanks if tank.kind == "tower"
  let: *needed
  check: sum(tower.held_volume for tower in tanks if tower.kind == "tower") >= needed
  given: *two_towers
  examples:
    - vary: {tanks.0.held_volume: {574.9 m3: warning, 575 m3: pass}}
    - {fire.fires: 0, vary: {tanks.0.held_volume: {499.999 m3: warning, 500 m3: pass}}}

- id: guide/5/largest-tank
  clause: "5"
  level: recommended
  title: {en: Tower's tank against the largest standard one, ru: Объём бака башни в сравнении с наибольшим типовым}
  remedy:
    en: Take pumps of a greater flow, so that a tank of up to 800 m³ is enough.
    ru: Принять насосы большей подачи, чтобы хватило бака объёмом до 800 м³.
  each: tank in tanks if tank.kind == "tower"
  check: tank.volume <= 800 m3
  given: {tank.kind: tower}
  examples:
    - vary: {tank.volume: {800 m3: pass, 801 m3: warning}}

- id: guide/5/height
  clause: "5"
  level: recommended
  title: {en: Height of the tower, ru: Высота ствола башни}
  remedy:
    en: Raise the tank until its bottom gives the dictating point its free head at the peak hour.
    ru: Поднять бак так, чтобы с отметки его дна обеспечивался свободный напор в диктующей точке в час максимума.
  each: tank in tanks if tank.kind == "tower" and tank.tower.position == "start"
  let: &fed_level
    tower: tank.tower
    fed_level: tower.dictating_level + 10 m + 4 m * (demand.storeys - 1) + tower.network_loss
  check: tower.height >= fed_level - tower.ground_level
  given: &ishim
    tank: {kind: tower, tower: {position: start, ground_level: 417, dictating_level: 412, network_loss: 10 m}}
    demand.storeys: 3
  examples:
    - vary: {tank.tower.height: {22.99 m: warning, 23 m: pass}}
    - {tank.tower.position: counter, expect: not_applicable}

- id: guide/5/top-level
  clause: "5"
  level: recommended
  title: {en: Highest water level in the tower, ru: Максимальный уровень воды в башне}
  remedy:
    en: Recompute the level from the ground, the tower's height, 0.25 m for sediment and the depth of water.
    ru: Пересчитать уровень по отметке земли, высоте ствола, слою осадка 0,25 м и высоте слоя воды.
  reading:
    en: Only too low a level draws a warning, since it understates the pumps' head.
    ru: Предупреждение даёт только заниженный уровень, так как с ним занижается напор насосов.
  each: tank in tanks if tank.kind == "tower"
  check: tank.outlet.max_level >= tank.tower.ground_level + tank.tower.height + 0.25 m + tank.depth
  given: {tank: {kind: tower, depth: 7 m, tower: {ground_level: 417, height: 23 m}}}
  examples:
    - vary: {tank.outlet.max_level: {447.249: warning, 447.25: pass}}

- id: guide/8.2/free-head
  clause: "8.2"
  level: recommended
  title: {en: Free head at the dictating point, ru: Свободный напор в диктующей точке}
  remedy:
    en: Take 10 m for one storey, and 4 m for each further one.
    ru: Принять 10 м при одноэтажной застройке и добавить по 4 м на каждый следующий этаж.
  each: outlet in outlets if outlet.kind == "network"
  when: kind == "second_lift"
  check: outlet.free_head >= 10 m + 4 m * (demand.storeys - 1)
  given: {kind: second_lift, outlet.kind: network, demand.storeys: 3}
  examples:
    - vary: {outlet.free_head: {17.99 m: warning, 18 m: pass}}
    - {outlet.kind: tower, expect: not_applicable}

- id: guide/8.3/lowest-level
  clause: "8.3"
  also: ["8.2"]
  level: recommended
  title: {en: Bottom of the regulating volume, ru: Отметка низа регулирующего объёма}
  remedy:
    en: Raise the tank, so that the dictating point keeps its free head when the regulating volume is spent.
    ru: Поднять бак, чтобы свободный напор в диктующей точке сохранялся при полной сработке регулирующего объёма.
  each: tank in tanks if tank.kind == "tower" and tank.tower.position == "start"
  let: *fed_level
  check: tank.outlet.min_level >= fed_level
  given: *ishim
  examples:
    - vary: {tank.outlet.min_level: {439.99: warning, 440: pass}}

- id: guide/9.1/tower-levels
  clause: "9.1"
  level: recommended
  title: {en: Volume between the tower's lowest and highest level, ru: Объём между минимальным и максимальным уровнями в башне}
  remedy:
    en: Put the lowest level below the highest by the depth of the regulating volume.
    ru: Принять минимальный уровень ниже максимального на высоту слоя регулирующего объёма.
  reading:
    en: Rounded levels may leave the volume 2 % short.
    ru: Из-за округления отметок объём может быть меньше на 2 %.
  each: tank in tanks if tank.kind == "tower" and given(tank.regulating_volume)
  let: {between: tank.held_volume / tank.depth * (tank.outlet.max_level - tank.outlet.min_level)}
  check: between >= 98 % * tank.regulating_volume or between == tank.regulating_volume
  given: {tank: {kind: tower, regulating_volume: 100 m3, held_volume: 200 m3, depth: 2 m, outlet.max_level: 50}}
  examples:
    - vary: {tank.outlet.min_level: {49.021: warning, 49.02: pass, 48: pass}}
