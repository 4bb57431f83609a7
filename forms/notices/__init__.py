"""What owners and staff are sent: mail, short messages and calendars."""
