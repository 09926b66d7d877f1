- id: tkp200/8.1.6/floor-clearance
  clause: "8.1.6"
  level: mandatory
  title: {en: Clearance under the pipe, ru: Просвет под трубопроводом}
  remedy:
    en: Raise the pipe to leave 300 mm under it, or 400 mm if it is larger than DN 300.
    ru: Поднять трубопровод, оставив под ним не менее 300 мм, а при диаметре свыше 300 мм — не менее 400 мм.
  reading:
    en: The diameter is the nominal size, and DN 300 itself belongs to the smaller band.
    ru: Диаметр понимается как условный; сам DN 300 относится к меньшему диапазону.
  each: line in lines if line.laying == "above_floor"
  check: line.floor_clearance >= (300 mm if line.dn <= 300 mm else 400 mm)
  given: {line.laying: above_floor}
  examples:
    - {line.dn: 300, vary: {line.floor_clearance: {299 mm: fail, 300 mm: pass, 301 mm: pass}}}
    - {line.dn: 301, vary: {line.floor_clearance: {399 mm: fail, 400 mm: pass, 401 mm: pass}}}
    - {vary: {line.floor_clearance: {299 mm: fail, 350 mm: no_data, 400 mm: pass}}}
    - {line.dn: 350, expect: no_data}
    - {line.laying: channel, expect: not_applicable}

- id: tkp200/8.1.7/channel-pipe
  clause: "8.1.7"
  also: ["8.1.6"]
  level: mandatory
  title:
    en: Size of a pipe laid in a channel
    ru: Диаметр трубопровода, уложенного в канале
  remedy:
    en: Lay pipes larger than DN 300, with their valves, above the floor.
    ru: Проложить трубопровод диаметром более 300 мм вместе с арматурой над полом.
  question:
    en: Channels are allowed below DN 300 and ruled out above it; DN 300 itself is not covered. Is the channel acceptable?
    ru: Каналы разрешены при диаметре менее 300 мм и исключены при большем; о самом DN 300 не сказано. Допустим ли канал?
  each: line in lines if line.laying == "channel"
  check: line.dn < 300 mm
  excused_if: line.dn == 300 mm
  given: {line.laying: channel}
  examples:
    - vary: {line.dn: {299: pass, 300: manual, 301: fail, "null": no_data}}
    - {line.laying: above_floor, expect: not_applicable}

- id: tkp200/8.1.7/channel-cover
  clause: "8.1.7"
  also: ["8.1.6"]
  level: mandatory
  title: {en: Removable cover of the channel, ru: Съёмное перекрытие канала}
  remedy:
    en: Cover the channel with removable slabs or chequer plates.
    ru: Перекрыть канал съёмными плитами или рифлёными стальными листами.
  each: line in lines if line.laying == "channel"
  check: line.channel.removable_cover
  given: {line.laying: channel}
  examples:
    - vary: {line.channel.removable_cover: {true: pass, false: fail, "null": no_data}}

- id: tkp200/8.1.6/channel-size
  clause: "8.1.6"
  level: mandatory
  title: {en: Size of the channel, ru: Размеры канала}
  remedy:
    en: Size the channel by TKP 45-4.01-32.
    ru: Принять размеры канала по ТКП 45-4.01-32.
  question:
    en: Does the channel meet TKP 45-4.01-32? That code is not at hand; the figures of SP 31.13330 are for orientation only.
    ru: Отвечают ли размеры канала ТКП 45-4.01-32? Его текста нет; значения по СП 31.13330 даны только для ориентира.
  each: line in lines if line.laying == "channel"
  tables:
    - by: [dn]
      gives: [wider, deeper]
      rows:
        - ["<= 400 mm", 600 mm, 400 mm]
        - [">= 500 mm", 800 mm, 600 mm]
  show:
    - {value: line.channel.width}
    - {value: line.dn + wider(line.dn), label: {en: Width by SP 31.13330, ru: Ширина по СП 31.13330}, unit: mm}
    - {value: line.channel.depth}
    - {value: line.dn + deeper(line.dn), label: {en: Depth by SP 31.13330, ru: Глубина по СП 31.13330}, unit: mm}
  examples:
    - vary: {line.laying: {channel: manual, above_floor: not_applicable}}

- id: tkp200/8.1.8/access
  clause: "8.1.8"
  also: ["8.1.6"]
  level: mandatory
  title: {en: Access to pipes and across them, ru: Доступ к трубопроводам и переходы через них}
  remedy:
    en: Give access to the pipes, with bridges, steps or stands over them.
    ru: Обеспечить доступ к трубопроводам и предусмотреть мостики, лестницы или тумбы.
  question:
    en: >-
      Can every pipe be reached for erection, inspection and repair, and are there railed bridges, steps or
      stands where pipes run above the floor?
    ru: >-
      Доступны ли все трубопроводы для монтажа, осмотра и ремонта и есть ли мостики с перилами, лестницы или
      тумбы там, где трубы идут над полом?

