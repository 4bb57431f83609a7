"""Copying a whole register."""
