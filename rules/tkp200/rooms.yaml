- id: tkp200/10.1.6/control-room
  clause: "10.1.6"
  level: mandatory
  title: {en: Control room of a staffed station, ru: Диспетчерская на станции с дежурным персоналом}
  remedy:
    en: Provide a control room, unless the site has one already.
    ru: Предусмотреть диспетчерскую, если на площадке такого помещения ещё нет.
  reading: &on_site
    en: Applies wherever staff are on permanent duty. A room elsewhere on the site counts, and a second one is no breach.
    ru: Применяется всюду, где есть постоянный дежурный персонал. Помещение в другом здании площадки засчитывается, а второе такое же не считается нарушением.
  when: &staffed kind in ["second_lift", "booster"] and automation.permanent_staff
  check: any(room.kind == "control" for room in building.rooms)
  given: &manned {kind: second_lift, automation.permanent_staff: true, building.rooms: [{kind: other}]}
  examples:
    - vary: {building.rooms.0.kind: {control: pass, other: fail}}
    - {automation.permanent_staff: false, expect: not_applicable}
    - {kind: first_lift, expect: not_applicable}

- id: tkp200/10.1.6/switch-room
  clause: "10.1.6"
  level: mandatory
  title: {en: Switch room of a staffed station, ru: Электрощитовая на станции с дежурным персоналом}
  remedy:
    en: Provide a switch room, unless the site has one already.
    ru: Предусмотреть электрощитовую, если на площадке такого помещения ещё нет.
  reading: *on_site
  when: *staffed
  check: any(room.kind == "switch" for room in building.rooms)
  given: *manned
  examples:
    - vary: {building.rooms.0.kind: {switch: pass, other: fail}}

- id: tkp200/10.1.6/toilet
  clause: "10.1.6"
  level: mandatory
  title: {en: Toilet of a staffed station, ru: Санузел на станции с дежурным персоналом}
  remedy:
    en: Provide a toilet, unless the site has one already.
    ru: Предусмотреть санузел, если на площадке такого помещения ещё нет.
  reading: *on_site
  when: *staffed
  check: any(room.kind == "toilet" for room in building.rooms)
  given: *manned
  examples:
    - vary: {building.rooms.0.kind: {toilet: pass, other: fail}}

- id: tkp200/10.1.6/workshop
  clause: "10.1.6"
  level: mandatory
  title: {en: Workshop of a staffed station, ru: Мастерская на станции с дежурным персоналом}
  remedy:
    en: Provide a workshop with tools, unless the site has one already.
    ru: Предусмотреть мастерскую с инструментом, если на площадке такого помещения ещё нет.
  reading: *on_site
  when: *staffed
  check: any(room.kind == "workshop" for room in building.rooms)
  given: *manned
  examples:
    - vary: {building.rooms.0.kind: {workshop: pass, other: fail}}

- id: tkp200/10.1.6/staff-room
  clause: "10.1.6"
  level: mandatory
  title: {en: Staff room of a staffed station, ru: Помещение персонала на станции с дежурным персоналом}
  remedy:
    en: Provide a staff room with lockers and a place to eat, unless the site has one already.
    ru: Предусмотреть помещение персонала со шкафчиками и местом для еды, если на площадке такого помещения ещё нет.
  reading: *on_site
  when: *staffed
  check: any(room.kind == "staff" for room in building.rooms)
  given: *manned
  examples:
    - vary: {building.rooms.0.kind: {staff: pass, other: fail}}

- id: tkp200/13.5.1/service-rooms
  clause: "13.5.1"
  also: ["13.5.2"]
  level: mandatory
  title: {en: Set of service rooms, ru: Состав служебных помещений}
  remedy: {en: Add the rooms that the station needs., ru: Добавить необходимые станции помещения.}
  question:
    en: Do the service rooms suit the station's size and automation, with a workshop unless repairs are done centrally?
    ru: Отвечает ли состав помещений мощности и автоматизации станции и есть ли мастерская, если ремонт не централизован?

- id: tkp200/13.7.2/hall-temperature
  clause: "13.7.2"
  level: mandatory
  title: {en: Air temperature in the hall, ru: Температура воздуха в машинном зале}
  remedy: {en: Design the heating for the required temperature., ru: Рассчитать отопление на требуемую температуру.}
  reading: {en: The design temperatures are taken as minima., ru: Расчётные температуры приняты как наименьшие.}
  let:
    staffed: hall.staffed and (given(hall.staffed) or automation.permanent_staff)
  check: hall.temperature >= (18 °C if staffed else 5 °C)
  given: {automation.permanent_staff: true}
  examples:
    - {hall.staffed: false, vary: {hall.temperature: {4.99 °C: fail, 5 °C: pass, 5.01 °C: pass}}}
    - {hall.staffed: true, vary: {hall.temperature: {17.99 °C: fail, 18 °C: pass, 18.01 °C: pass}}}
    - {hall.temperature: 10 °C, vary: {automation.permanent_staff: {true: no_data, false: pass}}}
    - {hall: {temperature: 10 °C, staffed: true}, automation.permanent_staff: false, expect: fail}

- id: tkp200/13.7.2/room-temperature
  clause: "13.7.2"
  level: mandatory
  title: {en: Air temperature in a working room, ru: Температура воздуха в рабочем помещении}
  remedy: {en: Design the heating for the required temperature., ru: Рассчитать отопление на требуемую температуру.}
  reading:
    en: Duty staff are taken to sit in the control room and only to visit the workshop. The temperatures are minima.
    ru: Принято, что дежурный персонал находится в диспетчерской, а в мастерской бывает временно. Температуры приняты как наименьшие.
  each: room in building.rooms if room.kind in ["control", "workshop"] and room.in_station
  check: room.temperature >= (18 °C if room.kind == "control" and automation.permanent_staff else 5 °C)
  given: {automation.permanent_staff: true, room.in_station: true}
  examples:
    - {room.kind: workshop, vary: {room.temperature: {4.99 °C: fail, 5 °C: pass, 5.01 °C: pass}}}
    - {room.kind: control, vary: {room.temperature: {17.99 °C: fail, 18 °C: pass, 18.01 °C: pass}}}
