format: 1
id: sp31
name: {en: SP 31.13330.2021, ru: СП 31.13330.2021}
title:
  en: Water supply. Outdoor networks and structures
  ru: Водоснабжение. Наружные сети и сооружения
edition:
  en: 2021 with Amendments 1 and 2
  ru: 2021 г. с изменениями № 1 и № 2
provenance:
  en: An unofficial copy. Only sections 10, 12 and 13 and the clauses on stations in other sections are covered
  ru: Неофициальная копия. Охвачены только разделы 10, 12, 13 и пункты о насосных станциях из других разделов
kinds: [first_lift, second_lift, booster, fire]
clauses:
  "5.11": {state: automatic}
  "5.13": {state: automatic}
  "7.4": {state: automatic}
  "10.1": {state: automatic}
  "10.2": {state: automatic}
  "10.3": {state: automatic}
  "10.4": {state: automatic}
  "10.5": {state: automatic}
  "10.6": {state: automatic}
  "10.7": {state: automatic}
  "10.8": {state: automatic}
  "10.9": {state: automatic}
  "10.10": {state: automatic}
  "10.11": {state: automatic}
  "10.12":
    state: informative
    reason: {en: Permits left- and right-hand pumps in one hall, ru: Разрешает насосы правого и левого вращения в одном зале}
  "10.13": {state: automatic}
  "10.14": {state: automatic}
  "10.15": {state: automatic}
  "10.16": {state: automatic}
  "10.17": {state: automatic}
  "10.18": {state: automatic}
  "10.19": {state: automatic}
  "10.20":
    state: manual
    reason: {en: Depends on the design brief, ru: Зависит от задания на проектирование}
  "10.21": {state: automatic}
  "10.22": {state: automatic}
  "10.23":
    state: manual
    reason: {en: Sediment control is judged from the drawings, ru: Защита от наносов оценивается по чертежам}
  "11.2": {state: automatic}
  "11.4": {state: automatic}
  "12.1": {state: automatic}
  "12.2": &calculations
    state: manual
    reason: {en: Judged from the design's calculations and compared options, ru: Оценивается по расчётам и сравнению вариантов в проекте}
  "12.3": {state: automatic}
  "12.4": {state: automatic}
  "12.5": *calculations
  "12.6": &tank_drawings
    state: manual
    reason: {en: Judged from the drawings of the tanks, ru: Оценивается по чертежам ёмкостей}
  "12.7": {state: automatic}
  "12.8": {state: automatic}
  "12.9": {state: automatic}
  "12.10": {state: automatic}
  "12.11": {state: automatic}
  "12.12": {state: automatic}
  "12.13": *tank_drawings
  "12.14": {state: automatic}
  "12.15": *tank_drawings
  "12.16": {state: automatic}
  "12.17": *tank_drawings
  "12.18":
    state: informative
    reason: {en: Permits a tower with or without an enclosure, ru: Разрешает башни с шатром и без него}
  "12.19": *tank_drawings
  "12.20": *tank_drawings
  "12.21": *tank_drawings
  "12.22":
    state: informative
    reason: {en: Deleted by Amendment 1, ru: Исключён изменением № 1}
  "13.1":
    state: informative
    reason: {en: States the scope of the section, ru: Определяет область применения раздела}
  "13.2": {state: automatic}
  "13.3": {state: automatic}
  "13.4": {state: automatic}
  "13.5": {state: automatic}
  "13.6":
    state: manual
    reason: {en: "Defers to ГОСТ 34589 and СП 56.13330, whose texts are not covered", ru: Отсылает к ГОСТ 34589 и СП 56.13330; эти тексты не охвачены}
  "13.7": {state: automatic}
  "13.8": {state: automatic}
  "13.9": {state: automatic}
  "13.10": {state: automatic}
  "14.1": {state: automatic}
  "14.2": &electrical
    state: manual
    reason: {en: Judged from the electrical part of the design, ru: Оценивается по электротехнической части проекта}
  "14.3": *electrical
  "14.4": *electrical
  "14.5":
    state: informative
    reason: {en: "Lists what bears on the scope of automation, and sets no limit", ru: "Перечисляет, что влияет на объём автоматизации, и не задаёт ограничений"}
  "14.6": &instruments
    state: manual
    reason: {en: Judged from the control diagrams and the list of instruments, ru: Оценивается по схемам автоматизации и спецификации приборов}
  "14.7": *instruments
  "14.8": {state: automatic}
  "14.9": *instruments
  "14.10": *instruments
  "14.11": *instruments
  "14.12": {state: automatic}
  "14.13": *instruments
  "14.14": *instruments
  "14.15": {state: automatic}
  "14.16": {state: automatic}
  "14.17": *calculations
  "14.18": {state: automatic}
  "14.19": {state: automatic}
  "14.20": *instruments
  "14.21": *calculations
  "14.22": {state: automatic}
  "14.23": *instruments
  "14.24": {state: automatic}
  "14.25": {state: automatic}
  "14.42": *instruments
  "15.5": {state: automatic}
  "15.9": {state: automatic}
  "15.15": {state: automatic}
  "15.37": {state: automatic}
