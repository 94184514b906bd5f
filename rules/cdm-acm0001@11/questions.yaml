# How each statement is asked, and the words of which a page that backs it would hold one.
format: 1

questions:
  flared_gas_qualifies:
    question:
      en: Does the gas flared come from the waste, with methane, carbon monoxide and hydrogen as its only fuels?
      es: ¿Proviene de los residuos el gas quemado, y son metano, monóxido de carbono e hidrógeno sus únicos combustibles?
    cues: {en: [landfill gas, LFG, methane, composition], es: [biogás, metano, composición]}
  requirements_unchanged:
    question:
      en: Does the deduction reflect the regulations and contracts in force in the period?
      es: ¿Refleja la deducción las normas y los contratos vigentes en el periodo?
    cues: {en: [regulat, contract, adjustment factor, law], es: [norma, contrat, factor de ajuste, ley]}
  heat_displaced_fossil_fuel:
    question:
      en: Did the heat displace fossil fuel in a boiler or an air heater, rather than a kiln, at the emission factor given?
      es: ¿Desplazó el calor combustible fósil en una caldera o un calentador de aire, y no en un horno, con el factor indicado?
    cues: {en: [heat, boiler, thermal, fossil], es: [calor, caldera, térmic, fósil]}
  heat_alternatives:
    question:
      en: Are alternatives for the heat considered?
      es: ¿Se consideran alternativas para el calor?
    cues: {en: [heat, boiler, thermal], es: [calor, caldera, térmic]}
  host_outside_annex_i:
    question:
      en: Is the host a Party outside Annex I of the Convention?
      es: ¿Está la Parte anfitriona fuera del Anexo I de la Convención?
    cues: {en: [annex I, host, Kyoto], es: [anexo I, anfitri, Kioto]}
  host_approval:
    question:
      en: Did the host Party approve the project in writing, as voluntary and as aiding sustainable development?
      es: ¿Aprobó la Parte anfitriona el proyecto por escrito, como voluntario y favorable al desarrollo sostenible?
    cues:
      en: [approv, voluntar, sustainable development, designated national]
      es: [aprob, voluntari, desarrollo sostenible, desarrollo sustentable]
  other_approvals:
    question:
      en: Did every other Party involved give its approval?
      es: ¿Dieron su aprobación las demás Partes involucradas?
    cues: {en: [approv, party, parties, authoriz], es: [aprob, partes, autoriza]}
  no_aid_diverted:
    question:
      en: Does the funder affirm that the public funds are separate from official development assistance?
      es: ¿Afirma el financiador que los fondos públicos son ajenos a la asistencia oficial para el desarrollo?
    cues:
      en: [public fund, assistance, ODA, diver]
      es: [fondos públicos, asistencia, ayuda oficial, financia]
  comments_summarised:
    question:
      en: Are the stakeholders' comments summarised?
      es: ¿Se resumen los comentarios de las partes interesadas?
    cues: {en: [comment, stakeholder, summary], es: [comentario, interesad, resumen]}
  comments_answered:
    question:
      en: Was due account taken of the stakeholders' comments?
      es: ¿Se tuvieron debidamente en cuenta los comentarios de las partes interesadas?
    cues: {en: [comment, due account, answer, respon], es: [comentario, en cuenta, respuesta, respond]}
  capture_efficiency:
    question:
      en: Is the capture efficiency that of the system designed?
      es: ¿Es la eficiencia de captura la del sistema diseñado?
    cues:
      en: [efficiency, capture, collection, recovery]
      es: [eficiencia, captura, recolección, recuperación]
  grid_factor_as_registered:
    question:
      en: Is the grid factor the one that the design document fixes, or updated as it lays down?
      es: ¿Es el factor de la red el que fija el documento de diseño, o se actualizó como este dispone?
    cues:
      en: [grid, emission factor, combined margin]
      es: [factor de emisión, factor de la red, margen combinado]
  methane_measured_directly:
    question:
      en: Is methane measured directly and continuously, rather than inferred from other gases, on the same basis as the flow?
      es: ¿Se mide el metano de forma directa y continua, sin inferirlo de otros gases, y en la misma base que el flujo?
    cues: {en: [methane, analyser, analyzer, CH4], es: [metano, analizador]}
  monitoring_management:
    question:
      en: Does the plan assign responsibilities, training, data review and emergency procedures?
      es: ¿Asigna el plan responsabilidades, capacitación, revisión de datos y procedimientos de emergencia?
    cues: {en: [responsib, training, emergenc, management], es: [responsab, capacita, emergencia, gestión]}
  monitoring_followed_plan:
    question:
      en: Was the period monitored as the registered plan lays down, by the people it names?
      es: ¿Se monitoreó el periodo según el plan registrado y por las personas que este designa?
    cues: {en: [monitor, registered], es: [monitore, seguimiento, registrado]}
  same_moisture_basis:
    question:
      en: Are flow and methane on the same basis, wet or dry?
      es: ¿Están el flujo y el metano en la misma base, húmeda o seca?
    cues: {en: [wet, dry, moisture], es: [húmed, seca, seco]}
  analysers_checked:
    question:
      en: Did the analysers have zero and span checks against a certified gas?
      es: ¿Se comprobaron los analizadores en cero y en un valor típico con un gas certificado?
    cues: {en: [analyser, analyzer, zero, span, calibrat], es: [analizador, cero, gas patrón, calibra]}
  records_archived:
    question:
      en: Are all monitored data archived electronically until two years after crediting ends?
      es: ¿Se archivan en forma electrónica todos los datos monitoreados hasta dos años después de la acreditación?
    cues: {en: [archiv, stored, kept, backup], es: [archiv, almacen, conserva, respaldo]}
  flares_as_registered:
    question:
      en: Are each flare's type, efficiency method and specification those of the design document?
      es: ¿Son el tipo, el método de eficiencia y la especificación de cada antorcha los del documento de diseño?
    cues: {en: [flare, flaring], es: [antorcha, quemador]}
  thermocouple_type:
    question:
      en: Is the exhaust temperature measured with a type N thermocouple?
      es: ¿Se mide la temperatura de escape con un termopar tipo N?
    cues: {en: [thermocouple, type N], es: [termopar, termocupla, tipo N]}
  exhaust_sampling:
    question:
      en: Is the exhaust sampled at 80 % of the flare's height, with probes fit for its heat?
      es: ¿Se muestrea el escape al 80 % de la altura de la antorcha, con sondas aptas para su temperatura?
    cues: {en: [exhaust, sampl, probe], es: [escape, muestre, sonda]}
  electricity_cross_checked:
    question:
      en: Do the electricity readings agree with the invoices for purchases and sales?
      es: ¿Concuerdan las lecturas de electricidad con las facturas de compra y venta?
    cues: {en: [invoice, electricity, receipt, kWh, MWh], es: [factura, eléctric, recibo]}
  fuel_cross_checked:
    question:
      en: Was the fuel metered, and does it agree with purchases and stock changes?
      es: ¿Se midió el combustible, y concuerda con las compras y los cambios de existencias?
    cues: {en: [fuel, diesel, LPG, purchase], es: [combustible, diésel, gas LP, compra]}
