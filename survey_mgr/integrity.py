"""Checking a register."""
