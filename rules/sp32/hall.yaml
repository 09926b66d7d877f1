# 8.1.2 takes the hall's equipment from СП 31.13330. A station with submersible pumps has no hall and is asked nothing.

- id: sp32/8.1.2/lifting-gear
  clause: "8.1.2"
  same_as: sp31/13.3/lifting-gear
  level: mandatory
  when: hall.holds_pumps
  given: {hall: {holds_pumps: true, crane.present: false, heaviest_load: 1 t}}

- id: sp32/8.1.2/load-for-kind
  clause: "8.1.2"
  same_as: sp31/13.3/load-for-kind
  level: mandatory
  when: hall.holds_pumps and hall.crane.present
  given: {hall: {holds_pumps: true, crane.present: true}}

- id: sp32/8.1.2/electric-crane
  clause: "8.1.2"
  same_as: sp31/13.3/electric-crane
  level: mandatory
  when: &crane hall.holds_pumps and hall.crane.present and hall.crane.kind in ["hoist", "underslung", "bridge"]
  given: {hall.holds_pumps: true, hall.crane: {present: true, kind: underslung, electric: false, lift: 5 m, runway_length: 12 m}}

- id: sp32/8.1.2/capacity
  clause: "8.1.2"
  same_as: sp31/13.5/capacity
  level: mandatory
  when: hall.holds_pumps and hall.crane.present and hall.crane.kind != "rigging"
  given: {hall: {holds_pumps: true, crane: {present: true, kind: underslung}, heaviest_load: 2 t}}

- id: sp32/8.1.2/assembly-area
  clause: "8.1.2"
  same_as: sp31/13.4/assembly-area
  level: mandatory
  when: *crane
  given: {hall: {holds_pumps: true, crane: {present: true, kind: hoist}}}

- id: sp32/8.1.2/passage-around-unit
  clause: "8.1.2"
  same_as: sp31/13.4/passage-around-unit
  level: mandatory
  when: hall.holds_pumps and hall.assembly_area.present
  given: {hall: {holds_pumps: true, assembly_area.present: true}}

- id: sp32/8.1.2/platform
  clause: "8.1.2"
  same_as: sp31/13.7/platform
  level: mandatory
  when: hall.holds_pumps
  given: {hall.holds_pumps: true}

- id: sp32/8.1.2/headroom
  clause: "8.1.2"
  same_as: sp31/13.8/headroom
  level: mandatory
  when: hall.holds_pumps
  given: {hall.holds_pumps: true}

- {id: sp32/8.1.2/exit-stair, clause: "8.1.2", same_as: sp31/15.15/exit-stair, level: mandatory}

- id: sp32/8.1.2/stair-width
  clause: "8.1.2"
  same_as: sp31/15.15/stair-width
  level: mandatory
  when: hall.holds_pumps
  given: {hall.holds_pumps: true, stair.ladder: false}

- id: sp32/8.1.2/stair-angle
  clause: "8.1.2"
  same_as: sp31/15.15/stair-angle
  level: mandatory
  when: hall.holds_pumps
  given: {hall.holds_pumps: true, stair: {purpose: exit, ladder: false}}

- {id: sp32/8.1.2/motor-height, clause: "8.1.2", same_as: sp31/10.16/motor-height, level: mandatory}

- id: sp32/8.1.2/emergency-pump
  clause: "8.1.2"
  same_as: sp31/10.16/emergency-pump
  level: mandatory
  when: hall.holds_pumps and building.setting != "surface" and hall.drainage_pumps.present
  given: {building.setting: sunken, hall: {holds_pumps: true, area: 200 m2, drainage_pumps: {present: true, standby: 0}}}

- {id: sp32/8.1.2/valve-drive, clause: "8.1.2", same_as: sp31/13.9/drive, level: mandatory}

- id: sp32/8.1.2/channel-width
  clause: "8.1.2"
  same_as: sp31/13.10/channel-width
  level: mandatory
  when: hall.holds_pumps
  given: {hall.holds_pumps: true, line.laying: channel}

- id: sp32/8.1.2/channel-depth
  clause: "8.1.2"
  same_as: sp31/13.10/channel-depth
  level: mandatory
  when: hall.holds_pumps
  given: {hall.holds_pumps: true, line.laying: channel}

- id: sp32/8.1.2/layout
  clause: "8.1.2"
  level: mandatory
  title: {en: The rest of the hall's layout, ru: Прочие решения по компоновке зала}
  remedy: {en: Bring the layout into line with СП 31.13330., ru: Привести компоновку в соответствие с СП 31.13330.}
  question:
    en: Do the hall's height, gate, bridges over pipes, order of valves and floor drainage follow СП 31.13330?
    ru: Отвечают ли СП 31.13330 высота зала, ворота, мостики над трубами, расстановка арматуры и отвод воды с пола?
  when: hall.holds_pumps
  examples:
    - vary: {hall.holds_pumps: {true: manual, false: not_applicable}}
