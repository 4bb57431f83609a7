"""Add the records' digests."""


def upgrade() -> None:
    pass
