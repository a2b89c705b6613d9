# Generated from the dictionary by hbk-py/generate.py. Do not edit.
"""The codes and flag words of `hbk.mp85a`."""

from ..dictionary import Code, Flags


class AlarmReason(Code):
    """Where the curve left the alarm window."""

    NONE = 0, "none"
    """There was no alarm. The manual lists no such code."""
    XTOO_BIG = 11, "x_too_big"
    XTOO_SMALL = 12, "x_too_small"
    YTOO_BIG = 13, "y_too_big"
    YTOO_SMALL = 14, "y_too_small"


class AmplifierType(Code):
    """A variant of the device."""

    MP85 = 5084, "mp85"
    """The predecessor of the MP85A."""
    MP85_DP = 5085, "mp85dp"
    """The predecessor of the MP85ADP."""
    MP85A = 5088, "mp85a"
    MP85A_DP = 5089, "mp85adp"
    MP85A_S = 5090, "mp85a-s"
    MP85A_DP_S = 5091, "mp85adp-s"


class CanBitRate(Code):
    """A bit rate of the CAN bus."""

    KBIT10 = 1409, "10 kbit/s"
    KBIT20 = 1411, "20 kbit/s"
    KBIT50 = 1413, "50 kbit/s"
    KBIT100 = 1427, "100 kbit/s"
    KBIT125 = 1417, "125 kbit/s"
    KBIT250 = 1419, "250 kbit/s"
    KBIT500 = 1421, "500 kbit/s"
    KBIT1000 = 1424, "1000 kbit/s"


class CardError(Code):
    """An error of the memory card."""

    NONE = 0, "none"
    """The manual lists no such code."""
    FORMAT = 301, "format"
    MISSING = 302, "missing"
    DEFECTIVE = 303, "defective"
    CHANGED = 304, "changed"
    ACCESS = 305, "access"
    IDENTITY = 306, "identity"
    COMMAND = 307, "command"


class CardOperation(Code):
    """A file operation on the memory card."""

    NONE = 0, "none"
    """The manual lists no such code."""
    OPEN = 13, "open"
    WRITE = 15, "write"
    READ = 16, "read"
    FLUSH = 18, "flush"
    CLOSE = 19, "close"


class CardState(Code):
    """The state of the memory card."""

    UNUSED = 0, "unused"
    INITIALIZING = 1, "initializing"
    SAVING = 2, "saving"
    STOPPING = 3, "stopping"
    """It was told to stop and is finishing."""
    STOPPED = 4, "stopped"
    """It can be taken out."""
    MISSING = 5, "missing"
    FULL = 6, "full"
    DEFECTIVE = 7, "defective"


class ChannelStatus(Flags):
    """Short status of a measured value."""

    MEASUREMENT_ERROR = 0x1
    """Transducer error, an overflow or a faulty factory calibration."""
    SCALING_ERROR = 0x4
    """The scaling cannot be used."""
    MEMORY_ERROR = 0x8
    """The flash or the EEPROM is faulty."""
    LIMIT1 = 0x10
    """Limit switch 1 is on."""
    LIMIT2 = 0x20
    """Limit switch 2 is on."""
    LIMIT3 = 0x40
    """Limit switch 3 is on."""
    LIMIT4 = 0x80
    """Limit switch 4 is on."""


class ChannelStatus2(Flags):
    """Detailed status of a measured value."""

    TRANSDUCER_ERROR = 0x1
    """The transducer or its cable is faulty."""
    ADC_OVERFLOW = 0x2
    """The signal is beyond the converter's range."""
    GROSS_OVERFLOW = 0x4
    """The gross value is beyond the measuring range."""
    TRANSDUCER_TEST_OK = 0x8
    """The last transducer test passed."""
    LIMIT1 = 0x100
    """Limit switch 1 is on."""
    LIMIT2 = 0x200
    """Limit switch 2 is on."""
    LIMIT3 = 0x400
    """Limit switch 3 is on."""
    LIMIT4 = 0x800
    """Limit switch 4 is on."""
    SCALING_ERROR = 0x1000
    """The scaling cannot be used."""
    EEPROM_ERROR = 0x2000
    """The EEPROM could not be read."""
    FLASH_ERROR = 0x4000
    """The flash could not be read."""
    CALIBRATION_ERROR = 0x8000
    """The factory calibration is faulty."""
    CAN_BUS_OFF = 0x10000
    """The CAN controller has left the bus."""
    CAN_TRANSMIT_FAULT = 0x20000
    """A PDO could not be sent."""


