- id: sp32/8.2.15/volume
  clause: "8.2.15"
  level: mandatory
  title: {en: Useful volume of the wet well, ru: Полезная вместимость приёмного резервуара}
  remedy:
    en: Enlarge the wet well to five minutes of one pump's flow.
    ru: Увеличить полезную вместимость до пятиминутной подачи одного насоса.
  reading: &largest_pump
    en: >-
      The flow is that of the largest installed pump at its duty point, which may be well above the rated one. Until the
      curve is given, the rated flow can show a shortfall but not compliance.
    ru: >-
      Берётся подача наибольшего из установленных насосов в рабочей точке: она бывает заметно больше номинальной. Пока
      характеристика не задана, по номинальной подаче можно выявить нехватку объёма, но не подтвердить его достаточность.
  let: &one_pump
    flow: >-
      max(pump.point.flow if given(pump.type.curve) else max(pump.point.flow, pump.type.rated_flow) for pump in installed_pumps)
  check: sewage.wet_well.useful_volume >= flow * 5 min
  unit: m3
  given: {installed_pumps: [{type.rated_flow: 120 m3/h, point.flow: 130 m3/h}, {type.rated_flow: 120 m3/h, point.flow: 240 m3/h}]}
  examples:
    - {installed_pumps: [{type.rated_flow: 240 m3/h}], vary: {sewage.wet_well.useful_volume: {19.9 m3: fail, 50 m3: no_data}}}
    - vary: {sewage.wet_well.useful_volume: {19.99 m3: fail, 20 m3: pass, 20.01 m3: pass, "null": no_data}}

