"""The register's formats, and the Alembic revision that makes each."""
