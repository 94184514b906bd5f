"""The `electricity` section and the entries of `fuels`. Protocols add fields in subclasses."""

import math
from typing import Annotated, Self

from pydantic import BeforeValidator, model_validator

from dictamen.dossier import spelling
from dictamen.dossier.base import Citations
from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    Choice,
    Fraction,
    Model,
    Positive,
    Words,
    about,
)
from dictamen.problems import FieldError

BY_YEAR = "_by_year"
BY_YEAR_HELP = (
    "In place of the total, where the period crosses a year's end. A total is split by days.",
    "En lugar del total, si el periodo abarca varios años. Un total se reparte por días.",
)
OF_THE_YEAR_HELP = (
    "For the years listed, in place of the period's single value.",
    "Para los años indicados, en lugar del valor único del periodo.",
)
# Yearly amounts that were each rounded may miss their total by this share.
_ROUNDING = 1e-3


class FuelUnit(Choice):
    LITRE = "l", "litres", "litros"
    CUBIC_METRE = "m3", "cubic metres", "metros cúbicos"
    GALLON = "gal", "US gallons", "galones"
    BARREL = "bbl", "barrels", "barriles"
    KILOGRAM = "kg", "kilograms", "kilogramos"
    TONNE = "t", "tonnes", "toneladas"
    MEGAJOULE = "MJ", "megajoules", "megajulios"
    GIGAJOULE = "GJ", "gigajoules", "gigajulios"
    TERAJOULE = "TJ", "terajoules", "terajulios"


# "ton" is left out: it is a tonne in Mexico and 907 kg in the United States.
_OTHER_SPELLINGS = {
    **dict.fromkeys(("lt", "lts", "liter", "liters", "litre", "litro"), "l"),
    **dict.fromkeys(("m_3", "nm3", "cubic_meters", "metro_cubico"), "m3"),
    **dict.fromkeys(("gallon", "gallons", "galon"), "gal"),
    **dict.fromkeys(("barrel", "barril"), "bbl"),
    **dict.fromkeys(("kgs", "kilos", "kilogram", "kilogramo"), "kg"),
    **dict.fromkeys(("tonne", "tonelada"), "t"),
}


def _unit(written: object) -> object:
    return _OTHER_SPELLINGS.get(spelling.fold(str(written)), written)


Unit = Annotated[FuelUnit, BeforeValidator(_unit)]


class Apportioned(Model):
    """A model whose amounts may each have a twin `<name>_by_year`; given both, they must agree."""

    @model_validator(mode="after")
    def _years_add_up(self) -> Self:
        for name in (name for name in self.model_fields_set if name.endswith(BY_YEAR)):
            years, total = getattr(self, name), getattr(self, name.removesuffix(BY_YEAR), None)
            if years is None or total is None:
                continue
            if not math.isclose(added := math.fsum(years.values()), total, rel_tol=_ROUNDING):
                raise FieldError("energy.years_disagree", at=f"/{name}", added=added, total=total)
        return self


class Electricity(Apportioned):
    """Electricity that the project used and produced in the period."""

    consumed_mwh: Amount | None = about(
        "Electricity consumed",
        "Electricidad consumida",
        unit="MWh",
        help=(
            "Bought for the project in the period; 0 if none.",
            "Comprada para el proyecto en el periodo; 0 si no hubo.",
        ),
    )
    consumed_mwh_by_year: AmountByYear | None = about(
        "Electricity consumed in the year",
        "Electricidad consumida en el año",
        unit="MWh",
        help=BY_YEAR_HELP,
    )
    generated_mwh: Amount | None = about(
        "Net electricity generated",
        "Electricidad neta generada",
        unit="MWh",
        help=(
            "Produced from the gas in the period, less the plant's own use; 0 if none.",
            "Producida con el biogás en el periodo, menos el consumo propio; 0 si no hubo.",
        ),
    )
    generated_mwh_by_year: AmountByYear | None = about(
        "Net electricity generated in the year",
        "Electricidad neta generada en el año",
        unit="MWh",
        help=BY_YEAR_HELP,
    )
    other_methane_t: Amount | None = about(
        "Methane from elsewhere burnt in the same generators",
        "Metano de otro origen quemado en los mismos generadores",
        unit="tCH4",
        help=(
            "In the period, as from a digester. It earns nothing; the electricity is judged "
            "against all the methane.",
            "En el periodo, por ejemplo de un biodigestor. No se acredita; la electricidad se "
            "compara con todo el metano.",
        ),
    )
    other_methane_t_by_year: AmountByYear | None = about(
        "Methane from elsewhere in the year",
        "Metano de otro origen en el año",
        unit="tCH4",
        help=BY_YEAR_HELP,
    )
    other_methane_evidence: Citations | None = about(
        "Records of the methane from elsewhere", "Registros del metano de otro origen"
    )
    grid_tco2_per_mwh: Amount | None = about(
        "Grid emission factor", "Factor de emisión de la red", unit="tCO2/MWh"
    )
    grid_factors_by_year: AmountByYear | None = about(
        "Grid emission factor of the year",
        "Factor de emisión de la red en el año",
        unit="tCO2/MWh",
        help=OF_THE_YEAR_HELP,
    )
    transmission_loss: Fraction | None = about(
        "Transmission and distribution losses", "Pérdidas de transmisión y distribución"
    )


class Fuel(Apportioned):
    """A fossil fuel that the project burnt in the period."""

    fuel: Words | None = about(
        "Fuel", "Combustible", help=("Its name, such as diesel.", "Su nombre, como diésel.")
    )
    quantity: Amount | None = about("Quantity burnt", "Cantidad consumida")
    quantity_by_year: AmountByYear | None = about(
        "Quantity burnt in the year", "Cantidad consumida en el año", help=BY_YEAR_HELP
    )
    unit: Unit | None = about("Unit of the quantity", "Unidad de la cantidad")
    density_kg_per_l: Positive | None = about(
        "Density",
        "Densidad",
        unit="kg/l",
        help=(
            "Needed only to pass between volume and mass. The same number as in t/m3.",
            "Solo se necesita para pasar de volumen a masa o al revés. Equivale a t/m3.",
        ),
    )
