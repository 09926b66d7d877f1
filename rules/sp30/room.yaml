- id: sp30/13.22/between-pumps
  clause: "13.22"
  same_as: sp31/13.2/between-pumps
  level: mandatory
  reading:
    en: >-
      Note 1 refers to SP 31.13330, which lets the maker's data decide; that holds for every passage here. The narrower
      passage around two small pumps on one foundation holds only if the neighbouring pump is small too.
      The maker sets the gaps between the pumps of a factory set, so a person judges those.
    ru: >-
      Примечание 1 отсылает к СП 31.13330, где допускаются проходы по паспортным данным; это учтено для всех проходов.
      Уменьшенный проход вокруг двух малых насосов на общем фундаменте принят, только если соседний насос тоже малый.
      Расстояния между насосами заводской установки задаёт изготовитель, поэтому их оценивает эксперт.
  excused_if: &by_maker >-
    not passage.overlap
    and (given(hall.passage_justification) or any(given(group.factory_isolated) and group.factory_isolated for group in pump_groups))
  given: {passage: {kind: between_pumps, paired: false, overlap: false}, pump_groups: [{factory_isolated: false}]}
  examples:
    - vary: {passage.width: {999 mm: fail, 1 m: pass, "null": no_data}}
    - {passage: {paired: true, nozzle: 100 mm}, vary: {passage.width: {699 mm: fail, 700 mm: pass}}}
    - {passage: {paired: true, nozzle: 100.1 mm, width: 0.8 m}, expect: fail}
    - {passage.width: 0.8 m, hall.passage_justification: Data sheet, expect: manual}
    - &factory_set {passage.width: 0.1 m, pump_groups.0.factory_isolated: true, vary: {passage.overlap: {false: manual, true: fail}}}

- id: sp30/13.22/within-pair
  clause: "13.22"
  same_as: sp31/13.2/within-pair
  level: mandatory
  excused_if: *by_maker
  given: {passage: {kind: within_pair, paired: true, nozzle: 100 mm, overlap: false}, pump_groups: [{factory_isolated: false}]}
  examples:
    - vary: {passage.width: {249 mm: fail, 250 mm: pass}}
    - {passage.nozzle: 100.1 mm, vary: {passage.width: {999 mm: fail, 1 m: pass}}}
    - *factory_set

- id: sp30/13.22/pump-to-wall
  clause: "13.22"
  same_as: sp31/13.2/pump-to-wall
  level: mandatory
  reading:
    en: >-
      A room that is partly below ground counts as sunken. A single pump with a discharge nozzle up to 100 mm may stand
      at any distance from the wall; two on one foundation need a passage on every side.
    ru: >-
      Полузаглублённое помещение считается заглублённым. Одиночный насос с напорным патрубком до 100 мм может стоять
      на любом расстоянии от стены; двум насосам на общем фундаменте нужен проход со всех сторон.

- id: sp30/13.22/between-compressors
  clause: "13.22"
  same_as: sp31/13.2/between-compressors
  level: mandatory

- id: sp30/13.22/compressor-to-wall
  clause: "13.22"
  same_as: sp31/13.2/compressor-to-wall
  level: mandatory

- id: sp30/13.22/between-equipment
  clause: "13.22"
  same_as: sp31/13.2/between-equipment
  level: mandatory

- id: sp30/13.22/before-switchboard
  clause: "13.22"
  same_as: sp31/13.2/before-switchboard
  level: mandatory

- id: sp30/13.22/rotor
  clause: "13.22"
  same_as: sp31/13.2/rotor
  level: mandatory

- id: sp30/13.23/lifting-gear
  clause: "13.23"
  level: mandatory
  title: {en: Lifting gear in the pump room, ru: Подъёмно-транспортное оборудование в насосной}
  remedy:
    en: Provide gear for lifting and moving the pumps, valves and pipes.
    ru: Предусмотреть оборудование для подъёма и перемещения насосов, арматуры и труб.
  reading:
    en: The clause names no kind of gear and exempts no light load; rigging or a portable device will do.
    ru: Вид оборудования в пункте не назван, исключения для лёгких грузов нет; достаточно такелажных средств или инвентарного устройства.
  check: hall.crane.present
  examples:
    - vary: {hall.crane.present: {true: pass, false: fail, "null": no_data}}
