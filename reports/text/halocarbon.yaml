# Faults in the containers of a halocarbon dossier.
species_twice:
  cause:
    en: '"{first}" and "{second}" are the same substance.'
    es: '«{first}» y «{second}» son la misma sustancia.'
  remedy:
    en: Name it once, with its whole mass fraction.
    es: Indíquela una sola vez, con toda su fracción en masa.
vapor_denser:
  cause:
    en: The vapour density, {vapor} kg/L, is not below the liquid density, {liquid} kg/L.
    es: La densidad del vapor, {vapor} kg/L, no es menor que la del líquido, {liquid} kg/L.
  remedy:
    en: Check that the two are not swapped and that both are in kg/L.
    es: Compruebe que no estén intercambiadas y que ambas estén en kg/L.
