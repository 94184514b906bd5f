format: 1
texts:
  daily_totals: {en: "Daily totals: {device}", es: "Totales diarios: {device}"}
  day: {en: Day, es: Día}

  cause_outside_crediting: {en: Outside the crediting period, es: Fuera del periodo de crédito}
  cause_mandate: {en: Required by law, es: Exigido por ley}
  cause_non_compliance: {en: Non-compliance, es: Incumplimiento reglamentario}
  loss_sampling: {en: Discount for sampled methane, es: Descuento por muestreo del metano}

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
