- id: tkp200/6.1/induction-motor
  clause: "6.1"
  level: recommended
  title: {en: Induction motor for a drive of up to 500 kW, ru: Асинхронный двигатель при мощности до 500 кВт}
  remedy:
    en: Use a three-phase induction motor, or give the reason for another drive.
    ru: Применить трёхфазный асинхронный электродвигатель или обосновать другой привод.
  reading:
    en: The clause demands this in most cases only, so it is taken as advice.
    ru: Пункт требует этого лишь в большинстве случаев, поэтому он принят как рекомендация.
  each: make in pump_types
  when: make.motor.power <= 500 kW
  check: make.motor.kind == "induction"
  examples:
    - {make.motor.kind: synchronous, vary: {make.motor.power: {500 kW: warning, 501 kW: not_applicable}}}
    - {make.motor: {kind: induction, power: 75 kW}, expect: pass}

- id: tkp200/6.4/motor-choice
  clause: "6.4"
  also: ["6.5", "7.3.6"]
  level: mandatory
  title: {en: Enclosure and voltage of the motors, ru: Исполнение и напряжение двигателей}
  question:
    en: Do the motors suit the damp of the hall and the voltage of the supply, without needless excess of power?
    ru: Соответствуют ли двигатели условиям среды в зале и напряжению питающей сети, нет ли лишнего запаса мощности?
  remedy:
    en: Choose fan-cooled motors with moisture-proof insulation, for the supply voltage and near the power needed.
    ru: Принять обдуваемые двигатели с влагостойкой изоляцией, на напряжение питающей сети и с мощностью, близкой к требуемой.

- id: tkp200/7.2.8/motor-power
  clause: "7.2.8"
  level: mandatory
  title:
    en: Motor power, with fewer pumps or a main out
    ru: Мощность двигателя при отключении части насосов или водовода
  remedy:
    en: Choose a motor that carries the pump when it runs alone, or limit the pump's flow then.
    ru: Принять двигатель, достаточный для работы насоса в одиночку, или ограничить подачу в этом режиме.
  reading:
    en: The motor must not be overloaded in these cases. The margin of table 7.1 is asked only with all duty pumps running.
    ru: В этих режимах двигатель не должен перегружаться. Запас по таблице 7.1 требуется только при работе всех рабочих насосов.
  each: pump in installed_pumps
  let: {motor: pump.type.motor, shaft: pump.reduced_duty.cubic_trim.shaft_power}
  check: motor.power >= shaft / motor.transmission_efficiency and motor.power >= shaft
  unit: kW
  given: {pump.reduced_duty.cubic_trim.shaft_power: 72 kW}
  examples:
    - pump.type.motor.transmission_efficiency: 96 %
      vary: {pump.type.motor.power: {74.9 kW: fail, 75 kW: pass}}
    - vary: {pump.type.motor.power: {71.9 kW: fail, 72 kW: no_data}}

- id: tkp200/7.3.5/motor-margin
  clause: "7.3.5"
  also: ["7.3.1", "7.3.3", "7.3.4"]
  level: mandatory
  title: {en: Motor power with its margin, ru: Мощность двигателя с учётом запаса}
  remedy:
    en: Choose a motor of at least the pump's shaft power times the margin of table 7.1.
    ru: Принять двигатель мощностью не менее мощности на валу насоса с коэффициентом запаса по таблице 7.1.
  reading:
    en: >-
      The pump's power is the greatest with all duty pumps running, over the range of levels and in a fire.
      Exactly 20 kW and exactly 50 kW belong to the bands that begin with them.
    ru: >-
      Принимается наибольшая мощность насоса при работе всех рабочих насосов во всём диапазоне уровней и при пожаре.
      Значения 20 и 50 кВт относятся к интервалам, которые с них начинаются.
  each: pump in installed_pumps
  let: {motor: pump.type.motor, shaft: pump.full_duty.cubic_trim.shaft_power}
  tables:
    - by: [power]
      gives: [margin]
      rows:
        - ["< 20 kW", 1.25]
        - [">= 20 kW, < 50 kW", 1.2]
        - [">= 50 kW, <= 300 kW", 1.15]
        - ["> 300 kW", 1.1]
  check: >-
    motor.power >= motor_power(shaft, margin(shaft), motor.transmission_efficiency)
    and motor.power >= margin(shaft) * shaft
  unit: kW
  given: {pump.type.motor: {power: 10 kW, transmission_efficiency: 100 %}}
  examples:
    - {pump.full_duty.cubic_trim.shaft_power: 19.96 kW, expect: fail, limit: 24.95 kW}
    - {pump.full_duty.cubic_trim.shaft_power: 20 kW, expect: fail, limit: 24 kW}
    - {pump.full_duty.cubic_trim.shaft_power: 49.9 kW, expect: fail, limit: 59.88 kW}
    - {pump.full_duty.cubic_trim.shaft_power: 50 kW, expect: fail, limit: 57.5 kW}
    - {pump.full_duty.cubic_trim.shaft_power: 300 kW, expect: fail, limit: 345 kW}
    - {pump.full_duty.cubic_trim.shaft_power: 301 kW, expect: fail, limit: 331.1 kW}
    - pump.full_duty.cubic_trim.shaft_power: 8 kW
      vary: {pump.type.motor.transmission_efficiency: {100 %: pass, 99 %: fail}}
    - pump.type.motor.transmission_efficiency: null
      vary: {pump.full_duty.cubic_trim.shaft_power: {8 kW: no_data, 8.01 kW: fail}}

