# What any estimate by first-order decay needs. Protocols include it through `landfill-decay-cdm`
# or `landfill-decay-ipcc`, which add the rules on the parameters themselves.
format: 1
include: [landfill-waste]
documents:
  dictamen: {en: Dictamen's own checks, es: Comprobaciones propias de Dictamen}

tests:
  - {id: decay, title: {en: Inputs of the decay model, es: Datos del modelo de descomposición}}

constants:
  composition_tolerance:
    value: 0.005
    title: {en: Rounding allowed in the sum of the waste shares, es: Redondeo admitido en la suma de las fracciones de residuos}
    source: &inputs {section: {en: Decay inputs, es: Datos de descomposición}}
  composition_shortfall:
    value: 0.1
    title:
      en: Dictamen's own limit on the waste that a study leaves unclassified; it yields no methane, but more suggests a type left out
      es: Límite propio de Dictamen a los residuos que un estudio deja sin clasificar; no generan metano, pero más sugiere un tipo omitido
    source: *inputs
  decay_rate_tolerance:
    value: 0.0005
    unit: 1/yr
    title: {en: Rounding allowed in a decay rate, es: Redondeo admitido en una tasa de descomposición}
    source: *inputs

symbols:
  history_years: {title: {en: Years of unbroken waste history, es: Años de historial de residuos sin huecos}}
  has_default_doc: {title: {en: The waste type has a default DOC, es: El residuo tiene un DOC predeterminado}}
  default_mcf: {title: {en: Default MCF of the type of site, es: MCF predeterminado del tipo de sitio}}
  default_doc: {title: {en: Default DOC, es: DOC predeterminado}}
  default_docf: {title: {en: Default DOCf, es: DOCf predeterminado}}
  allowed_k: {title: {en: k allowed in this climate, es: k admitida en este clima}, unit: 1/yr}
  k_off: {title: {en: Difference from the k allowed, es: Diferencia con la k admitida}, unit: 1/yr}
  share_sum: {title: {en: Sum of the waste shares, es: Suma de las fracciones de residuos}}
  share_sum_off: {title: {en: Difference of the waste shares from 1, es: Diferencia entre 1 y la suma de las fracciones}}
  is_short: {title: {en: The waste shares fall short of 1, es: Las fracciones de residuos no llegan a 1}}
  own_rates: {title: {en: Waste types with their own k, es: Residuos con k propia}}
  own_docs: {title: {en: Waste types with their own DOC, es: Residuos con DOC propio}}
  own_docfs: {title: {en: Waste types with their own DOCf, es: Residuos con DOCf propio}}
  own_doc: {title: {en: DOC in the dossier, es: DOC del expediente}}
  own_docf: {title: {en: DOCf in the dossier, es: DOCf del expediente}}
  own_k: {title: {en: k in the dossier, es: k del expediente}, unit: 1/yr}

rules:
  - id: landfill-decay/history-unbroken
    title: {en: The waste history has every year, es: El historial de residuos incluye todos los años}
    source: *inputs
    test: decay
    stage: validation
    require: given(computed.decay.history_years)
    fix:
      en: Give the tonnes of every year from the opening of the site, with 0 for a year without waste.
      es: Indique las toneladas de cada año desde la apertura del sitio, con 0 en los años sin residuos.
    never: [fail]
    examples:
      - {expect: pass, set: {landfill.waste_by_year_t: {2001: 500, 2002: 0, 2003: 500}}}
      - {expect: missing, set: {landfill.waste_by_year_t: {2001: 500, 2003: 500}}}
      - {expect: missing, set: {landfill.waste_by_year_t: {}}}

  - id: landfill-decay/composition-adds-up
    title: {en: The waste shares add up to 1, es: Las fracciones de residuos suman 1}
    source: *inputs
    test: decay
    stage: validation
    require: >-
      computed.decay.composition_sum.share_sum_off <= (
        constants.composition_shortfall if computed.decay.composition_sum.is_short else constants.composition_tolerance)
    message:
      en: The waste shares add up to {computed.decay.composition_sum.share_sum:%2}.
      es: Las fracciones de residuos suman {computed.decay.composition_sum.share_sum:%2}.
    fix: &whole
      en: List every waste type, inert waste too, as a share of the whole wet weight.
      es: Incluya todos los tipos de residuo, también los inertes, como fracción del peso húmedo total.
    setup: &shares {set: {landfill.composition: [{type: food, fraction: 0.6}, {type: inert}]}}
    examples:
      - {expect: pass, set: {landfill.composition.1.fraction: 0.405}}
      - {expect: pass, set: {landfill.composition.1.fraction: 0.3}}
      - {expect: fail, set: {landfill.composition.1.fraction: 0.40501}}
      - {expect: fail, set: {landfill.composition.1.fraction: 0.29999}}
      - {expect: missing}

  - id: landfill-decay/composition-whole
    title: {en: The waste shares leave nothing unclassified, es: Las fracciones de residuos no dejan nada sin clasificar}
    source: *inputs
    test: decay
    stage: validation
    severity: advisory
    applies: >-
      has(computed.decay.composition_sum.is_short) and computed.decay.composition_sum.is_short
      and computed.decay.composition_sum.share_sum_off <= constants.composition_shortfall
    require: computed.decay.composition_sum.share_sum_off <= constants.composition_tolerance
    message:
      en: The waste shares add up to {computed.decay.composition_sum.share_sum:%2}. The rest is taken to yield no methane.
      es: Las fracciones de residuos suman {computed.decay.composition_sum.share_sum:%2}. Se supone que el resto no genera metano.
    fix: *whole
    never: [missing]
    setup: *shares
    examples:
      - {expect: pass, set: {landfill.composition.1.fraction: 0.395}}
      - {expect: fail, set: {landfill.composition.1.fraction: 0.39499}}
      - {expect: fail, set: {landfill.composition.1.fraction: 0.3}}
      - {expect: not_applicable, set: {landfill.composition.1.fraction: 0.29999}}
      - {expect: not_applicable, set: {landfill.composition.1.fraction: 0.41}}

  - id: landfill-decay/deep-site
    title: {en: A site called deep is deep, es: El sitio declarado profundo lo es}
    source: {document: waste-tool-4, section: {en: Annex 3, es: Anexo 3}}
    test: decay
    stage: validation
    applies: landfill.management == 'unmanaged_deep'
    require: landfill.depth_m >= constants.decay_deep_from_m or landfill.high_water_table
    message:
      en: The waste is {landfill.depth_m} m deep, under {constants.decay_deep_from_m} m, and the water table is not high.
      es: Los residuos tienen {landfill.depth_m} m de profundidad, menos de {constants.decay_deep_from_m} m, y el nivel freático no es alto.
    fix: {en: Class the site as unmanaged_shallow., es: Clasifique el sitio como unmanaged_shallow.}
    setup: {set: {landfill.management: unmanaged_deep, landfill.high_water_table: false}}
    examples:
      - {expect: pass, set: {landfill.depth_m: 5}}
      - {expect: fail, set: {landfill.depth_m: 4.99}}
      - {expect: pass, set: {landfill.depth_m: 3, landfill.high_water_table: true}}
      - {expect: missing, set: {landfill.depth_m: null}}
      - {expect: missing, set: {landfill.depth_m: 3, landfill.management: null}}
      - {expect: not_applicable, set: {landfill.management: managed_anaerobic}}

coverage:
  - source: *inputs
    stage: validation
    summary:
      en: The decay model takes the waste of every year, its whole composition and the type of site.
      es: El modelo de descomposición toma los residuos de cada año, su composición completa y el tipo de sitio.
    rules: [landfill-decay/history-unbroken, landfill-decay/composition-adds-up, landfill-decay/composition-whole, landfill-decay/deep-site]
