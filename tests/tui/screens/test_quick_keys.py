import pytest

from tests.helpers.surveying import BOAT, add_due_vessel
from tests.support import running
from tui.background import in_background
from tui.screens.base.dialogs import Message
from tui.screens.findings import FindingsPage
from tui.screens.vessel import VesselPage


@pytest.mark.parametrize(
    ("make", "action"),
    [
        (lambda: VesselPage(BOAT), "void"),
        (lambda: FindingsPage(None), "close"),
        (lambda: Message("Title", ["Line"]), "scroll(1)"),
    ],
)
async def test_a_key_that_reaches_a_page_before_it_is_drawn_does_nothing(
    file_register, make, action
):
    add_due_vessel(file_register)
    async with running(file_register) as app:
        app.app.push_screen(page := make())
        await app.app.run_action(action, page)
        await app.settle()
        assert app.app.screen is page


async def test_a_load_that_lands_while_its_page_is_closing_is_dropped(file_register):
    add_due_vessel(file_register)
    landed = []
    async with running(file_register) as app:
        await app.press("enter")
        page = app.app.screen
        # As while it closes: off the stack, yet still attached.
        app.app._screen_stack.remove(page)
        in_background(page, lambda: "late", landed.append)
        await app.settle()
        app.app._screen_stack.append(page)
    assert landed == []
