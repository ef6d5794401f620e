import pytest
from hypothesis import given
from hypothesis import strategies as st

from cutwater.engine.units import find_quantities
from cutwater.knowledge.errors import CutwaterError


@pytest.mark.parametrize(
    ("text", "written", "number", "kind"),
    [
        ("rings at 28 thou now", "28 thou", 28, "clearance"),
        ('runout .004" at the sleeve', '.004"', 0.004, "clearance"),
        ('a 1-3/8" shaft', '1-3/8"', 1.375, "length"),
        ("suction 0,5 bar, steady", "0,5 bar", 0.5, "pressure_gauge"),
        ("housing 110C.", "110C", 110, "temperature"),
        ("sump 95 deg today", "95 deg", 95, "temperature"),
        ("vib 0.47 in/s", "0.47 in/s", 0.47, "vibration"),
        ("pulling 18 inHg vac on it", "18 inHg vac", 18, "pressure_gauge"),
        ("runs 3,550 rpm", "3,550 rpm", 3550, "speed"),
        ("a 6-week life", "6-week", 6, "duration"),
        ("at 40% of BEP", "40%", 40, "percent"),
        ("temp=-10°C", "-10°C", -10, "temperature"),
        ("(3 bar(g))", "3 bar(g)", 3, "pressure_gauge"),
        ("loses 5 psi a day", "5 psi", 5, "pressure_difference"),
        ("down 5 psi. A new one", "5 psi", 5, "pressure_difference"),
        ("P-101A on 12/03/2024 at 14:30, 316SS, 2x, 52A", "52A", 52, "current"),
    ],
)
def test_a_number_is_found_with_its_unit(text, written, number, kind):
    (hit,) = find_quantities(text)
    assert (text[hit.start : hit.end], hit.number) == (written, number)
    assert kind in hit.kinds


@pytest.mark.parametrize("text", ["found 2 in the eye", "3 a day", "4 seals"])
def test_a_plain_word_is_not_a_unit(text):
    assert [(hit.unit, hit.kinds) for hit in find_quantities(text)] == [("", ())]


@pytest.mark.parametrize(
    ("text", "range_to"), [("15-32 psi", 32), ("from 15 to 32 psi", 32), ("gauges 15/32 psi", None)]
)
def test_joined_numbers_share_their_unit(text, range_to):
    first, second = find_quantities(text)
    assert (first.number, first.unit, first.range_to, second.number) == (15, "psi", range_to, 32)


def test_a_hit_converts_only_to_a_kind_it_can_be():
    (hit,) = find_quantities("18 inHg vac")
    assert hit.to("pressure_gauge").value == pytest.approx(-60955, abs=1)
    with pytest.raises(CutwaterError, match="flow"):
        hit.to("flow")


@given(st.text("0123456789.,/-: eE'\"½°%()inpsiato\n", max_size=40) | st.text(max_size=40))
def test_hits_never_overlap_in_any_text(text):
    edges = [edge for hit in find_quantities(text) for edge in (hit.start, hit.end)]
    assert edges == sorted(edges)
