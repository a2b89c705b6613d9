# Generated from the dictionary by hbk-py/generate.py. Do not edit.
"""The names of the objects of `hbk.mp60`, for `Device.read` and `Device.write`."""

from ..dictionary import Name
from . import codes

CANOPEN_DEVICE_TYPE: Name[int] = Name("canopen.device_type")
"""The device profile; 0 is none."""
CANOPEN_ERROR_REGISTER: Name[int] = Name("canopen.error_register")
"""Bit 0: fatal error. Bit 4: communication error. Bit 7: an error of the device's own."""
CANOPEN_ERROR_COUNT: Name[int] = Name("canopen.error_count")
"""The number of errors in the history. Writing 0 clears it."""
CANOPEN_ERROR1: Name[int] = Name("canopen.error1")
"""A past error: its code in the low word and more about it in the high word."""
CANOPEN_ERROR2: Name[int] = Name("canopen.error2")
"""A past error: its code in the low word and more about it in the high word."""
CANOPEN_ERROR3: Name[int] = Name("canopen.error3")
"""A past error: its code in the low word and more about it in the high word."""
CANOPEN_ERROR4: Name[int] = Name("canopen.error4")
"""A past error: its code in the low word and more about it in the high word."""
CANOPEN_ERROR5: Name[int] = Name("canopen.error5")
"""A past error: its code in the low word and more about it in the high word."""
CANOPEN_ERROR6: Name[int] = Name("canopen.error6")
"""A past error: its code in the low word and more about it in the high word."""
CANOPEN_ERROR7: Name[int] = Name("canopen.error7")
"""A past error: its code in the low word and more about it in the high word."""
CANOPEN_SYNC_ID: Name[int] = Name("canopen.sync_id")
"""Identifier of the SYNC message."""
CANOPEN_DEVICE_NAME: Name[str] = Name("canopen.device_name")
"""The manufacturer's name for the device."""
CANOPEN_HARDWARE_VERSION: Name[str] = Name("canopen.hardware_version")
"""Hardware version."""
CANOPEN_SOFTWARE_VERSION: Name[str] = Name("canopen.software_version")
"""Software version."""
CANOPEN_NODE_ID: Name[int] = Name("canopen.node_id")
"""The node id in use."""
CANOPEN_GUARD_TIME: Name[int] = Name("canopen.guard_time")
"""Guard time, in milliseconds."""
CANOPEN_LIFE_TIME_FACTOR: Name[int] = Name("canopen.life_time_factor")
"""How many guard times may pass without a request."""
CANOPEN_EMERGENCY_ID_ALIAS: Name[int] = Name("canopen.emergency_id_alias")
"""Identifier of emergency messages, where the manual lists it."""
CANOPEN_EMERGENCY_ID: Name[int] = Name("canopen.emergency_id")
"""Identifier of emergency messages, where CANopen has it."""
SDO_ENTRIES: Name[int] = Name("sdo.entries")
"""The highest sub-index of the SDO server's parameters."""
SDO_REQUEST_ID: Name[int] = Name("sdo.request_id")
"""Identifier of SDO requests."""
SDO_RESPONSE_ID: Name[int] = Name("sdo.response_id")
"""Identifier of SDO replies."""
RPDO1_ENTRIES: Name[int] = Name("rpdo1.entries")
"""The highest sub-index of the PDO's parameters."""
RPDO1_ID: Name[int] = Name("rpdo1.id")
"""Identifier of the PDO; bit 31 switches it off."""
RPDO1_TRANSMISSION: Name[int] = Name("rpdo1.transmission")
"""Transmission type of the PDO."""
RPDO2_ENTRIES: Name[int] = Name("rpdo2.entries")
"""The highest sub-index of the PDO's parameters."""
RPDO2_ID: Name[int] = Name("rpdo2.id")
"""Identifier of the PDO; bit 31 switches it off."""
RPDO2_TRANSMISSION: Name[int] = Name("rpdo2.transmission")
"""Transmission type of the PDO."""
RPDO3_ENTRIES: Name[int] = Name("rpdo3.entries")
"""The highest sub-index of the PDO's parameters."""
RPDO3_ID: Name[int] = Name("rpdo3.id")
"""Identifier of the PDO; bit 31 switches it off."""
RPDO3_TRANSMISSION: Name[int] = Name("rpdo3.transmission")
"""Transmission type of the PDO."""
RPDO4_ENTRIES: Name[int] = Name("rpdo4.entries")
"""The highest sub-index of the PDO's parameters."""
RPDO4_ID: Name[int] = Name("rpdo4.id")
"""Identifier of the PDO; bit 31 switches it off."""
RPDO4_TRANSMISSION: Name[int] = Name("rpdo4.transmission")
"""Transmission type of the PDO."""
RPDO1_MAPPED: Name[int] = Name("rpdo1.mapped")
"""The number of objects in the PDO."""
RPDO1_MAPPING1: Name[int] = Name("rpdo1.mapping1")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO1_MAPPING2: Name[int] = Name("rpdo1.mapping2")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO1_MAPPING3: Name[int] = Name("rpdo1.mapping3")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO1_MAPPING4: Name[int] = Name("rpdo1.mapping4")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO1_MAPPING5: Name[int] = Name("rpdo1.mapping5")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO1_MAPPING6: Name[int] = Name("rpdo1.mapping6")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO1_MAPPING7: Name[int] = Name("rpdo1.mapping7")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO1_MAPPING8: Name[int] = Name("rpdo1.mapping8")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO2_MAPPED: Name[int] = Name("rpdo2.mapped")
"""The number of objects in the PDO."""
RPDO2_MAPPING1: Name[int] = Name("rpdo2.mapping1")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO2_MAPPING2: Name[int] = Name("rpdo2.mapping2")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO2_MAPPING3: Name[int] = Name("rpdo2.mapping3")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO2_MAPPING4: Name[int] = Name("rpdo2.mapping4")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO2_MAPPING5: Name[int] = Name("rpdo2.mapping5")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO2_MAPPING6: Name[int] = Name("rpdo2.mapping6")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO2_MAPPING7: Name[int] = Name("rpdo2.mapping7")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO2_MAPPING8: Name[int] = Name("rpdo2.mapping8")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO3_MAPPED: Name[int] = Name("rpdo3.mapped")
"""The number of objects in the PDO."""
RPDO3_MAPPING1: Name[int] = Name("rpdo3.mapping1")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO3_MAPPING2: Name[int] = Name("rpdo3.mapping2")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO3_MAPPING3: Name[int] = Name("rpdo3.mapping3")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO3_MAPPING4: Name[int] = Name("rpdo3.mapping4")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO3_MAPPING5: Name[int] = Name("rpdo3.mapping5")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO3_MAPPING6: Name[int] = Name("rpdo3.mapping6")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO3_MAPPING7: Name[int] = Name("rpdo3.mapping7")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO3_MAPPING8: Name[int] = Name("rpdo3.mapping8")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO4_MAPPED: Name[int] = Name("rpdo4.mapped")
"""The number of objects in the PDO."""
RPDO4_MAPPING1: Name[int] = Name("rpdo4.mapping1")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO4_MAPPING2: Name[int] = Name("rpdo4.mapping2")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO4_MAPPING3: Name[int] = Name("rpdo4.mapping3")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO4_MAPPING4: Name[int] = Name("rpdo4.mapping4")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO4_MAPPING5: Name[int] = Name("rpdo4.mapping5")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO4_MAPPING6: Name[int] = Name("rpdo4.mapping6")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO4_MAPPING7: Name[int] = Name("rpdo4.mapping7")
"""An object in the PDO: index, sub-index and length in bits."""
RPDO4_MAPPING8: Name[int] = Name("rpdo4.mapping8")
"""An object in the PDO: index, sub-index and length in bits."""
TPDO1_ENTRIES: Name[int] = Name("tpdo1.entries")
"""The highest sub-index of the PDO's parameters."""
TPDO1_ID: Name[int] = Name("tpdo1.id")
"""Identifier of the PDO; bit 31 switches it off."""
TPDO1_TRANSMISSION: Name[int] = Name("tpdo1.transmission")
"""Transmission type of the PDO."""
TPDO1_INHIBIT_TIME: Name[int] = Name("tpdo1.inhibit_time")
"""The least time between two of these PDOs, in tenths of a millisecond."""
TPDO2_ENTRIES: Name[int] = Name("tpdo2.entries")
"""The highest sub-index of the PDO's parameters."""
TPDO2_ID: Name[int] = Name("tpdo2.id")
"""Identifier of the PDO; bit 31 switches it off."""
TPDO2_TRANSMISSION: Name[int] = Name("tpdo2.transmission")
"""Transmission type of the PDO."""
TPDO2_INHIBIT_TIME: Name[int] = Name("tpdo2.inhibit_time")
"""The least time between two of these PDOs, in tenths of a millisecond."""
TPDO1_MAPPED: Name[int] = Name("tpdo1.mapped")
"""The number of objects in the first PDO."""
TPDO1_MAPPING1: Name[int] = Name("tpdo1.mapping1")
"""An object in the first PDO. It follows from the PDO content and format."""
TPDO1_MAPPING2: Name[int] = Name("tpdo1.mapping2")
"""An object in the first PDO. It follows from the PDO content and format."""
TPDO1_MAPPING3: Name[int] = Name("tpdo1.mapping3")
"""An object in the first PDO. It follows from the PDO content and format."""
TPDO1_MAPPING4: Name[int] = Name("tpdo1.mapping4")
"""An object in the first PDO. It follows from the PDO content and format."""
TPDO1_MAPPING5: Name[int] = Name("tpdo1.mapping5")
"""An object in the first PDO. It follows from the PDO content and format."""
TPDO1_MAPPING6: Name[int] = Name("tpdo1.mapping6")
"""An object in the first PDO. It follows from the PDO content and format."""
TPDO1_MAPPING7: Name[int] = Name("tpdo1.mapping7")
"""An object in the first PDO. It follows from the PDO content and format."""
TPDO1_MAPPING8: Name[int] = Name("tpdo1.mapping8")
"""An object in the first PDO. It follows from the PDO content and format."""
TPDO2_MAPPED: Name[int] = Name("tpdo2.mapped")
"""The number of objects in the second PDO."""
TPDO2_MAPPING1: Name[int] = Name("tpdo2.mapping1")
"""An object in the second PDO: index, sub-index and length in bits."""
TPDO2_MAPPING2: Name[int] = Name("tpdo2.mapping2")
"""An object in the second PDO: index, sub-index and length in bits."""
TPDO2_MAPPING3: Name[int] = Name("tpdo2.mapping3")
"""An object in the second PDO: index, sub-index and length in bits."""
TPDO2_MAPPING4: Name[int] = Name("tpdo2.mapping4")
"""An object in the second PDO: index, sub-index and length in bits."""
TPDO2_MAPPING5: Name[int] = Name("tpdo2.mapping5")
"""An object in the second PDO: index, sub-index and length in bits."""
TPDO2_MAPPING6: Name[int] = Name("tpdo2.mapping6")
"""An object in the second PDO: index, sub-index and length in bits."""
TPDO2_MAPPING7: Name[int] = Name("tpdo2.mapping7")
"""An object in the second PDO: index, sub-index and length in bits."""
TPDO2_MAPPING8: Name[int] = Name("tpdo2.mapping8")
"""An object in the second PDO: index, sub-index and length in bits."""
GROSS_FIXED: Name[int] = Name("gross_fixed")
"""Gross value, in the display's decimal places. It is ±1000000 on overflow."""
NET_FIXED: Name[int] = Name("net_fixed")
"""Net value, in the display's decimal places. It is ±1000000 on overflow."""
MAXIMUM_FIXED: Name[int] = Name("maximum_fixed")
"""Content of the maximum memory, in the display's decimal places."""
MINIMUM_FIXED: Name[int] = Name("minimum_fixed")
"""Content of the minimum memory, in the display's decimal places."""
PEAK_TO_PEAK_FIXED: Name[int] = Name("peak_to_peak_fixed")
"""Maximum less minimum, in the display's decimal places."""
INPUT_FIXED: Name[int] = Name("input_fixed")
"""The input quantity, in the input range's decimal places."""
ANALOG_VALUE_FIXED: Name[int] = Name("analog.value_fixed")
"""Value of the analog output, in millivolts."""
STATUS: Name[codes.Status] = Name("status")
"""Short status of the measured value, as the first PDO carries it."""
DETAILED_STATUS: Name[codes.DetailedStatus] = Name("detailed_status")
"""Status with one bit for each cause of an error."""
IO_STATE: Name[codes.IoState] = Name("io_state")
"""Levels of the digital inputs and outputs."""
EDIT_MODE: Name[int] = Name("edit_mode")
"""Whether somebody is changing settings at the keyboard: 1 if so."""
RESTARTED: Name[int] = Name("restarted")
"""1 after a restart. A write clears it."""
SERIAL_NUMBER: Name[str] = Name("serial_number")
"""Serial number."""
LEAVE_EDIT_MODE: Name[int] = Name("leave_edit_mode")
"""Any value returns the display to the measured value."""
LANGUAGE: Name[codes.Language] = Name("language")
"""Language of the display."""
PASSWORD: Name[int] = Name("password")
"""Password for the keyboard."""
MENU_LOCKS: Name[codes.MenuLocks] = Name("menu_locks")
"""The menus that the keyboard cannot open."""
PARAMETER_SET_LOAD: Name[codes.ParameterSet] = Name("parameter_set.load")
"""The active parameter set. A write loads one, and drops changes that were not saved."""
PARAMETER_SET_SAVE: Name[codes.ParameterSet] = Name("parameter_set.save")
"""Saves the settings as a parameter set, which becomes the active one."""
DECIMALS: Name[int] = Name("decimals")
"""Decimal places of the display and of the integer objects."""
DISPLAY_STEP: Name[codes.DisplayStep] = Name("display_step")
"""Step of the display, in units of its last digit."""
UNIT: Name[codes.Unit] = Name("unit")
"""Physical unit. It is a label only: changing it converts nothing."""
INPUT_RANGE: Name[codes.InputRange] = Name("input_range")
"""Input range, which also chooses between measuring a frequency and counting pulses."""
F2_ENABLED: Name[codes.OnOff] = Name("f2_enabled")
"""Whether the second track, F2, is evaluated."""
ZERO_INDEX: Name[codes.OnOff] = Name("zero_index")
"""Whether the zero index resets the counter."""
QUADRUPLING: Name[codes.OnOff] = Name("quadrupling")
"""Whether every edge counts: four for a period with F2, two without."""
DIRECTION_DETECTION: Name[codes.OnOff] = Name("direction_detection")
"""Whether the direction of rotation gives the sign. It needs F2."""
TRIGGER_LEVEL: Name[float] = Name("trigger_level")
"""Switching threshold of the inputs, in volts."""
GLITCH_FILTER: Name[codes.OnOff] = Name("glitch_filter")
"""Whether pulses of up to 3.2 µs are suppressed."""
SHUNT: Name[codes.OnOff] = Name("shunt")
"""The transducer's calibration shunt. It switches itself off after about three minutes."""
TRANSDUCER_ERROR_INPUT: Name[codes.OnOff] = Name("transducer_error_input")
"""Whether the transducer's error signal is watched."""
SCALING_ZERO_ELECTRICAL_FIXED: Name[int] = Name("scaling.zero_electrical_fixed")
"""Input quantity at the transducer's zero, in the input range's decimal places."""
SCALING_ZERO_PHYSICAL_FIXED: Name[int] = Name("scaling.zero_physical_fixed")
"""Physical value at the transducer's zero, in the display's decimal places."""
SCALING_SPAN_ELECTRICAL_FIXED: Name[int] = Name("scaling.span_electrical_fixed")
"""Span of the input quantity, in the input range's decimal places."""
SCALING_SPAN_PHYSICAL_FIXED: Name[int] = Name("scaling.span_physical_fixed")
"""Span of the physical value, in the display's decimal places."""
SCALING_POINT1_ELECTRICAL_FIXED: Name[int] = Name("scaling.point1_electrical_fixed")
"""Input quantity at point 1, in the input range's decimal places."""
SCALING_POINT2_ELECTRICAL_FIXED: Name[int] = Name("scaling.point2_electrical_fixed")
"""Input quantity at point 2, in the input range's decimal places."""
SCALING_POINT1_PHYSICAL_FIXED: Name[int] = Name("scaling.point1_physical_fixed")
"""Physical value at point 1, in the display's decimal places."""
SCALING_POINT2_PHYSICAL_FIXED: Name[int] = Name("scaling.point2_physical_fixed")
"""Physical value at point 2, in the display's decimal places."""
TARE_VALUE_FIXED: Name[int] = Name("tare_value_fixed")
"""The tare value, in the display's decimal places."""
ZERO_VALUE_FIXED: Name[int] = Name("zero_value_fixed")
"""The zero value, in the display's decimal places."""
TARE_STORAGE: Name[codes.StorageMode] = Name("tare_storage")
"""Whether each taring is stored in the EEPROM."""
ZERO_STORAGE: Name[codes.StorageMode] = Name("zero_storage")
"""Whether each zeroing is stored in the EEPROM, which lasts 100,000 writes."""
ZERO_REFERENCE_FIXED: Name[int] = Name("zero_reference_fixed")
"""The zero reference, in the display's decimal places."""
FILTER: Name[codes.FilterFrequency] = Name("filter")
"""Cut-off frequency of the low-pass filter."""
FILTER_CHARACTERISTIC: Name[codes.FilterCharacteristic] = Name("filter_characteristic")
"""Characteristic of the low-pass filter."""
ANALOG_MODE: Name[codes.AnalogMode] = Name("analog.mode")
"""Voltage or current, set by DIP switches."""
ANALOG_SOURCE: Name[codes.Signal] = Name("analog.source")
"""The value that the analog output shows."""
ANALOG_ZERO_FIXED: Name[int] = Name("analog.zero_fixed")
"""Physical value at the output's zero point, in the display's decimal places."""
ANALOG_END_FIXED: Name[int] = Name("analog.end_fixed")
"""Physical value at the output's end point, in the display's decimal places."""
ANALOG_ZERO_VOLTS_FIXED: Name[int] = Name("analog.zero_volts_fixed")
"""Millivolts at the output's zero point."""
ANALOG_END_VOLTS_FIXED: Name[int] = Name("analog.end_volts_fixed")
"""Millivolts at the output's end point."""
LIMIT1_ENABLED: Name[codes.OnOff] = Name("limit1.enabled")
"""Whether the switch works."""
LIMIT1_SOURCE: Name[codes.Signal] = Name("limit1.source")
"""The value that the switch watches."""
LIMIT1_DIRECTION: Name[codes.LimitDirection] = Name("limit1.direction")
"""The side of the level on which the switch is on."""
LIMIT1_ON_DELAY: Name[int] = Name("limit1.on_delay")
"""Milliseconds before the switch goes on."""
LIMIT1_OFF_DELAY: Name[int] = Name("limit1.off_delay")
"""Milliseconds before the switch goes off."""
LIMIT1_LEVEL_FIXED: Name[int] = Name("limit1.level_fixed")
"""The level, in the display's decimal places."""
LIMIT1_HYSTERESIS_FIXED: Name[int] = Name("limit1.hysteresis_fixed")
"""The hysteresis, in the display's decimal places."""
LIMIT1_STATE: Name[int] = Name("limit1.state")
"""1 while the switch is on."""
LIMIT2_ENABLED: Name[codes.OnOff] = Name("limit2.enabled")
"""Whether the switch works."""
LIMIT2_SOURCE: Name[codes.Signal] = Name("limit2.source")
"""The value that the switch watches."""
LIMIT2_DIRECTION: Name[codes.LimitDirection] = Name("limit2.direction")
"""The side of the level on which the switch is on."""
LIMIT2_ON_DELAY: Name[int] = Name("limit2.on_delay")
"""Milliseconds before the switch goes on."""
LIMIT2_OFF_DELAY: Name[int] = Name("limit2.off_delay")
"""Milliseconds before the switch goes off."""
LIMIT2_LEVEL_FIXED: Name[int] = Name("limit2.level_fixed")
"""The level, in the display's decimal places."""
LIMIT2_HYSTERESIS_FIXED: Name[int] = Name("limit2.hysteresis_fixed")
"""The hysteresis, in the display's decimal places."""
LIMIT2_STATE: Name[int] = Name("limit2.state")
"""1 while the switch is on."""
LIMIT3_ENABLED: Name[codes.OnOff] = Name("limit3.enabled")
"""Whether the switch works."""
LIMIT3_SOURCE: Name[codes.Signal] = Name("limit3.source")
"""The value that the switch watches."""
LIMIT3_DIRECTION: Name[codes.LimitDirection] = Name("limit3.direction")
"""The side of the level on which the switch is on."""
LIMIT3_ON_DELAY: Name[int] = Name("limit3.on_delay")
"""Milliseconds before the switch goes on."""
LIMIT3_OFF_DELAY: Name[int] = Name("limit3.off_delay")
"""Milliseconds before the switch goes off."""
LIMIT3_LEVEL_FIXED: Name[int] = Name("limit3.level_fixed")
"""The level, in the display's decimal places."""
LIMIT3_HYSTERESIS_FIXED: Name[int] = Name("limit3.hysteresis_fixed")
"""The hysteresis, in the display's decimal places."""
LIMIT3_STATE: Name[int] = Name("limit3.state")
"""1 while the switch is on."""
LIMIT4_ENABLED: Name[codes.OnOff] = Name("limit4.enabled")
"""Whether the switch works."""
LIMIT4_SOURCE: Name[codes.Signal] = Name("limit4.source")
"""The value that the switch watches."""
LIMIT4_DIRECTION: Name[codes.LimitDirection] = Name("limit4.direction")
"""The side of the level on which the switch is on."""
LIMIT4_ON_DELAY: Name[int] = Name("limit4.on_delay")
"""Milliseconds before the switch goes on."""
LIMIT4_OFF_DELAY: Name[int] = Name("limit4.off_delay")
"""Milliseconds before the switch goes off."""
LIMIT4_LEVEL_FIXED: Name[int] = Name("limit4.level_fixed")
"""The level, in the display's decimal places."""
LIMIT4_HYSTERESIS_FIXED: Name[int] = Name("limit4.hysteresis_fixed")
"""The hysteresis, in the display's decimal places."""
LIMIT4_STATE: Name[int] = Name("limit4.state")
"""1 while the switch is on."""
PEAK_MINIMUM_SOURCE: Name[codes.Signal] = Name("peak.minimum_source")
"""The value that the minimum memory watches."""
PEAK_MAXIMUM_SOURCE: Name[codes.Signal] = Name("peak.maximum_source")
"""The value that the maximum memory watches."""
PEAK_DISCHARGE_FIXED: Name[int] = Name("peak.discharge_fixed")
"""The discharge rate, in the display's decimal places."""
PEAK_ENABLED: Name[codes.OnOff] = Name("peak.enabled")
"""Whether the memories work."""
SYNCHRONIZATION: Name[codes.Synchronization] = Name("synchronization")
"""Role in the synchronisation of several modules, set by a DIP switch."""
PARAMETER_SET_LOAD_ZERO: Name[codes.OnOff] = Name("parameter_set.load_zero")
"""Whether loading a parameter set also loads its zero value."""
OUTPUT1_FUNCTION: Name[codes.OutputFunction] = Name("output1.function")
"""What the output shows."""
OUTPUT1_MODE: Name[codes.OutputMode] = Name("output1.mode")
"""Whether the output is inverted."""
OUTPUT2_FUNCTION: Name[codes.OutputFunction] = Name("output2.function")
"""What the output shows."""
OUTPUT2_MODE: Name[codes.OutputMode] = Name("output2.mode")
"""Whether the output is inverted."""
OUTPUT3_FUNCTION: Name[codes.OutputFunction] = Name("output3.function")
"""What the output shows."""
OUTPUT3_MODE: Name[codes.OutputMode] = Name("output3.mode")
"""Whether the output is inverted."""
OUTPUT4_FUNCTION: Name[codes.OutputFunction] = Name("output4.function")
"""What the output shows."""
OUTPUT4_MODE: Name[codes.OutputMode] = Name("output4.mode")
"""Whether the output is inverted."""
REMOTE_TARE: Name[codes.Input] = Name("remote.tare")
"""The input whose rising edge tares."""
REMOTE_FOLLOW_MAXIMUM: Name[codes.Input] = Name("remote.follow_maximum")
"""The input that makes the maximum memory follow the signal."""
REMOTE_FOLLOW_MINIMUM: Name[codes.Input] = Name("remote.follow_minimum")
"""The input that makes the minimum memory follow the signal."""
REMOTE_HOLD_MAXIMUM: Name[codes.Input] = Name("remote.hold_maximum")
"""The input that freezes the maximum memory."""
REMOTE_HOLD_MINIMUM: Name[codes.Input] = Name("remote.hold_minimum")
"""The input that freezes the minimum memory."""
REMOTE_ZERO: Name[codes.Input] = Name("remote.zero")
"""The input whose rising edge zeroes."""
REMOTE_SET_BIT0: Name[codes.Input] = Name("remote.set_bit0")
"""The input that gives the low bit of the parameter set's number."""
REMOTE_SET_BIT1: Name[codes.Input] = Name("remote.set_bit1")
"""The input that gives the high bit of the parameter set's number."""
REMOTE_SHUNT: Name[codes.Input] = Name("remote.shunt")
"""The input that switches the shunt on."""
REMOTE_CONTROL: Name[codes.RemoteControl] = Name("remote.control")
"""Whether the inputs control anything."""
CAN_BIT_RATE: Name[codes.CanBitRate] = Name("can.bit_rate")
"""Bit rate of the CAN bus."""
CAN_ADDRESS: Name[int] = Name("can.address")
"""CANopen node id."""
PDO_CONTENT: Name[codes.Signal] = Name("pdo.content")
"""The value that the first PDO carries."""
PDO_PERIOD: Name[int] = Name("pdo.period")
"""Time between PDOs, in tenths of a millisecond; 0 sends none by time."""
PDO_FORMAT: Name[codes.PdoFormat] = Name("pdo.format")
"""Format of the value in the first PDO."""
ZERO: Name[int] = Name("zero")
"""1 zeroes the gross value."""
TARE: Name[int] = Name("tare")
"""1 tares the net value."""
PEAK_CLEAR_MAXIMUM: Name[codes.Clear] = Name("peak.clear_maximum")
"""Clears the maximum memory."""
PEAK_CLEAR_MINIMUM: Name[codes.Clear] = Name("peak.clear_minimum")
"""Clears the minimum memory."""
PEAK_HOLD_MAXIMUM: Name[int] = Name("peak.hold_maximum")
"""1 freezes the maximum memory, 0 releases it."""
PEAK_HOLD_MINIMUM: Name[int] = Name("peak.hold_minimum")
"""1 freezes the minimum memory, 0 releases it."""
CONTROL: Name[codes.Control] = Name("control")
"""The control word. The first receive PDO carries its low byte."""
GROSS: Name[float] = Name("gross")
"""Gross value, in the physical unit."""
NET: Name[float] = Name("net")
"""Net value: gross less the tare value."""
MAXIMUM: Name[float] = Name("maximum")
"""Content of the maximum memory."""
MINIMUM: Name[float] = Name("minimum")
"""Content of the minimum memory."""
PEAK_TO_PEAK: Name[float] = Name("peak_to_peak")
"""Maximum less minimum."""
INPUT: Name[float] = Name("input")
"""The input quantity before scaling: kHz or pulses."""
ANALOG_VALUE: Name[float] = Name("analog.value")
"""Value of the analog output, in volts."""
SCALING_ZERO_ELECTRICAL: Name[float] = Name("scaling.zero_electrical")
"""Input quantity at the transducer's zero."""
SCALING_ZERO_PHYSICAL: Name[float] = Name("scaling.zero_physical")
"""Physical value at the transducer's zero."""
SCALING_SPAN_ELECTRICAL: Name[float] = Name("scaling.span_electrical")
"""Change of the input quantity from zero to nominal load."""
SCALING_SPAN_PHYSICAL: Name[float] = Name("scaling.span_physical")
"""Change of the physical value from zero to nominal load."""
SCALING_POINT1_ELECTRICAL: Name[float] = Name("scaling.point1_electrical")
"""Input quantity at point 1 of the characteristic."""
SCALING_POINT2_ELECTRICAL: Name[float] = Name("scaling.point2_electrical")
"""Input quantity at point 2 of the characteristic."""
SCALING_POINT1_PHYSICAL: Name[float] = Name("scaling.point1_physical")
"""Physical value at point 1 of the characteristic."""
SCALING_POINT2_PHYSICAL: Name[float] = Name("scaling.point2_physical")
"""Physical value at point 2 of the characteristic."""
TARE_VALUE: Name[float] = Name("tare_value")
"""What is taken off gross to give net."""
ZERO_VALUE: Name[float] = Name("zero_value")
"""What is taken off the scaled value to give gross."""
ZERO_REFERENCE: Name[float] = Name("zero_reference")
"""What gross shows right after zeroing."""
ANALOG_ZERO: Name[float] = Name("analog.zero")
"""Physical value at the output's zero point."""
ANALOG_END: Name[float] = Name("analog.end")
"""Physical value at the output's end point."""
ANALOG_ZERO_VOLTS: Name[float] = Name("analog.zero_volts")
"""Volts at the output's zero point."""
ANALOG_END_VOLTS: Name[float] = Name("analog.end_volts")
"""Volts at the output's end point."""
LIMIT1_LEVEL: Name[float] = Name("limit1.level")
"""The level at which the switch goes on."""
LIMIT1_HYSTERESIS: Name[float] = Name("limit1.hysteresis")
"""How far the value must come back from the level for the switch to go off."""
LIMIT2_LEVEL: Name[float] = Name("limit2.level")
"""The level at which the switch goes on."""
LIMIT2_HYSTERESIS: Name[float] = Name("limit2.hysteresis")
"""How far the value must come back from the level for the switch to go off."""
LIMIT3_LEVEL: Name[float] = Name("limit3.level")
"""The level at which the switch goes on."""
LIMIT3_HYSTERESIS: Name[float] = Name("limit3.hysteresis")
"""How far the value must come back from the level for the switch to go off."""
LIMIT4_LEVEL: Name[float] = Name("limit4.level")
"""The level at which the switch goes on."""
LIMIT4_HYSTERESIS: Name[float] = Name("limit4.hysteresis")
"""How far the value must come back from the level for the switch to go off."""
PEAK_DISCHARGE: Name[float] = Name("peak.discharge")
"""How fast both memories fall back to the signal, in physical units a second; 0 keeps the peaks."""
