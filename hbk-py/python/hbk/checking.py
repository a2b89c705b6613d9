"""What ``Device.check`` finds."""

from __future__ import annotations

from dataclasses import dataclass, field

from .dictionary import BusName, Entry, Model


@dataclass(frozen=True)
class Finding:
    """An object that is not as the dictionary says."""

    entry: Entry
    kind: str
    """``refused``, ``unexpected``, ``no_reply``, ``width``, ``code``, ``flags`` or ``range``."""
    detail: str


@dataclass(frozen=True)
class Assumption:
    """The test of one thing that the manual leaves open."""

    topic: str
    holds: bool | None
    """``None`` if the device's answers do not tell."""
    evidence: str


@dataclass(frozen=True)
class CheckReport:
    """A device compared with its dictionary. It prints as ``hbk check`` does."""

    agrees: bool
    """Whether the check ran to its end and found nothing."""
    model: Model
    bus: BusName | None
    matching: int
    findings: tuple[Finding, ...]
    assumptions: tuple[Assumption, ...] = field(repr=False)
    skipped: dict[str, str] = field(repr=False)
    """Why each of the other objects was not compared."""
    cut_short: str | None
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text
