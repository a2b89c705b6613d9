# Generated from the dictionary by hbk-py/generate.py. Do not edit.
"""The codes and flag words of `hbk.digiclip`."""

from ..dictionary import Code, Flags


class AmplifierInput(Code):
    """A signal at the amplifier's input."""

    TRANSDUCER = 0, "transducer"
    INTERNAL_ZERO = 1, "internal_zero"
    INTERNAL_CALIBRATION = 2, "internal_calibration"


class BitRate(Code):
    """A DeviceNet bit rate."""

    KBIT125 = 0, "125 kbit/s"
    KBIT250 = 1, "250 kbit/s"
    KBIT500 = 2, "500 kbit/s"


class ConnectionState(Code):
    """The state of a connection."""

    NON_EXISTENT = 0, "non_existent"
    """Not allocated."""
    CONFIGURING = 1, "configuring"
    """Allocated; it waits for its expected packet rate."""
    WAITING_FOR_ID = 2, "waiting_for_id"
    ESTABLISHED = 3, "established"
    TIMED_OUT = 4, "timed_out"
    DEFERRED_DELETE = 5, "deferred_delete"
    """Timed out, but kept while an I/O connection is established."""


class Control1(Flags):
    """The functions of control byte 1 and of the digital input."""

    ZERO = 0x1
    """Set zero."""
    TARE = 0x2
    """Tare."""
    FOLLOW_MAX = 0x4
    """Clear the maximum continuously."""
    FOLLOW_MIN = 0x8
    """Clear the minimum continuously."""
    CLEAR_MAX = 0x10
    """Clear the maximum once."""
    CLEAR_MIN = 0x20
    """Clear the minimum once."""
    HOLD_MAX = 0x40
    """Hold the maximum."""
    HOLD_MIN = 0x80
    """Hold the minimum."""


class Control2(Flags):
    """The functions of control byte 2."""

    AUTOCALIBRATE = 0x1
    """Calibrate against the internal reference."""
    ZERO = 0x2
    """Set zero."""
    TARE = 0x4
    """Tare."""
    TEDS = 0x80
    """Read the TEDS and scale by it. Not together with another bit."""


class DetailedStatus(Flags):
    """System status 2."""

    INVALID = 0x1
    """The measured value is not valid."""
    POSITIVE_OVERLOAD = 0x2
    """The input is overloaded upwards."""
    NEGATIVE_OVERLOAD = 0x4
    """The input is overloaded downwards."""
    ABOVE_RANGE = 0x8
    """Gross is above the monitored range."""
    BELOW_RANGE = 0x10
    """Gross is below the monitored range."""
    SCALING_ERROR = 0x20
    """The scaling cannot be used."""
    CALIBRATION_ERROR = 0x40
    """The factory calibration is faulty."""
    LIMIT_ERROR = 0x80
    """The limit switches could not be set up."""
    LIMIT1 = 0x100
    """Limit switch 1 is on."""
    LIMIT2 = 0x200
    """Limit switch 2 is on."""
    LIMIT3 = 0x400
    """Limit switch 3 is on."""
    LIMIT4 = 0x800
    """Limit switch 4 is on."""
    EEPROM_ERROR = 0x1000
    """The parameter memory is faulty."""
    FLASH_ERROR = 0x2000
    """The program memory is faulty."""
    AUTOCAL_ERROR = 0x4000
    """The automatic calibration failed."""
    TEDS_ERROR = 0x8000
    """The TEDS is always to be used, but is missing or does not fit."""
    TERMINAL2 = 0x10000
    """Wire fault at terminal 2 (black)."""
    TERMINAL2_SENSE = 0x20000
    """Wire fault at terminal 2' (grey)."""
    TERMINAL3 = 0x40000
    """Wire fault at terminal 3 (blue)."""
    TERMINAL3_SENSE = 0x80000
    """Wire fault at terminal 3' (green)."""
    TERMINAL4 = 0x100000
    """Wire fault at terminal 4 (red)."""
    TERMINAL1 = 0x200000
    """Wire fault at terminal 1 (white)."""


class DeviceState(Code):
    """The state of a DeviceNet module."""

    NON_EXISTENT = 0, "non_existent"
    SELF_TEST = 1, "self_test"
    STANDBY = 2, "standby"
    OPERATIONAL = 3, "operational"
    RECOVERABLE_FAULT = 4, "recoverable_fault"
    UNRECOVERABLE_FAULT = 5, "unrecoverable_fault"


class Excitation(Code):
    """A bridge excitation voltage."""

    VOLTS2_5 = 0, "2.5 V"
    """The input range is 4 mV/V."""
    VOLTS1 = 1, "1 V"
    """The input range is 10 mV/V."""


