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
