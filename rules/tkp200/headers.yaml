- id: tkp200/8.2.6/header-valves
  clause: "8.2.6"
  level: mandatory
  title: {en: Valves that divide the suction header, ru: Разделительная арматура на всасывающем коллекторе}
  remedy:
    en: Divide the header with shut-off valves, paired where need be, so that pumps can be switched between mains.
    ru: Разделить коллектор задвижками или затворами, при необходимости спаренными, для переключения насосов.
  question:
    en: The header has one main and no valves. Do the valves beside it allow the pumps to be switched and the station shut off?
    ru: У коллектора один водовод и нет задвижек. Позволяет ли соседняя арматура переключать насосы и отключать станцию?
  reading:
    en: With a single main there is nothing to switch between, so an undivided header is left to a person.
    ru: При единственном водоводе переключаться не на что, поэтому коллектор без задвижек оценивает проверяющий.
  each: header in headers if header.on_suction_side
  check: header.divided
  excused_if: count(header.mains) < 2
  given: {header.on_suction_side: true}
  examples:
    - {header.divided: true, expect: pass}
    - {header.divided: false, vary: {header.mains: {1: manual, 2: fail}}}
    - {header.on_suction_side: false, expect: not_applicable}

- id: tkp200/8.3.4/header-valves
  clause: "8.3.4"
  same_as: tkp200/8.2.6/header-valves
  level: mandatory
  title: {en: Valves that divide the discharge header, ru: Разделительная арматура на напорном коллекторе}
  each: header in headers if not header.on_suction_side
  given: {header.on_suction_side: false}
  examples:
    - {header.divided: true, expect: pass}
    - {header.divided: false, vary: {header.mains: {1: manual, 2: fail}}}
    - {header.on_suction_side: true, expect: not_applicable}

- id: tkp200/8.3.4/main-valve
  clause: "8.3.4"
  also: ["8.1.2"]
  level: mandatory
  title: {en: Shut-off valve on the discharge main, ru: Запорная арматура на нитке водовода}
  remedy:
    en: Fit a shut-off valve on each discharge main where it leaves the station.
    ru: Установить запорную арматуру на каждой нитке водовода на выходе из станции.
  each: main in discharge_threads
  check: main.has_shut_off
  examples:
    - vary: {main.has_shut_off: {true: pass, false: fail, "null": no_data}}

- id: tkp200/8.3.5/paired-valves
  clause: "8.3.5"
  level: mandatory
  title: {en: Paired valves on the discharge header, ru: Спаренная арматура на напорном коллекторе}
  remedy:
    en: Divide a discharge header of DN 400 or more with two valves in a row.
    ru: Разделить напорный коллектор диаметром 400 мм и более двумя задвижками или затворами подряд.
  reading:
    en: >-
      A pair is two valves with no branch between them. One pair that divides the header meets the clause;
      whether more are needed is settled by the repair analysis.
    ru: >-
      Спаренными считаются две задвижки без ответвлений между ними. Для этого пункта достаточно одной пары,
      разделяющей коллектор; нужны ли другие, показывает расчёт ремонтных режимов.
  each: header in headers if not header.on_suction_side
  when: header.dn >= 400 mm
  check: header.divided_by_pair
  given: {header.on_suction_side: false}
  examples:
    - {header.divided_by_pair: false, vary: {header.dn: {399: not_applicable, 400: fail, 401: fail}}}
    - {header.divided_by_pair: true, header.dn: 400, expect: pass}

- id: tkp200/8.3.5/drive
  clause: "8.3.5"
  level: mandatory
  title: {en: Electric drive of the header valve, ru: Электропривод арматуры напорного коллектора}
  remedy:
    en: Give the valves of a discharge header of DN 400 or more electric drives.
    ru: Оснастить электроприводом арматуру напорного коллектора диаметром 400 мм и более.
  each: line in lines if line.service == "discharge_header" and line.dn >= 400 mm for valve in line.fittings if valve.shuts_off
  check: valve.drive == "electric"
  given: {line.service: discharge_header, valve.shuts_off: true}
  examples:
    - {valve.drive: manual, vary: {line.dn: {399: not_applicable, 400: fail, 401: fail}}}
    - {line.dn: 400, vary: {valve.drive: {electric: pass, "null": no_data}}}

