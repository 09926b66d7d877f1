# The drainage station of figure 129 in the textbook «Насосы и насосные станции» (VI.1, X.6).
# The book's text names its parts but gives no sizes, flows or number of pumps, so most findings ask for data.
format: 1
name: Осушительная станция в дамбе обвалования
codes: [textbook]
kind: drainage

sources:
  - {id: Подводящий канал, kind: canal}
outlets:
  - {id: Отводящий канал, kind: canal}

pump_types:
  - {id: Осевой насос, design: axial}
pump_groups:
  - {id: Г1, purpose: drainage}

headworks:
  gates: true
  rack: {present: true}
  forebay: {present: true}
reclamation:
  in_dike: true
  gravity_outlet: true
  outfall: {backflow_stop: flap}
