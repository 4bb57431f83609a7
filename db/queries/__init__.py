"""Queries that several use cases share, and the derived rows that they read."""
