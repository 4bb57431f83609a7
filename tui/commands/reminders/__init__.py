"""The commands that reach owners: reminders, calendars, calls and links."""
