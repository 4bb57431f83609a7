"""The `survey` commands that answer a draft's items."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import typer

import survey_mgr as api
from survey_mgr import _
from tui import output
from tui.commands import common
from tui.commands.common import opened, text_option
from tui.commands.surveys.findings import Clause, FixBy, SeverityOption
from tui.commands.surveys.records import survey
from tui.display import joined, surveys as words

_MARKS = ("satisfactory", "deficient", "not-applicable")

SurveyId = Annotated[
    str,
    typer.Argument(
        metavar="ID", help=_("The survey's id, or the registration of a draft's vessel.")
    ),
]
ItemId = Annotated[str, typer.Argument(metavar="ITEM", help=_("An item's id, from the checklist."))]
MarkArgument = Annotated[
    str | None,
    typer.Argument(
        metavar="[MARK]",
        help=_("{marks}; or 1, 2, 3.", marks=", ".join(_MARKS)),
        autocompletion=lambda: list(_MARKS),
    ),
]
PhotoId = Annotated[str, typer.Argument(metavar="PHOTO", help=_("The id that lists show."))]

photo = typer.Typer(help=_("A survey's photos."), no_args_is_help=True, rich_markup_mode=None)
survey.add_typer(photo, name="photo")


@survey.command(help=_("Mark an item, or give its readings, note or finding."))
def answer(
    context: typer.Context,
    id: SurveyId,
    item: ItemId,
    mark: MarkArgument = None,
    reading: Annotated[
        list[str] | None,
        typer.Option(
            "--reading", metavar="NAME=VALUE", help=_("A figure's id and its reading; repeatable.")
        ),
    ] = None,
    reason: Annotated[
        str | None, text_option("--reason", help=_("Why the mark overrules the readings."))
    ] = None,
    note: Annotated[str | None, text_option("--note", help=_("A note on the item."))] = None,
    finding: Annotated[
        str | None, text_option("--finding", help=_("The finding, in place of the drafted words."))
    ] = None,
    severity: SeverityOption = None,
    clause: Clause = None,
    fix_by: FixBy = None,
    format: common.Format = "table",
) -> None:
    given = {
        "mark": mark,
        "readings": common.pairs(reading, "--reading") or None,
        "reason": reason,
        "note": note,
        "finding": finding,
        "severity": severity,
        "clause": clause,
        "fix_by": fix_by,
    }
    register = opened(context)
    saved = api.inspections.answer_item(register, id, item, **common.some_given(given))
    _print_saved(register, id, [saved], format)


@survey.command(help=_("Mark the unanswered items of an item's section, or of the whole list."))
def rest(
    context: typer.Context,
    id: SurveyId,
    item: Annotated[
        str | None, typer.Option("--section", metavar="ITEM", help=_("Only this item's section."))
    ] = None,
    mark: MarkArgument = None,
) -> None:
    register = opened(context)
    saved = api.inspections.mark_rest(register, id, mark or _MARKS[0], section_of=item)
    _print_saved(register, id, saved, "table")


@survey.command(help=_("Add a thickness reading to an item, or clear its readings."))
def thickness(
    context: typer.Context,
    id: SurveyId,
    item: ItemId,
    place: Annotated[str, text_option("--place", help=_("Where."))] = "",
    as_built: Annotated[
        str, typer.Option("--as-built", metavar="MM", help=_("As built (mm)"))
    ] = "",
    measured: Annotated[
        str, typer.Option("--measured", metavar="MM", help=_("Measured (mm)"))
    ] = "",
    allowance: Annotated[
        str | None, typer.Option("--allowance", metavar="N", help=_("Loss allowed (%)"))
    ] = None,
    clear: Annotated[
        bool, typer.Option("--clear", help=_("Take out the item's earlier thickness readings."))
    ] = False,
    format: common.Format = "table",
) -> None:
    register = opened(context)
    typed = (place, as_built, measured, allowance)
    table = [api.inspections.read_thickness(*typed)] if any(typed) or not clear else []
    if clear:
        saved = api.inspections.answer_item(register, id, item, thicknesses=table)
    else:
        saved = api.inspections.add_thickness(register, id, item, table[0])
    _print_saved(register, id, [saved], format)


@photo.command("add", help=_("Keep a picture with an item."))
def add_photo(
    context: typer.Context,
    id: SurveyId,
    item: ItemId,
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help=_("A JPEG, HEIC, PNG or WebP picture."))
    ],
    caption: Annotated[str | None, text_option("--caption", help=_("What it shows."))] = None,
) -> None:
    kept = api.inspections.add_photo(opened(context), id, item, file, caption=caption)
    output.say(_("The photo is kept, with the id {id}.", id=api.short_id(kept.id)))


@photo.command("remove", help=_("Take a photo out of a draft."))
def remove_photo(context: typer.Context, id: SurveyId, photo_id: PhotoId) -> None:
    api.inspections.remove_photo(opened(context), id, photo_id)
    output.say(_("The photo is taken out."))


@photo.command("save", help=_("Write a photo to a file."))
def save_photo(context: typer.Context, photo_id: PhotoId, file: common.Output) -> None:
    output.say(str(api.inspections.save_photo(opened(context), photo_id, file)))


def print_answer(item: api.checklists.Item, answer: api.inspections.Answer) -> None:
    output.say(joined(item.id, str(item.title), answer.mark or _("no answer")))
    for line in words.answer_lines(item, answer):
        output.say(f"    {line}")


def answer_record(answer: api.inspections.Answer) -> dict[str, Any]:
    record: dict[str, Any] = output.plain(answer)
    for row, gauging in zip(record["thicknesses"], answer.thicknesses, strict=True):
        row["loss_percent"] = gauging.loss_percent
    return record


def _print_saved(
    register: api.Register, id: str, answers: list[api.inspections.Answer], format: str
) -> None:
    if format != "table":
        output.one(answer_record(answers[0]), format)
        return
    draft = api.inspections.get_inspection(register, id)
    for each in answers:
        print_answer(draft.checklist.item(each.item_id), each)
    output.say(words.progress_words(draft))
