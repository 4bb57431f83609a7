"""A pack in words: its figures, and where a vessel falls outside it."""

from collections.abc import Iterator
from dataclasses import dataclass

from scheduling.common.i18n import _, show_number
from scheduling.model.terms import Basis, Hull, ObligationKind
from scheduling.packs.model import ExtensionLimit, Pack, Rule, Scope


@dataclass(frozen=True, slots=True)
class PackFigure:
    key: str
    title: str
    value: str
    basis: Basis
    clause: str


def pack_figures(pack: Pack) -> list[PackFigure]:
    """Describe a pack's figures in the reader's language.

    Args:
        pack: A pack, as `get_pack` returns it.

    Returns:
        Each figure's key, title and value in words, with its basis and clause.
    """
    return [
        PackFigure(key, title, value, rule.basis, rule.clause)
        for key, title, value, rule in _figures(pack)
    ]


def scope_warnings(
    pack: Pack,
    *,
    length_m: float | None,
    waterline_m: float | None,
    passengers: int | None,
    hull: str | None,
) -> list[str]:
    """Warn of a vessel outside its pack's scope. It is not refused, as real lists mix vessels."""
    scope = pack.scope
    if scope is None:
        return []
    # The waterline is seldom listed; the length overall is the nearest thing known.
    afloat = waterline_m or length_m
    outside = (
        (scope.under_length_m and length_m and length_m >= scope.under_length_m)
        or (scope.max_waterline_m and afloat and afloat > scope.max_waterline_m)
        or (scope.max_passengers is not None and (passengers or 0) > scope.max_passengers)
        or (scope.hulls and hull and hull not in scope.hulls)
    )
    if not outside:
        return []
    return [
        _(
            "The vessel may be outside the scope of {pack} ({scope}; {clause}). Check its rules.",
            pack=pack.id,
            scope=_scope_words(scope),
            clause=scope.clause,
        )
    ]


def _figures(pack: Pack) -> Iterator[tuple[str, str, str, Rule]]:
    yield "cycle", _("Class cycle"), _months(pack.cycle.months), pack.cycle
    for kind, window in (
        (ObligationKind.ANNUAL, pack.annual),
        (ObligationKind.INTERMEDIATE, pack.intermediate),
    ):
        if window:
            value = _(
                "months before: {before}; after: {after}", before=window.before, after=window.after
            )
            yield kind.value, kind.label, value, window
    interval = _months(pack.docking.months)
    if pack.docking.sheathed_months:
        interval += "; " + _("sheathed: {months}", months=_months(pack.docking.sheathed_months))
    yield "docking", ObligationKind.DOCKING.label, interval, pack.docking
    for kind in ObligationKind.DOCKING, ObligationKind.SPECIAL:
        if limit := pack.extension_for(kind):
            title = _("Extension: {kind}", kind=kind.label)
            yield f"{kind}_extension", title, _limit_words(limit), limit
    lasts = {
        "year": _("12 months, not past the class expiry"),
        "next-survey": _("to the next survey due"),
        "class": _("to the class expiry"),
    }
    yield "certificate", _("Certificate"), lasts[pack.certificate.lasts], pack.certificate
    if pack.exemption:
        yield "exemption", _("Exempt"), _under(pack.exemption.under_length_m), pack.exemption
    if pack.scope:
        yield "scope", _("Scope"), _scope_words(pack.scope), pack.scope


def _months(months: int) -> str:
    return _("{months} months", months=months)


def _under(length_m: float) -> str:
    return _("under {length} m", length=show_number(length_m))


def _limit_words(limit: ExtensionLimit) -> str:
    span = _months(limit.months) if limit.months else _("{days} days", days=limit.days)
    return _("{span}, not past the next anniversary", span=span) if limit.to_anniversary else span


def _scope_words(scope: Scope) -> str:
    parts = [Hull(hull).label for hull in scope.hulls]
    if scope.under_length_m:
        parts.append(_under(scope.under_length_m))
    if scope.max_waterline_m:
        length = show_number(scope.max_waterline_m)
        parts.append(_("up to {length} m on the waterline", length=length))
    if scope.max_passengers is not None:
        parts.append(_("up to {count} passengers", count=scope.max_passengers))
    return ", ".join(parts)
