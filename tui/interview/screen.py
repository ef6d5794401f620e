"""The interview: the conversation, the question, the live ranking and the message box."""

import asyncio
from collections.abc import Callable, Sequence
from typing import TypeVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.screen import Screen
from textual.style import Style
from textual.widgets import Footer, Input, Static

from ...engine.bench.conversation import BenchConversation
from ...engine.conversation.conversation import REQUESTS, Line
from ...engine.conversation.recap import entry_line, filed_line
from ...engine.diagnosis.case import Case, Stage
from ...engine.diagnosis.describe import URGENCY_NAMES, describe_diagnosis
from ...engine.diagnosis.result import Advice
from ...engine.records.cases import list_cases
from ...engine.records.register import list_pumps
from ...engine.text import one_line
from ...knowledge.errors import CutwaterError
from ..dialogs import Confirm, TextScreen
from ..page import app_of
from ..picker import Picker
from ..tasks import work
from ..text import explained, literal, reflowed
from .finish import CHOOSE_PUMP, FinishScreen
from .message_box import PROMPT, MessageBox
from .question import QuestionPanel
from .sidebar import Sidebar
from .teardown import guide
from .transcript import Transcript

Result = TypeVar("Result")
_FIXED_ROWS = 3  # The title bar, the message box and the footer.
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
    F8          The report as it stands (or type report)
    F9          Answer on a picture, where the question offers one
    Tab         The causes in full, with the evidence (or type causes)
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
        Binding("tab", "causes", "Causes", tooltip="The causes and evidence in full"),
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
        #title { link-style: none; }
        #typing { height: 1; background: $foreground 12%; }
        #prompt { width: 3; padding: 0 1; color: $text-primary; text-style: bold; }
        #typing MessageBox { width: 1fr; background: transparent; background-tint: transparent; }
        &.-wide #typing { margin-top: 1; }
    }
    """

    def __init__(self, conversation: BenchConversation) -> None:
        super().__init__()
        self.conversation = conversation
        self._turn = asyncio.Lock()
        self._acknowledged: set[str] = set()
        self._waiting = 0
        self._shown: object = None
        self._seen: object = None
        """What the panel holds, and what it last showed in full: only that can be answered by number."""
        self._answered: Case | None = None
        """The case as the last message left it, if that message was an answer."""

    def compose(self) -> ComposeResult:
        with Horizontal(id="bar"):
            yield Static(id="title")
            yield Static("[@click=app.help]F1 help[/] | [@click=app.command_palette]^P menu[/]", id="ways")
        with Horizontal(id="middle"):
            yield Transcript()
            yield Sidebar()
        yield QuestionPanel()
        with Horizontal(id="typing"):
            yield Static(">", id="prompt")
            yield MessageBox()
        yield Footer(compact=True, show_command_palette=False)

    def on_mount(self) -> None:
        self.step(lambda: self.conversation.transcript() + self._unfinished_cases())
        for changing in ("scroll_y", "virtual_size"):
            self.watch(self.query_one(Transcript), changing, self._mark_more, init=False)

    @property
    def draft(self) -> str:
        """What is typed and not yet sent."""
        return self.query_one(MessageBox).value.strip()

    async def caught_up(self) -> None:
        """Wait until all that was sent has been dealt with, and try again to save what was not."""
        await self._in_turn(lambda: self.conversation.saved or self.conversation.save())

    @work
    async def step(self, change: Callable[[], list[Line]]) -> None:
        """Run one turn of the conversation and show what came of it."""
        lines = await self._in_turn(lambda: change() + self.conversation.end_finished_teardown()) or []
        self._refresh_panels()
        transcript, panel = self.query_one(Transcript), self.query_one(QuestionPanel)
        # The first question needs no key press, whatever stands above it.
        begun = any(line.kind == "said" for line in lines) or self.conversation.case_id is not None
        self._fold(begun and transcript.rows_for(lines) > self.size.height - _FIXED_ROWS - panel.rows)
        await transcript.add(lines)
        self.call_after_refresh(self._mark_more)
        for line in lines:
            if line.kind in REQUESTS:
                await self.run_action("app.quit" if line.kind == "quit" else line.kind)

    def _fold(self, folded: bool) -> None:
        panel = self.query_one(QuestionPanel)
        panel.fold(folded)
        if not panel.folded:
            self._seen = self._shown

    @on(QuestionPanel.Opened)
    def _unfold(self) -> None:
        self._fold(False)
        self.query_one(Transcript).scroll_end(animate=False)

    def _mark_more(self) -> None:
        transcript = self.query_one(Transcript)
        more = transcript.scroll_y < transcript.max_scroll_y
        self.query_one(QuestionPanel).border_title = "PgDn for more" if more else ""

    async def _in_turn(self, job: Callable[[], Result]) -> Result | None:
        box = self.query_one(MessageBox)
        self._waiting, box.placeholder = self._waiting + 1, "Working..."
        async with self._turn:
            try:
                return await app_of(self).in_thread(job)
            except Exception as error:
                await self.query_one(Transcript).add([Line("doubt", explained(error))])
                return None
            finally:
                self._waiting -= 1
                box.placeholder = box.placeholder if self._waiting else PROMPT

    def _unfinished_cases(self) -> list[Line]:
        try:
            count = len(app_of(self).on_file(lambda plant: list_cases(plant, state="open")))
        except CutwaterError as error:
            return [Line("doubt", str(error))]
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

    def _on_table(self) -> object:
        """The stop, step or question that a short reply would go to."""
        if held := self._stop() or self.conversation.step_to_read:
            return held
        question = self.conversation.question
        return question and (question.id, question.options)

    def _refresh_panels(self) -> None:
        self._shown = self._on_table()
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
        stage = {None: "^S stage", "bench": "apart"}.get(interview.case.stage, interview.case.stage or "")
        place, urgency = conversation.place, interview.diagnosis.urgency
        status = [
            literal("Cutwater", "bold"),
            literal(filed) if conversation.saved else literal("NOT SAVED", "bold reverse"),
            _link(interview.case.pump or "^T pump", "screen.pump"),
            literal(URGENCY_NAMES.get(urgency, ""), "bold $text-error" * (urgency == "stop")),
            _link(interview.system.upper(), "app.units"),
            _link(f"step {place.number}: {place.step.title}", "screen.teardown")
            if place
            else _link(stage, "screen.stage"),
        ]
        self.query_one("#title", Static).update(Content(" | ").join(part for part in status if part.plain))

    @on(Input.Submitted)
    def _submitted(self, event: Input.Submitted) -> None:
        event.input.clear()
        if event.value.strip():
            self._say(event.value)
        elif self.query_one(QuestionPanel).folded:
            self._unfold()

    @on(MessageBox.Continued)
    def _continued(self) -> None:
        conversation = self.conversation
        self.step(lambda: conversation.undo() if conversation.interview.case is self._answered else [])

    @on(QuestionPanel.Picked)
    def _picked(self, event: QuestionPanel.Picked) -> None:
        self._say(event.key)

    def _say(self, text: str) -> None:
        seen = self._seen

        def turn() -> list[Line]:
            conversation, self._answered = self.conversation, None
            if not conversation.is_answer(text):
                return conversation.say(text)
            if seen != self._on_table():
                return [Line("doubt", "Read what is below, and then answer.")]
            if stop := self._stop():
                if not conversation.is_go_ahead(text):
                    return [Line("doubt", "Make it safe first. Then press 1 to go on.")]
                self._acknowledged.add(stop.id)
                return []
            before, lines = conversation.interview.case, conversation.say(text)
            self._answered = None if conversation.interview.case is before else conversation.interview.case
            return lines

        self.step(turn)

    def action_step(self, name: str) -> None:
        if name == "dont_know":
            self._say("?")
        elif name == "undo" or not self._stop():
            self.step(lambda: getattr(self.conversation, name)())

    def action_causes(self) -> None:
        interview = self.conversation.interview
        text = describe_diagnosis(interview.diagnosis, interview.system)
        self.app.push_screen(TextScreen("Causes and evidence", reflowed(text)))

    def action_scroll_transcript(self, direction: int) -> None:
        transcript = self.query_one(Transcript)
        if transcript.size.height < self.size.height // 2:
            self._fold(True)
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

    async def _pick(self, title: str, options: Sequence[tuple[str, str]], **more: str) -> str | None:
        # A key pressed twice while the file was being read must not open two lists.
        if self.app.screen is not self:
            return None
        return await self.app.push_screen_wait(Picker(title, options, **more))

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
        if picked := await self._pick(
            "Which answer do you want to change?", options, if_empty="No answers yet."
        ):
            kind, _, name = picked.partition(" ")
            if kind == "check":
                self.step(lambda: self.conversation.ask_about(name))
                return
            entry = interview.case.entries[int(name)]
            self.step(lambda: self.conversation.reconsider(int(name)))
            if entry.kind in ("note", "correction"):
                self.query_one(MessageBox).insert_text_at_cursor(one_line(entry.text))

    @work
    async def action_pump(self, then_finish: bool = False) -> None:
        pumps = await self._in_turn(lambda: app_of(self).on_file(list_pumps))
        options = [(pump.tag, f"{pump.tag}  {pump.service or ''}") for pump in pumps or []]
        if tag := await self._pick("Which pump?", options, new="Add a new pump", if_empty="Type its tag."):
            self.step(lambda: self.conversation.choose_pump(tag) + [Line("finish")] * then_finish)

    @work
    async def action_resume(self) -> None:
        cases = await self._in_turn(
            lambda: app_of(self).on_file(lambda plant: list_cases(plant, state="open"))
        )
        options = [
            (str(case.id), f"{case.id}  {case.date}  {case.pump or ''}  {case.summary}")
            for case in cases or []
        ]
        if picked := await self._pick("Which unfinished case?", options, if_empty="No case is unfinished."):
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
        if not discard:
            await self.caught_up()
        if not (discard or self.conversation.saved):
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

    async def _open_case(self, case_id: int | None, opening: Callable[[], list[Line]] | None = None) -> bool:
        app = app_of(self)
        if fresh := await self._in_turn(lambda: BenchConversation(app.db, app.system, case_id)):
            if case_id is not None and case_id == self.conversation.case_id:
                fresh.walk = self.conversation.walk
            self.conversation, self._acknowledged = fresh, set()
            await self.query_one(Transcript).remove_children()
            self.step(opening or fresh.transcript)
        return bool(fresh)

    @work
    async def action_finish(self) -> None:
        conversation = self.conversation
        if await self._in_turn(conversation.filed) is None or self.app.screen is not self:
            return
        app, interview = app_of(self), conversation.interview
        outcome = await app.push_screen_wait(FinishScreen(interview.diagnosis, interview.case.pump, app.who))
        if outcome is None:
            return
        app.who = outcome.who
        if outcome.cause == CHOOSE_PUMP:
            self.action_pump(then_finish=True)
        elif case_id := await self._in_turn(lambda: conversation.finish(outcome.cause, who=outcome.who)):
            filed = filed_line(case_id, interview.case.pump, outcome.cause, interview.diagnosis)
            await self._open_case(None, lambda: [Line("conclusion", filed)])
            self.step(lambda: self._report(case_id))

    def action_report(self) -> None:
        self.step(lambda: self._report(self.conversation.filed()))

    def _report(self, case_id: int) -> list[Line]:
        return [Line("reply", app_of(self).report("case", case_id))]


def _link(text: str, action: str) -> Content:
    return literal(text).stylize(Style.from_meta({"@click": action}))
