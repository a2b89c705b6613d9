# Generated from the dictionary by hbk-py/generate.py. Do not edit.
"""The codes and flag words of `hbk.ml77b`."""

from ..dictionary import Flags


class ChannelControl(Flags):
    """The control word of a 1-channel module, or of a subchannel of an 8-channel module."""

    AUTOCALIBRATION = 0x1
    """Switches automatic calibration on."""
    TARE = 0x2
    """A rising edge tares."""
    ZERO = 0x4
    """A rising edge zeroes."""
    CLEAR_PEAK1 = 0x8
    """A rising edge clears peak memory 1."""
    CLEAR_PEAK2 = 0x10
    """A rising edge clears peak memory 2."""
    HOLD_PEAK1 = 0x20
    """Freezes peak memory 1."""
    HOLD_PEAK2 = 0x40
    """Freezes peak memory 2."""
    CALIBRATION_SIGNAL = 0x80
    """Switches the calibration signal on."""

    @property
    def parameter_set(self) -> int:
        """A change selects a parameter set; 0 is set 1. Only on a 1-channel module."""
        return int(self) >> 8 & 0xF

    FOLLOW_PEAK1 = 0x4000
    """Peak memory 1 follows the signal."""
    FOLLOW_PEAK2 = 0x8000
    """Peak memory 2 follows the signal."""


class ChannelStatus(Flags):
    """The status of a 1-channel module, or of a subchannel of a 32-channel module."""

    LIMIT1 = 0x1
    """Limit switch 1 is on."""
    LIMIT2 = 0x2
    """Limit switch 2 is on."""
    LIMIT3 = 0x4
    """Limit switch 3 is on."""
    LIMIT4 = 0x8
    """Limit switch 4 is on."""
    GROSS_OVERLOAD = 0x10
    """Gross is overloaded. Only in mode 0."""
    NET_OVERLOAD = 0x20
    """Net is overloaded. Only in mode 0."""
    ERROR = 0x40
    """The channel has an error. In mode 1 this is the only error bit."""
    SCALING_CHANGED = 0x80
    """The scaling has changed."""

    @property
    def parameter_set(self) -> int:
        """The active parameter set; 0 is set 1."""
        return int(self) >> 8 & 0xF

    MODE1 = 0x8000
    """The word is in mode 1."""


class DeviceControl(Flags):
    """The control word for the whole rack. Each module obeys the bits that its parameters enable."""

    PRINT = 0x1
    """A rising edge prints."""
    AUTOCALIBRATION = 0x2
    """Switches automatic calibration on."""
    TARE = 0x4
    """A rising edge tares."""
    ZERO = 0x8
    """A rising edge zeroes."""
    CLEAR_PEAK1 = 0x10
    """A rising edge clears peak memory 1."""
    CLEAR_PEAK2 = 0x20
    """A rising edge clears peak memory 2."""
    HOLD_PEAK1 = 0x40
    """Freezes peak memory 1."""
    HOLD_PEAK2 = 0x80
    """Freezes peak memory 2."""

    @property
    def parameter_set(self) -> int:
        """A change selects a parameter set; 0 is set 1."""
        return int(self) >> 8 & 0xF

    CALIBRATION_SIGNAL = 0x1000
    """Switches the calibration signal on."""
    FOLLOW_PEAK1 = 0x4000
    """Peak memory 1 follows the signal."""
    FOLLOW_PEAK2 = 0x8000
    """Peak memory 2 follows the signal."""


class DeviceStatus(Flags):
    """One bit for each slot of the rack, set while it has an error."""

    SLOT1 = 0x1
    """Slot 1."""
    SLOT2 = 0x2
    """Slot 2."""
    SLOT3 = 0x4
    """Slot 3."""
    SLOT4 = 0x8
    """Slot 4."""
    SLOT5 = 0x10
    """Slot 5."""
    SLOT6 = 0x20
    """Slot 6."""
    SLOT7 = 0x40
    """Slot 7."""
    SLOT8 = 0x80
    """Slot 8."""
    SLOT9 = 0x100
    """Slot 9."""
    SLOT10 = 0x200
    """Slot 10."""
    SLOT11 = 0x400
    """Slot 11."""
    SLOT12 = 0x800
    """Slot 12."""
    SLOT13 = 0x1000
    """Slot 13."""
    SLOT14 = 0x2000
    """Slot 14."""
    SLOT15 = 0x4000
    """Slot 15."""
    SLOT16 = 0x8000
    """Slot 16."""


class SubchannelStatus(Flags):
    """The status of a subchannel of an 8-channel module, whose overload bits are the other way round."""

    LIMIT1 = 0x1
    """Limit switch 1 is on."""
    LIMIT2 = 0x2
    """Limit switch 2 is on."""
    LIMIT3 = 0x4
    """Limit switch 3 is on."""
    LIMIT4 = 0x8
    """Limit switch 4 is on."""
    NET_OVERLOAD = 0x10
    """Net is overloaded. Only in mode 0."""
    GROSS_OVERLOAD = 0x20
    """Gross is overloaded. Only in mode 0."""
    ERROR = 0x40
    """The channel has an error. In mode 1 this is the only error bit."""
    SCALING_CHANGED = 0x80
    """The scaling has changed."""
    MODE1 = 0x8000
    """The word is in mode 1."""
