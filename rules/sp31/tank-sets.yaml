- id: sp31/12.16/two-tanks
  clause: "12.16"
  level: mandatory
  title: {en: Reservoirs of one purpose at one place, ru: Число резервуаров одного назначения в узле}
  remedy: {en: Provide at least two reservoirs., ru: Предусмотреть не менее двух резервуаров.}
  reading:
    en: >-
      The reservoirs that the station draws from are one place; so are those that it fills to one level. The clause is
      not applied to a tower, nor to the break tank of a booster.
    ru: >-
      Одним узлом считаются резервуары, из которых станция забирает воду, а также те, что она наполняет до одной
      отметки. К водонапорной башне и к приёмному баку станции подкачки пункт не применяется.
  each: tank in tanks if tank.kind == "reservoir"
  check: count(tank.peers) >= 2
  given: {tank.kind: reservoir}
  examples:
    - vary: {tank.peers: {1: fail, 2: pass, 3: pass, "null": no_data}}
    - {tank.kind: tower, expect: not_applicable}

- id: sp31/12.16/fire-volume-left
  clause: "12.16"
  level: mandatory
  title: {en: Fire volume left with this reservoir out, ru: "Пожарный объём, остающийся при выключении резервуара"}
  remedy:
    en: Share the fire volume so that no reservoir holds more than half of it.
    ru: Распределить пожарный объём так, чтобы ни в одном резервуаре не хранилось больше половины.
  reading: &each_volume
    en: Half of the fire volume and half of the emergency volume must each be left, of what the design stores in all.
    ru: Должна оставаться половина и пожарного, и аварийного объёма в отдельности, считая от принятых в проекте.
  each: tank in tanks if tank.kind == "reservoir"
  when: tank.fire_volume > 0 m3
  check: tank.fire_share_left >= 50 %
  excused_if: >-
    given(fire.duration)
    and sum(other.fire_volume for other in tank.neighbours) - tank.fire_volume >= 50 % * fire.needed_volume
  question:
    en: The others still hold half of what the fires need. Is the rest of the stated fire volume a surplus?
    ru: В остальных резервуарах остаётся половина объёма, требуемого на тушение. Можно ли считать остальной пожарный объём избыточным?
  given: {tank: {kind: reservoir, fire_volume: 1 L}}
  examples:
    - vary: {tank.fire_share_left: {0 %: fail, 49.9 %: fail, 50 %: pass, 50.1 %: pass, "null": no_data}}
    - fire: {duration: 3 h, needed_volume: 400 m3}
      tank: {fire_volume: 500 m3, fire_share_left: 29 %, neighbours: [{fire_volume: 500 m3}, {}]}
      vary: {tank.neighbours.1.fire_volume: {199.9 m3: fail, 200 m3: manual}}
    - {tank.fire_volume: 0 m3, expect: not_applicable}

- id: sp31/12.16/emergency-volume-left
  clause: "12.16"
  level: mandatory
  title: {en: Emergency volume left with this reservoir out, ru: "Аварийный объём, остающийся при выключении резервуара"}
  remedy:
    en: Share the emergency volume so that no reservoir holds more than half of it.
    ru: Распределить аварийный объём так, чтобы ни в одном резервуаре не хранилось больше половины.
  reading: *each_volume
  each: tank in tanks if tank.kind == "reservoir"
  when: tank.emergency_volume > 0 m3
  check: tank.emergency_share_left >= 50 %
  given: {tank: {kind: reservoir, emergency_volume: 1 L}}
  examples:
    - vary: {tank.emergency_share_left: {49.9 %: fail, 50 %: pass, 50.1 %: pass, "null": no_data}}
    - {tank.emergency_volume: 0 m3, expect: not_applicable}

- id: sp31/12.16/fire-level
  clause: "12.16"
  level: mandatory
  title: {en: Same top of the fire volume in all reservoirs, ru: Одинаковая отметка верха пожарного объёма в резервуарах}
  remedy:
    en: Set the top of the fire volume at one level in all the reservoirs.
    ru: Назначить верх пожарного объёма во всех резервуарах узла на одной отметке.
  each: tank in tanks if tank.kind == "reservoir"
  when: tank.fire_volume > 0 m3 and count(tank.peers) > 1
  check: tank.fire_level == min(peer.fire_level for peer in tank.peers if peer.fire_volume > 0 m3)
  given: {tank: {kind: reservoir, fire_volume: 1 L, peers: [{fire_volume: 1 L, fire_level: 101}, {fire_volume: 0 m3}]}}
  examples:
    - vary: {tank.fire_level: {101: pass, 101.01: fail, "null": no_data}}
    - {tank.fire_volume: 0 m3, expect: not_applicable}
    - {tank.peers: 1, expect: not_applicable}

