"""Add what finding and sorting vessels needs."""


def upgrade() -> None:
    pass
