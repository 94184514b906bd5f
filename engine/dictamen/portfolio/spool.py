"""Results kept on disk, so that memory stays flat however many dossiers there are."""

import pickle
from collections.abc import Sequence
from typing import IO, overload

from dictamen.result.model import Result, Workings


def packed(result: Result) -> bytes:
    """The result without its live terms, which only a single dossier's workbook needs."""
    result.workings = Workings(result.workings.content) if result.workings else None
    return pickle.dumps(result, pickle.HIGHEST_PROTOCOL)


def unpacked(content: bytes) -> Result:
    result: Result = pickle.loads(content)
    return result


class Spool(Sequence[Result]):
    """`file` is a private temporary file: only what `put` wrote is ever unpickled."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._extents: list[tuple[int, int]] = []

    def put(self, content: bytes, index: int | None = None) -> None:
        """Append a packed result, or replace the one at `index`."""
        extent = self._file.seek(0, 2), self._file.write(content)
        if index is None:
            self._extents.append(extent)
        else:
            self._extents[index] = extent

    def raw(self, index: int) -> bytes:
        start, length = self._extents[index]
        self._file.seek(start)
        return self._file.read(length)

    def __len__(self) -> int:
        return len(self._extents)

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> list[Result]: ...
    def __getitem__(self, index: int | slice) -> Result | list[Result]:
        if isinstance(index, slice):
            return [self[position] for position in range(len(self))[index]]
        return unpacked(self.raw(index))