class Filter(Code):
    """A cut-off frequency."""

    HZ0_05 = 110, "0.05 Hz"
    HZ0_1 = 111, "0.1 Hz"
    HZ0_2 = 112, "0.2 Hz"
    HZ0_5 = 113, "0.5 Hz"
    HZ1 = 114, "1 Hz"
    HZ2 = 115, "2 Hz"
    HZ5 = 116, "5 Hz"
    HZ10 = 117, "10 Hz"
    HZ20 = 118, "20 Hz"
    HZ50 = 119, "50 Hz"
    HZ100 = 120, "100 Hz"


class IdentityStatus(Flags):
    """The status word of the identity object."""

    OWNED = 0x1
    """A master has allocated the module."""
    CONFIGURED = 0x4
    """The parameters differ from the factory's."""


class InputFormat(Code):
    """The values before the status byte. Only a poll response can carry peak values."""

    GROSS_FIXED = 0, "gross_fixed"
    GROSS = 1, "gross"
    NET_FIXED = 2, "net_fixed"
    NET = 3, "net"
    GROSS_MIN_MAX_FIXED = 4, "gross_min_max_fixed"
    GROSS_MIN_MAX = 5, "gross_min_max"
    GROSS_PEAK_TO_PEAK_FIXED = 6, "gross_peak_to_peak_fixed"
    GROSS_PEAK_TO_PEAK = 7, "gross_peak_to_peak"
    NET_MIN_MAX_FIXED = 8, "net_min_max_fixed"
    NET_MIN_MAX = 9, "net_min_max"
    NET_PEAK_TO_PEAK_FIXED = 10, "net_peak_to_peak_fixed"
    NET_PEAK_TO_PEAK = 11, "net_peak_to_peak"


class InputRange(Code):
    """An input range, in both directions."""

    MV_PER_V4 = 0, "4 mV/V"
    MV_PER_V10 = 1, "10 mV/V"


class Key(Code):
    """A word that a command takes as proof of intent. Each command takes one of them."""

    READY = 1, "ready"
    """What the save and factory commands read as."""
    SAVE = 1702257011, "save"
    LOAD = 1684107116, "load"
    CALIBRATE = 1768710499, "calibrate"
    SET_POINT1 = 829711731, "set1"
    SET_POINT2 = 846488947, "set2"
    TEDS = 1935959412, "teds"
    UNLOCK = 1801677941, "unlock"


class LimitMode(Code):
    """When a limit switch is on."""

    OFF = 0, "off"
    """Never."""
    ABOVE = 2, "above"
    """At or above the level."""
    BELOW = 3, "below"
    """Below the level."""


class LimitSource(Code):
    """What a limit switch watches. Each value has two codes, which act alike."""

    GROSS = 1630535968, "gross"
    GROSS_FIXED = 2435842336, "gross_fixed"
    NET = 1631584544, "net"
    NET_FIXED = 2436890912, "net_fixed"
    MAXIMUM = 805437728, "max"
    MAXIMUM_FIXED = 537002272, "max_fixed"
    MINIMUM = 805503264, "min"
    MINIMUM_FIXED = 537067808, "min_fixed"
    PEAK_TO_PEAK = 805568800, "peak_to_peak"
    PEAK_TO_PEAK_FIXED = 537133344, "peak_to_peak_fixed"


class LimitStates(Flags):
    """The four limit switches."""

    LIMIT1 = 0x1
    """Limit switch 1 is on."""
    LIMIT2 = 0x2
    """Limit switch 2 is on."""
    LIMIT3 = 0x4
    """Limit switch 3 is on."""
    LIMIT4 = 0x8
    """Limit switch 4 is on."""


class Lines(Flags):
    """The digital lines of the DF31DN."""

    INPUT = 0x1
    """The input."""
    OUTPUT1 = 0x10
    """Output 1."""
    OUTPUT2 = 0x20
    """Output 2."""


class OutputFormat(Code):
    """The control bytes in a poll command."""

    CONTROL1 = 0, "control1"
    CONTROL2 = 1, "control2"
    BOTH = 2, "both"


class OutputSource(Flags):
    """What can switch a digital output."""

    LIMIT1 = 0x1
    """Limit switch 1."""
    LIMIT2 = 0x2
    """Limit switch 2."""
    LIMIT3 = 0x4
    """Limit switch 3."""
    LIMIT4 = 0x8
    """Limit switch 4."""
    ABOVE_RANGE = 0x10
    """Gross is above the monitored range."""
    BELOW_RANGE = 0x20
    """Gross is below the monitored range."""
    OVERLOAD = 0x40
    """The input is overloaded."""
    INVALID = 0x80
    """A fault makes the measured value invalid."""


class Product(Code):
    """A product code."""

    DF30DN = 2305, "DF30DN"
    DF31DN = 2306, "DF31DN"


