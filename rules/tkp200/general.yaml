- id: tkp200/4.2/design-basis
  clause: "4.2"
  also: ["4.1"]
  level: mandatory
  title: {en: General basis of the design, ru: Общие проектные решения}
  remedy: {en: Set out the missing considerations in the explanatory note., ru: Отразить недостающие обоснования в пояснительной записке.}
  question:
    en: >-
      Do the documents follow SNB 1.03.02 and weigh demand 10 to 15 years ahead, reuse of what exists, the shallowest
      hall, shared buildings, automation, surge protection, and ease of service, repair and staffing?
    ru: >-
      Отвечает ли документация СНБ 1.03.02 и рассмотрены ли в ней потребность на 10–15 лет вперёд, использование
      существующего, наименьшее заглубление, блокировка зданий, автоматизация, защита от гидроударов, условия
      обслуживания, ремонта и быта?

- id: tkp200/4.3/survey
  clause: "4.3"
  also: ["4.4", "4.5"]
  level: mandatory
  title: {en: Survey before reconstruction, ru: Обследование перед реконструкцией}
  remedy:
    en: Submit the survey, the equipment records and the brief based on them.
    ru: Представить материалы обследования, акты по оборудованию и составленное по ним задание.
  when: building.reconstruction
  question:
    en: Was the station surveyed in full, with a keep-or-replace record for each kind of equipment, before the brief was written?
    ru: Обследована ли станция в полном объёме до составления задания и есть ли по каждому виду оборудования акт о сохранении или замене?
  examples:
    - vary: {building.reconstruction: {true: manual, false: not_applicable}}

- id: tkp200/9.1/room-to-grow
  clause: "9.1"
  also: ["9.2", "9.4"]
  level: mandatory
  title: {en: Room for growth, ru: Резерв для развития станции}
  remedy: {en: Leave room in the hall and on the site for the planned growth., ru: Оставить в зале и на площадке место для намеченного развития.}
  question:
    en: >-
      For the growth in the master plan, is there a place for a larger pump, are foundations enlarged and given a second
      set of anchor pockets, and has the site room to extend the hall and the electrical plant?
    ru: >-
      Есть ли под развитие по генплану место для более крупного насоса, увеличенные фундаменты со вторым комплектом
      анкерных гнёзд, а на площадке — место для расширения зала и электрохозяйства?

- id: tkp200/14.2/factory-blocks
  clause: "14.2"
  level: mandatory
  title: {en: Blocks of a modular station, ru: Состав блочной станции}
  remedy: {en: Divide the station into factory-made blocks that can be transported., ru: Разделить станцию на перевозимые блоки заводской готовности.}
  when: building.modular
  question: {en: "Is the station put together on site from factory-made blocks that can be transported?", ru: "Собирается ли станция на месте из перевозимых блоков заводской готовности?"}
  examples:
    - vary: {building.modular: {true: manual, false: not_applicable}}

- id: tkp200/14.3/modular-pumps
  clause: "14.3"
  level: recommended
  title: {en: Submersible or vertical pumps in a modular station, ru: Погружные или вертикальные насосы в блочной станции}
  remedy: {en: Consider submersible or vertical pumps., ru: Рассмотреть применение погружных или вертикальных насосов.}
  when: building.modular
  check: all(pump.type.mounting != "horizontal" for pump in pumps)
  examples:
    - {building.modular: true, pumps: [{type.mounting: vertical}], expect: pass}
    - {building.modular: true, pumps: [{type.mounting: horizontal}], expect: warning}
    - {building.modular: false, expect: not_applicable}
