"""Find the messages in the source, and compare them with the Vietnamese catalogues.

`python -m tests.helpers.catalogues [PATH...]` prints a .po entry for each message under those
paths that has no translation yet.
"""

import ast
import sys
from pathlib import Path

import polib
from babel.messages.extract import extract_from_file

ROOT = Path(__file__).parents[2]
PACKAGES = ("survey_mgr", "db", "tui", "scheduling", "forms")
KEYWORDS = {"_": (1,), "N_": (1,), "ngettext": (1, 2), "pgettext": ((1, "c"), 2)}


def python_messages(file):
    """From the syntax tree, since Babel does not look inside an f-string on Python 3.11."""
    for call in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        name = getattr(getattr(call, "func", None), "id", None)
        if name in KEYWORDS and isinstance(call.args[0], ast.Constant):
            first, second = (getattr(each, "value", None) for each in (call.args * 2)[:2])
            if name == "pgettext":
                yield first, second, None
            else:
                yield None, first, second if name == "ngettext" else None


def template_messages(file):
    for _line, text, _notes, context in extract_from_file(
        "jinja2.ext:babel_extract", file, KEYWORDS
    ):
        yield context, *(text if isinstance(text, tuple) else (text, None))


def source_messages(paths=PACKAGES):
    """Map (context, message) to its plural, or None."""
    found, readers = {}, {".py": python_messages, ".html": template_messages}
    for top in (ROOT / path for path in paths):
        for file in sorted(top.rglob("*")) if top.is_dir() else [top]:
            for context, one, many in readers.get(file.suffix, lambda _file: ())(file):
                found[context, one] = many or found.get((context, one))
    return found


def catalogue_entries():
    for path in sorted(ROOT.glob("*/locale/vi/*.po")):
        for entry in polib.pofile(str(path), encoding="utf-8"):
            yield path.relative_to(ROOT), entry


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
