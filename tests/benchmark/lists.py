"""A made-up national fleet as CSV: ten surveys a vessel, and one vessel in ten overdue."""

import csv
from datetime import timedelta
from random import Random

from scheduling.common.dates import add_months

PORTS = ("Hòn Rớ", "Đá Bạc", "Quy Nhơn", "Sa Kỳ", "Thọ Quang", "Phan Thiết")
FAMILIES = ("Nguyễn", "Trần", "Lê", "Phạm", "Võ", "Huỳnh", "Đặng")
GIVEN = ("An", "Bình", "Cường", "Dũng", "Hòa", "Lợi", "Tâm", "Út")
LAST = ("annual", "docking", "special")
HEADINGS = (
    *("registration", "owner", "owner_phone", "owner_email", "port", "length_m", "class_expiry"),
    *(f"last_{kind}" for kind in LAST),
)


def write_lists(folder, count, today):
    """The vessels with their three last surveys, and the seven surveys before those."""
    random = Random(7111)
    paths = folder / "vessels.csv", folder / "surveys.csv"
    with (
        paths[0].open("w", encoding="utf-8", newline="") as vessels_file,
        paths[1].open("w", encoding="utf-8", newline="") as surveys_file,
    ):
        vessels, surveys = csv.writer(vessels_file), csv.writer(surveys_file)
        vessels.writerow(HEADINGS)
        surveys.writerow(["registration", "kind", "completed"])
        for number in range(count):
            registration = f"KH-{100000 + number}-TS"
            lapsed = number % 10 == 0
            anniversary = today - timedelta(
                random.randint(100, 170) if lapsed else random.randint(1, 360)
            )
            renewed = add_months(anniversary, -36)
            annual = add_months(anniversary, -12 * lapsed)
            vessels.writerow(
                [
                    registration,
                    f"{random.choice(FAMILIES)} Văn {random.choice(GIVEN)}",
                    f"000{1000001 + number}",
                    f"owner{number}@example.com" if number % 7 == 0 else "",
                    random.choice(PORTS),
                    random.randint(120, 200) / 10,
                    *(
                        f"{day:%d/%m/%Y}"
                        for day in (
                            add_months(renewed, 60),
                            annual,
                            add_months(renewed, 24),
                            renewed,
                        )
                    ),
                ]
            )
            earlier = [
                ("initial", -60),
                ("docking", -30),
                *(("annual", m) for m in (-48, -36, -24, -12, 12)),
            ]
            surveys.writerows(
                [registration, kind, add_months(renewed, months)] for kind, months in earlier
            )
    return paths


def dates_only(vessels):
    """The same list with nothing but registrations, class expiries and last surveys."""
    path, first = vessels.with_name("dates.csv"), HEADINGS.index("class_expiry")
    with (
        vessels.open(encoding="utf-8", newline="") as whole,
        path.open("w", encoding="utf-8", newline="") as part,
    ):
        csv.writer(part).writerows([row[0], *row[first:]] for row in csv.reader(whole))
    return path
