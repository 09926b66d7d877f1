- id: textbook/IX.9/main-for-each-pump
  clause: IX.9
  level: recommended
  title: {en: Number of mains on a short route, ru: Число ниток при короткой трассе}
  remedy:
    en: On a route of up to 100 m give each pump its own main.
    ru: При длине трассы до 100 м проложить от каждого насоса свою нитку.
  reading:
    en: The book also advises one main for a small station of up to three pumps, so such a station is left out.
    ru: Для малой станции с числом насосов до трёх учебник советует и одну нитку, поэтому такая станция не проверяется.
  each: group in pump_groups
  let:
    units: count(group.installed_pumps)
  when: kind in ["irrigation", "drainage"] and route.length <= 100 m and (total_flow > 1 m3/s or units > 3)
  check: group.discharge_line_count >= units
  given: {kind: irrigation, route.length: 100 m, total_flow: 1.001 m3/s, group: {installed_pumps: 3, discharge_line_count: 2}}
  examples:
    - vary: {group.discharge_line_count: {2: warning, 3: pass}}
    - {route.length: 100.1 m, expect: not_applicable}
    - {total_flow: 1 m3/s, vary: {group.installed_pumps: {3: not_applicable, 4: warning}}}

- id: textbook/IX.9/two-mains
  clause: IX.9
  level: recommended
  title: {en: Number of mains at a medium or large station, ru: Число ниток на станции средней или большой подачи}
  remedy:
    en: Lay at least two mains, so that one burst does not stop the supply.
    ru: Проложить не менее двух ниток, чтобы одна авария не прекращала подачу.
  reading:
    en: One main is allowed for three units and up to 2–3 m³/s; the rule takes 3 m³/s, and fewer units too.
    ru: Одна нитка допускается при трёх агрегатах и подаче до 2–3 м³/с; принято 3 м³/с, в том числе при меньшем числе агрегатов.
  when: kind in ["irrigation", "drainage"] and (total_flow > 3 m3/s or (total_flow > 1 m3/s and count(installed_pumps) > 3))
  check: sum(group.discharge_line_count for group in pump_groups) >= 2
  given: {kind: irrigation, total_flow: 3.01 m3/s, installed_pumps: 3, pump_groups: [{discharge_line_count: 1}]}
  examples:
    - vary: {pump_groups.0.discharge_line_count: {1: warning, 2: pass, 3: pass}}
    - {total_flow: 3 m3/s, expect: not_applicable}
    - {installed_pumps: 4, vary: {total_flow: {1 m3/s: not_applicable, 1.001 m3/s: warning}}}

- id: textbook/IX.9/pumps-per-main
  clause: IX.9
  level: recommended
  title: {en: Duty pumps to one main, ru: Число рабочих насосов на одну нитку}
  remedy:
    en: Add a main, so that no more than three pumps work into one.
    ru: Добавить нитку, чтобы на одну работало не более трёх насосов.
  each: group in pump_groups
  when: kind in ["irrigation", "drainage"]
  check: count(group.duty_pumps) <= 3 * group.discharge_line_count
  given: {kind: irrigation, group.discharge_line_count: 2}
  examples:
    - {vary: {group.duty_pumps: {5: pass, 6: pass, 7: warning}}, limit: 6}

- id: textbook/IX.9/asbestos-cement
  clause: IX.9
  level: recommended
  title: {en: Size and pressure of an asbestos-cement main, ru: Диаметр и давление асбестоцементного водовода}
  remedy:
    en: Keep asbestos cement to 500 mm and 1.2 MPa, or 0.6 MPa at a seismicity of 8 or 9; beyond that use steel or concrete.
    ru: Применять асбестоцемент до 500 мм и 1,2 МПа, а при сейсмичности 8–9 баллов — до 0,6 МПа; в остальных случаях принять сталь или железобетон.
  reading:
    en: The pressure is the highest working pressure at the station.
    ru: Давлением считается наибольшее рабочее давление на станции.
  each: line in lines if line.service == "discharge_main" and line.material == "asbestos_cement"
  when: kind in ["irrigation", "drainage"]
  let:
    pressure: max(group.working_pressure for group in pump_groups)
  check: line.dn <= 500 mm and pressure <= (0.6 MPa if site.seismicity >= 8 else 1.2 MPa)
  given:
    kind: irrigation
    line: {service: discharge_main, material: asbestos_cement, dn: 500}
    pump_groups: [{working_pressure: 0.5 MPa}]
  examples:
    - vary: {line.dn: {500: pass, 501: warning}}
    - {site.seismicity: 7, vary: {pump_groups.0.working_pressure: {1.2 MPa: pass, 1.201 MPa: warning}}}
    - {site.seismicity: 8, vary: {pump_groups.0.working_pressure: {0.6 MPa: pass, 0.601 MPa: warning}}}

