"""Tell a question from a description of the pump."""

from ...knowledge.articles_schema import library
from .wording import holds, opening, split_words, word_list

_LONGEST_QUESTION_WORDS = 45


def is_question(text: str) -> bool:
    """Whether the text asks something, with or without a question mark.

    "seal leaking again, why?" describes the pump and asks for a diagnosis, so it does not count.
    """
    words = split_words(text[:2000])
    while skipped := opening(words, word_list("greetings")):
        words = words[skipped:]
    if not words or len(words) > _LONGEST_QUESTION_WORDS or opening(words, word_list("statement-openers")):
        return False
    if opening(words, word_list("question-openers")):
        return True
    if opening(words[::-1], [" ".join(phrase.split()[::-1]) for phrase in word_list("pleas")]):
        return False
    intents = [
        phrase
        for name, intent in library().intents.items()
        if name.startswith("plant.")
        for phrase in intent.words
    ]
    return text.rstrip().endswith("?") or holds(words, word_list("question-phrases") + intents)