- id: sp32/8.2.15/compartments
  clause: "8.2.15"
  level: mandatory
  title: {en: Compartments of a large station's wet well, ru: Число отделений резервуара крупной станции}
  remedy:
    en: Divide the wet well in two; its total volume need not grow.
    ru: Разделить резервуар на два отделения; общий объём увеличивать не нужно.
  reading:
    en: The station's capacity is its daily inflow, which is not asked for if the design flow cannot reach the figure in a day.
    ru: Производительность — это суточный приток; он не запрашивается, если расчётная подача за сутки не достигает порога.
  when: (given(sewage.daily_flow) or total_flow > 100000 m3/day) and sewage.daily_flow > 100000 m3/day
  check: sewage.wet_well.compartments >= 2
  given: {sewage.wet_well.compartments: 1}
  examples:
    - vary: {sewage.daily_flow: {100000 m3/day: not_applicable, 100001 m3/day: fail}}
    - vary: {total_flow: {100000 m3/day: not_applicable, 100001 m3/day: no_data}}
    - {sewage: {daily_flow: 150000 m3/day, wet_well.compartments: 2}, expect: pass}

- id: sp32/8.2.15/regime
  clause: "8.2.15"
  level: mandatory
  title: {en: Wet well against the pumping regime, ru: Вместимость резервуара по режиму откачки}
  remedy: {en: Size the wet well from the graph of inflow and pumping., ru: Определить вместимость по графику притока и откачки.}
  question:
    en: Does it suit the inflow graph, the starts and cooling that the pumps need, and any stations in series?
    ru: Отвечает ли она графику притока, допустимой частоте пусков, охлаждению насосов и работе последовательных станций?

- id: sp32/8.2.16/sludge-volume
  clause: "8.2.16"
  level: mandatory
  title: {en: Volume of a sludge station's tank, ru: Вместимость резервуара иловой станции}
  remedy: {en: Enlarge the tank to 15 minutes of pumping., ru: Увеличить резервуар до 15-минутной подачи насоса.}
  question:
    en: Does the sludge that keeps coming in make up the rest of 15 minutes of pumping?
    ru: Восполняет ли непрерывный выпуск осадка недостающее до 15 минут работы насоса?
  reading: *largest_pump
  when: sewage.kind == "sludge" and sewage.off_site
  let: *one_pump
  check: sewage.wet_well.useful_volume >= flow * 15 min
  unit: m3
  excused_if: sewage.continuous_inflow
  given:
    installed_pumps: [{type.rated_flow: 200 m3/h, point.flow: 240 m3/h}]
    sewage: {kind: sludge, off_site: true, continuous_inflow: false}
  examples:
    - vary: {sewage.wet_well.useful_volume: {59.9 m3: fail, 60 m3: pass}}
    - {sewage: {continuous_inflow: true, wet_well.useful_volume: 30 m3}, expect: manual}
    - {sewage.off_site: false, expect: not_applicable}

- id: sp32/8.2.17/floor-slope
  clause: "8.2.17"
  level: mandatory
  title: {en: Fall of the wet well's floor to its pits, ru: Уклон дна резервуара к приямкам}
  remedy: {en: Give the floor a fall of at least 0.1., ru: "Выполнить дно с уклоном не менее 0,1."}
  check: sewage.wet_well.floor_slope >= 100 ‰
  examples:
    - vary: {sewage.wet_well.floor_slope: {99.9 ‰: fail, 100 ‰: pass, "null": no_data}}

- id: sp32/8.2.17/wall-angle
  clause: "8.2.17"
  level: mandatory
  title: {en: Angle of the wet well's sloping walls, ru: Угол наклона стен резервуара и приямков}
  remedy:
    en: Make sloping walls at least 60° if they are bare concrete, or 45° if they are smooth.
    ru: "Выполнить наклонные стены не положе 60° из бетона без покрытия и 45° при гладкой поверхности."
  check: sewage.wet_well.wall_angle >= (60 ° if sewage.wet_well.material == "concrete" else 45 °)
  examples:
    - {sewage.wet_well.material: concrete, vary: {sewage.wet_well.wall_angle: {59.9°: fail, 60°: pass}}}
    - {sewage.wet_well.material: polymer, vary: {sewage.wet_well.wall_angle: {44.9°: fail, 45°: pass}}}

- id: sp32/8.2.11/clogging
  clause: "8.2.11"
  also: ["8.2.12", "8.2.17"]
  level: mandatory
  title: {en: Equipment of the wet well, ru: Оборудование приёмного резервуара}
  remedy: {en: Add the missing equipment., ru: Добавить недостающее оборудование.}
  question:
    en: Are the pumps guarded by screens or grinders, can sediment be stirred up and the well washed down, and is there room to service it all?
    ru: Защищены ли насосы решётками или дробилками, есть ли взмучивание осадка и обмыв, хватает ли места для обслуживания?

- id: sp32/8.2.14/partition
  clause: "8.2.14"
  level: mandatory
  title: {en: Wall between the wet well and the hall, ru: Перегородка между резервуаром и машинным залом}
  remedy: {en: Part the wet well from the hall by a solid watertight wall., ru: Отделить резервуар от зала глухой водонепроницаемой стеной.}
  question:
    en: Is it solid and watertight, with any door to the screen room above ground and above the level of a flooded sewer?
    ru: Глухая ли она и водонепроницаемая, а дверь в помещение решёток — только в надземной части и выше уровня подтопления?
  when: hall.holds_pumps and sewage.wet_well.placement == "in_building"
  given: {hall.holds_pumps: true}
  examples:
    - vary: {sewage.wet_well.placement: {in_building: manual, detached: not_applicable}}

- id: sp32/8.2.2/shell
  clause: "8.2.2"
  level: mandatory
  title: {en: Material of a station above 500 m³/h, ru: Материал станции производительностью свыше 500 м³/ч}
  remedy:
    en: Build it of reinforced concrete, or show that concrete is technically impossible.
    ru: Выполнить станцию из железобетона или показать, что это технически невозможно.
  question:
    en: Does the justification show that concrete is technically impossible?
    ru: Следует ли из обоснования, что железобетон технически невозможен?
  reading: {en: "Steel is allowed, but concrete is preferred.", ru: "Сталь допускается, но железобетон предпочтителен."}
  when: total_flow > 500 m3/h
  check: sewage.wet_well.material not in ["polymer", "composite"]
  prefer: sewage.wet_well.material != "coated_steel"
  excused_if: given(sewage.wet_well.justification)
  given: {total_flow: 501 m3/h, sewage.wet_well.material: polymer}
  examples:
    - vary: {sewage.wet_well.material: {concrete: pass, coated_steel: warning, polymer: fail, composite: fail}}
    - {sewage.wet_well.justification: No access for plant, expect: manual}
    - {total_flow: 500 m3/h, expect: not_applicable}

- id: sp32/8.2.24/storage-tanks
  clause: "8.2.24"
  also: ["8.2.23"]
  level: mandatory
  title: {en: Regulating and emergency tanks, ru: Регулирующие и аварийные резервуары}
  remedy: {en: Complete the design of these tanks., ru: Доработать проект этих резервуаров.}
  question:
    en: Is the regulated flow calculated and passed on to treatment, are septicity and settling prevented, solids removed and vent air cleaned?
    ru: Рассчитан ли и передаётся ли на очистку зарегулированный расход, исключены ли загнивание и осаждение, удаляется ли осадок, очищаются ли выбросы?
  when: count(tanks) > 0
  examples:
    - vary: {tanks: {0: not_applicable, 1: manual}}
