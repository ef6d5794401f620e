"""One typed message, read once for every part of the assistant."""

import re
from dataclasses import dataclass

from ...knowledge.articles_schema import library
from ...knowledge.errors import CutwaterError
from ..units import Hit, find_quantities
from .topics import speller
from .wording import holds, split_words, thesaurus, word_list

MAX_QUESTION_CHARACTERS = 1000

# Numbers that name a thing and measure nothing.
_NAMES = re.compile(
    r"\b(?:plans?|api|iso|asme|ansi|nfpa|vg|arrangement|category|sch|schedule|alloy|type) ?#?\d[\d.]*[a-c]?\b"
    r"|\bl ?\^?3 ?/? ?d ?\^?4|\b(?:304|316)l?(?= ?(?:ss|stainless))|\b\d+ (?:o.?clock|units?\b)",
    re.IGNORECASE,
)
_PUMP_SIZE, _SIZE_TERM = re.compile(r"[\d.]+x\d(?:x\d+)?"), "3x4"


@dataclass(frozen=True)
class Message:
    """`text` has its spelling mended; `hits` are its figures, and `terms` what is left without them."""

    typed: str
    text: str
    words: list[str]
    hits: list[Hit]
    terms: list[str]

    def says(self, intent: str) -> bool:
        """Whether it holds one of an intent's phrases."""
        return holds(self.words, library().intents[intent].words)


def read_message(typed: str) -> Message:
    """Mend and take apart a message."""
    if len(typed) > MAX_QUESTION_CHARACTERS:
        raise CutwaterError(f"a question is at most {MAX_QUESTION_CHARACTERS:,} characters")
    spaced = re.sub(r"(?i)\b(sg|npsh[ar]|od)[=:]?(?=[\d.]{2})|(?<=\d\d)(x)(?=\d\d)", r" \1\2 ", typed)
    spaced = re.sub(
        r"(?i)\b(\d{1,3}(?:\.\d+)?) ?(?:cents?\b|¢)", lambda cents: f"{float(cents[1]) / 100:g}", spaced
    )
    spaced = re.sub(r"(?i)/ ?kwh", " per kwh", spaced)
    text = speller().mend(" ".join(spaced.split()))
    names = [name.span() for name in _NAMES.finditer(text)]
    words = split_words(text)
    hits = [
        hit
        for hit in find_quantities(text)
        if not any(start <= hit.start < end for start, end in names)
        and f"plan-{text[hit.start : hit.end].lower()}" not in words
    ]
    rest = text
    for hit in reversed(hits):
        # Angles and percentages can be a subject in themselves, as in "240 degrees from the cutwater".
        if hit.kinds and not {"angle", "percent", "frequency"} & set(hit.kinds):
            rest = f"{rest[: hit.start]} {rest[hit.end :]}"
    if re.search(r"(?i)\bbut\b|[,;.] \w", rest):
        faults = "|".join(word_list("deniable-faults"))
        rest = re.sub(rf"(?i)\b(?:not|no|isn['’]?t|aren['’]?t) (?:{faults})\b", " ", rest)
    # A figure says what is being measured: "is the bearing all right at 190 F" asks about temperature.
    measured = [
        kind
        for kind in ("temperature", "vibration")
        if any(hit.kinds[:1] == (kind,) and hit.unit.strip("°degrs ") for hit in hits)
    ]
    terms = thesaurus().terms(split_words(rest))
    terms = [_SIZE_TERM if _PUMP_SIZE.fullmatch(term) else term for term in terms]
    if "bearing" in terms and any(not hit.kinds and 100 <= hit.number <= 300 for hit in hits):
        measured.append("temperature")
    terms += [kind for kind in dict.fromkeys(measured) if not {kind, "hot"} & set(terms)]
    return Message(typed, text, words, hits, terms)
