"""The `meta` table: keys and values that describe one copy of the register."""

from sqlalchemy import Connection, delete, insert, select

from db.tables.register import meta

# The same in an office's register, its backups and its field files.
REGISTER_ID = "register_id"
# Differs in each field file.
COPY_ID = "copy_id"
# Present only in a field file: the moment it was checked out.
CHECKED_OUT = "checked_out"
# How many times it was restored from a backup.
RESTORES = "restores"
# The built-in rules that the derived tables were worked out with.
RULES_STAMP = "rules_stamp"


def get_meta(connection: Connection, key: str) -> str | None:
    value: str | None = connection.scalar(select(meta.c.value).where(meta.c.key == key))
    return value


def set_meta(connection: Connection, key: str, value: str | None) -> None:
    connection.execute(delete(meta).where(meta.c.key == key))
    if value is not None:
        connection.execute(insert(meta).values(key=key, value=value))
