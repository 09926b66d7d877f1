- id: textbook/II.1/casing
  clause: II.1
  level: recommended
  title: {en: Bore of the casing, ru: Внутренний диаметр обсадной трубы}
  remedy:
    en: Take a slimmer pump, or a casing as wide as the pump's maker asks.
    ru: Выбрать насос меньшего диаметра или обсадную трубу диаметром не менее требуемого изготовителем насоса.
  each: source in sources if source.kind == "borehole"
  check: source.borehole.casing_bore >= source.borehole.required_bore
  given: {source: {kind: borehole, borehole.required_bore: 200 mm}}
  examples:
    - vary: {source.borehole.casing_bore: {199 mm: warning, 200 mm: pass, 250 mm: pass}}
    - {source.kind: river, expect: not_applicable}

- id: textbook/VIII.1/surface-pump
  clause: VIII.1
  level: recommended
  title: {en: Depth of the dynamic level for a horizontal pump, ru: Глубина динамического уровня при горизонтальном насосе}
  remedy:
    en: Take a submersible or a line-shaft pump, since the water is more than 10 m down.
    ru: Применить погружной или артезианский насос, так как вода стоит глубже 10 м.
  each: pump in installed_pumps for source in pump.sources if source.kind == "borehole"
  when: pump.type.mounting == "horizontal"
  check: source.borehole.wellhead_level - source.min_level <= 10 m
  given: {pump.type.mounting: horizontal, source: {kind: borehole, borehole.wellhead_level: 100}}
  examples:
    - vary: {source.min_level: {95: pass, 90: pass, 89.99: warning}}
    - {pump.type.mounting: submersible, expect: not_applicable}

- id: textbook/VIII.2/submergence
  clause: VIII.2
  level: recommended
  title: {en: Depth of the pump below the dynamic level, ru: Заглубление насоса под динамический уровень}
  remedy:
    en: Hang the pump at least as deep below the dynamic level as its maker asks.
    ru: Опустить насос под динамический уровень не менее чем на величину, указанную изготовителем.
  each: source in sources if source.kind == "borehole"
  when: any(pump.type.mounting != "horizontal" for pump in installed_pumps)
  check: source.min_level - source.borehole.pump_level >= source.borehole.required_submergence
  given:
    installed_pumps: [{type.mounting: submersible}]
    source: {kind: borehole, min_level: 60, borehole.required_submergence: 1 m}
  examples:
    - vary: {source.borehole.pump_level: {61: warning, 59.01: warning, 59: pass, 55: pass}}
    - {installed_pumps.0.type.mounting: horizontal, expect: not_applicable}
