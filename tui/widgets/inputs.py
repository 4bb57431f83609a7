"""Inputs that Vietnamese keyboards can type in.

UniKey and Telex put an accent on by sending a backspace and the new letter in one burst. Textual
inserts letters at once but deletes through a key binding, which runs later and takes the wrong
letter. These handle the backspace in the same queue as the letters.
"""

from textual import events
from textual.widgets import Input, TextArea

_BACKSPACES = ("backspace", "ctrl+h")


class TextInput(Input):
    def on_key(self, event: events.Key) -> None:
        if event.key in _BACKSPACES:
            event.stop().prevent_default()
            self.action_delete_left()


class NoteArea(TextArea):
    def on_key(self, event: events.Key) -> None:
        if event.key in _BACKSPACES:
            event.stop().prevent_default()
            self.action_delete_left()