- id: sp31/12.16/emergency-level
  clause: "12.16"
  level: mandatory
  title: {en: Same top of the emergency volume in all reservoirs, ru: Одинаковая отметка верха аварийного объёма в резервуарах}
  remedy:
    en: Set the top of the emergency volume at one level in all the reservoirs.
    ru: Назначить верх аварийного объёма во всех резервуарах узла на одной отметке.
  each: tank in tanks if tank.kind == "reservoir"
  when: tank.emergency_volume > 0 m3 and count(tank.peers) > 1
  check: tank.emergency_level == min(peer.emergency_level for peer in tank.peers if peer.emergency_volume > 0 m3)
  given:
    tank: {kind: reservoir, emergency_volume: 1 L}
    tank.peers: [{emergency_volume: 1 L, emergency_level: 102}, {emergency_volume: 0 m3}]
  examples:
    - vary: {tank.emergency_level: {102: pass, 102.01: fail, "null": no_data}}
    - {tank.emergency_volume: 0 m3, expect: not_applicable}
    - {tank.peers: 1, expect: not_applicable}

- id: sp31/12.16/water-levels
  clause: "12.16"
  level: mandatory
  title: {en: Same water levels in all reservoirs, ru: Одинаковые уровни воды в резервуарах}
  remedy:
    en: Give all the reservoirs the same lowest and the same highest water level.
    ru: Назначить во всех резервуарах узла одинаковые нижние и одинаковые верхние уровни воды.
  reading:
    en: Reservoirs described as one source share its levels, so only separate sources are compared.
    ru: У резервуаров, описанных как один источник, уровни общие, поэтому сравниваются только отдельные источники.
  each: tank in tanks if tank.kind == "reservoir"
  when: given(tank.source) and any(peer.source.id != tank.source.id for peer in tank.peers)
  check: >-
    tank.source.min_level == min(peer.source.min_level for peer in tank.peers)
    and tank.source.max_level == min(peer.source.max_level for peer in tank.peers)
  given:
    tank: {kind: reservoir, source: {id: R1, min_level: 100, max_level: 104}}
    tank.peers: [{source: {id: R2, min_level: 100, max_level: 104}}]
  examples:
    - vary: {tank.source.min_level: {100: pass, 100.1: fail}}
    - {tank.source.max_level: 104.1, expect: fail}
    - {tank.source: null, expect: not_applicable}

- id: sp31/12.16/independence
  clause: "12.16"
  also: ["12.17"]
  level: mandatory
  title: {en: Pipework and valve chambers of the reservoirs, ru: Обвязка резервуаров и камеры задвижек}
  remedy:
    en: Let each reservoir be switched and emptied alone, match their levels, and keep valve chambers structurally apart.
    ru: Обеспечить раздельное включение и опорожнение резервуаров, выровнять их уровни и отделить от них камеры задвижек швом.
  question:
    en: >-
      Can each reservoir be put in service and emptied alone, do their lowest and highest water levels match, and are
      the valve chambers free of rigid ties to them?
    ru: >-
      Можно ли включить и опорожнить каждый резервуар отдельно, совпадают ли их нижние и верхние уровни воды и
      обходятся ли камеры задвижек без жёсткой связи с ними?
  when: any(tank.kind == "reservoir" for tank in tanks)
  given: {tanks: 1}
  examples:
    - vary: {tanks.0.kind: {reservoir: manual, tower: not_applicable}}

- id: sp31/12.16/not-described
  clause: "12.16"
  level: mandatory
  title: {en: Reservoirs that the description leaves out, ru: "Резервуары, не вошедшие в описание"}
  remedy:
    en: List the reservoirs under `tanks`, or name the design that covers them.
    ru: Перечислить резервуары в разделе `tanks` либо указать проект, в который они входят.
  question:
    en: The station draws from a reservoir, but none is listed, so section 12 was not checked. Is it outside this design?
    ru: Станция забирает воду из резервуара, но он не описан, и раздел 12 не проверен. Он не входит в этот проект?
  each: source in sources if source.kind == "reservoir"
  when: not any(tank.kind in ["reservoir", "break"] and not given(tank.outlet) for tank in tanks)
  given: {source.kind: reservoir}
  examples:
    - {tanks: 0, expect: manual}
    - {tanks: 1, vary: {tanks.0.kind: {reservoir: not_applicable, tower: manual}}}
