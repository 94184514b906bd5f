# The wording of the tables and charts.
format: 1
texts:
  by_hour:
    en: "Methane by hour: {device}"
    es: "Metano por hora: {device}"
  by_day:
    en: "Methane by day: {device}"
    es: "Metano por día: {device}"
  hour: {en: Hour, es: Hora}
  day: {en: Day, es: Día}
  year: {en: Year, es: Año}
  total: {en: Total, es: Total}
  balance: {en: Balance by year, es: Balance por año}
  column_MBCP: {en: Captured (MBCP), es: Capturado (MBCP)}
  column_EBLB: {en: Landfill (EBLB), es: Relleno (EBLB)}
  column_displaced_energy: {en: Energy displaced, es: Energía desplazada}
  column_ELB: {en: Baseline (ELB), es: Línea base (ELB)}
  column_ETP: {en: Project (ETP), es: Proyecto (ETP)}
  column_PTM: {en: Reductions (PTM), es: Reducción (PTM)}
  cause_no_exhaust: {en: No usable exhaust reading, es: Sin lectura válida de los gases de escape}
  no_credit: {en: Not counted as destroyed, es: No cuenta como destruido}
  idle_counted: {en: Counted although the device was off, es: Contado aunque el dispositivo estaba apagado}
  expected_waterfall:
    en: From methane generated to expected reductions
    es: Del metano generado a la reducción esperada
  methane_metered: {en: Metered methane, es: Metano medido}
  methane_generated: {en: Methane generated, es: Metano generado}
  not_captured: {en: Not captured, es: No capturado}
  unburnt:
    en: Left unburnt by the flare's efficiency
    es: Sin quemar por la eficiencia de la antorcha
  oxidised: {en: Would have been oxidised, es: Se habría oxidado}
  destroyed_anyway: {en: Would have been flared, es: Se habría quemado}
  displaced_energy: {en: Fossil energy displaced, es: Energía fósil desplazada}
  less_ECCAP: {en: Fossil fuels burnt, es: Combustibles fósiles consumidos}
  less_EEEP: {en: Electricity bought, es: Electricidad comprada}
  less_EPMBRP: {en: Pipeline losses, es: Pérdidas en tuberías}
  less_EPMBVCP: {en: Truck losses, es: Pérdidas en carrotanques}
  less_EOF: {en: Other sources, es: Otras fuentes}
