"""What an executor is asked to run. The engine is imported only where it runs."""

from collections.abc import Sequence
from functools import lru_cache
from threading import Lock
from typing import TYPE_CHECKING

from dutypoint.batch.order import Order, Piece, Returned
from dutypoint.errors import InputError, Place, Problem

if TYPE_CHECKING:
    from dutypoint.batch.bench import Bench

# A Dask worker may have several threads, and they share the one bench.
_ONE_AT_A_TIME = Lock()


def prepare(order: Order) -> str:
    """The fingerprint of this worker's bench. Raises InputError if it is not fit for the order."""
    with _ONE_AT_A_TIME:
        return _fit_bench(order).fingerprint


def work(order: Order, pieces: Sequence[Piece]) -> Returned:
    with _ONE_AT_A_TIME:
        return _fit_bench(order).work(pieces)


def _fit_bench(order: Order) -> "Bench":
    for folder in filter(None, (order.top, order.beacon)):
        if not folder.is_dir():
            place = Place(str(order.top if folder == order.top else order.out))
            remedy = (
                "Every worker needs the jobs and the output on a shared disk, at the same path."
            )
            raise InputError(Problem(place, "A worker does not see this folder.", remedy))
    bench = _bench(order)
    if order.fingerprint not in ("", bench.fingerprint):
        fault = "A worker has another build of dutypoint, or other rules, settings or templates."
        remedy = (
            "Install the same release everywhere, restart the workers, and run the batch again."
        )
        raise InputError(Problem(Place("batch"), fault, remedy))
    return bench


@lru_cache(maxsize=1)
def _bench(order: Order) -> "Bench":
    from dutypoint.batch.bench import Bench

    return Bench(order)
