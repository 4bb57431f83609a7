"""Give each field its column: by the mapping, the headings, their neighbours and the cells."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from survey_mgr._shared.records.paper_fields import PAPER_FIELDS
from survey_mgr.importing.columns import results
from survey_mgr.importing.columns.fields import POWER_FIELDS, SURVEYS, VESSELS
from survey_mgr.importing.columns.headings import (
    bare_key,
    heading_key,
    is_identity,
    is_unit,
    last_tier,
    meaning,
)
from survey_mgr.importing.columns.mapping import Wanted, find_columns
from survey_mgr.importing.columns.subjects import PAPERS, PERSON, is_plain, paper_part, subject_of
from survey_mgr.importing.columns.units import (
    LENGTH_FIELDS,
    UNITS,
    spelling,
    unit_named,
    units_named,
)
from survey_mgr.importing.files.sheets import cell_key

# How many columns to its right a paper or a person can still be meant.
_REACH = 4
_OF_PAPERS = {name for names in PAPER_FIELDS.values() for name in names}
_NAMES_OWNER = re.compile(r"\b(chu|owner|shipowner)\b")
_NAMES_CERTIFICATE = re.compile(r"\b(dang kiem|atkt|ky thuat|safety|class|cap tau)\b")
_UNIT_WORDS = re.compile(r"\b(units?|uom|don vi( tinh| do)?|dvt)\b")
_FAMILY_NAME = re.compile(r"ho( va)?( ten| chu)?( dem| lot)|ho|surname|(last|family) name")
_GIVEN_NAME = re.compile(r"ten|(first|given) name")
_MIDDLE_NAME = re.compile(r"(ten |chu )?(dem|lot)|middle name")
_OF_THE_OWNER = re.compile(r"\b(chu (tau|phuong tien)|owner|of)\b")
_ADDRESS_PART = re.compile(r"thon|xa( phuong)?|phuong( xa)?|huyen|tinh")
_PERSON = re.compile(r"(nguyen|tran|le|pham|huynh|hoang|phan|vo|vu|dang|bui|do|ho|ngo) \D+ \D+")
_HALF_A_NAME = re.compile(r"\w+ (văn|thị|van|thi|hữu|đình)|nguyễn|trần|lê|phạm|huỳnh|võ")
_TONNAGE_TYPE = re.compile(r"tonnage (type|units?)|type of tonnage|loai dung tich")
_NET = re.compile(r"\b(n ?r? ?t|net|co ich)\b")


@dataclass(slots=True)
class Placing:
    """What each column is for. Columns are counted from 0."""

    indexes: dict[str, int]
    """Each field's column; the first, if it has several."""
    several: dict[str, tuple[int, ...]] = field(default_factory=dict)
    """All the columns of a field that is read from more than one."""
    units: dict[str, int] = field(default_factory=dict)
    """The column that gives a measure's unit, row by row."""
    subjects: dict[int, str] = field(default_factory=dict)
    """The columns that are about another paper or person, with its key in `SUBJECTS`."""
    net_tonnage: int | None = None
    """The column of tonnages that is left out because the list calls some of them net."""

    def columns(self, field: str) -> tuple[int, ...]:
        return self.several.get(field) or (self.indexes[field],)

    @property
    def used(self) -> set[int]:
        return {*self.units.values(), *(n for f in self.indexes for n in self.columns(f))}

    def give(self, field: str, columns: Sequence[int]) -> None:
        self.indexes[field] = columns[0]
        if len(columns) > 1:
            self.several[field] = tuple(columns)


def by_headings(headings: list[str], kind: str, wanted: Wanted, title: str = "") -> Placing:
    placing = Placing({})
    for name, texts in wanted.items():
        if columns := find_columns(headings, texts):
            placing.give(name, columns)
    settled = {*wanted, *(POWER_FIELDS if any(map(wanted.get, POWER_FIELDS)) else ())}
    meanings = [
        (found.rank, index, found.field)
        for index, heading in enumerate(headings)
        if heading and (found := meaning(heading, kind))
    ]
    if not meanings:
        return placing
    # A paper's own fields are placed by their subject, which their neighbours may share.
    fields = {index: name for _rank, index, name in meanings if name not in _OF_PAPERS}
    placing.subjects = _subjects(headings, fields, title)
    # Only case tells D from d. Where it was lost, depth comes before draught, as on every form.
    letters = [m for m in meanings if m[2] in ("depth_m", "draught_m")]
    keys = [bare_key(last_tier(headings[m[1]])) for m in letters]
    if keys == ["d", "d"] and letters[0][2] == letters[1][2]:
        meanings = [m for m in meanings if m not in letters]
        meanings += [(0, letters[0][1], "depth_m"), (0, letters[1][1], "draught_m")]
    parts = _name_parts(headings) if kind == VESSELS else []
    taken = {*placing.used, *placing.subjects, *parts}
    for _rank, index, name in sorted(meanings):
        if name not in settled and name not in placing.indexes and index not in taken:
            placing.indexes[name] = index
    free = {*placing.used, *placing.subjects}.isdisjoint(parts)
    if parts and free and "owner" not in {*settled, *placing.indexes}:
        placing.give("owner", parts)
    address = [index for _rank, index, name in meanings if name == "owner_address"]
    lines = [n for n in address if _ADDRESS_PART.fullmatch(heading_key(last_tier(headings[n])))]
    if len(lines) > 1 and placing.indexes.get("owner_address") in set(lines) - taken:
        placing.give("owner_address", [n for n in lines if n not in taken])
    placing.indexes = dict(sorted(placing.indexes.items(), key=lambda pair: pair[1]))
    return placing


