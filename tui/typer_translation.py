"""Translate Typer's own help and error phrases, which it writes in English only."""

import re

import typer

from survey_mgr import N_, _

_PHRASES = (
    N_("Usage: {text}"),
    N_("Options:"),
    N_("Arguments:"),
    N_("Commands:"),
    N_("[required]"),
    N_("[default: {word}]"),
    N_("Show this message and exit."),
    N_("Install completion for the current shell."),
    N_("Show completion for the current shell, to copy it or customize the installation."),
    N_("Missing command."),
    N_("Missing argument {text}"),
    N_("Missing option {text}"),
    N_("No such command {text}"),
    N_("No such option: {text}"),
    N_("Did you mean {text}"),
    N_("Possible options: {text}"),
    N_("Got unexpected extra argument(s) {text}"),
    N_("Option {word} requires an argument."),
    N_("Option {word} does not take a value."),
    N_("Invalid value for {text}"),
)


def translated(text: str) -> str:
    for phrase in _PHRASES:
        if _(phrase) != phrase:
            # Help is wrapped, so any space may have become a line break.
            pattern = re.escape(phrase).replace(r"\ ", r"\s+")
            pattern = pattern.replace(r"\{text\}", "(?P<text>.*)").replace(
                r"\{word\}", r"(?P<word>\S+)"
            )
            text = re.sub(pattern, _(phrase, text=r"\g<text>", word=r"\g<word>"), text)
    return text


def usage_error(error: typer.TyperException) -> str:
    context = getattr(error, "ctx", None)
    message = translated(error.format_message())
    if context is None:
        return _("Error: {message}", message=message)
    if type(error).__name__ == "NoArgsIsHelpError":
        return message
    hint = _("“{command} --help” shows how to use it.", command=context.command_path)
    return "\n".join(
        [_("Error: {message}", message=message), translated(context.get_usage()), hint]
    )
