"""List the patterns that most often give a finding which a note's true cause does not explain.

Many are red herrings, rightly read. The rest are loose patterns, or links that the rule base lacks.
python benchmarks/misreadings.py FILE_OR_FOLDER... [--only seal/] [--most 40]
"""

import argparse
from collections import Counter, defaultdict
from pathlib import Path

from labelled_notes import read_notes

from cutwater.engine.diagnosis.network import network
from cutwater.engine.language.reader import read_note
from cutwater.knowledge.rulebase import load_rulebase

# A cause explains a finding that it makes this many times as likely as it is with no cause.
EXPLAINED_FROM = 3
QUOTES_SHOWN = 5


def main() -> None:
    """Print each pattern with its count of unexplained matches, and some of them."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("--only", nargs="*", default=[""], help="parts of the paths of files to look at")
    parser.add_argument("--most", type=int, default=40)
    options = parser.parse_args()
    base = load_rulebase()
    net = network(base)
    matched: Counter[tuple[str, str]] = Counter()
    unexplained: dict[tuple[str, str], list[str]] = defaultdict(list)
    for note in read_notes(options.paths):
        rows = [net.cause_at[cause.id] for cause in base.causes.values() if cause.code in note.causes]
        lift = net.expected[[*rows, net.nothing]].max(axis=0) / net.expected[net.nothing]
        for mention in read_note(note.text, base).mentions:
            file = base.shelf.files["findings", mention.finding]
            if mention.present and not mention.near and any(part in file for part in options.only):
                matched[mention.finding, mention.pattern] += 1
                if lift[net.finding_at[mention.finding]] < EXPLAINED_FROM:
                    unexplained[mention.finding, mention.pattern].append(
                        f"{' '.join(note.causes)}: {mention.quote}"
                    )
    # A rare finding misleads more than a common one.
    harm = {key: len(quotes) / net.leak[net.finding_at[key[0]]] ** 0.5 for key, quotes in unexplained.items()}
    for key in sorted(harm, key=harm.__getitem__, reverse=True)[: options.most]:
        print(f"{key[0]}  {len(unexplained[key])} of {matched[key]}  <- {key[1]}")
        print("".join(f"    {quote}\n" for quote in unexplained[key][-QUOTES_SHOWN:]), end="")


if __name__ == "__main__":
    main()
