import io
import random

import pytest
from PIL import Image

import survey_mgr as api
from survey_mgr import reports
from tests.helpers.papers import images_of, picture


def test_the_logo_is_scaled_down_printed_and_cleared(register, tmp_path):
    reports.set_logo(register, picture(tmp_path / "logo.png", (2400, 1200)))
    file = tmp_path / "a.pdf"
    assert [image.size for image in images_of(reports.write_overdue(register, file))] == [
        (480, 240)
    ]
    reports.clear_logo(register)
    assert reports.get_logo(register) is None
    assert images_of(reports.write_overdue(register, file)) == []


@pytest.mark.parametrize(
    ("mode", "colour", "printed"),
    [("RGBA", (0, 0, 0, 0), 255), ("I;16", 32768, 128), ("1", 0, 0), ("LA", (0, 0), 255)],
)
def test_any_kind_of_png_keeps_its_look_on_paper(file_register, tmp_path, mode, colour, printed):
    Image.new(mode, (9, 9), colour).save(tmp_path / "logo.png")
    reports.set_logo(file_register, tmp_path / "logo.png")
    assert Image.open(io.BytesIO(reports.get_logo(file_register))).getpixel((4, 4))[0] == printed


def test_a_photograph_as_logo_is_kept_small(file_register, tmp_path):
    noise = random.Random(1).randbytes(3 * 900 * 900)
    Image.frombytes("RGB", (900, 900), noise).save(tmp_path / "logo.png")
    reports.set_logo(file_register, tmp_path / "logo.png")
    assert len(reports.get_logo(file_register)) < 150_000


def test_what_is_no_whole_picture_leaves_the_logo_as_it_was(file_register, tmp_path):
    file = picture(tmp_path / "logo.png")
    reports.set_logo(file_register, file)
    before = reports.get_logo(file_register)
    for content, error in (file.read_bytes()[:90], "whole picture"), (bytes(10_000_001), "10 MB"):
        file.write_bytes(content)
        with pytest.raises(api.FileError, match=error):
            reports.set_logo(file_register, file)
    assert reports.get_logo(file_register) == before
