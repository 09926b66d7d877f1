format: 1
id: sp8
name: {en: SP 8.13130.2020, ru: СП 8.13130.2020}
title:
  en: Outdoor fire water supply
  ru: Наружное противопожарное водоснабжение
edition:
  en: 2020; whether the quotations include Amendment 1 is not established
  ru: 2020 г.; учтено ли в цитатах изменение № 1, не установлено
provenance:
  en: >-
    Only clauses 9.2, 9.5 and 9.6, as quoted on lecture slides of 2024. Of section 5, only the table of fire flows in
    settlements, from a university guide; it only warns
  ru: >-
    Только пункты 9.2, 9.5 и 9.6 по цитатам на слайдах лекции 2024 г. Из раздела 5 — только таблица расходов
    в населённых пунктах по учебному пособию; она даёт только предупреждения
kinds: [first_lift, second_lift, booster, fire]
clauses:
  "4": &absent
    state: unavailable
    reason:
      en: The text is not at hand
      ru: Текста нет в распоряжении
  "5": {state: automatic}
  "6": *absent
  "7": *absent
  "8": *absent
  "9.1": *absent
  "9.2": {state: automatic}
  "9.3": *absent
  "9.4": *absent
  "9.5": {state: automatic}
  "9.6": {state: automatic}
