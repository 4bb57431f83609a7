"""The colour of each state and standing. A word always goes with it."""

from rich.text import Text

from survey_mgr import Standing, State
from tui.display import cell_text

_STYLES: dict[str, str] = {
    Standing.UNFIT: "bold #ff87d7",
    Standing.SUSPENDED: "bold #d7afff",
    Standing.OVERDUE: "bold #ff8787",
    Standing.GRACE: "#ffaf5f",
    Standing.OPEN: "#ffe75f",
    Standing.UPCOMING: "#87d787",
}
QUIET = "#a8a8a8"


def style_of(code: str | None) -> str:
    return _STYLES.get(code or "", QUIET)


def styled(value: object) -> Text:
    """Any value on one line, coloured when it is a state or a standing."""
    if isinstance(value, Text):
        return value
    return Text(cell_text(value), style_of(value) if isinstance(value, State | Standing) else "")
