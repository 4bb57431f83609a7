"""Capturing a survey."""
