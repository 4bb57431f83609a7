"""The class cycle drawn in characters: a lane for each kind, with windows, grace and today."""

from datetime import date

from rich.text import Text
from textual.widget import Widget

from survey_mgr import Timeline, _
from tui.widgets.colours import QUIET, style_of

_LABEL_WIDTH = 16
_WINDOW, _GRACE, _DONE, _TODAY = "█", "▒", "●", "│"


class TimelineChart(Widget):
    DEFAULT_CSS = """
    TimelineChart { height: auto; }
    """

    def __init__(self, timeline: Timeline) -> None:
        super().__init__()
        self._timeline = timeline

    def get_content_height(self, *_sizes: object) -> int:
        return len(self._timeline.lanes) + 3

    def render(self) -> Text:
        return draw_timeline(self._timeline, self.size.width)


def draw_timeline(timeline: Timeline, width: int) -> Text:
    cells = max(20, width - _LABEL_WIDTH)

    def at(day: date) -> int:
        return round(timeline.position(day) * (cells - 1))

    axis = [" "] * (cells + 5)
    for new_year in timeline.new_years:
        index = at(new_year)
        if index + 5 <= cells and axis[max(0, index - 1)] == axis[index] == " ":
            axis[index : index + 5] = f"╷{new_year.year}"
    lines = [Text(" " * _LABEL_WIDTH + "".join(axis[:cells]), QUIET)]
    today = at(timeline.today)
    for lane in timeline.lanes:
        marks = [("·", "#585858")] * cells
        marks[today] = (_TODAY, "bold")
        # The window now owed goes last, so that it shows where two overlap.
        for span in sorted(lane.spans, key=lambda span: span.state is not None):
            style, due = style_of(span.state) if span.state else "#6c6c6c", at(span.due)
            last = max(at(span.deadline), due + (span.deadline > span.due))
            for index in range(at(span.opens), min(last + 1, cells)):
                marks[index] = (_WINDOW if index <= due else _GRACE, style)
        for day in lane.done:
            marks[at(day)] = (_DONE, "#87d7ff")
        lines.append(Text.assemble(lane.kind.label.ljust(_LABEL_WIDTH), *marks))
    word = _("today")
    pointer = " " * today + f"▲ {word}" if today < cells // 2 else f"{word} ▲".rjust(today + 1)
    lines.append(Text(" " * _LABEL_WIDTH + pointer, "bold"))
    meanings = {_WINDOW: _("window"), _GRACE: _("grace"), _DONE: _("survey passed")}
    legend = "  ".join(f"{mark} {meaning}" for mark, meaning in meanings.items())
    lines.append(Text(" " * _LABEL_WIDTH + legend, QUIET))
    return Text("\n", no_wrap=True).join(lines)
