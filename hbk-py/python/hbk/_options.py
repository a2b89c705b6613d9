"""What every way of connecting takes."""

from typing import NamedTuple

from .dictionary import Model

DEFAULT_TIMEOUT = 2.0


class Options(NamedTuple):
    timeout: float = DEFAULT_TIMEOUT
    model: Model | None = None
