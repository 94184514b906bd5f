# The fields that only this version passes over, and why.
format: 1
unused:
  - fields: [vcs]
    when: "programme == 'cdm'"
    reason:
      en: The programme is the CDM.
      es: El programa es el MDL.

  - fields: [additionality]
    stage: verification
    when: "programme == 'cdm'"
    reason:
      en: It is judged at validation.
      es: Se juzga en la validación.

  - fields: [vcs.listing_date]
    when: "not has(additionality.procedure) or additionality.procedure != 'positive_list'"
    reason:
      en: It counts only where additionality.procedure is positive_list.
      es: Solo cuenta si additionality.procedure es positive_list.

  - fields: [design.flare.low_height|maintenance_days|tested_twice_a_year]
    stage: verification
    reason:
      en: It is judged at validation. At verification each flare gives its own details under devices.
      es: Se juzga en la validación. En la verificación cada antorcha da sus datos en devices.

  - fields: [log|logs.*.columns.running|power|hours_run]
    stage: verification
    within: devices.*
    when: "item.type == 'enclosed_flare'"
    reason:
      en: An enclosed flare is judged by its flame, temperature and flow.
      es: Una antorcha cerrada se juzga por su llama, su temperatura y su flujo.

  - fields: [low_height, efficiency_tests, default_as_backup, maintenance, maintenance_days]
    stage: verification
    within: devices.*
    when: "item.type != 'enclosed_flare'"
    reason:
      en: Only an enclosed flare takes this.
      es: Esto solo aplica a una antorcha cerrada.

  - fields: [barriers.*.kind, investment.baseline_needs_investment, monitoring_plan.parameters.*.calibration_months]
    stage: validation
    reason:
      en: No rule of this version reads it.
      es: Ninguna regla de esta versión lo lee.

  - fields: [vcs.development_goals|development_evidence]
    stage: validation
    reason:
      en: The goals that the project contributes to are read at verification.
      es: Los objetivos a los que contribuye el proyecto se leen en la verificación.
