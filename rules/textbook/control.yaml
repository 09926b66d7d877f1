- id: textbook/VII.8/pressure-gauge
  clause: VII.8
  level: recommended
  title: {en: Pressure gauge on each pump, ru: Манометр у каждого насоса}
  remedy:
    en: Put a pressure gauge on each pump's discharge.
    ru: Установить манометр на напорной линии каждого насоса.
  check: all(pump.discharge.has_gauge for pump in installed_pumps)
  given: {installed_pumps: [{discharge.has_gauge: true}, {}]}
  examples:
    - vary: {installed_pumps.1.discharge.has_gauge: {true: pass, false: warning}}

- id: textbook/VII.8/standby-start
  clause: VII.8
  level: recommended
  title: {en: Automatic start of the standby unit, ru: Автоматическое включение резервного агрегата}
  remedy:
    en: Have the controls start the standby unit when a duty unit stops.
    ru: Предусмотреть автоматический пуск резервного агрегата при остановке рабочего.
  when: automation.control == "automatic" and any(pump.role == "standby" for pump in installed_pumps)
  check: automation.standby_autostart
  given: {automation.control: automatic, installed_pumps: [{role: standby}]}
  examples:
    - vary: {automation.standby_autostart: {true: pass, false: warning}}
    - {automation.control: manual, expect: not_applicable}

- id: textbook/VII.8/fault-signal
  clause: VII.8
  level: recommended
  title: {en: Fault signal to the staff or the dispatcher, ru: Сигнал аварии персоналу или диспетчеру}
  remedy:
    en: Signal faults to the staff on duty, and from an automatic or remote station to the dispatcher.
    ru: Вывести сигнал аварии дежурному, а с автоматической или дистанционно управляемой станции — диспетчеру.
  check: automation.trip_alarm if automation.control == "manual" else automation.dispatch_link
  examples:
    - {automation.control: manual, vary: {automation.trip_alarm: {true: pass, false: warning}}}
    - {automation.control: remote, vary: {automation.dispatch_link: {true: pass, false: warning}}}

- id: textbook/VII.8/level-control
  clause: VII.8
  level: recommended
  title: {en: Control of drainage pumps by the water level, ru: Управление осушительной станцией по уровню воды}
  remedy:
    en: Start and stop the pumps by the level in the forebay, so that it never rises above its set mark.
    ru: Включать и выключать насосы по уровню в аванкамере, не допуская его подъёма выше заданной отметки.
  when: kind == "drainage" and automation.control == "automatic"
  check: automation.signal == "level"
  given: {kind: drainage, automation.control: automatic}
  examples:
    - vary: {automation.signal: {level: pass, schedule: warning}}
    - {kind: irrigation, expect: not_applicable}
