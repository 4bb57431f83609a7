"""Owners' secret links, each to a page and a calendar that `serving` gives out."""

from survey_mgr.feeds.links import Link, ensure_links, get_link, list_links, make_link, revoke_link

__all__ = ["Link", "ensure_links", "get_link", "list_links", "make_link", "revoke_link"]
