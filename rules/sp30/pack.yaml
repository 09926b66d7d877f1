format: 1
id: sp30
name: {en: SP 30.13330.2020, ru: СП 30.13330.2020}
title:
  en: Internal water supply and drainage of buildings
  ru: Внутренний водопровод и канализация зданий
edition:
  en: 2020 with Amendments 1 to 5
  ru: 2020 г. с изменениями № 1–5
provenance:
  en: >-
    An unofficial copy without formulas. Formula (19) is from a quotation on lecture slides; tank volumes follow a
    lecture on SNiP 2.04.01-85, and a shortfall against it only warns. Only sections 13 and 14 and clause 8.21 are covered
  ru: >-
    Неофициальная копия без формул. Формула (19) взята из цитаты на слайдах лекции; объёмы баков считаются по лекции
    о СНиП 2.04.01-85, и отступление от неё даёт только предупреждение. Охвачены только разделы 13, 14 и пункт 8.21
kinds: [building_booster, fire]
clauses:
  "8.21": {state: automatic}
  "13.1":
    state: informative
    reason:
      en: Says when a building needs pumps, and the description already has them
      ru: Определяет, когда зданию нужны насосы; в описании они уже есть
  "13.2":
    state: manual
    reason:
      en: Judged from the options that the design compares
      ru: Оценивается по сравнению вариантов в проекте
  "13.3": &noise
    state: manual
    reason:
      en: Defers to rules on noise and vibration, whose texts are not covered
      ru: Отсылает к нормам по шуму и вибрации; эти тексты не охвачены
  "13.4": &deleted
    state: informative
    reason:
      en: Deleted by Amendment 3
      ru: Исключён изменением № 3
  "13.5": &drawings
    state: manual
    reason:
      en: Judged from the drawings and specifications
      ru: Оценивается по чертежам и спецификациям
  "13.6": *noise
  "13.7": *deleted
  "13.8": *drawings
  "13.9": {state: automatic}
  "13.10": {state: automatic}
  "13.11": {state: automatic}
  "13.12": &consumers
    state: manual
    reason:
      en: Depends on the building's consumers, which a station's description does not list
      ru: Зависит от потребителей в здании, которых нет в описании станции
  "13.13": {state: automatic}
  "13.14": {state: automatic}
  "13.15": {state: automatic}
  "13.16": {state: automatic}
  "13.17": {state: automatic}
  "13.18": *deleted
  "13.19": *deleted
  "13.20": {state: automatic}
  "13.21": {state: automatic}
  "13.22": {state: automatic}
  "13.23": {state: automatic}
  "13.24": {state: automatic}
  "14.1": {state: automatic}
  "14.2": *consumers
  "14.3": *consumers
  "14.4": *drawings
  "14.5": {state: automatic}
  "14.6": *drawings
  "14.7": *drawings
  "14.8": {state: automatic}
  "14.9": &formulas
    state: unavailable
    reason:
      en: The formulas are missing from the copy
      ru: Формулы в копии не сохранились
  "14.10": *formulas
  "14.11": *formulas
  "14.12": *formulas
  "14.13": *formulas
  "14.14": *consumers
  "14.15": *deleted
  "14.16": {state: automatic}
  "14.17": {state: automatic}
  "14.18": *drawings
