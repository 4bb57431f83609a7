"""Match each row of a list to a new or stored vessel, and decide its rule pack."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from db.engine.bulk import AnyRow
from db.engine.ids import new_ids
from db.journal.change import Change
from db.queries.lookup import ambiguity, match_vessels
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.common.phones import is_worse_form, with_zero
from scheduling.common.text import number_key, registration_key
from scheduling.counting.cycle import latest_believable_expiry
from scheduling.model.advice import Advice, Remedy
from scheduling.packs import Pack
from survey_mgr._shared.records.dossier import read_expiry
from survey_mgr._shared.records.owner_matching import OWNER_FIELDS, name_key
from survey_mgr._shared.records.paper_fields import PAPER_FIELDS
from survey_mgr.importing.columns.fields import DATE_FIELDS, EXPIRIES
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.values.table import Line
from survey_mgr.vessel_fields import default_pack

# The number that goes with each expiry.
_NUMBERS = {"certificate_expiry": "certificate_number", **dict(PAPER_FIELDS.values())}


@dataclass(slots=True)
class Listed:
    """One vessel, with what all its rows say."""

    id: str
    key: str
    row: AnyRow | None
    """Its numbers, rules, owner and class expiry as stored. None for a new vessel."""
    rules: str
    values: dict[str, Any]
    lines: list[Line]
    """Its first row, and any other that has a bad cell."""
    changed: bool = False


def list_vessels(
    change: Change, tally: Tally, packs: Mapping[str, Pack], rules: str | None
) -> list[Listed]:
    registrations, stored = match_rows(change, tally, "owner_id", "class_expiry")
    latest = {id: latest_believable_expiry(pack, change.today) for id, pack in packs.items()}
    listed: dict[str, Listed] = {}
    # The key of the first spelling of each new vessel, by its `number_key`.
    first_spelt: dict[str, str] = {}
    fresh = iter(new_ids(len(registrations)))
    for index, text in enumerate(registrations):
        if text is None:
            continue
        line = tally.table.line(index)
        row, values, spelt = stored.get(text), line.values, registration_key(text)
        if row:
            key = row.registration_key
        else:
            key = spelt if spelt in listed else first_spelt.get(number_key(text), spelt)
        earlier = listed.get(key)
        if key != spelt:
            number = row.registration if row else listed[key].values["registration"]
            _warn_of_number(tally, line, number)
        known = earlier or row
        pack = values.get("rules") or (known.rules if known else rules)
        pack = pack or default_pack(values["registration"])
        if pack is None:
            _skip_without_rules(tally, line, packs)
            continue
        for field in EXPIRIES:
            if field in values and values[field] > latest[pack]:
                _reject_expiry(tally, line, field, packs[pack], change.today)
        if "power_hp" in values:
            values.setdefault("power_kw", values.pop("power_hp"))
        if "owner_phone" in values:
            values["owner_phone"] = with_zero(values["owner_phone"], pack, values.get("owner"))
        if not row:
            first_spelt.setdefault(number_key(text), key)
        if earlier:
            earlier.rules = pack
            merge_row(tally, earlier, line)
        else:
            listed[key] = Listed(row.id if row else next(fresh), key, row, pack, values, [line])
    tally.table.release()
    return list(listed.values())


def match_rows(
    change: Change, tally: Tally, *columns: str
) -> tuple[list[str | None], dict[str, AnyRow]]:
    """Give each row's registration, and by those the stored vessels, with rules and `columns`.

    A row that has none, or could mean several vessels, gets None, and is counted as skipped.
    """
    registrations = list(tally.table.values["registration"])
    found = match_vessels(change.connection, set(filter(None, registrations)), "rules", *columns)
    for index, text in enumerate(registrations):
        if text is None:
            tally.skip_without(tally.table.line(index), "registration")
        elif len(found.get(text, ())) > 1:
            row = tally.table.line(index).number
            tally.skip(row, text, "ambiguous-number", ambiguity(text, found[text]))
            registrations[index] = None
    return registrations, {text: rows[0] for text, rows in found.items()}


def _warn_of_number(tally: Tally, line: Line, number: str) -> None:
    if number_key(number) == number_key(line.values["registration"]):
        text = _("it is read as {number}, which differs only in dots or zeros.", number=number)
        tally.warn(line, "respelt-number", text)
    else:
        tally.warn(line, "former-number", _("it is now {number}.", number=number))


def _reject_expiry(tally: Tally, line: Line, field: str, pack: Pack, today: date) -> None:
    try:
        read_expiry(line.values[field], field, pack, today)
    except InvalidInput as error:
        tally.table.reject(line, field, error)


def _skip_without_rules(tally: Tally, line: Line, packs: Mapping[str, Pack]) -> None:
    if any(fault.field == "rules" for fault in line.faults):
        tally.skip_without(line, "rules")
        return
    reason = Advice.of(_("its rules are not known."), Remedy.GIVE_RULES, choices=", ".join(packs))
    tally.skip(line.number, line.values["registration"], "no-rules", reason)


def merge_row(tally: Tally, vessel: Listed, line: Line) -> None:
    """Merge a repeated row into its vessel. The later row wins; for dates, the later date does."""
    known, new = dict(vessel.values), dict(line.values)
    del new["registration"]
    if is_worse_form(new.get("owner_phone", ""), known.get("owner_phone", "")):
        new["owner_phone"] = known["owner_phone"]
    if differing := [field for field in new if known.get(field, new[field]) != new[field]]:
        text = _(
            "it repeats row {row}, and differs in {fields}. The later row and the later dates are "
            "kept.",
            row=vessel.lines[0].number,
            fields=", ".join(differing),
        )
        tally.warn(line, "repeated", text)
    if "owner" in differing and name_key(known["owner"]) != name_key(new["owner"]):
        known = {field: value for field, value in known.items() if field not in OWNER_FIELDS}
    for field in DATE_FIELDS.intersection(differing):
        older = new if new[field] < known[field] else known
        del older[field]
        older.pop(_NUMBERS.get(field, ""), None)
    vessel.values = known | new
    if line.faults:
        vessel.lines.append(line)
