import string
import unicodedata

from tests.helpers.catalogues import (
    PACKAGES,
    catalogue_entries,
    source_messages,
    translation,
    untranslated,
)


def placeholders(text):
    return {name for _text, name, _spec, _how in string.Formatter().parse(text) if name}


def test_every_message_has_a_vietnamese_translation():
    assert len(source_messages()) > 30
    assert untranslated() == []


def test_every_translation_is_used_by_the_package_that_holds_it():
    used = {package: source_messages([package]) for package in PACKAGES}
    stale = [
        (path, entry.msgid)
        for path, entry in catalogue_entries()
        if (entry.msgctxt, entry.msgid) not in used[path.parts[0]]
    ]
    assert stale == []


def test_a_message_is_translated_in_one_place():
    places = {}
    for name, entry in catalogue_entries():
        places.setdefault((entry.msgctxt, entry.msgid), []).append(name)
    assert {key: names for key, names in places.items() if len(names) > 1} == {}


def test_translations_keep_their_placeholders_and_are_composed():
    for name, entry in catalogue_entries():
        text = translation(entry)
        assert placeholders(text) == placeholders(entry.msgid_plural or entry.msgid), (name, text)
        assert unicodedata.is_normalized("NFC", text), (name, text)
