"""Find the messages in the source, and compare them with the Vietnamese catalogues.

`python -m tests.catalogues [PATH...]` prints a .po entry for each message under those paths that
has no translation yet.
"""

import sys
from pathlib import Path

import polib
from babel.messages.extract import extract_from_file

ROOT = Path(__file__).parent.parent
PACKAGES = ("survey_mgr", "db", "tui", "scheduling", "forms")
KEYWORDS = {"_": (1,), "N_": (1,), "ngettext": (1, 2), "pgettext": ((1, "c"), 2)}
EXTRACTORS = {".py": "python", ".html": "jinja2.ext:babel_extract"}


def source_messages(paths=PACKAGES):
    """Map (context, message) to its plural, or None."""
    found = {}
    for top in (ROOT / path for path in paths):
        for file in sorted(top.rglob("*")) if top.is_dir() else [top]:
            if method := EXTRACTORS.get(file.suffix):
                for _line, message, _comments, context in extract_from_file(method, file, KEYWORDS):
                    one, many = message if isinstance(message, tuple) else (message, None)
                    found[context, one] = many or found.get((context, one))
    return found


def catalogue_entries():
    for path in sorted((ROOT / "scheduling" / "locale" / "vi").glob("*.po")):
        for entry in polib.pofile(str(path), encoding="utf-8"):
            yield path.name, entry


def translation(entry):
    return entry.msgstr_plural.get(0, "") if entry.msgid_plural else entry.msgstr


def untranslated(paths=PACKAGES):
    done = {
        (entry.msgctxt, entry.msgid, entry.msgid_plural or None)
        for _name, entry in catalogue_entries()
        if translation(entry) and not entry.fuzzy
    }
    return [
        (*key, many) for key, many in source_messages(paths).items() if (*key, many) not in done
    ]


if __name__ == "__main__":
    for context, one, many in untranslated(sys.argv[1:] or PACKAGES):
        plural = {"msgid_plural": many, "msgstr_plural": {0: ""}} if many else {}
        print(polib.POEntry(msgctxt=context, msgid=one, **plural).__unicode__(wrapwidth=0))
