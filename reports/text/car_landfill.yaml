# Why a dossier under the Reserve's Mexico Landfill Protocol cannot be used.
other_fuel:
  cause:
    en: The vehicle "{vehicle}" does not burn the fuel "{fuel}".
    es: El vehículo «{vehicle}» no consume el combustible «{fuel}».
  remedy:
    en: Choose a vehicle whose name starts with the fuel, or leave the vehicle out.
    es: Elija un vehículo cuyo nombre empiece por el combustible, u omita el vehículo.
new_and_old:
  cause:
    en: The id "{value}" also names a device of the project.
    es: El identificador «{value}» también designa un dispositivo del proyecto.
  remedy:
    en: List a device from before the project only here; the gas it burns earns no credit.
    es: Anote solo aquí los dispositivos anteriores al proyecto; el biogás que queman no se acredita.
