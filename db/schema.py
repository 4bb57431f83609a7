"""The register's format: which one a database has, making it and migrating it."""

from pathlib import Path

from sqlalchemy import Column, Connection, MetaData, String, Table, insert, inspect, select

from db.failures import NOT_A_REGISTER
from db.ids import new_id
from db.meta import COPY_ID, REGISTER_ID, RULES_STAMP, set_meta
from db.packs import rules_stamp
from db.tables import metadata
from scheduling.errors import RegisterError
from scheduling.messages import _

MIGRATIONS = Path(__file__).parent / "migrations"
# Oldest first. Listed here so that opening a current register never has to load Alembic.
FORMATS = ("0001",)

# Not Alembic's default name, which another program's database could have too.
format_table = Table(
    "register_format", MetaData(), Column("version_num", String(32), primary_key=True)
)


def format_of(connection: Connection, place: str) -> str | None:
    """None for an empty database. Refuses one that is no register, or from a newer release."""
    tables = inspect(connection).get_table_names()
    if not tables:
        return None
    if format_table.name not in tables:
        raise RegisterError(_(NOT_A_REGISTER, place=place))
    found: str | None = connection.scalar(select(format_table.c.version_num))
    if found not in FORMATS:
        raise RegisterError(
            _(
                "{place} was made by a newer survey-mgr (format {found}), and is left as it is. "
                "Upgrade survey-mgr to open it.",
                place=place,
                found=found,
            )
        )
    return found


def create(connection: Connection) -> None:
    """Make the current format directly. A test holds it equal to what the migrations make."""
    metadata.create_all(connection, checkfirst=False)
    format_table.create(connection)
    connection.execute(insert(format_table).values(version_num=FORMATS[-1]))
    identity = new_id()
    for key, value in (REGISTER_ID, identity), (COPY_ID, identity), (RULES_STAMP, rules_stamp()):
        set_meta(connection, key, value)


def migrate(connection: Connection) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, FORMATS[-1])
