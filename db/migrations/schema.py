"""The register's format: which one a database has, making it and migrating it."""

from pathlib import Path
from threading import Lock

from sqlalchemy import Column, Connection, MetaData, String, Table, insert, inspect, select

from db.engine.connections import FORMAT_TABLE, is_sqlite
from db.engine.failures import DAMAGED, NOT_A_REGISTER, failure
from db.engine.ids import new_id
from db.queries.meta import COPY_ID, REGISTER_ID, RULES_STAMP, set_meta
from db.queries.packs import rules_stamp
from db.tables import metadata
from scheduling.common.errors import RegisterError
from scheduling.common.i18n import _

MIGRATIONS = Path(__file__).parent
# Oldest first. From the files' names, so that opening a current register never loads Alembic.
FORMATS = tuple(sorted(file.name[:4] for file in (MIGRATIONS / "versions").glob("[0-9]*.py")))

format_table = Table(
    FORMAT_TABLE,
    MetaData(naming_convention={"pk": "%(table_name)s_pkc"}),  # as Alembic names it
    Column("version_num", String(32), primary_key=True),
)

# Alembic keeps the running migration in globals.
_alembic_in_use = Lock()


def format_of(connection: Connection, display_name: str) -> str | None:
    """Read the format; None if the database is empty. Refuses a foreign or a newer database."""
    tables = inspect(connection).get_table_names()
    if not tables:
        return None
    if format_table.name not in tables:
        raise failure(NOT_A_REGISTER, display_name)
    found: str | None = connection.scalar(select(format_table.c.version_num))
    if not isinstance(found, str) or not found.isprintable():
        raise failure(DAMAGED, display_name)
    if found not in FORMATS:
        raise RegisterError(
            _(
                "{place} was made by a newer survey-mgr (format {found}), and is left as it is. "
                "Upgrade survey-mgr to open it.",
                place=display_name,
                found=found,
            )
        )
    return found


def create(connection: Connection) -> None:
    """Make the current format without Alembic. A test checks that it equals the migrations'."""
    if not is_sqlite(connection):
        _require_unicode(connection)
    metadata.create_all(connection, checkfirst=False)
    format_table.create(connection)
    connection.execute(insert(format_table).values(version_num=FORMATS[-1]))
    identity = new_id()
    for key, value in (REGISTER_ID, identity), (COPY_ID, identity), (RULES_STAMP, rules_stamp()):
        set_meta(connection, key, value)


def migrate(connection: Connection, to: str | None = None) -> None:
    """Migrate in the caller's transaction. SQLite needs its foreign keys off, to remake a table."""
    with _alembic_in_use:
        from alembic import command
        from alembic.config import Config

        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        command.upgrade(config, to or FORMATS[-1])


def tables_of(connection: Connection, format: str) -> list[Table]:
    """List a register's tables, parents first. An old format has no models, so it is reflected."""
    if format == FORMATS[-1]:
        return metadata.sorted_tables
    return tables_found(connection)


def tables_found(connection: Connection) -> list[Table]:
    found = MetaData()
    found.reflect(connection, only=lambda name, _metadata: name != FORMAT_TABLE)
    return found.sorted_tables


def _require_unicode(connection: Connection) -> None:
    if connection.exec_driver_sql("SHOW server_encoding").scalar() != "UTF8":
        raise RegisterError(
            _(
                "The database {place} cannot hold Vietnamese. Make one with ENCODING 'UTF8'.",
                place=connection.engine.url.database,
            )
        )
