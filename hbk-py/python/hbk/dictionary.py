"""The object dictionaries, and the bases of the generated names, codes and flag words."""

from __future__ import annotations

import enum
import operator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Generic, Literal, TypeAlias, TypeVar

from ._resource import call
from .errors import InvalidTypeError, InvalidValueError

if TYPE_CHECKING:
    from typing_extensions import Self

T_co = TypeVar("T_co", covariant=True)

Model: TypeAlias = Literal[
    "mp85a", "mp85a-s", "mp85adp", "mp85adp-s", "mp60", "mp60dp", "df30dn", "df31dn", "ml77b"
]
BusName: TypeAlias = Literal["ethernet", "canopen", "devicenet", "profibus"]
DataType: TypeAlias = Literal["u8", "i8", "u16", "i16", "u32", "i32", "f32", "bool", "string", "domain"]
Value: TypeAlias = float | int | str | bytes


class Name(str, Generic[T_co]):
    """An object's name, which also tells a type checker what reading it gives."""

    __slots__ = ()


def _number(kind: type, value: object) -> int:
    """The number of a member or an integer. That of another enum's member would mean something else."""
    if isinstance(value, enum.Enum) and not isinstance(value, kind):
        raise InvalidTypeError(f"expected {kind.__module__}.{kind.__name__}, not {value!r}")
    try:
        return operator.index(value)  # type: ignore[arg-type]
    except TypeError:
        raise InvalidTypeError(f"expected a {kind.__name__} or its label, not {value!r}") from None


class Code(enum.IntEnum):
    """One of a list of codes. A code that the manual does not list is kept, as ``UNKNOWN_<code>``."""

    label: str
    """The word that people read and type, such as ``"kN"``."""

    def __new__(cls, code: int, label: str = "") -> Self:
        member = int.__new__(cls, code)
        member._value_ = code
        member.label = label
        return member

    @classmethod
    def _missing_(cls, value: object) -> Self:
        if isinstance(value, str):
            return cls.parse(value)
        code = _number(cls, value)
        member = int.__new__(cls, code)
        member._name_, member._value_, member.label = f"UNKNOWN_{code}", code, f"code {code}"
        return member

    @classmethod
    def parse(cls, value: int | str) -> Self:
        """The member with this code or label. Spaces and ``_`` in a label do not count."""
        if not isinstance(value, str):
            return cls(_number(cls, value))
        skipped = str.maketrans("", "", " _")
        for member in cls:
            if member.label.translate(skipped) == value.translate(skipped):
                return member
        raise InvalidValueError(f"{value!r} is not one of {', '.join(member.label for member in cls)}")

    def __str__(self) -> str:
        return self.label

    def __format__(self, format_spec: str) -> str:
        return format(int(self) if format_spec[-1:] in tuple("bdoxX") else self.label, format_spec)


class Flags(enum.IntFlag):
    """A word of flags. Bits that have no name are kept, and a field of several bits is a property."""

    @classmethod
    def parse(cls, value: int | str) -> Self:
        """The word with these bits, or with the flags that text such as ``"left|top"`` names."""
        if not isinstance(value, str):
            bits = _number(cls, value)
            if bits < 0:
                raise InvalidValueError(f"{bits} is not a {cls.__name__}")
            return cls(bits)
        word = cls(0)
        for part in value.replace(",", " ").replace("|", " ").split():
            if part.upper() not in cls.__members__:
                raise InvalidValueError(f"{part!r} is not one of {', '.join(cls.__members__).lower()}")
            word |= cls[part.upper()]
        return word

    def __str__(self) -> str:
        return repr(self).partition(".")[2].rpartition(":")[0] or str(int(self))

    def __format__(self, format_spec: str) -> str:
        return format(int(self), format_spec) if format_spec else str(self)


@dataclass(frozen=True)
class Entry:
    """One object of a dictionary."""

    name: str
    address: str
    type: DataType
    access: Literal["ro", "rw", "wo"]
    role: str = field(repr=False)
    """``setting``, ``interface``, ``command`` or ``state``."""
    group: str = field(repr=False)
    description: str
    valid_values: str = field(repr=False)
    """What it takes, in words."""
    factory: Value | None = field(repr=False)
    """Its value on a new device."""
    max_length: int = field(repr=False)
    """Its size in bytes; for a string or domain, the most that it holds."""
    mappable: bool = field(repr=False)
    """Whether a CANopen PDO can carry it."""


def models() -> tuple[Model, ...]:
    """Every model's name."""
    return call("device", "models")


def list_objects(model: Model, containing: str = "") -> tuple[Entry, ...]:
    """A model's objects, or those whose name, address, group or description holds some text."""
    return call("device", "list_objects", model, containing)


def find_object(model: Model, name: str) -> Entry:
    """The object with this name or address. The error for a mistyped name suggests the nearest."""
    return call("device", "find_object", model, name)