class Restart(Code):
    """The restart command and its state."""

    RUNNING = 0, "running"
    RESTARTING = 1, "restarting"
    BOOT = 1953460066, "boot"
    """The key to write."""


class Signal(Code):
    """A measured signal."""

    GROSS = 0, "gross"
    NET = 1, "net"


class Status(Flags):
    """System status 1."""

    INVALID = 0x1
    """The measured value is not valid."""
    ABOVE_RANGE = 0x2
    """The input is overloaded upwards, or gross is above the monitored range."""
    BELOW_RANGE = 0x4
    """The input is overloaded downwards, or gross is below the monitored range."""
    BUS_ERROR = 0x8
    """A DeviceNet error or warning."""
    LIMIT1 = 0x10
    """Limit switch 1 is on."""
    LIMIT2 = 0x20
    """Limit switch 2 is on."""
    LIMIT3 = 0x40
    """Limit switch 3 is on."""
    LIMIT4 = 0x80
    """Limit switch 4 is on."""


class TareKey(Code):
    """The key that tares."""

    TARE = 1952543329, "tare"
    """As the manual prints it."""
    REVERSED = 1634886004, "tare_reversed"
    """In the byte order of all other keys, for a device that refuses the printed one."""


class TimeoutAction(Code):
    """What a timeout does to a connection."""

    TIME_OUT = 0, "time_out"
    """It stays allocated and carries no data. For I/O connections."""
    DELETE = 1, "delete"
    """It is released."""
    RESET = 2, "reset"
    """It carries on. For I/O connections."""
    DEFERRED_DELETE = 3, "deferred_delete"
    """It is released once no I/O connection is established. For the explicit connection."""


class Unit(Code):
    """A physical unit, coded as in CiA 303-2 with the vendor's additions."""

    AUTO = 0, "auto"
    """The unit that the TEDS itself uses."""
    MICROGRAM = 4199219200, "µg"
    MILLIGRAM = 4249550848, "mg"
    GRAM = 4915200, "g"
    KILOGRAM = 131072, "kg"
    TONNE = 50462720, "t"
    NEWTON = 2162688, "N"
    KILONEWTON = 52494336, "kN"
    MEGANEWTON = 102825984, "MN"
    GIGANEWTON = 153157632, "GN"
    POUND = 15663105, "lb"
    OUNCE = 15597569, "oz"
    KILOGRAM_FORCE = 15532033, "kgf"
    NEWTON_CENTIMETRE = 4267048960, "Ncm"
    NEWTON_METRE = 5636096, "Nm"
    KILONEWTON_METRE = 55967744, "kNm"
    MEGANEWTON_METRE = 106299392, "MNm"
    OUNCE_INCH = 15335425, "ozf-in"
    OUNCE_FOOT = 15269889, "ozf-ft"
    POUND_INCH = 15204353, "lbf-in"
    POUND_FOOT = 15138817, "lbf-ft"
    INCH_OUNCE = 15073281, "in oz"
    FOOT_OUNCE = 15007745, "ft oz"
    INCH_POUND = 14942209, "in lb"
    FOOT_POUND = 14876673, "ft lb"
    BAR = 5111808, "bar"
    KILOBAR = 55443456, "kbar"
    MILLIBAR = 4249747456, "mbar"
    PASCAL = 2228224, "Pa"
    HECTOPASCAL = 35782656, "hPa"
    KILOPASCAL = 52559872, "kPa"
    MEGAPASCAL = 102891520, "MPa"
    GIGAPASCAL = 153223168, "GPa"
    PSI = 11206656, "psi"
    METRE = 65536, "m"
    MILLIMETRE = 4244701184, "mm"
    CENTIMETRE = 4261478400, "cm"
    MICROMETRE = 4194369536, "µm"
    INCH = 15466497, "in"
    FOOT = 15400961, "ft"
    METRE_PER_SECOND = 66304, "m/s"
    FOOT_PER_SECOND = 15401729, "fps"
    METRE_PER_MINUTE = 83712, "m/min"
    MILLIMETRE_PER_SECOND_SQUARED = 4250206208, "mm/s²"
    METRE_PER_SECOND_SQUARED = 5570560, "m/s²"
    FOOT_PER_SECOND_SQUARED = 15423233, "ft/s²"
    INCH_PER_SECOND_SQUARED = 15488769, "in/s²"
    MICROMETRE_PER_METRE = 4194369792, "µm/m"
    PERCENT = 4261412864, "%"
    PERMILLE = 4244635648, "permille"
    PARTS_PER_MILLION = 4194304000, "ppm"


class ZeroKey(Code):
    """The key that sets zero."""

    ZERO = 2053468783, "zero"
    """As the manual prints it."""
    REVERSED = 1869768058, "zero_reversed"
    """In the byte order of all other keys, for a device that refuses the printed one."""
