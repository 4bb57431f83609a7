"""The forms that add to a vessel's record: surveys, extensions, papers, decisions and more."""

from collections.abc import Callable, Sequence
from typing import Any

from rich.text import Text
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import _, show_date
from tui import display
from tui.background import in_background
from tui.screens.base.dialogs import tell, warning_text
from tui.screens.base.form import Entry, Form, Values, term_options, visit_entry, yes_or_no
from tui.screens.base.page import register_of


def record_survey(node: DOMNode, status: api.VesselStatus) -> None:
    register, registration = register_of(node), status.vessel.registration
    in_background(
        node,
        lambda: api.inspections.get_briefing(register, registration),
        lambda briefing: _ask_for_survey(node, briefing.status, briefing.proposed),
    )


def _ask_for_survey(node: DOMNode, status: api.VesselStatus, proposed: Sequence[str]) -> None:
    register, registration = register_of(node), status.vessel.registration
    entries = [
        visit_entry("kind", proposed),
        _day(_("Completed on"), status),
        Entry("result", _("Result"), options=term_options(api.Result)),
        Entry("inspector", _("Inspector")),
        Entry("place", _("Place"), status.vessel.port or ""),
        *renewal_entries(),
        *certifying_entries(status.vessel),
        Entry("remarks", _("Remarks"), note=True),
    ]

    def record(values: Values, *, dry_run: bool = False) -> api.surveys.SurveyReceipt:
        given = with_flags(values)
        return api.surveys.record_survey(register, registration, **given, dry_run=dry_run)

    def preview(values: Values) -> list[str | Text]:
        heading = Text(api.Result(values["result"]).label, "bold")
        return [heading, *outcome_lines(record(values, dry_run=True))]

    def recorded(receipt: api.surveys.SurveyReceipt) -> None:
        tell(
            node,
            display.certificate_words(receipt.certificate) if receipt.certificate else _("Saved."),
        )

    title = _("Record a survey") + f": {registration}"
    node.app.push_screen(
        Form(
            title,
            entries,
            record,
            recorded,
            preview=preview,
        )
    )


def renewal_entries() -> list[Entry]:
    stated = _("initial or special, if it states one")
    return [
        Entry("class_expiry", _("New class expiry"), hint=stated),
        Entry("docked", _("Docked on"), hint=stated),
    ]


def certifying_entries(vessel: api.Vessel) -> list[Entry]:
    """Whether a survey issues a certificate, and which. Read them through `with_flags`."""
    options = (
        [(_("The next one, as the rules say"), ""), (_("Hold it back"), "no")]
        if vessel.certificate_expiry
        else [(_("None"), ""), (_("Issue a first one"), "yes")]
    )
    return [Entry("issue_certificate", _("Certificate"), options=options), *_certificate_entries()]


def with_flags(values: Values) -> Values:
    return values | {
        "issue_certificate": {"yes": True, "no": False}.get(values["issue_certificate"]),
        "provisional": values["provisional"] == "yes",
    }


def outcome_lines(receipt: api.surveys.SurveyReceipt) -> list[str | Text]:
    """What a survey will do, warnings first."""
    return [*map(warning_text, receipt.warnings), *display.survey_outcome(receipt)]


def issue_certificate(node: DOMNode, status: api.VesselStatus) -> None:
    def submit(values: Values) -> api.Certificate:
        return api.certificates.issue_certificate(
            register_of(node),
            status.vessel.registration,
            expires=values["certificate_expiry"],
            number=values["certificate_number"],
            provisional=values["provisional"] == "yes",
        )

    def issued(certificate: api.Certificate) -> None:
        tell(node, display.certificate_words(certificate))

    title = _("Issue a certificate") + f": {status.vessel.registration}"
    node.app.push_screen(Form(title, _certificate_entries(), submit, issued))


def grant_extension(node: DOMNode, status: api.VesselStatus) -> None:
    kinds = [kind for kind in api.ObligationKind if status.pack.extension_for(kind)]
    if not kinds:
        tell(
            node,
            _("Grant an extension"),
            [_("{pack} allows no extension.", pack=status.pack.title)],
        )
        return
    entries = [
        Entry("until", _("New deadline"), hint=_("dd/mm/yyyy")),
        Entry("kind", _("Kind"), options=term_options(kinds), must_choose=True),
        Entry("reference", _("Reference")),
        _day(_("Granted on"), status),
        Entry("by", _("Granted by"), register_of(node).actor),
        Entry("reason", _("Reason")),
    ]
    intro = "\n".join(
        _(
            "{kind}: due {due}, deadline {deadline}.",
            kind=line.kind.label,
            due=show_date(line.due),
            deadline=show_date(line.deadline),
        )
        for line in status.obligations
        if line.kind in kinds
    )
    _vessel_form(
        node, _("Grant an extension"), status, entries, api.extensions.grant_extension, intro
    )


