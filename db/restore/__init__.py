"""Opening a backup or a field file, and restoring a register from a backup."""
