# yaml-language-server: $schema=../schemas/station.schema.json
#
# The made-up station of second-lift.station.yaml with twelve faults, each marked by a comment.
# It also has one value, the gate's height, that draws a warning.
format: 1
name: Насосная станция II подъёма водозабора «Заречный» (условный пример с ошибками)
codes: [tkp200]
kind: second_lift
category: I

# Water: where it comes from, where it goes, and how much

sources:
  - {id: R1, kind: reservoir, min_level: 149.2, max_level: 152.2, fire_level: 148.6, temperature: 12 °C, sheet: НВ л. 3}
  - {id: R2, kind: reservoir, min_level: 149.2, max_level: 152.2, fire_level: 148.6, temperature: 12 °C, sheet: НВ л. 3}

intake: {chambers: 2, width: 2.3 м, length: 1.1 м, water_depth: 1.3 м, sheet: НВ л. 4}

outlets:
  - id: T1
    kind: tower
    min_level: 191.5
    max_level: 195.0
    in_fire: {level: 162.0, free_head: 10 м, network_loss: {head: 13 м, at_flow: 1400 м3/ч}}
    sheet: НВ л. 6

demand: {max_day: 24000 м3/сут, max_hour: 1350 м3/ч, sheet: ПЗ л. 5}

tanks:
  - {id: РЧВ-1, kind: reservoir, source: R1, volume: 3000 м3}
  - {id: РЧВ-2, kind: reservoir, source: R2, volume: 3000 м3}
  - {id: Башня, kind: tower, outlet: T1, volume: 500 м3, tower: {position: start}}

# Pumps

pump_types:
  - id: Д630-56
    design: centrifugal
    mounting: horizontal
    double_suction: true
    stages: 1
    rated_flow: 630 м3/ч
    rated_head: 56 м
    speed: 1450 об/мин
    min_speed: 725 об/мин
    impeller_diameter: 430 мм
    suction_dn: 250
    discharge_dn: 200
    casing_height: 450 мм
    working_range: {min_flow: 440 м3/ч, max_flow: 830 м3/ч}
    curve:
      flow:       {unit: м3/ч, values: [200,  300,  400,  500,  630,  700,  800,  900]}
      head:       {unit: м,    values: [68.5, 67.2, 65.0, 61.8, 56.0, 52.2, 45.0, 36.0]}
      efficiency: {unit: "%",  values: [48,   63,   73,   79,   82,   81,   78,   71]}
      npsh:       {unit: м,    values: [3.0,  3.1,  3.4,  3.9,  4.8,  5.5,  6.7,  8.3]}
    motor: {kind: induction, power: 160 кВт, voltage: 380 В, speed: 1480 об/мин, transmission_efficiency: 100 %}
    unit: {length: 2.6 м, width: 1.1 м, height: 1.2 м, mass: 1.9 т, frame_length: 2.3 м, frame_width: 0.9 м}
    sheet: ТХ.СО л. 1

pump_groups:
  - id: G1
    purpose: domestic_fire
    design_flow: 1200 м3/ч
    design_head: 56 м
    fire_flow: 1400 м3/ч
    station_loss: {head: 2.5 м, at_flow: 1200 м3/ч}
    sheet: ТХ л. 1

