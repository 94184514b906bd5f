# What the VCS Program asks of a project that applies a CDM methodology, under `programme: vcs`.
format: 1
documents:
  vcs-standard: {en: VCS Standard v4.7, es: Estándar VCS v4.7}

tests:
  - {id: vcs, title: {en: VCS Program, es: Programa VCS}}

constants:
  vcs_gwp_methane:
    value: 28
    symbol: GWP_CH4
    unit: tCO2e/tCH4
    title:
      en: Global warming potential of methane, IPCC Fifth Assessment Report
      es: Potencial de calentamiento global del metano, Quinto Informe de Evaluación del IPCC
    source: &gwp {section: 3.15.4}
  vcs_earlier_gwp:
    value: {gwp: 25, last_year: 2020, validated_by: 2021-07-31}
    title:
      en: The Fourth Assessment Report's value, and until when it may be used
      es: El valor del Cuarto Informe de Evaluación y hasta cuándo puede usarse
    source: *gwp
  vcs_materiality:
    value: [{above_tco2e: 300000, share: 0.01}, {share: 0.05}]
    title: {en: Materiality by yearly reductions, es: Materialidad según las reducciones anuales}
    source: &materiality {section: "3.10.1, 4.1.10"}

symbols:
  last_year: {title: {en: Last year that takes it, es: Último año en que se usa}}

readings:
  vcs-scale:
    point:
      en: A project's size, which sets materiality, is that of its estimated average yearly reductions.
      es: El tamaño de un proyecto, que fija la materialidad, es el de sus reducciones anuales medias estimadas.
    reading:
      en: The larger of that estimate, where the dossier gives it, and the yearly reductions recomputed.
      es: El mayor entre esa estimación, si el expediente la da, y las reducciones anuales recalculadas.
    source: *materiality

rules:
  - id: vcs/gwp
    title: {en: The warming potential is one that the VCS allows, es: El potencial de calentamiento es uno de los que admite el VCS}
    source: *gwp
    test: vcs
    for_each: computed.stated_warming
    as: vintage
    applies: programme == 'vcs'
    require: >-
      vintage.stated_gwp == constants.vcs_gwp_methane
      or vintage.stated_gwp == constants.vcs_earlier_gwp.gwp and (
        vintage.last_year <= constants.vcs_earlier_gwp.last_year
        or stage == 'validation' and vcs.validation_date <= constants.vcs_earlier_gwp.validated_by)
    message:
      en: The dossier states {vintage.stated_gwp}. The VCS takes 28, and allows 25 only for reductions up to 2020.
      es: El expediente declara {vintage.stated_gwp}. El VCS usa 28 y solo admite 25 para reducciones hasta 2020.
    fix:
      en: Correct gwp_methane, give each year's in gwp_methane_by_year, or leave both out.
      es: Corrija gwp_methane, indique el de cada año en gwp_methane_by_year u omita ambos.
    examples:
      - {expect: pass, set: {gwp_methane: 28}}
      - {expect: fail, set: {gwp_methane: 29.8}}
      - {expect: fail, set: {gwp_methane: 21}}
      - {expect: pass, set: {computed.stated_warming: [{stated_gwp: 25, last_year: 2020}]}}
      - {expect: fail, set: {computed.stated_warming: [{stated_gwp: 25, last_year: 2021}]}}
      - {expect: pass, set: {gwp_methane: 25, vcs.validation_date: 2021-07-31}}
      - {expect: fail, set: {gwp_methane: 25, vcs.validation_date: 2021-08-01}}
      - {expect: fail, stage: verification, set: {gwp_methane: 25, vcs.validation_date: 2021-07-31}}
      - {expect: missing, set: {gwp_methane: 25}, unset: [vcs.validation_date]}
      - {expect: not_applicable, set: {gwp_methane: 21, programme: cdm}}

coverage:
  - source: *gwp
    summary: {en: Methane counts at the IPCC's 100-year value., es: El metano cuenta con el valor del IPCC a 100 años.}
    rules: [vcs/gwp]
  - source: *materiality
    summary: {en: "Materiality is 5 %, or 1 % for large projects.", es: "La materialidad es de 5 %, o de 1 % en proyectos grandes."}
    rules: [common/claim-within-materiality]
  - source: {section: {en: "3.1.3, 3.20 to 3.22", es: "3.1.3, 3.20 a 3.22"}}
    summary: {en: The methodology's version is current., es: La versión de la metodología está vigente.}
    verifier:
      en: Whether Verra still accepts this version, and any deviation from it or from the project description.
      es: Si Verra aún acepta esta versión, y cualquier desviación de ella o de la descripción del proyecto.
  - source: {section: {en: "3.6, 3.23.9 to 3.23.14, 4.1", es: "3.6, 3.23.9 a 3.23.14, 4.1"}}
    summary:
      en: Grouped projects, moves from another programme, and the conduct of the audit.
      es: Proyectos agrupados, traslados desde otro programa y la realización de la auditoría.
    verifier: {en: A dossier describes one site and not the audit., es: Un expediente describe un solo sitio y no la auditoría.}
  - source: {section: 3.10.3}
    stage: validation
    summary: {en: A project is not split to stay under a capacity limit., es: Un proyecto no se fracciona para quedar bajo un límite de capacidad.}
    verifier:
      en: Whether the proponent registered a like project within a kilometre in the last two years, which bears on the positive list's 10 MW.
      es: Si el proponente registró en los últimos dos años un proyecto igual a menos de un kilómetro, lo que incide en los 10 MW de la lista positiva.
  - source: {section: "3.13.4, 3.15.5"}
    summary:
      en: The baseline reflects public policy, and each value comes from the latest edition of its source.
      es: La línea base refleja las políticas públicas, y cada valor proviene de la última edición de su fuente.
    verifier: {en: Whether a later edition or policy exists., es: Si existe una edición o una política más reciente.}
  - source: {section: "3.5, 3.11.1, 3.24.1, 3.25"}
    summary:
      en: Verra's templates, periods that do not overlap, the site's coordinates, and labels for Article 6.
      es: Las plantillas de Verra, periodos que no se traslapan, las coordenadas del sitio y las etiquetas del artículo 6.
    verifier:
      en: They show in the project's documents and in the registry. Periods are compared only among dossiers checked together.
      es: Constan en los documentos del proyecto y en el registro. Los periodos solo se comparan entre expedientes revisados juntos.
