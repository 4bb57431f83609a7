"""A checklist as a survey keeps it: complete in both languages, and needing no rule pack."""

from dataclasses import dataclass
from typing import Self

from forms.checklists.figures import Figure, Input
from forms.checklists.snapshots import read_snapshot, write_snapshot
from scheduling.common.errors import NotFound
from scheduling.common.i18n import N_, Words, _
from scheduling.model.terms import Basis, SurveyKind, Term


class Method(Term):
    """How an item is examined. The value is the regulations' letter."""

    OPEN_UP = "K", N_("open up where needed")
    LOOK = "N", N_("look from outside")
    MEASURE = "Đ", N_("take measurements")
    PRESSURE_TEST = "A", N_("pressure or tightness test")
    RUN = "T", N_("run it")
    DOCUMENTS = "H", N_("check documents")


@dataclass(frozen=True, slots=True, kw_only=True)
class Item:
    """One thing to examine. It can always be answered without typing a reading."""

    id: str
    section: Words
    title: Words
    methods: tuple[Method, ...]
    clause: str
    basis: Basis
    figures: tuple[Figure, ...] = ()
    takes_thickness: bool = False
    """Whether to offer thickness readings for this item."""
    note: Words | None = None

    @property
    def inputs(self) -> tuple[Input, ...]:
        """The values that the inspector must also type, because a limit depends on them."""
        return tuple(dict.fromkeys(f.scaling.input for f in self.figures if f.scaling))

    @property
    def reading_ids(self) -> tuple[str, ...]:
        return (*(each.id for each in self.inputs), *(figure.id for figure in self.figures))

    @property
    def needs(self) -> tuple[str, ...]:
        """The fields of `Particulars` that are needed to work out this item's figures."""
        return tuple(dict.fromkeys(field for f in self.figures for field in f.needs))


@dataclass(frozen=True, slots=True, kw_only=True)
class Checklist:
    """The items of one visit, section by section."""

    family: str
    kinds: tuple[SurveyKind, ...]
    items: tuple[Item, ...]

    @property
    def needs(self) -> tuple[str, ...]:
        """The fields of `Particulars` to ask for before the survey starts."""
        return tuple(dict.fromkeys(field for item in self.items for field in item.needs))

    def item(self, item_id: str) -> Item:
        for item in self.items:
            if item.id == item_id:
                return item
        raise no_such_item(item_id)

    def to_json(self) -> str:
        return write_snapshot(self)

    @classmethod
    def from_json(cls, text: str) -> Self:
        return read_snapshot(cls, text)


def no_such_item(item_id: str) -> NotFound:
    return NotFound(_("The checklist has no item “{id}”. Use an id from the list.", id=item_id))
