"""Surveys as they are captured: checklists, answers and photos."""
