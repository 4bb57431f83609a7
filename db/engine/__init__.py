"""Connecting to SQLite and PostgreSQL. Nothing here knows the tables."""
