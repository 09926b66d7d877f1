format: 1
id: sp10
name: {en: SP 10.13130.2020, ru: СП 10.13130.2020}
title:
  en: Internal fire water supply
  ru: Внутренний противопожарный водопровод
edition:
  en: 2020 without Amendment 1, which is reported to change section 12 from 1 September 2026
  ru: 2020 г. без изменения № 1, которое, по косвенным сведениям, с 1 сентября 2026 г. меняет раздел 12
provenance:
  en: >-
    Only clauses 12.9, 12.10 and 12.17, as quoted on lecture slides of 2024. Compare each remark with the edition
    in force
  ru: >-
    Только пункты 12.9, 12.10 и 12.17 по цитатам на слайдах лекции 2024 г. Каждое замечание нужно сверить
    с действующей редакцией
kinds: [building_booster, fire]
clauses:
  "12.1": &absent
    state: unavailable
    reason:
      en: The text is not at hand
      ru: Текста нет в распоряжении
  "12.2": *absent
  "12.3": *absent
  "12.4": *absent
  "12.5": *absent
  "12.6": *absent
  "12.7": *absent
  "12.8": *absent
  "12.9": {state: automatic}
  "12.10": {state: automatic}
  "12.11": *absent
  "12.12": *absent
  "12.13": *absent
  "12.14": *absent
  "12.15": *absent
  "12.16": *absent
  "12.17": {state: automatic}
  "12.18": *absent
  "12.19": *absent
  "12.20": *absent
  "12.21": *absent
  "12.22": *absent
  "12.23": *absent
  "12.24": *absent
  "12.25": *absent
  "12.26": *absent
  "12.27": *absent
  "12.28": *absent
  "12.29": *absent
  "12.30": *absent
  "12.31": *absent
  "12.32": *absent
  "12.33": *absent
  "12.34": *absent
  "12.35": *absent
  "12.36": *absent
