"""Errors that users can act on. Each message says where the fault is and what to do."""


class SurveyMgrError(Exception):
    """The operation was refused and nothing was changed.

    `field` names the argument at fault, and `remedy` is the `Remedy` that the message ends with.
    Either may be None. Where the message is an `Advice`, `str(error)` is that object.
    """

    def __init__(self, message: str = "", field: str | None = None) -> None:
        super().__init__(message)
        self.field: str | None = field or getattr(message, "field", None)
        self.remedy: str | None = getattr(message, "remedy", None)


class InvalidInput(SurveyMgrError, ValueError):
    """A value or a file cannot be used."""


class NotFound(SurveyMgrError, LookupError):
    """The register has no such vessel, survey or other record."""


class Refused(SurveyMgrError):
    """The rules, or the state of the record, do not allow it."""


class EditConflict(Refused):
    """Someone else changed the same fields since they were read."""


class WrongClock(Refused):
    """This computer's date cannot be right for the field file. See `Register.set_today`."""


class RegisterError(SurveyMgrError):
    """The register cannot be opened, read or written."""


class NoRegister(RegisterError):
    """No register has been saved at that path or address yet."""


class FileError(SurveyMgrError):
    """A file other than the register cannot be read or written."""
