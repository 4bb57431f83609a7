"""Make the list for one visit to one vessel."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from forms.checklists.checklist import Checklist, Item, no_such_item
from forms.checklists.figure_limits import work_out
from forms.checklists.templates import ItemTemplate, pack_items, sections
from forms.checklists.vessel_facts import Facts
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.model.particulars import Particulars
from scheduling.model.terms import Basis, SurveyKind, show_kinds


def build_checklist(
    particulars: Particulars,
    family: str,
    kinds: Iterable[SurveyKind],
    *,
    extra_items: Iterable[ItemTemplate] = (),
    only: Iterable[str] | None = None,
) -> Checklist:
    """One list for all the `kinds` of a visit, with no item twice.

    `family` is a built-in rule pack's id, and `extra_items` come from `parse_office_items`.
    `only` holds the ids picked for an occasional survey, beside the items of any other kinds.
    An occasional survey alone, with `only` None, gives the whole list to pick from.
    """
    asked = set(kinds)
    visit = tuple(kind for kind in SurveyKind if kind in asked)
    if not visit:
        raise InvalidInput(_("Name at least one kind of survey."), "kinds")
    facts = Facts(particulars, family)
    templates = [each for each in (*pack_items(family), *extra_items) if _fits(each, facts)]
    picked = _picked(templates, visit, only)
    items: dict[str, Item] = {}
    for template in templates:
        calling = _kinds_calling_for(template, visit, picked=template.item.id in picked)
        if calling and template.item.id not in items:
            items[template.item.id] = _fitted(template, calling, facts, visit)
    if not items:
        message = _(
            "{kinds}: no checklist item is for this survey. Record it without a checklist, or add "
            "the office's own items for it.",
            kinds=show_kinds(visit),
        )
        raise InvalidInput(message, "kinds")
    return Checklist(family=family, kinds=visit, items=by_section(items.values()))


def _fits(template: ItemTemplate, facts: Facts) -> bool:
    """An item stays unless the vessel is known not to need it."""
    if template.rules and not {facts.family, facts.particulars.rules} & set(template.rules):
        return False
    return facts.holds(template.when) is not False


def _picked(
    templates: list[ItemTemplate], visit: tuple[SurveyKind, ...], only: Iterable[str] | None
) -> set[str]:
    known = {template.item.id for template in templates}
    alone = all(kind.traits.picks_items for kind in visit)
    if only is None:
        return known if alone else set()
    picked = set(only)
    if picked and not any(kind.traits.picks_items for kind in visit):
        raise InvalidInput(_("Items can be picked only for an occasional survey."), "only")
    if alone and not picked:
        raise InvalidInput(_("Pick at least one item for the occasional survey."), "only")
    if unknown := picked - known:
        raise InvalidInput(str(no_such_item(min(unknown))), "only")
    return picked


def _kinds_calling_for(
    template: ItemTemplate, visit: tuple[SurveyKind, ...], *, picked: bool
) -> list[SurveyKind]:
    """The kinds whose methods apply to the item. A thorough survey's replace a lighter one's."""
    kinds = [kind for kind in template.methods if picked or kind in visit]
    thorough = [kind for kind in kinds if kind.traits.checklist == "special"]
    return [SurveyKind.SPECIAL] if SurveyKind.SPECIAL in kinds else thorough[:1] or kinds


def _fitted(
    template: ItemTemplate, calling: list[SurveyKind], facts: Facts, visit: tuple[SurveyKind, ...]
) -> Item:
    initial = any(kind.traits.first_survey for kind in visit)
    figures = (work_out(figure, facts, initial=initial) for figure in template.figures)
    return replace(
        template.item,
        methods=tuple(dict.fromkeys(m for kind in calling for m in template.methods[kind])),
        basis=Basis.ASSUMED if template.assumed_for >= set(calling) else template.item.basis,
        figures=tuple(figure for figure in figures if figure),
    )


def by_section(items: Collection[Item]) -> tuple[Item, ...]:
    order = list(dict.fromkeys([*sections().values(), *(item.section for item in items)]))
    return tuple(sorted(items, key=lambda item: order.index(item.section)))
