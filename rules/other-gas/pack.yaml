# Methane from another source, burnt in the same generators. It raises the bound on their
# electricity, so it counts only with its records.
format: 1
documents:
  dictamen: {en: Dictamen's own checks, es: Comprobaciones propias de Dictamen}

tests:
  - {id: other-gas, title: {en: Gas from elsewhere, es: Gas de otro origen}}

rules:
  - id: other-gas/documented
    title: {en: The methane from elsewhere has its records, es: El metano de otro origen tiene sus registros}
    source: &elsewhere {section: {en: Gas from elsewhere, es: Gas de otro origen}}
    test: other-gas
    applies: &declared >-
      (has(electricity.other_methane_t) and electricity.other_methane_t > 0)
      or (has(electricity.other_methane_t_by_year) and sum(electricity.other_methane_t_by_year) > 0)
    require: documented(electricity.other_methane_evidence)
    fix:
      en: Cite the meter records or the design of the other source.
      es: Cite los registros de medición o el diseño de la otra fuente.
    never: [fail]
    examples:
      - {expect: pass, set: {evidence: [{id: digester}], electricity.other_methane_t: 0.5, electricity.other_methane_evidence: digester}}
      - {expect: missing, set: {electricity.other_methane_t: 0.5}}
      - {expect: missing, set: {electricity.other_methane_t_by_year: {2021: 0.5}}}
      - {expect: not_applicable, set: {electricity.other_methane_t: 0, electricity.other_methane_t_by_year: {2021: 0}}}

  - id: other-gas/kept-apart
    title:
      en: The gas from elsewhere is biogenic and metered apart, and its electricity is claimed only here
      es: El gas de otro origen es biogénico y se mide aparte, y su electricidad solo se declara aquí
    source: *elsewhere
    test: other-gas
    applies: *declared
    statement: other_gas_kept_apart
    setup: {set: {electricity.other_methane_t: 0.5}}
    examples:
      - {expect: missing, set: {statements: {}, electricity.other_methane_t: null, electricity.other_methane_t_by_year: {2021: 0.5}}}
      - {expect: not_applicable, set: {electricity.other_methane_t: 0, electricity.other_methane_t_by_year: {2021: 0}}}

questions:
  other_gas_kept_apart:
    question:
      en: Is the other gas biogenic and kept out of the landfill gas meters, and is its electricity claimed nowhere else?
      es: ¿El otro gas es biogénico, queda fuera de los medidores del gas del relleno y su electricidad no se declara en ninguna otra parte?
    cues: {en: [digester, biogas, flowmeter, separately, dedicated], es: [biodigestor, digestor, biogás, medidor, separado]}

coverage:
  - source: *elsewhere
    summary: {en: Other gas in the generators is declared and earns no methane credit., es: El otro gas de los generadores se declara y no acredita metano.}
    rules: [other-gas/documented, other-gas/kept-apart]
