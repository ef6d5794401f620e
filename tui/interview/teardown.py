"""Start a guided teardown, or move about in one. Its steps then come through the interview itself."""

from typing import TYPE_CHECKING

from ...engine.bench.teardown import Walk
from ...engine.conversation.conversation import Line
from ...knowledge.teardown_schema import teardown_for, teardown_sealings, teardown_types
from ..page import app_of
from ..picker import Picker

if TYPE_CHECKING:
    from .screen import InterviewScreen

_LEAVE = "leave the teardown"


async def guide(screen: "InterviewScreen") -> None:
    """What Ctrl+G does."""
    walk = screen.conversation.walk
    await (_move(screen, walk) if walk else _start(screen))


async def _start(screen: "InterviewScreen") -> None:
    app, case = app_of(screen), screen.conversation.interview.case

    def registered() -> tuple[str | None, str | None]:
        # The pump's register, or an earlier start of this teardown, may have told the case already.
        facts = (entry.text.partition(": ") for entry in case.entries if entry.kind == "register")
        told = {label: words for label, _, words in facts}
        known = teardown_for(told.get("pump type", ""), told.get("seal type", ""))
        return None if known.type_assumed else known.type.id, known.sealing and known.sealing.id

    if not (found := await app.attempt(registered)):
        return
    # The hazards differ by type and sealing, so neither is assumed.
    # The knowledge lists the commonest last.
    types = [(each.id, each.name) for each in reversed(teardown_types().values())]
    if not (kind := found[0] or await app.push_screen_wait(Picker("What type of pump is it?", types))):
        return
    sealings = [(each.id, each.name) for each in reversed(teardown_sealings().values())]
    sealing = found[1] or ""
    if not sealing and any(step.sealing for step in teardown_for(kind).steps):
        sealing = await app.push_screen_wait(Picker("How is its shaft sealed?", sealings))
    if sealing is not None:
        screen.step(lambda: screen.conversation.start_teardown(teardown_for(kind, sealing)))


async def _move(screen: "InterviewScreen", walk: Walk) -> None:
    steps = [(step.id, f"{number}  {step.title}") for number, step in enumerate(walk.steps, 1)]
    picked = await screen.app.push_screen_wait(
        Picker("Go to which step?", [*steps, (_LEAVE, _LEAVE.capitalize())])
    )

    def move(to: str) -> list[Line]:
        if to == _LEAVE:
            screen.conversation.walk = None
            return [Line("reply", "Back to the interview's own questions. Your answers are kept.")]
        walk.jump_to(to)
        return []

    if picked:
        screen.step(lambda: move(picked))
