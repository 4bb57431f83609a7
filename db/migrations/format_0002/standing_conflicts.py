"""Add the standing conflicts."""


def upgrade() -> None:
    pass
