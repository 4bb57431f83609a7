"""What a backup, a restore, a copy and a check came to, for a command and a screen alike."""

from __future__ import annotations

from collections.abc import Sequence

import survey_mgr as api
from survey_mgr import _, show_number
from tui.display import joined
from tui.display.field import show_moment

_MOST_LISTED = 10


def taken(backup: api.backups.Backup) -> str:
    """By this computer's clock, as its file manager shows it."""
    return show_moment(backup.taken.astimezone())


def megabytes(backup: api.backups.Backup) -> str:
    return show_number(backup.size / 1_000_000, 1)


def backed_up(backup: api.backups.Backup) -> str:
    return _("The backup is in {file}, and was verified.", file=backup.file)


def restored(result: api.backups.Restored) -> list[str]:
    count = show_number(result.vessels)
    lines = [_("{place} is restored. Vessels: {count}.", place=result.place, count=count)]
    if result.kept:
        lines.append(_("What it held before is kept in {file}.", file=result.kept))
    return lines


def would_restore(result: api.backups.Restored) -> str:
    return _(
        "The backup is sound. Vessels: {count}. It would replace {place}, whose present "
        "contents would be kept as a backup.",
        count=show_number(result.vessels),
        place=result.place,
    )


def dropped(result: api.backups.Restored) -> list[str]:
    if result.dropped_changes is None:
        lines = [_("The changes since this backup cannot be counted: the register was unreadable.")]
    else:
        count = show_number(result.dropped_changes)
        lines = [_("Changes since this backup, which a restore drops: {count}.", count=count)]
    if result.dropped_check_ins:
        lines.append(_("Check-ins among them:"))
    for each in result.dropped_check_ins:
        changes = each.changes and _("Changes: {count}", count=show_number(each.changes))
        when = show_moment(each.at.astimezone())
        lines += ["  " + joined(each.file, when, each.actor, changes or None), f"    {_fate(each)}"]
    return lines


def to_check_in(result: api.backups.Restored) -> list[api.backups.DroppedCheckIn]:
    return [each for each in result.dropped_check_ins if each.kept and not each.checked_in_again]


def _fate(check_in: api.backups.DroppedCheckIn) -> str:
    if check_in.checked_in_again:
        return _("Checked in again.")
    if check_in.kept:
        return _("Kept as {file}", file=check_in.kept)
    return _("No copy is kept on this computer. Check in the laptop's file again.")


def checked(report: api.integrity.CheckReport) -> list[str]:
    lines = _verdict(report)
    if report.lookalikes:
        lines.append(
            _("These numbers differ only in dots or zeros. Check that they are different vessels:")
        )
        lines += _first([f"  {', '.join(group)}" for group in report.lookalikes])
    return lines


def _verdict(report: api.integrity.CheckReport) -> list[str]:
    if report.sound:
        count = show_number(report.vessels)
        return [_("The register is sound. Vessels whose dates were checked: {count}.", count=count)]
    altered = [record.text for record in report.altered]
    if can_accept(report):
        return [
            _("These records are altered. No backup is taken until each is dealt with:"),
            *(f"  {line}" for line in _first(altered)),
            _("Restore a backup. Or compare each with its paper, correct it, and accept it."),
        ]
    if report.damage:
        return [
            _("The register is damaged. Stop working in it, and restore a backup."),
            *(f"  {line}" for line in _first([*report.damage, *altered])),
        ]
    count = show_number(len(report.wrong_dates))
    return [
        _("Vessels whose stored dates differ from their records: {count}.", count=count),
        "  " + ", ".join(_first(report.wrong_dates)),
    ]


def can_accept(report: api.integrity.CheckReport) -> bool:
    """Whether altered records are the only damage."""
    return bool(report.altered) and report.damage == tuple(each.text for each in report.altered)


def accepted(records: Sequence[api.integrity.AlteredRecord]) -> str:
    return "\n".join(_("Accepted: {record}", record=each.text) for each in records)


def can_rebuild(report: api.integrity.CheckReport) -> bool:
    return bool(report.wrong_dates) and not report.damage


def rebuilt(vessels: int) -> str:
    return _("The dates were worked out again. Vessels: {count}.", count=show_number(vessels))


def _first(items: Sequence[str]) -> list[str]:
    return [*items[:_MOST_LISTED], *(["…"] if len(items) > _MOST_LISTED else [])]
