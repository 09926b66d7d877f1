- id: tkp200/8.3.3/check-valve
  clause: "8.3.3"
  level: mandatory
  title: {en: Check valve at the pump's outlet, ru: Обратный клапан на выходе из насоса}
  remedy:
    en: Fit a check valve right after the pump, ahead of any shut-off valve.
    ru: Установить обратный клапан сразу за насосом, до запорной арматуры.
  reading:
    en: A reducer, a bend or a flexible insert may come first; a shut-off valve may not.
    ru: Перед клапаном допускаются переход, отвод или гибкая вставка, но не запорная арматура.
  each: pump in installed_pumps
  check: pump.discharge.has_check_valve and not pump.discharge.shut_off_before_check_valve
  examples:
    - {pump.discharge.has_check_valve: true, vary: {pump.discharge.shut_off_before_check_valve: {false: pass, true: fail}}}
    - vary: {pump.discharge.has_check_valve: {false: fail, "null": no_data}}

- id: tkp200/8.3.3/shut-off
  clause: "8.3.3"
  level: mandatory
  title: {en: Shut-off valve after the pump's check valve, ru: Запорная арматура за обратным клапаном насоса}
  remedy:
    en: Fit a shut-off valve on the pump's discharge, after the check valve.
    ru: Установить на напорном трубопроводе насоса задвижку или затвор за обратным клапаном.
  each: pump in installed_pumps
  check: pump.discharge.shut_off_after_check_valve if pump.discharge.has_check_valve else pump.discharge.has_shut_off
  examples:
    - {pump.discharge.has_check_valve: true, vary: {pump.discharge.shut_off_after_check_valve: {true: pass, false: fail}}}
    - {pump.discharge.has_check_valve: false, vary: {pump.discharge.has_shut_off: {true: pass, false: fail}}}
    - {expect: no_data}

- id: tkp200/8.3.3/insert
  clause: "8.3.3"
  level: mandatory
  title: {en: Dismantling insert on the pump's discharge, ru: Монтажная вставка на напорном трубопроводе насоса}
  remedy:
    en: Fit a dismantling insert after the check valve and before the shut-off valve.
    ru: Установить монтажную вставку после обратного клапана, перед запорной арматурой.
  each: line in lines if line.service == "pump_discharge"
  when: line.dn > 200 mm
  check: line.run.insert_between_valves
  given: {line.service: pump_discharge}
  examples:
    - {line.run.insert_between_valves: false, vary: {line.dn: {199: not_applicable, 200: not_applicable, 201: fail}}}
    - {line.run.insert_between_valves: true, line.dn: 250, expect: pass}

- id: tkp200/8.3.3/insert-size
  clause: "8.3.3"
  level: recommended
  title: {en: Size of the dismantling insert by table 8.1, ru: Размеры монтажной вставки по таблице 8.1}
  remedy:
    en: Take the insert's outer diameter and length from table 8.1, or confirm them by its maker's data.
    ru: Принять наружный диаметр и длину вставки по таблице 8.1 либо подтвердить их данными изготовителя.
  reading:
    en: The clause offers the table as an example, so other sizes draw only a warning.
    ru: Таблица приведена в пункте как пример, поэтому иные размеры дают лишь предупреждение.
  each: line in lines for insert in line.fittings if insert.kind == "insert"
  tables:
    - by: [dn]
      gives: [outer, shortest, longest]
      rows:
        - [125 mm, 146 mm, 500 mm, 600 mm]
        - [150 mm, 168 mm, 500 mm, 600 mm]
        - [200 mm, 219 mm, 500 mm, 600 mm]
        - [250 mm, 273 mm, 500 mm, 600 mm]
        - [300 mm, 325 mm, 500 mm, 600 mm]
        - [350 mm, 377 mm, 500 mm, 600 mm]
        - [400 mm, 426 mm, 500 mm, 600 mm]
        - [450 mm, 478 mm, 550 mm, 650 mm]
        - [500 mm, 529 mm, 550 mm, 650 mm]
        - [600 mm, 630 mm, 550 mm, 650 mm]
        - [700 mm, 720 mm, 550 mm, 650 mm]
        - [800 mm, 820 mm, 600 mm, 700 mm]
        - [900 mm, 920 mm, 600 mm, 700 mm]
        - [1000 mm, 1020 mm, 600 mm, 700 mm]
        - [1200 mm, 1220 mm, 600 mm, 700 mm]
  check: shortest(insert.dn) <= insert.length <= longest(insert.dn) and insert.outer_diameter == outer(insert.dn)
  given: {insert.kind: insert}
  examples:
    - {insert: {dn: 125, outer_diameter: 146 mm}, vary: {insert.length: {499 mm: warning, 500 mm: pass, 600 mm: pass, 601 mm: warning}}}
    - {insert: {dn: 150, outer_diameter: 168 mm}, vary: {insert.length: {499 mm: warning, 500 mm: pass, 600 mm: pass, 601 mm: warning}}}
    - {insert: {dn: 200, outer_diameter: 219 mm}, vary: {insert.length: {499 mm: warning, 500 mm: pass, 600 mm: pass, 601 mm: warning}}}
    - {insert: {dn: 250, outer_diameter: 273 mm}, vary: {insert.length: {499 mm: warning, 500 mm: pass, 600 mm: pass, 601 mm: warning}}}
    - {insert: {dn: 300, outer_diameter: 325 mm}, vary: {insert.length: {499 mm: warning, 500 mm: pass, 600 mm: pass, 601 mm: warning}}}
    - {insert: {dn: 350, outer_diameter: 377 mm}, vary: {insert.length: {499 mm: warning, 500 mm: pass, 600 mm: pass, 601 mm: warning}}}
    - {insert: {dn: 400, outer_diameter: 426 mm}, vary: {insert.length: {499 mm: warning, 500 mm: pass, 600 mm: pass, 601 mm: warning}}}
    - {insert: {dn: 450, outer_diameter: 478 mm}, vary: {insert.length: {549 mm: warning, 550 mm: pass, 650 mm: pass, 651 mm: warning}}}
    - {insert: {dn: 500, outer_diameter: 529 mm}, vary: {insert.length: {549 mm: warning, 550 mm: pass, 650 mm: pass, 651 mm: warning}}}
    - {insert: {dn: 600, outer_diameter: 630 mm}, vary: {insert.length: {549 mm: warning, 550 mm: pass, 650 mm: pass, 651 mm: warning}}}
    - {insert: {dn: 700, outer_diameter: 720 mm}, vary: {insert.length: {549 mm: warning, 550 mm: pass, 650 mm: pass, 651 mm: warning}}}
    - {insert: {dn: 800, outer_diameter: 820 mm}, vary: {insert.length: {599 mm: warning, 600 mm: pass, 700 mm: pass, 701 mm: warning}}}
    - {insert: {dn: 900, outer_diameter: 920 mm}, vary: {insert.length: {599 mm: warning, 600 mm: pass, 700 mm: pass, 701 mm: warning}}}
    - {insert: {dn: 1000, outer_diameter: 1020 mm}, vary: {insert.length: {599 mm: warning, 600 mm: pass, 700 mm: pass, 701 mm: warning}}}
    - {insert: {dn: 1200, outer_diameter: 1220 mm}, vary: {insert.length: {599 mm: warning, 600 mm: pass, 700 mm: pass, 701 mm: warning}}}
    - {insert: {dn: 250, length: 550 mm}, vary: {insert.outer_diameter: {272 mm: warning, 274 mm: warning}}}
    - {insert: {dn: 100, outer_diameter: 108 mm, length: 500 mm}, expect: manual}

- id: tkp200/8.2.5/suction-valve
  clause: "8.2.5"
  level: mandatory
  title: {en: Shut-off valve on the pump's suction, ru: Запорная арматура на всасывающем трубопроводе насоса}
  remedy:
    en: Fit a shut-off valve on the pump's own suction pipe.
    ru: Установить запорную арматуру на всасывающем трубопроводе насоса.
  each: pump in installed_pumps
  when: pump.has_suction_line
  check: pump.suction.has_shut_off
  examples:
    - {pump.has_suction_line: true, vary: {pump.suction.has_shut_off: {true: pass, false: fail, "null": no_data}}}
    - {pump.has_suction_line: false, expect: not_applicable}

- id: tkp200/8.1.9/suction-gauge
  clause: "8.1.9"
  level: mandatory
  title: {en: Pressure gauge on the pump's suction, ru: Прибор для замера давления на всасывании насоса}
  remedy:
    en: Fit a pressure or vacuum gauge on the pump's suction pipe.
    ru: Установить манометр или мановакуумметр на всасывающем трубопроводе насоса.
  each: pump in installed_pumps
  when: pump.has_suction_line
  check: pump.suction.has_gauge
  examples:
    - {pump.has_suction_line: true, vary: {pump.suction.has_gauge: {true: pass, false: fail, "null": no_data}}}
    - {pump.has_suction_line: false, expect: not_applicable}

- id: tkp200/8.1.9/discharge-gauge
  clause: "8.1.9"
  level: mandatory
  title: {en: Pressure gauge on the pump's discharge, ru: Манометр на напорном трубопроводе насоса}
  remedy:
    en: Fit a pressure gauge on the pump's discharge pipe.
    ru: Установить манометр на напорном трубопроводе насоса.
  each: pump in installed_pumps
  check: pump.discharge.has_gauge
  examples:
    - vary: {pump.discharge.has_gauge: {true: pass, false: fail, "null": no_data}}

- id: tkp200/9.5/inserts
  clause: "9.5"
  level: mandatory
  title:
    en: Dismantling inserts at a pump that is to be replaced by a larger one
    ru: Монтажные вставки у насоса, который заменят более мощным
  remedy:
    en: Fit dismantling inserts on both the suction and the discharge of the pump.
    ru: Установить монтажные вставки и на всасывающем, и на напорном трубопроводе насоса.
  each: pump in installed_pumps
  when: pump.to_be_enlarged
  check: pump.discharge.has_insert and (not pump.has_suction_line or pump.suction.has_insert)
  given: {pump.to_be_enlarged: true, pump.has_suction_line: true}
  examples:
    - {pump.discharge.has_insert: true, vary: {pump.suction.has_insert: {true: pass, false: fail}}}
    - {pump.discharge.has_insert: true, pump.has_suction_line: false, expect: pass}
    - {pump.discharge.has_insert: false, vary: {pump.to_be_enlarged: {true: fail, false: not_applicable}}}
