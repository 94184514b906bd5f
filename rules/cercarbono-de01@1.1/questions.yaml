# How each statement is asked, and the words of which a page that backs it would hold one.
format: 1

questions:
  prior_capture_shown:
    question:
      en: Does evidence show that the earlier system was idle, allowed no use, or was improved?
      es: ¿Hay evidencia de que el sistema anterior no operaba, no permitía el aprovechamiento o fue mejorado?
    cues: {en: [existing, earlier, prior, capture], es: [existente, anterior, previ, captura]}
  payment_for_results:
    question:
      en: Does the project seek payment for results or a like compensation?
      es: ¿Busca el proyecto pagos por resultados o una compensación similar?
    cues: {en: [payment, compensat, credit], es: [pago, compensa, crédito, bonos]}
  principles:
    question:
      en: Does the project follow the seven principles, from completeness to transparency, and say how?
      es: ¿Sigue el proyecto los siete principios, de la completitud a la transparencia, y explica cómo?
    cues: {en: [principle, transparen, conservativ], es: [principio, transparen, completitud, conservad]}
  public_information:
    question:
      en: Are the data, assumptions and methods behind the figures permanently public?
      es: ¿Son públicos de forma permanente los datos, supuestos y métodos de los cálculos?
    cues: {en: [public, publish, available], es: [públic, disponible, EcoRegistry]}
  collection_system:
    question:
      en: Is the gas captured at a landfill and piped to its use with the least practicable loss?
      es: ¿Se captura el biogás en un relleno sanitario y se conduce a su destino con las mínimas pérdidas?
    cues: {en: [captur, collect, well, pipe], es: [captura, captación, pozo, tubería, conduc]}
  organics_recovery_kept:
    question:
      en: Is at least as much organic waste recovered as would be without the project?
      es: ¿Se recuperan al menos tantos residuos orgánicos como sin el proyecto?
    cues: {en: [organic, recycl, compost], es: [orgánic, recicla, compost]}
  methane_not_boosted:
    question:
      en: Is the landfill run so that it makes no more methane than in the baseline?
      es: ¿Se opera el relleno de modo que no produzca más metano que en la línea base?
    cues: {en: [methane, recirculat, leachate], es: [metano, recircula, lixiviado]}
  near_border:
    question:
      en: Is the site, which lies near a land border, shown to be in Colombia?
      es: ¿Se demuestra que el sitio, cercano a una frontera terrestre, está en Colombia?
    cues: {en: [Colombia, municipal, coordinates], es: [Colombia, municipio, departamento, coordenadas]}
  additionality_justified:
    question:
      en: Does the PDD argue why the project is additional?
      es: ¿Argumenta el PDD por qué el proyecto es adicional?
    cues: {en: [additional, barrier], es: [adicional, barrera]}
  additional_under_resolution_1447:
    question:
      en: Is the project additional under Resolution 1447 of 2018, or its successor?
      es: ¿Es el proyecto adicional según la Resolución 1447 de 2018, o la que la sustituya?
    cues: {en: ["1447", additional], es: [adicional, resolución]}
  additionality_procedures:
    question:
      en: Do procedures give reasonable assurance that the reductions depend on the project?
      es: ¿Hay procedimientos que aseguren razonablemente que las reducciones dependen del proyecto?
    cues: {en: [additional, procedure, absence of], es: [adicional, procedimiento, ausencia del]}
  pdd_land_rights:
    question:
      en: Does the PDD set out and support the title to the area, or the right to use it?
      es: ¿Detalla y sustenta el PDD la titularidad del área o el derecho a usarla?
    cues: {en: [title, own, right, lease], es: [titular, propie, derecho, predio, arrend]}
  owner_authorisation:
    question:
      en: Has whoever owns or holds the land and the facilities expressly authorised the project?
      es: ¿Autorizaron expresamente el proyecto los propietarios, poseedores o tenedores del terreno y las instalaciones?
    cues: {en: [authoris, authoriz, consent, owner], es: [autoriz, consentimiento, propietari]}
  facility_rights:
    question:
      en: Are the rights over the facilities proven?
      es: ¿Están acreditados los derechos sobre las instalaciones?
    cues: {en: [right, concession, own, contract], es: [derecho, concesión, propie, contrato]}
  title_to_reductions:
    question:
      en: Does a document signed by the parties settle who owns the reductions?
      es: ¿Define un documento firmado por las partes de quién son las reducciones?
    cues: {en: [reductions, credit, title, own], es: [reducciones, crédito, titular, cesión]}
  owner_consultations:
    question:
      en: Does the PDD report the consultations among owners and participants?
      es: ¿Da cuenta el PDD de las consultas entre propietarios y participantes?
    cues: {en: [consult, meeting, owner], es: [consulta, reunión, propietari]}
  environmental_licence:
    question:
      en: Do the facilities hold their environmental licence?
      es: ¿Cuentan las instalaciones con su licencia ambiental?
    cues: {en: [licen, permit], es: [licencia, permiso, autoridad ambiental]}
  legal_compliance:
    question:
      en: Is the local, regional and national law that applies listed, and compliance with it shown?
      es: ¿Se relacionan las normas locales, regionales y nacionales aplicables, y se demuestra su cumplimiento?
    cues: {en: [law, legal, regulat, complian], es: [norma, ley, decreto, resolución, cumplimiento]}
  permits:
    question:
      en: Does the PDD include the licences, impact studies and management plans that the law demands?
      es: ¿Aporta el PDD las licencias, los estudios de impacto y los planes de manejo que exige la ley?
    cues: {en: [licen, permit, impact, management plan], es: [licencia, permiso, impacto, plan de manejo]}
  prior_consultation:
    question:
      en: Is the prior consultation for the environmental licence certified?
      es: ¿Está certificada la consulta previa del trámite de licencia ambiental?
    cues: {en: [prior consultation, ethnic, indigenous], es: [consulta previa, étnic, indígena]}
  environmental_impacts:
    question:
      en: Does the PDD sum up past and present environmental impacts, with evidence?
      es: ¿Resume el PDD, con evidencia, los impactos ambientales pasados y actuales?
    cues: {en: [impact, environment], es: [impacto, ambiental]}
  participation_actors:
    question:
      en: Does the participation protocol map actors, institutions and local leaders?
      es: ¿Tiene el protocolo de participación un mapa de actores, instituciones y líderes del territorio?
    cues: {en: [actor, stakeholder, leader], es: [actores, líder, interesad]}
  participation_consensus:
    question:
      en: Are decisions agreed with local governance, and can each agreement be traced?
      es: ¿Se conciertan las decisiones con la gobernanza local, y es trazable cada consenso?
    cues: {en: [consensus, governance, decision], es: [consenso, gobernanza, decisi, concert]}
  participation_grievances:
    question:
      en: Are petitions, complaints, claims and requests handled, and can they be traced?
      es: ¿Se atienden las peticiones, quejas, reclamaciones y solicitudes, y son trazables?
    cues: {en: [complaint, grievance, petition], es: [queja, petici, reclam, PQR]}
  participation_meetings:
    question:
      en: Do the meetings at which decisions are taken have a schedule?
      es: ¿Tienen un cronograma las reuniones de toma de decisiones?
    cues: {en: [meeting, schedule], es: [reuni, cronograma]}
  participation_conflicts:
    question:
      en: Is there a procedure for handling conflicts?
      es: ¿Existe un procedimiento de manejo de conflictos?
    cues: {en: [conflict, dispute], es: [conflicto, controversia]}
  community_agreement:
    question:
      en: Have representatives of the local communities signed an agreement on the project?
      es: ¿Firmaron los representantes de las comunidades locales un acuerdo sobre el proyecto?
    cues: {en: [communit, agreement], es: [comuni, acuerdo]}
  stakeholder_consultation:
    question:
      en: Does the PDD report what stakeholders said, and when and how they will be heard again?
      es: ¿Recoge el PDD lo dicho por las partes interesadas, y cuándo y cómo se les volverá a consultar?
    cues: {en: [stakeholder, consult, comment], es: [interesad, consulta, comentario, socializa]}
  objective_impact:
    question:
      en: Does the objective state the main benefit expected and the mitigation potential?
      es: ¿Expone el objetivo el principal beneficio esperado y el potencial de mitigación?
    cues: {en: [objective, purpose, mitigat], es: [objetivo, propósito, mitiga]}
  objective_content:
    question:
      en: Does the objective name the activity, the place, the actors and the period?
      es: ¿Indica el objetivo la actividad, el lugar, los actores y el periodo?
    cues: {en: [objective, purpose], es: [objetivo, propósito]}
  pdd:
    question:
      en: Is there a PDD, with baseline, calculations and monitoring plan, that follows the current Cercarbono Protocol?
      es: ¿Hay un PDD con línea base, cálculos y plan de monitoreo, conforme al Protocolo de Cercarbono vigente?
    cues:
      en: [PDD, project description, Cercarbono]
      es: [descripción del proyecto, documento de descripción, Cercarbono]
  pdd_participants:
    question:
      en: Does the PDD name the holder, participants and stakeholders, with roles and contacts?
      es: ¿Identifica el PDD al titular, los participantes y las partes interesadas, con roles y contactos?
    cues: {en: [holder, participant, proponent, contact], es: [titular, participante, proponente, contacto]}
  pdd_title:
    question:
      en: Does the PDD give the project's title, purposes and objectives?
      es: ¿Da el PDD el título, los propósitos y los objetivos del proyecto?
    cues: {en: [title, purpose, objective, project name], es: [título, propósito, objetivo, nombre del]}
  pdd_sector:
    question:
      en: Does the PDD give the sector, and class the project as a landfill gas project?
      es: ¿Indica el PDD el sector y clasifica el proyecto como de biogás de relleno sanitario?
    cues: {en: [sector, project type], es: [sector, tipo de proyecto]}
  pdd_description:
    question:
      en: Does the PDD explain how the project cuts emissions, and of which gases?
      es: ¿Explica el PDD cómo reduce emisiones el proyecto, y de qué gases?
    cues: {en: [emission, methane, greenhouse], es: [emisi, metano, efecto invernadero]}
  pdd_boundary:
    question:
      en: Does the PDD locate and bound the project so that no other could be taken for it?
      es: ¿Ubica y delimita el PDD el proyecto de forma inequívoca?
    cues: {en: [locat, bound, coordinates, latitude], es: [ubica, localiza, límite, delimit, coordenadas]}
  pdd_prior_conditions:
    question:
      en: Does the PDD describe the site before the project?
      es: ¿Describe el PDD la situación anterior al proyecto?
    cues: {en: [before, prior, existing], es: [antes, anterior, previ]}
  pdd_technology:
    question:
      en: Does the PDD describe the technologies, products, services and expected activity?
      es: ¿Describe el PDD las tecnologías, los productos, los servicios y la actividad esperada?
    cues: {en: [technolog, equipment, flare, engine], es: [tecnolog, equipo, antorcha, motor]}
  pdd_methodology:
    question:
      en: Does the PDD say why this methodology was chosen?
      es: ¿Justifica el PDD la elección de esta metodología?
    cues: {en: [methodolog, applicab], es: [metodolog, aplicabilidad]}
  co_benefits:
    question:
      en: Does the PDD identify the co-benefits?
      es: ¿Identifica el PDD los cobeneficios?
    cues:
      en: [benefit, cobenefit, sustainable development, SDG]
      es: [cobeneficio, beneficio, desarrollo sostenible, ODS]
  pdd_risks:
    question:
      en: Does the PDD name the main risks to the reductions and how they are managed?
      es: ¿Señala el PDD los principales riesgos para las reducciones y cómo se gestionan?
    cues: {en: [risk, contingen], es: [riesgo, contingencia]}
  pdd_schedule:
    question:
      en: Does the PDD date and justify the start, baseline period, end, monitoring, reports and verifications?
      es: ¿Programa y justifica el PDD el inicio, el periodo de línea base, el fin, el monitoreo, los informes y las verificaciones?
    cues:
      en: [schedule, start, crediting period, timeline]
      es: [cronograma, cronológic, inicio, periodo de acreditación]
  flared_for_odour_or_safety:
    question:
      en: Is the baseline's flaring there to control odour or for safety?
      es: ¿Obedece la quema de la línea base al control de olores o a la seguridad?
    cues: {en: [odour, odor, safety], es: [olor, seguridad]}
  earlier_destruction_supported:
    question:
      en: Do records support the methane that the earlier system would have gone on burning, even if none?
      es: ¿Hay registros que sustenten el metano que el sistema anterior habría seguido quemando, aunque sea nulo?
    cues: {en: [methane, flare, destroy, historic], es: [metano, quem, destru, históric]}
  displacement_shown:
    question:
      en: Does evidence show that the energy was taken up, and would otherwise come from the supply or fuel named?
      es: ¿Hay evidencia de que la energía se aprovecha y de que, sin el proyecto, vendría del suministro o combustible indicado?
    cues: {en: [energy, displac, electricity, fuel], es: [energía, desplaz, eléctric, combustible]}
  zone_baseline:
    question:
      en: Do the zone's data come from its operator, and allow for its generators reaching the end of their life?
      es: ¿Provienen los datos de la zona de su operador, y prevén el fin de la vida útil de sus generadores?
    cues: {en: [zone, off grid, generator], es: [zona, ZNI, generador, vida útil]}
  unserved_zone:
    question:
      en: For the zone with no supply, is the baseline chosen the likeliest and the most conservative?
      es: ¿Es la línea base elegida para la zona sin servicio la más probable y la más conservadora?
    cues: {en: [zone, baseline, supply], es: [zona, línea base, servicio]}
  pdd_baseline:
    question:
      en: Does the PDD describe the baseline scenario in detail?
      es: ¿Detalla el PDD el escenario de línea base?
    cues: {en: [baseline, absence of], es: [línea base, línea de base, ausencia del]}
  pdd_baseline_sources:
    question:
      en: Does the PDD identify the baseline's sources and reservoirs as in Table 1?
      es: ¿Identifica el PDD las fuentes y los reservorios de la línea base según la Tabla 1?
    cues: {en: [source, reservoir], es: [fuente, reservorio]}
  baseline_alternatives:
    question:
      en: Does the baseline weigh existing and alternative ways to give the same service?
      es: ¿Considera la línea base formas existentes y alternativas de prestar el mismo servicio?
    cues: {en: [alternativ, scenario], es: [alternativ, escenario]}
  baseline_data:
    question:
      en: Does the baseline weigh how available, reliable and limited its data are?
      es: ¿Considera la línea base la disponibilidad, la confiabilidad y los límites de sus datos?
    cues: {en: [data, reliab, availab], es: [datos, confiab, disponib]}
  baseline_context:
    question:
      en: Does the baseline weigh present and future legal, technical, economic, social and site conditions?
      es: ¿Considera la línea base las condiciones legales, técnicas, económicas, sociales y del sitio, presentes y futuras?
    cues: {en: [legal, economic, social, conditions], es: [legal, económic, social, condiciones]}
  baseline_procedure:
    question:
      en: Were stated criteria and procedures used to choose and justify the baseline?
      es: ¿Se eligió y justificó la línea base con criterios y procedimientos explícitos?
    cues: {en: [criteri, procedure, baseline], es: [criterio, procedimiento, línea base]}
  baseline_outlook:
    question:
      en: Does the baseline allow, conservatively, for how its sources are likely to evolve?
      es: ¿Prevé la línea base, de forma conservadora, la evolución probable de sus fuentes?
    cues: {en: [conservativ, future, projection, trend], es: [conservador, futur, proyección, evolución]}
  functional_equivalence:
    question:
      en: Are project and baseline shown to give the same service, with any real difference explained?
      es: ¿Se demuestra que el proyecto y la línea base prestan un servicio equivalente, y se explica toda diferencia importante?
    cues: {en: [equivalen, service], es: [equivalen, servicio]}
  other_treatments_left_out:
    question:
      en: Does the claim leave out aeration, oxidising covers, hydrogen and other treatments outside the methodology?
      es: ¿Excluye lo declarado la aireación, las capas de oxidación, el hidrógeno y otros tratamientos ajenos a la metodología?
    cues: {en: [aeration, oxidi, hydrogen, treatment], es: [aireación, oxidación, hidrógeno, tratamiento]}
  pdd_project_scenario:
    question:
      en: Does the PDD describe the project scenario in detail?
      es: ¿Detalla el PDD el escenario de proyecto?
    cues:
      en: [project scenario, project activity]
      es: [escenario de proyecto, escenario del proyecto, actividad de]
  pdd_project_sources:
    question:
      en: Does the PDD identify the project's sources as in Table 3?
      es: ¿Identifica el PDD las fuentes del proyecto según la Tabla 3?
    cues: {en: [source, project emissions], es: [fuente, emisiones del proyecto]}
  equipment_list:
    question:
      en: Is the main equipment listed with its layout, age, life, capacity, load and efficiency?
      es: ¿Se listan los equipos principales con su disposición, antigüedad, vida útil, capacidad, carga y eficiencia?
    cues: {en: [equipment, capacity, lifetime], es: [equipo, capacidad, vida útil]}
  service_levels:
    question:
      en: Are mass and energy flows given, with their links beyond the boundary and their baseline counterpart?
      es: ¿Se dan los flujos de masa y energía, sus vínculos fuera del límite y su equivalente en la línea base?
    cues: {en: [flow, balance, energy], es: [flujo, balance, energía]}
  prior_equipment_list:
    question:
      en: Are the facilities and equipment that ran before the project listed?
      es: ¿Se listan las instalaciones y los equipos que operaban antes del proyecto?
    cues: {en: [equipment, facilit, existing], es: [equipo, instalaci, existente]}
  quantification_criteria:
    question:
      en: Are the criteria for quantifying emissions and reductions in operation stated?
      es: ¿Se explica cómo se cuantificarán las emisiones y las reducciones durante la operación?
    cues: {en: [quantif, equation, calculat], es: [cuantific, ecuación, cálculo]}
  oxidation_analysis:
    question:
      en: Does the PDD explain the oxidation factor, and the gas that escapes by cracks and sideways?
      es: ¿Sustenta el PDD el factor de oxidación y analiza el gas que escapa por grietas y de forma lateral?
    cues: {en: [oxidation, crack, cover], es: [oxidación, grieta, fisura, cobertura]}
  oxidation_above_default:
    question:
      en: Is the oxidation factor above 0.1 fully documented and backed by data?
      es: ¿Está el factor de oxidación mayor de 0,1 plenamente documentado y respaldado con datos?
    cues: {en: [oxidation, cover], es: [oxidación, cobertura]}
  capture_efficiency:
    question:
      en: Does the capture efficiency above the default come from the system's technical specification?
      es: ¿Proviene de las especificaciones del sistema la eficiencia de captura mayor que el valor por defecto?
    cues: {en: [efficiency, capture, collection], es: [eficiencia, captura, recolección]}
  methane_fraction_measured:
    question:
      en: Is the site's own methane fraction measured at least monthly, allowing for CO2 lost to leachate?
      es: ¿Se mide al menos cada mes la fracción de metano propia, y se ajusta por el CO2 que absorbe el lixiviado?
    cues: {en: [methane, CH4, fraction], es: [metano, fracción]}
  cool_specification:
    question:
      en: Is the flare's range, which starts below 500 °C, shown to be the manufacturer's?
      es: ¿Se demuestra que el rango de la antorcha, que empieza por debajo de 500 °C, es el del fabricante?
    cues: {en: [temperature, manufactur, flare], es: [temperatura, fabricante, antorcha]}
  own_baseline_factors:
    question:
      en: Does each baseline emission factor of the project's own have a recognised origin, suit its source, time and use, and have a reproducible uncertainty?
      es: ¿Tiene cada factor de emisión propio de la línea base un origen reconocido, es adecuado a su fuente, momento y uso, y es reproducible su incertidumbre?
    cues: {en: [factor, uncertainty], es: [factor, incertidumbre]}
  own_project_factors:
    question:
      en: Does each project emission factor of the project's own have a recognised origin, suit its source, time and use, and have a reproducible uncertainty?
      es: ¿Tiene cada factor de emisión propio del escenario de proyecto un origen reconocido, es adecuado a su fuente, momento y uso, y es reproducible su incertidumbre?
    cues: {en: [factor, uncertainty], es: [factor, incertidumbre]}
  values_supported:
    question:
      en: Does each factor, heating value, loss, flare range and waste figure come from the source that section 9 names, or is it justified?
      es: ¿Proviene cada factor, poder calorífico, pérdida, rango de antorcha y dato de residuos de la fuente que indica la sección 9, o está justificado?
    cues: {en: [source, factor, parameter, IPCC], es: [fuente, factor, parámetro]}
  monitoring_criteria:
    question:
      en: Is each source estimated or monitored by set procedures, with suitable and reliable data?
      es: ¿Se estima o monitorea cada fuente con procedimientos definidos y datos apropiados y confiables?
    cues: {en: [monitor, procedure], es: [monitore, procedimiento]}
  monitoring_plan:
    question:
      en: Does the PDD hold the monitoring plan?
      es: ¿Contiene el PDD el plan de monitoreo?
    cues: {en: [monitoring], es: [monitoreo, seguimiento]}
  plan_procedures:
    question:
      en: Does the plan say how the data of both scenarios are measured, recorded, compiled and analysed?
      es: ¿Dice el plan cómo se miden, registran, compilan y analizan los datos de ambos escenarios?
    cues: {en: [measur, record, procedure], es: [medici, miden, registr, procedimiento]}
  plan_purpose:
    question:
      en: Does the plan state its purpose?
      es: ¿Expone el plan su propósito?
    cues: {en: [purpose, objective, aim], es: [propósito, objetivo, finalidad]}
  plan_parameters:
    question:
      en: Does the plan list the parameters it follows?
      es: ¿Enumera el plan los parámetros a los que da seguimiento?
    cues: {en: [parameter, variable], es: [parámetro, variable]}
  plan_units:
    question:
      en: Does the plan give the kinds of data to report, and their units?
      es: ¿Indica el plan qué datos se reportan y en qué unidades?
    cues: {en: [unit, data], es: [unidad, dato]}
  plan_origin:
    question:
      en: Does the plan say where the data come from?
      es: ¿Dice el plan de dónde provienen los datos?
    cues: {en: [source, origin, come from], es: [fuente, origen, provien]}
  plan_methods:
    question:
      en: Does the plan set methods, calculation and uncertainty, and how meters are calibrated and maintained?
      es: ¿Fija el plan los métodos, el cálculo y la incertidumbre, y cómo se calibran y mantienen los medidores?
    cues: {en: [method, calibrat, uncertainty], es: [método, calibra, incertidumbre]}
  plan_frequency:
    question:
      en: Does the plan set how often to monitor, with stakeholders' needs in mind?
      es: ¿Fija el plan cada cuánto se monitorea, según lo que necesitan las partes interesadas?
    cues:
      en: [frequen, how often, continuous, monthly]
      es: [frecuencia, periodicidad, cada, continu, mensual]
  plan_roles:
    question:
      en: Does the plan assign roles, and say who may change recorded data and how?
      es: ¿Asigna el plan roles, y dice quién puede modificar los datos registrados y cómo?
    cues: {en: [role, responsib, staff], es: [roles, responsab, funciones, personal]}
  plan_controls:
    question:
      en: Does the plan have internal checks on data from input to output, and corrective actions?
      es: ¿Prevé el plan controles internos de los datos, de la entrada a la salida, y acciones correctivas?
    cues: {en: [check, corrective, quality, audit], es: [control, correctiv, calidad, auditor]}
  plan_data_management:
    question:
      en: Does the plan say where and how long data are kept, and how they pass between systems?
      es: ¿Dice el plan dónde y por cuánto tiempo se guardan los datos, y cómo pasan de un sistema a otro?
    cues: {en: [kept, stor, archiv, backup], es: [guard, almacen, archiv, conserva, respaldo]}
  plan_report:
    question:
      en: Does the plan lay out the monitoring report?
      es: ¿Define el plan cómo se organiza el reporte de monitoreo?
    cues: {en: [report], es: [reporte, informe]}
  plan_implemented:
    question:
      en: Did monitoring in the period follow the validated plan?
      es: ¿Siguió el monitoreo del periodo el plan validado?
    cues: {en: [monitor, deviation], es: [monitore, seguimiento, desviaci]}
  data_quality:
    question:
      en: Are data quality procedures in use, and is uncertainty assessed for both scenarios?
      es: ¿Se aplican procedimientos de calidad de datos, y se evalúa la incertidumbre de ambos escenarios?
    cues: {en: [quality, uncertainty], es: [calidad, incertidumbre]}
  uncertainty_reduced:
    question:
      en: Is the uncertainty of the reductions as low as is practicable?
      es: ¿Se ha reducido la incertidumbre de las reducciones tanto como es viable?
    cues: {en: [uncertainty, accuracy], es: [incertidumbre, exactitud, precisión]}
  long_calibration_interval:
    question:
      en: Is each calibration interval above a year that of CREG Resolution 038, the contract or the manufacturer?
      es: ¿Es cada intervalo de calibración mayor de un año el de la Resolución CREG 038, el contrato o el fabricante?
    cues: {en: [calibrat, CREG], es: [calibra, CREG]}
  drift_deducted:
    question:
      en: Has the claim been lowered by the excess that the checks found in the meters' readings?
      es: ¿Se descontó de lo declarado el exceso que las comprobaciones hallaron en la lectura de los medidores?
    cues: {en: [drift, deduct, error, calibrat], es: [deriva, descont, descuento, error, calibra]}
  unloading_metered:
    question:
      en: Is the methane unloaded recorded at least monthly, on meters calibrated every year?
      es: ¿Se registra al menos cada mes el metano descargado, con medidores calibrados cada año?
    cues: {en: [unload, truck, meter], es: [descarg, camión, medidor]}
  programme_conformity:
    question:
      en: Do records show conformity with the current Cercarbono Protocol, through to certification?
      es: ¿Demuestra la documentación la conformidad con el Protocolo de Cercarbono vigente, hasta la certificación?
    cues: {en: [Cercarbono, protocol], es: [Cercarbono, protocolo]}
  documents_in_ecoregistry:
    question:
      en: Are the project's documents lodged in EcoRegistry?
      es: ¿Están cargados en EcoRegistry los documentos del proyecto?
    cues: {en: [EcoRegistry, registry], es: [EcoRegistry, plataforma]}
  registry_account:
    question:
      en: Does the holder have a Cercarbono account in EcoRegistry?
      es: ¿Tiene el titular una cuenta de Cercarbono en EcoRegistry?
    cues: {en: [EcoRegistry, account], es: [EcoRegistry, cuenta]}
  validated:
    question:
      en: Has a validation body validated the PDD, and is the project run as it describes?
      es: ¿Validó un OVV el PDD, y se ejecuta el proyecto como allí se describe?
    cues: {en: [validat, VVB], es: [valid, OVV]}
  renare:
    question:
      en: Are the reductions that count toward Colombia's commitments entered in RENARE?
      es: ¿Están inscritas en el RENARE las reducciones que cuentan para los compromisos de Colombia?
    cues: {en: [RENARE, national registry], es: [RENARE, registro nacional]}
