from datetime import date, timedelta

import pytest
from scipy import stats

from cutwater.engine.diagnosis.case import Case, Entry
from cutwater.engine.records import cases
from cutwater.engine.records.plant import open_plant
from cutwater.engine.records.register import add_pump
from cutwater.engine.records.timeline import log_reading, log_work, withdraw_event
from cutwater.engine.reliability.fleet import fleet_figures
from cutwater.knowledge.errors import CutwaterError

START, END = date(2020, 1, 1), date(2023, 12, 31)


@pytest.fixture
def plant():
    with open_plant(create=False) as plant:
        for tag, area in (("P-1", "North"), ("P-2", "North"), ("P-3", "South")):
            add_pump(plant, tag, area=area)
        yield plant


def work(plant, tag, day, part="seal", failure=True, **fields):
    return log_work(plant, tag, "work", date=START + timedelta(day), part=part, failure=failure, **fields)


def autopsy(plant, tag, day, **fields):
    case = Case(pump=tag, entries=[Entry(kind="note", text="seal leaking")])
    return cases.start_case(plant, case, date=START + timedelta(day), **fields)


def figures(plant, **filters):
    return fleet_figures(plant, **{"start": START, "end": END} | filters)


def test_mtbf_counts_the_pumps_that_have_not_failed(plant):
    for day in (100, 500, 900):
        work(plant, "P-1", day)
    total = figures(plant).summary
    assert (total.pumps, total.failures, total.pump_years) == (3, 3, 12)
    assert total.mtbf(0.9) == pytest.approx((4, 24 / stats.chi2.ppf(0.95, 8), 24 / stats.chi2.ppf(0.05, 6)))


def test_a_pump_counts_only_from_its_install_date(plant):
    add_pump(plant, "NEW", installed="2023-01-01")
    add_pump(plant, "LATER", installed="2024-06-01")
    found = figures(plant)
    assert (found.summary.pumps, found.summary.pump_years) == (4, pytest.approx(12 + 365 / 365.25))
    assert [year.pumps for year in found.years] == [3, 3, 3, 4]
    assert sum(year.pump_years for year in found.years) == pytest.approx(found.summary.pump_years)


def test_a_failure_before_the_install_date_is_not_lost(plant):
    add_pump(plant, "SWAPPED", installed="2023-01-01")
    work(plant, "SWAPPED", 10)
    assert figures(plant).summary.failures == 1


def test_planned_withdrawn_and_unfinished_work_is_no_failure(plant):
    work(plant, "P-1", 10, failure=False, cost=100)
    withdraw_event(plant, work(plant, "P-1", 20).id)
    log_reading(plant, "P-1", "vibration", 3, "mm/s", date="2020-03-01")
    autopsy(plant, "P-1", 40)
    found = figures(plant)
    assert (found.summary.failures, found.summary.cost) == (0, None)
    assert "no failure is recorded" in " ".join(found.warnings)


def test_a_days_orders_and_their_autopsy_are_one_failure(plant):
    work(plant, "P-1", 10, cost=100, downtime=8)
    work(plant, "P-1", 10, cost=50, downtime=6)
    cases.confirm_case(plant, autopsy(plant, "P-1", 20, cost=150), "pipe-strain")
    cases.finish_case(plant, autopsy(plant, "P-1", 400, cost=7))
    found = figures(plant)
    assert (found.summary.failures, found.summary.cost, found.summary.downtime_hours) == (2, 157, 8)
    assert found.pareto["cause"] == [("pipe-strain", 1), ("", 1)]


def test_area_and_dates_filter_the_figures(plant):
    for tag, day in (("P-1", 0), ("P-1", 365), ("P-2", 366), ("P-3", 10)):
        work(plant, tag, day)
    found = figures(plant, area=" north", end=date(2020, 12, 31))
    assert (found.area, found.summary.pumps, found.summary.failures) == ("North", 2, 2)


def test_the_window_is_the_span_of_the_records_unless_given(plant):
    work(plant, "P-1", 10, failure=False)
    work(plant, "P-2", 90)
    window = fleet_figures(plant).window
    assert (window.first, window.last) == (START.toordinal() + 10, START.toordinal() + 90)


def test_a_long_silence_in_the_records_is_pointed_out(plant):
    for day in range(0, 200, 10):
        work(plant, "P-1", day)
    assert "no work from 2020-07-09 to 2023-12-31" in figures(plant).warnings[0]
    assert not fleet_figures(plant).window.warning


@pytest.mark.parametrize(
    ("filters", "reason"),
    [
        ({"area": "East"}, "the areas are North, South"),
        ({"start": date(2024, 1, 1)}, "after it ends"),
        ({"start": date(23, 1, 1)}, "before 1900"),
    ],
)
def test_a_filter_that_fits_nothing_is_refused(plant, filters, reason):
    with pytest.raises(CutwaterError, match=reason):
        figures(plant, **filters)


def test_each_measure_has_its_own_bad_actors(plant):
    work(plant, "P-1", 1, cost=1)
    work(plant, "P-1", 2, cost=1)
    work(plant, "P-2", 3, cost=900, downtime=1)
    work(plant, "P-3", 4, downtime=70)
    found = figures(plant)
    ranked = [[it.tally.name for it in found.bad_actors(by)] for by in ("failures", "cost", "downtime_hours")]
    assert ranked == [["P-1", "P-2", "P-3"], ["P-2", "P-1"], ["P-3", "P-2"]]
    assert "No cost is recorded for 1 of the 4 failures" in " ".join(found.warnings)


def test_a_repeat_is_the_same_part_on_the_same_pump_soon_after(plant):
    for tag, day, part in (
        ("P-1", -30, "seal"),
        ("P-1", 20, "seal"),
        ("P-1", 30, "bearing"),
        ("P-1", 900, "seal"),
    ):
        work(plant, tag, day, part)
    work(plant, "P-2", 25)
    assert [repeat[:4] for repeat in figures(plant).repeats] == [("P-1", "seal", 1, 50)]


def test_part_lives_run_between_renewals_and_are_suspended_by_planned_ones(plant):
    work(plant, "P-1", 100)
    work(plant, "P-1", 300)
    work(plant, "P-1", 350, failure=False, replaced=True)
    work(plant, "P-1", 400, failure=False)
    (life,) = figures(plant).part_lives
    assert list(life.data.ages) == [50, 200, 1460 - 350]
    assert list(life.data.failures) == [0, 1, 0]
    assert life.fit is None and "Too few" in life.reason


def test_a_growing_fleet_does_not_read_as_a_worsening_one(plant):
    for number in range(20):
        add_pump(plant, f"N-{number}", installed="2023-01-01")
    for pump in figures(plant).pumps:
        for day in range(pump.first_day - START.toordinal() + 90, 1460, 180):
            work(plant, pump.tally.name, day)
    assert figures(plant).trend.fit.direction == "undecided"


def test_a_window_that_opens_on_a_failure_does_not_read_as_improvement(plant):
    for day in range(0, 1401, 200):
        work(plant, "P-1", day)
    assert fleet_figures(plant).trend.fit.beta.value == pytest.approx(1.2, abs=0.1)


def test_failures_that_bunch_late_are_a_worsening_trend(plant):
    for day in range(1200, 1460, 20):
        work(plant, "P-1", day)
    trend = figures(plant).trend
    assert trend.fit.direction == "worsening"
    assert trend.fitted[-1] == pytest.approx(trend.actual[-1])
