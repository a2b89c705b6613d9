"""The base of the drivers."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from ._resource import Wrapper

if TYPE_CHECKING:
    from typing_extensions import Self

    from .device import Device


class Driver(Wrapper):
    """One side of a device. The end of a ``with`` block closes the device."""

    @property
    def device(self) -> Device:
        """The connection, for access by name."""
        return cast("Device", self._owner)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.device.close()

    def _summary(self) -> str:
        return f" of {self.device!r}"