pumps:
  - id: P1
    type: Д630-56
    group: G1
    role: duty
    axis_level: 147.9
    to_be_enlarged: false
    # Fault 1: the converter is smaller than its 160 kW motor (7.3.8.3)
    converter: {power: 132 кВт, voltage: 380 В, min_speed: 1250 об/мин}
    foundation: {length: 2.5 м, width: 1.1 м, height: 0.3 м}
    sheet: ТХ л. 2
  - id: P2
    type: Д630-56
    group: G1
    role: standby
    axis_level: 147.9
    to_be_enlarged: false
    converter: {present: false}
    foundation: {length: 2.5 м, width: 1.1 м, height: 0.3 м}
    sheet: ТХ л. 2
  - id: P3
    type: Д630-56
    group: G1
    role: duty
    axis_level: 147.9
    to_be_enlarged: false
    converter: {power: 160 кВт, voltage: 380 В, min_speed: 1250 об/мин}
    foundation: {length: 2.5 м, width: 1.1 м, height: 0.3 м}
    sheet: ТХ л. 2
  - id: P4
    type: Д630-56
    group: G1
    role: standby
    axis_level: 147.9
    to_be_enlarged: false
    converter: {present: false}
    # Fault 2: the foundation is only 100 mm wider than the frame (10.3.9)
    foundation: {length: 2.5 м, width: 1.0 м, height: 0.3 м}
    sheet: ТХ л. 2

# Pipework, in the direction of flow