def add_by_cells(
    placing: Placing, headings: list[str], samples: list[list[str]], kind: str, wanted: Wanted
) -> None:
    """Place the columns that their heading alone does not explain. `samples` are by column."""
    if kind == SURVEYS and "result" not in wanted:
        _place_results(placing, headings, samples)
    if kind == VESSELS:
        _place_units(placing, headings, samples)
        _drop_unsure_measures(placing, headings, samples, wanted)
        _place_names(placing, headings, samples, wanted)
        _place_papers(placing, headings, wanted)


def paper_columns(placing: Placing, headings: list[str]) -> dict[int, tuple[str, str]]:
    """Give the sort of paper, and the part of it, for each column that holds one."""
    return {
        index: (sort, part)
        for index, sort in placing.subjects.items()
        if sort in PAPERS and index not in placing.used and (part := paper_part(headings[index]))
    }


def _place_papers(placing: Placing, headings: list[str], wanted: Wanted) -> None:
    found: dict[str, int] = {}
    for index, (sort, part) in paper_columns(placing, headings).items():
        # A column that is judged by its neighbour is only as sure as that neighbour.
        naming = [text for text in headings[: index + 1] if subject_of(text) == sort][-1:]
        if all(is_plain(text, sort) for text in (headings[index], *naming)):
            found.setdefault(PAPER_FIELDS[sort][part == "number"], index)
    for expiry, number in PAPER_FIELDS.values():
        for name in expiry, number:
            if (
                name in found
                and name not in wanted
                and (name == expiry or expiry in placing.indexes)
            ):
                placing.give(name, [found[name]])


def _subjects(headings: list[str], fields: Mapping[int, str], title: str) -> dict[int, str]:
    """Find each column's subject: the one that it names, or that a column just before it does."""
    subjects: dict[int, str] = {}
    titled = None if _NAMES_CERTIFICATE.search(heading_key(title)) else subject_of(title)
    near, reach = None, -1
    # The papers that have a column for their expiry, and so need no other.
    dated = {subject_of(heading) for heading in headings if _gives_expiry(heading)} & PAPERS.keys()
    for index, heading in enumerate(headings):
        key, name = heading_key(heading), fields.get(index, "")
        if not name and (named := subject_of(heading)):
            near, reach = named, index + _REACH
            subjects[index] = named
            if named not in PAPERS:
                dated.discard(named)
        elif _NAMES_OWNER.search(key) or _NAMES_CERTIFICATE.search(key):
            near = None
        elif near == PERSON and index <= reach and name.startswith("owner_"):
            subjects[index] = near
        elif name.startswith("certificate") or (not name and paper_part(heading) == "expires"):
            ahead = map(fields.get, range(index, index + 3))
            if name and near in dated and "certificate_expiry" in ahead:
                near = None
            paper = near if near and index <= reach and near != PERSON else titled
            if paper and paper != PERSON:
                subjects[index] = paper
        if near and subjects.get(index) == near and _gives_expiry(heading):
            dated.add(near)
    return subjects


def _gives_expiry(heading: str) -> bool:
    return paper_part(heading) == "expires" and "ngay hieu luc" not in heading_key(heading)


def _name_parts(headings: list[str]) -> list[int]:
    """Find the columns, side by side, that a person's name is split over."""
    keys = [_OF_THE_OWNER.sub("", bare_key(last_tier(heading))).strip() for heading in headings]
    for start, key in enumerate(keys):
        if not (_FAMILY_NAME.fullmatch(key) or _GIVEN_NAME.fullmatch(key)):
            continue
        # In “Tên, Họ, Tên” the first is the vessel's.
        if key == "ten" and "ten" in keys[start + 1 : start + 4]:
            continue
        end = start + 1 + any(map(_MIDDLE_NAME.fullmatch, keys[start + 1 : start + 2]))
        other = _GIVEN_NAME if _FAMILY_NAME.fullmatch(key) else _FAMILY_NAME
        group = headings[start].removesuffix(last_tier(headings[start]))
        found = meaning(f"{group} owner", VESSELS)
        if end < len(keys) and other.fullmatch(keys[end]) and found:
            parts = list(range(start, end + 1))
            # A Vietnamese name ends with the given name, and an English one with the family's.
            last = keys[start] == "ten" or (other is _GIVEN_NAME and keys[end] != "ten")
            return parts[::-1] if last else parts
    return []


