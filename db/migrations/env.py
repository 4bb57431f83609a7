"""Alembic runs this, inside the transaction of `schema.migrate`."""

from alembic import context

from db.migrations.schema import format_table
from db.tables import metadata

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=metadata,
    version_table=format_table.name,
    render_as_batch=True,
)
context.run_migrations()
