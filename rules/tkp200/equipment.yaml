- id: tkp200/7.1.4.3/oil-system
  clause: "7.1.4.3"
  level: mandatory
  title: {en: Oil supply system, ru: Система маслоснабжения}
  question:
    en: If the equipment needs an oil system, has it tanks for clean and used oil, pipes, pressure units, pumps and cleaning gear?
    ru: Если оборудованию нужна система маслоснабжения, есть ли в ней баки чистого и отработавшего масла, трубопроводы, маслонапорные установки, насосы и очистка?
  remedy:
    en: Complete the oil system, or state that the equipment needs none.
    ru: Доукомплектовать систему маслоснабжения или указать, что оборудованию она не требуется.

- id: tkp200/7.1.4.5/instruments
  clause: "7.1.4.5"
  level: mandatory
  title: {en: Extent of instruments and automation, ru: Объём контроля и автоматизации}
  question:
    en: Do the instruments and automation suit the station's purpose, and stop a pump whose parameters leave their limits?
    ru: Отвечают ли приборы и автоматика назначению станции и останавливают ли они насос при выходе параметров за пределы?
  remedy:
    en: List the parameters that are watched, with the limits at which pumps stop.
    ru: Привести перечень контролируемых параметров и уставки отключения насосов.

- id: tkp200/7.1.5/auxiliary-supply
  clause: "7.1.5"
  level: mandatory
  title: {en: Reserve power for the auxiliaries, ru: Резервирование питания собственных нужд}
  question:
    en: Have the station's auxiliaries, such as drainage, lighting and protection, a reserve power supply?
    ru: Зарезервировано ли электроснабжение собственных нужд — дренажа, освещения, автоматики и защиты?
  remedy:
    en: Provide a reserve supply to the auxiliaries' switchboard.
    ru: Предусмотреть резервное питание щита собственных нужд.

- id: tkp200/7.1.6/building-services
  clause: "7.1.6"
  level: mandatory
  title: {en: Fire protection and building services, ru: Противопожарная защита и инженерные системы здания}
  question:
    en: Has the station fire protection, drinking water, sewerage, ventilation and heating, each to its own code?
    ru: Предусмотрены ли противопожарная защита, питьевой водопровод, канализация, вентиляция и отопление по своим нормам?
  remedy:
    en: Design the systems that are lacking.
    ru: Запроектировать недостающие системы.

- id: tkp200/7.1.8/options-compared
  clause: "7.1.8"
  also: ["7.1.3.1", "7.2.5"]
  level: mandatory
  title: {en: Comparison of options for the equipment, ru: Технико-экономическое обоснование оборудования}
  question:
    en: >-
      Were the make and number of pumps and the kind of valves chosen by comparing the cost of several options, with
      a preference for few large pumps of one make?
    ru: >-
      Выбраны ли тип и число насосов и вид запорной арматуры по технико-экономическому сравнению вариантов, с
      предпочтением небольшого числа крупных однотипных насосов?
  remedy:
    en: Submit the comparison of options.
    ru: Представить технико-экономическое сравнение вариантов.
