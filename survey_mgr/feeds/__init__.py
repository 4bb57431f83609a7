"""Owners' secret links, each to a page and a calendar that `serving` gives out."""

from survey_mgr.feeds.links import (
    CALENDAR_PATH as CALENDAR_PATH,
    DEFAULT_HOST as DEFAULT_HOST,
    DEFAULT_PORT as DEFAULT_PORT,
    PAGE_PATH as PAGE_PATH,
    Link,
    ensure_links,
    get_link,
    give_links as give_links,
    list_links,
    make_link,
    owner_with_secret as owner_with_secret,
    public_link as public_link,
    public_links as public_links,
    refuse_field_file as refuse_field_file,
    revoke_link,
)

__all__ = ["Link", "ensure_links", "get_link", "list_links", "make_link", "revoke_link"]
