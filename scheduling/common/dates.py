"""Calendar days: month arithmetic and how a day is shown."""

from calendar import monthrange
from datetime import date
from functools import lru_cache

from scheduling.common.i18n import current_language

# Every day that users give must be in this span, so adding months cannot overflow a date.
EARLIEST_DAY = date(1900, 1, 1)
LATEST_DAY = date(2199, 12, 31)


@lru_cache(maxsize=1 << 17)
def add_months(day: date, months: int) -> date:
    """Add months, keeping the day of the month, or taking the last day of a shorter month."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def show_date(day: date | None) -> str:
    """Format a day for the current language.

    Args:
        day: The day, or None where it is not known.

    Returns:
        dd/mm/yyyy in Vietnamese; ISO in English, whose readers disagree on the order of day and
        month; a dash for None.
    """
    if day is None:
        return "—"
    return f"{day:%d/%m/%Y}" if current_language() == "vi" else day.isoformat()
