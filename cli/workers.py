"""Spread work over the processor's cores, keeping its order and flat memory."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from typing import TypeVar

from ..knowledge.errors import CutwaterError

Job = TypeVar("Job")
Done = TypeVar("Done")

# Each worker holds its own copy of the knowledge.
MOST_WORKERS = 4
JOBS_AT_A_TIME = 25


def map_on_cores(work: Callable[[Job], Done], jobs: Iterator[Job]) -> Iterator[Done]:
    """Like `map`. `work` must be picklable. If `jobs` fails, the results before that still come first."""
    count = min(os.cpu_count() or 1, MOST_WORKERS)
    if count == 1:
        yield from map(work, jobs)
        return
    failure: list[CutwaterError] = []

    def until_failure() -> Iterator[Job]:
        try:
            yield from jobs
        except CutwaterError as error:
            failure.append(error)

    remaining = until_failure()
    pending: deque[Future[list[Done]]] = deque()
    pool = ProcessPoolExecutor(count, initializer=_follow_parent)
    try:
        while (some := list(islice(remaining, JOBS_AT_A_TIME))) or pending:
            if some:
                pending.append(pool.submit(_work_through, work, some))
            if not some or len(pending) > 2 * count:
                yield from pending.popleft().result()
    except BrokenProcessPool as error:
        raise CutwaterError("a worker process was stopped, perhaps for lack of memory") from error
    finally:
        pool.shutdown(cancel_futures=True)
    if failure:
        raise failure[0]


def _work_through(work: Callable[[Job], Done], jobs: list[Job]) -> list[Done]:
    return [work(job) for job in jobs]


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
