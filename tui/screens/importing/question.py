"""Ask something that a list leaves open, such as which of two columns holds a date."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from rich.text import Text
from textual.app import ComposeResult
from textual.widgets import Static

import survey_mgr as api
from survey_mgr import _
from tui.screens.base.dialogs import Menu


class QuestionMenu(Menu):
    DEFAULT_CSS = "QuestionMenu #question { margin-bottom: 1; }"
    FRAME_LINES = 8

    def __init__(
        self, question: api.importing.Question, answer: Callable[[api.importing.Choice], object]
    ) -> None:
        options = [
            (f"{number}. {choice.label}", partial(answer, choice))
            for number, choice in enumerate(question.choices, 1)
        ]
        super().__init__(_("The list leaves this open"), options)
        self._text = question.text

    def body(self) -> ComposeResult:
        yield Static(Text(self._text), id="question")
        yield from super().body()
