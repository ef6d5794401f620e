import pytest

from cutwater.engine.reliability.weibull import LifeData, fit_weibull

EXPECTED = fit_weibull(LifeData.of([10, 25, 40, 60], [1, 1, 1, 0], [1, 1, 1, 2]))
SHAPES = {
    "counts": "time,failed,count\n10,1,1\n25,1,1\n40,1,1\n60,0,2",
    "letters": "Pump;Run hours;F/S\nP-1;10,0;F\nP-2;25,0;f\nP-3;40,0;F\nP-4;60,0;S\nP-5;60,0;S",
    "censored": "Censored\tLife (days)\n0\t10\n0\t25\n0\t40\n1\t60\n1\t60",
    "true or false": "time,censored\n10,F\n25,F\n40,F\n60,T\n60,T",
    "yes or no": "Title\n\nAge,Still running\n10,no\n25,no\n40,no\n60,yes\n60,yes",
    "minitab": "Time,Censor,Freq\n10,F,1\n25,F,1\n40,F,1\n60,C,2",
    "type of pump": "Type,Hours,How it ended\nANSI,10,Failed\nAPI,25,F\nAPI,40,F\nAPI,60,Running\nAPI,60,OK",
    "plus signs": "10\n25\n40\n60+\n60+",
    "spaces": "time  failed units\n10 1 1\n25 1 1\n40 1 1\n60    0 2",
    "one line": "10, 25, 40, 60+, 60+",
    "two lists": "Failures,Suspensions\n10,60\n25,60\n40,",
    "two tallies": "Age,Number failed,Number suspended\n10,1,0\n25,1,\n40,1,0\n60,0,2",
    "no header": "10,1,1\n25,1,1\n40,1,1\n60,0,2",
    "mixed units": "life,status\n10 days,F\n600 h,F\n40 days,F\n60 days,S\n60 days,S",
    "unknown name": "Laufzeit,failed\n10,1\n25,1\n40,1\n60,0\n60,0\n0,0",
    "dates": "Installed,Removed\n2024-01-01,2024-01-11\n2024-01-01,2024-01-26\n2024-01-01,2024-02-10\n"
    "2024-01-01,\n2024-01-01,running",
}


@pytest.fixture
def weibull(cutwater, tmp_path):
    def run(text, *options, encoding="utf-8"):
        (tmp_path / "life.csv").write_text(text, encoding)
        return cutwater("weibull", tmp_path / "life.csv", *options)

    return run


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_of_table_gives_the_same_fit(weibull, shape):
    fit = weibull(SHAPES[shape], "--json", "--as-of", "2024-03-01", encoding="utf-16").json
    assert (fit["failures"], fit["suspensions"]) == (3, 2)
    assert (fit["beta"], fit["eta"]) == pytest.approx((EXPECTED.beta.value, EXPECTED.eta.value))
    assert fit["beta_lower"] < fit["beta"] < fit["beta_upper"]


def test_columns_can_be_picked_by_name_or_number(weibull):
    text = "Hours,Days,Broke,How many\n1,10,1,1\n2,25,1,1\n3,40,1,1\n9,60,0,2"
    fit = weibull(text, "--time", "days", "--status", "Broke", "--count", "4", "--json").json
    assert (fit["eta"], fit["unit"]) == (pytest.approx(EXPECTED.eta.value), "days")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "is empty"),
        ("time,failed", "holds no life data"),
        ("time,failed\n10,1\n-5,1", "line 3: the time -5 is negative"),
        ("time,failed\n10,1\n0,1", "line 3: a Weibull life cannot end at age 0"),
        ("time,failed\n10,1\nsoon,1\n20,1", "line 3: 'soon' is not a number"),
        ("time,failed\n10,1\n20,\n30,0", "line 3: '' in column 'failed' does not say whether"),
        ("time,status\n10,1\n20,2", "line 3: '2' in column 'status'"),
        ("time,status\n10,broke\n20,going", "line 2: 'broke' in column 'status'"),
        ("time,failed,count\n10,1,1.5", "not a whole number"),
        ("time,failed\n10+,1\n20,1", "also as still running"),
        ("1e-300\n1e300", "ages must lie between"),
        ("time,cens\n10,1\n20,0", "programs disagree"),
        ("time,flag\n10,1\n20,0", "may say which units failed"),
        ("hours,days\n24,1\n48,2", "pick one with --time"),
        ("a,b\n24,3\n48,2", "cannot tell which column"),
        ("installed,removed\n2024-01-01,", "give --as-of"),
        ("time,failed\n10,0\n20,0", "nothing has failed"),
    ],
)
def test_a_table_that_cannot_be_trusted_gets_a_reason(weibull, text, reason):
    run = weibull(text, "--json")
    assert (run.status, run.out) == (2, "")
    assert reason in run.err


def test_it_says_when_it_takes_every_row_as_a_failure(weibull):
    run = weibull("10\n25\n40")
    assert "3 failures and 0 suspensions" in run.out
    assert "no column says which units failed" in run.err


@pytest.mark.parametrize(
    ("extension", "start"), [("pdf", b"%PDF"), ("html", b"<!DOCTYPE"), ("svg", b"<svg"), ("png", b"\x89PNG")]
)
def test_the_plot_is_written_in_the_format_of_its_extension(weibull, tmp_path, extension, start):
    path = tmp_path / f"plot.{extension}"
    assert weibull(SHAPES["counts"], "-o", path).status == 0
    assert path.read_bytes().startswith(start)


def test_a_confidence_level_out_of_range_is_refused(weibull):
    assert "between 50% and 99.9%" in weibull(SHAPES["counts"], "--confidence", "100").err
