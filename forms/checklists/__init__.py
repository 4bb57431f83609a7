"""Checklists fitted to a vessel, the figures worked out for it, and the judging of readings."""
