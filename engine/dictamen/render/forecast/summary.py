"""The few figures that a forecast leads with."""

from dictamen.forecasts.result import Forecast


def headlines(forecast: Forecast) -> list[tuple[str, str]]:
    """Pairs of a label and its value, worded."""
    locale, years = forecast.locale, forecast.years
    say, number = locale.say, locale.number
    peak = next(year for year in years if year.year == forecast.peak_year)
    span = {"first": years[0].year, "last": years[-1].year}
    most = f"{number(peak.methane_generated_t, 0)} tCH4"
    if peak.generation_m3_per_h is not None:
        most = f"{number(peak.generation_m3_per_h, 0)} m3/h"
    lines = [
        (
            say(f"forecast.headline.{forecast.total_of}", **span),
            f"{number(forecast.total_tco2e, 0)} tCO2e",
        ),
        (say("forecast.headline.peak", year=peak.year), most),
    ]
    if forecast.collection_efficiency is not None:
        efficiency = locale.percent(forecast.collection_efficiency, 0)
        lines.append((say("forecast.headline.efficiency"), efficiency))
    best = max(years, key=lambda year: year.capacity_mw or 0.0)
    if best.capacity_mw:
        capacity = f"{number(best.capacity_mw, 1)} MW"
        lines.append((say("forecast.headline.capacity", year=best.year), capacity))
    return lines


def caveats(forecast: Forecast) -> list[str]:
    say = forecast.locale.say
    synthetic = [say("forecast.synthetic")] if forecast.synthetic else []
    return [*forecast.notices, *synthetic, say("forecast.only_an_estimate")]
