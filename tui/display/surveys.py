"""How checklists, answers and findings read, in a command's table and on a screen alike."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import survey_mgr as api
from survey_mgr import N_, _, show_date, show_kinds, show_number
from tui import display
from tui.display import Column, joined


def labelled(label: str, text: str) -> str:
    return f"{label}: {text}"


def methods_letters(methods: Iterable[str]) -> str:
    return " ".join(methods)


def methods_legend() -> list[tuple[str, str]]:
    return [(method.value, method.label) for method in api.checklists.Method]


def needs_words(needs: Iterable[str]) -> str:
    return ", ".join(api.vessel_fields.FIELDS[name].label for name in needs)


def finding_life(finding: api.Finding) -> list[str]:
    lines = [
        joined(_("Raised"), finding.raised, finding.raised_by, finding.severity, finding.clause)
    ]
    for each in finding.postponements:
        until = _("Postponed to {day}", day=show_date(each.fix_by))
        lines.append(joined(until, each.day, each.postponed_by, each.reason))
    if finding.closed:
        lines.append(joined(_("Closed"), finding.closed, finding.closed_by, finding.closing_note))
    return lines


def finding_words(finding: api.Finding | api.inspections.DraftedFinding) -> str:
    fix_by = _("fix by {day}", day=show_date(finding.fix_by)) if finding.fix_by else None
    return joined(finding.severity, fix_by, finding.description)


def thickness_words(gauging: api.inspections.Thickness) -> str:
    allowed = gauging.allowance_percent
    return joined(
        gauging.place,
        f"{show_number(gauging.as_built_mm)} → {show_number(gauging.measured_mm)} mm",
        _("loss {loss} %", loss=show_number(gauging.loss_percent)),
        None if allowed is None else _("{allowed} % allowed", allowed=show_number(allowed)),
    )


def figure_words(figure: api.checklists.Figure, answer: api.inspections.Answer | None) -> str:
    readings = answer.readings if answer else {}
    found = figure.id in readings and _("found {value}", value=figure.show(readings[figure.id]))
    return joined(f"{figure.label}: {figure.requirement(readings)}", found or None, figure.clause)


def answer_lines(item: api.checklists.Item, answer: api.inspections.Answer) -> Iterator[str]:
    """All that was given for an item but its mark and its photos."""
    for each in item.inputs:
        if each.id in answer.readings:
            yield f"{each.label}: {show_number(answer.readings[each.id], 4)} {each.unit}"
    yield from (figure_words(f, answer) for f in item.figures if f.id in answer.readings)
    yield from map(thickness_words, answer.thicknesses)
    yield from remark_lines(answer)


def remark_lines(answer: api.inspections.Answer) -> Iterator[str]:
    if answer.finding:
        yield labelled(_("Finding"), finding_words(answer.finding))
    if answer.overruling:
        yield _("Overruled: {reason}", reason=display.cell_text(answer.overruling))
    if answer.note:
        yield labelled(_("Note"), display.cell_text(answer.note))


def photo_words(photo: api.inspections.Photo) -> str:
    return labelled(_("Photo"), joined(photo.name, photo.caption))


def progress_words(inspection: api.inspections.Inspection) -> str:
    items = len(inspection.checklist.items)
    deficient = len(inspection.findings)
    return joined(
        _("{done}/{items} answered", done=items - len(inspection.unanswered), items=items),
        _("{count} deficient", count=deficient) if deficient else None,
    )


def survey_details(inspection: api.inspections.Inspection) -> list[tuple[str, object]]:
    certificate = inspection.certificate
    return [
        (_("Id"), api.short_id(inspection.id)),
        (_("Registration"), joined(inspection.vessel.registration, inspection.vessel.name)),
        (_("Kind"), show_kinds(inspection.kinds)),
        (_("State"), joined(inspection.status, inspection.voided_on, inspection.void_reason)),
        (_("Started"), inspection.started),
        (_("Put on hold"), joined(inspection.suspended_on, inspection.suspension_reason)),
        (_("Completed on"), inspection.completed),
        (_("Result"), inspection.result),
        (_("Inspector"), inspection.inspector),
        (_("Owner's representative"), inspection.representative),
        (_("Place"), inspection.place),
        (_("Certificate"), certificate and joined(certificate.number, certificate.expires)),
        (_("Remarks"), inspection.remarks),
    ]


def briefing_lines(briefing: api.inspections.Briefing) -> Iterator[str]:
    """The last survey with its remarks, and the open findings."""
    if last := briefing.last_survey:
        facts = joined(last.completed, last.kind, last.result, last.inspector)
        yield _("Last survey: {facts}", facts=facts)
        if last.remarks:
            yield "  " + labelled(_("Remarks"), display.cell_text(last.remarks))
    else:
        yield _("No earlier survey is on record.")
    yield _("Open findings: {count}", count=len(briefing.open_findings))
    yield from (f"  {finding_words(finding)}" for finding in briefing.open_findings)
    if briefing.last_notes:
        yield _("Notes of the last survey:")
        yield from (f"  {display.cell_text(note)}" for note in briefing.last_notes)


UNFINISHED_COLUMNS = (
    Column(N_("Registration"), "registration", 13),
    Column(N_("Kind"), lambda draft: show_kinds(draft.kinds)),
    Column(N_("Started"), "started", 10),
    Column(N_("Answered"), lambda draft: f"{draft.answered}/{draft.items}", 8),
    Column(N_("State"), "status", 10),
    Column(N_("Inspector"), "inspector"),
)
OFFICE_ITEM_COLUMNS = (
    Column(N_("File"), "file", 12),
    Column(N_("Id"), "id", 16),
    Column(N_("Methods"), lambda item: methods_letters(item.methods), 11),
    Column(N_("Item"), lambda item: str(item.title)),
)
FINDING_COLUMNS = (
    display.REGISTRATION,
    Column(N_("Severity"), "severity", 12),
    Column(N_("Fix by"), "fix_by", 13),
    Column(N_("Closed"), "closed", 10),
    Column(N_("Finding"), "description"),
)
