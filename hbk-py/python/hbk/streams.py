"""Values that keep coming."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from ._resource import Resource

if TYPE_CHECKING:
    from typing_extensions import Self

T = TypeVar("T")


@dataclass(frozen=True)
class Sample:
    """The watched values of one moment. ``sample["gross.x"]`` gives one of them."""

    time: float
    """Seconds since watching began."""
    values: dict[str, Any]

    def __getitem__(self, name: str) -> Any:
        return self.values[name]


class Series(Resource, Generic[T]):
    """An iterator whose items come from the library. After an exception it can go on."""

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> T:
        item: T | None = self._call("next")
        if item is None:
            raise StopIteration
        return item


class Watch(Series[Sample]):
    """An endless series of samples. Closing it undoes what it changed on the device."""

    @property
    def streamed(self) -> bool:
        """Whether the device sends the values by itself, and is not asked for each."""
        return self._call("is_streamed")
