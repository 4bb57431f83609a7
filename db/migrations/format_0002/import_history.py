"""Add what undoing an import needs."""


def upgrade() -> None:
    pass
