# Annex 1 in its printed order. The numbers and headings are Dictamen's; the annex has none.
# A criterion without a title takes its first rule's. One that is judged at validation also names
# cercarbono/validated, on which it rests at verification.
format: 1
checklists:
  - id: annex-1
    title: {en: Checklist of the methodology, es: Lista de chequeo de la metodología}
    source: {section: {en: Annex 1, es: Anexo 1}}
    criteria:
      - number: 1
        heading: {en: Scope and objective, es: Alcance y objetivo}
        title:
          en: The project captures, destroys or uses methane from a landfill
          es: El proyecto captura, destruye o aprovecha metano de un relleno sanitario
        rules: [cercarbono/activity, cercarbono/collection-system]
      - {number: 2, rules: [cercarbono/payment-for-results, cercarbono/validated]}
      - number: 3
        rules: [cercarbono/principles, cercarbono/public-information, cercarbono/excluded-sources]
      - number: 4
        title:
          en: >-
            A new facility, or an existing one that is renewed or expanded, burns the gas, makes
            power or heat with it, or supplies it as fuel
          es: >-
            Una instalación nueva, o una existente que se renueva o amplía, quema el biogás, genera
            con él electricidad o calor, o lo suministra como combustible
        rules: [cercarbono/facility, cercarbono/activity]
      - {number: 5, rules: [cercarbono/prior-capture, cercarbono/prior-capture-shown]}
      - {number: 6, rules: [cercarbono/organics-recovery-kept]}
      - {number: 7, rules: [cercarbono/methane-not-boosted]}
      - {number: 8, rules: [cercarbono/objective-impact, cercarbono/validated]}
      - {number: 9, rules: [cercarbono/objective-content, cercarbono/validated]}
      - number: 10
        heading: {en: Project description and dates, es: Descripción del proyecto y fechas}
        rules: [cercarbono/pdd, cercarbono/validated]
      - {number: 11, rules: [cercarbono/five-years]}
      - number: 12
        title:
          en: The crediting period is 20 years, or the operating life if that is shorter
          es: El periodo de acreditación es de 20 años, o la vida útil si es menor
        rules: [cercarbono/crediting-period, cercarbono/within-crediting-period]
      - {number: 13, rules: [cercarbono/pdd-participants, cercarbono/validated]}
      - {number: 14, rules: [cercarbono/pdd-title, cercarbono/validated]}
      - {number: 15, rules: [cercarbono/pdd-sector, cercarbono/validated]}
      - {number: 16, rules: [cercarbono/pdd-description, cercarbono/validated]}
      - number: 17
        heading: {en: Additionality, es: Adicionalidad}
        rules: [cercarbono/additionality-justified, cercarbono/validated]
      - {number: 18, rules: [cercarbono/additional-under-resolution-1447]}
      - {number: 19, rules: [cercarbono/additionality-procedures, cercarbono/validated]}
      - number: 20
        heading: {en: Location, es: Ubicación}
        rules: [cercarbono/pdd-boundary, cercarbono/validated]
      - number: 21
        title:
          en: Country, department, municipality and MAGNA-SIRGAS coordinates are given
          es: Se indican país, departamento, municipio y coordenadas MAGNA-SIRGAS
        rules: [cercarbono/site-details, cercarbono/datum]
      - number: 22
        title: {en: The project is in Colombia, es: El proyecto está en Colombia}
        rules: [cercarbono/country, cercarbono/in-colombia, cercarbono/near-border]
      - number: 23
        heading:
          en: Ownership, law and participation
          es: Titularidad, normas y participación
        rules: [cercarbono/pdd-land-rights, cercarbono/validated]
      - {number: 24, rules: [cercarbono/owner-authorisation]}
      - number: 25
        title:
          en: >-
            Rights over the facilities are proven, and so is the environmental licence where one is
            due
          es: >-
            Están acreditados los derechos sobre las instalaciones y, si se requiere, la licencia
            ambiental
        rules: [cercarbono/facility-rights, cercarbono/environmental-licence]
      - {number: 26, rules: [cercarbono/title-to-reductions]}
      - {number: 27, rules: [cercarbono/owner-consultations, cercarbono/validated]}
      - {number: 28, rules: [cercarbono/legal-compliance]}
      - {number: 29, rules: [cercarbono/prior-consultation, cercarbono/validated]}
      - {number: 30, rules: [cercarbono/environmental-impacts, cercarbono/validated]}
      - number: 31
        title:
          en: >-
            A participation protocol covers actors, consensus, grievances, meetings and conflicts,
            and the communities have signed an agreement
          es: >-
            Un protocolo de participación cubre actores, consensos, quejas, reuniones y conflictos,
            y las comunidades firmaron un acuerdo
        rules: [cercarbono/participation-actors, cercarbono/participation-consensus,
                cercarbono/participation-grievances, cercarbono/participation-meetings,
                cercarbono/participation-conflicts, cercarbono/community-agreement,
                cercarbono/validated]
      - number: 32
        heading: {en: Starting point and methodology, es: Situación inicial y metodología}
        rules: [cercarbono/pdd-prior-conditions, cercarbono/validated]
      - {number: 33, rules: [cercarbono/pdd-technology, cercarbono/validated]}
      - {number: 34, rules: [cercarbono/pdd-methodology, cercarbono/validated]}
      - number: 35
        heading: {en: Baseline scenario, es: Escenario de línea base}
        rules: [cercarbono/pdd-baseline, cercarbono/validated]
      - {number: 36, rules: [cercarbono/pdd-baseline-sources, cercarbono/validated]}
      - number: 37
        title:
          en: The parts of the methodology that fit this kind of project are the ones applied
          es: Se aplican las partes de la metodología que corresponden a este tipo de proyecto
        rules: [cercarbono/flared-baseline-improved, cercarbono/displacement-inputs,
                cercarbono/electricity-system, cercarbono/planned-use-equipped]
      - number: 38
        title:
          en: Baseline emissions are estimated in tCO2e
          es: Las emisiones de línea base están estimadas en tCO2e
        rules: [cercarbono/baseline-computed]
      - {number: 39, rules: [cercarbono/baseline-alternatives, cercarbono/validated]}
      - number: 40
        rules: [cercarbono/baseline-data, cercarbono/earlier-destruction-supported,
                cercarbono/oxidation-analysis, cercarbono/capture-efficiency,
                cercarbono/methane-fraction-measured, cercarbono/validated]
      - {number: 41, rules: [cercarbono/baseline-context, cercarbono/validated]}
      - {number: 42, rules: [cercarbono/baseline-procedure, cercarbono/validated]}
      - number: 43
        rules: [cercarbono/baseline-outlook, cercarbono/zone-baseline, cercarbono/unserved-zone,
                cercarbono/validated]
      - number: 44
        rules: [cercarbono/functional-equivalence, cercarbono/displacement-shown,
                cercarbono/validated]
      - number: 45
        rules: [cercarbono/baseline-computed, cercarbono/gwp, cercarbono/oxidation-stated,
                cercarbono/oxidation-above-default, cercarbono/flared-baseline-deducted,
                cercarbono/plan-covers-period, cercarbono/generation-possible,
                cercarbono/electricity-factor, cercarbono/zone-weights,
                cercarbono/displaced-fuel-factor, cercarbono/avoided-leaks,
                cercarbono/methane-heating-value,
                landfill-decay/own-parameters-documented, landfill-decay/history-unbroken,
                landfill-decay/composition-adds-up, landfill-decay/deep-site]
      - number: 46
        title:
          en: Baseline emissions are estimated in tCO2e (repeats criterion 38)
          es: Las emisiones de línea base están estimadas en tCO2e (repite el criterio 38)
        rules: [cercarbono/baseline-computed]
      - {number: 47, rules: [cercarbono/other-treatments-left-out]}
      - {number: 48, rules: [cercarbono/own-baseline-factors]}
      - {number: 49, rules: [cercarbono/baseline-scenario, cercarbono/flared-for-odour-or-safety]}
      - number: 50
        heading: {en: Co-benefits and project scenario, es: Cobeneficios y escenario de proyecto}
        rules: [cercarbono/co-benefits, cercarbono/validated]
      - {number: 51, rules: [cercarbono/pdd-project-scenario, cercarbono/validated]}
      - {number: 52, rules: [cercarbono/pdd-project-sources, cercarbono/validated]}
      - number: 53
        rules: [cercarbono/project-emissions-computed, cercarbono/operating-margin,
                cercarbono/flare-specification, cercarbono/cool-specification,
                cercarbono/open-flare-default, cercarbono/expected-flare-efficiency,
                cercarbono/unloaded-within-loaded]
      - {number: 54, rules: [cercarbono/equipment-list, cercarbono/validated]}
      - {number: 55, rules: [cercarbono/service-levels, cercarbono/validated]}
      - {number: 56, rules: [cercarbono/prior-equipment-list, cercarbono/validated]}
      - {number: 57, rules: [cercarbono/quantification-criteria, cercarbono/validated]}
      - {number: 58, rules: [cercarbono/own-project-factors]}
      - number: 59
        title:
          en: Net reductions are stated in tCO2e and agree with the equation of section 8
          es: La reducción neta se presenta en tCO2e y concuerda con la ecuación de la sección 8
        rules: [common/reductions-computed, common/claim-within-materiality,
                common/vintage-within-materiality]
      - number: 60
        heading: {en: Monitoring, es: Monitoreo}
        rules: [cercarbono/monitoring-criteria, cercarbono/values-supported,
                cercarbono/plan-implemented, cercarbono/delivery-metered,
                cercarbono/consumption-metered, cercarbono/fuel-metered, cercarbono/waste-weighed,
                cercarbono/unloading-metered, cercarbono/operation-recorded, meter-logs/readable,
                meter-logs/units, meter-logs/within-capacity, meter-logs/no-conflicts,
                meter-logs/own-readings]
      - {number: 61, rules: [cercarbono/monitoring-plan, cercarbono/validated]}
      - {number: 62, rules: [cercarbono/plan-procedures, cercarbono/validated]}
      - {number: 63, rules: [cercarbono/plan-purpose, cercarbono/validated]}
      - {number: 64, rules: [cercarbono/plan-parameters, cercarbono/validated]}
      - {number: 65, rules: [cercarbono/plan-units, cercarbono/validated]}
      - {number: 66, rules: [cercarbono/plan-origin, cercarbono/validated]}
      - {number: 67, rules: [cercarbono/plan-methods, cercarbono/validated]}
      - number: 68
        rules: [cercarbono/plan-frequency, cercarbono/recording-frequency, cercarbono/log-frequency,
                cercarbono/validated]
      - {number: 69, rules: [cercarbono/plan-roles, cercarbono/validated]}
      - {number: 70, rules: [cercarbono/plan-controls, cercarbono/validated]}
      - {number: 71, rules: [cercarbono/plan-data-management, cercarbono/validated]}
      - {number: 72, rules: [cercarbono/plan-report, cercarbono/validated]}
      - number: 73
        title:
          en: The measuring equipment is kept calibrated, with records to show it
          es: Los equipos de medición se mantienen calibrados y hay registros que lo demuestran
        rules: [cercarbono/instruments-listed, cercarbono/calibration-planned,
                cercarbono/calibrated, cercarbono/long-calibration-interval,
                cercarbono/calibration-certificates, cercarbono/drift, cercarbono/drift-deducted]
      - {number: 74, rules: [cercarbono/data-quality]}
      - {number: 75, rules: [cercarbono/uncertainty-reduced]}
      - number: 76
        heading:
          en: Risks, permits and registration
          es: Riesgos, permisos y registro
        rules: [cercarbono/pdd-risks, cercarbono/validated]
      - {number: 77, rules: [cercarbono/permits, cercarbono/validated]}
      - {number: 78, rules: [cercarbono/programme-conformity]}
      - {number: 79, rules: [cercarbono/documents-in-ecoregistry]}
      - {number: 80, rules: [cercarbono/stakeholder-consultation, cercarbono/validated]}
      - {number: 81, rules: [cercarbono/pdd-schedule, cercarbono/validated]}
      - {number: 82, rules: [cercarbono/registry-account, cercarbono/validated]}
      - {number: 83, rules: [cercarbono/registry-id]}
