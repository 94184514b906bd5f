# Its steps apply where the dossier's `additionality.procedure` chooses them.
format: 1
include: [investment-tool-6, common-practice-tool-3.1]
documents:
  additionality-tool:
    en: CDM additionality tool v7 (TOOL01)
    es: Herramienta de adicionalidad del MDL v7 (TOOL01)

carry_over:
  - from: additionality-tool-5.2
    applies: additionality.procedure == 'stepwise'
    clauses:
      - {was: [Step 2a], now: {section: {en: Paragraph 32, es: Párrafo 32}}}
      - {was: ["Step 2b, option I"], now: {section: {en: Paragraph 33, es: Párrafo 33}}}
      - {was: ["Step 2b, option II"], now: {section: {en: Paragraphs 35 and 41, es: Párrafos 35 y 41}}}
      - was: ["Step 2b, paragraphs 5 and 6; annex, paragraphs 12 to 14"]
        now: {section: {en: Paragraphs 37 and 38, es: Párrafos 37 y 38}}
      - {was: [Step 2c], now: {section: {en: Paragraphs 39 and 42, es: Párrafos 39 y 42}}}
      - {was: ["Step 2c, paragraphs 7 to 9"], now: {section: {en: Paragraphs 39 to 41, es: Párrafos 39 a 41}}}
      - {was: [Step 3a], now: {section: {en: Paragraphs 47 to 51 and 54, es: Párrafos 47 a 51 y 54}}}
      - {was: [Step 3b], now: {section: {en: Paragraph 53, es: Párrafo 53}}}
      # The annex became a tool of its own.
      - was: ["Annex, paragraph 3", "Annex, paragraphs 3 and 4"]
        now: {document: investment-tool, section: {en: Paragraphs 6 and 7, es: Párrafos 6 y 7}}
      - {was: ["Annex, paragraph 5", "Annex, paragraphs 4 and 5"], now: {document: investment-tool, section: {en: Paragraph 9, es: Párrafo 9}}}
      - {was: ["Annex, paragraph 6"], now: {document: investment-tool, section: {en: Paragraph 11, es: Párrafo 11}}}
      - {was: ["Annex, paragraph 7"], now: {document: investment-tool, section: {en: Paragraph 12, es: Párrafo 12}}}
      - {was: ["Annex, paragraph 8"], now: {document: investment-tool, section: {en: Paragraph 13, es: Párrafo 13}}}
      - was: ["Annex, paragraph 10", "Annex, paragraph 11", "Annex, paragraphs 5 and 9 to 11"]
        now: {document: investment-tool, section: {en: Paragraphs 9 and 14 to 16, es: Párrafos 9 y 14 a 16}}
      - was: ["Annex, paragraph 16", "Annex, paragraph 17", "Step 2d; annex, paragraphs 16 and 17"]
        now: {document: investment-tool, section: {en: Paragraphs 28 and 29, es: Párrafos 28 y 29}}
    leave_out:
      # Neither text repeats these two.
      - acm0001/benchmark-allowed
      - acm0001/assessment-length
      # Step 0 and the common practice tool take their place.
      - acm0001/first-of-kind
      - acm0001/common-practice-survey
      - acm0001/similar-activity-distinct

rules:
  - id: additionality/first-of-its-kind
    title:
      en: The project is the first of its kind, by the CDM's guidelines
      es: El proyecto es el primero en su tipo, según las directrices del MDL
    source: &step-0 {section: {en: Paragraphs 14 to 18, es: Párrafos 14 a 18}}
    test: first-of-kind
    stage: validation
    applies: additionality.procedure == 'first_of_kind'
    statement: first_of_its_kind
    setup: {set: {additionality.procedure: first_of_kind}}
    examples:
      - {expect: not_applicable, set: {additionality.procedure: stepwise}}

  - id: additionality/no-forerunner
    title: {en: A first of its kind has no forerunner, es: Un proyecto primero en su tipo no tiene antecesores}
    source: *step-0
    test: first-of-kind
    stage: validation
    applies: additionality.procedure == 'first_of_kind'
    require: >-
      documented(common_practice.evidence)
      and all(activity.distinct or activity.start_date >= project.start_date for activity in common_practice.activities)
    message:
      en: The survey lists an activity with the same technology that operated before the project started.
      es: El estudio incluye una actividad con la misma tecnología que operaba antes del inicio del proyecto.
    fix:
      en: Cite the survey and list what it found, if only as an empty list. With a forerunner, follow steps 1 to 4.
      es: Cite el estudio y enumere lo que halló, aunque la lista quede vacía. Si hay un antecesor, siga los pasos 1 a 4.
    setup:
      set:
        additionality.procedure: first_of_kind
        project.start_date: 2022-01-01
        common_practice.activities: [{id: peer, distinct: false, start_date: 2022-01-01}]
    examples:
      - {expect: pass}
      - {expect: fail, set: {common_practice.activities.0.start_date: 2021-12-31}}
      - {expect: missing, unset: [common_practice.activities]}
      - {expect: not_applicable, set: {additionality.procedure: stepwise}}

questions:
  first_of_its_kind:
    question:
      en: Is the project the first of its kind in its geographical area, as the CDM's guidelines on such projects define it?
      es: ¿Es el proyecto el primero en su tipo en su área geográfica, según lo definen las directrices del MDL?
    cues: {en: [first-of-its-kind, first of its kind, step 0], es: [primero en su tipo, primero de su tipo, paso 0]}

coverage:
  - source: *step-0
    stage: validation
    summary: {en: A first of its kind is additional without more., es: Un proyecto primero en su tipo es adicional sin más.}
    rules: [additionality/first-of-its-kind, additionality/no-forerunner]
    verifier:
      en: The guidelines on first-of-its-kind projects and on barriers were not seen, so their conditions are not checked.
      es: No se consultaron las directrices sobre proyectos primeros en su tipo ni sobre barreras, así que no se revisan sus condiciones.
