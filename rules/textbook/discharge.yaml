- id: textbook/VII.6/valve-order
  clause: VII.6
  level: recommended
  title: {en: Check valve and then a shut-off valve after the pump, ru: Обратный клапан и за ним задвижка на напорной линии насоса}
  remedy:
    en: Fit a check valve next to the pump and a shut-off valve after it, so that the check valve can be repaired.
    ru: Установить у насоса обратный клапан, а за ним задвижку, чтобы клапан можно было отключить для ремонта.
  reading:
    en: The book gives this order for small rural supply stations; it is asked of every water supply station.
    ru: В учебнике этот порядок дан для небольших станций сельского водоснабжения; он проверяется на всех водопроводных.
  each: pump in installed_pumps
  when: kind in ["first_lift", "second_lift"]
  check: pump.discharge.shut_off_after_check_valve
  given: {kind: second_lift}
  examples:
    - vary: {pump.discharge.shut_off_after_check_valve: {true: pass, false: warning}}
    - {kind: irrigation, expect: not_applicable}

- id: textbook/VII.6/discharge-size
  clause: VII.6
  level: recommended
  title: {en: Size of the pump's discharge line, ru: Диаметр напорной линии насоса}
  remedy:
    en: Make the line no narrower than the nozzle, so that the water slows down on its way to the main.
    ru: Принять линию не уже напорного патрубка, чтобы скорость снижалась от насоса к водоводу.
  each: pump in installed_pumps
  check: pump.discharge.at_pump.dn >= pump.type.discharge_dn
  given: {pump.type.discharge_dn: 200}
  examples:
    - vary: {pump.discharge.at_pump.dn: {150: warning, 200: pass, 250: pass}}

- id: textbook/VII.6/two-mains
  clause: VII.6
  level: recommended
  title: {en: Number of discharge mains, ru: Число напорных водоводов}
  remedy:
    en: Lay two mains, and connect the pumps to both.
    ru: Проложить водовод в две нитки и подключить насосы к обеим.
  reading:
    en: A pump in a borehole is shown in the book with one main, and is left out.
    ru: Установки на скважинах показаны в учебнике с одним водоводом и не проверяются.
  each: group in pump_groups
  when: kind in ["first_lift", "second_lift"] and any(source.kind != "borehole" for source in sources)
  check: group.discharge_line_count >= 2
  given: {kind: second_lift, sources: [{kind: reservoir}]}
  examples:
    - vary: {group.discharge_line_count: {1: warning, 2: pass, 3: pass}}
    - {sources.0.kind: borehole, expect: not_applicable}

- id: textbook/VII.6/repair
  clause: VII.6
  level: recommended
  title: {en: Least flow during any one repair, ru: Наименьшая подача при ремонте одного элемента}
  remedy:
    en: Arrange the headers and their valves so that any pump or valve can be repaired at the full flow.
    ru: Расставить задвижки на коллекторах так, чтобы любой насос или задвижку можно было ремонтировать без снижения подачи.
  reading:
    en: It is asked of water supply stations with headers; the book advises reclamation stations to do without them.
    ru: Требуется от водопроводных станций с коллекторами; на мелиоративных учебник советует обходиться без переключений.
  when: kind in ["first_lift", "second_lift"] and count(headers) > 0
  check: all(supply.share >= 100 % for repair in repairs for supply in repair.supplies)
  given: {kind: second_lift, headers: 1, repairs: [{supplies: [{share: 120 %}]}, {supplies: [{}]}]}
  examples:
    - vary: {repairs.1.supplies.0.share: {50 %: warning, 99.9 %: warning, 100 %: pass}}
    - {headers: 0, expect: not_applicable}

- id: textbook/VII.7/large-valve-drive
  clause: VII.7
  level: recommended
  title: {en: Powered drive of a large gate valve, ru: Механический привод крупной задвижки}
  remedy:
    en: Give a powered drive to gate valves larger than 350–400 mm.
    ru: Оснастить механическим приводом задвижки диаметром более 350–400 мм.
  each: valve in fittings if valve.kind == "gate_valve" and valve.dn > 350 mm
  check: valve.drive != "manual"
  given: {valve: {kind: gate_valve, drive: manual}}
  examples:
    - {valve.dn: 500, valve.drive: electric, expect: pass}
    - vary: {valve.dn: {350: not_applicable, 351: warning}}

- id: textbook/IX.10/check-valves
  clause: IX.10
  level: recommended
  title: {en: No plain check valves at a large station, ru: Отсутствие обычных обратных клапанов на крупной станции}
  remedy:
    en: Stop the backflow at the outfall or by a slow-closing valve; a plain check valve of this size slams and loses head.
    ru: Отсекать обратный ток на водовыпуске или плавно закрывающимся затвором, так как обычный клапан такого размера вызывает удар и большие потери.
  reading:
    en: >-
      A check valve with an anti-slam device is accepted, as VII.6 allows. VII.6 names medium stations too, but VII.7
      contradicts it, so only large ones are checked.
    ru: >-
      Клапан с замедленной посадкой допускается, как указано в VII.6. Там названы и средние станции, но VII.7 этому
      противоречит, поэтому проверяются только крупные.
  when: kind in ["irrigation", "drainage"] and total_flow > 10 m3/s
  check: all(valve.anti_slam for valve in fittings if valve.kind == "check_valve")
  given: {kind: irrigation, total_flow: 10.01 m3/s, fittings: [{kind: check_valve}]}
  examples:
    - vary: {fittings.0.anti_slam: {true: pass, false: warning}}
    - {fittings: [], expect: pass}
    - {total_flow: 10 m3/s, expect: not_applicable}
