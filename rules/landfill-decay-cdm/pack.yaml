# The CDM waste tool prescribes its defaults, so a dossier's own parameters are held to them.
format: 1
include: [landfill-decay]

constants:
  covered_site_oxidation:
    value: 0.1
    title:
      en: Oxidation in a managed site covered with soil or compost
      es: Oxidación en un sitio gestionado cubierto con suelo o composta
    source: &oxidation {document: ipcc-waste, section: {en: Table 3.2, es: Tabla 3.2}}

rules:
  - id: landfill-decay/k-fits-climate
    title: {en: The decay rate fits the climate, es: La tasa de descomposición corresponde al clima}
    source: {document: waste-tool, section: {en: Table 5, es: Tabla 5}}
    test: decay
    stage: validation
    for_each: computed.decay.own_rates
    as: waste
    # A slower rate is not the safe side: it moves methane into a closed site's crediting period.
    require: waste.k_off <= constants.decay_rate_tolerance
    message:
      en: The dossier takes k = {waste.own_k}; the nearest that the tool allows in this climate is {waste.allowed_k}.
      es: El expediente usa k = {waste.own_k}; lo más cercano que admite la herramienta en este clima es {waste.allowed_k}.
    fix:
      en: Use the default rate for the site's climate. A type without one takes that of a similar type.
      es: Use la tasa predeterminada para el clima del sitio. Un residuo que no la tenga toma la de otro semejante.
    setup:
      set:
        landfill.half_life_years: null
        landfill.climate: {mean_temperature_c: 25, precipitation_mm: 600}
    examples:
      - {expect: pass, set: {landfill.composition: [{type: food, k: 0.0855}]}}
      - {expect: fail, set: {landfill.composition: [{type: food, k: 0.085501}]}}
      - {expect: fail, set: {landfill.composition: [{type: food, k: 0.06}]}}
      - {expect: pass, set: {landfill.composition: [{type: nappies, k: 0.025}, {type: other, k: 0.085}]}}
      - {expect: fail, set: {landfill.composition: [{type: nappies, k: 0.024}]}}
      - {expect: fail, set: {landfill.composition: [{type: nappies, k: 0.086}]}}
      - {expect: missing, set: {landfill.composition: [{type: food, k: 0.06}], landfill.climate.mean_temperature_c: 20}}
      - {expect: not_applicable, set: {landfill.composition: [{type: food}]}}

  - id: landfill-decay/doc-within-default
    title: {en: The degradable carbon is not above the default, es: El carbono degradable no supera el predeterminado}
    source: {document: waste-tool, section: {en: Table 4, es: Tabla 4}}
    test: decay
    stage: validation
    for_each: computed.decay.own_docs
    as: waste
    require: >-
      waste.own_doc <= waste.default_doc if waste.has_default_doc
      else documented(landfill.parameter_evidence)
    message:
      en: The dossier takes DOC = {waste.own_doc}; the default is {waste.default_doc}.
      es: El expediente usa DOC = {waste.own_doc}; el predeterminado es {waste.default_doc}.
    fix:
      en: Use the default for wet waste. For a type without one, cite the measurement.
      es: Use el valor predeterminado para el residuo húmedo. Si el residuo no lo tiene, cite la medición.
    setup: {set: {landfill.parameter_evidence: null}}
    examples:
      - {expect: pass, set: {landfill.composition: [{type: food, doc: 0.15}]}}
      - {expect: fail, set: {landfill.composition: [{type: food, doc: 0.151}]}}
      - {expect: fail, set: {landfill.composition: [{type: inert, doc: 0.01}]}}
      - {expect: missing, set: {landfill.composition: [{type: other, doc: 0.3}]}}
      - expect: pass
        set: {landfill.composition: [{type: other, doc: 0.3}], evidence: [{id: lab}], landfill.parameter_evidence: lab}
      - {expect: not_applicable, set: {landfill.composition: [{type: food}]}}

  - id: landfill-decay/docf-within-default
    title:
      en: The share of carbon that decomposes is not above the default
      es: La fracción del carbono que se descompone no supera la predeterminada
    source: &fixed
      document: waste-tool
      section: {en: Data and parameters not monitored, es: Datos y parámetros no monitoreados}
    test: decay
    stage: validation
    for_each: computed.decay.own_docfs
    as: waste
    require: waste.own_docf <= waste.default_docf
    message:
      en: The dossier takes DOCf = {waste.own_docf}; the default is {waste.default_docf}.
      es: El expediente usa DOCf = {waste.own_docf}; el predeterminado es {waste.default_docf}.
    fix: &default {en: Use the default., es: Use el valor predeterminado.}
    setup: {set: {landfill.composition: [{type: food}], landfill.docf: null}}
    examples:
      - {expect: pass, set: {landfill.docf: 0.5}}
      - {expect: fail, set: {landfill.docf: 0.501}}
      - {expect: fail, set: {landfill.composition.0.docf: 0.7}}
      - {expect: missing, unset: [landfill.composition]}
      - {expect: not_applicable}

  - id: landfill-decay/methane-within-default
    title:
      en: The methane in the gas generated is not above the default
      es: El metano en el biogás generado no supera el predeterminado
    source: *fixed
    test: decay
    stage: validation
    applies: has(landfill.methane_fraction)
    require: landfill.methane_fraction <= constants.cdm_methane_fraction
    message:
      en: The dossier takes F = {landfill.methane_fraction}; the default is {constants.cdm_methane_fraction}.
      es: El expediente usa F = {landfill.methane_fraction}; el predeterminado es {constants.cdm_methane_fraction}.
    fix: *default
    never: [missing]
    examples:
      - {expect: pass, set: {landfill.methane_fraction: 0.5}}
      - {expect: fail, set: {landfill.methane_fraction: 0.501}}
      - {expect: not_applicable, set: {landfill.methane_fraction: null}}

  - id: landfill-decay/mcf-fits-site
    title: {en: The methane correction factor fits the site, es: El factor de corrección de metano corresponde al sitio}
    source: *fixed
    test: decay
    stage: validation
    applies: has(landfill.mcf)
    require: landfill.mcf <= computed.decay.default_mcf
    message:
      en: The dossier takes MCF = {landfill.mcf}; this type of site has {computed.decay.default_mcf}.
      es: El expediente usa MCF = {landfill.mcf}; a este tipo de sitio le corresponde {computed.decay.default_mcf}.
    fix:
      en: "Use the default for one of the tool's types of site: managed_anaerobic, managed_semi_aerobic or unmanaged."
      es: "Use el valor predeterminado de uno de los tipos de sitio de la herramienta: managed_anaerobic, managed_semi_aerobic o unmanaged."
    setup: {set: {landfill.management: unmanaged, landfill.depth_m: 5, landfill.high_water_table: false, landfill.mcf: 0.8}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {landfill.mcf: 0.81}}
      - {expect: fail, set: {landfill.depth_m: 4.9}}
      - {expect: missing, unset: [landfill.depth_m]}
      - {expect: missing, set: {landfill.management: uncategorised}}
      - {expect: not_applicable, unset: [landfill.mcf]}

  # An advisory: version 06.0.1 of the tool fixes 0.1, but ACM0001 version 11 takes version 4, which
  # we know only through a design document that applies 0 under a soil cover.
  - id: landfill-decay/oxidation-fits-cover
    title: {en: The oxidation factor fits the cover, es: El factor de oxidación corresponde a la cobertura}
    source: *oxidation
    test: decay
    stage: validation
    severity: advisory
    applies: landfill.management not in ['unmanaged', 'unmanaged_deep', 'unmanaged_shallow', 'uncategorised']
    require: landfill.oxidation >= constants.covered_site_oxidation or not landfill.oxidising_cover
    message:
      en: The dossier takes OX = {landfill.oxidation}, but a managed site under soil or compost has {constants.covered_site_oxidation}.
      es: El expediente usa OX = {landfill.oxidation}, pero a un sitio gestionado bajo suelo o composta le corresponde {constants.covered_site_oxidation}.
    fix:
      en: Take 0.1, or show that the cover oxidises no methane.
      es: Use 0.1 o demuestre que la cobertura no oxida metano.
    setup: {set: {landfill.management: managed_anaerobic, landfill.oxidising_cover: true, landfill.oxidation: 0}}
    examples:
      - {expect: pass, set: {landfill.oxidation: 0.1}}
      - {expect: fail, set: {landfill.oxidation: 0.0999}}
      - {expect: pass, set: {landfill.oxidising_cover: false}}
      - {expect: missing, unset: [landfill.oxidising_cover]}
      - {expect: not_applicable, set: {landfill.management: unmanaged_deep}}

coverage:
  - source: *fixed
    stage: validation
    summary:
      en: The decay parameters are the defaults for the waste type, climate, site and cover.
      es: Los parámetros de descomposición son los predeterminados para el residuo, el clima, el sitio y la cobertura.
    rules:
      - landfill-decay/k-fits-climate
      - landfill-decay/doc-within-default
      - landfill-decay/docf-within-default
      - landfill-decay/methane-within-default
      - landfill-decay/mcf-fits-site
      - landfill-decay/oxidation-fits-cover
  - source: {document: waste-tool, section: {en: Equation 1, es: Ecuación 1}}
    stage: validation
    summary:
      en: The site's methane is estimated by first-order decay.
      es: El metano del sitio se estima por descomposición de primer orden.
    figures: [cdm_methane_generated, cdm_site_emissions]
