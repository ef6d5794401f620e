"""Tell which code page unmarked bytes are in, by the one under which their words look like writing.

Statistical detectors always name a winner, and on a few words it is often wrong. This names none
unless the others are clearly worse.
"""

import re
from collections.abc import Callable
from functools import partial
from itertools import pairwise

WESTERN = "cp1252"

_MOST_ODD_SHARE = 0.15
_LEAST_EVIDENCE = 5  # Different bytes outside ASCII.
_KOREAN_EVIDENCE = 24
_LETTERS = re.compile(r"[^\W\d_µºª²³¹¼½¾]+")
# Signs that shop text uses, where it uses them. A letter of another code page lands elsewhere.
_SIGN = re.compile(
    r"""[\xa0\xad°–—…’´•€] | µ(?![^\W\d]{3}) | (?<![^\x00-\x7f])[×·](?![^\x00-\x7f])
    | (?:(?<![a-z])|(?<=[mnts]))[²³¹](?![a-z]) | (?<![a-z])[ºª] | [ºª](?![a-z]{2})
    | (?<![^\W\d])(?<![¡-¬®¯±-¿])(?:[‘“”„«»‹›±§£¥¢¼½¾÷‰¦№¿] | (?<!\d)¡)  # before a word
    | [‘“”«»‹›±½™®©](?![^\W\d])  # after one
    | [\u3000-\u303f\uff01-\uff5e・ー℃]""",
    re.IGNORECASE | re.VERBOSE,
)
# Western letters where no Western language puts them.
_MISPLACED = re.compile(
    r"^è(?!re)..|[ìòù][a-z]|à[a-z]{2}|ñ[^aeiouáéíóú]|õ(?!e)|ã[^oes]|[^hmçl]ã$|^ø[cf]$|[^\x00-\x7f]{4}|^[^\x00-\x7f]{2,3}$"
)
_WEST = ("àâæçéèêëîïôœùûü", "äöüßé", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòùïç", "åäöæøé", "äöšž")
_CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž")


def _western(alphabets: tuple[str, ...], word: str) -> bool:
    return _latin(alphabets, word) and not _MISPLACED.search(word.lower())


def _latin(alphabets: tuple[str, ...], word: str) -> bool:
    small = word.replace("İ", "i").lower()
    accented = {letter for letter in small if not letter.isascii()}
    capital_inside = any(a.islower() and a != "ß" and b.isupper() and b > "~" for a, b in pairwise(word))
    return not capital_inside and any(accented <= set(alphabet) for alphabet in alphabets)


def _spelt(pattern: str, word: str) -> bool:
    regular_case = word[1:] == word[1:].lower() or word.isupper()
    return regular_case and bool(re.fullmatch(pattern, word.lower()))


def _everyday(encoding: str, ranges: tuple[tuple[int, int], ...], word: str) -> bool:
    """East Asian code pages keep their everyday characters together."""
    codes = (int.from_bytes(letter.encode(encoding, "replace")) for letter in word if not letter.isascii())
    return all(
        any(low <= code <= high and code & 0xFF >= low & 0xFF for low, high in ranges) for code in codes
    )


_CYRILLIC = (
    r"[вксзужйб]|(?![ьыъй])(?!.*(?:[^аеиоуыэюяёіїєъь]{5}|[аеиоуыэюя][ыьъ]|[^аеиоуыэюяії]й))"
    r"(?=.*[аеиоуыэюяёіїєъ])[а-яёіїєґ]+"
)
_WRITING: dict[str, Callable[[str], bool]] = {
    WESTERN: partial(_western, _WEST),
    "cp1250": partial(_latin, _CENTRAL),
    "cp1254": partial(_latin, ("âçğıîöşûü",)),
    "cp1257": partial(_latin, ("ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž")),
    "cp850": partial(_western, _WEST),
    "mac-roman": partial(_western, _WEST),
    "cp1251": partial(_spelt, _CYRILLIC),
    "koi8-r": partial(_spelt, _CYRILLIC),
    "cp1253": partial(_spelt, r"(?!.*ς.)(?!.*[άέήίόύώ].*[άέήίόύώ])[ά-ίΐα-ώ]*[αεηιουωάέήίόύώςν]"),
    "cp1255": partial(_spelt, r"(?!.*[ךםןףץ].)[א-ת]*[^כמנצ](?<=[א-ת])"),
    "cp1256": partial(_spelt, r"(?!.*[ةى][ء-ي])[ء-غف-يپچژگک]+"),
    "cp932": partial(_everyday, "cp932", ((0x8140, 0x9872),)),
    "gbk": partial(_everyday, "gbk", ((0xA8A1, 0xA8BA), (0xB0A1, 0xD7FE))),
    "cp950": partial(_everyday, "cp950", ((0xA440, 0xC67E),)),
    "cp949": partial(_everyday, "cp949", ((0xB0A1, 0xC8FE),)),
}


def is_western(text: str) -> bool:
    """Whether every accent and sign stands where some West European language would have it."""
    return _looks_written(text, partial(_western, ("".join(_WEST),)))


def likely_code_pages(pieces: list[bytes]) -> tuple[list[str], bool]:
    """The code pages that fit these runs of bytes, best first, and whether the first can be trusted."""
    odd: dict[str, float] = {}
    readings: set[tuple[str, ...]] = set()
    for encoding, is_word in _WRITING.items():
        reading = tuple(piece.decode(encoding, "replace") for piece in pieces)
        share = sum(not _looks_written(text, is_word) for text in reading) / len(pieces)
        if encoding == WESTERN and not share:
            return [WESTERN], True
        if share <= _MOST_ODD_SHARE and reading not in readings:
            odd[encoding] = share
            readings.add(reading)
    ranked = sorted(odd, key=odd.__getitem__)
    if not ranked:
        return ([WESTERN], True) if is_western(b" ".join(pieces).decode(WESTERN, "replace")) else ([], False)
    if ranked[0] == WESTERN:
        return ranked, True
    evidence = len({byte for piece in pieces for byte in piece if byte > 127})
    # Korean bytes are all everyday Chinese too, but Chinese soon strays outside the Korean range.
    if odd.get("cp949") == odd[ranked[0]] and evidence >= _KOREAN_EVIDENCE:
        return ["cp949"], True
    clear = len(ranked) == 1 or odd[ranked[1]] > 2 * odd[ranked[0]] + 2 / len(pieces)
    return ranked, clear and evidence >= _LEAST_EVIDENCE


def _looks_written(text: str, is_word: Callable[[str], bool]) -> bool:
    text = _SIGN.sub(" ", text)
    return _LETTERS.sub("", text).isascii() and all(
        word.isascii() or is_word(word) for word in _LETTERS.findall(text)
    )
