- id: sp10/12.9/location
  clause: "12.9"
  level: mandatory
  title: {en: Location of the fire pump room, ru: Размещение пожарной насосной}
  remedy:
    en: Put the station in a building of its own or an annex, or on the ground, semi-basement or first underground storey.
    ru: Разместить насосную в отдельном здании или пристройке либо на первом, цокольном или первом подземном этаже.
  question:
    en: The pumps stand on a technical storey. Is the building a high-rise one, where that is allowed?
    ru: Насосная находится на техническом этаже. Относится ли здание к высотным, для которых это разрешено?
  reading:
    en: >-
      The slides quote the clause word for word, so a breach fails. They do not say from what height a building is
      high-rise. A station joined to a substation counts as a separate building.
    ru: >-
      Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением. С какой высоты здание
      считается высотным, там не сказано. Насосная, сблокированная с ЦТП или ТП, считается отдельным зданием.
  when: fire.indoor_duty
  check: building.placement != "built_in" or building.storey in ["ground", "semi_basement", "basement"]
  excused_if: building.storey == "technical"
  show: [{value: served_building.height}]
  given: {fire.indoor_duty: true, building.placement: built_in}
  examples:
    - vary:
        building.storey:
          {ground: pass, semi_basement: pass, basement: pass, lower_basement: fail, upper: fail, technical: manual, "null": no_data}
    - vary: {building.placement: {detached: pass, annex: pass, with_substation: pass}}
    - {fire.indoor_duty: false, expect: not_applicable}

- id: sp10/12.9/fire-resistance
  clause: "12.9"
  level: mandatory
  title: {en: Fire resistance of the station, ru: Степень огнестойкости насосной}
  remedy:
    en: Provide fire resistance I where any pump has a diesel drive, and otherwise at least IV in a separate building.
    ru: При насосах с дизельным приводом принять I степень огнестойкости, а без них в отдельном здании — не ниже IV.
  reading:
    en: The slides quote the clause word for word, so a breach fails. For an annex with no diesel it names no degree.
    ru: Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением. Для пристройки без дизелей степень в нём не названа.
  let:
    diesel: any(pump.type.motor.kind == "diesel" for pump in installed_pumps)
  when: fire.indoor_duty and (building.placement in ["detached", "with_substation"] or diesel)
  check: building.fire_resistance == "I" or (building.fire_resistance != "V" and not diesel)
  given: {fire.indoor_duty: true, building.placement: detached, installed_pumps: [{type.motor.kind: induction}]}
  examples:
    - vary: {building.fire_resistance: {I: pass, IV: pass, V: fail, "null": no_data}}
    - {installed_pumps.0.type.motor.kind: diesel, building.placement: built_in, vary: {building.fire_resistance: {I: pass, II: fail}}}
    - vary: {building.placement: {built_in: not_applicable, annex: not_applicable}}
    - {fire.indoor_duty: false, expect: not_applicable}

- id: sp10/12.9/fire-walls
  clause: "12.9"
  level: mandatory
  title: {en: Fire walls around a built-in station, ru: Противопожарные стены встроенной насосной}
  remedy: {en: Enclose the pump room in fire walls., ru: Выделить насосную противопожарными стенами.}
  question:
    en: Is the pump room enclosed in fire walls as clause 12.11 asks? That clause's text is not at hand.
    ru: Выделена ли насосная противопожарными стенами по пункту 12.11? Текста этого пункта нет в распоряжении.
  when: fire.indoor_duty and building.placement == "built_in"
  examples:
    - {fire.indoor_duty: true, vary: {building.placement: {built_in: manual, detached: not_applicable}}}
    - {fire.indoor_duty: false, expect: not_applicable}

- id: sp10/12.10/way-out
  clause: "12.10"
  level: mandatory
  title: {en: Way out of the fire pump room, ru: Выход из пожарной насосной}
  remedy:
    en: Give the pump room an exit to the outside or to a stair, either directly or through a corridor or lobby.
    ru: Устроить из насосной выход наружу или на лестницу — непосредственно либо через коридор или холл.
  question:
    en: >-
      Does this exit lead on as required: from the ground storey or a basement, to the outside by a stairwell or lobby;
      from another storey, straight to a stairwell or an open outside stair?
    ru: >-
      Ведёт ли этот выход дальше так, как требуется: с первого или подвального этажа — наружу через лестничную клетку
      или холл, с другого этажа — сразу на лестничную клетку или лестницу 3-го типа?
  reading:
    en: >-
      The slides quote the clause word for word, so a breach fails. An exit straight outside is accepted on any storey.
      A semi-basement is read with the ground storey and the basement, between which it lies.
    ru: >-
      Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением. Выход непосредственно наружу
      принимается на любом этаже. Цокольный этаж отнесён к первому и подвальному, между которыми он находится.
  let:
    upstairs: building.storey in ["technical", "upper"]
  when: fire.indoor_duty
  check: building.way_out == "outside" or (building.way_out in ["stairwell", "outside_stair"] and upstairs)
  excused_if: building.way_out != "other_room" and (building.way_out != "roof" or upstairs)
  show: [{value: building.storey}]
  given: {fire.indoor_duty: true}
  examples:
    - vary: {building.way_out: {outside: pass, other_room: fail, stairwell: no_data, "null": no_data}}
    - {building.storey: basement, vary: {building.way_out: {stairwell: manual, lobby: manual, corridor: manual, roof: fail}}}
    - {building.storey: technical, vary: {building.way_out: {stairwell: pass, outside_stair: pass, corridor: manual, roof: manual}}}
    - {fire.indoor_duty: false, expect: not_applicable}
