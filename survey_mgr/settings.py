"""The office's settings, kept in the register."""

import json

from db.tables.register import settings
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from survey_mgr import entry
from survey_mgr._shared.stored_settings import SETTINGS, Settings, load_settings
from survey_mgr.register import Register

__all__ = ["Settings", "get_settings", "setting_labels", "update_settings"]


def setting_labels() -> dict[str, str]:
    """Give the label of each setting.

    Returns:
        The labels in the current language, by the settings' names.
    """
    return {name: _(setting.metadata["label"]) for name, setting in SETTINGS.items()}


def get_settings(register: Register) -> Settings:
    """Read the office's settings.

    Args:
        register: The open register.

    Returns:
        Every setting, with its default where none was set.
    """
    with register.reading() as connection:
        return load_settings(connection)


def update_settings(register: Register, /, **values: object) -> Settings:
    """Change the settings that are named, and leave the others.

    Args:
        register: The open register.
        **values: New values, by the names of the fields of `Settings`. A blank puts the default
            back.

    Returns:
        All the settings after the change.

    Raises:
        InvalidInput: A name is no setting, or a value does not suit its setting.
    """
    with register.writing("settings.update") as change:
        for name, given in values.items():
            setting = SETTINGS[
                entry.required(entry.read_choice(name, "setting", SETTINGS), "setting")
            ]
            try:
                value = setting.metadata["reader"](given, setting.name)
            except InvalidInput as error:
                raise entry.relabelled(error, _(setting.metadata["label"])) from None
            change.put(settings, setting.name, value=json.dumps(value, ensure_ascii=False))
        return load_settings(change.connection)
