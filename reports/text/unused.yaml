# Fields without effect.
all_fields: {en: All fields, es: Todos los campos}
