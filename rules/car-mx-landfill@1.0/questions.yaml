# How each statement is asked, and the words of which a page that backs it would hold one.
format: 1

questions:
  collects_and_destroys:
    question:
      en: Does the project install a system that collects a landfill's gas and destroys its methane?
      es: ¿Instala el proyecto un sistema que recolecta el biogás de un relleno sanitario y destruye su metano?
    cues:
      en: [collect, flare, methane, landfill gas, well]
      es: [recolec, captura, quemador, metano, biogás, pozo]
  direct_use_agreement:
    question:
      en: Does the agreement with the gas's end user let only one party claim the reductions?
      es: ¿Establece el acuerdo con el usuario final del biogás que solo una parte reclama las reducciones?
    cues:
      en: [agreement, contract, end user, reductions]
      es: [acuerdo, contrato, convenio, usuario, reducciones]
  explicit_title:
    question:
      en: Does an explicit title show who owns the reductions?
      es: ¿Hay un título explícito que establezca quién es dueño de las reducciones?
    cues: {en: [title, own, rights, assign], es: [título, titular, propie, dueñ, cesión, derecho]}
  no_earlier_destruction:
    question:
      en: Was the site without any qualifying destruction device before the project?
      es: ¿Carecía el sitio de todo dispositivo de destrucción admisible antes del proyecto?
    cues: {en: [flare, device, vent, destr, prior], es: [quemador, dispositivo, vente, destru, previ]}
    no_if: >-
      any(old.type in constants.qualifying_devices for old in pre_project_devices)
  more_than_expansion:
    question:
      en: Is the project more than the earlier system or an extension of its well field?
      es: ¿Es el proyecto algo más que el sistema anterior o una ampliación de su campo de pozos?
    cues: {en: [expan, exten, existing, well, earlier], es: [amplia, expansión, existente, pozo, anterior]}
  earlier_capacity_at_sea_level:
    question:
      en: Is the capacity given for the earlier device that at sea level, of the device or its blower, whichever is less?
      es: ¿Es la capacidad indicada para el dispositivo anterior la de nivel del mar, del dispositivo o de su soplador, la que sea menor?
    cues: {en: [capacity, blower, sea level, scfm], es: [capacidad, soplador, nivel del mar, caudal]}
  laws_reviewed:
    question:
      en: Are the laws that apply documented, with every one that requires control of the gas listed in the dossier?
      es: ¿Está documentada la normativa aplicable, y consta en el expediente toda la que exige controlar el biogás?
    cues: {en: [law, legal, regulat, NOM 083], es: [ley, legal, norma, reglament]}
  venting_was_lawful:
    question:
      en: Does the rule behind the earlier passive system allow the gas to be vented untreated?
      es: ¿Permite la norma que exigió el sistema pasivo anterior ventear el biogás sin tratarlo?
    cues: {en: [vent, passive, NOM 083], es: [vente, pasiv, norma]}
  regulatory_compliance:
    question:
      en: Apart from any breaches listed, does the project keep to federal, state and local law?
      es: ¿Cumple el proyecto la normativa federal, estatal y local, salvo los incumplimientos declarados?
    cues: {en: [compl, law, regulat, violation, breach], es: [cumpl, incumpl, ley, norma, infracci]}
  compliance_attested:
    question:
      en: Has an executive signed the attestation of regulatory compliance?
      es: ¿Firmó un directivo la ratificación del cumplimiento reglamentario?
    cues: {en: [attest, complian], es: [ratifica, declara, cumplimiento]}
  plan_data_frequency:
    question:
      en: Does the monitoring plan say how often data are taken?
      es: ¿Indica el plan de monitoreo con qué frecuencia se obtienen los datos?
    cues:
      en: [frequen, how often, every, minute, continuous]
      es: [frecuencia, periodicidad, cada, minuto, continu]
  plan_record_keeping:
    question:
      en: Does the monitoring plan say how records are kept?
      es: ¿Indica el plan de monitoreo cómo se conservan los registros?
    cues: {en: [record, archiv, retain, retention], es: [registro, archiv, conserva, resguard]}
  plan_calibration:
    question:
      en: Does the monitoring plan say how often instruments are calibrated?
      es: ¿Indica el plan de monitoreo con qué frecuencia se calibran los instrumentos?
    cues: {en: [calibrat, field check], es: [calibra, comprobaci]}
  plan_roles:
    question:
      en: Does the monitoring plan give the role responsible for each task?
      es: ¿Asigna el plan de monitoreo un responsable a cada actividad?
    cues:
      en: [role, responsib, manager, technician, staff]
      es: [responsab, funcion, personal, encargad, roles]
  plan_quality_control:
    question:
      en: Does the monitoring plan provide for quality assurance and control of data and calibration?
      es: ¿Prevé el plan de monitoreo el aseguramiento y control de calidad de los datos y la calibración?
    cues: {en: [quality, QA, QC, compar, review], es: [calidad, aseguramiento, revis, cotej]}
  plan_regulatory_test:
    question:
      en: Does the monitoring plan say how the regulatory test is repeated each year?
      es: ¿Prevé el plan de monitoreo cómo repetir cada año la prueba reglamentaria?
    cues: {en: [regulat, legal, law], es: [reglament, legal, norma, ley]}
  run_as_recommended:
    question:
      en: Is each component, and each instrument, run and maintained as its maker recommends?
      es: ¿Se opera y mantiene cada componente y cada instrumento como recomienda su fabricante?
    cues: {en: [maint, manufactur, maker, manual], es: [manten, fabricante, manual]}
  hourly_operation_records:
    question:
      en: Do hourly records show the device at work throughout each row of the log that is marked so?
      es: ¿Hay registros horarios que muestren que el dispositivo operó durante todo el lapso de cada fila marcada así?
    cues: {en: [hour, operat, thermocouple], es: [hora, opera, termopar]}
    yes_if: >-
      len(computed.project_devices) > 0
      and all(device.operation_logged and device.step_minutes <= constants.operation_step_minutes
        for device in computed.project_devices)
  low_temperature_specified:
    question:
      en: Is the operating temperature below 500 °C the one that the flare's maker specifies?
      es: ¿Es la temperatura de operación menor de 500 °C la que especifica el fabricante del quemador?
    cues: {en: [temperature, manufactur, specif], es: [temperatura, fabricante, especifica]}
  gaps_unforeseen:
    question:
      en: Were the gaps that were filled limited and unforeseen, rather than chronic?
      es: ¿Fueron los vacíos sustituidos limitados e imprevistos, y no crónicos?
    cues: {en: [gap, missing, outage, fail, substitut], es: [vacío, faltante, falla, interrup, sustitu]}
  monthly_energy_records:
    question:
      en: Do the electricity and fuel figures come from monthly meter or purchase records?
      es: ¿Provienen los datos de electricidad y combustibles de mediciones o compras mensuales?
    cues: {en: [electric, fuel, invoice, kWh, bill], es: [eléctric, combustible, factura, recibo, consumo]}
  failed_sensor_excluded:
    question:
      en: Is all credit independent of any temperature or pressure sensor that failed a check?
      es: ¿Son todos los créditos independientes de cualquier sensor de temperatura o presión que falló una comprobación?
    cues:
      en: [sensor, thermocouple, temperature, pressure, drift]
      es: [sensor, termopar, temperatura, presión, desviación]
  certified_calibration:
    question:
      en: Are the fixed meters and analysers calibrated by their maker or a certified provider?
      es: ¿Calibra el fabricante o un proveedor certificado los medidores y analizadores fijos?
    cues: {en: [calibrat, certif, accredit], es: [calibra, certifica, acredita]}
  portable_laboratory:
    question:
      en: Does an ISO 17025 laboratory calibrate the portable instruments each year, those for field checks too?
      es: ¿Calibra cada año un laboratorio ISO 17025 los instrumentos portátiles, también los de las comprobaciones?
    cues: {en: ["17025", laborator, portable, calibrat], es: [laboratorio, portátil, calibra]}
  portable_analyser_records:
    question:
      en: Is the portable analyser calibrated before each use, with each sample's time, place and instrument on record?
      es: ¿Se calibra el analizador portátil antes de cada uso, y constan la hora, el lugar y el instrumento de cada muestra?
    cues: {en: [portable, analy, sampl, calibrat], es: [portátil, analizador, muestr, calibra]}
  published_grid_factor:
    question:
      en: Is the grid factor the yearly one published for Mexico's power sector?
      es: ¿Es el factor de la red el anual publicado para el sector eléctrico de México?
    cues: {en: [factor, grid, tCO2], es: [factor, eléctric, emisión]}
  submittal_form:
    question:
      en: Is the project submittal form complete?
      es: ¿Está completo el formulario de presentación del proyecto?
    cues: {en: [submit, listing, project name], es: [formulario, presentación, solicitud]}
  attestation_of_title:
    question:
      en: Is the attestation of title signed?
      es: ¿Está firmada la ratificación de titularidad?
    cues: {en: [attest, title, owner], es: [ratifica, declaración, titular, propiedad]}
  no_earlier_permits:
    question:
      en: Is the site so new that it has no permits, notices or orders from before the earliest on file?
      es: ¿Es el sitio tan reciente que carece de permisos, avisos u órdenes anteriores al más antiguo que se conserva?
    cues: {en: [permit, opened, notice, licen], es: [permiso, apertura, aviso, licencia, autorización]}
  equipment_records:
    question:
      en: Are the equipment list, installation dates, calibration procedures and maintenance records on file?
      es: ¿Se conservan la lista de equipos, las fechas de instalación, los procedimientos de calibración y los registros de mantenimiento?
    cues: {en: [equipment, install, maint, calibrat], es: [equipo, instala, manten, calibra]}
  data_records:
    question:
      en: Are the inputs, monitoring and calibration data, monthly and yearly results, attestations and past verifications on file?
      es: ¿Se conservan los datos de entrada, monitoreo y calibración, los resultados mensuales y anuales, las ratificaciones y las verificaciones?
    cues: {en: [record, data, archiv], es: [registro, datos, archiv]}
  single_registry:
    question:
      en: Does the developer attest that these reductions are registered here alone?
      es: ¿Ratifica el desarrollador que estas reducciones se registran únicamente aquí?
    cues: {en: [regist, double count, other program], es: [regist, doble conteo, doble contab, otro programa]}
  transfer_form:
    question:
      en: Has the project, which was registered elsewhere or has sold reductions, filed the transfer form?
      es: ¿Presentó el formulario de transferencia el proyecto, que se registró en otro programa o vendió reducciones?
    cues: {en: [transfer, regist], es: [transfer, traspaso, regist]}
