"""Route each message to the interview or the assistant, and save the case after every change."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Literal, NamedTuple, get_args

from ...knowledge.errors import CutwaterError
from ...knowledge.rulebase import load_rulebase
from ..assistant.chat import Assistant
from ..assistant.intent import is_question
from ..diagnosis.api import diagnose
from ..diagnosis.case import Case, Entry
from ..diagnosis.describe import advice_line
from ..diagnosis.interview import Interview
from ..diagnosis.result import Diagnosis, Question
from ..records import cases
from ..records.history import case_for_pump
from ..records.plant import Plant, open_plant
from ..records.register import ensure_pump, pump_tags
from ..units import System, find_quantities
from .intent import opening_reply, opening_tag, rewording, stock_reply
from .recap import entry_line, newly_understood

_NUMBERS = re.compile(r"\d(?:(?:[ ,+&]| and )+\d)*")
GREETING = (
    "Say what the pump is doing or what you found, in your own words, or answer the question below. "
    "You can ask things too, such as: what is soft foot?"
)


Request = Literal["finish", "change", "report", "causes", "new", "quit"]
REQUESTS: tuple[Request, ...] = get_args(Request)


class Line(NamedTuple):
    """One thing to show. A `Request` carries no text: it asks the interface to act."""

    kind: Literal["said", "reply", "understood", "doubt", "stop", "conclusion", "source"] | Request
    text: str = ""


class Conversation:
    """An interview with a chat assistant at hand, filed in the maintenance file at `db`."""

    def __init__(self, db: Path | None = None, system: System = "us", resume: int | None = None) -> None:
        self.db, self.case_id = db, resume
        case = None
        if resume is not None:
            with open_plant(db, create=False) as plant:
                case = cases.reopen_case(plant, resume).case
        self.interview = Interview(case, system)
        self.saved = True
        self._on_file = self.interview.case
        self._moved: dict[str | None, str] = {}
        """Where others have moved the case to from a tag, as by renaming its pump. Undo must follow too."""
        self._assistant = Assistant(system, db)
        self._asked_instead: Question | None = None

    @property
    def question(self) -> Question | None:
        """The question on the table."""
        return self._asked_instead or self.interview.question

    def transcript(self) -> list[Line]:
        """What to show on opening: a greeting, or all that a resumed case holds."""
        said = [Line("said", entry_line(entry)) for entry in _said(self.interview.case)]
        return [*said, *self._news(Diagnosis(summary=""))] if said else [Line("reply", GREETING)]

    def say(self, text: str) -> list[Line]:
        """Take anything typed in the message box."""
        text, base = text.strip(), load_rulebase()
        if not text:
            return []
        if (reply := stock_reply(text, base)) is not None:
            return self._stock(reply, text)
        question = self.question
        if question and question.kind != "reading" and _NUMBERS.fullmatch(text):
            return self.pick([int(digit) for digit in re.findall(r"\d", text)])
        if question and question.kind == "reading" and _is_one_figure(text):
            return self.act(lambda: self.interview.measure(question.id, text))
        opener, rest = opening_reply(text, base)
        if opener in ("no", "correction") and (entry := rewording(text, rest, self.interview.case, base)):
            return [*self.act(lambda: self.interview.add(entry)), Line("reply", f"Read as: {entry.meant}")]
        if opener in ("yes", "no") and question and question.kind == "yes_no":
            return self._stock(opener, text) + self.say(rest)
        if is_question(rest) or self._assistant.expects(text):
            return [Line("said", text), *self._answer(text)]
        kind = "correction" if opener in ("no", "correction") else "note"
        chosen: list[Line] = []
        if named := self._pump_named(text):
            chosen = self.choose_pump(named[0])
            if not named[1]:
                return [Line("said", text), *chosen]
        return chosen + self.act(lambda: self.interview.add(Entry(kind=kind, text=text)))

    def _pump_named(self, text: str) -> tuple[str, str] | None:
        """A note that opens with a registered tag chooses that pump, while the case has none."""
        if self.interview.case.pump or not self.saved or not re.search(r"\d", text):
            return None
        try:
            with open_plant(self.db, create=False) as plant:
                return opening_tag(text, pump_tags(plant))
        except CutwaterError:
            return None  # Saving the note will say what is wrong with the file.

    def pick(self, numbers: list[int]) -> list[Line]:
        """Answer by number: 1 is yes and 2 is no; a choice's options count from 1, and 0 is none of them."""
        question = self.question
        if question and question.kind == "yes_no" and numbers in ([1], [2]):
            return self.act(lambda: self.interview.answer(question.id, numbers == [1]))
        if (
            question
            and question.options
            and (numbers == [0] or 0 < min(numbers) <= max(numbers) <= len(question.options))
        ):
            chosen = [question.options[number - 1].id for number in numbers if number]
            return self.act(lambda: self.interview.choose(question, chosen))
        return [Line("doubt", "That is not one of the numbered answers.")]

    def dont_know(self) -> list[Line]:
        """Pass over the question."""
        question = self.question
        return self.act(lambda: self.interview.skip(question)) if question else self._no_question()

    def why(self) -> list[Line]:
        """Why the question is being asked."""
        question = self.question
        return (
            [Line("reply", question.why or "You chose to look at this.")] if question else self._no_question()
        )

    def how(self) -> list[Line]:
        """How to make the check, and how to do it safely."""
        if not (question := self.question):
            return self._no_question()
        findings = load_rulebase().findings
        details = [
            f"{each.label}: {findings[each.id].how}" for each in question.options if findings[each.id].how
        ]
        how = (
            question.how
            or "\n".join(details)
            or "It needs no tools: go by what you saw, or ask whoever runs the pump."
        )
        return [Line("reply", how), *([Line("doubt", question.warning)] if question.warning else [])]

    def undo(self) -> list[Line]:
        """Take back the last change."""
        said, before = _said(self.interview.case), self.interview.diagnosis
        self._asked_instead = None
        if not self.interview.undo():
            return [Line("reply", "There is nothing to undo.")]
        taken = [entry_line(each) for each in said[len(_said(self.interview.case)) :]]
        lines, after = (
            [Line("reply", f"Taken back: {taken[-1]}" if taken else "Undone.")],
            self.interview.diagnosis,
        )
        # A conclusion that no longer holds must not be the last word on screen.
        if _conclusion(after) != _conclusion(before):
            lines.append(Line("conclusion" if after.conclusive else "reply", after.summary))
        return lines + self.save()

    def ask_about(self, check: str) -> list[Line]:
        """Put a finding, choice or reading on the table out of turn."""
        self._asked_instead = self.interview.question_about(check)
        return []

    def reconsider(self, index: int) -> list[Line]:
        """Withdraw an entry and, if it answered a question, ask that again."""
        entry = self.interview.case.entries[index]
        lines = [
            Line("reply", f"Withdrawn: {entry_line(entry)}"),
            *self.act(lambda: self.interview.withdraw(index)),
        ]
        return lines + (self.ask_about(entry.target) if entry.target in load_rulebase().checks else [])

    def is_answer(self, text: str) -> bool:
        """Whether a message is only a yes, a no, a don't know, an ok or an answer's number."""
        return stock_reply(text, load_rulebase()) in ("yes", "no", "unknown", "ok") or bool(
            _NUMBERS.fullmatch(text.strip())
        )

    def is_go_ahead(self, text: str) -> bool:
        """Whether a message is only a 1, a yes or an ok."""
        return text.strip() == "1" or stock_reply(text, load_rulebase()) in ("yes", "ok")

    def choose_pump(self, tag: str) -> list[Line]:
        """Bring in what the pump's file knows. A new tag is added to the register."""
        with open_plant(self.db) as plant:
            case = case_for_pump(plant, ensure_pump(plant, tag).tag, self.interview.case)
        self._moved.pop(case.pump, None)
        codes = load_rulebase().codes
        past = [
            f"{codes[code].name if code in codes else code} ({count})" for code, count in case.history.items()
        ]
        history = (
            f"Confirmed before, and now a little likelier: {'; '.join(past)}."
            if past
            else "No confirmed causes yet."
        )
        news = self.act(lambda: self.interview.change(case))
        # The register's facts are listed with the evidence; here they would bury the conversation.
        return [
            Line("reply", f"Pump {case.pump}. {history}"),
            *(it for it in news if it.kind != "understood"),
        ]

    def set_system(self, system: System) -> None:
        """Change the units of what is shown, and of bare numbers from now on."""
        self.interview.system, self.interview.diagnosis = system, diagnose(self.interview.case, system)
        self._assistant = Assistant(system, self.db)

    def act(self, change: Callable[[], None]) -> list[Line]:
        """Make a change to the interview, save it, and say what came of it."""
        before, count = self.interview.diagnosis, len(_said(self.interview.case))
        try:
            change()
        except CutwaterError as error:
            return [Line("doubt", str(error))]
        self._asked_instead = None
        lines = [Line("said", entry_line(each)) for each in _said(self.interview.case)[count:]]
        return lines + self.save() + self._news(before)

    def finish(self, cause: str | None = None, *, who: str = "") -> int:
        """Close the case and return its id. With `cause`, a person confirms that code."""
        case_id = self.filed()
        with open_plant(self.db) as plant:
            if cause:
                cases.confirm_case(plant, case_id, cause, who=who)
            else:
                cases.finish_case(plant, case_id)
        return case_id

    def filed(self) -> int:
        """The id of the case, once it is saved. Raises CutwaterError if it cannot be."""
        lines = self.save()
        if not self.saved:
            raise CutwaterError(lines[0].text)
        if self.case_id is None:
            raise CutwaterError("Nothing has been said yet, so there is no case.")
        return self.case_id

    def _stock(self, reply: str, text: str) -> list[Line]:
        question = self.question
        if reply in REQUESTS:
            return [Line(reply)]
        if reply == "ok":
            return []
        if reply not in ("yes", "no"):
            steps = {"unknown": self.dont_know, "why": self.why, "how": self.how, "undo": self.undo}
            return steps[reply]() if reply in steps else [Line("reply", GREETING)]
        if question is None:
            return self._no_question()
        if question.kind == "yes_no":
            return self.pick([1 if reply == "yes" else 2])
        if question.kind == "choice" and (reply == "no" or len(question.options) == 1):
            return self.pick([1 if reply == "yes" else 0])
        wanted = "a figure and its unit" if question.kind == "reading" else "the number of what you see"
        return [Line("said", text), Line("reply", f"For this one, type {wanted}.")]

    def _no_question(self) -> list[Line]:
        return [Line("reply", "There is no question just now. Describe something more, ask, or finish.")]

    def _answer(self, text: str) -> list[Line]:
        try:
            reply = self._assistant.reply(text, self.interview.case, self.interview.diagnosis)
        except CutwaterError as error:
            return [Line("doubt", str(error))]
        rest = reply.answer.split("\n", len(reply.stops))[len(reply.stops) :]
        return [
            *(Line("stop", stop) for stop in reply.stops),
            *(Line("reply", answer) for answer in rest),
            *(Line("source", source) for source in reply.sources),
        ]

    def _news(self, before: Diagnosis) -> list[Line]:
        after = self.interview.diagnosis
        lines = [Line("stop", advice_line(stop)) for stop in after.stops if stop not in before.stops]
        understood = newly_understood(before, after, self.interview.system)
        if understood:
            lines.append(Line("understood", "; ".join(understood)))
        if unread := [f'"{text}"' for text in after.unread if text not in before.unread]:
            hint = "" if understood else " Try naming the part and its state, such as: oil is milky."
            lines.append(Line("reply", f"Not understood, but kept in the notes: {', '.join(unread)}.{hint}"))
        lines += [Line("doubt", doubt) for doubt in after.doubts if doubt not in before.doubts]
        lines += [Line("reply", advice_line(each)) for each in after.advice if each not in before.advice]
        if after.conclusive and _conclusion(after) != _conclusion(before):
            warning = after.causes[0].confirm_warning
            lines.append(Line("conclusion", after.summary + (f" Warning: {warning}" if warning else "")))
        elif (before.conclusive and not after.conclusive) or (
            not after.conclusive and not after.next_questions
        ):
            lines.append(Line("reply", after.summary))
        return lines

    def save(self) -> list[Line]:
        """Save the case, and say so if that fails. Every change calls this."""
        interview, lines = self.interview, []
        if self.case_id is None and not _said(interview.case):
            self.saved = True
            return []
        try:
            with open_plant(self.db) as plant:
                if self.case_id is None:
                    self.case_id = cases.start_case(plant, interview.case, interview.diagnosis)
                else:
                    with plant.writing():
                        lines = self._catch_up(plant, self.case_id)
                        cases.save_case(plant, self.case_id, interview.case, interview.diagnosis)
        except CutwaterError as error:
            self.saved = False
            return [
                Line("doubt", f"Not saved: {error}. Your answers are kept here, and saved with the next one.")
            ]
        self.saved, self._on_file = True, interview.case
        return lines

    def _catch_up(self, plant: Plant, case_id: int) -> list[Line]:
        """Take in what others did to the stored case, so that saving does not wipe it out."""
        stored, ours = cases.get_case(plant, case_id).case, self.interview.case
        if stored.pump and stored.pump != self._on_file.pump:
            self._moved[self._on_file.pump] = stored.pump
        if ours.pump in self._moved:
            self.interview.case = ours = ours.model_copy(update={"pump": self._moved[ours.pump]})
        known = [*self._on_file.entries, *ours.entries]
        if not (theirs := [each for each in _said(stored) if each not in known]):
            return []
        self.interview.change(ours.model_copy(update={"entries": [*ours.entries, *theirs]}))
        return [Line("reply", f"Added in another window: {entry_line(each)}") for each in theirs]


def _said(case: Case) -> list[Entry]:
    return [entry for entry in case.entries if entry.kind != "register"]


def _conclusion(diagnosis: Diagnosis) -> tuple[str, str | None] | None:
    return (diagnosis.causes[0].code, diagnosis.second_fault) if diagnosis.conclusive else None


def _is_one_figure(text: str) -> bool:
    hits = find_quantities(text)
    return len(hits) == 1 and not (text[: hits[0].start] + text[hits[0].end :]).strip(" .~")