def record_decision(node: DOMNode, status: api.VesselStatus) -> None:
    entries = [
        Entry("kind", _("Decision"), options=term_options(api.DecisionKind), must_choose=True),
        _day(_("Date"), status),
        Entry("by", _("Decided by"), register_of(node).actor),
        Entry("reference", _("Reference")),
        Entry("reason", _("Reason")),
    ]
    grounds = "\n".join(status.grounds)
    _vessel_form(
        node, _("Record a decision"), status, entries, api.decisions.record_decision, grounds
    )


def report_damage(node: DOMNode, status: api.VesselStatus) -> None:
    entries = [Entry("description", _("Damage"), note=True), _day(_("Date"), status)]
    intro = _("The vessel is unfit until a later survey passes.")
    _vessel_form(node, _("Report damage"), status, entries, api.decisions.report_damage, intro)


def add_paper(node: DOMNode, status: api.VesselStatus) -> None:
    own = dict.fromkeys(p.sort for p in status.papers if p.sort not in list(api.PaperSort))
    sorts = [(api.show_sort(sort), str(sort)) for sort in (*api.PaperSort, *own)]
    entries = [
        Entry("sort", _("Paper"), options=[*sorts, (_("Another sort"), "")], value=sorts[0][1]),
        Entry("paper_expiry", _("Expires"), hint=_("dd/mm/yyyy")),
        Entry("number", _("Paper number")),
        Entry("paper_sort", _("Another sort"), hint=_("Its name, if it is not in the list")),
    ]

    def add(register: api.Register, registration: str, **values: str) -> api.Receipt:
        return api.papers.add_paper(
            register,
            registration,
            values["paper_sort"].strip() or values["sort"],
            expires=values["paper_expiry"],
            number=values["number"],
        )

    intro = _("A paper never changes the vessel's standing.")
    _vessel_form(node, _("Add a paper"), status, entries, add, intro)


def void_record(node: DOMNode, event: display.Event) -> None:
    voiders: dict[type, Callable[..., api.Receipt]] = {
        api.Survey: api.surveys.void_survey,
        api.Certificate: api.certificates.void_certificate,
        api.Extension: api.extensions.void_extension,
        api.Paper: api.papers.void_paper,
        api.Damage: api.decisions.void_damage,
        api.Decision: api.decisions.void_decision,
    }
    void = voiders.get(type(event.record))
    if void is None:
        tell(node, _("A finding is closed, not voided. Press n for the findings."))
        return
    node.app.push_screen(
        Form(
            _("Void a record"),
            [Entry("reason", _("Reason"))],
            lambda values: void(register_of(node), event.record.id, **values),
            lambda receipt: tell(node, _("Voided."), receipt.warnings),
            intro=display.joined(event.day, event.what, event.detail),
            accept=_("Void a record"),
        )
    )


def _vessel_form(
    node: DOMNode,
    title: str,
    status: api.VesselStatus,
    entries: list[Entry],
    operation: Callable[..., Any],
    intro: str,
) -> None:
    registration = status.vessel.registration
    node.app.push_screen(
        Form(
            f"{title}: {registration}",
            entries,
            lambda values: operation(register_of(node), registration, **values),
            lambda receipt: tell(node, _("Saved."), receipt.warnings),
            intro=intro,
        )
    )


def _certificate_entries() -> list[Entry]:
    return [
        Entry(
            "certificate_expiry",
            _("Certificate expiry"),
            hint=_("Else it is worked out from the rules."),
        ),
        Entry("certificate_number", _("Certificate number"), hint=_("Else a new one is made.")),
        Entry("provisional", _("Provisional"), "no", options=yes_or_no()),
    ]


def _day(label: str, status: api.VesselStatus) -> Entry:
    return Entry("on", label, show_date(status.as_of), _("dd/mm/yyyy"))
