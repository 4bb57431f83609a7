"""What is known of a vessel. None means not known, never zero."""

from dataclasses import dataclass

from scheduling.model.terms import Hull

# The metric horsepower (CV) of Vietnamese papers.
KW_PER_HP = 0.73549875


@dataclass(frozen=True, slots=True, kw_only=True)
class Particulars:
    registration: str
    rules: str
    name: str | None = None
    notation: str | None = None
    imo: str | None = None
    call_sign: str | None = None
    port: str | None = None
    province: str | None = None
    purpose: str | None = None
    gear: str | None = None
    hull: Hull | None = None
    sheathed: bool | None = None
    built: int | None = None
    length_m: float | None = None
    waterline_m: float | None = None
    breadth_m: float | None = None
    depth_m: float | None = None
    draught_m: float | None = None
    tonnage: float | None = None
    power_kw: float | None = None
    """0 is a vessel known to have no engine."""
    crew: int | None = None
    passengers: int | None = None

    @property
    def power_hp(self) -> float | None:
        # Rounded, so that 90 hp stored as kW is still on the same side of a 90 hp threshold.
        return None if self.power_kw is None else round(self.power_kw / KW_PER_HP, 2)