class ControlWord(Flags):
    """The control bits of a PLC: control word 1 in the low half, control word 2 in the high half."""

    ZERO_X = 0x1
    """Balances the zero of channel x."""
    ZERO_Y = 0x2
    """Balances the zero of channel y."""
    SHUNT_X = 0x4
    """Switches on the shunt of channel x."""
    SHUNT_Y = 0x8
    """Switches on the shunt of channel y."""
    TRANSDUCER_TEST_X = 0x10
    """Tests the transducer of channel x."""
    TRANSDUCER_TEST_Y = 0x20
    """Tests the transducer of channel y."""

    @property
    def parameter_set(self) -> int:
        """The flash set to load, from 1 to 31."""
        return int(self) >> 16 & 0x1F

    START = 0x200000
    """Starts a process as it rises and ends it as it falls."""
    CLEAR_STATISTICS = 0x400000
    """Clears the statistics of the current parameter set."""
    CLEAR_ALL_STATISTICS = 0x800000
    """Clears the statistics of all parameter sets."""
    RESET_PROCESS_NUMBER = 0x1000000
    """Resets the process counter."""
    PROCESS_OPTIMIZED = 0x4000000
    """Selects process-optimised storage instead of storage without data loss."""
    OUTPUT1 = 0x10000000
    """Switches digital output 1."""
    OUTPUT2 = 0x20000000
    """Switches digital output 2."""
    OUTPUT3 = 0x40000000
    """Switches digital output 3."""
    OUTPUT4 = 0x80000000
    """Switches digital output 4."""


class DpState(Code):
    """The state of the DP slave."""

    WAIT_PARAMETERS = 0, "wait_parameters"
    WAIT_CONFIGURATION = 1, "wait_configuration"
    DATA_EXCHANGE = 2, "data_exchange"
    ERROR = 3, "error"


class EndCondition(Code):
    """What ends a process."""

    EXTERNAL = 0, "external"
    """A digital input, a command, or the start condition no longer holding."""
    XBELOW = 1, "x_below"
    XABOVE = 2, "x_above"
    YBELOW = 3, "y_below"
    YABOVE = 4, "y_above"
    XBELOW_YBELOW = 5, "x_below_y_below"
    XBELOW_YABOVE = 6, "x_below_y_above"
    XABOVE_YBELOW = 7, "x_above_y_below"
    XABOVE_YABOVE = 8, "x_above_y_above"


class EndReason(Code):
    """Why a measurement ended. Codes 11 to 14 are those of the alarm."""

    NONE = 0, "none"
    """It has not ended. The manual lists no such code."""
    MAX_TIME = 2, "max_time"
    OVERSHOOT_TIME = 3, "overshoot_time"
    """The stop condition was met and the overshoot time is over."""
    EXTERNAL_STOP = 4, "external_stop"
    STANDSTILL = 6, "standstill"
    BUFFER_OVERFLOW = 7, "buffer_overflow"
    """The curve memory is full."""
    XRETURNING = 8, "x_returning"
    TOO_MANY_SWITCHINGS = 9, "too_many_switchings"
    """There were more than 16 switching operations (-S variants)."""
    XTOO_BIG = 11, "x_too_big"
    XTOO_SMALL = 12, "x_too_small"
    YTOO_BIG = 13, "y_too_big"
    YTOO_SMALL = 14, "y_too_small"
    LEFT_RANGE = 15, "left_range"


class EvaluationMode(Code):
    """What a curve is judged by."""

    WINDOWS = 2040, "windows"
    """Tolerance windows, and the switch test."""
    BAND = 2041, "band"
    """The whole curve must lie in the tolerance band."""
    ENVELOPE = 2045, "envelope"
    """The curve must enter the envelope at one end and leave at the other."""


