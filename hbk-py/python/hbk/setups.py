"""Setups, their differences, and judging stored curves by them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, MutableMapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ._resource import Resource, StrPath, Wrapper, call
from .criteria import Criteria
from .dictionary import Model
from .errors import MissingKeyError
from .files import Curve, read_curve
from .verdicts import Judgement

if TYPE_CHECKING:
    from .device import Device


@dataclass(frozen=True)
class Difference:
    """A setting or window that differs. Its values are as they stand in a file; ``None`` is none stated."""

    name: str
    left: str | None
    right: str | None


@dataclass(frozen=True)
class Restored:
    """What a restore did, or would do."""

    changes: tuple[Difference, ...]
    notes: tuple[str, ...]
    """What you should know, such as the bus settings that were left alone."""


class Setup(Wrapper, MutableMapping[str, Any]):
    """Some or all of a device's settings, as a mapping from names to values. Each value is checked."""

    missing: tuple[str, ...] = ()
    """After a backup, the settings that the device's firmware lacks or its bus does not reach."""

    def __init__(self, model: Model, values: Mapping[str, Any] | None = None) -> None:
        self._adopt(call("setup", "new", model))
        self.update(values or {})

    @staticmethod
    def read(path: StrPath) -> Setup:
        """Read a TOML file."""
        return Setup._wrap(call("setup", "read", path))

    @staticmethod
    def from_toml(text: str) -> Setup:
        """Read the content of a file."""
        return Setup._wrap(call("setup", "parse", text))

    def to_toml(self) -> str:
        """The content of its file."""
        return self._call("to_toml")

    def write(self, path: StrPath) -> None:
        """Write its file. An old one stays until the new one is whole."""
        self._do("write", path)

    @property
    def model(self) -> Model:
        """The model that it was made for."""
        return self._call("model")

    @property
    def clears_other_windows(self) -> bool:
        """Whether its tolerance windows are to be the only ones, as in a backup."""
        return self._call("clears_other_windows")

    @clears_other_windows.setter
    def clears_other_windows(self, clears: bool) -> None:
        self._do("set_clears_other_windows", clears)

    def __getitem__(self, name: str) -> Any:
        value = self._handle.call("get", name)
        if value is None:
            raise MissingKeyError(name)
        return value

    def __setitem__(self, name: str, value: Any) -> None:
        self._do("set", name, value)

    def __delitem__(self, name: str) -> None:
        if name not in self:
            raise MissingKeyError(name)
        self._do("remove", name)

    def __iter__(self) -> Iterator[str]:
        names: tuple[str, ...] = self._call("names")
        return iter(names)

    def __len__(self) -> int:
        return len(self._handle.call("names"))

    def __reduce__(self) -> tuple[object, ...]:
        return Setup.from_toml, (self.to_toml(),)

    def _summary(self) -> str:
        return f" of {len(self)} values for the {self.model}"


def as_setup(setup: Setup | StrPath) -> Setup:
    """A setup, or the one in a file."""
    return setup if isinstance(setup, Setup) else Setup.read(setup)


def diff(
    left: Setup | Device | StrPath, right: Setup | Device | StrPath, *, bus_settings: bool = False
) -> tuple[Difference, ...]:
    """What differs between two setups, files or devices. A device is compared only in what a setup states."""
    first, second = (side if isinstance(side, Resource) else as_setup(side) for side in (left, right))
    return call("setup", "compare", first, second, bus_settings)


class Judge(Wrapper):
    """Judges stored curves by criteria, by a setup or by a setup's file, as an MP85A would have."""

    def __init__(self, by: Criteria | Setup | StrPath) -> None:
        if isinstance(by, Criteria):
            self._adopt(call("setup", "judge_by", by))
        else:
            self._adopt(call("setup", "judge", as_setup(by)))

    @property
    def criteria(self) -> Criteria:
        """The criteria that are applied."""
        return self._call("criteria")

    @property
    def not_judged(self) -> tuple[str, ...]:
        """What has no say in the verdicts, and why. A device could reject a part for one of these."""
        return self._call("not_judged")

    @property
    def can_reject(self) -> bool:
        """Whether there is anything that a curve could fail."""
        return self._call("can_reject")

    def judge(self, curve: Curve | StrPath) -> Judgement:
        """Judge a curve or a curve's file. It fails if curve and setup name different units."""
        return self._call("judge", curve if isinstance(curve, Curve) else read_curve(curve))

    def _summary(self) -> str:
        return f" by {self.criteria!r}"
