# Each clause that sets a requirement, and what covers it.
format: 1
coverage:
  - source: {section: "2"}
    summary:
      en: >-
        The project burns or uses landfill gas, within the law, in order to be paid for its results.
      es: >-
        El proyecto quema o aprovecha biogás de relleno, conforme a la ley, para recibir pagos por
        resultados.
    rules: [cercarbono/activity, cercarbono/payment-for-results, cercarbono/legal-compliance]
  - source: {section: "2"}
    summary:
      en: >-
        Conditions on earlier capture, organic waste recovery, methane production and the baseline.
      es: >-
        Condiciones sobre la captura anterior, la recuperación de orgánicos, la producción de metano
        y la línea base.
    rules: [cercarbono/prior-capture, cercarbono/prior-capture-shown,
            cercarbono/organics-recovery-kept, cercarbono/methane-not-boosted,
            cercarbono/baseline-scenario, cercarbono/flared-for-odour-or-safety]
  - source: {section: "2"}
    summary:
      en: The project is in Colombia, and registers within five years of starting to operate.
      es: >-
        El proyecto está en Colombia y se registra en los cinco años siguientes al inicio de
        operaciones.
    rules: [cercarbono/country, cercarbono/in-colombia, cercarbono/near-border,
            cercarbono/five-years]
  - source: {section: "2, 5, 10"}
    summary:
      en: The current Cercarbono Protocol, Resolution 1447 of 2018 and ISO 14064 also apply.
      es: >-
        También rigen el Protocolo de Cercarbono vigente, la Resolución 1447 de 2018 y la ISO 14064.
    rules: [cercarbono/programme-conformity]
    verifier:
      en: Dictamen does not encode those documents. It takes conformity with them as declared.
      es: Dictamen no codifica esos documentos. Toma la conformidad con ellos como declarada.
  - source: {section: "4"}
    summary:
      en: The project refers to the principles and says how it applies them.
      es: El proyecto se remite a los principios y dice cómo los aplica.
    rules: [cercarbono/principles]
  - source: {section: "4.1"}
    summary:
      en: All significant sources are counted; the rest may reach 10 % together.
      es: Se cuentan todas las fuentes significativas; las demás pueden sumar hasta el 10 %.
    rules: [cercarbono/excluded-sources]
  - source: {section: "4.2"}
    summary:
      en: Values and procedures are technically sound, coherent and reproducible.
      es: Los valores y procedimientos son técnicamente correctos, coherentes y reproducibles.
    rules: [cercarbono/generation-possible, cercarbono/generation-usual,
            cercarbono/electricity-factor, cercarbono/displaced-fuel-factor,
            cercarbono/avoided-leaks]
  - source: {section: "4.3"}
    summary:
      en: Data and models come from recognised sources and reflect the site.
      es: Los datos y modelos provienen de fuentes reconocidas y reflejan el sitio.
    rules: [cercarbono/values-supported, cercarbono/own-baseline-factors,
            cercarbono/own-project-factors]
  - source: {section: "4.4"}
    summary:
      en: Assumptions and values do not overstate the reductions.
      es: Los supuestos y valores no sobrestiman la reducción.
    rules: [cercarbono/gwp-conservative, cercarbono/oxidation-fits-cover, cercarbono/drift, cercarbono/drift-deducted]
  - source: {section: "4.5"}
    summary:
      en: The evidence suffices to show that the reductions are real.
      es: La evidencia basta para demostrar que la reducción es real.
    rules: [cercarbono/operation-recorded]
    verifier:
      en: Dictamen checks that cited documents are listed and unaltered. It does not read them.
      es: Dictamen comprueba que los documentos citados figuren y no estén alterados. No los lee.
  - source: {section: "4.6"}
    summary:
      en: Data, assumptions and methods are permanently public.
      es: Los datos, supuestos y métodos son públicos de forma permanente.
    rules: [cercarbono/public-information]
  - source: {section: "5"}
    summary:
      en: >-
        The gas is captured with little loss, and burnt or used, in a new, renewed or expanded
        facility.
      es: >-
        El biogás se captura con pocas pérdidas y se quema o aprovecha en una instalación nueva,
        renovada o ampliada.
    rules: [cercarbono/collection-system, cercarbono/activity, cercarbono/facility]
  - source: {section: "5.1"}
    summary:
      en: The reductions would not have happened without the project.
      es: La reducción no habría ocurrido sin el proyecto.
    rules: [cercarbono/additionality-justified, cercarbono/additional-under-resolution-1447,
            cercarbono/additionality-procedures]
  - source: {section: "5.2"}
    summary:
      en: Owners authorise the project, and rights, licence and title to the reductions are proven.
      es: >-
        Los propietarios autorizan el proyecto, y se acreditan los derechos, la licencia y la
        titularidad de la reducción.
    rules: [cercarbono/owner-authorisation, cercarbono/facility-rights,
            cercarbono/environmental-licence, cercarbono/title-to-reductions,
            cercarbono/owner-consultations]
  - source: {section: "5.3"}
    summary:
      en: Prior consultation, environmental impacts and a protocol for effective participation.
      es: Consulta previa, impactos ambientales y protocolo de participación efectiva.
    rules: [cercarbono/prior-consultation, cercarbono/environmental-impacts,
            cercarbono/participation-actors, cercarbono/participation-consensus,
            cercarbono/participation-grievances, cercarbono/participation-meetings,
            cercarbono/participation-conflicts]
  - source: {section: "5.4"}
    summary:
      en: What the project's objective must say.
      es: Lo que debe decir el objetivo del proyecto.
    rules: [cercarbono/objective-impact, cercarbono/objective-content]
  - source: {section: "6"}
    summary:
      en: The baseline is release or flaring without use, and leaves other treatments out.
      es: >-
        La línea base es la liberación o la quema sin aprovechamiento, y excluye otros tratamientos.
    rules: [cercarbono/baseline-scenario, cercarbono/flared-baseline-improved,
            cercarbono/other-treatments-left-out, cercarbono/pdd-baseline]
  - source: {section: "6.1.1"}
    summary:
      en: The boundary takes in capture, piping and use; the site has MAGNA-SIRGAS coordinates.
      es: >-
        El límite abarca la captura, la conducción y el uso; el sitio tiene coordenadas
        MAGNA-SIRGAS.
    rules: [cercarbono/pdd-boundary, cercarbono/planned-use-equipped, cercarbono/site-details,
            cercarbono/datum]
  - source: {section: "6.1.2"}
    summary:
      en: Crediting lasts 20 years from the start of operation, or the operating life.
      es: La acreditación dura 20 años desde el inicio de operaciones, o la vida útil.
    rules: [cercarbono/crediting-period, cercarbono/within-crediting-period,
            cercarbono/pdd-schedule]
  - source: {section: "6.2"}
    summary:
      en: The baseline's sources are those of Table 1, and any other that is justified.
      es: Las fuentes de la línea base son las de la Tabla 1 y cualquier otra que se justifique.
    rules: [cercarbono/pdd-baseline-sources]
    verifier:
      en: Dictamen credits no baseline source outside Table 1.
      es: Dictamen no acredita fuentes de línea base ajenas a la Tabla 1.
  - source: {section: "6.3"}
    summary:
      en: Baseline emissions add the landfill's methane and the energy displaced.
      es: Las emisiones de línea base suman el metano del relleno y la energía desplazada.
    rules: [cercarbono/baseline-computed]
    figures: [ELB]
  - source: {section: "6.3.1"}
    summary:
      en: Captured methane, less oxidation and the baseline's own flaring.
      es: Metano capturado, menos la oxidación y la quema propia de la línea base.
    rules: [cercarbono/gwp, cercarbono/flared-baseline-deducted, cercarbono/oxidation-stated,
            cercarbono/oxidation-analysis, cercarbono/oxidation-above-default,
            cercarbono/earlier-destruction-supported]
    figures: [EBLB, MBCP, MBDCAM, MBEEM, MBETM, MBGNM, MBDCM_pipeline, MBDCM_trucks]
  - source: {section: {en: "6.3.1, Equations 4–10", es: "6.3.1, Ecuaciones 4–10"}}
    summary:
      en: Ex ante, capture is a share of the methane that the IPCC decay model gives.
      es: Ex ante, la captura es una fracción del metano que da el modelo de degradación del IPCC.
    rules: [cercarbono/plan-covers-period, cercarbono/capture-efficiency,
            cercarbono/methane-fraction-measured]
    figures: [MBTRLB]
  - source: {section: "6.3.2.1"}
    summary:
      en: Grid electricity is displaced at the factor of UPME or of the CDM tool.
      es: >-
        La electricidad de la red se desplaza con el factor de la UPME o de la herramienta del MDL.
    rules: [cercarbono/electricity-system, cercarbono/displacement-shown, cercarbono/values-supported]
    figures: [EELB]
  - source: {section: "6.3.2.2"}
    summary:
      en: Off the grid, the factor combines the zone's two margins.
      es: Fuera de la red, el factor combina los dos márgenes de la zona.
    rules: [cercarbono/zone-weights, cercarbono/zone-baseline, cercarbono/unserved-zone]
    figures: [FEZNI]
    verifier:
      en: >-
        Dictamen takes one factor for the whole period, and the build margin as given. Years after
        the zone's generators are retired need their own projection.
      es: >-
        Dictamen usa un solo factor para todo el periodo y toma el margen de construcción como se
        indica. Los años posteriores al retiro de los generadores de la zona requieren su propia
        proyección.
  - source: {section: "6.3.3–6.3.5"}
    summary:
      en: Heat, grid gas and other fuels are displaced by their energy, with their networks' leaks.
      es: >-
        El calor, el gas de red y otros combustibles se desplazan según su energía, con las pérdidas
        de sus redes.
    rules: [cercarbono/displacement-inputs, cercarbono/displacement-shown,
            cercarbono/methane-heating-value]
    figures: [EETCFLB, EGNLB, ECFLB]
  - source: {section: "6.4"}
    summary:
      en: The project's co-benefits are identified.
      es: Se identifican los cobeneficios del proyecto.
    rules: [cercarbono/co-benefits]
  - source: {section: "7.1"}
    summary:
      en: The project's sources are those of Table 3.
      es: Las fuentes del proyecto son las de la Tabla 3.
    rules: [cercarbono/pdd-project-scenario, cercarbono/pdd-project-sources]
  - source: {section: "7.2, 7.3"}
    summary:
      en: There is no leakage. Project emissions add up every source.
      es: No hay fugas. Las emisiones del proyecto suman todas las fuentes.
    rules: [cercarbono/project-emissions-computed]
    figures: [ETP, EOF]
  - source: {section: "7.2.1"}
    summary:
      en: Methane that a flare leaves unburnt, minute by minute.
      es: Metano que la antorcha deja sin quemar, minuto a minuto.
    rules: [cercarbono/flare-specification, cercarbono/open-flare-default,
            cercarbono/expected-flare-efficiency, cercarbono/cool-specification,
            cercarbono/flare-listed-as-such]
    figures: [EDMB, MBQAP, EDMAP]
  - source: {section: "7.2.2, 7.2.3"}
    summary:
      en: Fossil fuels burnt and electricity bought.
      es: Combustibles fósiles consumidos y electricidad comprada.
    rules: [cercarbono/fuel-metered, cercarbono/truck-fuel, cercarbono/consumption-metered,
            cercarbono/operating-margin]
    figures: [ECCAP, EEEP]
  - source: {section: "7.2.4, 7.2.5"}
    summary:
      en: Methane lost from pipelines and trucks.
      es: Metano perdido en tuberías y carrotanques.
    rules: [cercarbono/unloaded-within-loaded, cercarbono/unloading-metered]
    figures: [EPMBRP, EPMBVCP, MBDCD]
  - source: {section: "8"}
    summary:
      en: Reductions are baseline less project emissions, and are entered in RENARE.
      es: >-
        La reducción es la línea base menos las emisiones del proyecto, y se inscribe en el RENARE.
    rules: [cercarbono/renare]
    figures: [PTM]
  - source: {section: "9"}
    summary: {en: Uncertainty is assessed and reduced., es: La incertidumbre se evalúa y se reduce.}
    rules: [cercarbono/data-quality, cercarbono/uncertainty-reduced]
  - source: {section: "9 a)–j)"}
    summary:
      en: A monitoring plan with ten items is written and carried out.
      es: Se elabora y se ejecuta un plan de monitoreo con diez elementos.
    rules: [cercarbono/monitoring-plan, cercarbono/plan-purpose, cercarbono/plan-parameters,
            cercarbono/plan-units, cercarbono/plan-origin, cercarbono/plan-methods,
            cercarbono/plan-frequency, cercarbono/plan-roles, cercarbono/plan-controls,
            cercarbono/plan-data-management, cercarbono/plan-report, cercarbono/plan-implemented]
  - source: {section: "9"}
    summary:
      en: Each parameter has its source, its recording frequency and its calibration.
      es: Cada parámetro tiene su fuente, su frecuencia de registro y su calibración.
    rules: [cercarbono/instruments-listed, cercarbono/delivery-metered, cercarbono/waste-weighed,
            cercarbono/log-frequency, cercarbono/recording-frequency,
            cercarbono/calibration-planned, cercarbono/calibrated,
            cercarbono/long-calibration-interval, cercarbono/values-supported]
    figures: [FCODM]
  - source: {section: "9"}
    summary:
      en: Mass flow and measured flare efficiency follow the latest CDM tools 08 and 06.
      es: >-
        El flujo másico y la eficiencia medida de la antorcha siguen las últimas herramientas 08 y
        06 del MDL.
    figures: [MBQAP, EDMAP]
    verifier:
      en: >-
        Dictamen does not encode their later versions. Check that flow and methane share a moisture
        basis, and any further condition on the flare.
      es: >-
        Dictamen no codifica sus versiones más recientes. Revise que el caudal y el metano tengan la
        misma base de humedad, y cualquier otra condición sobre la antorcha.
  - source: {section: "10"}
    summary:
      en: The project is validated before it is verified.
      es: El proyecto se valida antes de verificarse.
    rules: [cercarbono/validated]
  - source: {section: {en: Annex 1, es: Anexo 1}}
    summary:
      en: What else the checklist asks of the PDD.
      es: Lo demás que la lista de chequeo pide del PDD.
    rules: [cercarbono/pdd, cercarbono/pdd-participants, cercarbono/pdd-title,
            cercarbono/pdd-sector, cercarbono/pdd-description, cercarbono/pdd-land-rights,
            cercarbono/pdd-prior-conditions, cercarbono/pdd-technology, cercarbono/pdd-methodology,
            cercarbono/pdd-risks, cercarbono/permits, cercarbono/community-agreement,
            cercarbono/stakeholder-consultation]
  - source: {section: {en: Annex 1, es: Anexo 1}}
    summary:
      en: What else the checklist asks of the two scenarios.
      es: Lo demás que la lista de chequeo pide de los dos escenarios.
    rules: [cercarbono/baseline-alternatives, cercarbono/baseline-data, cercarbono/baseline-context,
            cercarbono/baseline-procedure, cercarbono/baseline-outlook,
            cercarbono/functional-equivalence, cercarbono/equipment-list, cercarbono/service-levels,
            cercarbono/prior-equipment-list, cercarbono/quantification-criteria]
  - source: {section: {en: Annex 1, es: Anexo 1}}
    summary:
      en: What else the checklist asks of monitoring and registration.
      es: Lo demás que la lista de chequeo pide del monitoreo y el registro.
    rules: [cercarbono/monitoring-criteria, cercarbono/plan-procedures,
            cercarbono/calibration-certificates, cercarbono/documents-in-ecoregistry,
            cercarbono/registry-account, cercarbono/registry-id]
