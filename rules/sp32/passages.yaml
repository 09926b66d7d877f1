# The figures are those of СП 31.13330 13.2, but here the maker's data excuse nothing.

- id: sp32/8.2.2/detached
  clause: "8.2.2"
  level: mandatory
  title: {en: Detached station building, ru: Отдельно стоящее здание станции}
  remedy:
    en: House a station for domestic sewage or storm water in a building of its own.
    ru: Разместить станцию бытовых или поверхностных стоков в отдельном здании.
  reading:
    en: An underground shell is detached too. A substation in the same block does not make the building shared.
    ru: Подземный корпус тоже считается отдельно стоящим. Сблокированная подстанция этого не меняет.
  when: sewage.kind in ["domestic", "storm"]
  check: building.placement in ["detached", "with_substation"]
  given: {sewage.kind: domestic}
  examples:
    - vary: {building.placement: {detached: pass, with_substation: pass, annex: fail, built_in: fail}}
    - {sewage.kind: industrial, expect: not_applicable}

- id: sp32/8.2.2/between-pumps
  clause: "8.2.2"
  same_as: sp31/13.2/between-pumps
  level: mandatory
  when: hall.holds_pumps
  excused_if: null
  question: null
  given: {hall.holds_pumps: true, passage: {kind: between_pumps, paired: false}}
  examples:
    - vary: {passage.width: {999 mm: fail, 1 m: pass}}
    - {passage: {paired: true, nozzle: 100 mm}, vary: {passage.width: {699 mm: fail, 700 mm: pass}}}
    - {passage: {paired: true, nozzle: 100.1 mm, width: 0.8 m}, expect: fail}
    - {hall.holds_pumps: false, expect: not_applicable}

- id: sp32/8.2.2/within-pair
  clause: "8.2.2"
  same_as: sp31/13.2/within-pair
  level: mandatory
  when: hall.holds_pumps
  excused_if: null
  question: null
  given: {hall.holds_pumps: true, passage: {kind: within_pair, paired: true, nozzle: 100 mm}}
  examples:
    - vary: {passage.width: {249 mm: fail, 250 mm: pass}}
    - {passage.nozzle: 100.1 mm, vary: {passage.width: {999 mm: fail, 1 m: pass}}}

- id: sp32/8.2.2/pump-to-wall
  clause: "8.2.2"
  same_as: sp31/13.2/pump-to-wall
  level: mandatory
  when: hall.holds_pumps
  excused_if: null
  question: null
  given: {hall.holds_pumps: true, building.setting: surface, passage: {kind: pump_to_wall, paired: false, nozzle: 200 mm, overlap: false}}
  examples:
    - vary: {passage.width: {999 mm: fail, 1 m: pass}}
    - {building.setting: sunken, vary: {passage.width: {699 mm: fail, 700 mm: pass}}}
    - {passage.width: 0 m, vary: {passage.nozzle: {100 mm: pass, 100.1 mm: fail}}}

- id: sp32/8.2.2/between-equipment
  clause: "8.2.2"
  same_as: sp31/13.2/between-equipment
  level: mandatory
  when: hall.holds_pumps
  excused_if: null
  question: null
  given: {hall.holds_pumps: true, passage.kind: between_equipment}
  examples:
    - vary: {passage.width: {699 mm: fail, 700 mm: pass}}

- id: sp32/8.2.2/before-switchboard
  clause: "8.2.2"
  same_as: sp31/13.2/before-switchboard
  level: mandatory
  when: hall.holds_pumps
  excused_if: null
  question: null
  given: {hall.holds_pumps: true, passage.kind: before_switchboard}
  examples:
    - vary: {passage.width: {1999 mm: fail, 2 m: pass}}

- {id: sp32/8.2.2/rotor, clause: "8.2.2", same_as: sp31/13.2/rotor, level: mandatory}
