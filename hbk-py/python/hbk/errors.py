"""The exceptions. Each says who failed, and its text names the object and the cause."""


class Error(Exception):
    """The base of every exception of this package."""

    address: str | None = None
    """The address of the object concerned, if there is one."""


class DeviceError(Error):
    """The device refused."""

    refusal: str = "unspecified"
    """Its reason, such as ``"no_such_object"``, ``"too_high"`` or ``"device_state"``."""
    code: int | None = None
    """The bus's own code, such as an SDO abort code."""


class DeviceTimeoutError(Error, TimeoutError):
    """No answer came, or what was awaited did not happen, in time. A write may have taken effect."""


class LinkError(Error, ConnectionError):
    """The link cannot be opened, or it broke. A write may have taken effect."""


class ProtocolError(Error):
    """A reply broke the protocol or contradicts another. No data is returned from it."""


class InvalidValueError(Error, ValueError):
    """The caller's URL, name or value is invalid. Nothing was sent."""


class InvalidTypeError(InvalidValueError, TypeError):
    """The caller's value is of the wrong type. Nothing was sent."""


class UnsupportedError(Error):
    """This device or bus cannot do that."""


class StateError(Error):
    """The device is not in a state for that, or its state changed meanwhile."""


class ClosedError(Error, ValueError):
    """The connection, stream or simulator has been closed."""


class FileError(Error):
    """A file or folder cannot be read, understood or written."""

    line: int | None = None
    """The line at fault, counted from 1."""


class MissingFileError(FileError, FileNotFoundError):
    """There is no such file or folder."""


class FileFormatError(FileError, ValueError):
    """A file's content is not understood, or its format cannot hold the data."""


class MissingKeyError(Error, KeyError):
    """A setup states no value for this name."""


class MissingExtraError(Error, ImportError):
    """An optional package is not installed."""
