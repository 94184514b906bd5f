# Why a Cercarbono dossier cannot be used.
not_an_angle:
  cause:
    en: '"{value}" is not a coordinate of up to {limit} degrees.'
    es: «{value}» no es una coordenada de hasta {limit} grados.
  remedy:
    en: >-
      Write geographic degrees, not plane metres, as 4.5125 or 4°30'45" N for a latitude, and as
      -74.1375 or 74°08'15" W for a longitude.
    es: >-
      Escriba grados geográficos, no metros planos, como 4.5125 o 4°30'45" N para una latitud, y
      como -74.1375 o 74°08'15" O para una longitud.
not_mass_or_volume:
  cause:
    en: A displaced fuel is measured by mass or volume, not in {value}.
    es: Un combustible desplazado se mide en masa o volumen, no en {value}.
  remedy:
    en: Give its heating value and emission factor for one t, kg, m3, l or gal.
    es: Indique su poder calorífico y su factor de emisión por t, kg, m3, l o gal.
shares_above_whole:
  cause:
    en: The year's uses take {percent} % of the captured methane.
    es: Los usos del año suman el {percent} % del metano capturado.
  remedy:
    en: Keep the shares to 100 % in all. What they leave is flared.
    es: Haga que las fracciones no pasen del 100 % en total. Lo que sobra se quema en antorcha.
not_a_flare:
  cause:
    en: "{value} is not the id of a flare in use."
    es: "{value} no es el identificador de una antorcha en uso."
  remedy:
    en: Use the id that the flare has under devices.
    es: Use el identificador que tiene la antorcha en devices.
flare_shares_above_whole:
  cause:
    en: The flares' shares add up to {percent} % of the flared gas.
    es: Las fracciones de las antorchas suman {percent} % del biogás quemado.
  remedy:
    en: Give fractions that add up to at most 1.
    es: Indique fracciones que sumen 1 como máximo.
