- id: sp31/13.3/lifting-gear
  clause: "13.3"
  level: mandatory
  title: {en: Lifting gear in the hall, ru: Подъёмно-транспортное оборудование в зале}
  remedy: {en: Provide lifting gear for servicing pumps and valves., ru: Предусмотреть подъёмно-транспортное оборудование для обслуживания насосов и арматуры.}
  reading:
    en: Loads up to 0.3 t may be moved by rigging (note 3), which the design need not show.
    ru: Грузы до 0,3 т можно перемещать такелажем (примечание 3), показывать его в проекте не требуется.
  check: hall.crane.present or hall.heaviest_load <= 0.3 t
  given: {hall: {crane.present: false, heaviest_load: 1 t}}
  examples:
    - vary: {hall.crane.present: {true: pass, false: fail}}
    - vary: {hall.heaviest_load: {300 kg: pass, 301 kg: fail}}

- id: sp31/13.3/load-for-kind
  clause: "13.3"
  level: mandatory
  title: {en: Load for this kind of lifting gear, ru: Масса груза для принятого вида грузоподъёмного устройства}
  remedy:
    en: Above 0.3 t provide a hoist or an underslung crane, and above 5 t a bridge crane.
    ru: При грузе более 0,3 т предусмотреть таль или кран-балку, более 5 т — мостовой кран.
  reading:
    en: A heavier kind of crane than the load calls for is accepted. Portable gear has no limit but its own capacity.
    ru: Кран более тяжёлого вида, чем требует груз, допускается. Инвентарные устройства ограничены только своей грузоподъёмностью.
  when: hall.crane.present
  check: >-
    hall.crane.kind in ["bridge", "portable"]
    or hall.heaviest_load <= (0.3 t if hall.crane.kind == "rigging" else 5 t)
  given: {hall.crane.present: true}
  examples:
    - {hall.crane.kind: rigging, vary: {hall.heaviest_load: {299 kg: pass, 300 kg: pass, 301 kg: fail}}}
    - {hall.crane.kind: underslung, vary: {hall.heaviest_load: {4999 kg: pass, 5 t: pass, 5001 kg: fail}}}
    - {hall.heaviest_load: 8 t, vary: {hall.crane.kind: {bridge: pass, portable: pass, hoist: fail}}}
    - {hall.crane.present: false, expect: not_applicable}

- id: sp31/13.3/electric-crane
  clause: "13.3"
  level: mandatory
  title: {en: Lift and runway of a hand crane, ru: Высота подъёма и длина пути ручного крана}
  remedy:
    en: Provide an electric crane for a lift above 6 m or a runway longer than 18 m.
    ru: При подъёме выше 6 м или подкрановом пути длиннее 18 м предусмотреть электрический кран.
  when: &crane hall.crane.present and hall.crane.kind in ["hoist", "underslung", "bridge"]
  check: hall.crane.electric or (hall.crane.lift <= 6 m and hall.crane.runway_length <= 18 m)
  given: {hall.crane: {present: true, kind: underslung, electric: false, lift: 5 m, runway_length: 12 m}}
  examples:
    - vary: {hall.crane.lift: {5.99 m: pass, 6 m: pass, 6.01 m: fail}}
    - vary: {hall.crane.runway_length: {17.99 m: pass, 18 m: pass, 18.01 m: fail}}
    - {hall.crane.electric: true, hall.crane.lift: 9 m, expect: pass}
    - {hall.crane.kind: rigging, expect: not_applicable}

