format: 1
id: guide
name: {en: Guide, ru: Пособие}
title:
  en: >-
    Pumping and Blower Stations, a university guide to the design of a second-lift station, cited by section. L.1 to
    L.3 are the three parts of a lecture on the tanks and booster sets of buildings
  ru: >-
    Учебно-методическое пособие «Насосные и воздуходувные станции» по расчёту станции II подъёма, ссылки по разделам.
    L.1–L.3 — три части лекции о баках и повысительных установках зданий
edition:
  en: The guide is of 2021 or later; the lecture is undated and follows СНиП 2.04.01-85. Both are design practice, not codes
  ru: Пособие 2021 г. или позднее; лекция без даты, по СНиП 2.04.01-85. Это практика проектирования, а не нормы
provenance:
  en: Text copies without figures. The guide's formulas were read with the help of its worked design
  ru: Текстовые копии без рисунков. Формулы пособия прочитаны с опорой на его пример расчёта
kinds: [second_lift, building_booster, fire]
advisory: true
clauses:
  "1": &course {state: informative, reason: {en: Concerns the course work itself, ru: Относится к самой курсовой работе}}
  "2": *course
  "3": *course
  "4.1": {state: automatic}
  "4.2": {state: automatic}
  "4.3": {state: automatic}
  "4.4":
    state: automatic
    reason: {en: "Left out: the typical hourly graphs, which are for teaching", ru: "Не вошли типовые часовые графики, данные для учебных проектов"}
  "4.5": {state: automatic}
  "5":
    state: automatic
    reason: {en: "Left out: the proportions and sizes of standard tanks", ru: Не вошли пропорции и размеры типовых баков}
  "6.1": {state: automatic}
  "6.2": {state: automatic}
  "6.3": {state: automatic}
  "6.4":
    state: automatic
    reason:
      en: Its rough factors for pumps in parallel give way to the hydraulic solution
      ru: Ориентировочные коэффициенты параллельной работы заменены гидравлическим расчётом
  "6.5":
    state: automatic
    reason:
      en: "Left out: which way the units face, and the choice of layouts for four or more"
      ru: Не вошли ориентация агрегатов и выбор схемы при четырёх и более насосах
  "6.6":
    state: automatic
    reason: {en: "Left out: the voltages of particular motor series", ru: Не вошли напряжения двигателей конкретных серий}
  "6.7": {state: automatic}
  "6.8": {state: automatic}
  "7.1": {state: automatic}
  "7.2":
    state: automatic
    reason:
      en: "Left out: the economic factor, which the guide itself finds out of date"
      ru: Не вошёл экономический фактор, который само пособие считает устаревшим
  "7.3": {state: automatic}
  "8.1": {state: informative, reason: {en: How to draw the profile of heads, ru: Порядок построения высотной схемы}}
  "8.2": {state: automatic}
  "8.3": {state: automatic}
  "8.4": {state: automatic}
  "8.5": {state: automatic}
  "8.6": {state: automatic}
  "9.1": {state: automatic}
  "9.2": {state: automatic}
  "10": *course
  L.1:
    state: automatic
    reason:
      en: "Left out: coatings and ventilation, tanks filled without pumps, shower tanks, and formulas lost in the copy"
      ru: Не вошли покрытия и вентиляция, баки без насосов, баки душевых и формулы, утраченные в копии
  L.2:
    state: automatic
    reason:
      en: "Left out: fire walls, hot water circulation and particular pump series"
      ru: Не вошли противопожарные преграды, циркуляция горячей воды и конкретные серии насосов
  L.3: {state: informative, reason: {en: How a hydropneumatic set works, ru: Принцип действия гидропневматической установки}}
