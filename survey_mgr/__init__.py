"""The public API of survey-mgr."""
