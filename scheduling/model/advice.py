"""An error's or a warning's text, with its field and its remedy as values.

The core does not know who is reading, so it names no command, option or key. Each interface words
a `Remedy` in its own way, and `Advice.reworded` puts those words in.
"""

from collections.abc import Iterable, Mapping
from typing import Self

from scheduling.common.i18n import N_, _
from scheduling.model.terms import Term


class Remedy(Term):
    """Something for the reader to do. `label` says it in words that fit any interface."""

    START_REGISTER = "start-register", N_("Start one by importing a list or adding a vessel.")
    NAME_REGISTER = "name-register", N_("Name the right register.")
    NAME_OR_RESTORE = "name-or-restore", N_("Name the right register, or restore a backup.")
    CHECK = "check", N_("Check the register.")
    BACK_UP = "back-up", N_("To move a whole register, take a backup.")
    NAME_OFFICE = "name-office", N_("Enter it in the settings.")
    FIND_VESSEL = "find-vessel", N_("Search the list of vessels for it.")
    LIST_PORTS = "list-ports", N_("The list of vessels shows their ports.")
    SHOW_VESSEL = "show-vessel", N_("Take the id from the vessel's records.")
    SHOW_SURVEY = "show-survey", N_("Take the id from the survey.")
    LIST_OWNERS = "list-owners", N_("Take the id from the list of owners.")
    LIST_FINDINGS = "list-findings", N_("Take the id from the list of findings.")
    LIST_APPOINTMENTS = "list-appointments", N_("Take the id from the list of appointments.")
    LIST_ITEM_FILES = "list-item-files", N_("The list of the office's items shows the names.")
    EXPLAIN = "explain", N_("The vessel's explanation names that survey.")
    ISSUE_CERTIFICATE = "issue-certificate", N_("Issue a certificate.")
    ISSUE_AFTERWARDS = "issue-afterwards", N_("Once it is done, issue the certificate.")
    START_SURVEY = "start-survey", N_("Start a survey.")
    RESUME_SURVEY = "resume-survey", N_("Resume it first.")
    LIST_DRAFTS = "list-drafts", N_("See the list of unfinished surveys.")
    CHECK_OUT = "check-out", N_("Choose a file that a checkout wrote.")
    CHECK_IN = "check-in", N_("Check it in to bring its work back.")
    LIST_CONFLICTS = "list-conflicts", N_("See the list of open conflicts.")
    SETTLE_CONFLICT = "settle-conflict", N_("Settle it in the list of conflicts.")
    GIVE_TODAY = "give-today", N_("Set the computer's clock, or give today's date.")
    OVERWRITE_UNSEEN = (
        "overwrite-unseen",
        N_("To replace that too, read the conflict again and then settle it."),
    )
    MAKE_LINK = "make-link", N_("Make one first.")
    NAME_ONE_OWNER = (
        "name-one-owner",
        N_("For one person's vessels, name that owner by a vessel of theirs."),
    )
    PREVIEW_REMINDERS = "preview-reminders", N_("To look without sending, make it a dry run.")
    OTHER_ADDRESS = "other-address", N_("Choose another host or port.")
    NAME_COLUMN = "name-column", N_("Say which column it is, or add a row of headings.")
    MAP_COLUMN = "map-column", N_("To read “{heading}” as {label}, map that column to it.")
    PICK_ANSWER = "pick-answer", N_("For this, map {field} to “{column}”.")
    PICK_SHEET = "pick-sheet", N_("To read others, name them or ask for all.")
    IMPORT_SURVEYS = "import-surveys", N_("Import it as survey history to read those.")
    SWAP_DATE_ORDER = "swap-date-order", N_("If that is wrong, give the other date order.")
    GIVE_DATE_ORDER = "give-date-order", N_("Correct the wrong ones, or say which order is meant.")
    GIVE_RULES = "give-rules", N_("Say which rules, or add a “rules” column: {choices}.")
    OVERWRITE_CORRECTIONS = "overwrite-corrections", N_("If the list is right, let it overwrite.")
    LIST_IMPORTS = "list-imports", N_("Take the id from the list of imports.")
    IMPORT_LENIENTLY = "import-leniently", N_("Correct the file, or do not import it strictly.")


class Advice(str):
    """Text like any other, which also holds what an interface needs to word it anew."""

    field: str | None = None
    """The argument that it is about."""
    label: str = ""
    """What the text calls that field."""
    remedy: Remedy | None = None
    values: Mapping[str, str] = {}
    """What the remedy's {names} stand for."""
    _quoted: tuple["Advice", ...] = ()

    def __str__(self) -> Self:
        # So that str(error) keeps the values.
        return self

    @classmethod
    def of(cls, problem: str, remedy: Remedy, /, **values: str) -> Self:
        """A sentence that says what is wrong, and then what to do."""
        advice = cls(f"{problem} {remedy.label.format(**values)}")
        advice.remedy, advice.values, advice.field = remedy, values, values.get("field")
        return advice

    @classmethod
    def about(cls, field: str, label: str, text: str) -> Self:
        """Text that begins with a field's label."""
        advice = cls(text)
        advice.field, advice.label = field, label
        return advice

    @classmethod
    def quoting(cls, text: str, parts: Iterable[str]) -> Self:
        """Text that has these messages in it. Its own remedy is the first of theirs."""
        advice = cls(text)
        advice._quoted = tuple(part for part in parts if isinstance(part, Advice) and part.remedy)
        if advice._quoted:
            advice.remedy, advice.values = advice._quoted[0].remedy, advice._quoted[0].values
        return advice

    def relabelled(self, label: str) -> "Advice":
        """With another name for its field."""
        if not (self.field and self.label):
            return self
        return Advice.about(self.field, label, self.replace(self.label, label, 1))

    def reworded(self, wordings: Mapping[Remedy, str]) -> str:
        """With an interface's own message for each remedy that it has one for."""
        text: str = self
        for each in self, *self._quoted:
            if each.remedy and each.remedy in wordings:
                usual, own = each.remedy.label, _(wordings[each.remedy])
                text = text.replace(usual.format(**each.values), own.format(**each.values))
        return text
