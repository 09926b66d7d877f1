format: 1
id: sp32
name: {en: SP 32.13330.2018, ru: СП 32.13330.2018}
title: {en: Sewerage. Outdoor networks and structures, ru: Канализация. Наружные сети и сооружения}
edition: {en: 2018 with Amendments 1 to 5, ru: 2018 г. с изменениями № 1–5}
provenance:
  en: An unofficial copy, from whose flattened text table 17 was rebuilt. Only 8.1 and 8.2 are covered
  ru: Неофициальная копия; таблица 17 восстановлена по тексту без разметки. Охвачены только подразделы 8.1 и 8.2
kinds: [sewage]
clauses:
  "8.1.1": {state: automatic}
  "8.1.2": {state: automatic}
  "8.2.1": {state: automatic}
  "8.2.2": {state: automatic}
  "8.2.3": {state: automatic}
  "8.2.4": {state: automatic}
  "8.2.5": {state: automatic}
  "8.2.6": {state: automatic}
  "8.2.7": {state: automatic}
  "8.2.8": {state: automatic}
  "8.2.9": &drawings
    state: manual
    reason: {en: Judged from the drawings, ru: Оценивается по чертежам}
  "8.2.10":
    state: manual
    reason:
      en: Leaves it to judgement how far СП 31.13330 fits submersible pumps
      ru: Оставляет на усмотрение, насколько СП 31.13330 применим к погружным насосам
  "8.2.11": *drawings
  "8.2.12": *drawings
  "8.2.13":
    state: informative
    reason: {en: Permits ways to dispose of screenings, ru: Разрешает способы удаления отбросов}
  "8.2.14": *drawings
  "8.2.15": {state: automatic}
  "8.2.16": {state: automatic}
  "8.2.17": {state: automatic}
  "8.2.18":
    state: manual
    reason: {en: Depends on the chemistry of the flows, ru: Зависит от состава стоков}
  "8.2.19": {state: automatic}
  "8.2.20": {state: automatic}
  "8.2.21": {state: automatic}
  "8.2.22": {state: automatic}
  "8.2.23":
    state: manual
    reason: {en: Judged from the design's calculations, ru: Оценивается по расчётам в проекте}
  "8.2.24": *drawings
