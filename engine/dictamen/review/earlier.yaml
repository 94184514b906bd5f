# What review entries were bound to in earlier releases. `earlier.py` explains its use.
# Add a release here when a rule's condition changes, or an item of a computed list gains a key.
- release: 0.1.0
  rules:
    acm0001/calibration:
      for_each: computed.calibrations
      as: instrument
      applies: instrument.measures != 'flare_temperature'
      require: instrument.by_manufacturer.checked_before_use and instrument.by_manufacturer.unchecked_until <= add_months(instrument.by_manufacturer.unchecked_since,
        instrument.interval_months)
    acm0001/drift-within-error:
      for_each: computed.calibrations
      as: instrument
      applies: has(instrument.largest_drift_percent)
      require: instrument.largest_drift_percent <= instrument.permissible_error_percent
    acm0001/electricity-from-the-gas:
      applies: computed.energy.generated_mwh > 0
      require: computed.energy.generated_mwh <= computed.energy.possible_mwh
    acm0001/energy-from-the-gas:
      applies: computed.energy.output_gj > 0
      require: computed.energy.output_gj <= computed.energy.burnt_for_energy_t * constants.methane_heat_gj_per_t
    acm0001/estimate-years:
      require: computed.estimate.whole_years
    acm0001/exhaust-sampling:
      applies: any(device.type == 'enclosed_flare' and device.efficiency_method == 'measured' for device in devices)
      statement: exhaust_sampling
    acm0001/gas-not-moist:
      for_each: computed.gas_meters
      as: meter
      applies: has(meter.peak_gas_c)
      require: meter.peak_gas_c <= constants.gas_moist_above_c
    acm0001/grid-factor-credible:
      applies: computed.estimate.generating_years != [] if stage == 'validation' else computed.energy.generated_mwh
        > 0
      require: electricity.grid_tco2_per_mwh <= constants.highest_grid_tco2_per_mwh
    acm0001/heat-stated:
      applies: any(device.type in ['boiler', 'furnace'] for device in devices)
      require: given(thermal.generated_tj) or len(thermal.generated_tj_by_year) > 0
    acm0001/same-moisture-basis:
      statement: same_moisture_basis
    acm0001/thermocouple-type:
      applies: any(device.type == 'enclosed_flare' for device in devices)
      statement: thermocouple_type
    acm0001/thermocouple-yearly:
      for_each: computed.calibrations
      as: instrument
      applies: instrument.measures == 'flare_temperature'
      require: instrument.by_year.checked_before_use and instrument.by_year.unchecked_until <= add_months(instrument.by_year.unchecked_since,
        constants.thermocouple_interval_months)
    car-halocarbon/certificate-weight:
      for_each: computed.certificates
      as: certificate
      require: abs(certificate.containers_kg - certificate.certified_kg) <= constants.weight_rounding_kg
    car-halocarbon/fill-data-used:
      for_each: computed.fills
      as: container
      require: container.level_computed
    car-halocarbon/moisture:
      for_each: containers
      as: container
      require: container.moisture_of_saturation <= constants.moisture_limit
    car-halocarbon/service-cylinders:
      for_each: containers
      as: container
      applies: container.scenario == 11
      require: container.net_mass_kg <= container.service_cylinders * constants.service_cylinder_kg
    car-landfill/back-in-tolerance:
      for_each: instruments
      as: instrument
      applies: instrument.measures in ['flow', 'methane']
      require: "all(any(later.date >= check.date and abs(later.drift_percent) <= constants.drift_tolerance_percent\n\
        \        for later in instrument.checks)\n    for check in instrument.checks)"
    car-landfill/quarterly-field-check:
      for_each: computed.kept_instruments
      as: instrument
      applies: instrument.measurand in ['flow', 'methane'] and not instrument.hand_held
      require: instrument.field_checks.checked_before_use and instrument.field_checks.unchecked_until <= add_months(instrument.field_checks.unchecked_since,
        constants.field_check_months)
    car-landfill/same-basis:
      for_each: computed.project_devices
      as: device
      require: device.bases == 1
    car-landfill/yearly-calibration:
      for_each: computed.kept_instruments
      as: instrument
      applies: instrument.measurand in ['flow', 'methane']
      require: instrument.calibrations.checked_before_use and instrument.calibrations.unchecked_until <= add_months(instrument.calibrations.unchecked_since,
        constants.calibration_months)
    cercarbono/calibrated:
      for_each: computed.instruments
      as: instrument
      applies: instrument.needs_calibration
      require: instrument.wait.checked_before_use and instrument.wait.unchecked_until <= add_months(instrument.wait.unchecked_since,
        instrument.allowed_months)
    cercarbono/cool-specification:
      applies: "any(min(device.specification.temperature_c) < constants.usual_flare_temperature_c\n    for device\
        \ in devices if device.type == 'enclosed_flare')"
      statement: cool_specification
    cercarbono/drift:
      for_each: instruments
      as: instrument
      applies: instrument.measures in ['flow', 'methane', 'gas_pressure'] or instrument.measures == 'electricity'
        and instrument.direction == 'delivered'
      require: "all(check.drift_percent <= constants.notable_drift_percent for check in instrument.checks\n    if\
        \ check.date > period.start and check.kind != 'replacement')\nor affirmed('drift_deducted')"
    cercarbono/expected-flare-efficiency:
      for_each: devices
      as: device
      applies: has(ex_ante.flare_efficiency) and device.type in ['open_flare', 'passive_flare', 'enclosed_flare']
      require: ex_ante.flare_efficiency <= constants.flare_efficiency.enclosed or device.efficiency_method == 'measured'
        if device.type == 'enclosed_flare' else ex_ante.flare_efficiency <= constants.flare_efficiency.open
    cercarbono/generation-possible:
      for_each: computed.generation
      as: span
      require: span.delivered_mwh < span.methane_to_power_t * constants.methane_mwh_per_t
    cercarbono/generation-usual:
      for_each: computed.generation
      as: span
      require: span.delivered_mwh <= span.methane_to_power_t * constants.usual_mwh_per_t
    cercarbono/instruments-listed:
      for_each: computed.equipment
      as: device
      require: "all(any(instrument.measures == needed and device.id in instrument.devices\n        for instrument\
        \ in instruments) for needed in device.measurands)"
    landfill-decay/composition-adds-up:
      require: computed.decay.composition_sum.share_sum_off <= constants.composition_tolerance
  fact_keys:
    car-mx-halocarbon@1.0: >-
      accumulated_net_tco2e approval_evidence certificates certified_from certified_kg certified_to
      claimable_tco2e claimed_tco2e claimed_years containers_kg contents credited_kg credited_share
      cross_checked custody days_in_both days_in_neither density_basis destroyed due eligible_share emptied
      end_kg entered_twice evidence excess_share file_sha256 fill_level fills gaps id level_computed
      liquid_deviation materiality misplaced_species modelled_liquid_kg_per_l modelled_vapor_kg_per_l
      names_refrigerants on_certificate on_file other_dossiers overlaps owner_is_developer reductions refilled
      reused rho_liquid rho_vapor same_developer same_facility sealed_evidence shared_items shared_logs
      shared_sites site_rates start_kg stated_sha256 substituted unidentified_share unmatched_serials
      unnamed_species unread_columns unrecognised_names usable_evidence vapor_deviation vintage_years years
    car-mx-landfill@1.0: >-
      analysers applied_discount bases calibrations capacity cdm_carbon_content cdm_carbon_stock
      cdm_methane_generated cdm_site_emissions checked_before_use claimable_tco2e claimed claimed_tco2e
      claimed_years conflicting_rows copied_stretches days_in_both days_in_neither destruction_efficiency due
      evidence field_checks file_sha256 flow_meters frozen_stretches gaps hand_held has_waste_history id
      impossible_readings incomplete_share ipcc_carbon_content ipcc_carbon_stock ipcc_methane_generated
      kept_instruments logs mandated_days materiality measurand metered metered_devices methane_method
      nonexistent_rows on_file operating_c operation_logged other_dossiers outside_rows overlaps peak_flow
      project_devices readable reductions rows shared_items shared_logs shared_sites site_generation_t
      site_methane_t site_yield source_test source_tested stated_sha256 step_minutes substituted_gaps
      supplement_known suspect_units totalised twin_devices unchecked_since unchecked_until unit_mistakes
      usable_evidence vintage_years voided_days yield_span
    cdm-acm0001@11: >-
      allowed_k analysed_share assessed_years balances build_margin burnt_for_energy_t by_manufacturer
      by_return by_year calibrations capacity cdm_carbon_content cdm_carbon_stock cdm_methane_generated
      cdm_site_emissions checked_before_use claimable_tco2e claimed claimed_tco2e claimed_years
      combined_margin comparable composition_sum conflicting_rows copied_stretches credits_heat days_in_both
      days_in_neither decay declared declared_net_tco2e default_doc default_docf default_mcf default_weight
      departures differing due energy estimate eta_flare evidence expected_mwh expected_tj file_sha256
      first_estimate_year first_gap first_name flame_minutes flaring from_cash_flow frozen_stretches gaps
      gas_logged gas_meters gas_shape generated_mwh generating_years grid grid_factor_used has_default_doc
      has_default_k has_quality_control has_waste_history heat_tj heating_years history_years hot_minutes
      hurdle_rate id implied_efficiency impossible_readings incomplete_share interval_months investment
      ipcc_carbon_content ipcc_carbon_stock ipcc_methane_generated irr_count is_device is_enclosed is_measured
      k_off largest_drift_percent last_estimate_year last_share_year least_adjustment listed logs materiality
      measures metered must_run_share needs_continuous needs_quality_control net_cash_flow nonexistent_rows
      npv_root npv_to_beat on_file operating_margin operation_logged other_dossiers output_gj outside_rows
      overlaps own_doc own_docf own_docfs own_docs own_k own_rates parameter_needed parameter_planned
      parameter_share partial_spread peak_exhaust_methane peak_flare_c peak_flow peak_gas_c peak_mwh
      peak_supplemental_flow permissible_error_percent plan planned_frequency possible_mwh possible_tj printed
      project_npv readable recomputed_irr recording_minutes reductions rows sample_complete series series_gap
      share_sum share_sum_off shared_items shared_logs shared_sites site_generation_t site_methane_t
      site_yield specified_minutes stated_sha256 suspect_units table twin_devices twin_gap twins
      types_left_out unchecked_since unchecked_until unexplained unit_mistakes unpaid_years unplanned_uses
      usable_evidence value variation variations varied_npv vintage_years whole_spread whole_years widest_name
      without_instrument year years_elapsed yield_span
    cercarbono-de01@1.1: >-
      allowed_k allowed_months allowed_recordings baseline_destroyed_t border_km bought_mwh
      bought_tco2_per_mwh calibrated_yearly capacity cdm_carbon_content cdm_carbon_stock cdm_methane_generated
      cdm_site_emissions checked_before_use checks claimable_tco2e claimed claimed_tco2e claimed_years
      composition_sum conflicting_rows copied_stretches days_in_both days_in_neither decay default_doc
      default_docf default_mcf delivered_mwh departures displaced_tco2_per_mwh due energy equipment evidence
      excluded_tco2e file_sha256 frozen_stretches gaps generation has_default_doc has_waste_history
      history_years id impossible_readings incomplete_share instruments ipcc_carbon_content ipcc_carbon_stock
      ipcc_methane_generated k_off loaded_t location logs materiality measurands metered methane_in_fuel
      methane_to_power_t methane_used ncv_mj_per_unit needs_calibration network_loss nonexistent_rows on_file
      other_dossiers outside_km outside_rows overlaps own_doc own_docf own_docfs own_docs own_k own_rates
      parameter peak_flow planned_uses readable recording recordings reductions rows share_sum share_sum_off
      shared_items shared_logs shared_sites shows_operation site_generation_t site_methane_t site_yield
      stated_months stated_sha256 step_minutes supplies suspect_units tco2_per_unit twin_devices
      unchecked_since unchecked_until unit_mistakes unloaded_t usable_evidence use vintage_years wait
      waste_received_t yield_span
