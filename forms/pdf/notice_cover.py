"""The page for the office that goes before a batch of letters."""

from collections.abc import Sequence
from datetime import date

from forms.pdf.layout.blocks import Banner, Report
from forms.pdf.layout.typography import NAVY
from scheduling.common.dates import show_date
from scheduling.common.i18n import _, ngettext
from scheduling.values import DueLine


def cover_report(day: date, lines: Sequence[DueLine], letters: int, filters: str) -> Report:
    vessels = ngettext("{n} vessel", "{n} vessels", len({line.vessel_id for line in lines}))
    size = f"{ngettext('{n} letter', '{n} letters', letters)}, {vessels}"
    banner = Banner(size, [filters, _("This page stays in the office.")], NAVY)
    return Report(_("Notices to owners"), _("As of {day}", day=show_date(day)), [banner])
