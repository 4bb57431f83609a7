"""Read XML a piece at a time. A document type is refused, so no entity is expanded or fetched."""

from collections.abc import Collection, Iterator
from typing import IO, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

Parents = tuple[Element, ...]

_CHUNK = 1 << 14
# No row, text or style takes this many bytes.
_LONGEST_ELEMENT = 10_000_000


def elements(
    stream: IO[bytes], names: Collection[str], encoding: str | None = None
) -> Iterator[tuple[str, Element, Parents]]:
    """Yield each whole element that has one of these names, with the name and its parents."""
    builder = TreeBuilder()
    root = builder.start("", {})
    parser = expat.ParserCreate(encoding)
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    held = 0
    # A long element is read in growing pieces, as the parser starts an unfinished tag again.
    while chunk := stream.read(max(_CHUNK, held)):
        parser.Parse(chunk)
        held += len(chunk)
        for found in _take((root,), names, whole=False):
            held = 0
            if found:
                yield found
        if held > _LONGEST_ELEMENT:
            _refuse()
    parser.Parse(b"", True)
    yield from filter(None, _take((root,), names, whole=True))


def name_of(element: Element) -> str:
    """Give an element's name without its prefix, which each program chooses for itself."""
    return element.tag.rpartition(":")[2]


def attributes(element: Element) -> dict[str, str]:
    """Give the attributes without their prefixes. Of two with one name, the first is kept."""
    return {key.rpartition(":")[2]: value for key, value in reversed(list(element.items()))}


def within(element: Element, *names: str) -> Iterator[Element]:
    return (inner for inner in element.iter() if name_of(inner) in names)


def is_on(value: str | None) -> bool:
    return value in ("1", "true", "on")


def has_flag(element: Element, *names: str) -> bool:
    """Whether it holds a switch such as <strike/>, which is on unless its `val` says otherwise."""
    return any(is_on(attributes(flag).get("val", "1")) for flag in within(element, *names))


def _take(
    parents: Parents, names: Collection[str], whole: bool
) -> Iterator[tuple[str, Element, Parents] | None]:
    """Take the finished elements out of the tree. Yields None for each that is not wanted."""
    parent = parents[-1]
    finished = len(parent) if whole else max(len(parent) - 1, 0)
    for child in parent[:finished]:
        if (name := name_of(child)) in names:
            yield name, child, parents
        else:
            yield from _take((*parents, child), names, whole=True)
            yield None
    del parent[:finished]
    if len(parent) and name_of(parent[0]) not in names:
        yield from _take((*parents, parent[0]), names, whole=False)


def _refuse(*_details: object) -> NoReturn:
    raise ValueError("not a workbook's XML")
