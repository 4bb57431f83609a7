"""Reaching SQLite and PostgreSQL. Nothing here knows the tables."""