- id: textbook/IX.9/cover
  clause: IX.9
  level: recommended
  title: {en: Cover over the mains, ru: Засыпка над водоводами}
  remedy:
    en: Leave 0.8 m of soil over the pipe under fields and roads, and 0.5 m elsewhere.
    ru: Обеспечить засыпку над трубой не менее 0,8 м под пашней и проездами и не менее 0,5 м на остальных землях.
  when: kind in ["irrigation", "drainage"] and route.buried
  check: route.least_cover >= (0.8 m if route.land_in_use else 0.5 m)
  given: {kind: irrigation, route.buried: true}
  examples:
    - {route.land_in_use: true, vary: {route.least_cover: {0.799 m: warning, 0.8 m: pass}}}
    - {route.land_in_use: false, vary: {route.least_cover: {0.499 m: warning, 0.5 m: pass}}}
    - {route.buried: false, expect: not_applicable}

- id: textbook/IX.9/frost
  clause: IX.9
  level: recommended
  title: {en: Depth of year-round mains against frost, ru: Заглубление круглогодичных водоводов с учётом промерзания}
  remedy:
    en: Lay the mains below the frost depth, or check them for icing and insulate them.
    ru: Уложить водоводы ниже глубины промерзания либо проверить их на обледенение и утеплить.
  reading:
    en: The top of the pipe is compared with the frost depth.
    ru: С глубиной промерзания сравнивается верх трубы.
  when: kind in ["irrigation", "drainage"] and not reclamation.seasonal and route.buried
  check: route.least_cover >= site.frost_depth
  given: {kind: drainage, reclamation.seasonal: false, route.buried: true, site.frost_depth: 1.2 m}
  examples:
    - vary: {route.least_cover: {1.1 m: warning, 1.2 m: pass, 1.5 m: pass}}
    - {reclamation.seasonal: true, expect: not_applicable}

- id: textbook/IX.9/slope
  clause: IX.9
  also: [XII.4]
  level: recommended
  title: {en: Steepest slope of the mains, ru: Наибольший уклон водоводов}
  remedy:
    en: Ease the slope to 1:3, better 1:4 or 1:5, or lay steel pipe on anchor blocks.
    ru: Уположить трассу до 1:3, лучше до 1:4–1:5, или уложить стальные трубы на анкерных опорах.
  question:
    en: Are the mains of steel, and do the anchor blocks hold them on this slope?
    ru: Выполнены ли водоводы из стали и обеспечивают ли анкерные опоры их устойчивость на этом уклоне?
  when: kind in ["irrigation", "drainage"]
  check: route.steepest_slope <= 1 / 3
  excused_if: route.anchored
  given: {kind: irrigation, route.anchored: false}
  examples:
    - vary: {route.steepest_slope: {200 ‰: pass, 333.333333333333 ‰: pass, 334 ‰: warning}}
    - {route.steepest_slope: 500 ‰, route.anchored: true, expect: manual}

- id: textbook/IX.9/air-valve
  clause: IX.9
  level: recommended
  title: {en: Air valve at a high point of the mains, ru: Впуск и выпуск воздуха в повышенной точке}
  remedy:
    en: Fit a valve that lets air both out and in, or regrade the mains to rise all the way.
    ru: Установить вантуз с клапаном впуска воздуха или проложить водоводы с непрерывным подъёмом.
  each: point in route.summits
  when: kind in ["irrigation", "drainage"]
  check: point.air_valve
  given: {kind: irrigation}
  examples:
    - vary: {point.air_valve: {true: pass, false: warning}}
    - {kind: second_lift, expect: not_applicable}

- id: textbook/IX.9/drain
  clause: IX.9
  level: recommended
  title: {en: Drain at a low point of the mains, ru: Выпуск в пониженной точке}
  remedy:
    en: Add an outlet for emptying and flushing the mains.
    ru: Предусмотреть выпуск для опорожнения и промывки водоводов.
  each: point in route.sags
  when: kind in ["irrigation", "drainage"]
  check: point.drain
  given: {kind: irrigation}
  examples:
    - vary: {point.drain: {true: pass, false: warning}}

