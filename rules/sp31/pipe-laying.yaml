- id: sp31/10.13/headers-indoors
  clause: "10.13"
  level: mandatory
  title: {en: Header inside the station building, ru: Коллектор в здании станции}
  remedy:
    en: Place the header, with its valves, inside the station building.
    ru: Разместить коллектор с запорной арматурой в здании станции.
  reading:
    en: An annexed gallery is part of the building.
    ru: Пристроенная галерея считается частью здания.
  each: header in headers if count(header.lines) > 0
  check: all(line.laying != "outside" for line in header.lines)
  given: {header.lines: 1}
  examples:
    - vary: {header.lines.0.laying: {above_floor: pass, gallery: pass, outside: fail}}
    - vary: {header.lines: {0: not_applicable, 1: no_data}}

- id: sp31/10.14/steel
  clause: "10.14"
  level: mandatory
  title: {en: Steel for station pipes and suction lines, ru: Стальные трубы в станции и на всасывающих линиях}
  remedy:
    en: Use steel pipes, or flanged ductile iron to GOST ISO 2531.
    ru: Применить стальные трубы либо фланцевые трубы из высокопрочного чугуна по ГОСТ ISO 2531.
  question:
    en: Is the ductile iron pipe flanged, and made to GOST ISO 2531?
    ru: Выполнена ли труба из высокопрочного чугуна на фланцах и по ГОСТ ISO 2531?
  each: line in lines if line.on_suction_side or line.laying != "outside"
  check: line.material in ["steel", "stainless_steel"]
  excused_if: line.material == "ductile_iron"
  given: {line: {on_suction_side: false, laying: channel}}
  examples:
    - vary: {line.material: {steel: pass, stainless_steel: pass, ductile_iron: manual, plastic: fail, "null": no_data}}
    - {line: {laying: outside, material: plastic}, vary: {line.on_suction_side: {true: fail, false: not_applicable}}}

- id: sp31/10.14/supports
  clause: "10.14"
  level: mandatory
  title: {en: Pipe supports, ru: Опоры трубопроводов}
  question:
    en: Do supports keep the weight of the pipes off the pumps, and stop vibration from passing between them?
    ru: Исключают ли опоры передачу веса труб на насосы и передачу вибрации между ними?

- id: sp31/13.10/bridges
  clause: "13.10"
  level: mandatory
  title: {en: Bridges over pipes, ru: Мостики над трубопроводами}
  question:
    en: Are there bridges over the pipes above the floor, so that pumps and valves can be reached?
    ru: Есть ли мостики над трубопроводами, проложенными над полом, для подхода к агрегатам и арматуре?
  when: any(line.laying == "above_floor" for line in lines)
  given: {lines: 1}
  examples:
    - vary: {lines.0.laying: {above_floor: manual, channel: not_applicable}}

- id: sp31/13.10/channel-cover
  clause: "13.10"
  same_as: tkp200/8.1.7/channel-cover
  level: mandatory

- id: sp31/13.10/channel-width
  clause: "13.10"
  level: mandatory
  title: {en: Width of the channel, ru: Ширина канала}
  remedy:
    en: Make the channel 600 mm wider than a pipe up to DN 400, or 800 mm wider from DN 500.
    ru: Принять канал шире трубы на 600 мм при диаметре до 400 мм и на 800 мм при диаметре от 500 мм.
  reading:
    en: The sizes are taken as the least ones, from the pipe's nominal size.
    ru: Размеры считаются наименьшими и отсчитываются от условного диаметра трубы.
  each: line in lines if line.laying == "channel"
  tables:
    - by: [dn]
      gives: [allowance]
      rows:
        - ["<= 400 mm", 600 mm]
        - [">= 500 mm", 800 mm]
  check: line.channel.width >= line.dn + allowance(line.dn)
  given: {line.laying: channel}
  examples:
    - {line.dn: 400, vary: {line.channel.width: {999 mm: fail, 1000 mm: pass, 1001 mm: pass}}}
    - {line.dn: 500, vary: {line.channel.width: {1299 mm: fail, 1300 mm: pass, 1301 mm: pass}}}
    - {line.channel.width: 2 m, vary: {line.dn: {401: manual, 499: manual}}}

- id: sp31/13.10/channel-depth
  clause: "13.10"
  level: mandatory
  title: {en: Depth of the channel, ru: Глубина канала}
  remedy:
    en: Make the channel 400 mm deeper than a pipe up to DN 400, or 600 mm deeper from DN 500.
    ru: Принять глубину канала больше диаметра трубы на 400 мм при диаметре до 400 мм и на 600 мм при диаметре от 500 мм.
  reading:
    en: The sizes are taken as the least ones, from the pipe's nominal size.
    ru: Размеры считаются наименьшими и отсчитываются от условного диаметра трубы.
  each: line in lines if line.laying == "channel"
  tables:
    - by: [dn]
      gives: [allowance]
      rows:
        - ["<= 400 mm", 400 mm]
        - [">= 500 mm", 600 mm]
  check: line.channel.depth >= line.dn + allowance(line.dn)
  given: {line.laying: channel}
  examples:
    - {line.dn: 400, vary: {line.channel.depth: {799 mm: fail, 800 mm: pass, 801 mm: pass}}}
    - {line.dn: 500, vary: {line.channel.depth: {1099 mm: fail, 1100 mm: pass, 1101 mm: pass}}}
    - {line.channel.depth: 2 m, vary: {line.dn: {401: manual, 499: manual}}}

- id: sp31/13.10/channel-slope
  clause: "13.10"
  level: mandatory
  title: {en: Fall of the channel to the sump, ru: Уклон дна канала к приямку}
  remedy:
    en: Give the channel a fall of at least 0.005 towards the sump.
    ru: Выполнить дно канала с уклоном к приямку не менее 0,005.
  each: line in lines if line.laying == "channel"
  check: line.channel.slope >= 5 ‰
  given: {line.laying: channel}
  examples:
    - vary: {line.channel.slope: {4.99 ‰: fail, 5 ‰: pass, 5.01 ‰: pass, "null": no_data}}

- id: sp31/13.10/channel-widening
  clause: "13.10"
  level: mandatory
  title: {en: Widening of channels at valves, ru: Уширение каналов у арматуры}
  question:
    en: Are the channels widened where flanged valves stand in them?
    ru: Уширены ли каналы в местах установки фланцевой арматуры?
  when: any(line.laying == "channel" and count(line.fittings) > 0 for line in lines)
  given: {lines: 1}
  examples:
    - {lines.0.laying: channel, vary: {lines.0.fittings: {0: not_applicable, 1: manual}}}
