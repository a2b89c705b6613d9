"""The CANopen side of a device: NMT, PDOs, emergencies and guarding."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from ._driver import Driver
from ._resource import Resource

Command: TypeAlias = Literal["start", "stop", "enter_pre_operational", "reset_node", "reset_communication"]
State: TypeAlias = Literal["initialising", "stopped", "operational", "pre_operational"]
Pdo: TypeAlias = Literal["tpdo1", "tpdo2", "tpdo3", "tpdo4", "rpdo1", "rpdo2", "rpdo3", "rpdo4"]


@dataclass(frozen=True)
class PdoSettings:
    """The parameters of one PDO."""

    cob_id: int
    enabled: bool
    transmission: int
    """1 to 240 for every so many SYNCs, 253 on request, 254 at the device's send rate."""
    inhibit_time: float
    """The least seconds between two timed PDOs."""
    mapping: tuple[tuple[str, int], ...]
    """Each object's address and its length in bits."""


@dataclass(frozen=True)
class Event:
    """Something that a node has sent or failed to send. Its kind says which fields are set."""

    time: float
    kind: Literal["pdo", "emergency", "boot_up", "state", "lost", "command", "overrun"]
    pdo: Pdo | None = None
    values: dict[str, Any] = field(default_factory=dict)
    code: int | None = None
    """An emergency's error code; 0 says that an error has gone."""
    register: int | None = None
    data: bytes | None = None
    meaning: str | None = None
    state: State | None = None
    command: Command | None = None
    lost_frames: int | None = None


class Events(Resource):
    """The events of one node, in order. Objects can be read and written meanwhile."""

    def next_event(self, timeout: float) -> Event | None:
        """The next event, or ``None`` if there is none in time."""
        return self._call("next_event", timeout)

    def guard(self, guard_time: float, factor: int = 3) -> None:
        """Ask for the node's state every ``guard_time``. It is ``lost`` after ``factor`` silent times."""
        self._do("guard", guard_time, factor)

    def expect_heartbeat(self, timeout: float) -> None:
        """End guarding, and take the node for ``lost`` after ``timeout`` without a heartbeat."""
        self._do("expect_heartbeat", timeout)


class RemoteNode(Driver):
    """A CANopen node, from ``Device.canopen``."""

    @property
    def id(self) -> int:
        """The node id."""
        return self._call("id")

    def command(self, command: Command) -> None:
        """Send an NMT command, which the node does not confirm."""
        self._do("command", command)

    def state(self) -> State:
        """Ask for the NMT state. If the node has a life time, that starts it."""
        return self._call("state")

    def sync(self) -> None:
        """Send one SYNC, to every node on the bus."""
        self._do("sync")

    def set_life_guarding(self, guard_time: float, factor: int) -> None:
        """Have the node stop operating when guarding stays away ``factor`` times. Zero switches that off."""
        self._do("set_life_guarding", guard_time, factor)

    def set_send_period(self, period: float) -> None:
        """Set the seconds between timed PDOs. At zero none is sent."""
        self._do("set_send_period", period)

    def pdo(self, pdo: Pdo) -> PdoSettings:
        """Read a PDO's parameters."""
        return self._call("pdo", pdo)

    def set_pdo(
        self,
        pdo: Pdo,
        *,
        cob_id: int | None = None,
        enabled: bool | None = None,
        transmission: int | None = None,
        inhibit_time: float | None = None,
    ) -> None:
        """Change the given parameters. If the node refuses one, the earlier ones are put back."""
        self._do("set_pdo", pdo, cob_id, enabled, transmission, inhibit_time)

    def map_pdo(self, pdo: Pdo, *names: str) -> None:
        """Have a PDO carry these objects and switch it on; with none, switch it off."""
        self._do("map_pdo", pdo, names)

    def send_pdo(self, pdo: Pdo, data: bytes) -> None:
        """Send a receive PDO. The node takes it only while it is operational."""
        self._do("send_pdo", pdo, data)

    def error_history(self) -> tuple[int, ...]:
        """The words of object 0x1003, the newest first."""
        return self._call("error_history")

    def events(self) -> Events:
        """Collect, from now on, what the node sends by itself."""
        return Events._wrap(self._call("events"), self)