- id: tkp200/8.3.6/drive
  clause: "8.3.6"
  level: recommended
  title: {en: Electric drive of a large valve, ru: Электропривод запорной арматуры большого диаметра}
  remedy:
    en: Give shut-off valves of DN 400 and more electric drives.
    ru: Оснастить электроприводом запорную арматуру диаметром 400 мм и более.
  reading:
    en: The closing exception is read as adding powered valves at any size where a pump's duty needs them, not as a relief.
    ru: Исключение в конце пункта понимается как требование привода при любом диаметре, если он нужен насосу, а не как послабление.
  each: line in lines for valve in line.fittings if valve.shuts_off and valve.dn >= 400 mm
  when: category != "III"
  check: valve.drive == "electric"
  given: {category: I, valve.shuts_off: true}
  examples:
    - {valve.drive: manual, vary: {valve.dn: {399: not_applicable, 400: warning, 401: warning}}}
    - {valve.dn: 400, valve.drive: electric, vary: {category: {II: pass, III: not_applicable}}}

- id: tkp200/8.3.2/mains
  clause: "8.3.2"
  level: recommended
  title: {en: Independent discharge mains, ru: Число независимых ниток водовода}
  remedy:
    en: Lay at least two discharge mains.
    ru: Предусмотреть не менее двух ниток водовода.
  reading:
    en: The clause says to heed the category, so a station of category III may have one main.
    ru: Пункт требует учитывать категорию, поэтому для станции III категории допускается одна нитка.
  each: group in pump_groups
  when: category != "III"
  check: group.discharge_line_count >= 2
  examples:
    - {category: I, vary: {group.discharge_line_count: {1: warning, 2: pass, 3: pass}}}
    - {category: III, expect: not_applicable}

- id: tkp200/8.3.2/gallery
  clause: "8.3.2"
  level: mandatory
  title: {en: Discharge header in an annexed gallery, ru: Напорный коллектор в пристроенной галерее}
  remedy:
    en: Move the discharge header into the hall, or justify the gallery.
    ru: Перенести напорный коллектор в машинный зал или обосновать устройство галереи.
  question:
    en: Is this an exceptional case that justifies putting the discharge header in a gallery of its own?
    ru: Есть ли исключительные обстоятельства, оправдывающие вынос напорного коллектора в отдельную галерею?
  when: any(line.service == "discharge_header" and line.laying == "gallery" for line in lines)
  given: {lines: 1}
  examples:
    - {lines.0.service: discharge_header, vary: {lines.0.laying: {gallery: manual, above_floor: not_applicable}}}

- id: tkp200/8.3.7/flow-meter
  clause: "8.3.7"
  level: mandatory
  title: {en: Flow meter on the discharge main, ru: Расходомер на нитке водовода}
  remedy:
    en: Fit a flow meter on each discharge main, indoors or in a chamber outside.
    ru: Установить расходомер на каждой нитке водовода — в здании или в камере за его пределами.
  each: main in discharge_threads
  check: main.has_meter
  examples:
    - vary: {main.has_meter: {true: pass, false: fail, "null": no_data}}

- id: tkp200/8.3.7/readings
  clause: "8.3.7"
  level: mandatory
  title: {en: Display of the flow readings, ru: Вывод показаний расходомеров}
  remedy:
    en: Bring the flow readings to the control panel.
    ru: Вывести показания расходомеров на пульт управления.
  question:
    en: Do the flow readings reach the local control panel and, if the operator asks for it, the dispatch centre?
    ru: Выведены ли показания расходомеров на местный пульт, а по требованию эксплуатирующей организации — и диспетчеру?
