# Generated from the dictionary by hbk-py/generate.py. Do not edit.
"""The codes and flag words of `hbk.mp60`."""

from ..dictionary import Code, Flags
from ..mp85a.codes import CanBitRate as CanBitRate
from ..mp85a.codes import LimitDirection as LimitDirection
from ..mp85a.codes import OnOff as OnOff
from ..mp85a.codes import PdoFormat as PdoFormat


class AnalogMode(Code):
    """The signal of the analog output."""

    VOLTAGE = 290, "10 V"
    """±10 V."""
    CURRENT = 291, "20 mA"
    """±20 mA."""
    LIVE_ZERO_CURRENT = 292, "4-20 mA"
    """4 to 20 mA."""


class Clear(Code):
    """How a peak memory is cleared."""

    RELEASE = 0, "release"
    """Ends continuous clearing. The manual does not list this code."""
    CONTINUOUSLY = 1, "continuously"
    """The memory follows the signal until it is released."""
    ONCE = 2, "once"


class Control(Flags):
    """The control word, on CAN and on PROFIBUS."""

    ZERO = 0x1
    """A rising edge zeroes."""
    TARE = 0x2
    """A rising edge tares."""
    SHUNT = 0x4
    """Switches the shunt on. Only on PROFIBUS."""
    CLEAR_MAXIMUM = 0x10
    """A rising edge clears the maximum memory."""
    CLEAR_MINIMUM = 0x20
    """A rising edge clears the minimum memory."""
    HOLD_MAXIMUM = 0x40
    """Freezes the maximum memory."""
    HOLD_MINIMUM = 0x80
    """Freezes the minimum memory."""

    @property
    def parameter_set(self) -> int:
        """Selects a parameter set; 0 is set 1. Only on PROFIBUS."""
        return int(self) >> 8 & 0x3


class DetailedStatus(Flags):
    """Detailed status of the measured value: 'status 2' in the manual."""

    COUNTER_OVERFLOW = 0x1
    """There were more pulses than the counter holds."""
    INPUT_OVERFLOW = 0x2
    """The frequency is above the input range."""
    GROSS_OVERFLOW = 0x4
    """Gross does not fit the display."""
    NET_OVERFLOW = 0x8
    """Net does not fit the display."""
    ANALOG_OVERFLOW = 0x10
    """The analog output is at the end of its range."""
    MAXIMUM_OVERFLOW = 0x20
    """The maximum does not fit the display."""
    MINIMUM_OVERFLOW = 0x40
    """The minimum does not fit the display."""
    NEGATIVE_OVERFLOW = 0x80
    """The overflow is in the negative direction."""
    LIMIT1 = 0x100
    """Limit switch 1 is on."""
    LIMIT2 = 0x200
    """Limit switch 2 is on."""
    LIMIT3 = 0x400
    """Limit switch 3 is on."""
    LIMIT4 = 0x800
    """Limit switch 4 is on."""
    INPUT_SCALING_ERROR = 0x1000
    """The input characteristic cannot be used."""
    OUTPUT_SCALING_ERROR = 0x2000
    """The analog output's characteristic cannot be used."""
    NOMINAL_EXCEEDED = 0x4000
    """The nominal value is exceeded. Only PROFIBUS reports it."""
    CALIBRATION_ERROR = 0x8000
    """The factory calibration is invalid."""
    TRANSDUCER_ERROR = 0x10000
    """The transducer signals an error."""
    CAN_BUS_OFF = 0x20000
    """The CAN controller is bus-off. Only CAN reports it."""
    CAN_TRANSMIT_ERROR = 0x40000
    """Nobody acknowledges the PDOs. Only CAN reports it."""


class DisplayStep(Code):
    """A step of the display."""

    STEP1 = 110, "step1"
    STEP2 = 111, "step2"
    STEP5 = 112, "step5"
    STEP10 = 113, "step10"
    STEP20 = 114, "step20"
    STEP50 = 115, "step50"
    STEP100 = 116, "step100"
    STEP200 = 117, "step200"
    STEP500 = 118, "step500"
    STEP1000 = 119, "step1000"


class FilterCharacteristic(Code):
    """A characteristic of the low-pass filter."""

    BUTTERWORTH = 141, "butterworth"
    BESSEL = 142, "bessel"


