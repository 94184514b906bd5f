# Rules across dossiers. They run when several are checked together, on whatever one dossier
# shares with another, and leave no finding on a dossier that shares nothing.
format: 1
tests:
  - {id: portfolio, title: {en: No double counting, es: Sin doble contabilidad}}

symbols:
  shared_items: {title: {en: Certificates and containers shared, es: Certificados y contenedores compartidos}}
  shared_sites: {title: {en: Sites shared, es: Sitios compartidos}}
  shared_logs: {title: {en: Logs shared, es: Registros compartidos}}
  overlaps: {title: {en: Overlapping periods, es: Periodos traslapados}}
  gaps: {title: {en: Earlier periods, es: Periodos anteriores}}
  other_dossiers: {title: {en: Also in, es: También figura en}}
  days_in_both: {title: {en: Days in both periods, es: Días en ambos periodos}}
  days_in_neither: {title: {en: Days between the periods, es: Días entre los periodos}}

rules:
  - id: portfolio/destroyed-once
    title:
      en: The certificate or container is in no other dossier
      es: El certificado o contenedor no figura en otro expediente
    source: &across {section: {en: Across dossiers, es: Entre expedientes}}
    test: portfolio
    for_each: computed.portfolio.shared_items
    require: len(item.other_dossiers) == 0
    message:
      en: This destruction is also claimed in {item.other_dossiers}.
      es: Esta destrucción también se declara en {item.other_dossiers}.
    fix:
      en: Keep each certificate and container in one dossier only.
      es: Deje cada certificado y cada contenedor en un solo expediente.
    examples:
      - {expect: pass, set: {computed.portfolio.shared_items: [{other_dossiers: []}]}}
      - {expect: fail, set: {computed.portfolio.shared_items: [{other_dossiers: [b.json]}]}}
      - {expect: missing}

  - id: portfolio/site-credited-once
    title:
      en: No other project credits the site for the same days
      es: Ningún otro proyecto acredita el sitio por los mismos días
    source: *across
    test: portfolio
    for_each: computed.portfolio.shared_sites
    require: len(item.other_dossiers) == 0
    message:
      en: Another project or programme credits this site for an overlapping period.
      es: Otro proyecto o programa acredita este sitio por un periodo que se traslapa.
    fix:
      en: End one period before the other starts, or withdraw one of the two.
      es: Termine un periodo antes de que inicie el otro, o retire uno de los dos.
    examples:
      - {expect: pass, set: {computed.portfolio.shared_sites: [{other_dossiers: []}]}}
      - {expect: fail, set: {computed.portfolio.shared_sites: [{other_dossiers: [b.json]}]}}
      - {expect: missing}

  - id: portfolio/log-used-once
    title: {en: The log backs no other claim, es: El registro no respalda otra solicitud}
    source: *across
    test: portfolio
    for_each: computed.portfolio.shared_logs
    require: len(item.other_dossiers) == 0
    message:
      en: The same meter readings are behind both claims.
      es: Las mismas lecturas de medidor respaldan ambas solicitudes.
    fix:
      en: Give each claim the log of its own meters and period.
      es: Aporte para cada solicitud el registro de sus propios medidores y su periodo.
    examples:
      - {expect: pass, set: {computed.portfolio.shared_logs: [{other_dossiers: []}]}}
      - {expect: fail, set: {computed.portfolio.shared_logs: [{other_dossiers: [b.json]}]}}
      - {expect: missing}

  - id: portfolio/periods-do-not-overlap
    title:
      en: The project's reporting periods do not overlap
      es: Los periodos de reporte del proyecto no se traslapan
    source: *across
    test: portfolio
    for_each: computed.portfolio.overlaps
    require: item.days_in_both == 0
    message:
      en: "Days that this dossier and that one both claim: {item.days_in_both}."
      es: "Días que declaran tanto este expediente como aquel: {item.days_in_both}."
    fix: &consecutive
      en: Start each period on the day after the last one ends; both ends are included.
      es: Inicie cada periodo el día siguiente al fin del anterior; ambos extremos se incluyen.
    examples:
      - {expect: pass, set: {computed.portfolio.overlaps: [{days_in_both: 0}]}}
      - {expect: fail, set: {computed.portfolio.overlaps: [{days_in_both: 1}]}}
      - {expect: missing}

  - id: portfolio/periods-leave-no-gap
    title:
      en: The period follows on from the project's last
      es: El periodo continúa el anterior del proyecto
    source: *across
    test: portfolio
    severity: advisory
    for_each: computed.portfolio.gaps
    require: item.days_in_neither == 0
    message:
      en: "Days between that period and this one that no dossier reports: {item.days_in_neither}."
      es: "Días entre aquel periodo y este que ningún expediente reporta: {item.days_in_neither}."
    fix: *consecutive
    examples:
      - {expect: pass, set: {computed.portfolio.gaps: [{days_in_neither: 0}]}}
      - {expect: fail, set: {computed.portfolio.gaps: [{days_in_neither: 1}]}}
      - {expect: missing}
