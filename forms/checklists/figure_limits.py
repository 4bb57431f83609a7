"""Work out one figure for one vessel."""

import math
from dataclasses import replace

from forms.checklists.figures import WHOLE_UNITS, Figure, Scaling
from forms.checklists.templates import Case, FigureTemplate
from forms.checklists.vessel_facts import Facts
from scheduling.common.i18n import Words
from scheduling.model.terms import Basis


def work_out(template: FigureTemplate, facts: Facts, *, initial: bool) -> Figure | None:
    """Return the figure with this vessel's limits, or None if it does not apply to the vessel."""
    figure = _by_cases(template, facts)
    if figure and "waterline_m" in figure.needs and template.overall_length_stands_in:
        figure = _by_overall_length(template, facts) or figure
    return figure and replace(figure, reference_only=template.building and not initial)


def _by_overall_length(template: FigureTemplate, facts: Facts) -> Figure | None:
    """Use the overall length for an unknown waterline length. It can only make a limit stricter."""
    particulars = replace(facts.particulars, waterline_m=facts.particulars.length_m)
    figure = _by_cases(template, Facts(particulars, facts.family))
    if figure is None or figure.needs:
        return None
    return replace(_doubted(figure, template.overall_length_stands_in), needs=("waterline_m",))


def _by_cases(template: FigureTemplate, facts: Facts) -> Figure | None:
    if not template.cases:
        return template.figure
    cases, unknown = _possible_cases(template.cases, facts)
    case = cases[-1]
    if all(other == case for other in cases):
        unknown = []
    unknown += [each.of for each in cases if each.of and facts.number(each.of) is None]
    if unknown:
        return replace(template.figure, needs=facts.fields_to_ask(unknown))
    if case == Case():
        return None
    figure = _by_case(template, case, facts)
    for doubt in template.doubts:
        if facts.holds(doubt.when) and figure.minimum is not None:
            figure = _doubted(figure, doubt.note)
    return figure


def _possible_cases(cases: tuple[Case, ...], facts: Facts) -> tuple[list[Case], list[str]]:
    """Return the cases that may apply, and the unknown facts that would decide between them."""
    possible: list[Case] = []
    unknown: list[str] = []
    for case in (*cases, Case()):
        holds = facts.holds(case.when)
        if holds is not False:
            possible.append(case)
            unknown += facts.undecided(case.when)
        if holds:
            break
    return possible, unknown


def _by_case(template: FigureTemplate, case: Case, facts: Facts) -> Figure:
    figure = template.figure
    minimum = case.minimum
    scaling = None
    if case.of and (value := facts.number(case.of)) is not None:
        minimum = _minimum(case, value, whole=figure.unit in WHOLE_UNITS)
        if template.spacing:
            # QCVN 84 2A 2.2.13-4: the table's thickness × (0.7 r + 0.3), where r is the real
            # spacing over the standard one, and a frame space is L + 20 cm.
            factor = 0.7 * minimum / (template.frames * (value + 20))
            scaling = Scaling(
                input=template.spacing,
                minimum_factor=factor,
                offset=0.3 * minimum,
                floor=case.floor,
            )
    return replace(
        figure,
        minimum=minimum,
        maximum=case.maximum,
        scaling=scaling,
        clause=case.clause or figure.clause,
        basis=Basis.ASSUMED if case.assumed else figure.basis,
        note=_joined(figure.note, case.note),
    )


def _minimum(case: Case, value: float, *, whole: bool) -> float:
    if case.rows:
        value = next((cell for key, cell in reversed(case.rows) if key <= value), case.rows[0][1])
    # Rounded first, or 110 % of 10 people would be 11.000000000000002 and so 12.
    minimum = round(max(case.floor, (value * case.times + case.plus) * case.share), 2)
    return math.ceil(minimum) if whole or minimum == int(minimum) else minimum


def _doubted(figure: Figure, why: Words | None) -> Figure:
    return replace(figure, basis=Basis.ASSUMED, note=_joined(figure.note, why))


def _joined(first: Words | None, second: Words | None) -> Words | None:
    if first and second:
        return Words(f"{first.en} {second.en}", f"{first.vi} {second.vi}")
    return first or second
