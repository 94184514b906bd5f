# What review entries were bound to in earlier releases. `earlier.py` explains its use.
# Add a release here when a rule's condition changes, or an item of a computed list gains a key.
- release: 0.1.0
  rules:
    acm0001/estimate-years:
      require: computed.estimate.whole_years
    acm0001/grid-factor-credible:
      applies: computed.estimate.generating_years != [] if stage == 'validation' else computed.energy.generated_mwh
        > 0
      require: electricity.grid_tco2_per_mwh <= constants.highest_grid_tco2_per_mwh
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
    landfill-decay/composition-adds-up:
      require: computed.decay.composition_sum.share_sum_off <= constants.composition_tolerance
  fact_keys: >-
    accumulated_net_tco2e allowed_k allowed_months allowed_recordings analysed_share analysers
    applied_discount approval_evidence assessed_years balances baseline_destroyed_t bases border_km bought_mwh
    bought_tco2_per_mwh build_margin burnt_for_energy_t by_manufacturer by_return by_year calibrated_yearly
    calibrations capacity cdm_carbon_content cdm_carbon_stock cdm_methane_generated cdm_site_emissions
    certificates certified_from certified_kg certified_to checked_before_use checks claimable_tco2e claimed
    claimed_tco2e claimed_years combined_margin comparable composition_sum conflicting_rows containers_kg
    contents copied_stretches credited_kg credited_share credits_heat cross_checked custody days_in_both
    days_in_neither decay declared declared_net_tco2e default_doc default_docf default_mcf default_weight
    delivered_mwh density_basis departures destroyed destruction_efficiency differing displaced_tco2_per_mwh
    due eligible_share emptied end_kg energy entered_twice equipment estimate eta_flare evidence excess_share
    excluded_tco2e expected_mwh expected_tj field_checks file_sha256 fill_level fills first_estimate_year
    first_gap first_name flame_minutes flaring flow_meters from_cash_flow frozen_stretches gaps gas_logged
    gas_meters gas_shape generated_mwh generating_years generation grid grid_factor_used hand_held
    has_default_doc has_default_k has_quality_control has_waste_history heat_tj heating_years history_years
    hot_minutes hurdle_rate id implied_efficiency impossible_readings incomplete_share instruments
    interval_months investment ipcc_carbon_content ipcc_carbon_stock ipcc_methane_generated irr_count
    is_device is_enclosed is_measured k_off kept_instruments largest_drift_percent last_estimate_year
    last_share_year least_adjustment level_computed liquid_deviation listed loaded_t location logs
    mandated_days materiality measurand measurands measures metered metered_devices methane_in_fuel
    methane_method methane_to_power_t methane_used misplaced_species modelled_liquid_kg_per_l
    modelled_vapor_kg_per_l must_run_share names_refrigerants ncv_mj_per_unit needs_calibration
    needs_continuous needs_quality_control net_cash_flow network_loss nonexistent_rows npv_root npv_to_beat
    on_certificate on_file operating_c operating_margin operation_logged other_dossiers output_gj outside_km
    outside_rows overlaps own_doc own_docf own_docfs own_docs own_k own_rates owner_is_developer parameter
    parameter_needed parameter_planned parameter_share partial_spread peak_exhaust_methane peak_flare_c
    peak_flow peak_gas_c peak_mwh peak_supplemental_flow permissible_error_percent plan planned_frequency
    planned_uses possible_mwh possible_tj printed project_devices project_npv readable recomputed_irr
    recording recording_minutes recordings reductions refilled reused rho_liquid rho_vapor rows same_developer
    same_facility sample_complete sealed_evidence series series_gap share_sum share_sum_off shared_items
    shared_logs shared_sites shows_operation site_generation_t site_methane_t site_rates site_yield
    source_test source_tested specified_minutes start_kg stated_months stated_sha256 step_minutes substituted
    substituted_gaps supplement_known supplies suspect_units table tco2_per_unit totalised twin_devices
    twin_gap twins types_left_out unchecked_since unchecked_until unexplained unidentified_share unit_mistakes
    unloaded_t unmatched_serials unnamed_species unpaid_years unplanned_uses unread_columns unrecognised_names
    usable_evidence use value vapor_deviation variation variations varied_npv vintage_years voided_days wait
    waste_received_t whole_spread whole_years widest_name without_instrument year years years_elapsed
    yield_span
