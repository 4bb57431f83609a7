"""Booked visits."""
