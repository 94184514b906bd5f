"""How numbers and dates are typed in a project's country."""

from functools import cache

from dictamen.language import Locale
from dictamen.web.cells import Habits, Mark, Order


@cache
def typing_habits(locale: Locale) -> Habits:
    """A mark is settled where the page and the country write alike. Otherwise it is asked."""
    printed: Mark = "," if locale.number(0.5)[1] == "," else "."
    decimal, order = _of_country(locale.country) if locale.country else ("", "")
    if locale.country is None:
        return Habits(".") if locale.language == "en" else Habits(order="dmy")
    if decimal == printed:
        return Habits(printed, order)
    return Habits(order=order, grouping_comma=locale.language == "en")


def _of_country(country: str) -> tuple[Mark, Order]:
    """Countries that write the year first have no order of day and month."""
    import babel
    from babel.core import get_global
    from babel.numbers import get_decimal_symbol

    likely = get_global("likely_subtags").get(f"und_{country}", "en").partition("_")[0]
    try:
        own = babel.Locale.parse(f"{likely}_{country}")
    except (ValueError, babel.UnknownLocaleError):
        return "", ""
    orders: dict[str, Order] = {"d": "dmy", "M": "mdy"}
    order = orders.get(own.date_formats["short"].pattern[0], "")
    return ("." if get_decimal_symbol(own) == "." else ","), order
