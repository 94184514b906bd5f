# Certificates of destruction, and their agreement with the containers.
format: 1
rules:
  - id: car-halocarbon/certificate-fields
    title: {en: The certificate has every required field, es: El certificado tiene todos los campos exigidos}
    source: {section: "6.1"}
    test: certificates
    stage: verification
    for_each: certificates
    as: certificate
    require: >-
      given(certificate.developer) and given(certificate.facility) and given(certificate.generator)
      and given(certificate.id) and len(certificate.serial_numbers) > 0
      and given(certificate.start_date) and given(certificate.end_date)
      and given(certificate.total_mass_kg) and given(certificate.material)
    message: {en: It lists no container., es: No incluye ningún contenedor.}
    fix:
      en: Copy every field from the certificate, or have the facility issue a complete one.
      es: Copie todos los campos del certificado o pida a la instalación que emita uno completo.
    examples:
      - {expect: pass, set: {certificates.0.serial_numbers: [A]}}
      - {expect: fail, set: {certificates.0.serial_numbers: []}}
      - {expect: missing, unset: [certificates.0.developer]}
      - {expect: missing, unset: [certificates.0.facility]}
      - {expect: missing, unset: [certificates.0.generator]}
      - {expect: missing, unset: [certificates.0.id]}
      - {expect: missing, unset: [certificates.0.serial_numbers]}
      - {expect: missing, unset: [certificates.0.start_date]}
      - {expect: missing, unset: [certificates.0.end_date]}
      - {expect: missing, unset: [certificates.0.total_mass_kg]}
      - {expect: missing, unset: [certificates.0.material]}
  - id: car-halocarbon/certificate-evidence
    title: {en: The facility's certificate is among the evidence, es: El certificado de la instalación figura en la evidencia}
    source: {section: "2.2, 6.1"}
    test: certificates
    stage: verification
    for_each: certificates
    as: certificate
    require: documented(certificate.evidence)
    fix: {en: List the certificate as a document and cite it., es: Liste el certificado como documento y cítelo.}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [certificates.0.evidence]}
  - id: car-halocarbon/one-developer
    title: {en: The certificate names the project's developer, es: El certificado indica al desarrollador del proyecto}
    source: {section: "2.2"}
    test: certificates
    stage: verification
    for_each: computed.certificates
    as: certificate
    require: certificate.same_developer
    message: {en: "It names a developer other than {project.developer}.", es: "Indica un desarrollador distinto de {project.developer}."}
    fix: &other-project
      en: Check the name, or move the certificate and its containers to another project.
      es: Revise el nombre o pase el certificado y sus contenedores a otro proyecto.
    examples:
      - {expect: pass}
      - {expect: fail, set: {certificates.1.developer: Otra empresa}}
      - {expect: missing, unset: [project.developer]}
  - id: car-halocarbon/one-facility
    title: {en: The certificate is from the project's facility, es: El certificado es de la instalación del proyecto}
    source: {section: "2.2"}
    test: certificates
    stage: verification
    for_each: computed.certificates
    as: certificate
    require: certificate.same_facility
    message: {en: "It names a facility other than {facility.name}.", es: "Indica una instalación distinta de {facility.name}."}
    fix: *other-project
    examples:
      - {expect: pass}
      - {expect: fail, set: {certificates.1.facility: Otra planta}}
      - {expect: missing, unset: [certificates.1.facility]}
  - id: car-halocarbon/certificate-once
    title: {en: The certificate is entered once, es: El certificado se registra una sola vez}
    source: {section: "2.2"}
    test: certificates
    stage: verification
    for_each: computed.certificates
    as: certificate
    require: not certificate.entered_twice
    message: {en: An earlier certificate has the same id., es: Un certificado anterior tiene el mismo identificador.}
    fix: {en: "Remove the repeat, or correct its id.", es: Elimine el duplicado o corrija su identificador.}
    examples:
      - {expect: pass}
      - {expect: fail, set: {certificates: [{id: CD-7}, {id: cd 7}]}}
      - {expect: missing, unset: [certificates.0.id]}
  - id: car-halocarbon/certificates-exclusive
    title: {en: No certificate is part of another project, es: Ningún certificado forma parte de otro proyecto}
    source: {section: "2.2"}
    test: certificates
    stage: verification
    statement: certificates_exclusive
  - id: car-halocarbon/certificate-weight
    title: {en: The certified weight is that of its containers, es: El peso certificado es el de sus contenedores}
    source: {section: "6.1"}
    test: certificates
    stage: verification
    for_each: computed.certificates
    as: certificate
    reading: certified-weight
    require: >-
      certificate.containers_kg - certificate.certified_kg <= constants.weight_rounding_kg
      and certificate.certified_kg - certificate.containers_kg
      <= max(constants.weight_rounding_kg, constants.weight_excess_share * certificate.containers_kg)
    message:
      en: It certifies {certificate.certified_kg:1} kg, but its containers hold {certificate.containers_kg:1} kg.
      es: Certifica {certificate.certified_kg:1} kg, pero sus contenedores suman {certificate.containers_kg:1} kg.
    fix:
      en: Check each net mass against the weighing tickets, and list every container on the certificate.
      es: Coteje cada masa neta con los comprobantes de pesaje y liste todos los contenedores del certificado.
    setup: &certified
      set:
        containers: [{certificate: CD-1, serial_number: A-1, net_mass_kg: 100, destruction_date: 2022-03-02}]
        certificates: [{id: CD-1, serial_numbers: [a 1], start_date: 2022-03-02, end_date: 2022-03-02}]
    examples:
      - {expect: pass, set: {certificates.0.total_mass_kg: 99.5}}
      - {expect: fail, set: {certificates.0.total_mass_kg: 99.499}}
      - {expect: pass, set: {containers.0.net_mass_kg: 10, certificates.0.total_mass_kg: 10.5}}
      - {expect: fail, set: {containers.0.net_mass_kg: 10, certificates.0.total_mass_kg: 10.501}}
      - {expect: pass, set: {containers.0.net_mass_kg: 14000, certificates.0.total_mass_kg: 14070}}
      - {expect: fail, set: {containers.0.net_mass_kg: 14000, certificates.0.total_mass_kg: 14070.1}}
      - {expect: fail, set: {containers.0.net_mass_kg: 14000, certificates.0.total_mass_kg: 13990}}
      - {expect: missing}
      - {expect: missing, set: {certificates.0.total_mass_kg: 100}, unset: [containers.0.net_mass_kg]}
  - id: car-halocarbon/certificate-serials
    title:
      en: Every serial number on the certificate has its container
      es: Cada número de serie del certificado tiene su contenedor
    source: {section: "6.1"}
    test: certificates
    stage: verification
    for_each: computed.certificates
    as: certificate
    require: len(certificate.unmatched_serials) == 0
    message:
      en: No container accounts for {certificate.unmatched_serials}.
      es: Ningún contenedor corresponde a {certificate.unmatched_serials}.
    fix:
      en: Check the serial numbers, and list each container on the certificate once.
      es: Revise los números de serie y liste una vez cada contenedor del certificado.
    setup: *certified
    examples:
      - {expect: pass}
      - {expect: fail, set: {certificates.0.serial_numbers: [A-1, A-2]}}
      - {expect: fail, set: {certificates.0.serial_numbers: [A-1, A-1]}}
      - {expect: missing, unset: [containers.0.serial_number]}
  - id: car-halocarbon/certificate-material
    title:
      en: The certificate names every species that earns a material share
      es: El certificado nombra todas las especies que aportan una parte material
    source: {section: "2.2, 6.1"}
    test: certificates
    stage: verification
    reading: certified-species
    for_each: computed.certificates
    as: certificate
    applies: certificate.names_refrigerants
    require: len(certificate.unnamed_species) == 0
    message:
      en: Its containers are credited for {certificate.unnamed_species}, which its type of material does not name.
      es: A sus contenedores se les acredita {certificate.unnamed_species}, sin que su tipo de material lo indique.
    fix:
      en: Check each composition against the laboratory's report, and confirm with the facility what it destroyed.
      es: Coteje cada composición con el informe del laboratorio y confirme con la instalación qué destruyó.
    setup:
      set:
        containers: [{certificate: CD-1, scenario: 6, composition: {R12: 0.9, R22: 0.1}}]
        certificates: [{id: CD-1, material: CFC-12}]
    examples:
      - {expect: pass}
      - {expect: fail, set: {certificates.0.material: HCFC-22}}
      - {expect: fail, set: {containers.0.composition: {R12: 0.89, R22: 0.11}}}
      - {expect: pass, set: {certificates.0.material: R-22, containers.0.composition: {R12: 0.02, R22: 0.98}}}
      - {expect: fail, set: {certificates.0.material: R-22, containers.0.composition: {R12: 0.04, R22: 0.96}}}
      - {expect: missing, unset: [certificates.0.material]}
      - {expect: missing, unset: [containers.0.composition]}
      - {expect: not_applicable, set: {certificates.0.material: Refrigerantes usados}}
      - {expect: pass, set: {certificates.0.material: Diclorodifluorometano}}
      - {expect: fail, set: {certificates.0.material: Clorodifluorometano}}
      - {expect: fail, set: {certificates.0.material: Halón 1301}}
      - {expect: pass, set: {certificates.0.material: HCFC-22 y varios CFC}}

  - id: car-halocarbon/certificate-family
    title:
      en: A certificate that names only families names those that earn
      es: El certificado que solo nombra familias nombra las que se acreditan
    source: {section: "2.2, 6.1"}
    test: certificates
    stage: verification
    severity: advisory
    for_each: computed.certificates
    as: certificate
    applies: certificate.names_families and not certificate.names_refrigerants
    require: len(certificate.unnamed_species) == 0
    message:
      en: Its containers are credited for {certificate.unnamed_species}, but it certifies another family of refrigerants.
      es: A sus contenedores se les acredita {certificate.unnamed_species}, pero certifica otra familia de refrigerantes.
    fix:
      en: Confirm with the facility what it destroyed.
      es: Confirme con la instalación qué destruyó.
    setup:
      set:
        containers: [{certificate: CD-1, scenario: 6, composition: R-12}]
        certificates: [{id: CD-1, material: Mezcla de CFCs y HCFCs}]
    examples:
      - {expect: pass}
      - {expect: fail, set: {certificates.0.material: HCFC}}
      - {expect: missing, unset: [certificates.0.material]}
      - {expect: not_applicable, set: {certificates.0.material: HCFC-22}}
  - id: car-halocarbon/container-certified
    title: {en: Its serial number is on a certificate of destruction, es: Su número de serie figura en un certificado de destrucción}
    source: {section: "2.2, 6.1"}
    test: certificates
    stage: verification
    for_each: computed.custody
    as: container
    require: container.on_certificate
    message:
      en: The certificate that it names is not in the dossier, or does not list its serial number.
      es: El certificado que indica no está en el expediente o no incluye su número de serie.
    fix:
      en: Give its serial number and the id of the certificate that lists it.
      es: Indique su número de serie y el identificador del certificado que lo incluye.
    setup: *certified
    examples:
      - {expect: pass}
      - {expect: fail, set: {containers.0.serial_number: A-2}}
      - {expect: fail, set: {containers.0.certificate: CD-2}}
      - {expect: fail, set: {certificates: []}}
      - {expect: missing, unset: [containers.0.certificate]}
      - {expect: missing, unset: [certificates]}
  - id: car-halocarbon/container-date
    title: {en: Its destruction date is within its certificate's, es: Su fecha de destrucción cae dentro de las de su certificado}
    source: {section: "6.1"}
    test: certificates
    stage: verification
    for_each: computed.custody
    as: container
    require: container.certified_from <= container.destroyed <= container.certified_to
    message:
      en: It was destroyed on {container.destroyed}, but its certificate runs from {container.certified_from} to {container.certified_to}.
      es: Se destruyó el {container.destroyed}, pero su certificado abarca del {container.certified_from} al {container.certified_to}.
    fix: {en: Check its destruction date and its certificate., es: Revise su fecha de destrucción y su certificado.}
    setup: *certified
    examples:
      - {expect: pass}
      - {expect: fail, set: {containers.0.destruction_date: 2022-03-01}}
      - {expect: fail, set: {containers.0.destruction_date: 2022-03-03}}
      - {expect: missing, unset: [containers.0.destruction_date]}
  - id: car-halocarbon/destroyed-once
    title: {en: The container is destroyed once, es: El contenedor se destruye una sola vez}
    source: {section: "2.2, 6.1"}
    test: certificates
    stage: verification
    for_each: computed.custody
    as: container
    require: >-
      not container.entered_twice
      and (not container.reused or container.emptied <= container.refilled <= container.destroyed)
    message:
      en: Another entry is for the same container, which was not refilled in between and is not shown to hold both.
      es: Otro registro corresponde al mismo contenedor, que no se rellenó entre ambos ni consta que pueda contener los dos.
    fix:
      en: >-
        Remove the repeat. For a tank with several sources or runs, give its one volume in fill. If it
        was refilled for a later certificate, give that entry its filled_date.
      es: >-
        Elimine el duplicado. En un tanque con varias fuentes o corridas, indique su volumen en fill. Si
        se rellenó para un certificado posterior, dé a ese registro su filled_date.
    setup:
      set:
        containers:
          - {serial_number: A-1, certificate: CD-2, destruction_date: 2022-09-01}
          - {serial_number: a1, certificate: CD-1, destruction_date: 2022-03-01}
    examples:
      - {expect: pass, set: {containers.0.serial_number: A-2}}
      - {expect: pass, set: {containers.0.filled_date: 2022-03-01}}
      - {expect: pass, set: {containers.0.filled_date: 2022-09-01}}
      - {expect: fail, set: {containers.0.filled_date: 2022-02-28}}
      - {expect: fail, set: {containers.0.filled_date: 2022-09-02}}
      - {expect: fail, set: {containers.0.certificate: CD-1}}
      - {expect: fail, set: {containers.0.destruction_date: 2022-03-01}}
      - {expect: fail, set: {containers: [{id: C-1}, {id: C-1}]}}
      - {expect: pass, set: {containers.0.net_mass_kg: 60, containers.1.net_mass_kg: 60, containers.1.fill: {volume_l: 100}}}
      - {expect: missing}
      - {expect: missing, unset: [containers.0.serial_number]}
      - {expect: missing, set: {containers: [{scenario: 1}, {scenario: 1}]}}
