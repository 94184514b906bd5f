# Why a description of a landfill's waste cannot be used.
one_of_two:
  cause:
    en: This sets the same quantity as {other}, which is also given.
    es: Este campo fija la misma magnitud que {other}, que también se proporcionó.
  remedy:
    en: Keep only one of the two.
    es: Conserve solo uno de los dos.
