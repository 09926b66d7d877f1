- id: tkp200/12.2.2/drive-alarm
  clause: "12.2.2"
  level: mandatory
  title: {en: Standby start or alarm when a drive trips, ru: Включение резерва или сигнал при аварии привода}
  remedy:
    en: Start the standby pump automatically, or signal the trip at the control desk by light and sound.
    ru: Предусмотреть автовключение резервного насоса или световой и звуковой сигнал на пульте.
  when: kind == "booster" and automation.permanent_staff and any(pump.converter.present for pump in pumps)
  check: automation.standby_autostart or automation.trip_alarm
  given: {kind: booster, pumps: [{converter.present: true}], automation: {permanent_staff: true, standby_autostart: false, trip_alarm: false}}
  examples:
    - vary: {automation.trip_alarm: {true: pass, false: fail}}
    - {automation.standby_autostart: true, expect: pass}
    - {kind: second_lift, expect: not_applicable}

- id: tkp200/12.2.3/inlet-protection
  clause: "12.2.3"
  level: mandatory
  title: {en: Protection against low inlet pressure, ru: Защита от низкого давления на входе}
  remedy: {en: Monitor the inlet pressure and stop the pumps when it falls., ru: Контролировать давление на входе и отключать насосы при его падении.}
  when: kind == "booster"
  check: automation.inlet_protection.present
  examples:
    - {kind: booster, vary: {automation.inlet_protection.present: {true: pass, false: fail}}}
    - {kind: second_lift, expect: not_applicable}

- id: tkp200/12.2.3/trip-pressure
  clause: "12.2.3"
  level: mandatory
  title: {en: Inlet pressure that stops the pumps, ru: Давление отключения насосов на входе}
  remedy: {en: Set the trip to 0.08 MPa., ru: "Принять уставку отключения 0,08 МПа."}
  reading:
    en: A higher setting also stops the pumps whenever the pressure is below 0.08 MPa, so it is accepted.
    ru: При большей уставке насосы тоже отключены всякий раз, когда давление ниже 0,08 МПа, поэтому она допускается.
  when: &protected kind == "booster" and automation.inlet_protection.present
  check: automation.inlet_protection.trip_pressure >= 0.08 MPa
  given: &booster {kind: booster, automation.inlet_protection.present: true}
  examples:
    - vary: {automation.inlet_protection.trip_pressure: {79.9 kPa: fail, 80 kPa: pass, 80.1 kPa: pass}}

- id: tkp200/12.2.3/restart-pressure
  clause: "12.2.3"
  level: mandatory
  title: {en: Inlet pressure that restarts a pump, ru: Давление повторного включения насоса}
  remedy: {en: "Set the restart to 0.1 MPa, above the trip.", ru: "Принять уставку включения 0,1 МПа, выше уставки отключения."}
  reading:
    en: A lower setting restarts too soon and fails. A higher one protects the mains but delays supply, and draws a warning.
    ru: Меньшая уставка включает насос слишком рано и считается нарушением. Большая защищает сеть, но задерживает подачу и даёт предупреждение.
  when: *protected
  let:
    restart: automation.inlet_protection.restart_pressure
  check: restart >= 0.1 MPa and restart > automation.inlet_protection.trip_pressure
  prefer: restart <= 0.1 MPa
  given: {kind: booster, automation.inlet_protection: {present: true, trip_pressure: 80 kPa, restart_pressure: 100 kPa}}
  examples:
    - vary: {automation.inlet_protection.restart_pressure: {99.9 kPa: fail, 100 kPa: pass, 100.1 kPa: warning}}
    - {automation.inlet_protection.trip_pressure: 100 kPa, expect: fail}

- id: tkp200/12.2.3/alarm-mode
  clause: "12.2.3"
  level: mandatory
  title: {en: Alarm-only mode of the inlet protection, ru: Режим сигнализации у защиты по давлению}
  remedy: {en: Let the protection be switched from tripping to an alarm., ru: Предусмотреть переключение защиты с отключения на сигнал.}
  when: *protected
  check: automation.inlet_protection.alarm_mode
  given: *booster
  examples:
    - vary: {automation.inlet_protection.alarm_mode: {true: pass, false: fail}}

- id: tkp200/12.2.3/restart-order
  clause: "12.2.3"
  level: mandatory
  title: {en: Order of restarting the pumps, ru: Порядок повторного включения насосов}
  remedy: {en: Start further pumps by the pressure at the control point., ru: Включать следующие насосы по давлению в контрольной точке.}
  when: *protected
  question:
    en: After the first pump restarts, do the others follow as the pressure at the control point requires?
    ru: Включаются ли после первого насоса остальные по мере того, как этого требует давление в контрольной точке?
  given: *booster
  examples:
    - vary: {kind: {booster: manual, second_lift: not_applicable}}

- id: tkp200/12.2.4/flood-alarm-mode
  clause: "12.2.4"
  level: mandatory
  title: {en: Alarm-only mode of the flood protection, ru: Режим сигнализации у защиты от затопления}
  remedy: {en: Provide flood protection that can be switched from tripping to an alarm., ru: Предусмотреть защиту от затопления с переключением с отключения на сигнал.}
  reading: {en: A staffed booster station is taken to be a district one., ru: Повысительная станция с постоянным персоналом считается районной.}
  when: kind == "booster" and building.setting == "surface" and automation.permanent_staff
  check: automation.flood_protection.present and automation.flood_protection.alarm_mode
  given: {kind: booster, building.setting: surface, automation: {permanent_staff: true, flood_protection.present: true}}
  examples:
    - vary: {automation.flood_protection.alarm_mode: {true: pass, false: fail}}
    - {automation.flood_protection.present: false, expect: fail}
    - {automation.permanent_staff: false, expect: not_applicable}

- id: tkp200/12.2.5/drainage-pumps
  clause: "12.2.5"
  level: mandatory
  title: {en: Drainage pumps with manual and automatic modes, ru: Дренажные насосы с ручным и автоматическим режимами}
  remedy: {en: Provide drainage pumps that run both by hand and automatically., ru: Предусмотреть дренажные насосы с ручным и автоматическим управлением.}
  reading: {en: A half-sunken station is checked as a sunken one., ru: Полузаглублённая станция проверяется как заглублённая.}
  when: kind == "booster" and building.setting != "surface"
  check: hall.drainage_pumps.present and hall.drainage_pumps.automatic and hall.drainage_pumps.manual
  given: {kind: booster, building.setting: sunken, hall.drainage_pumps: {present: true, automatic: true, manual: true}}
  examples:
    - vary: {hall.drainage_pumps.manual: {true: pass, false: fail}}
    - {hall.drainage_pumps.automatic: false, expect: fail}
    - {hall.drainage_pumps.present: false, expect: fail}
    - {building.setting: surface, expect: not_applicable}
