- id: sp31/10.21/petrol
  clause: "10.21"
  level: mandatory
  title: {en: Petrol kept inside the station, ru: Запас бензина внутри станции}
  remedy: {en: Keep the excess fuel outside the station., ru: Вынести избыток топлива за пределы станции.}
  reading: &in_all {en: The limit is taken for all tanks of this fuel together., ru: Предел отнесён ко всем ёмкостям с этим топливом вместе.}
  when: any(tank.fuel == "petrol" for tank in power.fuel_tanks)
  check: sum(tank.volume for tank in power.fuel_tanks if tank.fuel == "petrol") <= 250 L
  unit: L
  given: {power.fuel_tanks: [{fuel: petrol}, {fuel: petrol, volume: 100 L}, {fuel: diesel, volume: 400 L}]}
  examples:
    - vary: {power.fuel_tanks.0.volume: {149 L: pass, 150 L: pass, 151 L: fail}}
    - {power.fuel_tanks: [{fuel: diesel}], expect: not_applicable}

- id: sp31/10.21/diesel
  clause: "10.21"
  level: mandatory
  title: {en: Diesel fuel kept inside the station, ru: Запас дизельного топлива внутри станции}
  remedy: {en: Keep the excess fuel outside the station., ru: Вынести избыток топлива за пределы станции.}
  reading: *in_all
  when: any(tank.fuel == "diesel" for tank in power.fuel_tanks)
  check: sum(tank.volume for tank in power.fuel_tanks if tank.fuel == "diesel") <= 500 L
  unit: L
  given: {power.fuel_tanks: [{fuel: diesel}, {fuel: petrol, volume: 100 L}]}
  examples:
    - vary: {power.fuel_tanks.0.volume: {499 L: pass, 500 L: pass, 501 L: fail}}
    - {power.fuel_tanks: [{fuel: petrol}], expect: not_applicable}

- id: sp31/10.21/tray
  clause: "10.21"
  level: mandatory
  title: {en: Tray under a fuel tank, ru: Поддон под ёмкостью с топливом}
  remedy: {en: Stand the fuel tank on a tight tray., ru: Установить ёмкость на герметичный поддон.}
  each: tank in power.fuel_tanks
  check: tank.tray
  examples:
    - vary: {tank.tray: {true: pass, false: fail}}

- id: sp31/14.1/special-group
  clause: "14.1"
  level: mandatory
  title: {en: Power supply of a category I station, ru: Электроснабжение станции I категории}
  remedy:
    en: Provide the special group of power-supply category I.
    ru: Предусмотреть особую группу электроприёмников I категории.
  when: category == "I"
  check: power.category == "special"
  examples:
    - {category: I, vary: {power.category: {special: pass, I: fail}}}
    - {category: II, expect: not_applicable}

- id: sp31/14.1/backup
  clause: "14.1"
  level: mandatory
  title: {en: Autonomous power source, ru: Автономный источник энергоснабжения}
  remedy:
    en: Provide a generator or engine-driven pumps besides the permanent supply.
    ru: Предусмотреть в дополнение к постоянным источникам электростанцию или насосы с двигателями внутреннего сгорания.
  reading: {en: "The demand names no category, so it is applied to all.", ru: "Категория в требовании не названа, поэтому оно применяется ко всем."}
  check: power.backup.present
  examples:
    - vary: {power.backup.present: {true: pass, false: fail}}

- id: sp31/14.1/backup-power
  clause: "14.1"
  level: mandatory
  title: {en: Power of the autonomous source, ru: Мощность автономного источника}
  remedy:
    en: Size the autonomous source for the output that the station's category calls for.
    ru: Рассчитать автономный источник на производительность, отвечающую категории станции.
  when: power.backup.present
  question:
    en: Can the autonomous source start and run the pumps that give the station's rated output for its category?
    ru: Хватает ли автономного источника для пуска и работы насосов, дающих номинальную производительность станции по её категории?
  show:
    - {value: power.backup.power}
    - value: sum(pump.type.motor.power for pump in pumps if pump.role == "duty")
      label: {en: Motors of the duty pumps, ru: Мощность двигателей рабочих насосов}
      unit: kW
  examples:
    - vary: {power.backup.present: {true: manual, false: not_applicable}}

- id: sp31/14.1/electrical-design
  clause: "14.1"
  also: ["14.2", "14.3", "14.4"]
  level: mandatory
  title: {en: Electrical design, ru: Электротехнические решения}
  remedy: {en: Complete the electrical part of the design., ru: Доработать электротехническую часть проекта.}
  question:
    en: >-
      Does the electrical design give a permanent supply scheme, motors suited in voltage and enclosure, reactive
      power compensation, and switchgear that has room to grow and is kept from water?
    ru: >-
      Приняты ли постоянная схема питания, подходящие по напряжению и исполнению двигатели, компенсация реактивной
      мощности, а щиты и распредустройства размещены с запасом на расширение и защищены от воды?
