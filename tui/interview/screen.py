"""The interview: the conversation, the question, the live ranking and the message box."""

import asyncio
from collections.abc import Callable
from typing import TypeVar

from textual import on, work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.screen import Screen
from textual.widgets import Footer, Input, Static

from ...engine.conversation.conversation import Conversation, Line
from ...engine.conversation.recap import entry_line
from ...engine.diagnosis.case import Stage
from ...engine.diagnosis.describe import URGENCY_NAMES
from ...engine.diagnosis.result import Advice
from ...engine.records.cases import list_cases
from ...engine.records.plant import Plant, open_plant
from ...engine.records.register import list_pumps
from ...knowledge.errors import CutwaterError
from ...reports import open_report, publish
from ..picker import Picker
from ..text import literal
from .finish import FinishScreen
from .message_box import MessageBox
from .question import QuestionPanel
from .sidebar import Sidebar
from .transcript import Transcript

Result = TypeVar("Result")
_STAGES: dict[Stage | None, str] = {
    None: "ask about anything",
    "running": "pump is running",
    "stopped": "pump is stopped",
    "bench": "pump is apart",
}


class InterviewScreen(Screen[None]):
    """Every change runs in a thread, one at a time, so that the screen never waits on a sum or a file."""

    HELP = """
    Type what you see, hear or measure, and press Enter. Shorthand is fine:
      brg hot, oil milky, no leak at seal, disch was 64 psi now 16
    Ask anything the same way: what is soft foot? why not cavitation?
    Put something right: no, the outboard one

    1 to 9, 0   Answer the question. For several, type 1 3 and Enter
    F2          Don't know (or type dk)
    F3, F4      Why do you ask? How do I check? (or type why, how)
    F5          Undo (or type undo)
    F6          Change or withdraw an earlier answer
    F7          Finish, and write the report (or type done)
    F8          The report as it stands
    Ctrl+O      Resume a case        Ctrl+N  Start a new one
    Ctrl+T      Choose the pump      Ctrl+S  Running, stopped or apart
    PgUp, PgDn  Scroll               Ctrl+P  Everything else
    Ctrl+Q      Quit. Every answer is already saved
    """
    AUTO_FOCUS = "MessageBox"
    BINDINGS = [
        Binding("f1", "app.help", "Help"),
        Binding("f2", "step('dont_know')", "Don't know"),
        Binding("f3", "step('why')", "Why"),
        Binding("f4", "step('how')", "How"),
        Binding("f5,ctrl+z", "step('undo')", "Undo"),
        Binding("f6", "change", "Change"),
        Binding("f7", "finish", "Finish"),
        Binding("f8", "report", "Report"),
        Binding("ctrl+o", "resume", "Resume a case", show=False),
        Binding("ctrl+n", "new", "New case", show=False),
        Binding("ctrl+t", "pump", "Choose the pump", show=False),
        Binding("ctrl+s", "stage", "Running, stopped or apart", show=False),
        Binding("pageup", "scroll_transcript(-1)", show=False),
        Binding("pagedown", "scroll_transcript(1)", show=False),
    ]
    DEFAULT_CSS = """
    InterviewScreen {
        #status { height: 1; padding: 0 1; background: $panel; text-wrap: nowrap; text-overflow: ellipsis; }
        #middle { height: 1fr; }
        MessageBox, MessageBox:focus { height: 2; border: none; border-top: solid $primary; padding: 0 1; }
    }
    """

    def __init__(self, conversation: Conversation) -> None:
        super().__init__()
        self.conversation = conversation
        self._turn = asyncio.Lock()
        self._acknowledged: set[str] = set()

    def compose(self) -> ComposeResult:
        yield Static(id="status")
        with Horizontal(id="middle"):
            yield Transcript()
            yield Sidebar()
        yield QuestionPanel()
        yield MessageBox()
        yield Footer(compact=True, show_command_palette=False)

    def on_mount(self) -> None:
        self.step(self.conversation.transcript)
        self.step(self._unfinished_cases)

    @work
    async def step(self, change: Callable[[], list[Line]]) -> None:
        """Run one turn of the conversation and show what came of it."""
        lines = await self._in_turn(change) or []
        self._refresh_panels()
        await self.query_one(Transcript).add(lines)
        for line in lines:
            if line.kind in ("finish", "change"):
                await self.run_action(line.kind)

    async def _in_turn(self, job: Callable[[], Result]) -> Result | None:
        async with self._turn:
            try:
                return await asyncio.to_thread(job)
            except CutwaterError as error:
                await self.query_one(Transcript).add([Line("doubt", str(error))])
                return None

    def _from_file(self, read: Callable[[Plant], Result]) -> Result:
        with open_plant(self.conversation.db, create=False) as plant:
            return read(plant)

    def _unfinished_cases(self) -> list[Line]:
        count = len(self._from_file(lambda plant: list_cases(plant, state="open")))
        return [Line("reply", f"Unfinished cases: {count}. Ctrl+O resumes one.")] if count else []

    def _stop(self) -> Advice | None:
        return next(
            (
                stop
                for stop in self.conversation.interview.diagnosis.stops
                if stop.id not in self._acknowledged
            ),
            None,
        )

    def _refresh_panels(self) -> None:
        conversation, interview = self.conversation, self.conversation.interview
        panel = self.query_one(QuestionPanel)
        if stop := self._stop():
            panel.show_stop(stop)
        else:
            panel.show_question(conversation.question, interview.diagnosis.conclusive)
        self.query_one(MessageBox).answer_keys = set(panel.keys)
        self.query_one(Sidebar).show(interview.diagnosis, interview.system)
        filed = f"case {conversation.case_id}" if conversation.case_id else "new case"
        status = [
            filed if conversation.saved else "NOT SAVED",
            interview.case.pump or "^T pump",
            _STAGES.get(interview.case.stage, "") if interview.case.stage else "^S stage",
            URGENCY_NAMES.get(interview.diagnosis.urgency, ""),
            "^P menu",
        ]
        self.query_one("#status", Static).update(
            literal("Cutwater", "bold") + literal(" | ".join(["", *filter(None, status)]))
        )

    @on(Input.Submitted)
    def _submitted(self, event: Input.Submitted) -> None:
        event.input.clear()
        self._say(event.value)

    @on(QuestionPanel.Picked)
    def _picked(self, event: QuestionPanel.Picked) -> None:
        self._say(event.key)

    def _say(self, text: str) -> None:
        def turn() -> list[Line]:
            # While a stop is showing there is no question, so a short reply can only be to the stop.
            if (stop := self._stop()) and self.conversation.is_answer(text):
                self._acknowledged.add(stop.id)
                return []
            return self.conversation.say(text)

        self.step(turn)

    def action_step(self, name: str) -> None:
        if name == "undo" or not self._stop():
            self.step(lambda: getattr(self.conversation, name)())

    def action_scroll_transcript(self, direction: int) -> None:
        transcript = self.query_one(Transcript)
        transcript.scroll_relative(y=direction * max(transcript.size.height - 1, 1), animate=False)

    def action_stage(self) -> None:
        stages, interview = list(_STAGES), self.conversation.interview
        following = (
            stages[(stages.index(interview.case.stage) + 1) % len(stages)]
            if interview.case.stage in stages
            else None
        )
        said = Line("reply", f"Now: {_STAGES[following]}.")
        self.step(lambda: [said, *self.conversation.act(lambda: interview.set_stage(following))])

    @work
    async def action_change(self) -> None:
        interview = self.conversation.interview
        entries = list(enumerate(interview.case.entries))[::-1]
        options = [
            (f"entry {index}", entry_line(entry)) for index, entry in entries if entry.kind != "register"
        ]
        read = [
            each for each in interview.diagnosis.findings if each.present and each.origin in ("note", "near")
        ]
        options += [(f"check {each.id}", f"Read from your notes: {each.label}") for each in read]
        if picked := await self.app.push_screen_wait(Picker("Which answer do you want to change?", options)):
            kind, _, name = picked.partition(" ")
            if kind == "check":
                self.step(lambda: self.conversation.ask_about(name))
                return
            entry = interview.case.entries[int(name)]
            self.step(lambda: self.conversation.reconsider(int(name)))
            if entry.kind in ("note", "correction"):
                self.query_one(MessageBox).insert_text_at_cursor(entry.text)

    @work
    async def action_pump(self) -> None:
        pumps = await self._in_turn(lambda: self._from_file(list_pumps))
        options = [(pump.tag, f"{pump.tag}  {pump.service or ''}") for pump in pumps or []]
        if tag := await self.app.push_screen_wait(Picker("Which pump?", options, new="Add a new pump")):
            self.step(lambda: self.conversation.choose_pump(tag))

    @work
    async def action_resume(self) -> None:
        cases = await self._in_turn(lambda: self._from_file(lambda plant: list_cases(plant, state="open")))
        options = [
            (str(case.id), f"{case.id}  {case.date}  {case.pump or ''}  {case.summary}")
            for case in cases or []
        ]
        if picked := await self.app.push_screen_wait(Picker("Which unfinished case?", options)):
            await self.open_case(int(picked))

    async def action_new(self) -> None:
        await self.open_case(None)

    async def open_case(self, case_id: int | None) -> None:
        """Leave this case for a stored one, or for a new one."""
        old = self.conversation
        if not old.saved:
            self.step(lambda: old.save() or [Line("reply", "Saved now. Try that again.")])
        elif fresh := await self._in_turn(lambda: Conversation(old.db, old.interview.system, case_id)):
            self.conversation, self._acknowledged = fresh, set()
            await self.query_one(Transcript).remove_children()
            self.step(fresh.transcript)

    @work
    async def action_finish(self) -> None:
        conversation = self.conversation
        if await self._in_turn(conversation.filed) is None:
            return
        outcome = await self.app.push_screen_wait(FinishScreen(conversation.interview.diagnosis))
        if outcome is None:
            return
        if case_id := await self._in_turn(lambda: conversation.finish(outcome.cause, who=outcome.who)):
            await self.open_case(None)
            self.step(lambda: [Line("conclusion", f"Case {case_id} is filed.")])
            self.step(lambda: self._report(case_id))

    def action_report(self) -> None:
        self.step(lambda: self._report(self.conversation.filed()))

    def _report(self, case_id: int) -> list[Line]:
        path = self._from_file(
            lambda plant: publish(plant, "case", case_id, self.conversation.interview.system)
        )
        open_report(path)
        return [Line("reply", f"Report: {path}")]
