"""Old fonts are converted cell by cell, and no other text is touched."""

import pytest

from survey_mgr.importing.files.sheets import text_sheets
from tests.survey_mgr.importing.lists import codes, workbook


def converted(*lines, encoding="utf-8"):
    sheet = text_sheets("\n".join(lines).encode(encoding), "list")[0]
    return [",".join(row) for row in sheet.rows()]


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("NguyÔn V¨n §«ng", "Nguyễn Văn Đông"),
        ("TrÇn Ba", "Trần Ba"),
        ("Hïng;Lîi;Thä", "Hùng;Lợi;Thọ"),
        ("NGUYÔN THÞ H¦¥NG", "NGUYỄN THỊ HƯƠNG"),
        (
            "Sè §K,Chñ tµu;B§-1-TS,Dòng;§Na-2-TS,Lª H\xadng",
            "Số ĐK,Chủ tàu;BĐ-1-TS,Dũng;ĐNa-2-TS,Lê Hưng",
        ),
        ("C«ng ty TNHH H¶i s¶n Seafood", "Công ty TNHH Hải sản Seafood"),
        ("Nguyeãn Vaên Ñoâng", "Nguyễn Văn Đông"),
        ("TRAÀN THÒ HÖÔØNG", "TRẦN THỊ HƯỜNG"),
        ("Soá ÑK,Chuû taøu;BÑ-1-TS,Sôn;KH-2-TS,Hoà Ba", "Số ĐK,Chủ tàu;BĐ-1-TS,Sơn;KH-2-TS,Hồ Ba"),
        ("NguyÔn V¨n §«ng;Nguyeãn Vaên Ñoâng", "Nguyễn Văn Đông;Nguyễn Văn Đông"),
    ],
)
def test_an_old_font_is_converted(typed, meant, encoding):
    assert converted(*typed.split(";"), encoding=encoding) == meant.split(";")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize(
    "names",
    ["Mö;Bø;Sö;Tå;Hå", "Mª Carmen;Peña;Ñandú", "Thaï;Hélène;Françoise", "Tâm;Dòng;Hoà", "12 × 3;½"],
)
def test_other_text_is_left_alone(names, encoding):
    assert converted(*names.split(";"), encoding=encoding) == names.split(";")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Lê Đức;NguyÔn V¨n;Tâm;AERÖ", "Lê Đức;Nguyễn Văn;Tâm;AERÖ"),
        ("Chñ tµu,C¶ng;Tâm,Vạn Ninh;Lê Tâm,Ba", "Chủ tàu,Cảng;Tâm,Vạn Ninh;Lê Tâm,Ba"),
        ("TrÇn Ba,V¹n Gi·;Lê Đức,Cầu;Dòng,V¹n Gi·", "Trần Ba,Vạn Giã;Lê Đức,Cầu;Dũng,Vạn Giã"),
        ("Chủ tàu;NguyÔn V¨n;Dòng", "Chủ tàu;Nguyễn Văn;Dòng"),
    ],
)
def test_unicode_in_a_mixed_file_is_left_alone(typed, meant):
    assert converted(*typed.split(";")) == meant.split(";")


def test_the_summary_shows_what_was_converted_and_what_is_in_doubt(office):
    owners = ["NguyÔn V¨n Ba", "Lê Đức", "Vò Ba"]
    rows = ([f"KH-{n}-TS", owner] for n, owner in enumerate(owners, 1))
    summary = office.vessels(workbook(["Số ĐK", "Chủ tàu"], *rows))
    assert codes(summary) == ["old-font", "maybe-old-font"]
    done, doubt = (notice.message for notice in summary.warnings)
    assert "(TCVN3)" in done and "“NguyÔn V¨n Ba” → “Nguyễn Văn Ba”" in done
    assert "Row 4: “Vò Ba”" in doubt and "“Vũ Ba”" in doubt
    assert (office.vessel().owner, office.vessel("KH-3-TS").owner) == ("Nguyễn Văn Ba", "Vò Ba")
