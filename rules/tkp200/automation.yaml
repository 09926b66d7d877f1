- id: tkp200/12.1.1/automation
  clause: "12.1.1"
  level: mandatory
  title: {en: Basic demands on automation, ru: Основные требования к автоматизации}
  remedy: {en: Complete the automation part of the design., ru: Доработать раздел автоматизации.}
  question:
    en: >-
      Does the automation meet TKP 45-4.01-32? That code is not at hand. For orientation, SP 31.13330 asks automatic
      start of the standby pump and flood sensing, and advises running unstaffed.
    ru: >-
      Отвечает ли автоматизация ТКП 45-4.01-32? Его текста нет. Для ориентира: СП 31.13330 требует автовключения
      резерва и контроля затопления и рекомендует работу без персонала.
  show: [{value: automation.control}, {value: automation.standby_autostart}]

- id: tkp200/12.1.9/instruments
  clause: "12.1.9"
  also: ["12.1.5", "12.1.7"]
  level: mandatory
  title: {en: Instruments and control equipment, ru: Приборы и средства управления}
  remedy: {en: Complete the list of instruments and control equipment., ru: Доработать спецификацию приборов и средств автоматизации.}
  question:
    en: >-
      Are operating values indicated, dangerous ones alarmed and those for accounts recorded, all by certified
      equipment, and is any speed control done by frequency drives?
    ru: >-
      Есть ли показывающие приборы для рабочих параметров, сигнализирующие — для аварийных и регистрирующие — для
      учётных, сертифицированы ли они и регулируется ли частота вращения только частотным приводом?

- id: tkp200/12.1.3/control-logic
  clause: "12.1.3"
  also: ["12.1.2", "12.1.4"]
  level: mandatory
  title: {en: Logic and reliability of automatic control, ru: Логика и надёжность автоматического управления}
  remedy: {en: Add the missing functions and interlocks., ru: Добавить недостающие функции и блокировки.}
  when: &automatic automation.control == "automatic"
  question:
    en: >-
      Does the system run, monitor and protect the pumps in one mode at a time, change mode without stopping them, confirm
      each step, lock out a tripped pump, hold and report its alarm, switch the converter to any pump, and fail safe?
    ru: >-
      Обеспечивает ли система управление, контроль и защиту насосов, исключая два режима сразу, смену режима без остановки,
      контроль каждой операции, запрет пуска после аварии, сохранение и передачу аварийных сигналов, подключение
      преобразователя к любому насосу и безопасность при отказе элементов?
  examples:
    - vary: {automation.control: {automatic: manual, manual: not_applicable}}

- id: tkp200/12.1.3/local-control
  clause: "12.1.3"
  level: mandatory
  same_as: sp31/14.8/local-control

- id: tkp200/12.1.3/self-restart
  clause: "12.1.3"
  level: mandatory
  title: {en: Self-restart of the pumps, ru: Самозапуск насосов}
  remedy: {en: Make the pumps restart after a short power break., ru: Предусмотреть самозапуск насосов после кратковременного перерыва питания.}
  when: *automatic
  check: automation.self_restart
  examples:
    - {automation.control: automatic, vary: {automation.self_restart: {true: pass, false: fail}}}

- id: tkp200/12.1.3/converter
  clause: "12.1.3"
  level: mandatory
  same_as: sp31/14.16/converter
  reading:
    en: One converter serves a group, as it must be switchable to any pump. Fire pumps are left out.
    ru: На группу достаточно одного преобразователя, так как он должен подключаться к любому насосу. Пожарные насосы не проверяются.
  when: *automatic
  given: {automation.control: automatic, group: {purpose: domestic, installed_pumps: [{converter.present: false}, {converter.present: false}]}}

- id: tkp200/12.1.3/daily-intervals
  clause: "12.1.3"
  level: mandatory
  title: {en: Control intervals in a day, ru: Число интервалов регулирования в сутки}
  remedy: {en: Provide at least four control intervals a day., ru: Предусмотреть не менее четырёх интервалов регулирования в сутки.}
  when: *automatic
  check: automation.daily_intervals >= 4
  examples:
    - {automation.control: automatic, vary: {automation.daily_intervals: {3: fail, 4: pass, 5: pass}}}

- id: tkp200/12.1.6/flooded-pumps
  clause: "12.1.6"
  level: recommended
  title: {en: Flooded pumps in an automatic station, ru: Насосы под заливом на автоматической станции}
  remedy: {en: Set the pumps below the lowest water level., ru: Установить насосы ниже минимального уровня воды.}
  when: *automatic
  check: all(pump.flooded for pump in hall.pumps)
  given: {automation.control: automatic, hall.pumps: [{flooded: true}, {flooded: true}]}
  examples:
    - vary: {hall.pumps.1.flooded: {true: pass, false: warning}}

- id: tkp200/12.1.6/priming-interlock
  clause: "12.1.6"
  level: mandatory
  title: {en: Interlock against starting an unprimed pump, ru: Запрет пуска незалитого насоса}
  remedy: {en: Fit sensors that keep an unprimed pump from starting., ru: "Установить датчики залива, блокирующие пуск насоса."}
  when: priming.needed and priming.present
  check: automation.priming_interlock
  given: {priming: {needed: true, present: true}}
  examples:
    - vary: {automation.priming_interlock: {true: pass, false: fail}}
    - {priming.present: false, expect: not_applicable}
    - {priming: {needed: false, present: null}, expect: not_applicable}

- id: tkp200/12.1.8/control-signal
  clause: "12.1.8"
  level: mandatory
  title: {en: Signal that controls the pumps, ru: Сигнал управления насосами}
  remedy:
    en: Control the pumps by network or header pressure, by the tower's level, or by a schedule.
    ru: Управлять насосами по давлению в сети или на коллекторах, по уровню в башне или по программе.
  reading: {en: Any one of the listed signals is enough., ru: Достаточно любого из перечисленных сигналов.}
  when: kind in ["second_lift", "booster"] and automation.control == "automatic"
  check: automation.signal in ["network_pressure", "header_pressure", "level", "schedule"]
  given: {kind: second_lift, automation.control: automatic}
  examples:
    - vary: {automation.signal: {network_pressure: pass, level: pass, flow: fail}}
    - {kind: first_lift, expect: not_applicable}
