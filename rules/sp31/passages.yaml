- id: sp31/13.2/between-pumps
  clause: "13.2"
  also: ["10.11"]
  level: mandatory
  title: {en: Passage between pump units, ru: Проход между насосными агрегатами}
  remedy: {en: Move the pump units apart to the required passage., ru: Раздвинуть насосные агрегаты до требуемой ширины прохода.}
  reading:
    en: The narrower passage around two small pumps on one foundation holds only if the neighbouring pump is small too.
    ru: Уменьшенный проход вокруг двух малых насосов на общем фундаменте принят, только если соседний насос тоже малый.
  each: passage in hall.clearances if passage.kind == "between_pumps"
  check: passage.width >= (0.7 m if passage.paired and passage.nozzle <= 100 mm else 1 m)
  excused_if: &maker given(hall.passage_justification) and not passage.overlap
  question: &maker_question
    en: Do the maker's data allow so narrow a passage?
    ru: Допускают ли паспортные данные оборудования проход такой ширины?
  given: {passage.kind: between_pumps, passage.paired: false, passage.overlap: false}
  examples:
    - vary: {passage.width: {999 mm: fail, 1 m: pass, 1001 mm: pass}}
    - {passage.paired: true, passage.nozzle: 100 mm, vary: {passage.width: {699 mm: fail, 700 mm: pass, 701 mm: pass}}}
    - {passage.paired: true, passage.width: 0.8 m, vary: {passage.nozzle: {99.9 mm: pass, 100.1 mm: fail}}}
    - {passage.width: 0.8 m, hall.passage_justification: Data sheet, expect: manual}
    - {passage.width: 0 m, passage.overlap: true, hall.passage_justification: Data sheet, expect: fail}
    - {expect: no_data}

- id: sp31/13.2/within-pair
  clause: "13.2"
  level: mandatory
  title: {en: Gap between two pumps on one foundation, ru: Расстояние между двумя насосами на общем фундаменте}
  remedy:
    en: Move the pumps apart; only two with discharge nozzles up to 100 mm may stand closer than a full passage.
    ru: Раздвинуть насосы; без полного прохода можно ставить только два насоса с напорными патрубками до 100 мм.
  each: passage in hall.clearances if passage.kind == "within_pair"
  check: passage.width >= (0.25 m if passage.paired and passage.nozzle <= 100 mm else 1 m)
  excused_if: *maker
  question: *maker_question
  given: {passage.kind: within_pair, passage.paired: true, passage.nozzle: 100 mm, passage.overlap: false}
  examples:
    - vary: {passage.width: {249 mm: fail, 250 mm: pass, 251 mm: pass}}
    - {passage.nozzle: 100.1 mm, vary: {passage.width: {999 mm: fail, 1 m: pass, 1001 mm: pass}}}
    - {passage.width: 0.2 m, hall.passage_justification: Data sheet, expect: manual}

- id: sp31/13.2/pump-to-wall
  clause: "13.2"
  level: mandatory
  title: {en: Passage between a pump unit and the wall, ru: Проход между насосным агрегатом и стеной}
  remedy: {en: Move the unit away from the wall to the required passage., ru: Отодвинуть агрегат от стены до требуемой ширины прохода.}
  reading:
    en: >-
      The hall of a half-sunken station counts as a sunken room. A single pump with a discharge nozzle up to
      100 mm may stand at any distance from the wall; two on one foundation need a passage on every side.
    ru: >-
      Зал полузаглублённой станции считается заглублённым помещением. Одиночный насос с напорным патрубком до
      100 мм может стоять на любом расстоянии от стены; двум насосам на общем фундаменте нужен проход со всех сторон.
  each: passage in hall.clearances if passage.kind == "pump_to_wall"
  let:
    small: passage.nozzle <= 100 mm
  check: >-
    (small and not passage.paired and not passage.overlap)
    or passage.width >= (0.7 m if small or building.setting != "surface" else 1 m)
  excused_if: *maker
  question: *maker_question
  given: {passage.kind: pump_to_wall, passage.paired: false, passage.nozzle: 200 mm, passage.overlap: false, building.setting: surface}
  examples:
    - vary: {passage.width: {999 mm: fail, 1 m: pass, 1001 mm: pass}}
    - {building.setting: half_sunken, vary: {passage.width: {699 mm: fail, 700 mm: pass, 701 mm: pass}}}
    - {passage.width: 0 m, vary: {passage.nozzle: {99.9 mm: pass, 100 mm: pass, 100.1 mm: fail}}}
    - {passage.nozzle: 80 mm, passage.paired: true, vary: {passage.width: {699 mm: fail, 700 mm: pass}}}
    - {passage.nozzle: 80 mm, passage.width: 0 m, passage.overlap: true, expect: fail}
    - {passage.width: 0.8 m, hall.passage_justification: Data sheet, expect: manual}
    - {passage.width: 0.8 m, building.setting: null, expect: no_data}

