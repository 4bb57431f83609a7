"""The forms that sign, suspend or discard a draft."""

from rich.text import Text
from textual.dom import DOMNode

from survey_mgr import Result, _, inspections, show_date, show_kinds, surveys
from survey_mgr.inspections import Inspection, InspectionReceipt
from tui.background import in_background
from tui.display import joined, surveys as words
from tui.key_order import caught_up, show
from tui.screens.base.dialogs import Action, Message
from tui.screens.base.form import Entry, Form, Values, term_options
from tui.screens.base.page import register_of
from tui.screens.capture.survey_page import SurveyPage
from tui.screens.record_forms import certifying_entries, outcome_lines, renewal_entries, with_flags


async def finish(page: SurveyPage) -> None:
    register, survey, app = page.register, page.inspection, page.app

    def sign(values: Values, *, dry_run: bool = False) -> InspectionReceipt:
        return inspections.finish_inspection(
            register, survey.id, **with_flags(values), expected=survey, dry_run=dry_run
        )

    def submit(values: Values) -> Inspection:
        return inspections.get_inspection(register, sign(values).id)

    async def signed(locked: Inspection) -> None:
        record = SurveyPage(locked)
        await app.switch_screen(record)
        await caught_up(record)

    form = Form(
        words.labelled(_("Finish and sign"), survey.vessel.registration),
        _entries(survey),
        submit,
        signed,
        accept=_("Sign"),
        preview=lambda values: _preview(survey, values, sign(values, dry_run=True)),
    )
    await show(page, form)


async def suspend(page: SurveyPage) -> None:
    register, id = page.register, page.inspection.id
    form = Form(
        _("Suspend the survey"),
        [Entry("reason", _("Reason"))],
        lambda values: inspections.suspend_inspection(register, id, **values),
        lambda _held: page.action_back(),
        intro=_("The answers are kept, and no date moves until the survey is signed."),
    )
    await show(page, form)


def discard(node: DOMNode, id: str, then: Action, shown: Inspection | None = None) -> None:
    register = register_of(node)

    def agreed() -> None:
        in_background(
            node, lambda: inspections.discard_inspection(register, id, expected=shown), done
        )

    def done(_nothing: None) -> None:
        then()

    question = [_("Its answers, notes and photos can no longer be used. This cannot be undone.")]
    node.app.push_screen(
        _CancelFirstMessage(_("Discard the draft"), question, accept=_("Discard it"), then=agreed)
    )


class _CancelFirstMessage(Message):
    AUTO_FOCUS = "#cancel"


def _entries(survey: Inspection) -> list[Entry]:
    return [
        Entry("representative", _("Owner's representative"), survey.vessel.owner or ""),
        Entry("inspector", _("Inspector"), survey.inspector),
        Entry("place", _("Place"), survey.place or ""),
        Entry("on", _("Completed on"), hint=_("today, unless you give a day")),
        Entry("result", _("Result"), options=term_options(inspections.allowed_results(survey))),
        Entry("remarks", _("Remarks"), note=True),
        *(renewal_entries() if surveys.states_class_expiry(survey.kinds) else ()),
        *certifying_entries(survey.vessel),
    ]


def _preview(survey: Inspection, values: Values, receipt: InspectionReceipt) -> list[str | Text]:
    heading = joined(show_kinds(survey.kinds), Result(values["result"]))
    lines = [Text(heading, "bold"), *outcome_lines(receipt)]
    if receipt.certificate:
        day = show_date(receipt.certificate.expires)
        lines.append(_("A certificate will be issued, to {day}.", day=day))
    elif receipt.offers_certificate:
        lines.append(
            _("The vessel has no certificate. To issue a first one, go back and choose it.")
        )
    if receipt.findings:
        lines.append(_("Findings to be raised:"))
        lines += [f"  {words.finding_words(finding)}" for finding in receipt.findings]
    return [*lines, "", _("Once it is signed, the survey cannot be changed.")]
