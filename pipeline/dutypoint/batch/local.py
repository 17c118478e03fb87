"""Workers on this machine."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import ParamSpec, TypeVar

from dutypoint import process
from dutypoint.batch.dispatch import Crew
from dutypoint.batch.order import Order
from dutypoint.batch.tasks import prepare, work

_P = ParamSpec("_P")
_T = TypeVar("_T")

_MOST_ON_WINDOWS = 61


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def local_crew(order: Order, size: int) -> Iterator[Crew]:
    """A crew of one is this process."""
    size = min(size, _MOST_ON_WINDOWS) if os.name == "nt" else size
    spawn = multiprocessing.get_context("spawn")
    executor = ProcessPoolExecutor(size, spawn, _start_worker) if size > 1 else _InProcess()
    with executor:
        starting = [executor.submit(prepare, order) for _ in range(size)]
        yield Crew(executor, size, partial(work, replace(order, fingerprint=starting[0].result())))


class _InProcess(Executor):
    def submit(self, fn: Callable[_P, _T], /, *args: _P.args, **kwargs: _P.kwargs) -> Future[_T]:
        future: Future[_T] = Future()
        future.set_result(fn(*args, **kwargs))
        return future


def _start_worker() -> None:
    """The main process answers Ctrl-C."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    process.tune()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
