# The fields that every landfill protocol passes over, and why.
format: 1
unused:
  - fields:
      - devices.*.log
      - devices.*.logs
      - devices.*.totals
      - devices.*.totals_table
      - devices.*.in_service
      - lines
      - total_meter
      - exclusions
      - design_changes
    stage: validation
    reason:
      en: What the plant did is read at verification.
      es: Lo que hizo la planta se lee en la verificación.

  - fields:
      - instruments.*.checks
      - instruments.*.in_service
      - instruments.*.in_use
      - instruments.*.basis
      - instruments.*.portable
      - instruments.*.permissible_error_percent
    stage: validation
    reason:
      en: How the instruments served and were checked is read at verification.
      es: El servicio y las comprobaciones de los instrumentos se leen en la verificación.

  - fields:
      - electricity.generated_mwh
      - electricity.generated_mwh_by_year
      - electricity.consumed_mwh
      - electricity.consumed_mwh_by_year
    stage: validation
    reason:
      en: These are the amounts of a monitored period. Those of an estimate go in its years.
      es: Son las cantidades de un periodo monitoreado. Las de una estimación van en sus años.

  - fields:
      - landfill.composition
      - landfill.climate
      - landfill.depth_m
      - landfill.high_water_table
      - landfill.mcf
      - landfill.docf
      - landfill.half_life_years
      - landfill.methane_fraction
    stage: verification
    when: "not computed.site_yield.has_waste_history"
    reason:
      en: Without landfill.waste_by_year_t there is no forecast to compare the meters with.
      es: Sin landfill.waste_by_year_t no hay proyección con la cual cotejar los medidores.
