"""Merging a laptop's work into the office's tables: the general rule and its special cases."""