- id: sp31/13.2/between-compressors
  clause: "13.2"
  level: mandatory
  title: {en: Passage between compressors or blowers, ru: Проход между компрессорами или воздуходувками}
  remedy: {en: Move the machines apart to the required passage., ru: Раздвинуть машины до требуемой ширины прохода.}
  each: passage in hall.clearances if passage.kind == "between_compressors"
  check: passage.width >= 1.5 m
  excused_if: *maker
  question: *maker_question
  given: {passage.kind: between_compressors, passage.overlap: false}
  examples:
    - vary: {passage.width: {1499 mm: fail, 1.5 m: pass, 1501 mm: pass}}
    - {passage.width: 1 m, hall.passage_justification: Data sheet, expect: manual}

- id: sp31/13.2/compressor-to-wall
  clause: "13.2"
  level: mandatory
  title: {en: Passage between a compressor or blower and the wall, ru: Проход между компрессором или воздуходувкой и стеной}
  remedy: {en: Move the machine away from the wall to the required passage., ru: Отодвинуть машину от стены до требуемой ширины прохода.}
  each: passage in hall.clearances if passage.kind == "compressor_to_wall"
  check: passage.width >= 1 m
  excused_if: *maker
  question: *maker_question
  given: {passage.kind: compressor_to_wall, passage.overlap: false}
  examples:
    - vary: {passage.width: {999 mm: fail, 1 m: pass, 1001 mm: pass}}
    - {passage.width: 0.5 m, hall.passage_justification: Data sheet, expect: manual}

- id: sp31/13.2/between-equipment
  clause: "13.2"
  level: mandatory
  title: {en: Passage between fixed projections of equipment, ru: Проход между неподвижными выступающими частями оборудования}
  remedy: {en: Move the equipment apart to the required passage., ru: Раздвинуть оборудование до требуемой ширины прохода.}
  reading:
    en: Applies to any two neighbours with no figure of their own, such as a pump and a compressor. Switchboard panels may adjoin.
    ru: Применяется к любой паре, для которой нет своей нормы, например к насосу и компрессору. Панели щитов могут стоять вплотную.
  each: passage in hall.clearances if passage.kind == "between_equipment"
  check: passage.width >= 0.7 m
  excused_if: *maker
  question: *maker_question
  given: {passage.kind: between_equipment, passage.overlap: false}
  examples:
    - vary: {passage.width: {699 mm: fail, 700 mm: pass, 701 mm: pass}}
    - {passage.width: 0.5 m, hall.passage_justification: Data sheet, expect: manual}

- id: sp31/13.2/before-switchboard
  clause: "13.2"
  level: mandatory
  title: {en: Passage before a switchboard, ru: Проход перед распределительным щитом}
  remedy: {en: Clear the required passage before the switchboard., ru: Освободить перед щитом проход требуемой ширины.}
  each: passage in hall.clearances if passage.kind == "before_switchboard"
  check: passage.width >= 2 m
  excused_if: *maker
  question: *maker_question
  given: {passage.kind: before_switchboard, passage.overlap: false}
  examples:
    - vary: {passage.width: {1999 mm: fail, 2 m: pass, 2001 mm: pass}}
    - {passage.width: 1.5 m, hall.passage_justification: Data sheet, expect: manual}

- id: sp31/13.2/rotor
  clause: "13.2"
  level: mandatory
  title: {en: Room to draw a rotor, ru: Место для демонтажа ротора}
  remedy: {en: Widen the passage at the motor's end., ru: Расширить проход со стороны электродвигателя.}
  when: count(hall.pumps) > 0
  question: {en: "Can the rotor be drawn into the passage at each motor's end?", ru: "Хватает ли прохода со стороны каждого электродвигателя, чтобы вынуть ротор?"}
  examples:
    - vary: {hall.pumps: {0: not_applicable, 1: manual}}
