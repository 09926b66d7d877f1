- id: sp31/10.9/check-valve
  clause: "10.9"
  level: mandatory
  title: {en: Check valve on the pump's discharge, ru: Обратный клапан на напорной линии насоса}
  remedy:
    en: Fit a check valve between the pump and its shut-off valve.
    ru: Установить обратный клапан между насосом и запорной арматурой.
  each: pump in installed_pumps
  check: pump.discharge.has_check_valve
  examples:
    - vary: {pump.discharge.has_check_valve: {true: pass, false: fail, "null": no_data}}

- id: sp31/10.9/shut-off
  clause: "10.9"
  same_as: tkp200/8.3.3/shut-off
  level: mandatory

- id: sp31/10.9/insert
  clause: "10.9"
  level: mandatory
  title: {en: Position of the dismantling insert, ru: Место монтажной вставки}
  remedy:
    en: Move the insert to between the check valve and the shut-off valve.
    ru: Разместить монтажную вставку между обратным клапаном и запорной арматурой.
  each: pump in installed_pumps
  when: pump.discharge.has_insert
  check: pump.discharge.insert_between_valves
  examples:
    - {pump.discharge.has_insert: true, vary: {pump.discharge.insert_between_valves: {true: pass, false: fail}}}
    - {pump.discharge.has_insert: false, expect: not_applicable}

- id: sp31/10.9/anti-slam
  clause: "10.9"
  level: mandatory
  title: {en: Anti-slam device of the check valve, ru: Защита обратного клапана от захлопывания}
  remedy:
    en: Use a check valve with a device that keeps it from slamming.
    ru: Применить обратный клапан с устройством, предотвращающим его быстрое закрытие.
  question:
    en: The valve can slam. Does the design show that no water hammer arises when the pump stops?
    ru: Клапан не защищён от захлопывания. Показано ли в проекте, что при остановке насоса гидравлического удара не будет?
  reading:
    en: Water hammer is taken as certain where the design's surge pressure exceeds the allowable one.
    ru: Удар считается несомненным, если давление удара по проекту превышает допустимое.
  each: line in lines if line.service == "pump_discharge" for valve in line.fittings if valve.kind == "check_valve"
  check: valve.anti_slam
  excused_if: not given(surge.peak_pressure) or not given(surge.allowable_pressure) or surge.peak_pressure <= surge.allowable_pressure
  given: {line.service: pump_discharge, valve.kind: check_valve}
  examples:
    - vary: {valve.anti_slam: {true: pass, false: manual, "null": no_data}}
    - {valve.anti_slam: false, surge.allowable_pressure: 1 MPa, vary: {surge.peak_pressure: {0.9 MPa: manual, 1 MPa: manual, 1.1 MPa: fail}}}

- id: sp31/10.9/suction-valve
  clause: "10.9"
  same_as: tkp200/8.2.5/suction-valve
  level: mandatory
  reading:
    en: A pump counts as flooded here if the water can stand above its axis at any level.
    ru: Насос здесь считается стоящим под заливом, если вода хотя бы при одном из уровней выше его оси.
  when: pump.has_suction_line and (pump.shares_suction or pump.has_inlet_head)
  given: {pump: {has_suction_line: true, shares_suction: false, has_inlet_head: false, suction.has_shut_off: false}}
  examples:
    - vary: {pump.has_inlet_head: {true: fail, false: not_applicable}}
    - {pump.shares_suction: true, vary: {pump.suction.has_shut_off: {true: pass, false: fail}}}

- id: sp31/10.5/foot-valve-category
  clause: "10.5"
  same_as: tkp200/8.2.8/foot-valve-category
  level: mandatory

- id: sp31/10.5/foot-valve-size
  clause: "10.5"
  also: ["12.10"]
  level: mandatory
  title: {en: Size of a foot valve and its pipe, ru: Диаметр приёмного клапана и его трубы}
  remedy:
    en: Above DN 200, remove the foot valve and prime the pumps in another way.
    ru: При диаметре более 200 мм исключить приёмный клапан и заливать насосы другим способом.
  reading:
    en: 10.5 limits the valve and 12.10 the pipe, so both are checked.
    ru: Пункт 10.5 ограничивает диаметр клапана, а п. 12.10 — трубы, поэтому проверяются оба.
  each: line in lines for valve in line.fittings if valve.kind == "foot_valve"
  check: valve.dn <= 200 mm and line.dn <= 200 mm
  given: {valve: {kind: foot_valve, dn: 200}, line.dn: 200}
  examples:
    - vary: {valve.dn: {200: pass, 200.5: fail}}
    - {line.dn: 200.5, expect: fail}

- id: sp31/13.9/drive
  clause: "13.9"
  level: mandatory
  title: {en: Powered drive of a large valve, ru: Механизированный привод арматуры большого диаметра}
  remedy:
    en: Give a valve larger than DN 400 an electric or a hydraulic drive.
    ru: Оснастить арматуру диаметром более 400 мм электрическим или гидравлическим приводом.
  question:
    en: Is the valve under remote or automatic control, for which a pneumatic or a solenoid drive is allowed?
    ru: Управляется ли арматура дистанционно или автоматически, когда допустим пневматический или электромагнитный привод?
  reading:
    en: Up to DN 400 a hand drive is enough, and a powered one is no breach.
    ru: До DN 400 достаточно ручного привода; механизированный нарушением не считается.
  each: line in lines for valve in line.fittings if valve.shuts_off and valve.dn > 400 mm
  check: valve.drive in ["electric", "hydraulic"]
  excused_if: valve.drive in ["pneumatic", "solenoid"] and automation.control != "manual"
  given: {valve.shuts_off: true}
  examples:
    - {valve.drive: manual, vary: {valve.dn: {399: not_applicable, 400: not_applicable, 401: fail}}}
    - {valve.dn: 500, vary: {valve.drive: {electric: pass, hydraulic: pass, "null": no_data}}}
    - {valve: {dn: 500, drive: pneumatic}, vary: {automation.control: {automatic: manual, manual: fail}}}

- id: sp31/13.9/controlled-valves
  clause: "13.9"
  level: mandatory
  title:
    en: Drives of valves under remote or automatic control
    ru: Привод арматуры с дистанционным или автоматическим управлением
  remedy:
    en: Give every valve under remote or automatic control a powered drive, whatever its size.
    ru: Оснастить приводом всю арматуру с дистанционным или автоматическим управлением, независимо от диаметра.
  question:
    en: Some valves are hand-driven. Are all of those for repairs only, with no part in remote or automatic control?
    ru: Часть арматуры — с ручным приводом. Вся ли она ремонтная и не участвует в дистанционном или автоматическом управлении?
  when: automation.control != "manual" and any(valve.shuts_off and valve.drive == "manual" for valve in fittings)
  given: {fittings: 1, fittings.0: {shuts_off: true, drive: manual}}
  examples:
    - vary: {automation.control: {automatic: manual, remote: manual, manual: not_applicable}}
    - {automation.control: automatic, fittings.0.drive: electric, expect: not_applicable}
