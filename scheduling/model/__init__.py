"""The trade's terms, and the particulars and facts of a vessel."""
