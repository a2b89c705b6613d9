"""The buses' codecs, on ``bytes``. Process images and the container are in ``hbk.profibus``."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from . import _native, ml77b, mp60
from ._resource import Wrapper, call
from .can import Frame
from .dictionary import Model, Value
from .profibus import Diagnosis


def encode_value(model: Model, name: str, value: Value) -> bytes:
    """An object's checked value as Ethernet and CAN carry it: little-endian, and text in Latin-1."""
    return call("wire", "encode_value", model, name, value)


def decode_value(model: Model, name: str, data: bytes) -> Any:
    """The reverse of ``encode_value``."""
    return _native.call("wire", "decode_value", model, name, data)


def from_fixed(integer: int, decimals: int) -> float:
    """The quantity that a fixed-point integer stands for."""
    return call("wire", "from_fixed", integer, decimals)


def to_fixed(value: float, decimals: int) -> int:
    """The nearest fixed-point integer, with halves away from zero."""
    return call("wire", "to_fixed", value, decimals)


@dataclass(frozen=True)
class EthernetHeader:
    """The ten bytes before the data of each Ethernet request and reply."""

    command: Literal["read", "write"]
    index: int
    sub: int
    length: int
    """The bytes that follow; in a read request, the most that the reply may have."""
    status: int = 0
    """In a reply, 0 for done and 1 for refused."""

    @staticmethod
    def decode(data: bytes) -> EthernetHeader:
        """From exactly ten bytes."""
        return call("wire", "decode_header", data)

    def encode(self) -> bytes:
        """Its bytes."""
        return call("wire", "encode_header", self)


def encode_slcan(frame: Frame) -> bytes:
    """The line that stands for a frame on a serial CAN adapter."""
    return call("wire", "encode_slcan", frame)


class SlcanDecoder(Wrapper):
    """Joins the bytes of a serial CAN adapter into frames, however they are split."""

    def __init__(self) -> None:
        self._adopt(call("wire", "slcan_decoder"))

    def feed(self, data: bytes) -> tuple[Frame, ...]:
        """The frames that these bytes complete. Other lines are dropped."""
        return self._call("feed", data)


@dataclass(frozen=True)
class Telegram:
    """A PROFIBUS telegram. A token has only its addresses, and the short acknowledge nothing."""

    destination: int = 0
    source: int = 0
    control: int = 0
    """The function code."""
    data: bytes = b""
    destination_sap: int | None = None
    source_sap: int | None = None
    kind: Literal["frame", "token", "acknowledge"] = "frame"

    @staticmethod
    def decode(data: bytes) -> tuple[Telegram, int]:
        """The telegram at the start of ``data``, and its length."""
        return call("wire", "decode_telegram", data)

    def encode(self) -> bytes:
        """Its bytes, with the checksum."""
        return call("wire", "encode_telegram", self)


@dataclass(frozen=True)
class RecordPdu:
    """A DPV1 request (``read``, ``write``) or a good response (``data``, ``written``)."""

    kind: Literal["read", "write", "data", "written"]
    slot: int
    index: int
    length: int = 0
    """For ``read`` and ``written``; the others have the length of their data."""
    data: bytes = b""

    @staticmethod
    def decode_request(data: bytes) -> RecordPdu:
        """What a master asks."""
        return call("wire", "decode_record_request", data)

    @staticmethod
    def decode_response(data: bytes) -> RecordPdu:
        """What a slave answers. A refusal raises ``DeviceError``."""
        return call("wire", "decode_record_response", data)

    def encode(self) -> bytes:
        """Its bytes."""
        return call("wire", "encode_record", self)


def decode_diagnosis(data: bytes) -> Diagnosis:
    """Read the data of Slave_Diag."""
    return Diagnosis(*_native.call("wire", "decode_diagnosis", data))


def decode_mp60_diagnosis(block: bytes) -> mp60.DetailedStatus:
    """The errors in an MP60DP's device block."""
    return call("wire", "decode_mp60_diagnosis", block)


def decode_ml77b_diagnosis(block: bytes) -> ml77b.Diagnosis:
    """The slots in an ML77B's device block."""
    return call("wire", "decode_ml77b_diagnosis", block)


def image_lengths(configuration: bytes) -> tuple[int, int]:
    """The bytes of inputs and of outputs that the identifiers of Chk_Cfg stand for."""
    return call("wire", "image_lengths", configuration)