class Excitation(Code):
    """An excitation voltage."""

    VOLTS2_5 = 13, "2.5 V"


class FileFormat(Code):
    """The format of curve and result files."""

    ASCII = 1251, "ascii"
    QDAS = 6661, "qdas"


class Filter(Code):
    """The cut-off frequency of the low-pass filter."""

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
    HZ1000 = 969, "1000 Hz"


class HapticChecks(Flags):
    """What a haptic window tests."""

    SWITCH_TEST = 0x1
    """The electrical switching operation."""
    ACTUATION_FORCE = 0x2
    """The actuation force."""
    RETURN_FORCE = 0x4
    """The return force."""
    FORCE_DIFFERENCE = 0x8
    """The differential force."""
    TRAVEL_DIFFERENCE = 0x10
    """The differential travel."""
    FORCE_TRAVEL_RATIO = 0x20
    """The force/travel ratio."""
    CLICK_RATIO = 0x40
    """The click ratio."""


class HapticErrors(Flags):
    """The haptic figures that were not OK."""

    ACTUATION_FORCE = 0x1
    """The actuation force."""
    RETURN_FORCE = 0x2
    """The return force."""
    FORCE_DIFFERENCE = 0x4
    """The differential force."""
    TRAVEL_DIFFERENCE = 0x8
    """The differential travel."""
    FORCE_TRAVEL_RATIO = 0x10
    """The force/travel ratio."""
    CLICK_RATIO = 0x20
    """The click ratio."""


class Input(Code):
    """The digital input that a function listens to."""

    NONE = 100, "none"
    INPUT1 = 101, "input1"
    INPUT2 = 102, "input2"
    INPUT3 = 103, "input3"
    INPUT4 = 104, "input4"
    INPUT5 = 105, "input5"


class InputRange(Code):
    """The input range of a bridge transducer."""

    MV_PER_V4 = 778, "4 mV/V"
    MV_PER_V100 = 774, "100 mV/V"
    MV_PER_V1000 = 776, "1000 mV/V"


class IoState(Flags):
    """The digital outputs and inputs that are high."""

    OUTPUT1 = 0x1
    """Output 1."""
    OUTPUT2 = 0x2
    """Output 2."""
    OUTPUT3 = 0x4
    """Output 3."""
    OUTPUT4 = 0x8
    """Output 4."""
    OUTPUT5 = 0x10
    """Output 5."""
    OUTPUT6 = 0x20
    """Output 6."""
    OUTPUT7 = 0x40
    """Output 7."""
    OUTPUT8 = 0x80
    """Output 8."""
    INPUT1 = 0x100
    """Input 1."""
    INPUT2 = 0x200
    """Input 2."""
    INPUT3 = 0x400
    """Input 3."""
    INPUT4 = 0x800
    """Input 4."""
    INPUT5 = 0x1000
    """Input 5."""


class Keyboard(Code):
    """Whether the keys on the device work."""

    LOCKED = 4, "locked"
    FREE = 5, "free"


class Language(Code):
    """A language of the display."""

    GERMAN = 1500, "german"
    ENGLISH = 1501, "english"
    FRENCH = 1502, "french"


class LimitDirection(Code):
    """On which side of its level a limit switch is on."""

    ABOVE = 130, "above"
    BELOW = 131, "below"


class LimitSource(Code):
    """The value that a limit switch watches."""

    GROSS = 214, "gross"


class LimitTriggers(Flags):
    """The limit switches that were triggered."""

    LIMIT1_X = 0x1
    """Limit switch 1 of channel x."""
    LIMIT1_Y = 0x2
    """Limit switch 1 of channel y."""
    LIMIT2_X = 0x4
    """Limit switch 2 of channel x."""
    LIMIT2_Y = 0x8
    """Limit switch 2 of channel y."""
    LIMIT3_X = 0x10
    """Limit switch 3 of channel x."""
    LIMIT3_Y = 0x20
    """Limit switch 3 of channel y."""
    LIMIT4_X = 0x40
    """Limit switch 4 of channel x."""
    LIMIT4_Y = 0x80
    """Limit switch 4 of channel y."""


