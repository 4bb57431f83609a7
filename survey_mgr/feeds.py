"""Owners' links."""
