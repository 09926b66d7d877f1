- id: sp32/8.2.18/separate-flows
  clause: "8.2.18"
  also: ["8.2.2", "8.2.20"]
  level: mandatory
  title: {en: Keeping industrial flows apart, ru: Разделение производственных стоков}
  remedy: {en: Separate the flows that must not meet., ru: Разделить потоки стоков по секциям и помещениям.}
  question:
    en: >-
      Have flows that react or must stay apart their own sections, are pumps for flammable or toxic sewage out of any
      shared hall, and are tanks for aggressive sewage proof against corrosion?
    ru: >-
      Есть ли отдельные секции для потоков, которые нельзя смешивать, вынесены ли из общего зала насосы горючих и
      токсичных стоков, защищены ли от коррозии резервуары агрессивных стоков?
  when: sewage.kind == "industrial"
  examples:
    - vary: {sewage.kind: {industrial: manual, domestic: not_applicable}}

- id: sp32/8.2.19/detached
  clause: "8.2.19"
  level: mandatory
  title: {en: Detached tank for flammable or toxic sewage, ru: Отдельно стоящий резервуар горючих или токсичных стоков}
  remedy: {en: Move the tank out of the station building., ru: Вынести резервуар из здания станции.}
  when: sewage.kind == "industrial" and sewage.hazardous
  check: sewage.wet_well.placement == "detached"
  given: {sewage: {kind: industrial, hazardous: true}}
  examples:
    - vary: {sewage.wet_well.placement: {detached: pass, in_building: fail, "null": no_data}}
    - {sewage.kind: domestic, expect: not_applicable}

- id: sp32/8.2.19/distances
  clause: "8.2.19"
  level: mandatory
  title: {en: Distances from a tank of flammable or toxic sewage, ru: Расстояния до зданий от резервуара горючих или токсичных стоков}
  remedy:
    en: Keep the tank 10 m from the station, 20 m from other industrial buildings and 100 m from public ones.
    ru: Отнести резервуар на 10 м от станции, на 20 м от других производственных зданий и на 100 м от общественных.
  when: sewage.kind == "industrial" and sewage.hazardous
  let: {well: sewage.wet_well}
  check: well.station_distance >= 10 m and well.works_distance >= 20 m and well.public_distance >= 100 m
  given:
    sewage: {kind: industrial, hazardous: true}
    sewage.wet_well: {station_distance: 10 m, works_distance: 20 m, public_distance: 100 m}
  examples:
    - vary: {sewage.wet_well.station_distance: {9.99 m: fail, 10 m: pass}}
    - {sewage.wet_well.works_distance: 19.99 m, expect: fail}
    - {sewage.wet_well.public_distance: 99.9 m, expect: fail}
    - {sewage.hazardous: false, expect: not_applicable}

- id: sp32/8.2.20/placement
  clause: "8.2.20"
  level: mandatory
  title: {en: Placement of tanks for aggressive sewage, ru: Размещение резервуаров агрессивных стоков}
  remedy:
    en: Make the tanks free-standing, outdoors or in the hall.
    ru: Выполнить резервуары отдельно стоящими или поставить их в машинном зале.
  when: &aggressive sewage.kind == "industrial" and sewage.aggressive
  check: sewage.wet_well.placement in ["detached", "in_hall"]
  given: {sewage: {kind: industrial, aggressive: true}}
  examples:
    - vary: {sewage.wet_well.placement: {detached: pass, in_hall: pass, in_building: fail}}
    - {sewage.aggressive: false, expect: not_applicable}

- id: sp32/8.2.20/two-tanks
  clause: "8.2.20"
  level: mandatory
  title: {en: Number of tanks for aggressive sewage, ru: Число резервуаров агрессивных стоков}
  remedy: {en: Provide at least two tanks., ru: Предусмотреть не менее двух резервуаров.}
  question:
    en: The sewage comes in batches. Can the only tank be repaired between them?
    ru: Стоки поступают периодически. Можно ли отремонтировать единственный резервуар между сбросами?
  when: *aggressive
  check: sewage.wet_well.compartments >= 2
  excused_if: not sewage.continuous_inflow
  given: {sewage: {kind: industrial, aggressive: true, continuous_inflow: true}}
  examples:
    - vary: {sewage.wet_well.compartments: {1: fail, 2: pass}}
    - {sewage: {continuous_inflow: false, wet_well.compartments: 1}, expect: manual}
    - {sewage.aggressive: false, expect: not_applicable}
