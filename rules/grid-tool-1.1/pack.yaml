# The emission factor of an electricity system, as a design document works it out.
format: 1
documents:
  grid-tool:
    en: CDM grid emission factor tool v1.1
    es: Herramienta del MDL para el factor de emisión de la red v1.1
