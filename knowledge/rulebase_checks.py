"""Cross-checks of the rule base: `faults` stop it from loading, and `gaps` only fail `knowledge check`."""

from collections.abc import Callable, Container, Iterable, Iterator
from graphlib import CycleError, TopologicalSorter

from . import diagnosis_schema as schema
from .citations import sources
from .rulebase import RuleBase
from .syntax import READING_FORMS, check_phrase, parse_condition, parse_pattern, terms_in

# Each yields the section and id of an item, and what is wrong with it.
Complaints = Iterator[tuple[str, str, str]]


def faults(base: RuleBase) -> list[str]:
    """Dangling ids, unknown sources, bad patterns and loops."""
    found = [*_dangling(base), *_bad_wording(base), *_bad_rules(base), *_bad_readings(base)]
    return _messages(base, found or _loops(base))


def gaps(base: RuleBase) -> list[str]:
    """Findings that nothing uses or can give, causes that nothing can reach, and missing examples."""
    return _messages(base, [*_unused(base), *_unreachable(base), *_without_examples(base)])


def _messages(base: RuleBase, complaints: Iterable[tuple[str, str, str]]) -> list[str]:
    return [f"{base.shelf.where(section, item_id)}: {text}" for section, item_id, text in complaints]


def _sections(base: RuleBase) -> dict[str, dict]:
    return {
        "pump_parts": base.parts,
        "findings": base.findings,
        "choices": base.choices,
        "readings": base.readings,
        "derivations": base.derivations,
        "rules": base.rules,
        "guidance": base.guidance,
        "mechanisms": base.mechanisms,
        "causes": base.causes,
    }


def _dangling(base: RuleBase) -> Complaints:
    finding_fields = "needs not_with implies excludes options against above below rose fell when_found"
    targets: dict[str, tuple[str, Container[str]]] = {
        **dict.fromkeys(finding_fields.split(), ("finding", base.findings)),
        **dict.fromkeys(("code", "look_alikes", "for_codes"), ("cause code", base.codes)),
        **dict.fromkeys(("advice", "advise", "stop"), ("guidance", base.guidance)),
        "signs": ("finding or mechanism", base.findings.keys() | base.mechanisms.keys()),
        "part": ("pump part", base.parts),
        "about": ("term", base.terms),
        "limit": ("limit", base.limits),
    }
    known_sources = sources()
    owners: dict[str, str] = {}
    for section, items in _sections(base).items():
        for item in items.values():
            for field, (noun, known) in targets.items():
                value = getattr(item, field, None) or []
                for name in [value] if isinstance(value, str) else value:
                    if name not in known:
                        yield section, item.id, f"{field}: no {noun} {name!r}"
            for reference in getattr(item, "source", "practice").split(";"):
                if reference.strip().partition(" ")[0] not in known_sources:
                    yield section, item.id, f"source: no source {reference.strip()!r}"
            shares_names = section in ("findings", "choices", "readings", "mechanisms")
            if shares_names and owners.setdefault(item.id, section) != section:
                yield section, item.id, f"the id is also used in {owners[item.id]}"
    yield from (("cues", code, "no such cause code") for code in base.cues if code not in base.codes)
    yield from (
        ("danger_cues", name, "no such finding") for name in base.danger_cues if name not in base.findings
    )


def _bad_wording(base: RuleBase) -> Complaints:
    def judge(section: str, item_id: str, texts: list[str], parse: Callable[[str], object]) -> Complaints:
        for text in texts:
            try:
                parse(text)
            except ValueError as error:
                yield section, item_id, f"pattern {text!r}: {error}"
            yield from (
                (section, item_id, f"no term ${term}") for term in terms_in(text) if term not in base.terms
            )

    for term in base.terms.values():
        yield from judge("terms", term.id, term.says + term.not_in, check_phrase)
        if any(terms_in(phrase) for phrase in term.not_in):
            yield "terms", term.id, "not_in: write the words out, as a $term is not looked for there"
    for finding in base.findings.values():
        yield from judge("findings", finding.id, finding.says + finding.hints + finding.denies, parse_pattern)
    for reading in base.readings.values():
        yield from judge("readings", reading.id, reading.says, parse_pattern)