- id: tkp200/7.3.7/variable-speed
  clause: "7.3.7"
  level: mandatory
  title: {en: Pumps with a variable-speed drive, ru: Число насосов с регулируемым приводом}
  remedy:
    en: Fit one or two pumps of the group with frequency converters.
    ru: Оборудовать один-два насоса группы преобразователями частоты.
  reading:
    en: >-
      It applies where the station feeds a network directly. Pumps that only fill a tower or a reservoir do not
      follow demand (7.2.6), and neither do fire pumps.
    ru: >-
      Требование относится к станциям, подающим воду непосредственно в сеть. Режим насосов, которые только наполняют
      башню или резервуар (7.2.6), и пожарных насосов от водопотребления не зависит.
  each: group in pump_groups
  when: any(outlet.kind in ["network", "building"] for outlet in outlets) and group.purpose != "fire"
  check: count(pump for pump in group.installed_pumps if pump.converter.present) >= 1
  given: {outlets: [{kind: network}], group.purpose: domestic}
  examples:
    - {group.installed_pumps: [{converter.present: false}], expect: fail}
    - {group.installed_pumps: [{converter.present: true}, {}], expect: pass}
    - {group.installed_pumps: 2, expect: no_data}
    - {outlets: [{kind: tower}], expect: not_applicable}
    - {group.purpose: fire, expect: not_applicable}

- id: tkp200/7.3.7/range-covered
  clause: "7.3.7"
  level: mandatory
  title: {en: Range of demand that the pumps cover, ru: "Диапазон водопотребления, перекрываемый насосами"}
  question:
    en: Do the fixed- and variable-speed pumps together cover every demand, from the least to the greatest, without throttling?
    ru: Перекрывают ли регулируемые и нерегулируемые насосы весь диапазон водопотребления без дросселирования?
  remedy:
    en: Show on the joint curves that every demand is met at the head that the network needs.
    ru: Показать на совмещённых характеристиках, что требуемый напор обеспечен при любом водопотреблении.
  when: any(outlet.kind in ["network", "building"] for outlet in outlets)
  show: [{value: demand.min_hour}, {value: demand.max_hour}]
  examples:
    - {outlets: [{kind: network}], expect: manual}
    - {outlets: [{kind: tower}], expect: not_applicable}

- id: tkp200/7.3.8.2/motor-power
  clause: "7.3.8.2"
  also: ["7.3.8.1"]
  level: mandatory
  title: {en: Power of a motor fed by a converter, ru: Мощность двигателя с частотным приводом}
  remedy:
    en: Choose a motor 20 to 30 % above the pump's power at its rated flow, or limit the speed to 90 % of the rated.
    ru: Принять двигатель на 20–30 % мощнее насоса при номинальной подаче или ограничить частоту вращения 90 % номинальной.
  reading:
    en: >-
      Any margin from 20 % meets the clause, and one over 30 % is no fault. A pump whose running speed is at most 90 %
      of the rated needs no margin. Trimming lowers the pump's power by formula (5.23).
    ru: >-
      Пункту отвечает любой запас от 20 %; запас более 30 % нарушением не считается. Если рабочая частота вращения
      не выше 90 % номинальной, запас не требуется. Срезка колеса снижает мощность насоса по формуле (5.23).
  each: pump in installed_pumps
  when: pump.converter.present
  let:
    shaft: pump.type.rated_power * (1 - pump.trim) ** 5
    limited: pump.speed_ratio <= 90 %
  check: pump.type.motor.power >= (shaft if limited else 1.2 * shaft)
  unit: kW
  given: {pump: {converter.present: true, trim: 0 %, speed_ratio: 100 %, type.rated_power: 100 kW}}
  examples:
    - vary: {pump.type.motor.power: {119.9 kW: fail, 120 kW: pass, 125 kW: pass, 160 kW: pass}}
    - {pump.type.motor.power: 100 kW, vary: {pump.speed_ratio: {90 %: pass, 90.1 %: fail}}}
    - {pump.type.motor.power: 99.9 kW, pump.speed_ratio: 80 %, expect: fail}
    - {pump.type.motor.power: 55 kW, pump.trim: 10 %, expect: fail, limit: 70.8588 kW}
    - {pump.converter.present: false, expect: not_applicable}

