"""How long work reports on itself."""

from collections.abc import Callable, Sequence
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

Progress = Callable[[float], None]
"""Called with the share done, 0 to 1. It stops the work by raising."""


def unwatched(share_done: float) -> None:
    """The progress of work that nobody watches."""


def part_of(whole: Progress, index: int, count: int) -> Progress:
    """The progress of one of several equal parts."""
    return lambda share_done: whole((index + share_done) / count)


def in_parallel(
    work: Callable[[Item], Result], items: Sequence[Item], progress: Progress, threads: int
) -> list[Result]:
    """For work that releases Python's lock. When `progress` raises, what has not begun is dropped."""
    from concurrent.futures import ThreadPoolExecutor

    pool, results = ThreadPoolExecutor(threads), []
    try:
        for result in pool.map(work, items) if threads > 1 else map(work, items):
            results.append(result)
            progress(len(results) / len(items))
    finally:
        pool.shutdown(cancel_futures=True)
    return results
