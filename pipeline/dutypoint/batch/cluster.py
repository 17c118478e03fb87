"""Workers of a Dask scheduler."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

from dutypoint.batch.dispatch import Crew
from dutypoint.batch.order import Order
from dutypoint.batch.tasks import prepare, work
from dutypoint.errors import InputError, Place, Problem, quoted

PATIENCE = 10
"""Seconds to wait for the scheduler, and again for its first worker."""


@contextmanager
def cluster_crew(order: Order, address: str) -> Iterator[Crew]:
    """Workers that are there are checked at once, and any that joins later at its first chunk."""
    order = replace(order, fingerprint=prepare(order))
    with _connect(address) as client:
        try:
            client.wait_for_workers(1, timeout=PATIENCE)
        except TimeoutError:
            fault = "The scheduler has no worker."
            raise _refusal(fault, f"Start one with: dask worker {address}") from None
        answers = client.run(prepare, order, on_error="return")
        for worker, answer in answers.items():
            if isinstance(answer, InputError):
                raise InputError(*(_of_worker(worker, problem) for problem in answer.problems))
            if answer != order.fingerprint:
                fault = f"The worker {worker} cannot run this build: {quoted(answer)}."
                raise _refusal(fault, "Install the same release of dutypoint everywhere.")
        yield Crew(client.get_executor(pure=False), max(1, len(answers)), partial(work, order))


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        remedy = "Install the extra, in a clone of dutypoint: pip install '.[dask]'"
        raise _refusal("Dask is not installed.", remedy) from None
    # Dask would log a traceback for a lost scheduler, of which the refusal says enough.
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        return Client(address, timeout=PATIENCE, set_as_default=False)
    except (OSError, TypeError, ValueError):
        remedy = "Give the address that 'dask scheduler' prints, as in tcp://HOST:8786."
        raise _refusal(f"No scheduler answers at {quoted(address)}.", remedy) from None


def _of_worker(worker: str, problem: Problem) -> Problem:
    return replace(problem, fault=f"{problem.fault} It is {worker}.")


def _refusal(fault: str, remedy: str) -> InputError:
    return InputError(Problem(Place("option", key="--scheduler"), fault, remedy))