lines:
  # Suction mains
  - id: SM1
    role: suction_main
    from: R1
    to: A1
    dn: 600
    material: steel
    laying: outside
    length: 35 м
    # Fault 3: the main rises too little towards the pumps (8.2.4)
    slope: 3‰
    local_losses: 100 %
    inlet: {diameter: 760 мм, level: 147.9}
    fittings:
      - {id: SM1-V, kind: gate_valve, drive: electric, drains: after}
    sheet: НВ л. 4
  - id: SM2
    role: suction_main
    from: R2
    to: A4
    dn: 600
    material: steel
    laying: outside
    length: 35 м
    slope: 6‰
    local_losses: 100 %
    # Fault 4: in a fire only 0.3 m of water covers the inlet (8.2.3)
    inlet: {diameter: 760 мм, level: 148.3}
    fittings:
      - {id: SM2-V, kind: gate_valve, drive: electric, drains: after}
    sheet: НВ л. 4

  # Suction header
  - id: SH1
    role: suction_header
    from: A1
    to: A2
    dn: 600
    material: steel
    laying: above_floor
    # Fault 5: a DN 600 pipe lies too close to the floor (8.1.6)
    floor_clearance: 350 мм
    fittings: []
    sheet: ТХ л. 3
  - id: SH2
    role: suction_header
    from: A2
    to: A3
    dn: 600
    material: steel
    laying: above_floor
    floor_clearance: 450 мм
    fittings:
      - {id: SH2-V1, kind: gate_valve, drive: electric, drains: before}
      - {id: SH2-V2, kind: gate_valve, drive: electric, drains: after}
    sheet: ТХ л. 3
  - id: SH3
    role: suction_header
    from: A3
    to: A4
    dn: 600
    material: steel
    laying: above_floor
    floor_clearance: 450 мм
    fittings: []
    sheet: ТХ л. 3

  # Pump P1
  - id: S1
    role: pump_suction
    from: A1
    to: P1
    dn: 400
    material: steel
    laying: above_floor
    floor_clearance: 600 мм
    slope: 6‰
    pressure_gauge: true
    fittings:
      - {id: S1-V, kind: gate_valve, drive: electric, drains: after}
      - {id: S1-R, kind: reducer, shape: flat_top}
    sheet: ТХ л. 3
  - id: D1
    role: pump_discharge
    from: P1
    to: B1
    dn: 300
    material: steel
    laying: above_floor
    floor_clearance: 600 мм
    pressure_gauge: true
    fittings:
      - {id: D1-R, kind: reducer, shape: concentric}
      - {id: D1-C, kind: check_valve}
      - {id: D1-I, kind: insert, outer_diameter: 325 мм, length: 550 мм}
      - {id: D1-V, kind: gate_valve, drive: electric, drains: before}
    sheet: ТХ л. 3

  # Pump P2
  - id: S2
    role: pump_suction
    from: A2
    to: P2
    dn: 400
    material: steel
    laying: above_floor
    floor_clearance: 600 мм
    slope: 6‰
    pressure_gauge: true
    fittings:
      - {id: S2-V, kind: gate_valve, drive: electric, drains: after}
      - {id: S2-R, kind: reducer, shape: flat_top}
    sheet: ТХ л. 3
  - id: D2
    role: pump_discharge
    from: P2
    to: B2
    dn: 300
    material: steel
    laying: above_floor
    floor_clearance: 600 мм
    pressure_gauge: true
    fittings:
      - {id: D2-R, kind: reducer, shape: concentric}
      - {id: D2-C, kind: check_valve}
      # Fault 6: the dismantling insert is left out (8.3.3)
      - {id: D2-V, kind: gate_valve, drive: electric, drains: before}
    sheet: ТХ л. 3

  # Pump P3
  - id: S3
    role: pump_suction
    from: A3
    to: P3
    dn: 400
    material: steel
    laying: above_floor
    floor_clearance: 600 мм
    slope: 6‰
    pressure_gauge: true
    fittings:
      - {id: S3-V, kind: gate_valve, drive: electric, drains: after}
      # Fault 7: a concentric reducer traps air (8.2.4)
      - {id: S3-R, kind: reducer, shape: concentric}
    sheet: ТХ л. 3
  - id: D3
    role: pump_discharge
    from: P3
    to: B3
    dn: 300
    material: steel
    laying: above_floor
    floor_clearance: 600 мм
    pressure_gauge: true
    fittings:
      - {id: D3-R, kind: reducer, shape: concentric}
      - {id: D3-C, kind: check_valve}
      - {id: D3-I, kind: insert, outer_diameter: 325 мм, length: 550 мм}
      - {id: D3-V, kind: gate_valve, drive: electric, drains: before}
    sheet: ТХ л. 3

  # Pump P4
  - id: S4
    role: pump_suction
    from: A4
    to: P4
    dn: 400
    material: steel
    laying: above_floor
    floor_clearance: 600 мм
    slope: 6‰
    pressure_gauge: true
    fittings:
      - {id: S4-V, kind: gate_valve, drive: electric, drains: after}
      - {id: S4-R, kind: reducer, shape: flat_top}
    sheet: ТХ л. 3
  - id: D4
    role: pump_discharge
    from: P4
    to: B4
    dn: 300
    material: steel
    laying: above_floor
    floor_clearance: 600 мм
    pressure_gauge: true
    fittings:
      - {id: D4-R, kind: reducer, shape: concentric}
      - {id: D4-C, kind: check_valve}
      - {id: D4-I, kind: insert, outer_diameter: 325 мм, length: 550 мм}
      - {id: D4-V, kind: gate_valve, drive: electric, drains: before}
    sheet: ТХ л. 3

  # Discharge header
  - id: DH1
    role: discharge_header
    from: B1
    to: B2
    dn: 400
    material: steel
    laying: above_floor
    floor_clearance: 550 мм
    fittings: []
    sheet: ТХ л. 3
  - id: DH2
    role: discharge_header
    from: B2
    to: B3
    dn: 400
    material: steel
    laying: above_floor
    floor_clearance: 550 мм
    fittings:
      - {id: DH2-V1, kind: gate_valve, drive: electric, drains: both}
      # Fault 8: the valve has no pair (8.3.5), so its repair stops the station (8.1.5)
    sheet: ТХ л. 3
  - id: DH3
    role: discharge_header
    from: B3
    to: B4
    dn: 400
    material: steel
    laying: above_floor
    floor_clearance: 550 мм
    fittings: []
    sheet: ТХ л. 3

  # Discharge mains
  - id: DM1
    role: discharge_main
    from: B1
    to: T1
    dn: 400
    material: ductile_iron
    laying: outside
    length: 1000 м
    local_losses: 10 %
    flow_meter: true
    fittings:
      - {id: DM1-V, kind: gate_valve, drive: electric, drains: before}
    sheet: НВ л. 5
  - id: DM2
    role: discharge_main
    from: B4
    to: T1
    dn: 400
    material: ductile_iron
    laying: outside
    length: 1000 м
    local_losses: 10 %
    # Fault 9: the main has no flow meter (8.3.7)
    flow_meter: false
    fittings:
      - {id: DM2-V, kind: gate_valve, drive: electric, drains: before}
    sheet: НВ л. 5

