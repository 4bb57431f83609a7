"""Days off in Vietnam: Sundays and the public holidays."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache

from scheduling.common.i18n import _, current_language

_SUNDAY = 6
# How far from a holiday the Government's bridging days and its choice of Tết days may reach.
_BRIDGING_DAYS = 4


def day_off(day: date) -> str | None:
    """Its name, when it is one."""
    if holiday := _holidays(day.year, current_language()).get(day):
        return holiday
    return _("Sunday") if day.weekday() == _SUNDAY else None


def working_days(first: date, last: date) -> list[date]:
    days = (first + timedelta(days=n) for n in range((last - first).days + 1))
    return [day for day in days if day_off(day) is None]


def estimate_warnings(days: Iterable[date]) -> list[str]:
    """For each year among these days whose official days off are not known."""
    return [
        _(
            "The days off of {year} are estimated from the Labour Code. Check Tết and any "
            "bridging days against the Government's notice.",
            year=year,
        )
        for year in sorted({day.year for day in days})
        if year > _last_official_year()
    ]


def holidays_near(day: date) -> list[date]:
    near = (day + timedelta(days=n) for n in range(-_BRIDGING_DAYS, _BRIDGING_DAYS + 1))
    return [other for other in near if other in _holidays(other.year, current_language())]


@cache
def _holidays(year: int, language: str) -> dict[date, str]:
    # Imported here: it is slow to load, and a calendar or a field file has no use for it.
    from holidays import country_holidays

    return dict(country_holidays("VN", years=year, language="vi" if language == "vi" else "en_US"))


@cache
def _last_official_year() -> int:
    """The library lists the days that the Government has swapped, year by year."""
    from holidays.countries.vietnam import VietnamStaticHolidays

    return max(VietnamStaticHolidays.special_public_holidays)
