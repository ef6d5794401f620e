"""Everywhere the app can go, for the command palette and the keys. A screen is imported on first use."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from textual.await_complete import AwaitComplete
from textual.command import CommandPalette, DiscoveryHit, Hit, Hits, Provider
from textual.content import Content
from textual.worker import Worker

from .page import screen_actions
from .text import literal


class Command(NamedTuple):
    """`action` is one of the app's."""

    title: str
    action: str
    key: str = ""


def _go(title: str, place: str, key: str = "") -> Command:
    return Command(title, f"go('{place}')", key)


COMMANDS = (
    Command("Interview", "interview"),
    Command("Guided teardown", "interview('teardown')", "Ctrl+G"),
    _go("Calculators", "tools.calculators:Calculators", "Ctrl+R"),
    _go("Pump curve and operating point of this case", "tools.calculators:case_curve"),
    _go("Advisers: seal, elastomer, lubrication, start-up", "tools.advisers:Advisers"),
    _go("Knowledge browser", "tools.knowledge:Knowledge", "Ctrl+K"),
    _go("Pumps: the register and each pump's file", "files.pumps:Pumps", "Ctrl+L"),
    _go("Search the records", "files.lists:Search", "Ctrl+F"),
    _go("Cases: resume, confirm or override", "files.cases:Cases"),
    _go("Actions", "files.actions:Actions"),
    _go("Lubrication due", "files.lists:LubricationDue"),
    _go("Actions overdue", "files.actions:OverdueActions"),
    _go("Repeat failures", "files.lists:RepeatFailures"),
    _go("Parts used per year", "files.lists:PartsUsed"),
    _go("Add a pump", "files.forms:add_pump"),
    _go("Import orders, pumps, readings or a curve", "files.importing:Import"),
    _go("Export records", "files.transfer:export"),
    _go("Back up the maintenance file", "files.transfer:back_up"),
    _go("Restore a backup", "files.transfer:restore"),
    Command("Fleet report", "report('fleet')"),
    _go("Fleet report for an area or dates, or as PDF or XLSX", "files.transfer:fleet_report"),
    Command("Switch units: US or SI", "units", "F12"),
    Command("Switch theme: light or dark", "toggle_dark"),
    Command("More themes", "change_theme"),
    Command("Help", "help", "F1"),
    Command("Quit", "quit", "Ctrl+Q"),
)
COMMANDS_WITH_KEYS = [command for command in COMMANDS if command.key]


class Commands(Provider):
    """The app's commands and the current screen's actions; when searching, each calculator too."""

    def _commands(self) -> list[Command]:
        own: dict[str, Command] = {}
        for key, title, action in screen_actions(self.screen):
            if not action.startswith("app."):
                own.setdefault(action, Command(title, f"screen.{action}", key))
        at_home = self.screen is self.app.screen_stack[0]
        return [*COMMANDS[1:], *own.values()] if at_home else [*own.values(), *COMMANDS]

    def _calculators(self) -> Iterator[Command]:
        from ..engine.calc import calculators

        for each in calculators().values():
            yield Command(f"Calculate: {each.title}", f"go('tools.calculators:Calculate', '{each.name}')")

    async def discover(self) -> Hits:
        for command in self._commands():
            yield DiscoveryHit(_shown(command), partial(self.app.run_action, command.action), command.title)

    async def search(self, query: str) -> Hits:
        words = query.casefold().split()
        for place, command in enumerate([*self._commands(), *self._calculators()]):
            title = command.title.casefold()
            if all(word in title for word in words):
                score = (1 + title.startswith(query.casefold().strip())) / 2 - place / 1000
                yield Hit(score, _shown(command), partial(self.app.run_action, command.action), command.title)


class Menu(CommandPalette):
    """The command palette, made safe against hasty keys."""

    HELP = "Type a word to narrow the menu. Up and Down move, Enter or a click picks, and Escape goes back."

    def __init__(self) -> None:
        super().__init__(placeholder="Type to narrow the menu")

    def run_worker(self, *arguments: Any, **options: Any) -> Worker[Any]:
        # A search that starts as the menu closes finds its list gone, which would end the app.
        return super().run_worker(*arguments, **options | {"exit_on_error": False})

    def dismiss(self, result: None = None) -> AwaitComplete:
        return super().dismiss(result) if self.is_active else AwaitComplete.nothing()


def _shown(command: Command) -> Content:
    return literal(command.title) + literal(f"  {command.key}", "dim")
