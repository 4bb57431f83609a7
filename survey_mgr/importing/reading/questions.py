"""What a file leaves open, as questions whose every answer is a mapping."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any

from scheduling.common.dates import show_date
from scheduling.common.i18n import _, show_number
from scheduling.model.advice import Advice, Remedy
from survey_mgr.importing.columns import results
from survey_mgr.importing.columns.fields import DATE_FIELDS, SURVEYS, VESSELS
from survey_mgr.importing.columns.headings import heading_key, resembles
from survey_mgr.importing.columns.identity_cards import masked
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.columns.mapping import DECIMALS, THOUSANDS, numbered
from survey_mgr.importing.columns.rows import is_prose
from survey_mgr.importing.columns.units import UNITS
from survey_mgr.importing.files.sheets import cell_text
from survey_mgr.importing.reading.overdue_counts import Counting
from survey_mgr.importing.summaries.column_summary import Choice, Question
from survey_mgr.importing.values.dates import read_day
from survey_mgr.importing.values.numbers import could_be_either
from survey_mgr.importing.values.results import is_tick
from survey_mgr.importing.values.table import Table, find_rivals
from survey_mgr.vessel_fields import default_pack

_MOST_CANDIDATES = 5
_IDENTIFIER = re.compile(r"\b(reg\w*|id|no|code|mark\w*|licen[cs]e|ma|so|hieu|imo|uvi|ircs|sign)\b")
_QUANTITY = re.compile(r"\d{1,3}|\d+[.,]\d+")


def as_lines(question: Question) -> list[str]:
    """Word a question for a warning or an error: each answer comes with how to pick it."""
    lines = [question.text]
    for index, choice in enumerate(question.choices):
        text, column = f"- {choice.label}.", choice.mapping[question.field]
        if index == question.default:
            lines.append(f"{text} {_('This is used unless you choose another.')}")
        else:
            lines.append(Advice.of(text, Remedy.PICK_ANSWER, field=question.field, column=column))
    return lines


def about_registration(layout: Layout) -> list[Question]:
    """Offer the columns that could be the registration, the likeliest first, if none surely is."""
    if "registration" in layout.indexes:
        return []
    others = [layout.indexes[field] for field in ("imo", "call_sign") if field in layout.indexes]
    likely = sorted((_unlikeness(layout, n), n) for n in {*layout.unplaced, *others})
    choices = [
        _column_choice(layout, "registration", index, layout.samples[index])
        for (unfit, *_ranks), index in likely[:_MOST_CANDIDATES]
        if not unfit
    ]
    text = _("Which column is the registration?")
    question = Question(code="registration", field="registration", text=text, choices=(*choices,))
    return [question] if choices else []


def may_arise(layout: Layout) -> bool:
    """Whether `about_cells` could find anything, which takes reading the whole list."""
    numbers = (layout.samples[index] for field, index in layout.indexes.items() if field in UNITS)
    either = any(could_be_either(text) for sample in numbers for text in sample)
    return either or layout.kind == SURVEYS or bool(find_rivals(layout))


def about_cells(table: Table, counting: Counting | None) -> list[Question]:
    return [*_about_results(table), *_about_rivals(table, counting), *_about_thousands(table)]


def differing(table: Table, field: str, rivals: list[int]) -> int:
    """Count the rows in which a rival column says something else than the one taken."""
    columns = (table.column(field, index)[0] for index in rivals)
    return sum(len(set(row)) > 1 for row in zip(table.values[field], *columns, strict=True))


def _unlikeness(layout: Layout, index: int) -> tuple[bool, bool, bool, bool, int]:
    """Rank a column as the registration. The first value says that it cannot be."""
    heading, texts = layout.headings[index], layout.samples[index]
    codes = [
        text
        for text in texts
        if any(map(str.isdigit, text))
        and not (_QUANTITY.fullmatch(text) or is_prose(text) or _is_date(text))
    ]
    named = resembles(heading, layout.kind) == "registration"
    # A survey history names each vessel many times.
    count = len(codes) if layout.kind == SURVEYS else len(set(codes))
    return (
        not (2 * count > len(texts) or (named and codes)),
        not any(map(default_pack, codes)),
        not named,
        not _IDENTIFIER.search(heading_key(heading)),
        -count,
    )


def _is_date(text: str) -> bool:
    reading = read_day(text)
    return bool(reading.dmy or reading.mdy) and not text.isdigit()


def _about_results(table: Table) -> Iterator[Question]:
    """Ask where results may be in columns that are not read as such."""
    layout = table.layout
    if layout.kind != SURVEYS or "result" in layout.wanted:
        return
    taken = layout.placing.columns("result") if "result" in layout.indexes else ()
    remarks = [layout.indexes["remarks"]] if "remarks" in layout.indexes and not taken else []
    found = {}
    for index in *table.spare, *remarks:
        heading = layout.headings[index]
        texts = [t for t in map(cell_text, dict.fromkeys(table.records.cells[index])) if t]
        failures = [text for text in texts if results.mentions_failure(text)]
        if taken:
            # Beside a column of results, only another that could contradict it matters.
            ticked = texts and results.ticked_result(heading) not in (None, "passed")
            doubtful = (failures and results.are_results(texts)) or ticked
            doubtful = doubtful and index not in layout.placing.subjects
        else:
            ticks = all(is_tick(text) and not text.isdigit() for text in texts)
            coded = texts and (ticks or results.speaks_of_state(heading))
            doubtful = failures or coded or results.are_results(texts)
            doubtful = doubtful or (index in remarks and any(map(results.result_of, texts)))
            doubtful = doubtful or results.speaks_of_result(heading)
        if doubtful:
            found[index] = failures + texts
    around = (layout.title, *table.records.asides.values())
    if not found and (taken or not any(map(results.mentions_failure, around))):
        return
    choices = [_column_choice(layout, "result", index, found[index]) for index in found]
    if taken:
        label = f"“{layout.heading('result')}”"
        choices.insert(0, Choice(label=label, mapping={"result": numbered(taken)}))
    if len(choices) > 1:
        together = numbered([*taken, *found])
        choices.append(
            Choice(label=_("The worst of them in each row"), mapping={"result": together})
        )
    if not taken:
        choices.append(Choice(label=_("None: every survey passed"), mapping={"result": ""}))
    text = _("Which column holds the result? A failed survey must not be taken for a pass.")
    yield Question(code="result", field="result", text=text, choices=tuple(choices))


def _about_rivals(table: Table, counting: Counting | None) -> Iterator[Question]:
    layout = table.layout
    for field in dict.fromkeys(table.rivals.values()):
        rivals = [index for index, name in table.rivals.items() if name == field]
        if not (count := differing(table, field, rivals)):
            continue
        indexes = [layout.indexes[field], *rivals]
        if field in DATE_FIELDS:
            choices = list(_date_choices(table, field, indexes, counting))
        else:
            choices = [_column_choice(layout, field, n, layout.samples[n]) for n in indexes]
        text = _(
            "More than one column could be {field}. Rows that differ: {count}.",
            field=layout.label(field),
            count=show_number(count),
        )
        yield Question(code="two-columns", field=field, text=text, choices=(*choices,), default=0)


def _date_choices(
    table: Table, field: str, indexes: list[int], counting: Counting | None
) -> Iterator[Choice]:
    def choice(label: str, columns: Iterable[int], days: list[Any]) -> Choice:
        known: set[date] = set(filter(None, days))
        first, last, overdue = min(known, default=None), max(known, default=None), None
        if counting and table.layout.kind == VESSELS:
            overdue = counting.overdue(table.values | {field: days})
        if known:
            label += ": " + _(
                "from {first} to {last}", first=show_date(first), last=show_date(last)
            )
        if overdue is not None:
            label += "; " + _("vessels overdue: {count}", count=show_number(overdue))
        mapping = {field: numbered(columns)}
        return Choice(label=label, mapping=mapping, earliest=first, latest=last, overdue=overdue)

    columns = [table.column(field, index)[0] for index in indexes]
    for index, days in zip(indexes, columns, strict=True):
        yield choice(_name(table.layout, index), [index], days)
    later = [max(filter(None, row), default=None) for row in zip(*columns, strict=True)]
    yield choice(_("The later of them in each row"), indexes, later)


def _about_thousands(table: Table) -> Iterator[Question]:
    for field, texts in table.unsettled.items():
        column, example = numbered([table.layout.indexes[field]]), texts[0]
        whole, decimals = example[:-4], example[-3:]
        thousands = _("Thousands: {cell} is {number}", cell=example, number=whole + decimals)
        fraction = _(
            "Decimals: {cell} is about {number}",
            cell=example,
            number=round(int(whole + decimals) / 1000),
        )
        choices = (
            Choice(label=thousands, mapping={field: column + THOUSANDS}),
            Choice(label=fraction, mapping={field: column + DECIMALS}),
        )
        text = _(
            "Nothing shows whether the numbers in “{heading}” have thousands or decimals. Cells "
            "left out until you choose: {count}.",
            heading=table.layout.heading(field),
            count=show_number(len(texts)),
        )
        yield Question(code="thousands", field=field, text=text, choices=choices)


def _column_choice(layout: Layout, field: str, index: int, texts: list[str]) -> Choice:
    examples = ", ".join(masked(text)[:40] for text in list(dict.fromkeys(texts))[:2])
    label = _name(layout, index) + (f": {examples}" if examples else "")
    return Choice(label=label, mapping={field: numbered([index])})


def _name(layout: Layout, index: int) -> str:
    heading, number = masked(layout.headings[index]), numbered([index])
    return f"“{heading}” ({number})" if heading else number
