"""Errors and warnings in their reader's terms: an option for a command, a key for a screen."""

from survey_mgr import N_, Advice, Remedy, SurveyMgrError

IN_A_COMMAND = {
    Remedy.START_REGISTER: N_(
        "Start one with “survey-mgr import vessels FILE” or “survey-mgr vessel add”, or try "
        "“survey-mgr demo”."
    ),
    Remedy.NAME_REGISTER: N_("Name the right register with --db."),
    Remedy.NAME_OR_RESTORE: N_("Name the right one with --db, or restore a backup."),
    Remedy.CHECK: N_("Run “survey-mgr check”."),
    Remedy.BACK_UP: N_("To move a whole register, use “survey-mgr backup”."),
    Remedy.NAME_OFFICE: N_("Enter it with “survey-mgr settings set office_name NAME”."),
    Remedy.FIND_VESSEL: N_("Look for it with “survey-mgr vessel list --search”."),
    Remedy.LIST_PORTS: N_("“survey-mgr vessel list” shows the ports."),
    Remedy.SHOW_VESSEL: N_("“survey-mgr vessel show” lists the ids."),
    Remedy.SHOW_SURVEY: N_("“survey-mgr survey show” lists the ids."),
    Remedy.LIST_OWNERS: N_("“survey-mgr owner list” lists the ids."),
    Remedy.LIST_FINDINGS: N_("“survey-mgr finding list” lists the ids."),
    Remedy.LIST_APPOINTMENTS: N_("“survey-mgr appointment list” lists the ids."),
    Remedy.LIST_ITEM_FILES: N_("“survey-mgr items list” shows the names."),
    Remedy.EXPLAIN: N_("“survey-mgr explain” names that survey."),
    Remedy.ISSUE_CERTIFICATE: N_("Use “survey-mgr certificate issue”."),
    Remedy.ISSUE_AFTERWARDS: N_("Once it is done, use “survey-mgr certificate issue”."),
    Remedy.START_SURVEY: N_("Use “survey-mgr survey start”."),
    Remedy.RESUME_SURVEY: N_("Go on with “survey-mgr survey resume”."),
    Remedy.LIST_DRAFTS: N_("“survey-mgr survey drafts” lists the unfinished ones."),
    Remedy.CHECK_OUT: N_("Name a file that “survey-mgr field checkout” wrote."),
    Remedy.CHECK_IN: N_("Bring its work back with “survey-mgr field checkin”."),
    Remedy.LIST_CONFLICTS: N_("“survey-mgr field conflicts” lists the open ones."),
    Remedy.SETTLE_CONFLICT: N_("“survey-mgr field conflicts” shows how to settle it."),
    Remedy.GIVE_TODAY: N_("Set the computer's clock, or give today's date with --today."),
    Remedy.OVERWRITE_UNSEEN: N_("To replace that too, add --force."),
    Remedy.MAKE_LINK: N_("Make one with “survey-mgr link make”."),
    Remedy.NAME_ONE_OWNER: N_("For one person's vessels, use --owner-of."),
    Remedy.PREVIEW_REMINDERS: N_("To look without sending, use “survey-mgr remind --dry-run”."),
    Remedy.OTHER_ADDRESS: N_("Choose another --host or --port."),
    Remedy.NAME_COLUMN: N_("Name the column with --map {field}=HEADING, or add a row of headings."),
    Remedy.MAP_COLUMN: N_('To read “{heading}” as {label}, use --map "{field}={column}"'),
    Remedy.PICK_ANSWER: N_('For this, use --map "{field}={column}"'),
    Remedy.PICK_SHEET: N_("--sheet picks others, and --all-sheets reads all."),
    Remedy.IMPORT_SURVEYS: N_("“survey-mgr import surveys” reads those."),
    Remedy.SWAP_DATE_ORDER: N_("If that is wrong, use --date-order {order}."),
    Remedy.GIVE_DATE_ORDER: N_("Correct the wrong ones, or say which is meant with --date-order."),
    Remedy.GIVE_RULES: N_("Give --rules, or add a “rules” column: {choices}."),
    Remedy.OVERWRITE_CORRECTIONS: N_("If the list is right, use --overwrite."),
    Remedy.LIST_IMPORTS: N_("“survey-mgr import list” lists the ids."),
    Remedy.IMPORT_LENIENTLY: N_("Correct the file, or leave out --strict."),
}
ON_A_SCREEN = {
    Remedy.START_REGISTER: N_("Press i to import a list, or a to add a vessel."),
    Remedy.NAME_REGISTER: N_("Quit, and open the right register."),
    Remedy.NAME_OR_RESTORE: N_("Quit and open the right register, or restore a backup."),
    Remedy.CHECK: N_("On the list of vessels, press m and choose “Backups and checks”."),
    Remedy.BACK_UP: N_("To move a whole register, take a backup: on the list of vessels, press m."),
    Remedy.NAME_OFFICE: N_("On the list of vessels, press m and choose “Settings”."),
    Remedy.FIND_VESSEL: N_("On the list of vessels, press / to search."),
    Remedy.LIST_PORTS: N_("On the list of vessels, press f to see the ports."),
    Remedy.SHOW_VESSEL: N_("Go back, and choose it from the list again."),
    Remedy.SHOW_SURVEY: N_("Go back, and choose it from the list again."),
    Remedy.LIST_OWNERS: N_("Go back, and choose it from the list again."),
    Remedy.LIST_FINDINGS: N_("Go back, and choose it from the list again."),
    Remedy.LIST_APPOINTMENTS: N_("Go back, and choose it from the list again."),
    Remedy.LIST_ITEM_FILES: N_("Go back, and choose it from the list again."),
    Remedy.EXPLAIN: N_("On the vessel's page, press 4 to see which survey that is."),
    Remedy.ISSUE_CERTIFICATE: N_("On the vessel's page, press m and choose “Issue a certificate”."),
    Remedy.ISSUE_AFTERWARDS: N_(
        "Once it is done, press m on the vessel's page and choose “Issue a certificate”."
    ),
    Remedy.START_SURVEY: N_("Press s on the vessel to start one."),
    Remedy.RESUME_SURVEY: N_("Go back, and press s on the vessel to resume it."),
    Remedy.LIST_DRAFTS: N_("On the list of vessels, press m and choose “Unfinished surveys”."),
    Remedy.CHECK_OUT: N_("Choose the file that came back from the laptop."),
    Remedy.CHECK_IN: N_(
        "To bring its work back, press m on the list of vessels and choose “Field work”."
    ),
    Remedy.LIST_CONFLICTS: N_("Go back, and choose it from the list again."),
    Remedy.SETTLE_CONFLICT: N_(
        "To settle it, press m on the vessel's page and choose “Conflicts”."
    ),
    Remedy.GIVE_TODAY: N_("Set the computer's clock, or open the app again to give today's date."),
    Remedy.OVERWRITE_UNSEEN: N_("To replace that too, press 2 again."),
    Remedy.MAKE_LINK: N_("On the vessel's page, press m and choose “Calendar and owner's link”."),
    Remedy.NAME_ONE_OWNER: N_("For one person's vessels, open one of them and press m."),
    Remedy.PREVIEW_REMINDERS: N_(
        "To look before sending, press m on the list of vessels and choose “Reminders and "
        "calendars”."
    ),
    Remedy.NAME_COLUMN: N_("Go to its column and press Enter, or add a row of headings."),
    Remedy.MAP_COLUMN: N_(
        "To read “{heading}” as {label}, go to that column on the import's page and press Enter."
    ),
    Remedy.PICK_ANSWER: N_("You can choose this on the import's page."),
    Remedy.PICK_SHEET: N_("To read others, press o on the import's page."),
    Remedy.IMPORT_SURVEYS: N_(
        "To read those, press o on the import's page and choose “Survey history”."
    ),
    Remedy.SWAP_DATE_ORDER: N_(
        "If that is wrong, press o on the import's page and choose the date order."
    ),
    Remedy.GIVE_DATE_ORDER: N_("Correct the wrong ones, or press o and choose the date order."),
    Remedy.GIVE_RULES: N_(
        "Press o on the import's page and choose the rules, or add a “rules” column: {choices}."
    ),
    Remedy.OVERWRITE_CORRECTIONS: N_(
        "If the list is right, press o on the import's page and turn “Overwrite corrections” on."
    ),
    Remedy.LIST_IMPORTS: N_("Go back, and choose it from the list again."),
    Remedy.IMPORT_LENIENTLY: N_("Correct the file, or press o and turn “Strict” off."),
}


def for_command(message: str | SurveyMgrError) -> str:
    text = str(message)
    return text.reworded(IN_A_COMMAND) if isinstance(text, Advice) else text


def for_screen(message: str | SurveyMgrError) -> str:
    text = str(message)
    return text.reworded(ON_A_SCREEN) if isinstance(text, Advice) else text
