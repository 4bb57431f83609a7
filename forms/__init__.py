"""What is filled in and handed out: checklists, PDF, spreadsheets and calendars."""