class FilterFrequency(Code):
    """A cut-off frequency of the low-pass filter."""

    OFF = 0, "off"
    HZ0_05 = 908, "0.05 Hz"
    HZ0_1 = 914, "0.1 Hz"
    HZ0_2 = 917, "0.2 Hz"
    HZ0_5 = 921, "0.5 Hz"
    HZ1 = 927, "1 Hz"
    HZ2 = 931, "2 Hz"
    HZ5 = 935, "5 Hz"
    HZ10 = 941, "10 Hz"
    HZ20 = 945, "20 Hz"
    HZ50 = 949, "50 Hz"
    HZ100 = 955, "100 Hz"
    HZ200 = 958, "200 Hz"
    HZ500 = 962, "500 Hz"


class Input(Code):
    """The digital input that controls a function."""

    NONE = 100, "none"
    INPUT1 = 101, "input1"
    INPUT2 = 102, "input2"
    INPUT3 = 103, "input3"
    INPUT4 = 104, "input4"


class InputRange(Code):
    """A range of the input. The input quantity is in kHz, or else as stated."""

    MHZ1 = 533, "1 MHz"
    KHZ100 = 534, "100 kHz"
    KHZ20 = 531, "20 kHz"
    KHZ10 = 535, "10 kHz"
    KHZ1 = 536, "1 kHz"
    PULSES = 1646, "5 MImp"
    """Counts up to five million pulses."""
    KILOPULSES = 1647, "1 GImp"
    """Counts up to a thousand million pulses, in thousands."""


class IoState(Flags):
    """Levels of the digital inputs and outputs; a set bit is 24 V."""

    INPUT1 = 0x1
    """Input 1."""
    INPUT2 = 0x2
    """Input 2."""
    INPUT3 = 0x4
    """Input 3."""
    INPUT4 = 0x8
    """Input 4."""
    OUTPUT1 = 0x10
    """Output 1."""
    OUTPUT2 = 0x20
    """Output 2."""
    OUTPUT3 = 0x40
    """Output 3."""
    OUTPUT4 = 0x80
    """Output 4."""


class Language(Code):
    """A language of the display."""

    GERMAN = 1500, "german"
    ENGLISH = 1501, "english"


class MenuLocks(Flags):
    """Menus that are locked against the keyboard."""

    PASSWORD = 0x1
    """Password entry."""
    DIALOG = 0x2
    """Dialog."""
    PARAMETER_SET = 0x4
    """Parameter sets."""
    DISPLAY = 0x8
    """Display."""
    TRANSDUCER = 0x10
    """Transducer."""
    CONDITIONING = 0x20
    """Conditioning."""
    ANALOG_OUTPUT = 0x40
    """Analog output."""
    LIMITS = 0x80
    """Limit switches."""
    PEAKS = 0x100
    """Peak values."""
    INPUTS_OUTPUTS = 0x200
    """Inputs and outputs."""
    CAN = 0x400
    """CAN bus."""
    ADDITIONAL = 0x800
    """Additional functions."""
    CALIBRATION = 0x1000
    """Calibration."""
    PROFIBUS = 0x2000
    """PROFIBUS."""
    KEYBOARD = 0x8000
    """The whole keyboard."""


class OutputFunction(Code):
    """What a digital output shows."""

    NONE = 200, "none"
    LIMIT1 = 221, "limit1"
    LIMIT2 = 222, "limit2"
    LIMIT3 = 223, "limit3"
    LIMIT4 = 224, "limit4"
    ERROR = 230, "error"
    """An error or warning."""
    STANDSTILL = 231, "standstill"
    FREQUENCY1 = 232, "f1"
    """The signal F1. Only output 1."""
    FREQUENCY2 = 233, "f2"
    """The signal F2. Only output 2."""
    DIRECTION = 234, "direction"
    """The direction of rotation. Only output 2."""
    COUNT_PULSE = 235, "count_pulse"
    """The counted pulses. Only output 1."""


class OutputMode(Code):
    """The logic of a digital output."""

    NORMAL = 135, "normal"
    INVERTED = 136, "inverted"


class ParameterSet(Code):
    """A parameter set."""

    FACTORY = 6600, "factory"
    SET1 = 6601, "set1"
    SET2 = 6602, "set2"
    SET3 = 6603, "set3"
    SET4 = 6604, "set4"


class RemoteControl(Code):
    """Whether the digital inputs control anything."""

    DISABLED = 4, "disabled"
    ENABLED = 5, "enabled"


