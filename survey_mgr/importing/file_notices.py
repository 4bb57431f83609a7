"""Warnings about a file as a whole: its encoding, its other sheets, and rows that are marked."""

from collections.abc import Iterator

from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from survey_mgr.importing.columns.fields import VESSELS
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.summary import Notice


def about_the_file(layout: Layout, other_sheets: list[str]) -> Iterator[Notice]:
    if layout.sheet.code_page:
        message = _(
            "The file is not Unicode, and is read as {encoding}. Check the accents in a few names.",
            encoding=layout.sheet.code_page,
        )
        yield Notice("encoding", message, value=layout.sheet.code_page)
    if other_sheets:
        message = Advice.of(
            _(
                "Only the sheet “{sheet}” is read, and not: {others}.",
                sheet=layout.sheet.name,
                others=", ".join(other_sheets),
            ),
            Remedy.PICK_SHEET,
        )
        yield Notice("other-sheets", message)
    if layout.kind == VESSELS and layout.lists_surveys:
        message = Advice.of(_("The file also lists surveys."), Remedy.IMPORT_SURVEYS)
        yield Notice("lists-surveys", message)
