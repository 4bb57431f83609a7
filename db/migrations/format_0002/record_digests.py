"""Add the records' digests. A record that is found damaged gets a mark in place of one."""

import io
import json
import sqlite3
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from hashlib import sha256
from typing import Any

import sqlalchemy as sa
from alembic import op

_DAMAGED = "damaged"
_DIGEST_COLUMNS = ("table_name", "subject_id", "row_id", "digest")
_OF_VESSELS = (
    *("survey", "certificate", "extension", "finding", "postponement", "damage", "decision"),
    *("checklist_copy", "inspection", "inspection_answer", "inspection_photo", "inspection_seal"),
    *("standing_conflict", "paper"),
)
# Each table that has digests, and the column that holds its rows' vessel.
_TABLES = {"vessel": "id", "rule_pack": "", **dict.fromkeys(_OF_VESSELS, "vessel_id")}
# The rest of what a laptop hands back. In a field file, their damaged rows get the mark too.
_HANDED_BACK = {
    "owner": "id",
    **dict.fromkeys(("former_registration", "bad_cell", "appointment"), "vessel_id"),
    **dict.fromkeys(("setting", "capacity", "item_file", "journal"), ""),
}
_JSON = ("snapshot", "readings", "thicknesses", "changes", "value")
_UNREADABLE = (ValueError, TypeError, LookupError, AttributeError, RecursionError)
# How JPEG's usual table of codes starts. Coded with it, no picture has a long run of zeros.
_USUAL_JPEG_CODES = bytes.fromhex("0002010303020403050504040000017d")

_Row = Mapping[str, Any]
# By table and id: the vessel, and the values that a seal says the row has.
_Sealed = dict[tuple[str, str], tuple[str, _Row]]


def upgrade() -> None:
    digests = op.create_table(
        "record_digest",
        *(sa.Column(name, sa.String, nullable=False) for name in _DIGEST_COLUMNS),
        sa.PrimaryKeyConstraint(*_DIGEST_COLUMNS[:3], name="pk_record_digest"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "acceptance",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String),
        sa.Column("row_id", sa.String, nullable=False),
        sa.Column("description", sa.String, nullable=False),
        sa.Column("reason", sa.String, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_acceptance"),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_acceptance_vessel_id"),
    )
    op.create_index("ix_acceptance_vessel_id", "acceptance", ["vessel_id"])
    connection, batch = op.get_bind(), []
    with _any_text(connection):
        for values in _digests(connection):
            batch.append(dict(zip(_DIGEST_COLUMNS, values, strict=True)))
            if len(batch) == 2000:
                connection.execute(digests.insert(), batch)
                batch = []
    if batch:
        connection.execute(digests.insert(), batch)


def _digests(connection: sa.Connection) -> Iterator[tuple[str, str, str, str]]:
    sealed = _sealed(connection)
    unseen = dict(sealed)
    for table, subject in _TABLES.items():
        types = _types(connection, table)
        for row in _rows(connection, table):
            unseen.pop((table, row["id"]), None)
            _vessel, signed = sealed.get((table, row.get("visit_id") or row["id"]), ("", {}))
            sound = _is_sound(table, row, types) and all(
                str(row[name]) == str(value) for name, value in signed.items()
            )
            digest = _digest(row, types) if sound else _DAMAGED
            yield table, row.get(subject) or "", row["id"], digest
    for (table, id), (vessel, _values) in unseen.items():
        yield table, vessel, id, _DAMAGED
    if connection.scalar(sa.text("SELECT value FROM meta WHERE key = 'checked_out'")):
        for table, subject in _HANDED_BACK.items():
            types = _types(connection, table)
            for row in _rows(connection, table):
                if not _is_sound(table, row, types):
                    yield table, row.get(subject) or "", row["id"], _DAMAGED


def _types(connection: sa.Connection, table: str) -> dict[str, type]:
    columns = sa.inspect(connection).get_columns(table)
    return dict(sorted((each["name"], each["type"].python_type) for each in columns))


def _rows(connection: sa.Connection, table: str) -> Iterator[_Row]:
    options = {"yield_per": 1 if table == "inspection_photo" else 500}
    with connection.execute(sa.text(f"SELECT * FROM {table}"), execution_options=options) as result:
        names = list(result.keys())
        for row in result:
            yield dict(zip(names, row, strict=True))


def _digest(row: _Row, types: Mapping[str, type]) -> str:
    text = ""
    for name, kind in types.items():
        if (value := row[name]) is not None:
            if kind is bytes:
                value = sha256(value).hexdigest()
            elif kind in (bool, int, float):
                value += 0.0
            text += f"{name}={value}\0"
    return sha256(text.encode()).hexdigest()[:32]


def _sealed(connection: sa.Connection) -> _Sealed:
    found: _Sealed = {}
    for seal in _rows(connection, "inspection_seal"):
        try:
            found |= {key: (seal["vessel_id"], values) for key, values in _signed_rows(seal)}
        except _UNREADABLE:
            continue  # The seal itself gets the mark.
    query = "SELECT id, vessel_id FROM inspection WHERE status = 'signed'"
    for id, vessel in connection.execute(sa.text(query)):
        found["inspection_seal", id] = vessel, {}
    return found


def _signed_rows(seal: _Row) -> list[tuple[tuple[str, str], _Row]]:
    signed = json.loads(seal["snapshot"])
    survey = {name: signed[name] for name in ("result", "completed", "inspector")}
    photos = [(("inspection_photo", p["id"]), {"size": p["size"]}) for p in signed["photos"]]
    return [(("survey", seal["id"]), survey), *photos]


def _is_sound(table: str, row: _Row, types: Mapping[str, type]) -> bool:
    try:
        for name, value in row.items():
            if value is None or (types[name] is date and isinstance(value, date)):
                continue
            if types[name] is date:
                date.fromisoformat(value)
            elif not isinstance(value, int if types[name] is bool else types[name]) or (
                isinstance(value, str) and "\0" in value
            ):
                return False
            elif name in _JSON:
                json.loads(str(value))
        if table == "inspection_seal":
            _signed_rows(row)
    except _UNREADABLE:
        return False
    if table == "inspection_photo":
        return len(row["content"]) == row["size"] and _is_whole_picture(row["content"])
    return True


def _is_whole_picture(content: bytes) -> bool:
    from PIL import Image

    formats = ("JPEG", "PNG", "WEBP")
    try:
        with warnings.catch_warnings(action="ignore"):
            with Image.open(io.BytesIO(content), formats=formats) as image:
                image.verify()
            with Image.open(file := io.BytesIO(content), formats=formats) as image:
                start = file.tell()
                image.draft(None, (256, 256))
                image.load()
    except (OSError, ValueError, SyntaxError, EOFError, IndexError, Image.DecompressionBombError):
        return False
    # A JPEG has no checksum, and decodes with a hole in it.
    header, picture = content[:start], content[start:].partition(b"\xff\xd9")[0]
    usual = _USUAL_JPEG_CODES in header.rpartition(b"\xff\xc0")[2]
    return not (image.format in ("JPEG", "MPO") and usual and bytes(32) in picture)


@contextmanager
def _any_text(connection: sa.Connection) -> Iterator[None]:
    """Read text that is no longer UTF-8 as a zero, so that it costs only its own record."""

    def decoded(stored: bytes) -> str:
        try:
            return stored.decode()
        except UnicodeDecodeError:
            return "\0"

    driver = connection.connection.driver_connection
    if not isinstance(driver, sqlite3.Connection):
        yield
        return
    driver.text_factory = decoded
    try:
        yield
    finally:
        driver.text_factory = str
