- id: sp30/13.2/choice
  clause: "13.2"
  level: mandatory
  title: {en: Type of set and way of running, ru: Тип установки и режим её работы}
  remedy:
    en: Submit the comparison of options.
    ru: Представить технико-экономическое сравнение вариантов.
  question:
    en: Was the set chosen by comparing the cost of options with no tank, with a tank and cycling pumps, and with storage?
    ru: >-
      Выбрана ли установка сравнением вариантов без ёмкости, с баком при повторно-кратковременной работе и с
      аккумулирующей ёмкостью?
  when: any(group.purpose != "fire" for group in pump_groups)
  examples:
    - {pump_groups: 1, vary: {pump_groups.0.purpose: {domestic: manual, fire: not_applicable}}}

- id: sp30/13.6/noise
  clause: "13.6"
  also: ["13.3"]
  level: mandatory
  title: {en: Siting against noise and vibration, ru: Размещение с учётом шума и вибрации}
  remedy:
    en: Move the set, or protect the neighbouring rooms from its noise and vibration.
    ru: Перенести установку или защитить соседние помещения от шума и вибрации.
  question:
    en: Does the set stand where the rules on noise and vibration cited in 13.3 and 13.6 allow? Their texts are not covered.
    ru: Отвечает ли размещение установки нормам по шуму и вибрации, на которые ссылаются пп. 13.3 и 13.6? Их тексты не охвачены.

- id: sp30/13.5/crowded-rooms
  clause: "13.5"
  level: mandatory
  title: {en: Rooms next to a hydropneumatic tank, ru: Соседство с гидропневматическим баком}
  remedy:
    en: Move the tank away from rooms for 50 people or more.
    ru: Удалить бак от помещений, рассчитанных на 50 человек и более.
  question:
    en: Is every room beside, above and below the hydropneumatic tank meant for fewer than 50 people?
    ru: Все ли помещения рядом с гидропневматическим баком, над и под ним рассчитаны менее чем на 50 человек?
  when: any(tank.kind == "hydropneumatic" for tank in tanks)
  examples:
    - {tanks: 1, vary: {tanks.0.kind: {hydropneumatic: manual, header: not_applicable}}}

- id: sp30/13.8/in-the-shop
  clause: "13.8"
  level: mandatory
  title: {en: Siting of industrial pumps, ru: Размещение производственных установок}
  remedy:
    en: Put the set in the shop that uses the water.
    ru: Разместить установку в цехе, потребляющем воду.
  question:
    en: Does the industrial set stand in the shop that uses the water, fenced if need be?
    ru: Стоит ли производственная установка в цехе, потребляющем воду, и ограждена ли она, если это нужно?
  when: any(group.purpose == "industrial" for group in pump_groups)
  examples:
    - {pump_groups: 1, vary: {pump_groups.0.purpose: {industrial: manual, domestic: not_applicable}}}

- id: sp30/13.12/hot-water
  clause: "13.12"
  level: mandatory
  title: {en: Pumps of a central hot-water system, ru: Насосы централизованного горячего водоснабжения}
  remedy:
    en: Put circulating booster pumps on the hot-water supply pipe.
    ru: Установить циркуляционно-повысительные насосы на подающем трубопроводе.
  question:
    en: If hot water is central and its head is short, are there circulating booster pumps on the supply pipe?
    ru: >-
      Если горячее водоснабжение централизованное и напора для него не хватает, стоят ли на подающем трубопроводе
      циркуляционно-повысительные насосы?
  when: any(group.purpose in ["domestic", "domestic_fire"] for group in pump_groups)
  examples:
    - {pump_groups: 1, vary: {pump_groups.0.purpose: {domestic: manual, fire: not_applicable}}}

- id: sp30/13.15/arrangement
  clause: "13.15"
  level: mandatory
  title: {en: Arrangement of the set, ru: Устройство насосной установки}
  remedy:
    en: Arrange the set as SP 31.13330 asks.
    ru: Привести устройство установки в соответствие с СП 31.13330.
  question:
    en: Does the arrangement follow SP 31.13330 as far as that code suits a set in a building, allowing for parallel running?
    ru: >-
      Отвечает ли устройство установки СП 31.13330 в той мере, в какой он применим в здании, и учтена ли параллельная
      работа насосов?

- id: sp30/14.2/storage
  clause: "14.2"
  also: ["14.3", "14.14"]
  level: mandatory
  title: {en: Storage for short heavy draws, ru: Баки-аккумуляторы для кратковременных расходов}
  remedy:
    en: Provide open storage tanks, or justify doing without.
    ru: Предусмотреть безнапорные баки-аккумуляторы или обосновать отказ от них.
  question:
    en: >-
      Do baths, laundries and other short heavy draws have storage tanks, as do a works' ten or more group showers that
      the supply cannot meet, sized for the filling time of 14.14?
    ru: >-
      Есть ли баки-аккумуляторы у бань, прачечных и других потребителей с залповым расходом, а на предприятии — у
      групповых душевых от десяти сеток при нехватке подачи, и учтено ли время заполнения по п. 14.14?
  when: served_building.use != "residential" and any(group.purpose != "fire" for group in pump_groups)
  given: {pump_groups: [{purpose: domestic}]}
  examples:
    - vary: {served_building.use: {public: manual, residential: not_applicable}}
    - {pump_groups.0.purpose: fire, expect: not_applicable}