- id: tkp200/7.3.8.2/motor-kind
  clause: "7.3.8.2"
  level: mandatory
  title: {en: Induction motor on a converter, ru: Асинхронный двигатель для частотного привода}
  remedy:
    en: Use a squirrel-cage induction motor with the converter.
    ru: Применить с преобразователем частоты асинхронный двигатель с короткозамкнутым ротором.
  each: pump in installed_pumps
  when: pump.converter.present
  check: pump.type.motor.kind == "induction"
  examples:
    - {pump.converter.present: true, vary: {pump.type.motor.kind: {induction: pass, synchronous: fail}}}
    - {pump.converter.present: false, expect: not_applicable}

- id: tkp200/7.3.8.2/motor-speed
  clause: "7.3.8.2"
  level: mandatory
  title: {en: Speed of a motor fed by a converter, ru: Частота вращения двигателя с частотным приводом}
  remedy:
    en: Choose a motor whose rated speed is the pump's.
    ru: Принять двигатель с частотой вращения, соответствующей номинальной частоте вращения насоса.
  reading:
    en: Speeds within 5 % correspond, as catalogues give one motor as 1450, 1480 or 1500 rpm, with or without slip.
    ru: Частоты, различающиеся не более чем на 5 %, соответствуют друг другу; один двигатель в каталогах имеет 1450, 1480 или 1500 об/мин.
  each: pump in installed_pumps
  when: pump.converter.present
  check: 95 % * pump.type.speed <= pump.type.motor.speed <= 105 % * pump.type.speed
  unit: rpm
  given: {pump.converter.present: true, pump.type.speed: 1000 rpm}
  examples:
    - vary: {pump.type.motor.speed: {949 rpm: fail, 950 rpm: pass, 1050 rpm: pass, 1051 rpm: fail}}
    - {pump.converter.present: false, expect: not_applicable}

- id: tkp200/7.3.8.3/converter-power
  clause: "7.3.8.3"
  level: mandatory
  title: {en: Power of the converter, ru: Мощность преобразователя частоты}
  remedy:
    en: Choose a converter rated at the motor's power or more.
    ru: Принять преобразователь мощностью не менее номинальной мощности двигателя.
  each: pump in installed_pumps
  when: pump.converter.present
  check: pump.converter.power >= pump.type.motor.power
  given: {pump.converter.present: true, pump.type.motor.power: 75 kW}
  examples:
    - vary: {pump.converter.power: {74.9 kW: fail, 75 kW: pass, 90 kW: pass}}
    - {pump.converter.present: false, expect: not_applicable}

- id: tkp200/7.3.8.3/converter-voltage
  clause: "7.3.8.3"
  level: mandatory
  title: {en: Voltage of the converter, ru: Напряжение преобразователя частоты}
  remedy:
    en: Choose a converter for the motor's rated voltage.
    ru: Принять преобразователь на номинальное напряжение двигателя.
  question:
    en: Are these two names for one voltage class, such as 380 V and 0.4 kV?
    ru: Не один ли это класс напряжения, как 380 В и 0,4 кВ?
  reading:
    en: Voltages within 6 % of each other may be one class, and are left to a person.
    ru: Напряжения, различающиеся не более чем на 6 %, могут относиться к одному классу; решение остаётся за проверяющим.
  each: pump in installed_pumps
  when: pump.converter.present
  check: pump.converter.voltage == pump.type.motor.voltage
  excused_if: abs(pump.converter.voltage - pump.type.motor.voltage) <= 6 % * pump.type.motor.voltage
  given: {pump.converter.present: true, pump.type.motor.voltage: 10 kV}
  examples:
    - vary: {pump.converter.voltage: {6 kV: fail, 10 kV: pass, 10600 V: manual, 10601 V: fail}}
    - {pump.converter.present: false, expect: not_applicable}
