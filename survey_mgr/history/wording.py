"""Describe stored rows and values in the current language. Unknown ones are shown as stored."""

import json
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from typing import Any

from sqlalchemy import Connection

from db.engine.bulk import rows_where_in
from db.engine.ids import short_id
from db.journal.entries import Values, typed, without_files
from db.tables import BOOKKEEPING, metadata
from scheduling.common.i18n import _
from scheduling.common.text import joined, one_line
from survey_mgr._shared.stored_settings import load_zone
from survey_mgr.history.labels import code_label, field_label, naming_columns, table_label
from survey_mgr.inspections.drafts import parse_checklist
from survey_mgr.settings import setting_labels
from survey_mgr.vessel_fields import show_value

_OWNER_COLUMNS = ("owner_id", "merged_into")
# How a PNG and a JPEG start, in base64 in JSON.
_PICTURES = ('"iVBORw0KGgo', '"/9j/')
_UNSHOWN = BOOKKEEPING | {"id", "fitted_to", "snapshot", "content", "media_type"}


class Wording:
    """Describes rows, and caches them, so a page takes one query per table and not per line."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self._zone = load_zone(connection)
        self._rows: dict[str, dict[str, Values | None]] = defaultdict(dict)

    def read_ahead(self, keys: Iterable[tuple[str, str | None]]) -> None:
        wanted = defaultdict(set)
        for name, id in keys:
            if id and id not in self._rows[name]:
                wanted[name].add(id)
        for name, ids in wanted.items():
            self._rows[name] |= dict.fromkeys(ids)
            if (table := metadata.tables.get(name)) is not None and "id" in table.c:
                found = rows_where_in(self.connection, without_files(table), table.c.id, ids)
                self._rows[name] |= {row.id: row._asdict() for row in found}

    def row(self, table: str, id: str | None) -> Values | None:
        if id and id not in self._rows[table]:
            self.read_ahead([(table, id)])
        return self._rows[table][id] if id else None

    def registration(self, vessel_id: str | None) -> str | None:
        vessel = self.row("vessel", vessel_id)
        return vessel["registration"] if vessel else None

    def moment(self, at: str) -> datetime:
        return datetime.fromisoformat(at).astimezone(self._zone)

    def title(self, table: str, row: Values | None, *, whole: bool = False) -> str:
        """Name a record by its type and by what identifies it, as “Owner (Lê Văn Ba)”."""
        names = self._names(table, row, whole) if row else ""
        label = _("Forbidden to operate") if row and row.get("listed_in") else table_label(table)
        return f"{label} ({names})" if names else label

    def values(self, table: str, row: Values) -> dict[str, str]:
        return {name: self.value(table, name, row[name]) for name in row if is_shown(name)}

    def value(self, table: str, name: str, value: Any) -> str:
        if value is None:
            return ""
        if name in _OWNER_COLUMNS:
            # A field file has only its vessels' present owners.
            owner = self.row("owner", value)
            return joined(owner["name"], owner["phone"]) if owner else _("another owner")
        if (name == "source" and table != "bad_cell") or is_picture(name, value):
            return _file_words(value)
        if isinstance(value, str) and table in metadata.tables:
            with suppress(ValueError):
                is_json = name in ("value", "readings", "thicknesses")
                value = json.loads(value) if is_json else typed(metadata.tables[table], name, value)
        if isinstance(value, dict):
            value = [f"{key} = {show_value(each)}" for key, each in value.items()]
        return code_label(table, name, value) or one_line(show_value(value))

    def _names(self, table: str, row: Values, whole: bool) -> str:
        if table == "setting":
            return (setting_labels() | {"logo": _("Logo")}).get(row["id"]) or str(row["id"])
        if table == "inspection_answer":
            return self._item(row)
        if table == "conflict":
            about, part = row["table_name"], row["part"]
            return joined(table_label(about), part and field_label(about, part))
        names = naming_columns(table, whole=whole)
        return joined(*(self.value(table, name, row.get(name)) for name in names))

    def _item(self, answer: Values) -> str:
        draft = self.row("inspection", answer.get("inspection_id"))
        copy = self.row("checklist_copy", draft["checklist_id"]) if draft else None
        items = parse_checklist(copy["snapshot"]).items if copy else ()
        titles = {item.id: item.title for item in items}
        return str(titles.get(answer["item_id"], answer["item_id"]))


def is_shown(column: str) -> bool:
    return column in _OWNER_COLUMNS or not (column in _UNSHOWN or column.endswith("_id"))


def is_picture(column: str, value: Any) -> bool:
    return column == "value" and isinstance(value, str) and value.startswith(_PICTURES)


def _file_words(source: str) -> str:
    """Name a long text by a short digest, which is enough to tell two versions apart."""
    return _("version {digest}", digest=short_id(sha256(source.encode()).hexdigest()))
