"""The models `cdm-fod` and `ipcc-fod`: the protocols' decay equations on their own."""

from collections.abc import Iterable
from typing import Self

from pydantic import model_validator

from dictamen import waste
from dictamen.calc import decay
from dictamen.calc.terms import Term
from dictamen.dossier.fields import Fraction, about
from dictamen.exhibits import Chart
from dictamen.forecasts.file import ForecastFile, Warming
from dictamen.forecasts.projection import Projection, require
from dictamen.language import text
from dictamen.problems import FieldError
from dictamen.waste.facts import parameter_table
from dictamen.waste.generation import HISTORY
from dictamen.waste.parameters import Method, Parameters


class IpccParameters(Warming):
    """Values that replace the model's defaults."""

    docf: Fraction | None = about(
        "Share of the carbon that decomposes (DOCf)",
        "Fracción del carbono que se descompone (DOCf)",
    )
    mcf: Fraction | None = about(
        "Methane correction factor (MCF)", "Factor de corrección de metano (MCF)"
    )
    methane_fraction: Fraction | None = about(
        "Methane in the gas generated (F)", "Metano en el biogás generado (F)"
    )


class CdmParameters(IpccParameters):
    """Values that replace the model's defaults."""

    phi: Fraction | None = about(
        "Model correction factor (φ)",
        "Factor de corrección del modelo (φ)",
        help=("0.9 by default.", "0.9 si no se indica."),
    )
    captured_fraction: Fraction | None = about(
        "Methane already captured and destroyed (f)",
        "Metano que ya se capta y destruye (f)",
        help=("0 by default.", "0 si no se indica."),
    )


class IpccFile(ForecastFile):
    """A forecast by the IPCC 2019 Refinement: waste decays from the year after its deposit."""

    parameters: IpccParameters = about("Parameters", "Parámetros", factory=IpccParameters)
    landfill: waste.Landfill = waste.landfill_section()

    @model_validator(mode="after")
    def _said_once(self) -> Self:
        for name in ("docf", "mcf", "methane_fraction"):
            if len({getattr(self.parameters, name), getattr(self.landfill, name)} - {None}) > 1:
                other = f"landfill.{name}"
                raise FieldError("waste.one_of_two", at=f"/parameters/{name}", other=other)
        return self


class CdmFile(IpccFile):
    """A forecast by the CDM waste tool: waste decays from its year of deposit."""

    parameters: CdmParameters = about("Parameters", "Parámetros", factory=CdmParameters)


def project_cdm(projection: Projection) -> None:
    run = projection.run
    later_tool = run.dossier.parameters.phi is None and run.reading("forecast-phi")
    default = run.constant("forecast_later_phi" if later_tool else "cdm_model_correction")
    correction = run.input("/parameters/phi", "φ", default)
    oxidation = run.input("/landfill/oxidation", "OX")
    captured = run.input("/parameters/captured_fraction", "f", Term(0.0))
    generated = _generate(projection, waste.CDM, also_needed=[oxidation])
    run.reading("forecast-cdm-methane")
    projection.columns["methane_uncorrected_t"] = generated
    corrected = {
        y: decay.corrected_methane_t(t, correction, oxidation) for y, t in generated.items()
    }
    methane, gwp = run.yearly("cdm_methane_counted", corrected), projection.gwp()
    projection.columns["methane_generated_t"] = methane
    emissions = {year: decay.emissions_tco2e(t, captured, gwp) for year, t in methane.items()}
    projection.conclude("emissions_tco2e", emissions)
    _exhibit(projection)


def project_ipcc(projection: Projection) -> None:
    run = projection.run
    methane = projection.columns["methane_generated_t"] = _generate(projection, waste.IPCC)
    oxidation = run.input("/landfill/oxidation", "OX", run.constant("forecast_ipcc_oxidation"))
    gwp = projection.gwp()
    emissions = {year: decay.emissions_tco2e(t, oxidation, gwp) for year, t in methane.items()}
    projection.conclude("emissions_tco2e", emissions)
    _exhibit(projection)


def _generate(
    projection: Projection, method: Method, also_needed: Iterable[Term] = ()
) -> dict[int, Term]:
    run = projection.run
    history = run.dossier.landfill.waste_by_year_t or {}
    projection.choose_years(history)
    parameters = Parameters(run, method, overrides=("/parameters", "/landfill"))
    methane = waste.methane_by_year(run, method, projection.years, parameters)
    streams = parameters.streams()
    factors = [term for s in streams for term in (s.fraction, s.doc, s.rate_per_year)]
    require([*methane.values(), *factors, *also_needed])
    projection.check_composition(share.fraction for share in run.dossier.landfill.composition)
    projection.check_history(history)
    projection.check_intake(history)
    projection.columns["waste_t"] = {
        year: run.input(f"{HISTORY}/{year}", f"W[{year}]", Term(0.0)) for year in projection.years
    }
    run.exhibits.append(parameter_table(parameters, streams))
    return projection.within_period(methane)


def _exhibit(projection: Projection) -> None:
    keys = ["waste_t", "methane_uncorrected_t", "methane_generated_t", "emissions_tco2e"]
    series = [projection.series("methane_generated_t")]
    if any(projection.values("waste_t")):
        series.append(projection.series("waste_t", "bars"))
    projection.run.exhibits[:0] = [
        Chart("methane", text("forecast.chart.methane"), projection.years, series),
        projection.table("methane", keys, totals=keys),
    ]
