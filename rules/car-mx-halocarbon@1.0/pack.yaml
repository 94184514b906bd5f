format: 1
title:
  en: Climate Action Reserve, Mexico Halocarbon Protocol v1.0
  es: Reserva de Acción Climática, Protocolo de Halocarbonos para México v1.0
module: halocarbon
default_stage: verification
include: [common]

documents:
  halocarbon:
    en: Mexico Halocarbon Protocol v1.0, consultation presentation (2021)
    es: Protocolo de Halocarbonos para México v1.0, presentación de consulta pública (2021)
  coolprop:
    en: CoolProp 8.1.0 fluid library
    es: Biblioteca de fluidos de CoolProp 8.1.0

notices:
  - en: >-
      These rules rest on the Reserve's 2021 public consultation presentation, not on the text
      adopted on 16 June 2021. The presentation stops in section 6.1, and its equations are
      restored as the readings explain. Check the adopted protocol for changes and for its further
      requirements before relying on this result.
    es: >-
      Estas reglas se basan en la presentación de consulta pública de la Reserva de 2021, no en el
      texto adoptado el 16 de junio de 2021. La presentación termina en la sección 6.1 y sus
      ecuaciones se restituyen como explican las interpretaciones. Antes de confiar en este
      resultado, revise los cambios y los demás requisitos del protocolo adoptado.

tests:
  - {id: definition, title: {en: Project definition and ownership, es: Definición y propiedad del proyecto}}
  - {id: location, title: {en: Location, es: Ubicación}}
  - {id: timing, title: {en: Dates and deadlines, es: Fechas y plazos}}
  - {id: sources, title: {en: Halocarbons and their sources, es: Halocarbonos y sus fuentes}}
  - {id: additionality, title: {en: Additionality, es: Adicionalidad}}
  - {id: regulatory, title: {en: Regulatory compliance, es: Cumplimiento regulatorio}}
  - {id: plan, title: {en: Monitoring and operations plan, es: Plan de monitoreo y operaciones}}
  - {id: certificates, title: {en: Certificates of destruction, es: Certificados de destrucción}}
  - {id: quantification, title: {en: Analyses and emission rates, es: Análisis y tasas de emisión}}

decisions:
  - id: eligibility
    title: {en: Eligibility, es: Elegibilidad}
    all: [definition, location, timing, sources]
  - id: monitoring
    title: {en: Monitoring, es: Monitoreo}
    all: [plan, certificates, quantification]