class OnOff(Code):
    """An option in a 16-bit object."""

    OFF = 0, "off"
    ON = 1, "on"


class OutputFunction(Code):
    """What switches a digital output."""

    NONE = 200, "none"
    LIMIT1_X = 221, "limit1_x"
    LIMIT2_X = 222, "limit2_x"
    LIMIT3_X = 223, "limit3_x"
    LIMIT4_X = 224, "limit4_x"
    LIMIT1_Y = 241, "limit1_y"
    LIMIT2_Y = 242, "limit2_y"
    LIMIT3_Y = 247, "limit3_y"
    LIMIT4_Y = 248, "limit4_y"
    ERROR_X = 230, "error_x"
    ERROR_Y = 240, "error_y"
    DATA_BIT0 = 249, "data_bit0"
    DATA_BIT1 = 250, "data_bit1"
    DATA_BIT2 = 251, "data_bit2"
    DATA_BIT3 = 252, "data_bit3"
    DATA_BIT4 = 253, "data_bit4"
    DATA_BIT5 = 254, "data_bit5"
    DATA_BIT6 = 255, "data_bit6"
    DATA_BIT7 = 256, "data_bit7"
    TRANSDUCER_TEST_OK_X = 257, "transducer_test_ok_x"
    TRANSDUCER_TEST_OK_Y = 258, "transducer_test_ok_y"
    RESET_PIEZO = 290, "reset_piezo"
    ALARM = 2001, "alarm"
    PROCESS_OK = 2002, "process_ok"
    PROCESS_NOK = 2003, "process_nok"
    PROCESS_STARTED = 2004, "process_started"
    PROCESS_RUNNING = 2005, "process_running"
    PROCESS_FINISHED = 2006, "process_finished"
    RESULT_VALID = 2007, "result_valid"
    CARD_ALMOST_FULL = 2008, "card_almost_full"
    TRANSFER_MEMORY_ALMOST_FULL = 2009, "transfer_memory_almost_full"
    HEARTBEAT = 2010, "heartbeat"
    WINDOW1_OK = 2011, "window1_ok"
    WINDOW2_OK = 2012, "window2_ok"
    WINDOW3_OK = 2013, "window3_ok"
    WINDOW4_OK = 2014, "window4_ok"
    WINDOW5_OK = 2015, "window5_ok"
    WINDOW6_OK = 2016, "window6_ok"
    WINDOW7_OK = 2017, "window7_ok"
    WINDOW8_OK = 2018, "window8_ok"
    WINDOW9_OK = 2019, "window9_ok"
    PARAMETER_SET_BIT0 = 22000, "parameter_set_bit0"
    PARAMETER_SET_BIT1 = 22001, "parameter_set_bit1"
    PARAMETER_SET_BIT2 = 22002, "parameter_set_bit2"
    PARAMETER_SET_BIT3 = 22003, "parameter_set_bit3"
    PARAMETER_SET_BIT4 = 22004, "parameter_set_bit4"
    LOADING_PARAMETER_SET = 22100, "loading_parameter_set"


class OutputLogic(Code):
    """Whether a digital output is inverted."""

    POSITIVE = 135, "positive"
    NEGATIVE = 136, "negative"


class PdoFormat(Code):
    """How a PDO carries a measured value."""

    INTEGER = 1253, "integer"
    """32 bits, in the channel's decimal places."""
    FLOAT = 1257, "float"


class ProcessErrors(Flags):
    """Faults of memory, card and network."""

    ALLOCATION_ERROR = 0x2
    """There is no memory left for process data."""
    EEPROM_ERROR = 0x10
    """The EEPROM could not be read."""
    FLASH_ERROR = 0x20
    """The flash could not be read."""
    XML_LENGTH_ERROR = 0x40
    """An XML parameter set has the wrong length."""
    CARD_ACCESS_ERROR = 0x80
    """The card could not be read or written."""
    CARD_ALMOST_FULL = 0x100
    """Less than 5 MB are free on the card."""
    CARD_FULL = 0x200
    """The card is full."""
    TRANSFER_MEMORY_ALMOST_FULL = 0x400
    """Less than 16 kB are free in the transfer memory."""
    NO_ETHERNET = 0x800
    """There is no Ethernet link."""
    TCP_INACTIVE = 0x1000
    """No client is connected."""
    TCP_INTERRUPTED = 0x2000
    """The connection is interrupted for the moment."""
    NO_CARD = 0x4000
    """There is no card in the device."""


