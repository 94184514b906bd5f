# Steps 3 and 4 of the additionality tool.
format: 1
rules:
  - id: acm0001/barrier-prevents-project
    title:
      en: A documented barrier prevents the project, and the CDM eases it
      es: Una barrera documentada impide el proyecto, y el MDL la alivia
    source: &step-3a {document: additionality-tool, section: {en: Step 3a, es: Paso 3a}}
    test: barriers
    stage: validation
    applies: barriers != []
    require: >-
      any('LFG1' in barrier.prevents and barrier.proof != 'anecdotal' and documented(barrier.evidence)
          for barrier in barriers)
      and all(barrier.eased_by_cdm for barrier in barriers if 'LFG1' in barrier.prevents)
    fault:
      en: No documented barrier prevents the project, or the CDM does not ease one that does.
      es: Ninguna barrera documentada impide el proyecto, o el MDL no alivia alguna que lo impide.
    fix:
      en: Show a barrier to LFG1 with more than anecdote, and that the CDM eases each one. Without this step, give an empty list.
      es: Demuestre una barrera a LFG1 con algo más que anécdotas, y que el MDL alivia cada una. Sin este paso, indique una lista vacía.
    setup: &barrier
      set:
        barriers: [{id: skills, kind: technological, prevents: [LFG1], eased_by_cdm: true, proof: study, evidence: design}]
    examples:
      - {expect: pass}
      - {expect: fail, set: {barriers.0.proof: anecdotal}}
      - {expect: fail, set: {barriers.0.eased_by_cdm: false}}
      - {expect: fail, set: {barriers.0.prevents: [P2]}}
      - {expect: missing, unset: [barriers.0.evidence]}
      - {expect: not_applicable, set: {barriers: []}}

  - id: acm0001/barriers-spare-baseline
    title: {en: No barrier prevents the baseline, es: Ninguna barrera impide la línea base}
    source: &step-3b {document: additionality-tool, section: {en: Step 3b, es: Paso 3b}}
    test: barriers
    stage: validation
    basis: declared
    applies: barriers != []
    require: >-
      all(all(any(option.id == name and option.status != 'baseline' for option in alternatives)
              for name in barrier.prevents)
          for barrier in barriers)
    fault:
      en: A barrier also prevents the baseline, or names an alternative that is not listed.
      es: Una barrera impide también la línea base, o nombra una alternativa que no figura.
    fix:
      en: Name the alternatives prevented by their ids. A barrier that also stops the baseline does not show additionality.
      es: Nombre las alternativas impedidas por su identificador. Una barrera que también impide la línea base no demuestra adicionalidad.
    setup: *barrier
    examples:
      - {expect: pass}
      - {expect: fail, set: {barriers.0.prevents: [LFG1, LFG2]}}
      - {expect: fail, set: {barriers.0.prevents: [LFG1, venting]}}
      - {expect: missing, unset: [barriers]}
      - {expect: not_applicable, set: {barriers: []}}

  - id: acm0001/first-of-kind
    title: {en: A first of its kind has no forerunner, es: Un proyecto primero en su tipo no tiene antecesores}
    source: *step-3a
    test: barriers
    stage: validation
    applies: any(barrier.kind == 'first_of_kind' for barrier in barriers)
    require: all(activity.cdm for activity in common_practice.activities)
    fault:
      en: The project is called the first of its kind, but a similar activity runs without the CDM.
      es: El proyecto se dice primero en su tipo, pero hay una actividad similar sin el MDL.
    fix:
      en: Drop this barrier if a similar activity operates outside the CDM; otherwise give the list, if only empty.
      es: Retire esta barrera si opera una actividad similar fuera del MDL; si no, indique la lista, aunque esté vacía.
    setup: {set: {barriers: [{id: first, kind: first_of_kind}]}}
    examples:
      - {expect: pass, set: {common_practice.activities: []}}
      - {expect: fail}
      - {expect: missing, unset: [common_practice.activities]}
      - {expect: not_applicable, set: {barriers.0.kind: technological}}

  - id: acm0001/common-practice-survey
    title: {en: Similar activities in the region were surveyed, es: Se estudiaron las actividades similares de la región}
    source: &step-4a {document: additionality-tool, section: {en: Step 4a, es: Paso 4a}}
    test: common-practice
    stage: validation
    applies: >-
      not (has(barriers) and any(
        barrier.kind == 'first_of_kind' and 'LFG1' in barrier.prevents and barrier.proof != 'anecdotal'
        and documented(barrier.evidence) for barrier in barriers)
      and all(activity.cdm for activity in common_practice.activities))
    require: given(common_practice.region) and given(common_practice.activities) and documented(common_practice.evidence)
    fix:
      en: Name the region, cite the survey and list the similar activities, if only as an empty list.
      es: Nombre la región, cite el estudio y enumere las actividades similares, aunque la lista quede vacía.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [common_practice.evidence]}
      - expect: not_applicable
        set:
          barriers: &first [{id: first, kind: first_of_kind, prevents: [LFG1], proof: study, evidence: design}]
          common_practice: {activities: []}
      - {expect: missing, set: {barriers: *first}, unset: [common_practice.evidence]}

  - id: acm0001/similar-activity-distinct
    title: {en: The similar activity differs in an essential way, es: La actividad similar difiere en algo esencial}
    source: &step-4b {document: additionality-tool, section: {en: Step 4b, es: Paso 4b}}
    test: common-practice
    stage: validation
    for_each: common_practice.activities
    as: activity
    applies: not activity.cdm
    require: activity.distinct and given(activity.distinction) and documented(activity.evidence)
    fault:
      en: This similar activity is not shown to differ in anything essential.
      es: No se demuestra que esta actividad similar difiera en algo esencial.
    fix:
      en: Explain and document what it had that this project lacks, such as a grant. Otherwise the project is not additional.
      es: Explique y documente qué tuvo que le falte a este proyecto, como un subsidio. De lo contrario, el proyecto no es adicional.
    examples:
      - {expect: pass}
      - {expect: fail, set: {common_practice.activities.0.distinct: false}}
      - {expect: missing, unset: [common_practice.activities.0.distinction]}
      - {expect: not_applicable, set: {common_practice.activities: [{id: peer, cdm: true}]}}

coverage:
  - source: *step-3a
    stage: validation
    summary: {en: Barriers prevent the project without the CDM., es: Hay barreras que impiden el proyecto sin el MDL.}
    rules: [acm0001/barrier-prevents-project, acm0001/first-of-kind]
    verifier: {en: Whether the evidence shows that each barrier is real and prohibitive., es: Si la evidencia muestra que cada barrera es real y prohibitiva.}
  - source: *step-3b
    stage: validation
    summary: {en: At least one alternative is not prevented., es: Al menos una alternativa no queda impedida.}
    rules: [acm0001/barriers-spare-baseline]
  - source: *step-4a
    stage: validation
    summary: {en: Similar activities outside the CDM are identified., es: Se identifican las actividades similares fuera del MDL.}
    rules: [acm0001/common-practice-survey]
    verifier: {en: Whether the survey missed any., es: Si el estudio omitió alguna.}
  - source: *step-4b
    stage: validation
    summary: {en: Each differs essentially from the project., es: Cada una difiere del proyecto en algo esencial.}
    rules: [acm0001/similar-activity-distinct]
