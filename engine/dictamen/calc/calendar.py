"""Calendar arithmetic for deadlines and vintage years."""

import calendar
import datetime as dt


def add_months(day: dt.date, months: int) -> dt.date:
    """The same day some months on, or the month's last day where it has no such day."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return dt.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def days_in_year(year: int) -> int:
    return 365 + calendar.isleap(year)


def days_by_year(start: dt.date, end: dt.date) -> dict[int, int]:
    """How many days of a period, both ends included, fall in each calendar year."""
    return {
        year: (min(end, dt.date(year, 12, 31)) - max(start, dt.date(year, 1, 1))).days + 1
        for year in range(start.year, end.year + 1)
    }


def length_in_years(start: dt.date, end: dt.date) -> float:
    days = days_by_year(start, end)
    return sum(count / days_in_year(year) for year, count in days.items())
