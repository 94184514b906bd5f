# The IPCC prefers a site's own parameters to its defaults, provided that they are documented.
format: 1
include: [landfill-decay]

symbols:
  departures:
    title: {en: Parameters that depart from the defaults, es: Parámetros que se apartan de los predeterminados}

rules:
  - id: landfill-decay/own-parameters-documented
    title:
      en: Decay parameters that depart from the defaults are documented
      es: Los parámetros de descomposición distintos de los predeterminados están documentados
    source: {document: ipcc-waste, section: "3.2.3"}
    test: decay
    stage: validation
    applies: len(computed.decay.departures) > 0
    require: documented(landfill.parameter_evidence)
    fix:
      en: Cite the measurements or studies behind the site's own k, DOC, DOCf, F or MCF, or use the defaults for its climate and type.
      es: Cite las mediciones o estudios que respaldan los valores propios de k, DOC, DOCf, F o MCF, o use los predeterminados para el clima y el tipo de sitio.
    never: [fail]
    setup:
      set:
        landfill:
          management: unmanaged_shallow
          climate: {mean_temperature_c: 25, precipitation_mm: 1500}
          composition: [{type: food, fraction: 1}]
    examples:
      - {expect: pass, set: {landfill.mcf: 0.6, evidence: [{id: study}], landfill.parameter_evidence: study}}
      - {expect: missing, set: {landfill.mcf: 0.6}}
      - {expect: missing, set: {landfill.methane_fraction: 0.55}}
      - {expect: missing, set: {landfill.half_life_years: 7}}
      - {expect: missing, set: {landfill.composition.0.doc: 0.2}}
      - {expect: missing, set: {landfill.composition.0.docf: 0.8}}
      - {expect: not_applicable, set: {landfill.mcf: 0.4, landfill.composition.0.k: 0.4, landfill.docf: 0.5}}

coverage:
  - source: {document: ipcc-waste, section: "3.2.3"}
    stage: validation
    summary:
      en: Decay parameters are the defaults, or documented values for the site.
      es: Los parámetros de descomposición son los predeterminados o valores documentados del sitio.
    rules: [landfill-decay/own-parameters-documented]
    figures: [ipcc_methane_generated]
