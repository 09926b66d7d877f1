- id: tkp200/8.1.5/repair
  clause: "8.1.5"
  also: ["8.1.3"]
  level: mandatory
  title: {en: Supply during the repair of this item, ru: Подача при ремонте этого элемента}
  remedy:
    en: >-
      Add shut-off valves, paired where need be, so that the repair of any pump or valve leaves 70 % of the design
      flow (50 % in category III) and the emergency schedule of industry; failing that, add pumps or mains.
    ru: >-
      Дополнить схему запорной арматурой, при необходимости спаренной, чтобы при ремонте любого насоса, клапана
      или задвижки сохранялось 70 % расчётной подачи (для III категории — 50 %) и подача по аварийному графику;
      если этого мало, добавить насосы или водоводы.
  reading:
    en: >-
      The percentages are of each group's design flow. Every domestic and industrial group on the affected pipework
      is judged, and the one with least to spare is reported. The clause sets no figure for other purposes.
    ru: >-
      Проценты берутся от расчётной подачи каждой группы. Проверяются все хозяйственно-питьевые и производственные
      группы, работающие на затронутые трубопроводы; выводится та, у которой запас меньше. Для групп другого
      назначения пункт нормы не даёт.
  each: repair in repairs
  let:
    least: 50 % if category == "III" else 70 %
  when: any(supply.group.purpose in ["domestic", "domestic_fire", "industrial"] for supply in repair.supplies)
  check: >-
    all(supply.share >= (supply.group.emergency_flow / supply.group.design_flow
                         if supply.group.purpose == "industrial" else least)
        for supply in repair.supplies if supply.group.purpose in ["domestic", "domestic_fire", "industrial"])
  unit: "%"
  given: {repair.supplies: 1, repair.supplies.0.group.purpose: domestic}
  examples:
    - {category: I, vary: {repair.supplies.0.share: {0 %: fail, 69.9 %: fail, 70 %: pass, 70.1 %: pass}}}
    - {category: II, vary: {repair.supplies.0.share: {69.9 %: fail, 70 %: pass}}}
    - {category: III, vary: {repair.supplies.0.share: {49.9 %: fail, 50 %: pass, 50.1 %: pass}}}
    - vary: {repair.supplies.0.share: {49 %: fail, 60 %: no_data, 70 %: pass, "null": no_data}}
    - repair.supplies.0.group: {purpose: industrial, design_flow: 500 m3/h, emergency_flow: 400 m3/h}
      vary: {repair.supplies.0.share: {79.9 %: fail, 80 %: pass}}
    - {repair.supplies.0: {group.purpose: industrial, share: 100 %}, category: I, expect: no_data}
    - {repair.supplies.0.group.purpose: fire, expect: not_applicable}

- id: tkp200/8.1.2/pump-isolation
  clause: "8.1.2"
  level: mandatory
  title:
    en: Other pumps that stop when this one is shut off
    ru: Число других насосов, которые останавливаются при отключении этого
  remedy:
    en: Fit shut-off valves that take the pump out by itself.
    ru: Установить запорную арматуру, позволяющую отключить насос отдельно от остальных.
  each: pump in installed_pumps
  check: count(pump.stopped_with) == 0
  examples:
    - vary: {pump.stopped_with: {0: pass, 1: fail, "null": no_data}}

- id: tkp200/8.1.2/suction-main-valve
  clause: "8.1.2"
  also: ["8.2.6"]
  level: mandatory
  title:
    en: Shut-off valve where the suction main enters the station
    ru: Запорная арматура на вводе всасывающей линии в станцию
  remedy:
    en: Fit a shut-off valve on the suction main ahead of the header.
    ru: Установить запорную арматуру на всасывающей линии перед коллектором.
  question:
    en: The main has no valve of its own. Can it, and with it the station, be shut off at the source?
    ru: На линии нет своей задвижки. Можно ли отключить её, а с ней и станцию, у источника?
  each: main in suction_feeds
  check: main.has_shut_off
  excused_if: not all(source.kind == "mains" for source in sources)
  given: {sources: 1}
  examples:
    - {main.has_shut_off: true, expect: pass}
    - {main.has_shut_off: false, vary: {sources.0.kind: {mains: fail, reservoir: manual}}}
