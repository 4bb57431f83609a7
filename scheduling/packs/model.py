"""What a rule pack holds."""

from dataclasses import dataclass
from typing import Literal

from scheduling.common.i18n import Words
from scheduling.model.terms import Basis, Hull, ObligationKind


@dataclass(frozen=True, slots=True, kw_only=True)
class Rule:
    basis: Basis
    clause: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Cycle(Rule):
    months: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Window(Rule):
    """Months before and after the due date."""

    before: int
    after: int


@dataclass(frozen=True, slots=True, kw_only=True)
class DockingInterval(Rule):
    months: int
    sheathed_months: int | None = None

    def for_hull(self, sheathed: bool | None) -> int:
        return self.sheathed_months if sheathed and self.sheathed_months else self.months


@dataclass(frozen=True, slots=True, kw_only=True)
class ExtensionLimit(Rule):
    """The longest extension allowed, counted from the due date."""

    months: int = 0
    days: int = 0
    to_anniversary: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class CertificateTerm(Rule):
    lasts: Literal["year", "next-survey", "class"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Exemption(Rule):
    under_length_m: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Scope(Rule):
    under_length_m: float | None = None
    max_waterline_m: float | None = None
    max_passengers: int | None = None
    hulls: tuple[Hull, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Pack:
    id: str
    title: Words
    family: str
    """The built-in pack whose notation and checklists apply."""
    builtin: bool
    cycle: Cycle
    annual: Window
    docking: DockingInterval
    certificate: CertificateTerm
    intermediate: Window | None = None
    docking_extension: ExtensionLimit | None = None
    special_extension: ExtensionLimit | None = None
    exemption: Exemption | None = None
    scope: Scope | None = None
    withdrawal: Rule | None = None

    def rule_for(self, kind: ObligationKind) -> Rule | None:
        rules: dict[ObligationKind, Rule | None] = {
            ObligationKind.ANNUAL: self.annual,
            ObligationKind.INTERMEDIATE: self.intermediate,
            ObligationKind.DOCKING: self.docking,
            ObligationKind.SPECIAL: self.cycle,
            ObligationKind.CERTIFICATE: self.certificate,
        }
        return rules.get(kind)

    def extension_for(self, kind: ObligationKind) -> ExtensionLimit | None:
        return {
            ObligationKind.DOCKING: self.docking_extension,
            ObligationKind.SPECIAL: self.special_extension,
        }.get(kind)
