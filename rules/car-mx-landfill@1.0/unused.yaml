# The fields that this protocol passes over, and why.
format: 1
unused:
  - fields: [electricity.transmission_loss]
    reason:
      en: The protocol adds no losses to the electricity bought.
      es: El protocolo no añade pérdidas a la electricidad comprada.

  - fields:
      - devices.*.capacity_nm3_per_h
      - devices.*.capacity_mw
      - devices.*.efficiency_method
      - devices.*.specification
      - devices.*.in_use
      - devices.*.source_test|source_tests
      - devices.*.supplemental_gas
      - pre_project_devices.*.log
      - pre_project_devices.*.logs
      - pre_project_devices.*.totals
      - pre_project_devices.*.totals_table
      - pre_project_devices.*.specification
      - pre_project_devices.*.in_service
      - pre_project_devices.*.in_use
      - instruments
      - discount_factor
      - electricity
      - fuels
      - regulation.attestation_date
      - regulation.non_compliance
    stage: validation
    reason:
      en: The protocol makes no estimate at listing. It is read at verification.
      es: El protocolo no hace estimaciones al inscribir el proyecto. Se lee en la verificación.

  - fields: [pre_project_devices.*.efficiency_method, pre_project_devices.*.capacity_mw]
    reason:
      en: An earlier device counts only by its capacity and its gas.
      es: Un dispositivo anterior solo cuenta por su capacidad y su biogás.

  - fields: [supplemental_gas.volume_nm3, supplemental_gas.volume_nm3_by_year]
    stage: verification
    within: devices.*
    when: "has(item.log.columns.supplemental_flow) or (has(item.logs) and any(has(log.columns.supplemental_flow) for log in item.logs))"
    reason:
      en: The log's supplemental_flow column is used in its place.
      es: En su lugar se usa la columna supplemental_flow del registro.

  - fields:
      - devices|lines.*.log|logs.*.columns.exhaust_oxygen|exhaust_methane|carbon_dioxide|carbon_monoxide|oxygen|hydrogen
    stage: verification
    reason:
      en: A measured efficiency comes from source_test.
      es: Una eficiencia medida se toma de source_test.

  - fields:
      - total_meter.log|logs.*.columns.supplemental_flow
    stage: verification
    reason:
      en: Supplemental gas is read from each device's log.
      es: El gas complementario se lee del registro de cada dispositivo.

  - fields:
      - pre_project_devices.*.specification|totals|totals_table
      - pre_project_devices.*.log|logs.*.columns.running|flame|power|hours_run|flare_temperature|supplemental_flow
      - pre_project_devices.*.log|logs.*.columns.exhaust_oxygen|exhaust_methane|carbon_dioxide|carbon_monoxide|oxygen|hydrogen
    stage: verification
    reason:
      en: An earlier device counts only by its capacity and its logged flow.
      es: Un dispositivo anterior solo cuenta por su capacidad y su flujo registrado.

  - fields:
      - devices.*.capacity_mw
      - electricity.other_methane_t|other_methane_t_by_year
    stage: verification
    when: >-
      not (has(electricity.generated_mwh) or has(electricity.generated_mwh_by_year))
    reason:
      en: No electricity generated is stated to compare it with.
      es: No se declara electricidad generada con la cual cotejarlo.

  - fields: [log|logs.*.columns.flare_temperature]
    stage: verification
    within: devices.*
    when: >-
      item.type not in ['open_flare', 'enclosed_flare', 'passive_flare'] and (
        has(item.log.columns.running) or has(item.log.columns.flame)
        or has(item.log.columns.power) or has(item.log.columns.hours_run)
        or any(has(log.columns.running) or has(log.columns.flame) or has(log.columns.power) or has(log.columns.hours_run)
               for log in item.logs))
    reason:
      en: Its operation is read from its other columns.
      es: Su operación se lee de sus otras columnas.

  - fields: [devices.*.specification.flow_nm3_per_h]
    reason:
      en: The protocol sets no range of flow. The most that a device can take goes in capacity_nm3_per_h.
      es: El protocolo no fija un rango de flujo. El máximo que admite un dispositivo va en capacity_nm3_per_h.