class ProcessStatus(Flags):
    """The state and verdict of a process."""

    STARTED = 0x1
    """The process has started."""
    INITIALIZED = 0x2
    """The process has been initialised."""
    STOPPED = 0x8
    """The measurement has stopped."""
    CALCULATING = 0x10
    """The curve is being judged."""
    READY = 0x20
    """The next process can start."""
    OVERSHOOT = 0x40
    """The overshoot time is running."""
    RESULT_VALID = 0x400
    """The result can be read."""
    OK = 0x1000
    """The verdict is OK."""
    NOK = 0x2000
    """The verdict is NOK."""
    ONLINE_OK = 0x4000
    """What is judged in real time is OK."""
    ONLINE_NOK = 0x8000
    """What is judged in real time is NOK."""


class ProcessStatus2(Flags):
    """What the device does beside the process."""

    ALLOCATING = 0x1
    """Memory is being allocated."""
    SAVING = 0x4
    """Data are going to the card or the PC."""
    OVERSHOOT = 0x10
    """The overshoot time is running."""

    @property
    def card_state(self) -> int:
        """The state of the card, coded as in `card.state`."""
        return int(self) >> 8 & 0x7

    HEARTBEAT = 0x2000
    """Changes at 1 Hz."""
    LOADING = 0x4000
    """A parameter set is being loaded."""


class RelativeMode(Flags):
    """What relative windows refer to."""

    X_FROM_END = 0x1
    """x counts from the end of the curve; otherwise from where y crosses the threshold."""
    RISING_EDGE = 0x2
    """y crosses the threshold upwards; otherwise downwards."""
    Y_FROM_MAX = 0x8
    """y counts from the largest y in window 2; otherwise from the smallest."""
    Y_FROM_MEAN = 0x10
    """y counts from the mean y in window 2."""


class Retention(Code):
    """How many curves the card keeps."""

    ALL = 6641, "all"
    LAST1000 = 6647, "last_1000"
    """The manual prints the same code for the last 10,000."""


class SequenceOption(Flags):
    """When the next window of a sequence becomes active."""

    AFTER_ENTRY = 0x1
    """When the curve enters the present one."""
    AFTER_EXIT = 0x2
    """When the curve leaves the present one."""


class SetFormat(Code):
    """The file type of a parameter set on the card."""

    XML = 0, "xml"
    BINARY = 1, "binary"


class SideMode(Flags):
    """What the curve may do at one side of a window."""

    ENTRY = 0x1
    """It may enter here."""
    EXIT = 0x2
    """It may leave here."""
    STATISTICS = 0x4
    """The extreme towards this side goes into the statistics."""


class SsiBitRate(Code):
    """An SSI clock rate."""

    KBIT100 = 1427, "100 kbit/s"
    KBIT200 = 1429, "200 kbit/s"
    KBIT500 = 1421, "500 kbit/s"
    KBIT1000 = 1424, "1000 kbit/s"


class SsiCoding(Code):
    """How an SSI encoder codes its position."""

    GRAY = 687, "gray"
    BINARY = 688, "binary"


class SsiResolution(Code):
    """The bits in an SSI telegram."""

    BITS12 = 690, "12 bits"
    BITS13 = 691, "13 bits"
    BITS24 = 692, "24 bits"
    BITS25 = 693, "25 bits"


class SsiType(Code):
    """A kind of SSI encoder."""

    SINGLE_TURN = 680, "single_turn"
    MULTI_TURN = 681, "multi_turn"


