"""Which reminders are owed, and the lock that lets one sweep send them."""
