- id: sp10/12.17/connections
  clause: "12.17"
  level: mandatory
  title: {en: Outside connections for fire engines, ru: Число выведенных наружу патрубков для пожарной техники}
  remedy:
    en: Lead at least two connections for fire engines out of the station.
    ru: Вывести из насосной наружу не менее двух патрубков для подключения пожарной техники.
  reading: &quoted
    en: The slides quote the clause word for word, so a breach fails.
    ru: Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением.
  when: fire.indoor_duty
  check: fire.engine_connections.present and fire.engine_connections.count >= 2
  given: {fire: {indoor_duty: true, engine_connections.present: true}}
  examples:
    - vary: {fire.engine_connections.count: {1: fail, 2: pass, 3: pass, "null": no_data}}
    - {fire.engine_connections.present: false, expect: fail}
    - {fire.indoor_duty: false, expect: not_applicable}

- id: sp10/12.17/couplings
  clause: "12.17"
  level: mandatory
  title: {en: Size of the couplings for fire engines, ru: Диаметр соединительных головок для пожарной техники}
  remedy: {en: Fit DN 80 couplings., ru: Установить соединительные головки DN 80.}
  reading:
    en: The slides quote the clause word for word, so a breach fails. The size is exact, since a coupling has to fit the hose.
    ru: Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением. Диаметр задан точно, так как головка должна подходить к рукаву.
  when: &connected fire.indoor_duty and fire.engine_connections.present
  check: fire.engine_connections.dn == 80 mm
  given: &connections {fire: {indoor_duty: true, engine_connections.present: true}}
  examples:
    - vary: {fire.engine_connections.dn: {65: fail, 80: pass, 100: fail}}
    - {fire.engine_connections.present: false, expect: not_applicable}

- id: sp10/12.17/valves
  clause: "12.17"
  level: mandatory
  title: {en: Valves on the connections for fire engines, ru: Арматура на линии от патрубков для пожарной техники}
  remedy:
    en: Fit a check valve and a shut-off valve, sealed open, inside the building.
    ru: Установить внутри здания обратный клапан и запорное устройство, опломбированное в открытом положении.
  reading: *quoted
  when: *connected
  check: fire.engine_connections.check_valve and fire.engine_connections.sealed_valve
  given: *connections
  examples:
    - {fire.engine_connections.check_valve: true, vary: {fire.engine_connections.sealed_valve: {true: pass, false: fail}}}
    - {fire.engine_connections.check_valve: false, expect: fail}

- id: sp10/12.17/arrangement
  clause: "12.17"
  level: mandatory
  title: {en: Capacity and arrangement of the connections, ru: Пропускная способность и устройство патрубков}
  remedy:
    en: Provide connections for the whole design flow, protect the couplings, and pipe them to both sides of the pumps.
    ru: Принять число патрубков по расчётному расходу, защитить головки и предусмотреть подачу как на вход насосов, так и в подводящий трубопровод.
  question:
    en: >-
      Do the connections together pass the design fire flow, are the couplings capped or locked in niches, and can
      their line feed both the pumps' inlet and the pipe to the system?
    ru: >-
      Пропускают ли патрубки весь расчётный расход, закрыты ли головки заглушками или в запираемых нишах, можно ли
      подать от них воду и на вход насосов, и в подводящий трубопровод?
  when: *connected
  show: [{value: fire.engine_connections.count}, {value: fire.indoor_flow}]
  given: *connections
  examples:
    - vary: {fire.engine_connections.present: {true: manual, false: not_applicable}}