class StartCondition(Code):
    """What starts a process."""

    EXTERNAL = 0, "external"
    """A digital input or a command."""
    XBELOW = 1, "x_below"
    XABOVE = 2, "x_above"
    YBELOW = 3, "y_below"
    YABOVE = 4, "y_above"
    XBELOW_YBELOW = 5, "x_below_y_below"
    XBELOW_YABOVE = 6, "x_below_y_above"
    XABOVE_YBELOW = 7, "x_above_y_below"
    XABOVE_YABOVE = 8, "x_above_y_above"


class StatisticsFigure(Code):
    """A figure of the statistics."""

    PROCESSES = 1, "processes"
    """All processes of the parameter set."""
    PROCESSES_OK = 2, "processes_ok"
    """Its OK processes."""
    WINDOW_OK = 3, "window_ok"
    """The window's OK results."""
    CLASS = 4, "class"
    """The count in a class."""
    MEAN = 5, "mean"
    STANDARD_DEVIATION = 6, "standard_deviation"
    EXTREME = 7, "extreme"
    WINDOW_NOK = 8, "window_nok"
    """The window's NOK results."""


class StatisticsProcessing(Code):
    """Whether processes count towards the statistics."""

    ON = 0, "on"
    OFF = 1, "off"


class StatusWord(Flags):
    """A channel's status on PROFIBUS."""

    MEASUREMENT_ERROR = 0x1
    """Transducer error, an overflow or a faulty factory calibration."""
    SCALING_ERROR = 0x4
    """The scaling cannot be used."""
    MEMORY_ERROR = 0x8
    """The flash or the EEPROM is faulty."""
    LIMIT1 = 0x10
    """Limit switch 1 is on."""
    LIMIT2 = 0x20
    """Limit switch 2 is on."""
    LIMIT3 = 0x40
    """Limit switch 3 is on."""
    LIMIT4 = 0x80
    """Limit switch 4 is on."""
    VALUE_OK = 0x8000
    """None of the three errors is present."""


class StopCondition(Code):
    """What stops the measurement. The overshoot time follows a level."""

    EXTERNAL = 0, "external"
    """A digital input or a command."""
    STANDSTILL = 1, "standstill"
    XBELOW = 2, "x_below"
    XABOVE = 3, "x_above"
    YBELOW = 4, "y_below"
    YABOVE = 5, "y_above"
    XBELOW_YBELOW = 6, "x_below_y_below"
    XBELOW_YABOVE = 7, "x_below_y_above"
    XABOVE_YBELOW = 8, "x_above_y_below"
    XABOVE_YABOVE = 9, "x_above_y_above"
    XRETURNING = 10, "x_returning"
    """x turns back."""


class StorageLocation(Code):
    """Where curves and results go."""

    CARD = 6621, "card"
    BUS = 6622, "bus"
    """To a PC, over Ethernet or CAN."""


class StorageMethod(Code):
    """Whether a process waits for the data of the one before to be stored."""

    NO_DATA_LOSS = 6665, "no_data_loss"
    """The device is not ready until everything is stored."""
    PROCESS_OPTIMIZED = 6666, "process_optimized"
    """A new process may cut storing short."""


class StoreCurves(Code):
    """Which curves are stored."""

    NONE = 6644, "none"
    ALL = 6645, "all"
    NOK = 6646, "nok"
    OK = 6641, "ok"
    """As the manual prints it, although other objects use this code for all."""


class StoreResults(Code):
    """Which results are stored."""

    NONE = 6640, "none"
    ALL = 6641, "all"
    NOK = 6642, "nok"
    OK = 6643, "ok"


class SwitchMode(Flags):
    """The switching operation that a window expects."""

    @property
    def input(self) -> int:
        """The number of the digital input."""
        return int(self) >> 0 & 0xF

    SWITCH_ON = 0x10
    """The switch closes; otherwise it opens."""


class SwitchingDirection(Code):
    """Whether a switch opened or closed."""

    NONE = 0, "none"
    """There was no such operation. The manual lists no such code."""
    OFF = 1, "off"
    ON = 2, "on"


class Synchronization(Code):
    """A device's part in sharing the carrier frequency."""

    MASTER = 6700, "master"
    SLAVE = 6701, "slave"


