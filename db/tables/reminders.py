"""Reminders that were sent, and the links of owners."""
