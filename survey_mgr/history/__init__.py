"""Who changed what and when, from the journal."""

from survey_mgr.history.labels import field_label as field_label, table_label as table_label
from survey_mgr.history.reading import FieldChange, HistoryEntry, RecordChange, list_history
from survey_mgr.history.wording import Wording as Wording

__all__ = ["FieldChange", "HistoryEntry", "RecordChange", "list_history"]
