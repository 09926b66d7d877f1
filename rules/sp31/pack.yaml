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
clauses: {}
