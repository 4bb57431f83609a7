"""Opening a backup or a field file, and putting a backup in a register's place."""
