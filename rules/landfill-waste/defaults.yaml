# Default parameters of first-order decay. `cdm_` and `ipcc_` mark those that only one method takes.
# Those cited to the IPCC were compared with other published tables of them, not with its own text.
format: 1
constants:
  decay_tropical_above_c:
    value: 20
    unit: °C
    title: {en: Mean temperature above which a site is tropical, es: Temperatura media por encima de la cual el sitio es tropical}
    source: &rates {section: {en: Table 5, es: Tabla 5}}
  decay_tropical_wet_from_mm:
    value: 1000
    unit: mm
    title: {en: Yearly precipitation from which a tropical site is wet, es: Precipitación anual a partir de la cual un sitio tropical es húmedo}
    source: *rates
  decay_group:
    value: {paper: paper, textiles: paper, wood: wood, garden: garden, food: food, sludge: food}
    title: {en: Row of the decay rates that each waste type takes, es: Fila de tasas de descomposición que corresponde a cada residuo}
    source: *rates
  decay_k:
    symbol: k
    unit: 1/yr
    value:
      paper: {temperate_dry: 0.04, temperate_wet: 0.06, tropical_dry: 0.045, tropical_wet: 0.07}
      wood: {temperate_dry: 0.02, temperate_wet: 0.03, tropical_dry: 0.025, tropical_wet: 0.035}
      garden: {temperate_dry: 0.05, temperate_wet: 0.10, tropical_dry: 0.065, tropical_wet: 0.17}
      food: {temperate_dry: 0.06, temperate_wet: 0.185, tropical_dry: 0.085, tropical_wet: 0.40}
    title: {en: Default decay rate (IPCC Table 3.3), es: Tasa de descomposición predeterminada (tabla 3.3 del IPCC)}
    source: *rates
  ipcc_bulk_k:
    symbol: k
    unit: 1/yr
    value: {temperate_dry: 0.05, temperate_wet: 0.09, tropical_dry: 0.065, tropical_wet: 0.17}
    title: {en: Default decay rate of unsorted waste, es: Tasa de descomposición predeterminada de los residuos sin clasificar}
    source: {document: ipcc-waste, section: {en: Table 3.3, es: Tabla 3.3}}

  decay_doc:
    symbol: DOC
    value:
      {wood: 0.43, paper: 0.40, food: 0.15, textiles: 0.24, garden: 0.20, sludge: 0.05,
       plastics: 0, glass: 0, metal: 0, inert: 0}
    title: &doc {en: Default degradable organic carbon of wet waste, es: Carbono orgánico degradable predeterminado del residuo húmedo}
    source: {section: {en: Table 4, es: Tabla 4}}
  ipcc_doc:
    symbol: DOC
    value: {nappies: 0.24, rubber_leather: 0.39}
    title: *doc
    source: {document: ipcc-waste, section: {en: Table 2.4, es: Tabla 2.4}}

  cdm_docf:
    symbol: DOCf
    value: 0.5
    title: &docf {en: Default share of the carbon that decomposes, es: Fracción predeterminada del carbono que se descompone}
    source: &fixed {section: {en: Data and parameters not monitored, es: Datos y parámetros no monitoreados}}
  ipcc_docf:
    symbol: DOCf
    value: 0.5
    title: *docf
    source: &table-3-0 {document: ipcc-waste, section: {en: Table 3.0, es: Tabla 3.0}}
  ipcc_docf_by_type:
    symbol: DOCf
    value: {wood: 0.1, paper: 0.5, textiles: 0.5, nappies: 0.5, food: 0.7, garden: 0.7}
    title: *docf
    source: *table-3-0

  cdm_methane_fraction:
    symbol: F
    value: 0.5
    title: &methane {en: Default methane in the gas generated, es: Fracción predeterminada de metano en el biogás generado}
    source: *fixed
  ipcc_methane_fraction:
    symbol: F
    value: 0.5
    title: *methane
    source: {document: ipcc-waste, section: "3.2.3"}

  decay_deep_from_m:
    value: 5
    unit: m
    title: {en: Depth from which an unmanaged site is deep, es: Profundidad a partir de la cual un sitio no gestionado es profundo}
    source: *fixed
  cdm_mcf:
    symbol: MCF
    value: {managed_anaerobic: 1.0, managed_semi_aerobic: 0.5, unmanaged_deep: 0.8, unmanaged_shallow: 0.4}
    title: &mcf {en: Default methane correction factor, es: Factor de corrección de metano predeterminado}
    source: *fixed
  ipcc_mcf:
    symbol: MCF
    value:
      managed_anaerobic: 1.0
      managed_semi_aerobic: 0.5
      poorly_managed_semi_aerobic: 0.7
      managed_aerated: 0.4
      poorly_managed_aerated: 0.7
      unmanaged_deep: 0.8
      unmanaged_shallow: 0.4
      uncategorised: 0.6
    title: *mcf
    source: {document: ipcc-waste, section: {en: Table 3.1, es: Tabla 3.1}}

  cdm_model_correction:
    symbol: φ
    value: 0.9
    title: {en: Correction for the model's uncertainty, es: Corrección por la incertidumbre del modelo}
    source: {document: waste-tool-4, section: B.6.2}
