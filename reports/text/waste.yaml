# Why a description of a landfill's waste cannot be used.
one_of_two:
  cause:
    en: This says the same as {other}, which is also given.
    es: Este campo indica lo mismo que {other}, que también se proporcionó.
  remedy:
    en: Keep only one of the two.
    es: Conserve solo uno de los dos.
