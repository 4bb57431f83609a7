"""Papers from other authorities: the fishing licence, food safety, and any that an office names."""

from datetime import date
from functools import cache

from db.queries.lookup import find_vessel
from db.queries.values import load_papers
from db.tables.records import papers
from scheduling.common.dates import add_months, show_date
from scheduling.common.errors import Refused
from scheduling.common.i18n import LANGUAGES, _, language
from scheduling.common.text import fold
from scheduling.model.terms import PaperSort, show_sort
from scheduling.values import Paper, Receipt
from survey_mgr import entry
from survey_mgr._shared.records.bad_cells import clear_bad_cells
from survey_mgr._shared.records.paper_fields import PAPER_FIELDS
from survey_mgr._shared.records.voiding import void_record
from survey_mgr.entry import Day
from survey_mgr.register import Register

__all__ = ["add_paper", "list_papers", "void_paper"]

_LONGEST_SORT = 60
# An expiry further ahead than this is taken for a mistyped year.
_MOST_YEARS = 20
_ALSO_WRITTEN = {
    PaperSort.LICENCE: (
        *("license", "fishing license", "giay phep", "giay phep khai thac", "gpkt", "gpktts"),
        *("gp khai thac", "giay phep khai thac thuy san", "giay phep khai thac hai san"),
    ),
    PaperSort.FOOD_SAFETY: tuple(
        f"{paper} {subject}"
        for paper in ("", "giay", "gcn", "chung nhan", "giay chung nhan")
        for subject in ("attp", "an toan thuc pham")
    ),
}


def add_paper(
    register: Register, registration: str, sort: str, *, expires: Day, number: str | None = None
) -> Receipt:
    """Record a paper. Of each sort, the one that expires last counts.

    Args:
        register: The open register.
        registration: The vessel's registration, present or former.
        sort: licence, food-safety, or the office's own name for another paper.
        expires: Its last day.
        number: The number on it.

    Returns:
        A receipt with the paper's id. It warns if another of its sort expires later.

    Raises:
        NotFound: No vessel has that registration.
        InvalidInput: A value is blank or cannot be read, or the expiry is over 20 years ahead.
        Refused: The vessel already has a paper of that sort and expiry.
    """
    named = entry.required(read_sort(sort), "paper_sort")
    with register.writing("paper.add") as change:
        day = entry.required(read_paper_expiry(expires, change.today), "paper_expiry")
        vessel = find_vessel(change.connection, registration)
        held = load_papers(change.connection, change.today, papers.c.vessel_id == vessel.id)
        alike = [p for p in held if _key(p.sort) == _key(named) and not p.voided_on]
        if any(paper.expires == day for paper in alike):
            raise Refused(
                _(
                    "{sort} to {day} is already on record. To correct it, void it first.",
                    sort=show_sort(named),
                    day=show_date(day),
                )
            )
        id = change.insert(
            papers,
            vessel_id=vessel.id,
            sort=alike[0].sort if alike else named,
            number=entry.read_text(number, "number"),
            expires=day,
        )
        clear_bad_cells(change, vessel.id, PAPER_FIELDS.get(named, ("other_papers",)))
        later = [paper for paper in alike if paper.expires > day]
        return Receipt(id, (later_paper_warning(named, later[0].expires),) if later else ())


@entry.reads_flags
def list_papers(
    register: Register,
    registration: str | None = None,
    *,
    sort: str | None = None,
    everything: bool = False,
    as_of: Day | None = None,
) -> list[Paper]:
    """List the papers that count: each vessel's latest of each sort.

    Args:
        register: The open register.
        registration: Only this vessel's.
        sort: Only those of this sort.
        everything: Add the superseded and the voided ones.
        as_of: The day of their states; else today.

    Returns:
        The papers, by vessel, the latest expiry first.

    Raises:
        InvalidInput: An argument cannot be read.
        NotFound: No vessel has that registration.
    """
    wanted = (read_sort(sort) or "").casefold()
    with register.reading() as connection:
        own = (
            [papers.c.vessel_id == find_vessel(connection, registration).id] if registration else []
        )
        found = load_papers(connection, register.day(connection, as_of), *own)
    return [p for p in found if (everything or p.state) and wanted in ("", p.sort.casefold())]


def void_paper(register: Register, paper_id: str, *, reason: str) -> Receipt:
    """Void a paper that was recorded by mistake. It stays on record, and no longer counts.

    Args:
        register: The open register.
        paper_id: The paper's whole or short id.
        reason: Why it is voided.

    Returns:
        A receipt with the paper's whole id.

    Raises:
        NotFound: The id matches no paper, or more than one.
        InvalidInput: The reason is blank or too long.
        Refused: It is already voided.
    """
    with register.writing("paper.void") as change:
        return Receipt(void_record(change, papers, paper_id, reason).id)


def read_sort(value: object) -> str | None:
    """Give a built-in sort's code for any of its names, and any other name as it was typed."""
    text = entry.read_text(value, "paper_sort", _LONGEST_SORT)
    return text and _built_in().get(_key(text), text)


def read_paper_expiry(value: object, today: date) -> date | None:
    day, latest = entry.read_date(value, "paper_expiry"), add_months(today, 12 * _MOST_YEARS)
    if day and day > latest:
        remedy = _(
            "no expiry can be later than {latest}. Check the year.", latest=show_date(latest)
        )
        raise entry.refusal("paper_expiry", day, remedy)
    return day


def later_paper_warning(sort: str, expires: date) -> str:
    return _(
        "{sort}: the one to {day} expires later, and still counts. Void it if it is wrong.",
        sort=show_sort(sort),
        day=show_date(expires),
    )


@cache
def _built_in() -> dict[str, str]:
    names = {name: sort.value for sort in PaperSort for name in (sort, *_ALSO_WRITTEN[sort])}
    for code in LANGUAGES:
        with language(code):
            names |= {sort.label: sort.value for sort in PaperSort}
    return {_key(name): sort for name, sort in names.items()}


def _key(name: str) -> str:
    return "".join(filter(str.isalnum, fold(name)))
