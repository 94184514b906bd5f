format: 1
documents:
  common-practice-tool:
    en: CDM common practice tool v3.1 (TOOL24)
    es: Herramienta del MDL para la práctica común v3.1 (TOOL24)

constants:
  practice_range:
    value: 0.5
    title:
      en: Share by which a similar project's capacity may differ
      es: Fracción en que puede diferir la capacidad de un proyecto similar
    source: {section: {en: Paragraph 13, es: Párrafo 13}}
  practice_factor_limit:
    value: 0.2
    title: {en: Factor above which a practice may be common, es: Factor por encima del cual una práctica puede ser común}
    source: &outcome {section: {en: Paragraphs 17 and 18, es: Párrafos 17 y 18}}
  practice_difference_limit:
    value: 3
    title:
      en: Number of like projects above which a practice may be common
      es: Número de proyectos iguales por encima del cual una práctica puede ser común
    source: *outcome

symbols:
  N_all:
    title: {en: Similar projects outside the CDM, es: Proyectos similares fuera del MDL}
    source: {section: {en: Paragraph 15, es: Párrafo 15}}
  N_diff:
    title: {en: Those with a different technology, es: Los que usan una tecnología distinta}
    source: &different {section: {en: Paragraphs 12 and 16, es: Párrafos 12 y 16}}
  practice_difference:
    symbol: N_like
    title: &like {en: Those with the same technology, es: Los que usan la misma tecnología}
    source: *outcome
  practice_factor:
    symbol: F_practice
    title: &factor {en: Common practice factor, es: Factor de práctica común}
    source: *outcome
  similar_projects: {title: {en: Similar projects counted, es: Proyectos similares contados}}
  different_projects: {title: {en: Different projects counted, es: Proyectos distintos contados}}
  like_projects: {title: *like}
  like_share: {title: *factor}

texts:
  practice: {en: Common practice, es: Práctica común}
  practice_note:
    en: An activity counts if its capacity is within half of the project's, it operated earlier, and it is outside the CDM.
    es: Una actividad cuenta si su capacidad difiere hasta en la mitad de la del proyecto, operaba antes y está fuera del MDL.
  practice_activity: {en: Activity, es: Actividad}
  practice_capacity: {en: Capacity, es: Capacidad}
  practice_start: {en: In operation since, es: En operación desde}
  practice_standing: {en: How it counts, es: Cómo cuenta}
  practice_like: {en: Same technology, es: Misma tecnología}
  practice_different: {en: Different technology, es: Tecnología distinta}
  practice_size: {en: "Left out: outside the range", es: "No cuenta: fuera del intervalo"}
  practice_later: {en: "Left out: started later", es: "No cuenta: inició después"}
  practice_cdm: {en: "Left out: under the CDM", es: "No cuenta: está en el MDL"}
  practice_unknown: {en: Data missing, es: Faltan datos}

