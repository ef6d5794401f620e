from pathlib import Path

import pytest

from cutwater.engine import diagnose
from cutwater.engine.diagnosis.examples import failed_examples, rule_problems
from cutwater.knowledge.checks import all_problems
from cutwater.knowledge.rulebase import load_rulebase

BASE = load_rulebase()
FILES = sorted(
    {
        file
        for (section, _), file in BASE.shelf.files.items()
        if section in ("findings", "readings", "rules", "causes")
    }
)


def test_the_knowledge_has_no_problems():
    assert all_problems() + rule_problems(load_rulebase()) == []


@pytest.mark.parametrize("file", FILES)
def test_every_example_comes_out_as_it_says(file):
    assert list(failed_examples(load_rulebase(), file)) == []


def test_every_code_is_reachable_from_several_parts_of_the_pump():
    def parts(signs):
        return {
            part
            for sign in signs
            for part in (
                parts(BASE.mechanisms[sign].signs) if sign in BASE.mechanisms else [BASE.findings[sign].part]
            )
        }

    assert len(BASE.codes) == 65
    for code in BASE.codes:
        assert (
            len(parts(sign for cause in BASE.causes.values() if cause.code == code for sign in cause.signs))
            >= 3
        ), code


def test_no_released_id_has_gone():
    released = (Path(__file__).parent / "released-ids.txt").read_text("utf-8").splitlines()
    sections = dict(line.split(": ") for line in released)
    missing = [
        (section, name)
        for section, names in sections.items()
        for name in names.split()
        if name not in BASE.shelf.sections[section]
    ]
    assert missing == []


def test_a_site_adds_wording_a_rule_a_limit_and_an_action(monkeypatch):
    note = "pump in the crusher house, bearing at 78 C, oil is like a flat white"
    assert "bearing-hot" not in [each.id for each in diagnose(note).findings if each.present]
    monkeypatch.setenv("CUTWATER_SITE", str(Path(__file__).parents[2] / "examples/site"))
    diagnosis = diagnose(note)
    assert {"bearing-hot", "oil-milky", "near-crusher"} <= {
        each.id for each in diagnosis.findings if each.present
    }
    assert "crusher-breather" in [each.id for each in diagnosis.advice]
    assert "cleaning crew" in load_rulebase().causes["washdown-water-in-oil"].lasting[-1]
    assert diagnosis.knowledge_version != BASE.version
