"""Owners' secret links, each to a page and a calendar that `serving` gives out."""

from survey_mgr.feeds.links import (
    Link,
    ensure_links,
    get_link,
    list_links,
    make_link,
    revoke_link,
)

# For other use cases, inside their own transactions.
from survey_mgr.feeds.links import public_link as public_link
from survey_mgr.feeds.links import public_links as public_links

__all__ = ["Link", "ensure_links", "get_link", "list_links", "make_link", "revoke_link"]
