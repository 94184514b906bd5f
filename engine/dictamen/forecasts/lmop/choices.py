"""The answers that the LMOP model's questions allow."""

from dictamen.dossier.fields import Choice


class Climate(Choice):
    """From driest to wettest."""

    DRY = "dry", "Dry", "Seco"
    MODERATELY_DRY = "moderately_dry", "Moderately dry", "Moderadamente seco"
    MODERATELY_WET = "moderately_wet", "Moderately wet", "Moderadamente húmedo"
    WET = "wet", "Wet", "Húmedo"
    VERY_WET = "very_wet", "Excessively wet", "Excesivamente húmedo"


class Management(Choice):
    MANAGED = "managed", "Managed", "Con manejo"
    UNMANAGED = "unmanaged", "Unmanaged", "Sin manejo"
    SEMI_AEROBIC = "semi_aerobic", "Semi-aerobic", "Semiaeróbico"
    UNKNOWN = "unknown", "Unknown", "Condición desconocida"


class Severity(Choice):
    LOW = "low", "Low", "Bajo"
    MEDIUM = "medium", "Medium", "Medio"
    SEVERE = "severe", "Severe", "Grave"


class Seeps(Choice):
    NONE = "none", "No", "No"
    AFTER_RAIN = "after_rain", "Only after rain", "Solo después de llover"
    PERSISTENT = "persistent", "Persistent", "Persistente"


class Fit(Choice):
    YEARLY = "yearly", "Year by year", "Año por año"
    OVERALL = "overall", "One value for all years", "Un valor para todos los años"
    NONE = "none", "No fit", "Sin ajuste"


class Category(Choice):
    FOOD = "food", "Food", "Comida"
    PAPER = "paper", "Paper and cardboard", "Papel y cartón"
    GARDEN = "garden", "Garden waste", "Poda"
    WOOD = "wood", "Wood", "Madera"
    RUBBER_LEATHER = (
        "rubber_leather",
        "Rubber, leather, bones and straw",
        "Caucho, piel, huesos y paja",
    )
    TEXTILES = "textiles", "Textiles", "Textiles"
    TOILET_PAPER = "toilet_paper", "Toilet paper", "Papel higiénico"
    OTHER_ORGANIC = "other_organic", "Other organics", "Otros orgánicos"
    NAPPIES = "nappies", "Nappies", "Pañales"
    METAL = "metal", "Metals", "Metales"
    CONSTRUCTION = "construction", "Construction and demolition", "Construcción y demolición"
    GLASS = "glass", "Glass and ceramics", "Vidrio y cerámica"
    PLASTICS = "plastics", "Plastics", "Plásticos"
    INERT = "inert", "Other inorganics", "Otros inorgánicos"
