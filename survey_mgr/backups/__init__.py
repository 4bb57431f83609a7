"""Back a register up, restore it, and copy it between SQLite and PostgreSQL."""

from db.restore.dropped_work import DroppedCheckIn
from survey_mgr.backups.backup_files import Backup, back_up, backups_folder, list_backups
from survey_mgr.backups.copying import Copied, copy_register
from survey_mgr.backups.daily import daily_backup, second_backup
from survey_mgr.backups.restoring import Restored, check_in_again, restore

__all__ = [
    "Backup",
    "Copied",
    "DroppedCheckIn",
    "Restored",
    "back_up",
    "backups_folder",
    "check_in_again",
    "copy_register",
    "daily_backup",
    "list_backups",
    "restore",
    "second_backup",
]
