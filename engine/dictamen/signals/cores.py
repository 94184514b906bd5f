"""Using a second core, since polars lets go of the interpreter, without changing any result."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

import polars as pl

T = TypeVar("T")
R = TypeVar("R")


def one_ahead(items: Iterator[T]) -> Iterator[T]:
    """The same items and errors in the same order; each is made while the last is being used."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, items, None)
        while (item := coming.result()) is not None:
            coming = pool.submit(next, items, None)
            yield item


def side_by_side(work: Callable[[T], R], items: Iterable[T]) -> list[R]:
    """`work` on each item, two at a time. More would raise the peak of memory for little gain."""
    if len(listed := list(items)) == 1:
        return [work(listed[0])]
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(work, listed))


def by_column(rows: pl.DataFrame, remake: Callable[[pl.Series], pl.Series]) -> pl.DataFrame:
    """Uses up `rows` a column at a time, so that a long log is never in memory twice."""
    columns = {name: rows.drop_in_place(name) for name in rows.columns}
    return pl.DataFrame(side_by_side(lambda name: remake(columns.pop(name)), list(columns)))


def summed(query: pl.LazyFrame) -> pl.DataFrame:
    """Run a query that adds floats up by group, so that it gives the same digits every time.

    The streaming engine adds in whatever order its threads finish, and this one may too unless
    the groups are `in_runs`.
    """
    return query.collect(engine="in-memory")


def in_runs(key: str) -> pl.Expr:
    """A key that grows with time. It does not go back where a clock is put back at midnight."""
    return pl.col(key).cum_max().set_sorted()
