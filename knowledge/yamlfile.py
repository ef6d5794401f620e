"""Parse one YAML file, within limits that keep a bad one from hanging the program."""

from typing import Any

import yaml

from .errors import KnowledgeError

MAX_DEPTH = 20
MAX_ALIASES = 200
MAX_NODES = 500_000

_Base: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORD_TAGS = ("tag:yaml.org,2002:bool", "tag:yaml.org,2002:timestamp")


class _Loader(_Base):
    """Refuses a repeated key, and keeps "no", "on" and dates as the words they are."""

    yaml_implicit_resolvers = {
        first: [
            (tag, pattern)
            for tag, pattern in resolvers
            if tag not in _WORD_TAGS or first in ("t", "T", "f", "F")
        ]
        for first, resolvers in _Base.yaml_implicit_resolvers.items()
    }

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen: set[str] = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(
                    problem=f"{key.value!r} appears twice", problem_mark=key.start_mark
                )
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def parse_yaml(text: str, name: str, *, trusted: bool = False) -> Any:
    """The document in `text`. The limits are skipped for Cutwater's own, `trusted`, files."""
    text = text.replace("\xa0", " ")  # Text copied from a web page is indented with no-break spaces.
    try:
        if not trusted:
            _check_limits(text, name)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        if not error.problem_mark:
            raise KnowledgeError(f"{name}: {error.problem}") from error
        line = error.problem_mark.line
        tabbed = "".join(text.split("\n")[line : line + 1]).lstrip(" ").startswith("\t")
        problem = "it is indented with a tab; use spaces" if tabbed else error.problem
        raise KnowledgeError(f"{name}, line {line + 1}: {problem}") from error
    except (yaml.YAMLError, ValueError) as error:
        raise KnowledgeError(f"{name}: {str(error).splitlines()[0]}") from error


def _check_limits(text: str, name: str) -> None:
    """Count nodes as they would stand with every alias expanded, without expanding any."""
    nodes = aliases = 0
    open_collections: list[tuple[str | None, int]] = []
    anchor_sizes: dict[str | None, int] = {}
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.AliasEvent):
            if any(anchor == event.anchor for anchor, _ in open_collections):
                raise KnowledgeError(f"{name}: alias {event.anchor!r} refers to itself")
            aliases += 1
            nodes += anchor_sizes.get(event.anchor, 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            open_collections.append((event.anchor, nodes))
            nodes += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, nodes_before = open_collections.pop()
            anchor_sizes[anchor] = nodes - nodes_before
        else:
            nodes += 1
        if len(open_collections) > MAX_DEPTH:
            raise KnowledgeError(f"{name}: nested deeper than the limit of {MAX_DEPTH} levels")
        if aliases > MAX_ALIASES or nodes > MAX_NODES:
            raise KnowledgeError(f"{name}: over the limit of {MAX_ALIASES} aliases or {MAX_NODES:,} values")
