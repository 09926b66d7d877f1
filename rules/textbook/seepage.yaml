- id: textbook/VII.8/seepage-flow
  clause: VII.8
  level: recommended
  title: {en: Flow of the seepage pumps, ru: Подача дренажных насосов}
  remedy:
    en: Take seepage pumps of 1 L/s at a station of up to 1 m³/s, and of 3.5 L/s or more at a larger one.
    ru: Принять подачу дренажных насосов 1 л/с на станции до 1 м³/с и не менее 3,5 л/с на более крупной.
  reading:
    en: For a large station the book gives only a ceiling, 8–10 L/s, so the least figure for a medium one is asked.
    ru: Для крупной станции дан только верхний предел, 8–10 л/с, поэтому требуется наименьшее значение для средней.
  when: kind in ["irrigation", "drainage"] and hall.drainage_pumps.present
  check: hall.drainage_pumps.flow >= (1 L/s if total_flow <= 1 m3/s else 3.5 L/s)
  unit: L/s
  given: {kind: irrigation}
  examples:
    - {total_flow: 1 m3/s, vary: {hall.drainage_pumps.flow: {0.999 L/s: warning, 1 L/s: pass}}}
    - {total_flow: 1.001 m3/s, vary: {hall.drainage_pumps.flow: {3.49 L/s: warning, 3.5 L/s: pass}}}
    - {kind: second_lift, expect: not_applicable}

- id: textbook/VII.8/seepage-standby
  clause: VII.8
  level: recommended
  title: {en: Standby seepage pumps, ru: Число резервных дренажных насосов}
  remedy:
    en: Add a standby seepage pump that cuts in when the duty one cannot cope.
    ru: Установить резервный дренажный насос, включаемый, когда рабочий не справляется.
  when: hall.drainage_pumps.present
  check: hall.drainage_pumps.standby >= 1
  examples:
    - vary: {hall.drainage_pumps.standby: {0: warning, 1: pass, 2: pass}}
    - {hall.drainage_pumps.present: false, expect: not_applicable}

- id: textbook/VII.8/seepage-control
  clause: VII.8
  level: recommended
  title: {en: Automatic start of the seepage pumps, ru: Автоматическое включение дренажных насосов}
  remedy:
    en: Switch the seepage pumps by the level in the sump, and keep them powered all the year.
    ru: Включать дренажные насосы по уровню в приямке и обеспечить их питание круглый год.
  when: hall.drainage_pumps.present
  check: hall.drainage_pumps.automatic
  examples:
    - vary: {hall.drainage_pumps.automatic: {true: pass, false: warning}}
    - {hall.drainage_pumps.present: false, expect: not_applicable}

- id: textbook/VII.8/seepage-sump
  clause: VII.8
  level: recommended
  title: {en: Volume of the seepage sump, ru: Объём дренажного колодца}
  remedy:
    en: Enlarge the sump to hold 10–15 min of the seepage pump's flow.
    ru: Увеличить колодец до 10–15-минутной подачи дренажного насоса.
  when: kind in ["irrigation", "drainage"] and hall.drainage_pumps.present
  check: hall.sump.length * hall.sump.width * hall.sump.depth >= 10 min * hall.drainage_pumps.flow
  unit: m3
  given: {kind: drainage, hall: {drainage_pumps.flow: 5 L/s, sump: {length: 2 m, width: 1.5 m}}}
  examples:
    - vary: {hall.sump.depth: {0.999 m: warning, 1 m: pass, 2 m: pass}}
