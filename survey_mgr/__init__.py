"""The public API of survey-mgr: one module for each use case, and the values that they share.

    register = survey_mgr.open_register("office.db")
    overdue = survey_mgr.due.list_due(register, states=["overdue"])

What is public is named here and in the `__all__` of those modules. Each is loaded on first use,
in any thread, so that `survey-mgr --help` does not wait for the database layer.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from scheduling.common.dates import show_date
from scheduling.common.errors import (
    EditConflict,
    FileError,
    InvalidInput,
    NoRegister,
    NotFound,
    Refused,
    RegisterError,
    SurveyMgrError,
    WrongClock,
)
from scheduling.common.i18n import (
    LANGUAGES,
    N_,
    Words,
    _,
    current_language,
    language,
    ngettext,
    pgettext,
    set_language,
    show_number,
)
from scheduling.common.text import spreadsheet_text
from scheduling.model.advice import Advice, Remedy
from scheduling.model.terms import (
    ATTENTION,
    EVERYTHING,
    Basis,
    DecisionKind,
    Hull,
    ObligationKind,
    PaperSort,
    Result,
    Severity,
    Standing,
    State,
    SurveyKind,
    show_kinds,
    show_sort,
)
from survey_mgr._shared.lazy_modules import LOADING, lazy_module
from survey_mgr._shared.version import __version__

if TYPE_CHECKING:
    from db.engine.ids import short_id
    from scheduling.explanations import Explanation
    from scheduling.notation import Notation
    from scheduling.packs import Pack
    from scheduling.timeline import Timeline
    from scheduling.values import (
        BadCell,
        Certificate,
        Damage,
        Decision,
        DueLine,
        Extension,
        Finding,
        Owner,
        Paper,
        Postponement,
        Receipt,
        Survey,
        Vessel,
        VesselStatus,
    )
    from survey_mgr import (
        appointments,
        backups,
        calendars,
        certificates,
        checklists,
        decisions,
        demo,
        due,
        entry,
        exports,
        extensions,
        feeds,
        field,
        findings,
        fleet,
        history,
        importing,
        inspections,
        integrity,
        owners,
        papers,
        planning,
        preferences,
        reminders,
        reports,
        rules,
        serving,
        settings,
        surveys,
        vessel_fields,
    )
    from survey_mgr.register import Register, open_register

_ELSEWHERE = {
    "short_id": "db.engine.ids",
    "Explanation": "scheduling.explanations",
    "Notation": "scheduling.notation",
    "Pack": "scheduling.packs",
    "Timeline": "scheduling.timeline",
    "Register": "survey_mgr.register",
    "open_register": "survey_mgr.register",
}

__all__ = [
    "ATTENTION",
    "EVERYTHING",
    "LANGUAGES",
    "N_",
    "Advice",
    "BadCell",
    "Basis",
    "Certificate",
    "Damage",
    "Decision",
    "DecisionKind",
    "DueLine",
    "EditConflict",
    "Explanation",
    "Extension",
    "FileError",
    "Finding",
    "Hull",
    "InvalidInput",
    "NoRegister",
    "NotFound",
    "Notation",
    "ObligationKind",
    "Owner",
    "Pack",
    "Paper",
    "PaperSort",
    "Postponement",
    "Receipt",
    "Refused",
    "Register",
    "RegisterError",
    "Remedy",
    "Result",
    "Severity",
    "Standing",
    "State",
    "Survey",
    "SurveyKind",
    "SurveyMgrError",
    "Timeline",
    "Vessel",
    "VesselStatus",
    "Words",
    "WrongClock",
    "_",
    "__version__",
    "appointments",
    "backups",
    "calendars",
    "certificates",
    "checklists",
    "current_language",
    "decisions",
    "demo",
    "due",
    "entry",
    "exports",
    "extensions",
    "feeds",
    "field",
    "findings",
    "fleet",
    "history",
    "importing",
    "inspections",
    "integrity",
    "language",
    "ngettext",
    "open_register",
    "owners",
    "papers",
    "pgettext",
    "planning",
    "preferences",
    "reminders",
    "reports",
    "rules",
    "serving",
    "set_language",
    "settings",
    "short_id",
    "show_date",
    "show_kinds",
    "show_number",
    "show_sort",
    "spreadsheet_text",
    "surveys",
    "vessel_fields",
]

if not TYPE_CHECKING:
    for _name in *__all__, "register":
        if _name.islower() and _name not in globals() and _name not in _ELSEWHERE:
            globals()[_name] = lazy_module(f"{__name__}.{_name}")

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        with LOADING:
            found = getattr(import_module(_ELSEWHERE.get(name, "scheduling.values")), name)
        globals()[name] = found
        return found

    def __dir__() -> list[str]:
        return __all__
