# What version 19 keeps of version 11. A section without `now` is cited as before.
format: 1
carry_over:
  - from: cdm-warming
    applies: &cdm programme == 'cdm'
    clauses:
      - was: [First commitment period, From 2013]

  - from: cdm-acm0001@11
    clauses:
      - {was: [B.2], now: {section: {en: Paragraph 3 (pages 38 and 39), es: Párrafo 3 (páginas 38 y 39)}}}
      - {was: [B.3], now: {section: {en: Boundary (pages 61 and 62), es: Límites (páginas 61 y 62)}}}
      - was: [B.4]
        now: {section: {en: Paragraph 4 (pages 39 and 40), es: Párrafo 4 (páginas 39 y 40)}}
        applies: &stepwise additionality.procedure == 'stepwise'
      - was: ["B.5, step 1a", "additionality-tool: Step 1a"]
        now: {document: additionality-tool, section: {en: Paragraphs 20 to 22, es: Párrafos 20 a 22}}
        applies: *stepwise
      - was: ["additionality-tool: Step 1b"]
        now: {document: additionality-tool, section: {en: Paragraphs 24 to 28, es: Párrafos 24 a 28}}
        applies: *stepwise
      - was: ["B.6.1, equation 6"]
        now: {section: {en: "Paragraph 37, equation 5 (page 91)", es: "Párrafo 37, ecuación 5 (página 91)"}}
      - {was: [B.6.3, B.6.4], now: {section: {en: Estimate (pages 106 and 107), es: Estimación (páginas 106 y 107)}}}
      - {was: ["B.6.1, equation 1"], now: {section: {en: Equation 1 (page 87), es: Ecuación 1 (página 87)}}}
      - {was: ["B.6.1, equation 2"], now: {section: {en: 5.4.1.3 (pages 93 and 94), es: 5.4.1.3 (páginas 93 y 94)}}}
      - {was: ["B.6.1, equation 3"], now: {section: {en: Equation 3 (page 88), es: Ecuación 3 (página 88)}}}
      - {was: ["B.6.1, equation 8"], now: {section: {en: Equation 22 (page 97), es: Ecuación 22 (página 97)}}}
      - {was: ["B.6.1, equation 11"], now: {section: {en: Page 106, es: Página 106}}}
      - {was: [B.7.1, "B.7.1, LFG, w_CH4", "B.7.1, T, P", "B.7.1, hours of operation", "B.7.1, EL_LFG, EC_PJ"], now: {section: {en: Parameters (pages 117 to 137), es: Parámetros (páginas 117 a 137)}}}
      - {was: [B.7.2, "B.7.2, ex post"], now: {section: {en: Monitoring plan (pages 147 to 154), es: Plan de monitoreo (páginas 147 a 154)}}}
      - was: ["grid-tool: Steps 2 and 4", "grid-tool: Steps 2 and 4, ex-ante option"]
        now: {document: grid-tool, section: {en: Paragraphs 42 and 72, es: Párrafos 42 y 72}}
      - was: ["electricity-tool: Section III"]
        now: {document: electricity-tool, section: {en: Table 3, es: Tabla 3}}
      - {was: ["fuel-tool: Section III", "fuel-tool: Section III, FC"], now: {document: fuel-tool, section: "6.2"}}
      - was: ["flaring-tool: Section II"]
        now: {document: flaring-tool, section: {en: Paragraphs 17 to 20, es: Párrafos 17 a 20}}
      - was: ["flaring-tool: Section III", "flaring-tool: Section III, fv_CH4,FG"]
        now: {document: flaring-tool, section: {en: Tables 5 to 9, es: Tablas 5 a 9}}

      # What a design document states under either programme.
      - {was: [A.2 to A.4], now: {document: design-form, section: {en: A.2 to A.4, es: A.2 a A.4}}}
      - {was: [C.1.2], now: {document: design-form, section: C.1.2}}
      - {was: [C.2], now: {document: design-form, section: C.2}}
      - {was: [D], now: {document: design-form, section: D}}
      - {was: [D.1], now: {document: design-form, section: D.1}}
      - {was: [D.2], now: {document: design-form, section: D.2}}

      # The CDM's own rules.
      - {was: [A.3], now: {document: design-form, section: A.3}, applies: *cdm}
      - {was: [A.4.5], now: {document: design-form, section: A.4.5}, applies: *cdm}
      - {was: [E, E.1, E.2, E.3], now: {document: design-form, section: E}, applies: *cdm}
      - was: ["additionality-tool: Paragraph 3"]
        now: {document: additionality-tool, section: {en: Paragraph 7, es: Párrafo 7}}
        applies: *cdm
      - was:
          - "modalities: Participation requirements"
          - "modalities: Decision 17/CP.7, paragraph 13"
          - "modalities: Decision 17/CP.7, paragraphs 12 and 13"
          - "modalities: Decision 3/CMP.1, annex, paragraph 49"
          - "prior-consideration: Paragraph 2"
          - "materiality-standard: Thresholds"
        applies: *cdm
    leave_out:
      # The baseline is an amount, and the alternatives for electricity are not restated.
      - acm0001/adjustment-factor
      - acm0001/adjustment-usual
      - acm0001/required-destruction
      - required-destruction
      - ex-ante-destruction
      - acm0001/alternatives-power
      - acm0001/baseline-power
      # Brick kilns and glass furnaces now earn their heat.
      - acm0001/heat-equipment
      - acm0001/heat-displaced-fossil-fuel
      # Flaring tool v1.
      - acm0001/assumed-flare-temperature
      - acm0001/thermocouple-planned
      - acm0001/thermocouple-yearly
      - acm0001/thermocouple-type
      - acm0001/flare-not-overheated
      - acm0001/gas-not-moist
      - flare-coarse-log
      - flare-exhaust-gaps