class Signal(Code):
    """One of the measured values."""

    OFF = 200, "off"
    """No value. Only the PDO content takes it."""
    MAXIMUM = 204, "maximum"
    MINIMUM = 205, "minimum"
    GROSS = 214, "gross"
    NET = 215, "net"
    PEAK_TO_PEAK = 218, "peak_to_peak"


class Status(Flags):
    """Short status of the measured value."""

    OVERFLOW = 0x1
    """The counter, the input, gross or net has overflowed."""
    ANALOG_OVERFLOW = 0x2
    """The analog output has overflowed."""
    SCALING_ERROR = 0x4
    """A characteristic cannot be used."""
    EEPROM_ERROR = 0x8
    """A parameter set could not be stored or loaded."""
    LIMIT1 = 0x10
    """Limit switch 1 is on."""
    LIMIT2 = 0x20
    """Limit switch 2 is on."""
    LIMIT3 = 0x40
    """Limit switch 3 is on."""
    LIMIT4 = 0x80
    """Limit switch 4 is on."""


class StatusWord(Flags):
    """The short status on PROFIBUS: 'status 1' in the manual. Its low byte is a `Status`."""

    OVERFLOW = 0x1
    """The counter, the input, gross or net has overflowed."""
    ANALOG_OVERFLOW = 0x2
    """The analog output has overflowed."""
    SCALING_ERROR = 0x4
    """A characteristic cannot be used."""
    EEPROM_ERROR = 0x8
    """A parameter set could not be stored or loaded."""
    LIMIT1 = 0x10
    """Limit switch 1 is on."""
    LIMIT2 = 0x20
    """Limit switch 2 is on."""
    LIMIT3 = 0x40
    """Limit switch 3 is on."""
    LIMIT4 = 0x80
    """Limit switch 4 is on."""

    @property
    def parameter_set(self) -> int:
        """The active parameter set; 0 is set 1."""
        return int(self) >> 8 & 0x3

    VALUE_OK = 0x8000
    """There is no overflow, scaling error or EEPROM error."""


class StorageMode(Code):
    """Whether a zero or tare value outlasts a power failure."""

    PERMANENT = 6610, "permanent"
    VOLATILE = 6611, "volatile"


class Synchronization(Code):
    """A role in the synchronisation of several modules."""

    MASTER = 6700, "master"
    SLAVE = 6701, "slave"


class Unit(Code):
    """A physical unit."""

    GRAM = 1603, "g"
    KILOGRAM = 1604, "kg"
    TONNE = 1605, "T"
    KILOTONNE = 1606, "kT"
    TON = 1607, "TON"
    POUND = 1608, "lb"
    OUNCE = 1609, "oz"
    NEWTON = 1610, "N"
    KILONEWTON = 1611, "kN"
    MICROMETRE = 1619, "um"
    MILLIMETRE = 1620, "mm"
    CENTIMETRE = 1621, "cm"
    METRE = 1622, "m"
    INCH = 1623, "inch"
    NEWTON_METRE = 1624, "Nm"
    KILONEWTON_METRE = 1625, "kNm"
    FOOT_POUND = 1626, "ftlb"
    INCH_POUND = 1627, "inlb"
    MICROMETRE_PER_METRE = 1628, "um/m"
    METRE_PER_SECOND = 1629, "m/s"
    METRE_PER_SECOND_SQUARED = 1630, "m/s2"
    PERCENT = 1631, "%"
    PER_MILLE = 1632, "per_mille"
    PARTS_PER_MILLION = 1633, "ppm"
    MEGANEWTON = 1636, "MN"
    NONE = 1637, "none"
    HERTZ = 1641, "Hz"
    KILOHERTZ = 1642, "kHz"
    PER_SECOND = 1643, "1/s"
    RPM = 1644, "rpm"
    RPM_GERMAN = 1645, "U/min"
    """Revolutions a minute, in German."""
    PULSE = 1646, "Imp"
    KILOPULSE = 1647, "kImp"
    DEGREE = 1648, "deg"
    RADIAN = 1649, "rad"
    RADIAN_PER_SECOND = 1650, "rad/s"
    KILOMETRE_PER_HOUR = 1651, "km/h"
    MILE_PER_HOUR = 1652, "mph"
    FOOT_PER_SECOND = 1653, "ft/s"
    INCH_OUNCE = 1654, "inoz"
    NEWTON_CENTIMETRE = 1655, "Ncm"
    LITRE_PER_HOUR = 1656, "l/h"
    LITRE_PER_MINUTE = 1657, "l/min"
