"""The diagnosis shelf, validated and cross-checked."""

from dataclasses import dataclass
from functools import cache, cached_property

from . import diagnosis_schema as schema
from .cache import cached
from .citations import Limit, limits
from .errors import KnowledgeError
from .shelf import Shelf, read_shelf


@dataclass(frozen=True, eq=False)
class RuleBase:
    """Everything that diagnosis knows, by id. `rules` includes those that readings' limits imply."""

    shelf: Shelf
    version: str
    limits: dict[str, Limit]
    scales: dict[str, dict[str, float]]
    parts: dict[str, schema.PumpPart]
    findings: dict[str, schema.Finding]
    choices: dict[str, schema.Choice]
    readings: dict[str, schema.Measure]
    derivations: dict[str, schema.Derivation]
    rules: dict[str, schema.Rule]
    guidance: dict[str, schema.Guidance]
    mechanisms: dict[str, schema.Mechanism]
    codes: dict[str, schema.CauseCode]
    causes: dict[str, schema.Cause]

    @cached_property
    def terms(self) -> dict[str, schema.Term]:
        """The vocabulary."""
        return self.shelf.items("terms", schema.Term)

    @cached_property
    def spellings(self) -> dict[str, schema.Spelling]:
        """Shorthand and variant spellings."""
        return self.shelf.items("spellings", schema.Spelling)

    @cached_property
    def word_lists(self) -> dict[str, list[str]]:
        """The reader's lists of words, by name."""
        return {name: item.words for name, item in self.shelf.items("word_lists", schema.WordList).items()}

    @cached_property
    def cues(self) -> dict[str, schema.Cues]:
        """Wording that leans toward each cause code."""
        return self.shelf.items("cues", schema.Cues)

    @cached_property
    def danger_cues(self) -> dict[str, schema.DangerCues]:
        """Wording that sounds dangerous, by the finding that it gives."""
        return self.shelf.items("danger_cues", schema.DangerCues)

    @cached_property
    def checks(self) -> dict[str, schema.Check]:
        """Findings, choices and readings together."""
        return {**self.findings, **self.choices, **self.readings}

    @cached_property
    def implied(self) -> dict[str, list[str]]:
        """For each finding, every more general one that follows from it."""
        closure = {}
        for finding_id, finding in self.findings.items():
            found = list(finding.implies)
            for general in found:
                found += [further for further in self.findings[general].implies if further not in found]
            closure[finding_id] = found
        return closure

    def stage(self, check: schema.Check) -> schema.CheckStage:
        """When the check can be made."""
        return check.stage or self.parts[check.part].stage

    def warning(self, check: schema.Check) -> str:
        """The check's own warning, with its part's unless it is made at another stage."""
        part = self.parts[check.part]
        return " ".join(
            filter(None, (part.warning if self.stage(check) == part.stage else "", check.warning))
        )


def load_rulebase() -> RuleBase:
    """The rule base with the site's additions. Raises KnowledgeError, naming the file and item at fault."""
    return _load(read_shelf("diagnosis"), read_shelf("reference"))


@cache
def _load(shelf: Shelf, reference: Shelf) -> RuleBase:
    readings = shelf.items("readings", schema.Measure)
    rulebase = RuleBase(
        shelf=shelf,
        version=shelf.version[:8] + reference.version[:4],
        limits=limits(),
        scales={name: scale.values for name, scale in shelf.items("scales", schema.Scale).items()},
        parts=shelf.items("pump_parts", schema.PumpPart),
        findings=shelf.items("findings", schema.Finding),
        choices=shelf.items("choices", schema.Choice),
        readings=readings,
        derivations=shelf.items("derivations", schema.Derivation),
        rules=shelf.items("rules", schema.Rule),
        guidance=shelf.items("guidance", schema.Guidance),
        mechanisms=shelf.items("mechanisms", schema.Mechanism),
        codes=shelf.items("cause_codes", schema.CauseCode),
        causes=shelf.items("causes", schema.Cause),
    )
    if found := cached("rulebase-faults", rulebase.version, lambda: _faults(rulebase)):
        raise KnowledgeError("\n".join(found))
    for reading in readings.values():
        rulebase.rules.update((rule.id, rule) for rule in _judging_rules(reading, rulebase))
    return rulebase


def _faults(rulebase: RuleBase) -> list[str]:
    from .rulebase_checks import faults

    return faults(rulebase)


def _judging_rules(reading: schema.Measure, rulebase: RuleBase) -> list[schema.Rule]:
    """The rules that a reading's `above`, `below`, `rose` and `fell` stand for."""
    rules = []

    def add(name: str, tests: list[str], outcome: list[str], because: str, source: str) -> None:
        conditions = [reading.id + test for test in tests]
        because = f"{reading.label} {because}."
        rules.append(
            schema.Rule(
                id=f"{reading.id}.{name}", all=conditions, then=outcome, because=because, source=source
            )
        )

    for finding, beyond, within, word in (
        (reading.above, ">", "<=", "over"),
        (reading.below, "<", ">=", "under"),
    ):
        if finding and reading.limit:
            limit = rulebase.limits[reading.limit]
            test, stated = f" limit:{limit.id}", f"{word} the limit of {limit.value}"
            add(word, [f" {beyond}{test}"], [finding], f"is {stated}", limit.source)
            add(f"not-{word}", [f" {within}{test}"], [f"not {finding}"], f"is not {stated}", limit.source)
    share = rulebase.scales["reading"]["change"]
    form, high, low = (
        (".change", reading.step, f"-{reading.step}") if reading.step else (".ratio", 1 + share, 1 - share)
    )
    if reading.rose:
        add(
            "rose", [f"{form} > {high}"], [reading.rose], "is higher than it was or should be", reading.source
        )
    if reading.fell:
        add("fell", [f"{form} < {low}"], [reading.fell], "is lower than it was or should be", reading.source)
    if steady := [f"not {finding}" for finding in (reading.rose, reading.fell) if finding]:
        add("steady", [f"{form} <= {high}", f"{form} >= {low}"], steady, "has hardly moved", reading.source)
    return rules
