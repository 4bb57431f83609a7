"""The line with the office's name, address and phone that ends what an owner reads."""

from survey_mgr._shared.stored_settings import Settings


def office_line(settings: Settings) -> str:
    parts = (settings.office_name, settings.office_address, settings.office_phone)
    return ", ".join(filter(None, parts))
