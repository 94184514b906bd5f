# Under which of the templates' headings a field or statement is dealt with, and in what words.
# A hint serves every field below its pointer. Statements have their cue words besides.
format: 1

hints:
  /project/name: {sections: [cover, title]}
  /project/developer: {sections: [cover, proponent, participants], words: [proponent, participant, titular]}
  /project/country: {sections: [cover, location], words: [host party, anfitrion]}
  /project/location: {sections: location, words: [coordinates, latitude, coordenadas, latitud]}
  /project/start_date: {sections: start_date, words: [starting date, start date, fecha de inicio]}
  /site: {sections: location, words: [coordinates, latitude, coordenadas, latitud]}
  /period: {sections: [cover, crediting, crediting_terms], words: [crediting period, monitoring period, acreditacion]}
  /crediting: {sections: [crediting, crediting_terms, crediting_kind], words: [renewable, fixed, renovable, fijo]}
  /claim: {sections: [estimate, achieved, net_reductions], words: [emission reductions, reducciones]}
  /design: {sections: [technology, summary]}
  /design/lifetime_years: {sections: lifetime, words: [lifetime, vida util]}
  /boundary: {sections: boundary, words: [included, excluded, incluido, excluido]}
  /baseline: {sections: [baseline, fixed_parameters], words: [regulatory, contractual, adjustment factor]}
  /alternatives: {sections: [baseline, additionality], words: [alternative, alternativa]}
  /milestones: {sections: [additionality, start_date], words: [prior consideration, consideracion previa, contract, contrato]}
  /investment: {sections: additionality, words: [irr, tir, benchmark]}
  /barriers: {sections: additionality}
  /common_practice: {sections: additionality}
  /public_funding: {sections: funding}
  /environment: {sections: environment}
  /stakeholders: {sections: consultation, words: [stakeholder, meeting, reunion, interesad]}
  /monitoring_plan: {sections: [monitored_parameters, monitoring_plan]}
  /grid: {words: [operating margin, build margin, margen de operacion, margen de construccion]}

  /statements/host_approval: {sections: participants}
  /statements/other_approvals: {sections: participants}
  /statements/pdd_participants: {sections: participants}
  /statements/no_aid_diverted: {sections: funding}
  /statements/comments_summarised: {sections: comments}
  /statements/comments_answered: {sections: answers}
  /statements/internal_benchmark: {sections: additionality}
  /statements/other_benchmark: {sections: additionality}
  /statements/residual_value_fair: {sections: additionality}
  /statements/analysis_complete: {sections: additionality}
  /statements/additionality_justified: {sections: additionality}
  /statements/additionality_procedures: {sections: additionality}
  /statements/monitoring_management: {sections: monitoring_plan}
  /statements/monitoring_plan: {sections: monitoring_plan}
  /statements/plan_roles: {sections: monitoring_plan}
  /statements/plan_procedures: {sections: monitoring_plan}
  /statements/plan_controls: {sections: monitoring_plan}
  /statements/plan_data_management: {sections: monitoring_plan}
  /statements/methane_measured_directly: {sections: monitored_parameters}
  /statements/plan_parameters: {sections: monitored_parameters}
  /statements/plan_units: {sections: monitored_parameters}
  /statements/plan_frequency: {sections: monitored_parameters}
  /statements/pdd_land_rights: {sections: ownership}
  /statements/facility_rights: {sections: ownership}
  /statements/title_to_reductions: {sections: ownership}
  /statements/legal_compliance: {sections: laws}
  /statements/permits: {sections: laws}
  /statements/stakeholder_consultation: {sections: consultation}
  /statements/environmental_impacts: {sections: environment}
  /statements/pdd_boundary: {sections: boundary}
  /statements/pdd_baseline: {sections: baseline}
  /statements/baseline_alternatives: {sections: baseline}
  /statements/pdd_technology: {sections: technology}
  /statements/pdd_methodology: {sections: applicability}
