format: 1
id: tkp200
name: {en: TKP 45-4.01-200-2010, ru: ТКП 45-4.01-200-2010}
title:
  en: Pumping stations of water supply systems. Design rules
  ru: Насосные станции систем водоснабжения. Правила проектирования
edition:
  en: 2010; whether it is still in force has not been established
  ru: 2010 г.; действует ли кодекс сейчас, не установлено
provenance:
  en: An unofficial copy of the text, without its figures and some of its formulas
  ru: Неофициальная копия текста, без рисунков и части формул
kinds: [first_lift, second_lift, booster]
clauses: {}