rules:
  - id: common-practice/surveyed
    title: {en: Similar projects in the area were surveyed, es: Se estudiaron los proyectos similares del área}
    source: &survey {section: {en: Paragraphs 9 and 13 to 15, es: Párrafos 9 y 13 a 15}}
    test: common-practice
    stage: validation
    applies: &stepwise additionality.procedure == 'stepwise'
    require: given(common_practice.region) and documented(common_practice.evidence)
    fix:
      en: Name the area, which is the host country unless a smaller one is justified, and cite the survey.
      es: Nombre el área, que es el país anfitrión salvo que se justifique una menor, y cite el estudio.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [common_practice.evidence]}
      - {expect: not_applicable, set: {additionality.procedure: positive_list}}

  - id: common-practice/difference-shown
    title: {en: The activity's different technology is shown, es: Se demuestra que la tecnología de la actividad es distinta}
    source: *different
    test: common-practice
    stage: validation
    for_each: computed.practice.different
    as: activity
    applies: *stepwise
    require: given(activity.distinction) and documented(activity.evidence)
    fix:
      en: Say and document how it differs, in fuel, feedstock, size class, investment climate or unit cost.
      es: "Indique y documente en qué difiere: combustible, materia prima, escala, clima de inversión o costo unitario."
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [common_practice.activities.0.distinction]}
      - {expect: missing, unset: [common_practice.activities.0.evidence]}
      - {expect: not_applicable, set: {common_practice.activities.0.distinct: false}}

  - id: common-practice/not-common
    title: {en: The project is not common practice, es: El proyecto no es práctica común}
    source: *outcome
    test: common-practice
    stage: validation
    applies: *stepwise
    require: >-
      computed.practice.like_share <= constants.practice_factor_limit
      or computed.practice.like_projects <= constants.practice_difference_limit
    message:
      en: >-
        Of {computed.practice.similar_projects} similar projects, {computed.practice.like_projects} use the
        same technology, a factor of {computed.practice.like_share:3}. Above 3 and 0.2, it is common practice.
      es: >-
        De {computed.practice.similar_projects} proyectos similares, {computed.practice.like_projects} usan la
        misma tecnología, con un factor de {computed.practice.like_share:3}. Por encima de 3 y de 0.2 es práctica común.
    fix:
      en: Give each activity's capacity, start, CDM standing and technology. A common practice is not additional.
      es: Indique la capacidad, el inicio, la situación ante el MDL y la tecnología de cada actividad. Una práctica común no es adicional.
    examples:
      - {expect: pass}
      - {expect: pass, set: {common_practice: {similar_count: 3, different_count: 0}}}
      - {expect: fail, set: {common_practice: {similar_count: 4, different_count: 0}}}
      - {expect: pass, set: {common_practice: {similar_count: 20, different_count: 16}}}
      - {expect: fail, set: {common_practice: {similar_count: 1000, different_count: 799}}}
      - {expect: missing, unset: [common_practice.activities.0.capacity]}
      - {expect: missing, unset: [common_practice.activities]}

  - id: common-practice/counts-reproduce
    title: {en: The declared counts follow from the activities listed, es: Los conteos declarados resultan de las actividades enumeradas}
    source: *survey
    test: common-practice
    stage: validation
    applies: >-
      additionality.procedure == 'stepwise' and has(common_practice.activities)
      and (has(common_practice.similar_count) or has(common_practice.different_count))
    require: >-
      common_practice.similar_count == computed.practice.similar_projects
      and common_practice.different_count == computed.practice.different_projects
    message:
      en: >-
        The dossier counts {common_practice.similar_count} similar projects and {common_practice.different_count}
        different ones; its list gives {computed.practice.similar_projects} and {computed.practice.different_projects}.
      es: >-
        El expediente cuenta {common_practice.similar_count} proyectos similares y {common_practice.different_count}
        distintos; su lista da {computed.practice.similar_projects} y {computed.practice.different_projects}.
    fix: {en: List every project counted or correct the counts., es: Enumere todos los proyectos contados o corrija los conteos.}
    setup: {set: {common_practice.similar_count: 2}}
    examples:
      - {expect: pass, set: {common_practice.different_count: 1}}
      - {expect: fail, set: {common_practice.different_count: 2}}
      - {expect: fail, set: {common_practice.similar_count: 3, common_practice.different_count: 1}}
      - {expect: missing}
      - {expect: not_applicable, unset: [common_practice.activities]}

  - id: common-practice/recomputed
    title: {en: The counts can be recomputed, es: Los conteos se pueden recalcular}
    source: *survey
    test: common-practice
    stage: validation
    severity: advisory
    basis: declared
    applies: additionality.procedure == 'stepwise' and has(common_practice.similar_count)
    require: has(common_practice.activities)
    message:
      en: No activities are listed, so the {common_practice.similar_count} similar projects are taken as declared.
      es: No se enumeran actividades, así que los {common_practice.similar_count} proyectos similares se toman como se declararon.
    fix: {en: List the projects of the survey., es: Enumere los proyectos del estudio.}
    never: [missing]
    setup: {set: {common_practice.similar_count: 2}}
    examples:
      - {expect: pass}
      - {expect: fail, unset: [common_practice.activities]}

coverage:
  - source: *survey
    stage: validation
    summary: {en: Similar projects of like size and earlier start are counted., es: Se cuentan los proyectos similares de tamaño parecido e inicio anterior.}
    rules: [common-practice/surveyed, common-practice/counts-reproduce, common-practice/recomputed]
    figures: [N_all]
    verifier:
      en: Whether an area smaller than the country is justified, the survey missed any, and those listed share the measure and the output.
      es: Si se justifica un área menor que el país, si el estudio omitió alguno y si los enumerados comparten la medida y el producto.
  - source: *different
    stage: validation
    summary: {en: Those with a different technology are set apart., es: Se separan los que usan una tecnología distinta.}
    rules: [common-practice/difference-shown]
    figures: [N_diff]
  - source: *outcome
    stage: validation
    summary: {en: The factor and the difference decide., es: Deciden el factor y la diferencia.}
    rules: [common-practice/not-common]
    figures: [practice_factor, practice_difference]
