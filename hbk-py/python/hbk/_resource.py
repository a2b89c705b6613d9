"""The base of the classes that own an object of the library."""

from __future__ import annotations

import atexit
import importlib
import itertools
import os
import weakref
from collections.abc import Callable
from types import ModuleType
from typing import TYPE_CHECKING, TypeAlias, TypeVar, cast

from . import _native
from .errors import MissingExtraError

if TYPE_CHECKING:
    from typing_extensions import Self

T = TypeVar("T")
StrPath: TypeAlias = str | os.PathLike[str]
Progress: TypeAlias = Callable[[float], object]


def call(area: str, name: str, *arguments: object) -> T:  # type: ignore[type-var]
    """Call a function of the library. The caller's annotation gives the type of the result."""
    return cast("T", _native.call(area, name, *arguments))


def require(module: str, extra: str) -> ModuleType:
    """Import an optional package."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MissingExtraError(f"this needs {module}: pip install 'hbk[{extra}]'") from error


class Wrapper:
    """Something whose state is in the library."""

    _handle: _native.Handle

    @classmethod
    def _wrap(cls, handle: _native.Handle, owner: object = None) -> Self:
        wrapper = cls.__new__(cls)
        wrapper._adopt(handle, owner)
        return wrapper

    def _adopt(self, handle: _native.Handle, owner: object = None) -> None:
        self._handle = handle
        self._owner = owner

    def _call(self, name: str, *arguments: object) -> T:  # type: ignore[type-var]
        return cast("T", self._handle.call(name, *arguments))

    def _do(self, name: str, *arguments: object) -> None:
        self._handle.call(name, *arguments)

    def __repr__(self) -> str:
        return f"<{type(self).__module__}.{type(self).__name__}{self._summary()}>"

    def _summary(self) -> str:
        return ""


class Resource(Wrapper):
    """Something that is closed by ``close``, by a ``with`` block, or at the latest when Python exits."""

    def _adopt(self, handle: _native.Handle, owner: object = None) -> None:
        super()._adopt(handle, owner)
        _open[os.getpid(), next(_numbers)] = self

    @property
    def closed(self) -> bool:
        """Whether it has been closed."""
        return self._handle.closed

    def close(self) -> None:
        """Close it, if it is open. Any further use raises ``ClosedError``."""
        self._handle.close()
        self._owner = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        text = super().__repr__()
        return f"{text[:-1]}, closed>" if self.closed else text


_open: weakref.WeakValueDictionary[tuple[int, int], Resource] = weakref.WeakValueDictionary()
_numbers = itertools.count()


@atexit.register
def _close_all() -> None:
    """Close the newest first, so that a stream or recorder can still undo its changes to a device."""
    try:
        for key in sorted(_open, reverse=True):
            resource = _open.get(key)
            if resource is not None and key[0] == os.getpid():
                resource.close()
    finally:
        _native.end_callbacks()