def _bad_rules(base: RuleBase) -> Complaints:
    for rule in base.rules.values():
        if not (rule.all or rule.any):
            yield "rules", rule.id, "it needs a condition under `all` or `any`"
        if not (rule.then or rule.advise or rule.stop or rule.urgency):
            yield "rules", rule.id, "it needs `then`, `advise`, `stop` or `urgency`"
        for text in rule.all + rule.any + rule.none + rule.then:
            condition = parse_condition(text)
            if not condition.operator:
                if condition.subject not in base.findings or condition.form:
                    yield "rules", rule.id, f"{text!r}: no such finding"
            elif text in rule.then:
                yield "rules", rule.id, f"{text!r}: `then` takes only findings"
            elif condition.subject not in base.readings or condition.form not in ("", *READING_FORMS):
                yield "rules", rule.id, f"{text!r}: no such reading"
            elif condition.limit and condition.limit not in base.limits:
                yield "rules", rule.id, f"{text!r}: no such limit"


def _bad_readings(base: RuleBase) -> Complaints:
    for reading in base.readings.values():
        if (reading.above or reading.below) and not reading.limit:
            yield "readings", reading.id, "`above` and `below` need a `limit`"
    for item in base.derivations.values():
        pair = item.difference or item.ratio
        if not ((item.calculator and item.results) or (pair and item.gives)):
            yield (
                "derivations",
                item.id,
                "give `calculator` and `results`, or `difference` or `ratio` and `gives`",
            )
        named = [
            *item.inputs.values(),
            *item.optional.values(),
            *item.results.values(),
            *(pair or ()),
            item.gives,
        ]
        for name in named:
            if name and name != "curve" and name.partition(".")[0] not in base.readings:
                yield "derivations", item.id, f"no reading {name!r}"
        for name in item.given:
            if name not in base.findings and name not in base.readings:
                yield "derivations", item.id, f"given: no finding or reading {name!r}"


def _loops(base: RuleBase) -> Complaints:
    graphs = {
        "terms": {term.id: terms_in(" ".join(term.says)) for term in base.terms.values()},
        "findings": {finding.id: finding.implies for finding in base.findings.values()},
        "mechanisms": {mechanism.id: list(mechanism.signs) for mechanism in base.mechanisms.values()},
    }
    for section, graph in graphs.items():
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            yield section, error.args[1][0], f"it leads back to itself: {' -> '.join(error.args[1])}"


def _unused(base: RuleBase) -> Complaints:
    used: set[str] = set()
    for items in _sections(base).values():
        for item in items.values():
            for field in ("signs", "against", "needs", "not_with", "when_found", "given"):
                used.update(getattr(item, field, ()))
    for rule in base.rules.values():
        used.update(parse_condition(text).subject for text in rule.all + rule.any + rule.none)
    used.update(option for choice in base.choices.values() if choice.exclusive for option in choice.options)
    for finding in base.findings.values():
        if not (finding.urgency or finding.excludes) and used.isdisjoint(
            [finding.id, *base.implied[finding.id]]
        ):
            yield "findings", finding.id, "no cause, mechanism or rule uses it"


def _unreachable(base: RuleBase) -> Complaints:
    given = {finding.id for finding in base.findings.values() if finding.says or finding.question}
    given.update(option for choice in base.choices.values() for option in choice.options)
    given.update(outcome for rule in base.rules.values() for outcome in rule.then)
    given.update(general for finding in list(given) for general in base.implied.get(finding, ()))
    for finding in base.findings.keys() - given:
        yield "findings", finding, "no wording, question or rule can give it"

    def can_show(item: schema.Cause | schema.Mechanism) -> bool:
        return any(
            can_show(base.mechanisms[sign])
            if sign in base.mechanisms
            else sign in given and base.findings[sign].role == "sign"
            for sign in item.signs
        )

    for cause in base.causes.values():
        if not can_show(cause):
            yield "causes", cause.id, "no sign that can be given leads to it"
    caused = {sign for item in (*base.causes.values(), *base.mechanisms.values()) for sign in item.signs}
    yield from (
        ("mechanisms", name, "no cause leads to it") for name in base.mechanisms if name not in caused
    )
    covered = {cause.code for cause in base.causes.values()}
    yield from (("cause_codes", code, "no cause carries it") for code in base.codes if code not in covered)


def _without_examples(base: RuleBase) -> Complaints:
    written_rules = base.shelf.sections.get("rules", {})
    for rule in base.rules.values():
        if rule.id in written_rules and not rule.example:
            yield "rules", rule.id, "it has no example"
    yield from (
        ("causes", cause.id, "it has no example") for cause in base.causes.values() if not cause.examples
    )
    for reading in base.readings.values():
        if reading.says and not reading.examples:
            yield "readings", reading.id, "it has no example"
