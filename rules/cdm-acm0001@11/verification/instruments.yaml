# Instruments and their calibration.
format: 1
rules:
  - id: acm0001/instruments-listed
    title: {en: Each logged quantity has its instrument, es: Cada magnitud registrada tiene su instrumento}
    source: &parameters {section: B.7.1}
    test: monitoring
    stage: verification
    for_each: computed.gas_meters
    as: meter
    require: len(meter.without_instrument) == 0
    message:
      en: "No instrument of {meter.id} is listed for: {meter.without_instrument}."
      es: "No se enumera ningún instrumento de {meter.id} para: {meter.without_instrument}."
    fix:
      en: List each meter, analyser and thermocouple under instruments, with the device, line or header that it serves.
      es: Enumere en instruments cada medidor, analizador y termopar, con el dispositivo, la línea o el cabezal que atiende.
    examples:
      - {expect: pass}
      - {expect: fail, set: {instruments.0.devices: [power]}}
      - {expect: fail, set: {devices.0.efficiency_method: measured}}
      - {expect: missing, unset: [instruments.0.devices]}
      - {expect: missing, unset: [instruments]}

  - id: acm0001/electricity-metered
    title: {en: Electricity is metered, es: La electricidad se mide}
    source: *parameters
    test: monitoring
    stage: verification
    applies: computed.energy.generated_mwh > 0 or figures.PE_EC > 0
    require: any(instrument.measures == 'electricity' for instrument in instruments)
    fault:
      en: No electricity meter is among the instruments.
      es: Entre los instrumentos no hay medidor de electricidad.
    fix:
      en: List the electricity meters under instruments, with their calibrations.
      es: Enumere en instruments los medidores de electricidad, con sus calibraciones.
    examples:
      - {expect: pass, set: {computed.energy.generated_mwh: 0.5, figures.PE_EC: 0}}
      - expect: fail
        set: {instruments: [{id: meter, measures: flow}], computed.energy.generated_mwh: 0, figures.PE_EC: 0.5}
      - {expect: missing, unset: [instruments]}
      - {expect: not_applicable, set: {computed.energy.generated_mwh: 0, figures.PE_EC: 0}}

  - id: acm0001/heat-metered
    title: {en: The heat claimed is metered, es: El calor declarado se mide}
    source: {section: {en: "B.6.1, equation 1", es: "B.6.1, ecuación 1"}}
    test: monitoring
    stage: verification
    applies: computed.energy.heat_tj > 0
    require: any(instrument.measures == 'heat' for instrument in instruments)
    fault:
      en: No heat meter is among the instruments.
      es: Entre los instrumentos no hay medidor de calor.
    fix:
      en: List the heat meter under instruments, with its calibrations.
      es: Enumere en instruments el medidor de calor, con sus calibraciones.
    setup: {set: {thermal.generated_tj: 0.01}}
    examples:
      - {expect: pass, set: {instruments: [{id: heat, measures: heat}]}}
      - {expect: fail}
      - {expect: missing, unset: [instruments]}
      - {expect: not_applicable, set: {thermal.generated_tj: 0}}

  - id: acm0001/calibration
    title:
      en: The instrument was calibrated as often as its manufacturer recommends
      es: El instrumento se calibró con la frecuencia que recomienda su fabricante
    source: {document: flaring-tool, section: {en: Section III, es: Sección III}}
    test: monitoring
    stage: verification
    for_each: computed.calibrations
    as: instrument
    reading: late-calibration
    leave_out: computed.spare_instruments
    applies: instrument.measures != 'flare_temperature'
    require: >-
      given(instrument.interval_months) and instrument.by_manufacturer.checked_before_use
      and not instrument.by_manufacturer.overdue
    message:
      en: >-
        No valid calibration covers all the time from {instrument.by_manufacturer.unchecked_since}
        to {instrument.by_manufacturer.unchecked_until}.
      es: >-
        Ninguna calibración vigente cubre todo el lapso del {instrument.by_manufacturer.unchecked_since}
        al {instrument.by_manufacturer.unchecked_until}.
    fix:
      en: >-
        Give the manufacturer's interval, each calibration of the period and the last one before it.
        A late one will do, even after the period: the readings of the delay are then discounted.
      es: >-
        Indique el intervalo del fabricante, cada calibración del periodo y la última anterior a él.
        Vale una tardía, aun posterior al periodo: entonces se descuentan las lecturas del retraso.
    setup:
      set:
        instruments:
          - id: meter
            measures: flow
            calibration_interval_months: 6
            checks: [{date: 2011-09-07, kind: calibration}]
    examples:
      - {expect: pass}
      - {expect: fail, set: {instruments.0.checks.0.date: 2011-09-06}}
      - expect: pass
        set: {instruments.0.checks: [{date: 2011-09-01, kind: calibration}, {date: 2012-04-01, kind: calibration}]}
      - {expect: not_applicable, set: {instruments.0.in_use: false}}
      - {expect: fail, set: {instruments.0.checks.0.date: 2012-03-02}}
      - {expect: fail, set: {instruments.0.checks.0.kind: field_check}}
      - {expect: missing, unset: [instruments.0.calibration_interval_months]}
      - {expect: missing, unset: [instruments.0.checks]}
      - {expect: not_applicable, set: {instruments.0.measures: flare_temperature}}

  - id: acm0001/thermocouple-yearly
    title:
      en: The thermocouple was calibrated or replaced every year
      es: El termopar se calibró o reemplazó cada año
    source: {document: flaring-tool, section: {en: "Section III, T_flare", es: "Sección III, T_flare"}}
    test: monitoring
    stage: verification
    for_each: computed.calibrations
    as: instrument
    reading: late-calibration
    leave_out: computed.spare_instruments
    applies: instrument.measures == 'flare_temperature'
    require: instrument.by_year.checked_before_use and not instrument.by_year.overdue
    message:
      en: >-
        No calibration or replacement covers all the time from {instrument.by_year.unchecked_since}
        to {instrument.by_year.unchecked_until}.
      es: >-
        Ninguna calibración ni reemplazo cubre todo el lapso del {instrument.by_year.unchecked_since}
        al {instrument.by_year.unchecked_until}.
    fix:
      en: List each calibration or replacement of the period, and the last one before it.
      es: Enumere cada calibración o reemplazo del periodo, y el último anterior a él.
    setup:
      set:
        instruments:
          - {id: probe, measures: flare_temperature, checks: [{date: 2011-03-07, kind: replacement}]}
    examples:
      - {expect: pass}
      - {expect: fail, set: {instruments.0.checks.0.date: 2011-03-06}}
      - {expect: fail, set: {instruments.0.checks: []}}
      - {expect: missing, unset: [instruments.0.checks]}
      - {expect: not_applicable, set: {instruments.0.measures: flow}}

  - id: acm0001/calibration-certified
    title: {en: Each calibration or replacement has its record, es: Cada calibración o reemplazo tiene su constancia}
    source: *parameters
    test: monitoring
    stage: verification
    for_each: instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: instrument.measures not in ['flame', 'running']
    require: all(documented(check.evidence) for check in instrument.checks if check.kind != 'field_check')
    fix: {en: Cite the certificate or record of each one., es: Cite el certificado o la constancia de cada uno.}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [instruments.0.checks.0.evidence]}
      - {expect: not_applicable, set: {instruments: [{id: eye, measures: flame}]}}

  - id: acm0001/drift-within-error
    title:
      en: No check found the instrument beyond its permissible error
      es: Ninguna comprobación halló el instrumento fuera de su error admisible
    source: *parameters
    test: monitoring
    stage: verification
    severity: advisory
    for_each: computed.calibrations
    as: instrument
    reading: drift-corrected
    leave_out: computed.spare_instruments
    applies: has(instrument.largest_drift_percent)
    require: instrument.largest_drift_percent <= instrument.allowed_error_percent
    message:
      en: >-
        A check found it {instrument.largest_drift_percent} % off, beyond the {instrument.allowed_error_percent} %
        allowed. Where that added credit, the figures correct its readings back to the last sound check.
      es: >-
        Una comprobación halló una desviación de {instrument.largest_drift_percent} %, mayor que el
        {instrument.allowed_error_percent} % admitido. Si eso aumentaba el crédito, las cifras corrigen
        sus lecturas desde la última comprobación conforme.
    fix:
      en: Have it calibrated, list that calibration, and claim no more than the corrected figure.
      es: Mándelo calibrar, indique esa calibración y no declare más que la cifra corregida.
    never: [missing]
    setup:
      set:
        instruments:
          - id: meter
            permissible_error_percent: 2
            checks: [{date: 2012-03-05, kind: field_check, drift_percent: 2}]
    examples:
      - {expect: pass}
      - {expect: fail, set: {instruments.0.checks.0.drift_percent: -2.1}}
      - {expect: pass, set: {instruments.0.checks.0.drift_percent: 5}, unset: [instruments.0.permissible_error_percent]}
      - {expect: not_applicable, set: {instruments.0.checks.0.date: 2012-02-05}}
