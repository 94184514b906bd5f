# Why a dossier's devices or instruments cannot be used.
not_a_range:
  cause:
    en: A range is two numbers, the low end first.
    es: Un rango son dos números, primero el mínimo.
  remedy:
    en: Write it as [600, 1100].
    es: Escríbalo como [600, 1100].
unknown_device:
  cause:
    en: No device has the id "{value}".
    es: Ningún dispositivo tiene el identificador «{value}».
  remedy:
    en: "Use one of these: {known}."
    es: "Use uno de estos: {known}."
