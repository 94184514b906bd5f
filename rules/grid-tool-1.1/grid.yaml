# The grid emission factor tool: its constants, figures and readings.
format: 1
constants:
  must_run_limit:
    value: 0.5
    title: {en: Limit of low-cost and must-run generation, es: Límite de generación de bajo costo u obligada}
    source: &step-2 {document: grid-tool, section: {en: Step 2, es: Paso 2}}
  must_run_years:
    value: 5
    title: {en: Years over which that share is averaged, es: Años en que se promedia esa fracción}
    source: *step-2
  operating_margin_years:
    value: 3
    title: {en: Years of the ex-ante operating margin, es: Años del margen de operación ex ante}
    source: *step-2
  build_sample:
    value: {units: 5, share: 0.2, years: 10}
    title: {en: Size and age of the build margin sample, es: Tamaño y antigüedad de la muestra del margen de construcción}
    source: &step-4 {document: grid-tool, section: {en: Step 4, es: Paso 4}}
  operating_weight:
    value: {first: 0.5, renewed: 0.25}
    title: {en: Default weight of the operating margin, es: Ponderación predeterminada del margen de operación}
    source: &step-6 {document: grid-tool, section: {en: Step 6, es: Paso 6}}
  grid_rounding_tco2_per_mwh:
    value: 0.001
    unit: tCO2/MWh
    title: {en: Rounding allowed in a grid factor, es: Redondeo admitido en un factor de la red}
    source: {document: dictamen, section: {en: Tolerances, es: Tolerancias}}

symbols:
  CO2_grid:
    title: {en: Emissions of the plants in the margin, es: Emisiones de las plantas en el margen}
    unit: tCO2
    source: &equation-5 {document: grid-tool, section: {en: Equation 5, es: Ecuación 5}}
  EG_grid:
    title: {en: Generation and imports in the margin, es: Generación e importaciones en el margen}
    unit: MWh
    source: *equation-5
  EF_OM: {title: &om {en: Operating margin, es: Margen de operación}, unit: tCO2/MWh, source: *equation-5}
  EF_BM:
    title: &bm {en: Build margin, es: Margen de construcción}
    unit: tCO2/MWh
    source: {document: grid-tool, section: {en: Equation 12, es: Ecuación 12}}
  EF_CM:
    title: &cm {en: Combined margin, es: Margen combinado}
    unit: tCO2/MWh
    source: {document: grid-tool, section: {en: Equation 13, es: Ecuación 13}}
  operating_margin: {title: *om, unit: tCO2/MWh}
  build_margin: {title: *bm, unit: tCO2/MWh}
  combined_margin: {title: *cm, unit: tCO2/MWh}
  grid_factor_used: {title: {en: The figures use the grid factor, es: Las cifras usan el factor de la red}}
  default_weight: {title: {en: Default weight, es: Ponderación predeterminada}}
  must_run_share: {title: {en: Mean low-cost and must-run share, es: Fracción media de generación de bajo costo u obligada}}
  last_share_year: {title: {en: Last year of the must-run shares, es: Último año de las fracciones de generación obligada}}
  sample_complete: {title: {en: The sample is large enough, es: La muestra es suficiente}}

texts:
  build_sample: {en: Units in the build margin, es: Unidades del margen de construcción}
  power_unit: {en: Power unit, es: Unidad generadora}
  unit_built: {en: First supply, es: Primera entrega}
  unit_generation: {en: Net generation, es: Generación neta}
  unit_factor: {en: Emission factor, es: Factor de emisión}

readings:
  grid-factor-rounded:
    point:
      en: A design document fixes a rounded grid factor for the whole crediting period.
      es: Un documento de diseño fija un factor de la red redondeado para todo el periodo de acreditación.
    reading:
      en: The declared factor is used if the recomputed one is within 0.001 tCO2/MWh of it; otherwise the recomputed one is.
      es: Se usa el factor declarado si el recalculado difiere de él en 0.001 tCO2/MWh o menos; si no, el recalculado.
    source: *step-6
  grid-imports:
    point:
      en: Imports from within the country may take the exporting grid's factor.
      es: Las importaciones del mismo país pueden llevar el factor de la red exportadora.
    reading:
      en: All imports count at 0 tCO2/MWh, the tool's first option.
      es: Todas las importaciones cuentan con 0 tCO2/MWh, la primera opción de la herramienta.
    source: {document: grid-tool, section: {en: Step 1, es: Paso 1}}
  build-sample:
    point:
      en: The tool does not say from when a unit's ten years count, nor which CDM units replace older ones.
      es: La herramienta no dice desde cuándo se cuentan los diez años de una unidad ni qué unidades MDL sustituyen a las antiguas.
    reading:
      en: From the end of the data's year. If newer units do not fill the sample, all CDM units of those ten years join it.
      es: Desde el fin del año de los datos. Si las unidades recientes no completan la muestra, entran todas las unidades MDL de esos diez años.
    source: *step-4
