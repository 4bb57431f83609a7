"""The rows of a list of vessels whose dates are not what their headings say."""

import re
from bisect import bisect

from scheduling.model.terms import Result
from survey_mgr.importing.columns import results
from survey_mgr.importing.columns.headings import heading_key, meaning
from survey_mgr.importing.columns.layout import Layout
from survey_mgr.importing.columns.rows import Records
from survey_mgr.importing.columns.subjects import PERSON, subject_of
from survey_mgr.importing.files.sheets import Cell, cell_text
from survey_mgr.importing.values.cells import is_blank
from survey_mgr.importing.values.results import is_pass, is_tick

_SAFETY = re.compile(r"\b(dang kiem|atkt|ky thuat|(?<!food )safety)\b")
# The forms in which the safety certificate itself is issued.
_OWN_FORM = re.compile(
    r"(giay |gcn )?(chinh thuc|tam thoi|(cap )?(moi|lai|doi|lan dau)|gia han|full( term)?"
    r"|provisional|interim|renewal)"
)
_SORT_OF_PAPER = re.compile(
    r"(loai|ten|type|kind)( of)? (giay|gcn|chung nhan|cert|document|paper).*"
    r"|(cert\w*|document|paper) (type|kind|name)|giay to|document|paper"
)


def unsure_of_pass(layout: Layout, records: Records, verdicts: list[int]) -> set[int]:
    """Find the rows whose result is no plain pass, or that lie under a title about failures."""
    unsure: set[int] = set()
    judged = False
    for index in verdicts:
        heading, column = layout.headings[index], records.cells[index]
        named = results.gives_result(heading)
        if (results.ticked_result(heading) or results.result_of(heading)) not in (
            None,
            Result.PASSED,
        ):
            doubts = set(filter(is_tick, set(column)))
        elif named or (
            results.are_results(layout.samples[index]) and not meaning(heading, layout.kind)
        ):
            judged |= named
            doubts = {
                c for c in set(column) if (named or not is_blank(c)) and not is_pass(heading, c)
            }
        else:
            continue
        unsure.update(n for n, cell in enumerate(column) if cell in doubts)
    return unsure if judged else unsure | _under_failures(layout, records)


def paper_sort_columns(layout: Layout) -> list[int]:
    """Find the columns that say, row by row, which paper a plain “certificate expiry” is of."""
    field = "certificate_expiry"
    if field not in layout.indexes or field in layout.wanted:
        return []
    if _SAFETY.search(heading_key(layout.heading(field))):
        return []
    return [
        n
        for n in layout.unplaced
        if n not in layout.placing.subjects
        and (
            _SORT_OF_PAPER.fullmatch(heading_key(layout.headings[n]))
            or _name_papers(layout.samples[n])
        )
    ]


def is_another_paper(cell: Cell) -> bool:
    text = cell_text(cell)
    other = subject_of(text) not in (None, PERSON)
    key = heading_key(text)
    return other or not (is_blank(cell) or _SAFETY.search(key) or _OWN_FORM.fullmatch(key))


def _names_a_paper(text: str) -> bool:
    """Whether it is a paper's name alone, and not a remark about one."""
    sort = subject_of(text)
    key = heading_key(text)
    remark = re.search(r"\d|\b(han|co|chua|da|thieu|mat|expired|no)\b", key)
    return not remark and (sort not in (None, PERSON) or key.endswith(("atkt", "ky thuat")))


def _name_papers(texts: list[str]) -> bool:
    return 2 * sum(map(_names_a_paper, texts)) > len(texts) and any(map(subject_of, texts))


def _under_failures(layout: Layout, records: Records) -> set[int]:
    """A title about failures holds until one about passes: a district's may come between."""
    titles = {0: layout.title} | records.asides
    failing = {
        number: failed
        for number, text in sorted(titles.items())
        if (failed := results.mentions_failure(text)) or not number or results.mentions_pass(text)
    }
    starts = list(failing)
    rows = enumerate(records.numbers if any(failing.values()) else ())
    return {n for n, number in rows if failing[starts[bisect(starts, number) - 1]]}
