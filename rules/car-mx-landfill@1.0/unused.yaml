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
      - devices.*.source_test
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
