# What a dossier holds for its period alone, and what stands from one period to the next.
# Paths are dotted; `*` is every item and `a|b` either name. Each protocol has only some of them.

# `dictamen next` clears these.
of_the_period:
  - claim.total_tco2e|by_year
  - containers|container_table|certificates|verification
  - devices|pre_project_devices|lines|total_meter.*.log|logs.*.files
  - devices|pre_project_devices|lines|total_meter.*.log|logs.*.methane_samples.files
  - devices|pre_project_devices|lines.*.totals|totals_table
  - devices.*.supplemental_gas.volume_nm3|volume_nm3_by_year
  - discount_factor
  - electricity.consumed_mwh|consumed_mwh_by_year|generated_mwh|generated_mwh_by_year
  - electricity.other_methane_t|other_methane_t_by_year|other_methane_evidence
  - fuels.*.quantity|quantity_by_year
  - thermal.generated_tj|generated_tj_by_year
  - required_destruction.methane_t|methane_t_by_year
  - baseline.methane_destroyed_t|methane_destroyed_t_by_year
  - gas_supply|other_sources.*.emissions_tco2e|emissions_tco2e_by_year
  - trucks.unloaded_t|unloaded_t_by_year
  - regulation.attestation_date

# Lists whose items are dropped once they have ended, each with the path of an item's end.
ending:
  devices: in_service.end
  instruments: in_service.end
  exclusions: end
  regulation.non_compliance: end

# That there was none of these in one period says nothing of the next.
none_in_the_period: [fuels, other_sources, exclusions, regulation.non_compliance]

# Answers about the project's design and history. Every other statement is asked again.
standing_statements:
  - additional_under_resolution_1447
  - collection_system
  - collects_and_destroys
  - cool_specification
  - direct_use_agreement
  - earlier_capacity_at_sea_level
  - exhaust_sampling
  - explicit_title
  - facility_rights
  - flame_detector
  - flared_for_odour_or_safety
  - flared_gas_qualifies
  - host_outside_annex_i
  - long_calibration_interval
  - low_temperature_specified
  - methane_measured_directly
  - monitoring_plan
  - more_than_expansion
  - near_border
  - no_earlier_destruction
  - no_earlier_permits
  - owner_authorisation
  - oxidation_above_default
  - plan_calibration
  - plan_data_frequency
  - plan_data_management
  - plan_diagram
  - plan_legal_requirement
  - plan_quality_control
  - plan_record_keeping
  - plan_regulatory_compliance
  - plan_regulatory_test
  - plan_roles
  - plan_tracking_system
  - principles
  - prior_capture_shown
  - project_ownership
  - same_moisture_basis
  - submittal_form
  - thermocouple_type
  - title_to_reductions
  - transfer_form
  - unserved_zone
  - venting_was_lawful
  - zone_baseline

# Validation settles these. A verification that names its validation dossier is compared with it.
fixed_at_validation:
  - programme
  - project.id|country|site_id|start_date|registered_date|facility|operating_life_years
  - crediting.start|end|kind|number
  - site.synthetic_cover|bioreactor|passive_venting|direct_use|department|municipality|latitude|longitude
  - facility.name|country
  - adjustment_factor|gwp_methane|methane_ncv_mj_per_t
  - landfill.management|oxidation|mcf|docf|methane_fraction
  - baseline.scenario|prior_capture|destruction_required|earlier_gas
  - design.uses|capacity_mw
  - design.flare.type
  - ex_ante.capture_efficiency
  - electricity.scenario|displaces|grid_tco2_per_mwh|operating_margin_tco2_per_mwh|captive_tco2_per_mwh
  - heat|gas_grid|pipeline|trucks.fuel|unit|ncv_mj_per_unit|tco2_per_unit
  - pre_project_devices.*.type|capacity_nm3_per_h
  - regulation.nom_083_discount

# The pack's constants that the form offers at a blank field.
offered:
  car-mx-landfill@1.0:
    /regulation/nom_083_discount: [nom_083_discount]
    /records/years_from_creation: [years_from_creation]
    /records/years_from_verification: [years_from_verification]
  cdm-acm0001@11:
    /electricity/transmission_loss: [default_transmission_loss]
    /landfill/oxidation: [covered_site_oxidation]
    /landfill/docf: [cdm_docf]
    /landfill/methane_fraction: [cdm_methane_fraction]
  cdm-acm0001@19:
    /electricity/transmission_loss: [default_transmission_loss]
    /landfill/docf: [cdm_docf]
    /landfill/methane_fraction: [cdm_methane_fraction]
  cercarbono-de01@1.1:
    /ex_ante/capture_efficiency: [capture_efficiency]
    /landfill/oxidation: [oxidation, managed_oxidation]
    /landfill/docf: [ipcc_docf]
    /landfill/methane_fraction: [ipcc_methane_fraction]
