- id: acme/1/clearance
  clause: "1"
  level: mandatory
  title: {en: Clearance, ru: Просвет}
  remedy: {en: Raise the pipe., ru: Поднять трубопровод.}
  each: line in lines
  when: line.laying == "above_floor"
  check: line.floor_clearance >= (300 mm if line.dn <= 300 mm else 400 mm)

- id: acme/2/slope
  clause: "2"
  level: mandatory
  title: {en: Slope, ru: Уклон}
  remedy: {en: Lay the main steeper., ru: Увеличить уклон.}
  each: line in lines if line.role == "suction_main"
  check: line.slope >= 5 ‰

- id: acme/3/velocity
  clause: "3"
  level: recommended
  title: {en: Velocity, ru: Скорость}
  remedy: {en: Change the diameter., ru: Изменить диаметр.}
  each: line in lines if line.role == "discharge_main"
  check: 1 m/s <= line.velocity <= 1.5 m/s

- id: acme/4/insert
  clause: "4"
  level: mandatory
  title: {en: Insert, ru: Вставка}
  remedy: {en: Fit an insert., ru: Установить вставку.}
  each: line in lines if line.role == "pump_discharge"
  check: any(fitting.kind == "insert" for fitting in line.fittings)

- id: acme/5/noise
  clause: "5"
  level: mandatory
  title: {en: Noise, ru: Шум}
  question: {en: "Is the noise within the norm?", ru: "Шум в пределах нормы?"}

- id: acme/6/exits
  clause: "6"
  level: mandatory
  title: {en: Exits, ru: Выходы}
  remedy: {en: Add an exit., ru: Добавить выход.}
  check: building.underground_exits >= 2