surge:
  wave_speed: 1000 м/с
  peak_pressure: 1.9 МПа
  allowable_pressure: 1.6 МПа
  devices:
    - {id: Г1, kind: elastic_damper, indoors: true, distance: 0.8 м}
    - {id: Г2, kind: elastic_damper, indoors: true, distance: 0.8 м}
  sheet: ТХ.РР л. 7

# The building

site: {altitude: 150, ground_level: 150.0, sheet: ГП л. 2}

building:
  reconstruction: false
  modular: false
  setting: half_sunken
  placement: detached
  fire_resistance: II
  underground_length: 21 м
  # Fault 10: an underground part 21 m long has one exit (13.3)
  underground_exits: 1
  ventilation: natural
  rooms:
    - {id: Диспетчерская, kind: control, distance: 0 м, temperature: 18 °C}
    - {id: Электрощитовая, kind: switch, distance: 0 м}
    - {id: Санузел, kind: toilet, distance: 0 м}
    - {id: Мастерская, kind: workshop, distance: 0 м, temperature: 16 °C}
    - {id: Комната персонала, kind: staff, distance: 0 м}
  sheet: АР л. 2

hall:
  floor_level: 147.0
  length: 21 м
  width: 9 м
  height: 8.4 м
  staffed: false
  temperature: 5 °C
  # The plan: two staggered rows. X and Y are of each footprint's lower left corner.
  equipment:
    - {id: E1, pump: P1, x: 1.5 м, y: 2.2 м, size_x: 2.6 м, size_y: 1.1 м}
    - {id: E2, pump: P2, x: 4.5 м, y: 5.2 м, size_x: 2.6 м, size_y: 1.1 м}
    - {id: E3, pump: P3, x: 8.5 м, y: 2.2 м, size_x: 2.6 м, size_y: 1.1 м}
    - {id: E4, pump: P4, x: 11.5 м, y: 5.2 м, size_x: 2.6 м, size_y: 1.1 м}
    - {id: ЩУ, kind: switchboard, x: 8 м, y: 8.4 м, size_x: 2.4 м, size_y: 0.6 м, front: bottom}
  # Fault 11: the area is so narrow that 0.6 m is left beside a pump unit (10.3.5)
  assembly_area: {x: 18.7 м, y: 0 м, length: 2.3 м, width: 9 м, level: 150.15, railing_height: 1.1 м}
  crane:
    kind: underslung
    electric: true
    capacity: 3.2 т
    lift: 6.5 м
    runway_length: 21 м
    mounting_height: 4.6 м
    beam_height: 0.55 м
    hook_drop: 1.1 м
    sling_height: 0.8 м
    end_stops: true
  # Warning: the height lies between the ends of "at least 2.5 to 3 m" (10.3.12)
  gate: {width: 3.6 м, height: 2.8 м}
  vehicle: {length: 5.5 м, width: 2.1 м, height: 2.4 м}
  # Fault 12: the sump is too shallow (10.3.14)
  sump: {length: 1 м, width: 1 м, depth: 0.5 м, outfall: storm_sewer}
  drainage_pumps: {flow: 50 м3/ч, standby: 1, automatic: true, manual: true}
  sheet: ТХ л. 2

# Power and control

power: {category: I, lighting_groups: 3, automatic_standby_lighting: true, sheet: ЭМ л. 2}

automation:
  control: automatic
  permanent_staff: true
  signal: level
  daily_intervals: 6
  local_control: true
  standby_autostart: true
  self_restart: true
  sheet: АТХ л. 2
