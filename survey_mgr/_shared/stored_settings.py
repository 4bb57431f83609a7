"""Each setting with its default, label and reader, and reading them from the register."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import partial
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

from sqlalchemy import Connection, select

from db.tables.register import settings
from scheduling.common.i18n import N_, _
from survey_mgr import entry


def _zone(value: object, name: str) -> str | None:
    text = entry.read_text(value, name)
    try:
        return text and ZoneInfo(text).key
    except (KeyError, ValueError, OSError):
        raise entry.refusal(name, value, _("write a time zone, as Asia/Ho_Chi_Minh.")) from None


def _address(value: object, name: str) -> str | None:
    text = entry.read_text(value, name)
    if text is None:
        return None
    try:
        if re.fullmatch(r"https?://[^\s?#@]+", text) and urlsplit(text).hostname:
            return text.rstrip("/")
    except ValueError:
        pass
    raise entry.refusal(name, value, _("write a web address, as https://surveys.example.com."))


def _items(value: object) -> list[object]:
    if isinstance(value, list | tuple):
        return list(value)
    return [item for item in re.split(r"[\s,;]+", "" if value is None else str(value)) if item]


def _days(value: object, name: str) -> tuple[int, ...] | None:
    days = {entry.read_whole(item, name, 0, 365) for item in _items(value)}
    return tuple(sorted((day for day in days if day is not None), reverse=True)) or None


def _emails(value: object, name: str) -> tuple[str, ...]:
    return tuple(filter(None, (entry.read_email(item, name) for item in _items(value))))


def _setting(
    default: Any, label: str, reader: Callable[[object, str], Any] = entry.read_text
) -> Any:
    return field(default=default, metadata={"label": label, "reader": reader})


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    office_name: str | None = _setting(None, N_("Office name"))
    office_address: str | None = _setting(None, N_("Office address"))
    office_phone: str | None = _setting(None, N_("Office phone"))
    time_zone: str = _setting("Asia/Ho_Chi_Minh", N_("Time zone"), _zone)
    owner_language: str = _setting("vi", N_("Owners' language"), entry.read_language)
    public_url: str | None = _setting(None, N_("Public address"), _address)
    remind_on_opening: bool = _setting(True, N_("Remind at opening"), entry.read_flag)
    reminder_days: tuple[int, ...] = _setting((30, 14, 7), N_("Remind days before"), _days)
    remind_on_overdue: bool = _setting(True, N_("Remind when overdue"), entry.read_flag)
    remind_of_papers: bool = _setting(False, N_("Remind of papers"), entry.read_flag)
    digest_to: tuple[str, ...] = _setting((), N_("Weekly digest to"), _emails)
    visits_per_day: int = _setting(
        6, N_("Visits a day"), partial(entry.read_whole, least=1, most=99)
    )
    shrink_photos: bool = _setting(False, N_("Shrink every photo"), entry.read_flag)
    backups_kept: int = _setting(
        14, N_("Backups kept"), partial(entry.read_whole, least=1, most=999)
    )


SETTINGS = {setting.name: setting for setting in fields(Settings)}


def load_settings(connection: Connection) -> Settings:
    rows = connection.execute(select(settings).where(settings.c.id.in_(SETTINGS)))
    stored = {row.id: json.loads(row.value) for row in rows}
    values: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value
        for name, value in stored.items()
        if value is not None
    }
    return Settings(**values)


def load_zone(connection: Connection) -> ZoneInfo:
    """The time zone in which the register counts its days."""
    return ZoneInfo(load_settings(connection).time_zone)