class TedsSearch(Code):
    """When the device looks for a TEDS by itself."""

    NEVER = 0, "never"
    ON_RESTART = 1, "on_restart"
    ON_ERROR = 2, "on_error"
    """After a transducer error of a bridge, LVDT or potentiometer."""
    ON_RESTART_OR_ERROR = 3, "on_restart_or_error"


class TedsStatus(Flags):
    """The outcome of a search for a TEDS."""

    UNIT_NOT_CONVERTIBLE = 0x4
    """Its unit cannot be converted to the channel's."""
    EXCITATION_NOT_POSSIBLE = 0x8
    """The device cannot supply the excitation that it asks for."""
    UNKNOWN_UNIT = 0x10
    """The device does not know its unit."""
    TEMPLATE_NOT_SUPPORTED = 0x20
    """The device does not know its template."""
    DATA_NOT_READABLE = 0x40
    """Its data cannot be understood."""
    SCALED = 0x1000
    """The channel was scaled from it."""
    SEARCH_FINISHED = 0x2000
    """The search is over."""
    FOUND = 0x4000
    """The transducer has a TEDS."""


class TransducerTestResult(Code):
    """The result of a transducer test."""

    NONE = 0, "none"
    """No test has run. The manual lists no such code."""
    FAILED = 2, "failed"
    PASSED = 3, "passed"


class TransducerType(Code):
    """What a channel measures with."""

    FULL_BRIDGE = 350, "full_bridge"
    HALF_BRIDGE = 351, "half_bridge"
    LVDT = 380, "lvdt"
    POTENTIOMETER = 385, "potentiometer"
    VOLTAGE = 426, "voltage"
    """A signal of up to 10 V."""
    COUNTER = 525, "counter"
    """An incremental encoder."""
    SSI = 580, "ssi"
    """An absolute encoder."""
    TIME = 581, "time"
    """No transducer: the time since the start of the process."""


class TransferInfo(Code):
    """Where a block lies in the file that is being transferred."""

    NONE = 0, "none"
    """No file is being transferred. The manual lists no such code."""
    OPENED = 1, "opened"
    LAST_BLOCK = 2, "last_block"
    APPEND = 3, "append"


class Unit(Code):
    """A physical unit."""

    VOLT = 1601, "V"
    MILLIAMPERE = 1602, "mA"
    GRAM = 1603, "g"
    KILOGRAM = 1604, "kg"
    TONNE = 1605, "t"
    KILOTONNE = 1606, "kt"
    POUND = 1608, "lb"
    OUNCE = 1609, "oz"
    NEWTON = 1610, "N"
    KILONEWTON = 1611, "kN"
    BAR = 1612, "bar"
    MILLIBAR = 1613, "mbar"
    PASCAL = 1614, "Pa"
    HECTOPASCAL = 1616, "hPa"
    KILOPASCAL = 1617, "kPa"
    PSI = 1618, "psi"
    MILLIMETRE = 1620, "mm"
    CENTIMETRE = 1621, "cm"
    METRE = 1622, "m"
    INCH = 1623, "inch"
    NEWTON_METRE = 1624, "Nm"
    KILONEWTON_METRE = 1625, "kNm"
    FOOT_POUND = 1626, "ftlb"
    INCH_POUND = 1627, "inlb"
    METRE_PER_SECOND = 1629, "m/s"
    PERCENT = 1631, "%"
    PER_MILLE = 1632, "permille"
    PARTS_PER_MILLION = 1633, "ppm"
    SIEMENS = 1634, "S"
    MEGAPASCAL = 1635, "MPa"
    MEGANEWTON = 1636, "MN"
    NONE = 1637, "none"
    HERTZ = 1641, "Hz"
    KILOHERTZ = 1642, "kHz"
    PER_SECOND = 1643, "1/s"
    RPM = 1644, "rpm"
    RPM_GERMAN = 1645, "U/min"
    """The German spelling of rpm."""
    PULSES = 1646, "Imp"
    KILOPULSES = 1647, "kImp"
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
    WATT = 1658, "W"
    KILOWATT = 1659, "kW"
    AMPERE = 1660, "A"
    SECOND = 1661, "s"
    MINUTE = 1668, "min"
    NEWTON_MILLIMETRE = 1670, "Nmm"


