from pathlib import Path

from tests.helpers.surface import surface

# Only ever added to: a release appends what is new in `python -m tests.helpers.surface`.
RELEASED = Path(__file__).with_name("released.txt")


def test_every_released_name_argument_field_and_flag_is_still_there():
    today = surface()
    lines = [line.partition(" |") for line in RELEASED.read_text(encoding="utf-8").splitlines()]
    assert len(lines) > 200
    assert [name for name, _bar, _parts in lines if name not in today] == []
    assert [
        (name, part)
        for name, _bar, parts in lines
        for part in parts.split()
        if part not in today[name]
    ] == []