def _place_names(
    placing: Placing, headings: list[str], samples: list[list[str]], wanted: Wanted
) -> None:
    owner, name = placing.indexes.get("owner"), placing.indexes.get("name")
    # A bare “Tên” is as likely a person's name as a vessel's.
    if name is not None and "name" not in wanted and heading_key(headings[name]) == "ten":
        people = [text for text in samples[name] if _PERSON.fullmatch(cell_key(text))]
        if owner == name - 1 or 2 * len(people) > len(samples[name]):
            del placing.indexes["name"]
    if owner is None or "owner" in {*placing.several, *wanted} or owner + 1 in placing.used:
        return
    # One heading is often merged over a column of family names and a column of given names.
    if headings[owner + 1 : owner + 2] == [""]:
        names, given = samples[owner], samples[owner + 1]
        halves = sum(bool(_HALF_A_NAME.fullmatch(text.casefold())) for text in names)
        sexes = set(map(cell_key, given)) <= {"nam", "nu", "x"}
        words = all(text.isalpha() and text[0].isupper() for text in given)
        if words and not sexes and 3 * halves >= len(names) > 0 and 2 * len(given) > len(names):
            placing.give("owner", [owner, owner + 1])


def _drop_unsure_measures(
    placing: Placing, headings: list[str], samples: list[list[str]], wanted: Wanted
) -> None:
    """Leave out bare numbers under “Length (m/ft)”, and tonnages that the list calls net."""
    for name in (placing.indexes.keys() & LENGTH_FIELDS) - {*wanted, *placing.units}:
        index = placing.indexes[name]
        bare = any(re.fullmatch(r"[\d., ]+", text) for text in samples[index])
        if bare and len(units_named(heading_key(headings[index]), name)) > 1:
            del placing.indexes[name]
    types = [n for n, text in enumerate(headings) if _TONNAGE_TYPE.search(heading_key(text))]
    if "tonnage" not in wanted and any(
        _NET.search(heading_key(t)) for n in types for t in samples[n]
    ):
        placing.net_tonnage = placing.indexes.pop("tonnage", None)


def _place_results(placing: Placing, headings: list[str], samples: list[list[str]]) -> None:
    """Take a set of tick columns, or the only column of results. Several are left to the user."""
    free = [n for n in range(len(headings)) if n not in placing.used | placing.subjects.keys()]
    named = placing.indexes.get("result")
    columns = free if named is None else sorted([*free, named])
    ticks = [n for n in columns if results.ticked_result(headings[n])]
    if ticks and named in (None, *ticks):
        if len({results.ticked_result(headings[n]) for n in ticks}) == len(ticks):
            placing.give("result", ticks)
        else:
            placing.indexes.pop("result", None)
    elif named is None:
        worded = [n for n in free if results.are_results(samples[n])]
        heading = headings[worded[0]] if worded else ""
        # “Đạt” is an owner's name too, and “Hạn chế” a class notation.
        if len(worded) == 1 and not (meaning(heading, VESSELS) or is_identity(heading)):
            placing.give("result", worded)


def _place_units(placing: Placing, headings: list[str], samples: list[list[str]]) -> None:
    measures = {n: f for f, n in placing.indexes.items() if f in (*LENGTH_FIELDS, *POWER_FIELDS)}
    unitless = [
        name
        for index, name in measures.items()
        if name in LENGTH_FIELDS and not unit_named(heading_key(headings[index]), name)
    ]
    # One column of units may serve all the dimensions that have none of their own.
    shared: dict[str, int] = {}
    for index in sorted(set(range(len(headings))) - placing.used):
        cells, before = samples[index], measures.get(index - 1)
        rest, named = _UNIT_WORDS.subn("", heading_key(headings[index]))
        if named and (found := meaning(rest, VESSELS)):
            names = POWER_FIELDS if found.field in POWER_FIELDS else (found.field,)
            placing.units |= {name: index for name in measures.values() if name in names}
            if found.field == "length_m":
                shared = dict.fromkeys(unitless, index)
            continue
        known = 2 * sum(map(is_unit, cells)) > len(cells)
        # “Đơn vị” also heads a column of companies, whose names have several words.
        bare = named and not rest.strip() and cells and all(" " not in cell for cell in cells)
        lengths = any(spelling(cell_key(cell)) in UNITS["length_m"] for cell in cells)
        if (known or bare) and named and unitless and (lengths or before in unitless):
            shared = dict.fromkeys(unitless, index) | shared
            before = before if before in unitless else None
        if (known or bare) and before:
            placing.units.setdefault(before, index)
    placing.units = shared | placing.units
