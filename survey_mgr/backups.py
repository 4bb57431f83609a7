"""Backups, and moving a register."""
