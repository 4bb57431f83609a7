import io
import tracemalloc
from pathlib import Path

import pytest
from PIL import Image, ImageOps
from sqlalchemy import Engine, event

import survey_mgr as api
from forms.pdf.layout.pictures import photo_to_print
from survey_mgr import inspections
from tests.helpers.surveying import BOAT, picture, signed, started

HERE = Path(__file__).parent


def kept(register, file, folder):
    photo = inspections.add_photo(register, BOAT, "rails", file)
    content = inspections.save_photo(register, photo.id, folder / "kept").read_bytes()
    assert (photo.media_type, photo.size) == ("image/jpeg", len(content))
    return Image.open(io.BytesIO(content))


def from_a_phone(file, size, orientation=6):
    """With one red corner, and where it was taken."""
    image, tags = Image.new("RGB", size, "white"), Image.Exif()
    image.paste("red", (0, 0, size[0] // 2, size[1] // 2))
    tags[0x0112], tags[0x8825] = orientation, {1: "N", 2: (12.0, 12.0, 0.0)}
    image.save(file, exif=tags, comment="Hon Ro", xmp=b"<GPSLatitude>12</GPSLatitude>")
    return file


def test_a_photo_with_odd_tags_prints_upright(file_register, tmp_path):
    id, file = started(file_register), HERE / "odd-exif.jpg"
    inspections.add_photo(file_register, id, "rails", file)
    signed(file_register, id)
    api.settings.update_settings(file_register, office_name="Trạm Hòn Rớ")
    assert api.reports.write_survey(file_register, id, tmp_path / "a.pdf").warnings == ()
    assert Image.open(io.BytesIO(photo_to_print(file.read_bytes()))).size == (300, 400)


@pytest.mark.parametrize("orientation", range(10))
def test_each_orientation_is_printed_as_a_viewer_shows_it(tmp_path, orientation):
    def corners(image):
        return image.size, [green > 128 for green in image.resize((2, 2)).getchannel("G").tobytes()]

    file = from_a_phone(tmp_path / "a.jpg", (64, 32), orientation)
    printed = Image.open(io.BytesIO(photo_to_print(file.read_bytes())))
    with Image.open(file) as taken:
        assert corners(printed) == corners(ImageOps.exif_transpose(taken))


def test_no_damage_to_a_stored_photo_raises():
    whole = (HERE / "odd-exif.jpg").read_bytes()
    spoilt = (whole[:at] + b"\xff" + whole[at + 1 :] for at in range(0, 200, 2))
    assert {photo_to_print(each) is None for each in spoilt} == {True, False}


def test_heic_is_kept_as_jpeg(file_register, tmp_path):
    started(file_register)
    assert kept(file_register, HERE / "photo.heic", tmp_path).format == "JPEG"


@pytest.mark.parametrize("why", ["size", "setting"])
def test_a_copy_is_small_upright_and_without_its_location(file_register, tmp_path, why):
    started(file_register)
    file = from_a_phone(tmp_path / "a.jpg", (2400, 1200))
    if why == "size":
        file.write_bytes(file.read_bytes() + bytes(10_000_000))
    else:
        api.settings.update_settings(file_register, shrink_photos="yes")
    copy = kept(file_register, file, tmp_path)
    assert copy.size == (1000, 2000)
    assert copy.getpixel((900, 100))[1] < 50
    assert not {"exif", "xmp", "comment"} & copy.info.keys()


def test_a_checkout_holds_few_photos_in_memory_at_once(register, tmp_path):
    id, file = started(register), picture(tmp_path / "a.jpg")
    file.write_bytes(file.read_bytes() + bytes(1_000_000))
    api.field.check_out(register, tmp_path / "first.db", vessels=BOAT)
    for _ in range(12):
        inspections.add_photo(register, id, "rails", file)
    tracemalloc.start()
    try:
        api.field.check_out(register, tmp_path / "laptop.db", vessels=BOAT)
        assert tracemalloc.get_traced_memory()[1] < 9_000_000
    finally:
        tracemalloc.stop()


def test_a_checkout_never_has_the_database_sort_photos(file_register, tmp_path):
    """SQLite would hold them all in its own memory, which `tracemalloc` does not see."""
    inspections.add_photo(file_register, started(file_register), "rails", HERE / "odd-exif.jpg")
    reads = []

    def note(_connection, _cursor, statement, *_more):
        if "inspection_photo.content" in statement:
            reads.append(statement)

    event.listen(Engine, "before_cursor_execute", note)
    try:
        api.field.check_out(file_register, tmp_path / "laptop.db", vessels=BOAT)
    finally:
        event.remove(Engine, "before_cursor_execute", note)
    assert reads and not any("ORDER BY" in statement for statement in reads)
