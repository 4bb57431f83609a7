"""Ask for today's date when a field file shows that the laptop's clock is wrong."""

from collections.abc import Callable

from textual.dom import DOMNode

from survey_mgr import N_, Advice, Remedy, SurveyMgrError, WrongClock, _
from tui.screens.base.form import Entry, Form
from tui.screens.base.page import register_of

_HERE = {Remedy.GIVE_TODAY: N_("Give today's date, as every record will be dated by it.")}


class _DateForm(Form[None]):
    def action_cancel(self) -> None:
        # Nothing can be shown or saved without the date.
        self.app.exit()


def with_right_date(node: DOMNode, then: Callable[[], object]) -> None:
    register = register_of(node)
    try:
        register.check_clock()
    except WrongClock as error:
        why = str(error)
        node.app.push_screen(
            _DateForm(
                _("Today's date"),
                [Entry("today", _("Today's date"), hint=_("day/month/year"))],
                lambda values: register.set_today(values["today"]),
                lambda _nothing: then(),
                intro=why.reworded(_HERE) if isinstance(why, Advice) else why,
            )
        )
        return
    except SurveyMgrError:
        pass  # The first screen reports it.
    then()