- id: tkp200/8.1.11/drain
  clause: "8.1.11"
  level: mandatory
  title: {en: Drain of the section between these valves, ru: Выпуск на участке между этими задвижками}
  remedy:
    en: Fit a drain branch with a valve on each section of DN 300 or more between shut-off valves.
    ru: Установить патрубок с вентилем для выпуска воды на каждом участке диаметром 300 мм и более между задвижками.
  reading:
    en: >-
      A section counts if any of its pipes is DN 300 or more and some of it is indoors. The joint between the
      two valves of a pair on a header is not a section.
    ru: >-
      Участок проверяется, если хотя бы одна его труба имеет диаметр 300 мм и более и часть его находится в здании.
      Стык между спаренными задвижками коллектора участком не считается.
  each: section in pipe_sections if section.indoors
  when: section.dn >= 300 mm
  check: section.has_drain
  given: {section.indoors: true}
  examples:
    - {section.has_drain: false, vary: {section.dn: {299: not_applicable, 300: fail, 301: fail}}}
    - {section.dn: 300, vary: {section.has_drain: {true: pass, "null": no_data}}}

- id: tkp200/8.1.11/drain-outfall
  clause: "8.1.11"
  level: mandatory
  title: {en: Outfall of the pipe drains, ru: Отвод воды от выпусков}
  remedy:
    en: Leave an air gap under each drain and lead its water to the sump.
    ru: Предусмотреть воздушный разрыв под выпусками и отвод воды в приямок.
  question:
    en: >-
      Does each drain end at least 0.2 m above the floor, and do gutters or pipes carry its water to the sump?
    ru: >-
      Есть ли между вентилем каждого выпуска и полом воздушный разрыв не менее 0,2 м и отводится ли вода лотками или
      трубами в приямок?
  when: any(section.indoors and section.dn >= 300 mm for section in pipe_sections)
  given: {pipe_sections: 1}
  examples:
    - {pipe_sections.0.indoors: true, vary: {pipe_sections.0.dn: {299: not_applicable, 300: manual, 301: manual}}}

- id: tkp200/8.2.1/steel
  clause: "8.2.1"
  level: mandatory
  title: {en: Steel for the suction line, ru: Стальные трубы на всасывающей линии}
  remedy:
    en: Make the suction lines of steel, outside the station as well as inside.
    ru: Выполнить всасывающие трубопроводы из стальных труб как в станции, так и за её пределами.
  each: line in lines if line.on_suction_side
  check: line.material in ["steel", "stainless_steel"]
  given: {line.on_suction_side: true}
  examples:
    - vary: {line.material: {steel: pass, stainless_steel: pass, plastic: fail, ductile_iron: fail, "null": no_data}}
    - {line.on_suction_side: false, expect: not_applicable}

- id: tkp200/8.3.1/steel
  clause: "8.3.1"
  level: mandatory
  title: {en: Steel for the discharge line indoors, ru: Стальные трубы на напорной линии в станции}
  remedy:
    en: Make the discharge lines inside the station of steel.
    ru: Выполнить напорные трубопроводы внутри станции из стальных труб.
  each: line in lines if not line.on_suction_side and line.laying != "outside"
  check: line.material in ["steel", "stainless_steel"]
  given: {line.on_suction_side: false, line.laying: above_floor}
  examples:
    - vary: {line.material: {steel: pass, stainless_steel: pass, plastic: fail, "null": no_data}}
    - {line.material: plastic, line.laying: outside, expect: not_applicable}

- id: tkp200/8.1.10/joints
  clause: "8.1.10"
  also: ["8.2.1", "8.3.1"]
  level: mandatory
  title: {en: Pipe joints and shaped parts, ru: Соединения труб и фасонные части}
  remedy:
    en: Weld the pipes, flange the valves and use shaped parts of standard sizes.
    ru: Принять сварные соединения труб, фланцы у арматуры и фасонные части стандартных размеров.
  question:
    en: >-
      Are the pipes welded, with flanges at the valves, and do the shaped parts, those welded on site too,
      have catalogue or standard sizes?
    ru: >-
      Соединены ли трубы сваркой, с фланцами у арматуры, и приняты ли размеры фасонных частей, в том числе
      свариваемых на месте, по каталогам и ТНПА?

- id: tkp200/8.1.12/coatings
  clause: "8.1.12"
  level: mandatory
  title: {en: Coatings of pipes and valves, ru: Покрытия трубопроводов и арматуры}
  remedy:
    en: Specify coatings against condensation and corrosion.
    ru: Предусмотреть антиконденсационное и антикоррозионное покрытия.
  question:
    en: >-
      Do all indoor pipes have a coating against condensation, and steel valves an anti-corrosion paint
      approved by the Ministry of Health?
    ru: >-
      Защищены ли все трубопроводы в помещении от конденсата, а стальная арматура — от коррозии составами,
      которые разрешил Минздрав?
