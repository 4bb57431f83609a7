"""Who changed what and when, from the journal."""

from survey_mgr.history.reading import FieldChange, HistoryEntry, RecordChange, list_history

__all__ = ["FieldChange", "HistoryEntry", "RecordChange", "list_history"]