- id: textbook/IX.10/surge-pressure
  clause: IX.10
  level: recommended
  title: {en: Surge pressure with no protection, ru: Давление при гидравлическом ударе без защиты}
  remedy:
    en: Protect the mains from water hammer, with devices chosen by a transient calculation.
    ru: Предусмотреть защиту от гидравлического удара, подобрав её по расчёту.
  question:
    en: Does the transient calculation show that the devices keep the pressure within the allowable one?
    ru: Подтверждает ли расчёт, что средства защиты удерживают давление в допустимых пределах?
  check: surge.peak_pressure <= surge.allowable_pressure
  excused_if: count(surge.devices) > 0
  given: {surge: {allowable_pressure: 1 MPa, devices: 0}}
  examples:
    - vary: {surge.peak_pressure: {0.8 MPa: pass, 1 MPa: pass, 1.1 MPa: warning}}
    - {surge.peak_pressure: 1.1 MPa, surge.devices: 1, expect: manual}

- id: textbook/IX.10/column-separation
  clause: IX.10
  level: recommended
  title: {en: Air or water let in where the column may part, ru: Впуск воздуха или воды в местах разрыва потока}
  remedy:
    en: Let air or water into the mains where the column parts, or divide them by valves; a relief valve at the pump cannot help there.
    ru: Предусмотреть впуск воздуха или воды в местах разрыва потока либо разделить водовод затворами; предохранительный клапан у насоса там не поможет.
  reading:
    en: >-
      It is asked of mains longer than 500 m, which the book finds the most exposed, when the drop on a power failure
      exceeds the working pressure. Where the column parts is for a transient calculation to show.
    ru: >-
      Требуется для водоводов длиннее 500 м, которые учебник считает наиболее опасными, если падение давления при
      отключении насосов превышает рабочее давление. Места разрыва определяет расчёт переходного процесса.
  question:
    en: Does the transient calculation show that the air vessel keeps the whole main above atmospheric pressure?
    ru: Подтверждает ли расчёт, что водовоздушный котёл удерживает давление выше атмосферного по всей длине водовода?
  when: route.length > 500 m and any(group.surge_jump > group.working_pressure for group in pump_groups)
  check: any(device.kind in ["air_inlet", "surge_tank"] for device in surge.devices)
  excused_if: any(device.kind == "air_vessel" for device in surge.devices)
  given: {route.length: 501 m, pump_groups: [{surge_jump: 1 MPa, working_pressure: 0.5 MPa}], surge.devices: [{}]}
  examples:
    - vary: {surge.devices.0.kind: {air_inlet: pass, relief_valve: warning, air_vessel: manual}}
    - {route.length: 500 m, expect: not_applicable}
    - {pump_groups.0.working_pressure: 1 MPa, expect: not_applicable}

- id: textbook/IX.11/backflow
  clause: IX.11
  level: recommended
  title: {en: Stop against backflow from the outlet, ru: Защита от обратного тока воды}
  remedy:
    en: End the mains in a siphon with a vacuum breaker, a flap or a gate, so that the outlet cannot drain back through stopped pumps.
    ru: Устроить на водовыпуске сифон с клапаном срыва вакуума, хлопушку или затвор, чтобы вода не уходила назад через остановленные насосы.
  reading:
    en: A check valve on every pump serves as well.
    ru: Обратные клапаны у всех насосов считаются равноценной защитой.
  when: kind in ["irrigation", "drainage"] and any(outlet.kind in ["canal", "river"] for outlet in outlets)
  check: reclamation.outfall.backflow_stop != "none" or all(pump.discharge.has_check_valve for pump in installed_pumps)
  given: {kind: drainage, outlets: [{kind: river}], installed_pumps: [{discharge.has_check_valve: false}]}
  examples:
    - vary: {reclamation.outfall.backflow_stop: {flap: pass, none: warning}}
    - {installed_pumps.0.discharge.has_check_valve: true, expect: pass}
    - {outlets.0.kind: network, expect: not_applicable}

- id: textbook/IX.11/air-inlet
  clause: IX.11
  level: recommended
  title: {en: Air inlet at the outfall, ru: Впуск воздуха на водовыпуске}
  remedy:
    en: Add an air pipe or valve at the outfall, so that no vacuum forms in a main that is emptying.
    ru: Предусмотреть на водовыпуске воздушную трубу или клапан, чтобы при опорожнении водовода не возникал вакуум.
  reading:
    en: A siphon's vacuum breaker and an open weir let air in by themselves.
    ru: Клапан срыва вакуума на сифоне и открытая переливная стенка впускают воздух сами.
  when: kind in ["irrigation", "drainage"] and any(outlet.kind in ["canal", "river"] for outlet in outlets)
  check: reclamation.outfall.backflow_stop in ["siphon", "weir"] or reclamation.outfall.air_inlet
  given: {kind: irrigation, outlets: [{kind: canal}], reclamation.outfall.backflow_stop: flap}
  examples:
    - vary: {reclamation.outfall.air_inlet: {true: pass, false: warning}}
    - {reclamation.outfall.backflow_stop: siphon, expect: pass}
