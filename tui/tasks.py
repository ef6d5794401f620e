"""Background work that cannot bring the app down."""

from collections.abc import Awaitable, Callable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from textual.app import App
from textual.dom import DOMNode

from ..engine.text import printable
from .text import explained

Node = TypeVar("Node", bound=DOMNode)
Arguments = ParamSpec("Arguments")
_PROBLEM_SECONDS = 12


def complain(app: App[Any], error: Exception) -> None:
    """Show an error as a passing message."""
    app.notify(printable(explained(error)), severity="error", timeout=_PROBLEM_SECONDS, markup=False)


def work(
    method: Callable[Concatenate[Node, Arguments], Awaitable[object]],
) -> Callable[Concatenate[Node, Arguments], None]:
    """Run a method of the app or a screen as a worker. A failure becomes a message."""

    @wraps(method)
    def start(node: Node, /, *arguments: Arguments.args, **named: Arguments.kwargs) -> None:
        app = node.app

        async def guarded() -> None:
            try:
                await method(node, *arguments, **named)
            except Exception as error:
                # A screen that was left meanwhile loses its widgets before its workers are cancelled.
                if node is app or node in app.screen_stack:
                    complain(app, error)

        node.run_worker(guarded, name=method.__name__)

    return start