- id: sp31/13.4/assembly-area
  clause: "13.4"
  level: mandatory
  title: {en: Assembly area in a hall with a crane, ru: Монтажная площадка в зале с краном}
  remedy: {en: Provide an assembly area within the crane's reach., ru: Предусмотреть монтажную площадку в зоне действия крана.}
  when: *crane
  check: hall.assembly_area.present
  given: {hall.crane: {present: true, kind: hoist}}
  examples:
    - vary: {hall.assembly_area.present: {true: pass, false: fail}}
    - {hall.crane.kind: portable, expect: not_applicable}

- id: sp31/13.4/passage-around-unit
  clause: "13.4"
  level: mandatory
  title: {en: Passage around a unit on the assembly area, ru: Проход вокруг агрегата на монтажной площадке}
  remedy:
    en: Enlarge or clear the assembly area to leave a passage all around the largest unit.
    ru: Увеличить или освободить монтажную площадку, чтобы вокруг наибольшего агрегата оставался проход.
  when: hall.assembly_area.present
  check: hall.assembly_area.passage >= 0.7 m
  given: {hall.assembly_area.present: true}
  examples:
    - vary: {hall.assembly_area.passage: {699 mm: fail, 700 mm: pass, 701 mm: pass}}
    - {hall.assembly_area.present: false, expect: not_applicable}

- id: sp31/13.4/passage-around-vehicle
  clause: "13.4"
  level: mandatory
  title: {en: Passage around a vehicle on the assembly area, ru: Проход вокруг транспорта на монтажной площадке}
  remedy:
    en: Enlarge the assembly area to leave a passage all around the vehicle.
    ru: Увеличить монтажную площадку, чтобы вокруг транспортного средства оставался проход.
  when: hall.assembly_area.present and hall.vehicle.present
  check: hall.assembly_area.vehicle_passage >= 0.7 m
  given: {hall.assembly_area.present: true, hall.vehicle.present: true}
  examples:
    - vary: {hall.assembly_area.vehicle_passage: {699 mm: fail, 700 mm: pass, 701 mm: pass}}
    - {hall.vehicle.present: false, expect: not_applicable}

- id: sp31/13.4/gate-for-unit
  clause: "13.4"
  level: mandatory
  title: {en: Gate or door large enough for a unit, ru: Размеры ворот или двери для агрегата}
  remedy: {en: Make the gate or door larger than the equipment., ru: Принять ворота или дверь больше габарита оборудования.}
  when: hall.assembly_area.present
  check: hall.gate.present and hall.gate.width > hall.widest_unit and hall.gate.height > hall.carried_height
  given: {hall: {assembly_area.present: true, widest_unit: 1.2 m, carried_height: 1.5 m, gate: {present: true, width: 2 m, height: 2 m}}}
  examples:
    - vary: {hall.gate.width: {1.2 m: fail, 1201 mm: pass}}
    - vary: {hall.gate.height: {1.5 m: fail, 1501 mm: pass}}
    - {hall.gate.present: false, expect: fail}

- id: sp31/13.4/gate-for-vehicle
  clause: "13.4"
  level: mandatory
  title: {en: Gate large enough for the vehicle, ru: Размеры ворот для транспорта}
  remedy: {en: Make the gate larger than the loaded vehicle., ru: Принять ворота больше габарита транспортного средства с грузом.}
  when: hall.vehicle.present
  check: hall.gate.present and hall.gate.width > hall.vehicle.width and hall.gate.height > hall.vehicle.height
  given: {hall: {vehicle: {present: true, width: 2.5 m, height: 3 m}, gate: {present: true, width: 3 m, height: 3.6 m}}}
  examples:
    - vary: {hall.gate.width: {2.5 m: fail, 2501 mm: pass}}
    - vary: {hall.gate.height: {3 m: fail, 3001 mm: pass}}
    - {hall.vehicle.present: false, expect: not_applicable}

- id: sp31/13.5/capacity
  clause: "13.5"
  level: mandatory
  title: {en: Lifting capacity, ru: Грузоподъёмность}
  remedy: {en: Choose lifting gear that takes the heaviest load., ru: Подобрать грузоподъёмное устройство по массе самого тяжёлого груза.}
  when: hall.crane.present and hall.crane.kind != "rigging"
  check: hall.crane.capacity >= hall.heaviest_load
  given: {hall.crane: {present: true, kind: underslung}, hall.heaviest_load: 2 t}
  examples:
    - vary: {hall.crane.capacity: {1999 kg: fail, 2 t: pass, 2001 kg: pass}}
    - {hall.crane.kind: rigging, expect: not_applicable}

- id: sp31/13.5/delivery
  clause: "13.5"
  also: ["13.4"]
  level: mandatory
  title: {en: Delivery of equipment, ru: Доставка оборудования}
  remedy:
    en: Show how equipment reaches the assembly area, with turning space outside the gate.
    ru: Показать способ доставки оборудования на монтажную площадку и разворотную площадку у ворот.
  when: *crane
  question:
    en: >-
      Is equipment brought in by rigging or a monorail (by vehicle only with a reason), is there room to turn
      outside the gate, and will the crane take any larger units that are planned?
    ru: >-
      Подаётся ли оборудование такелажем или по монорельсу (транспортом — только при обосновании), есть ли у ворот
      место для разворота и рассчитан ли кран на более мощные агрегаты, если они намечены?
  examples:
    - {hall.crane.present: true, vary: {hall.crane.kind: {bridge: manual, rigging: not_applicable}}}

- id: sp31/13.6/height
  clause: "13.6"
  level: mandatory
  title: {en: Height of the hall, ru: Высота зала}
  remedy: {en: Set the hall's height by the standard that applies., ru: Назначить высоту зала по применимому нормативу.}
  question:
    en: Does the hall's height meet ГОСТ 34589 if it has a crane, or СП 56.13330 if it has none?
    ru: Отвечает ли высота зала ГОСТ 34589 при наличии крана или СП 56.13330 без него?
  show: [{value: hall.height}]
