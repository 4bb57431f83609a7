"""Surveys captured with a checklist, from the first answer to the signature.

Wherever a function takes `survey`, that is the draft's id, whole or short, or the registration of
a vessel that has one unfinished survey. The signed survey and its report keep the draft's id.
"""

from forms.checklists.judging import Judgement, Thickness, Verdict
from forms.inspections.inspection import Answer, DraftedFinding, Inspection, Photo
from scheduling.model.inspection_terms import InspectionStatus, Mark
from survey_mgr.inspections.answering import (
    add_thickness,
    answer_item,
    judge_readings,
    mark_rest,
    needs_reason,
    read_readings,
    read_thickness,
)
from survey_mgr.inspections.finishing import InspectionReceipt, allowed_results, finish_inspection
from survey_mgr.inspections.photos import add_photo, remove_photo, save_photo
from survey_mgr.inspections.starting import (
    discard_inspection,
    resume_inspection,
    start_inspection,
    suspend_inspection,
)
from survey_mgr.inspections.viewing import (
    Briefing,
    UnfinishedSurvey,
    get_briefing,
    get_inspection,
    list_unfinished,
)

__all__ = [
    "Answer",
    "Briefing",
    "DraftedFinding",
    "Inspection",
    "InspectionReceipt",
    "InspectionStatus",
    "Judgement",
    "Mark",
    "Photo",
    "Thickness",
    "UnfinishedSurvey",
    "Verdict",
    "add_photo",
    "add_thickness",
    "allowed_results",
    "answer_item",
    "discard_inspection",
    "finish_inspection",
    "get_briefing",
    "get_inspection",
    "judge_readings",
    "list_unfinished",
    "mark_rest",
    "needs_reason",
    "read_readings",
    "read_thickness",
    "remove_photo",
    "resume_inspection",
    "save_photo",
    "start_inspection",
    "suspend_inspection",
]
