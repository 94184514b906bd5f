# What every landfill protocol asks of the totals that a monitoring report prints. The thresholds
# are ours.
format: 1
documents:
  dictamen-totals:
    en: Dictamen's own checks of reported totals
    es: Comprobaciones propias de Dictamen sobre los totales reportados

tests:
  - {id: reported-totals, title: {en: Reported totals, es: Totales reportados}}

constants:
  totals_tolerance:
    value: 0.01
    title:
      en: Difference between two figures for the same methane that Dictamen questions
      es: Diferencia entre dos cifras del mismo metano que Dictamen cuestiona
    source: &rows {section: {en: Rows, es: Filas}}
  totals_match_share:
    value: 0.002
    title:
      en: Closeness to the logs at which a report is taken to have made the same deductions
      es: Cercanía a los registros con la que se entiende que un informe hizo las mismas deducciones
    source: &logs {section: {en: Against the logs, es: Frente a los registros}}
  totals_methane_range:
    value: {lowest: 0.2, highest: 0.7}
    title:
      en: Mean methane shares that Dictamen expects of collected landfill gas
      es: Proporciones medias de metano que Dictamen espera en el biogás captado
    source: *rows

symbols:
  LFG_rep: {symbol: LFG_rep, title: {en: Reported gas, es: Biogás reportado}, unit: Nm3}
  w_rep: {symbol: w_CH4_rep, title: {en: Reported methane fraction, es: Fracción de metano reportada}}
  CH4_product: {title: {en: Gas times methane, es: Biogás por metano}, unit: tCH4, source: *rows}
  CH4_printed: {title: {en: Printed methane, es: Metano impreso}, unit: tCH4}
  days_share: {title: {en: Share of the row's days, es: Proporción de los días de la fila}}
  CH4_rep: {title: {en: Methane taken from the totals, es: Metano tomado de los totales}, unit: tCH4, source: *rows}
  eta_rep: {symbol: η_rep, title: {en: Reported flare efficiency, es: Eficiencia reportada del quemador}}
  CH4_rep_destroyed: {title: {en: Methane destroyed by the totals, es: Metano destruido según los totales}, unit: tCH4, source: *rows}
  totals: {title: {en: Lines with reported totals, es: Líneas con totales reportados}}
  totals_rows: {title: {en: Rows of totals, es: Filas de totales}}
  totals_compared: {title: {en: Months compared with the logs, es: Meses comparados con los registros}}
  backed_by_logs: {title: {en: There are logs behind the totals, es: Hay registros que respaldan los totales}}
  rows_complete: {title: {en: Every row gives its methane, es: Cada fila da su metano}}
  unreported_days: {title: {en: Days of service without totals, es: Días de servicio sin totales}}
  rows_astray: {title: {en: Rows that reach outside the period, es: Filas que salen del periodo}}
  reported_gas_nm3: {title: {en: Reported gas, es: Biogás reportado}, unit: Nm3}
  reported_fraction: {title: {en: Reported methane fraction, es: Fracción de metano reportada}}
  printed_t: {title: {en: Printed methane, es: Metano impreso}, unit: t}
  product_t: {title: {en: Gas times methane, es: Biogás por metano}, unit: t}
  rounding_t: {title: {en: Rounding of the printed digits, es: Redondeo de las cifras impresas}, unit: t}
  mean_flow: {title: {en: Mean flow, es: Flujo medio}, unit: Nm3/h}
  line_capacity: {title: {en: Capacity of the devices, es: Capacidad de los dispositivos}, unit: Nm3/h}
  reported_efficiency: {title: {en: Reported efficiency, es: Eficiencia reportada}}
  highest_efficiency: {title: {en: Highest efficiency that the protocol allows, es: Eficiencia máxima que admite el protocolo}}
  repeated_totals: {title: {en: Repeated rows, es: Filas repetidas}}
  reported_t: {title: {en: Methane reported, es: Metano reportado}, unit: t}
  logged_t: {title: {en: Methane from the logs, es: Metano según los registros}, unit: t}

readings:
  totals-alone:
    point: {en: Totals without logs, es: Totales sin registros}
    reading:
      en: >-
        Each row gives the lower of gas times methane and its printed tonnes, shared among years by
        days. Days without a row earn nothing, and a row's efficiency is held to the protocol's.
        The figure is provisional and cannot pass.
      es: >-
        Cada fila aporta lo menor entre biogás por metano y sus toneladas impresas, repartido entre
        los años por días. Los días sin fila no generan créditos, y la eficiencia de una fila se
        limita a la del protocolo. La cifra es provisional y no puede aprobarse.
    source: *rows
  totals-compared:
    point: {en: Totals beside logs, es: Totales junto a registros}
    reading:
      en: >-
        The totals are only compared; every tonne comes from the logs. A deduction is no cause of
        a difference where the logs, with that deduction, give the reported figure. A gap that earns
        nothing is sized by the line's mean readings.
      es: >-
        Los totales solo se comparan; cada tonelada proviene de los registros. Una deducción no es
        causa de diferencia si los registros, con esa deducción, dan la cifra reportada. Un vacío
        que no genera créditos se dimensiona con las lecturas medias de la línea.
    source: *logs

texts:
  totals_step: {en: Methane known only from reported totals, es: Metano conocido solo por totales reportados}
  totals_sheet: {en: "Totals {line}", es: "Totales {line}"}
  totals_rows: {en: "Reported totals: {line}", es: "Totales reportados: {line}"}
  totals_days: {en: Days, es: Días}
  totals_gas: {en: Gas, es: Biogás}
  totals_fraction: {en: Methane, es: Metano}
  totals_product: {en: Gas times methane, es: Biogás por metano}
  totals_printed: {en: Printed, es: Impreso}
  totals_excess: {en: Printed minus product, es: Impreso menos producto}
  totals_efficiency: {en: Efficiency, es: Eficiencia}
  totals_row: {en: Row of the sheet, es: Fila de la hoja}
  totals_sum: {en: Total, es: Total}
  totals_rows_note:
    en: Multiplied out at the protocol's density of methane. The reductions come from the logs alone.
    es: Multiplicados con la densidad del metano del protocolo. Las reducciones provienen solo de los registros.
  totals_alone_note:
    en: >-
      The lower figure of each row is used, provisionally. Only logs can show whether the devices
      ran while gas flowed, what a flare destroyed, how gaps were filled, whether drift and late
      calibrations were corrected, and whether the readings were true and frequent enough.
    es: >-
      Se usa, de forma provisional, la cifra menor de cada fila. Solo los registros pueden mostrar
      si los dispositivos operaban mientras fluía el biogás, cuánto destruyó un quemador, cómo se
      llenaron los vacíos, si se corrigieron desviaciones y calibraciones tardías, y si las
      lecturas fueron ciertas y bastante frecuentes.
  totals_reconciled: {en: "Reconciliation: {line}", es: "Conciliación: {line}"}
  totals_reconciled_note:
    en: >-
      Methane {figure}. The difference is the logs' figure minus the reported one, and the columns
      after it are its causes, which add up to it.
    es: >-
      Metano {figure}. La diferencia es la cifra de los registros menos la reportada, y las
      columnas que le siguen son sus causas, que suman esa diferencia.
  totals_sent: {en: "sent, before destruction efficiency", es: "enviado, antes de la eficiencia de destrucción"}
  totals_destroyed: {en: destroyed, es: destruido}
  totals_theirs: {en: Reported, es: Reportado}
  totals_ours: {en: From the logs, es: Según los registros}
  totals_difference: {en: Difference, es: Diferencia}
  totals_chart: {en: "Reported methane beside the logs: {line}", es: "Metano reportado junto a los registros: {line}"}
  totals_other_causes: {en: Other causes, es: Otras causas}
  totals_bridge: {en: "From the reported methane to the logs: {line}", es: "Del metano reportado a los registros: {line}"}
  totals_cause_arithmetic: {en: Rows do not multiply out, es: Las filas no cuadran}
  totals_cause_gas: {en: Gas differs from the meter, es: El biogás difiere del medidor}
  totals_cause_methane: {en: Methane share differs from the analyser, es: El metano difiere del analizador}
  totals_cause_metered: {en: Other difference from the meters, es: Otra diferencia con los medidores}
  totals_cause_no_data: {en: Gaps that earn nothing, es: Vacíos sin crédito}
  totals_cause_trifles: {en: Rounding and the like, es: Redondeos y similares}
  totals_cause_unreported: {en: Days not reported, es: Días no reportados}
  totals_cause_efficiency: {en: Flare efficiency, es: Eficiencia del quemador}
