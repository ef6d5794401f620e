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

from ...engine.bench.conversation import BenchConversation
from ...engine.conversation.conversation import Line
from ...engine.conversation.recap import entry_line
from ...engine.diagnosis.case import Stage
from ...engine.diagnosis.describe import URGENCY_NAMES
from ...engine.diagnosis.result import Advice
from ...engine.records.cases import list_cases
from ...engine.records.register import list_pumps
from ..dialogs import Confirm
from ..page import app_of
from ..picker import Picker
from ..text import explained, literal
from .finish import FinishScreen
from .message_box import MessageBox
from .question import QuestionPanel
from .sidebar import Sidebar
from .teardown import guide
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
    F9          Answer on a picture, where the question offers one
    Ctrl+O      Resume a case        Ctrl+N  Start a new one
    Ctrl+T      Choose the pump      Ctrl+S  Running, stopped or apart
    PgUp, PgDn  Scroll. Every answer is saved as you give it
    """
    AUTO_FOCUS = "MessageBox"
    BINDINGS = [
        Binding("f2", "step('dont_know')", "Don't know"),
        Binding("f3", "step('why')", "Why", tooltip="Why do you ask?"),
        Binding("f4", "step('how')", "How", tooltip="How do I check?"),
        Binding("f5,ctrl+z", "step('undo')", "Undo"),
        Binding("f6", "change", "Change", tooltip="Change an earlier answer"),
        Binding("f7", "finish", "Finish", tooltip="Finish the case"),
        Binding("f8", "report", "Report", tooltip="Report on this case as it stands"),
        Binding("f9", "picture", "Answer on a picture", show=False),
        Binding("ctrl+o", "resume", "Resume a case", show=False),
        Binding("ctrl+n", "new", "New case", show=False),
        Binding("ctrl+t", "pump", "Choose the pump", show=False),
        Binding("ctrl+s", "stage", "Running, stopped or apart", show=False),
        Binding("pageup", "scroll_transcript(-1)", show=False),
        Binding("pagedown", "scroll_transcript(1)", show=False),
    ]
    DEFAULT_CSS = """
    InterviewScreen {
        #middle { height: 1fr; }
        MessageBox, MessageBox:focus { height: 2; border: none; border-top: solid $primary; padding: 0 1; }
    }
    """

    def __init__(self, conversation: BenchConversation) -> None:
        super().__init__()
        self.conversation = conversation
        self._turn = asyncio.Lock()
        self._acknowledged: set[str] = set()

    def compose(self) -> ComposeResult:
        with Horizontal(id="bar"):
            yield Static(id="title")
            yield Static("[@click=app.help]F1 help[/] | [@click=app.command_palette]^P menu[/]", id="ways")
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
        lines = await self._in_turn(lambda: change() + self.conversation.end_finished_teardown()) or []
        self._refresh_panels()
        await self.query_one(Transcript).add(lines)
        for line in lines:
            if line.kind in ("finish", "change"):
                await self.run_action(line.kind)

    async def _in_turn(self, job: Callable[[], Result]) -> Result | None:
        async with self._turn:
            try:
                return await app_of(self).in_thread(job)
            except Exception as error:
                await self.query_one(Transcript).add([Line("doubt", explained(error))])
                return None

    def _unfinished_cases(self) -> list[Line]:
        count = len(app_of(self).on_file(lambda plant: list_cases(plant, state="open")))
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
        elif place := conversation.step_to_read:
            panel.show_step(place)
        else:
            panel.show_question(conversation.question, interview.diagnosis.conclusive)
        self.query_one(MessageBox).answer_keys = set(panel.keys)
        self.query_one(Sidebar).show(interview.diagnosis, interview.system)
        filed = f"case {conversation.case_id}" if conversation.case_id else "new case"
        stage = _STAGES.get(interview.case.stage, "") if interview.case.stage else "^S stage"
        status = [
            filed if conversation.saved else "NOT SAVED",
            interview.case.pump or "^T pump",
            f"step {place.number}: {place.step.title}" if (place := conversation.place) else stage,
            URGENCY_NAMES.get(interview.diagnosis.urgency, ""),
            interview.system.upper(),
        ]
        self.query_one("#title", Static).update(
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
        pumps = await self._in_turn(lambda: app_of(self).on_file(list_pumps))
        options = [(pump.tag, f"{pump.tag}  {pump.service or ''}") for pump in pumps or []]
        if tag := await self.app.push_screen_wait(Picker("Which pump?", options, new="Add a new pump")):
            self.step(lambda: self.conversation.choose_pump(tag))

    @work
    async def action_resume(self) -> None:
        cases = await self._in_turn(
            lambda: app_of(self).on_file(lambda plant: list_cases(plant, state="open"))
        )
        options = [
            (str(case.id), f"{case.id}  {case.date}  {case.pump or ''}  {case.summary}")
            for case in cases or []
        ]
        if picked := await self.app.push_screen_wait(Picker("Which unfinished case?", options)):
            self.take_up(int(picked))

    def action_new(self) -> None:
        self.take_up(None)

    @work
    async def action_teardown(self) -> None:
        await guide(self)

    def action_picture(self) -> None:
        conversation, question = self.conversation, self.conversation.question
        if self._stop() or not (question and question.picture):
            app_of(self).tell("This question has no picture.")
        elif question.picture == "volute":
            from ..pictures.volute import Volute

            self.app.push_screen(
                Volute(question.text, lambda rub: self.step(lambda: conversation.place_rub(question, rub)))
            )
        else:
            from ..pictures.gallery import Gallery

            self.app.push_screen(
                Gallery(question, lambda picked: self.step(lambda: conversation.pick(picked)))
            )

    @work
    async def take_up(self, case_id: int | None, pump: str | None = None, discard: bool = False) -> None:
        """Come to the front with a stored case, or with a new one, perhaps on a pump."""
        await app_of(self).action_interview()
        if not (discard or self.conversation.saved or await self._in_turn(self.conversation.save) == []):
            warning = "The last answers of this case could not be saved."
            self.app.push_screen(
                Confirm(warning, "Leave it anyway", lambda: self.take_up(case_id, pump, True))
            )
        elif await self._open_case(case_id) and pump:
            self.step(lambda: self.conversation.choose_pump(pump))

    @work
    async def let_go(self, case_id: int | None) -> None:
        """Start afresh if the case, closed from another screen, is the open one."""
        if case_id == self.conversation.case_id:
            await self._open_case(None)

    async def _open_case(self, case_id: int | None) -> bool:
        app = app_of(self)
        if fresh := await self._in_turn(lambda: BenchConversation(app.db, app.system, case_id)):
            self.conversation, self._acknowledged = fresh, set()
            await self.query_one(Transcript).remove_children()
            self.step(fresh.transcript)
        return bool(fresh)

    @work
    async def action_finish(self) -> None:
        conversation = self.conversation
        if await self._in_turn(conversation.filed) is None:
            return
        outcome = await self.app.push_screen_wait(FinishScreen(conversation.interview.diagnosis))
        if outcome is None:
            return
        if case_id := await self._in_turn(lambda: conversation.finish(outcome.cause, who=outcome.who)):
            await self._open_case(None)
            self.step(lambda: [Line("conclusion", f"Case {case_id} is filed.")])
            self.step(lambda: self._report(case_id))

    def action_report(self) -> None:
        self.step(lambda: self._report(self.conversation.filed()))

    def _report(self, case_id: int) -> list[Line]:
        return [Line("reply", app_of(self).report("case", case_id))]
