format: 1
texts:
  daily_totals: {en: "Daily totals: {device}", es: "Totales diarios: {device}"}
  day: {en: Day, es: Día}

  cause_outside_crediting: {en: Outside the crediting period, es: Fuera del periodo de crédito}
  cause_mandate: {en: Required by law, es: Exigido por ley}
  cause_non_compliance: {en: Non-compliance, es: Incumplimiento reglamentario}
  cause_absent: {en: No rows, es: Sin filas}
  cause_no_record: {en: No record of operation, es: Sin registro de operación}
  cause_off: {en: Device not operating, es: Dispositivo sin operar}
  cause_no_readings: {en: Flow and methane both missing, es: Faltan el flujo y el metano}
  cause_no_sample: {en: No methane sample, es: Sin muestra de metano}
  cause_long_gap: {en: Gap of more than a week, es: Vacío de más de una semana}
  cause_unusual_gap: {en: Gap during unusual operation, es: Vacío durante una operación anormal}
  cause_isolated_gap: {en: Gap without readings around it, es: Vacío sin lecturas alrededor}
  cause_missing_flow: {en: Flow missing, es: Falta el flujo}
  cause_missing_methane: {en: Methane missing, es: Falta el metano}
  cause_drift_flow: {en: Flow meter read high, es: El medidor de flujo leía de más}
  cause_drift_methane: {en: Analyser read high, es: El analizador leía de más}
  method_none: {en: No credit, es: Sin crédito}
  method_downtime: {en: No credit from the reading before, es: Sin crédito desde la lectura anterior}
  method_drift: {en: "Divided by {divisor}", es: "Dividido entre {divisor}"}
  method_mean: {en: "Mean of {hours} h each side", es: "Promedio de {hours} h a cada lado"}
  method_limit:
    en: "Lower {percent} % limit of {hours} h each side"
    es: "Límite inferior al {percent} % de {hours} h a cada lado"
  spans_note:
    en: >-
      The effect is on the metered methane, before efficiency and discounts. Rows that lack flow or
      methane have none metered, so leaving them out takes nothing off.
    es: >-
      El efecto es sobre el metano medido, antes de la eficiencia y los descuentos. Las filas sin
      flujo o sin metano no tienen metano medido, por lo que excluirlas no resta nada.

  step_outside_crediting: {en: Outside the crediting period, es: Fuera del periodo de crédito}
  step_mandate: {en: Required by law, es: Exigido por ley}
  step_non_compliance: {en: Voided by non-compliance, es: Anulado por incumplimiento}
  step_off: {en: Device not operating, es: Dispositivo sin operar}
  step_no_record: {en: No record of operation, es: Sin registro de operación}
  step_no_data: {en: Last reading before missing data, es: Última lectura antes de datos faltantes}
  step_drift: {en: Drift corrected, es: Corrección por desviación}
  step_filled: {en: Gaps filled, es: Vacíos sustituidos}
  step_averaging: {en: Daily averaging, es: Promedio diario}
  step_not_destroyed: {en: Not destroyed, es: No destruido}
  step_supplement: {en: Unburnt supplemental gas, es: Gas complementario no destruido}
  step_oxidation: {en: Oxidation in the cover (OX), es: Oxidación en la cubierta (OX)}
  step_uncertainty: {en: Uncertainty (DF), es: Incertidumbre (DF)}
  step_nom_083: {en: NOM-083 discount, es: Descuento por la NOM-083}
  step_fuels: {en: Fossil fuels, es: Combustibles fósiles}
  step_electricity: {en: Grid electricity, es: Electricidad de la red}
  step_pre_project: {en: Pre-project capacity, es: Capacidad anterior al proyecto}
  steps_note:
    en: >-
      Metered methane is flow times methane in every row that has both. Equation 5.2 multiplies each
      day's gas by its mean methane instead; daily averaging is the difference.
    es: >-
      El metano medido es el flujo por el metano de cada fila que tiene ambos. La ecuación 5.2
      multiplica el biogás de cada día por su metano promedio; la diferencia es el promedio diario.

  months: {en: Results by month, es: Resultados por mes}
  month: {en: Month, es: Mes}
  month_gas: {en: Gas credited, es: Biogás acreditado}
  month_destroyed: {en: Methane destroyed, es: Metano destruido}
  month_discounted: {en: After discounts, es: Tras descuentos}
  month_emissions: {en: Fuels and electricity, es: Combustibles y electricidad}
  month_pre_project: {en: Pre-project deduction, es: Ajuste previo al proyecto}
  month_reductions: {en: Reductions, es: Reducciones}
  month_total: {en: Total, es: Total}
  months_note:
    en: Each year's fuels, electricity and supplemental gas are shared among its months by days.
    es: Los combustibles, la electricidad y el gas complementario de cada año se reparten por días entre sus meses.