class VirtualInputs(Flags):
    """The virtual inputs that are high."""

    INPUT2 = 0x1
    """Input 2."""
    INPUT3 = 0x2
    """Input 3."""
    INPUT4 = 0x4
    """Input 4."""
    INPUT5 = 0x8
    """Input 5."""


class WindowError(Code):
    """The outcome of a command on a window."""

    NONE = 0, "none"
    TOO_MANY = 2, "too_many"
    ALREADY_EXISTS = 3, "already_exists"
    DOES_NOT_EXIST = 4, "does_not_exist"
    CANNOT_DELETE = 5, "cannot_delete"
    NOT_TOLERANCE_WINDOW = 7, "not_tolerance_window"


class WindowMode(Flags):
    """How a window is judged."""

    ACTIVE = 0x1
    """The window is in use."""
    REAL_TIME = 0x2
    """It is judged while the process runs."""
    RECTANGULAR = 0x8
    """It is a rectangle; otherwise it is slanted."""
    X_RELATIVE = 0x10
    """Its x counts from a reference point."""
    Y_RELATIVE = 0x20
    """Its y counts from a value of window 2."""
    SEQUENCE = 0x40
    """It takes its turn in the sequence of windows."""
    CURVE = 0x100
    """The course of the curve is judged."""
    X_MEAN = 0x200
    """The mean of x is judged."""
    Y_MEAN = 0x400
    """The mean of y is judged."""
    SWITCH_TEST = 0x800
    """It is a switch test window (-S variants)."""
    HAPTIC_TEST = 0x1000
    """It is a haptic test window (-S variants)."""
    NOT_IN_VERDICT = 0x2000
    """Its result does not count towards the verdict."""


class WindowResult(Flags):
    """The result of one window."""

    ENTRY_ERROR = 0x1
    """The curve did not enter as it should."""
    EXIT_ERROR = 0x2
    """The curve did not leave as it should."""
    X_TOO_SMALL = 0x10
    """The left side was violated."""
    X_TOO_BIG = 0x20
    """The right side was violated."""
    Y_TOO_SMALL = 0x40
    """The bottom was violated."""
    Y_TOO_BIG = 0x80
    """The top was violated."""
    CHATTER = 0x100
    """The switch switched more than once (-S variants)."""
    SWITCHING_ERROR = 0x200
    """The switch did not switch, or not as expected (-S variants)."""
    EXIT_BEFORE_ENTRY = 0x1000
    """The curve left before it had entered."""
    OK = 0x8000
    """The window is OK."""


class WindowResults(Flags):
    """The tolerance windows that were OK."""

    WINDOW1 = 0x1
    """Window 1."""
    WINDOW2 = 0x2
    """Window 2."""
    WINDOW3 = 0x4
    """Window 3."""
    WINDOW4 = 0x8
    """Window 4."""
    WINDOW5 = 0x10
    """Window 5."""
    WINDOW6 = 0x20
    """Window 6."""
    WINDOW7 = 0x40
    """Window 7."""
    WINDOW8 = 0x80
    """Window 8."""
    WINDOW9 = 0x100
    """Window 9."""
    ALL_OK = 0x8000
    """The windows as a whole."""


class WindowStatus(Code):
    """Where the curve is with respect to a window."""

    NONE = 0, "none"
    """The window has not been judged. The manual lists no such code."""
    FIRST_ENTRY = 1, "first_entry"
    OUTSIDE = 2, "outside"
    INSIDE = 3, "inside"
    EXITED = 4, "exited"
    """The curve was inside and has left."""


class WindowType(Code):
    """A kind of window."""

    ALARM = 1, "alarm"
    RANGE = 2, "range"
    TOLERANCE = 4, "tolerance"


class YesNo(Code):
    """An option or a condition in an 8-bit object."""

    NO = 0, "no"
    YES = 1, "yes"
