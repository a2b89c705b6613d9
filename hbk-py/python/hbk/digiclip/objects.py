# Generated from the dictionary by hbk-py/generate.py. Do not edit.
"""The names of the objects of `hbk.digiclip`, for `Device.read` and `Device.write`."""

from ..dictionary import Name
from . import codes

IDENTITY_CLASS_REVISION: Name[int] = Name("identity.class_revision")
"""Revision of the identity class."""
IDENTITY_VENDOR_ID: Name[int] = Name("identity.vendor_id")
"""ODVA vendor ID; HBM is 905."""
IDENTITY_DEVICE_TYPE: Name[int] = Name("identity.device_type")
"""Device profile; 0 is a generic device."""
IDENTITY_PRODUCT_CODE: Name[codes.Product] = Name("identity.product_code")
"""Which digiCLIP this is."""
IDENTITY_REVISION: Name[bytes] = Name("identity.revision")
"""Firmware revision: one byte major, one byte minor."""
IDENTITY_STATUS: Name[codes.IdentityStatus] = Name("identity.status")
"""Summary status of the module."""
IDENTITY_SERIAL_NUMBER: Name[int] = Name("identity.serial_number")
"""Serial number."""
IDENTITY_PRODUCT_NAME: Name[str] = Name("identity.product_name")
"""Name of the product."""
IDENTITY_STATE: Name[codes.DeviceState] = Name("identity.state")
"""State of the module."""
IDENTITY_CONFIGURATION_VALUE: Name[int] = Name("identity.configuration_value")
"""A number that changes when the saved parameters do."""
IDENTITY_HEARTBEAT_INTERVAL: Name[int] = Name("identity.heartbeat_interval")
"""Seconds between heartbeat messages; 0 sends none."""
ROUTER_CLASS_REVISION: Name[int] = Name("router.class_revision")
"""Revision of the message router class."""
DEVICENET_CLASS_REVISION: Name[int] = Name("devicenet.class_revision")
"""Revision of the DeviceNet class."""
DEVICENET_MAC_ID: Name[int] = Name("devicenet.mac_id")
"""Node address. Writing it ends all connections."""
DEVICENET_BIT_RATE: Name[codes.BitRate] = Name("devicenet.bit_rate")
"""Bit rate. It is saved at once and used from the next start."""
DEVICENET_BUS_OFF_INTERRUPT: Name[bool] = Name("devicenet.bus_off_interrupt")
"""Whether the module rejoins the bus by itself after bus-off."""
DEVICENET_BUS_OFF_COUNTER: Name[int] = Name("devicenet.bus_off_counter")
"""How often the module went bus-off. Any write clears it."""
DEVICENET_ALLOCATION: Name[bytes] = Name("devicenet.allocation")
"""The allocation choice byte, then the owning master's MAC ID (255 for none)."""
DEVICENET_MAC_ID_CHANGED: Name[int] = Name("devicenet.mac_id_changed")
"""Whether the address switches differ from the address in use."""
DEVICENET_BIT_RATE_CHANGED: Name[int] = Name("devicenet.bit_rate_changed")
"""Whether the bit rate was changed since the start."""
DEVICENET_MAC_ID_SWITCH: Name[int] = Name("devicenet.mac_id_switch")
"""Position of the address switches."""
DEVICENET_BIT_RATE_SWITCH: Name[codes.BitRate] = Name("devicenet.bit_rate_switch")
"""The bit rate that the next start will use."""
ASSEMBLY_CLASS_REVISION: Name[int] = Name("assembly.class_revision")
"""Revision of the assembly class."""
OUTPUT_ASSEMBLY100_COUNT: Name[int] = Name("output_assembly100.count")
"""Number of members of this poll output assembly."""
OUTPUT_ASSEMBLY100_MEMBERS: Name[bytes] = Name("output_assembly100.members")
"""Paths of its members, six bytes each."""
OUTPUT_ASSEMBLY100_DATA: Name[bytes] = Name("output_assembly100.data")
"""Its data. Writing it writes the control bytes."""
OUTPUT_ASSEMBLY101_COUNT: Name[int] = Name("output_assembly101.count")
"""Number of members of this poll output assembly."""
OUTPUT_ASSEMBLY101_MEMBERS: Name[bytes] = Name("output_assembly101.members")
"""Paths of its members, six bytes each."""
OUTPUT_ASSEMBLY101_DATA: Name[bytes] = Name("output_assembly101.data")
"""Its data. Writing it writes the control bytes."""
OUTPUT_ASSEMBLY102_COUNT: Name[int] = Name("output_assembly102.count")
"""Number of members of this poll output assembly."""
OUTPUT_ASSEMBLY102_MEMBERS: Name[bytes] = Name("output_assembly102.members")
"""Paths of its members, six bytes each."""
OUTPUT_ASSEMBLY102_DATA: Name[bytes] = Name("output_assembly102.data")
"""Its data. Writing it writes the control bytes."""
POLL_ASSEMBLY120_COUNT: Name[int] = Name("poll_assembly120.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY120_MEMBERS: Name[bytes] = Name("poll_assembly120.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY120_DATA: Name[bytes] = Name("poll_assembly120.data")
"""Its data."""
POLL_ASSEMBLY121_COUNT: Name[int] = Name("poll_assembly121.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY121_MEMBERS: Name[bytes] = Name("poll_assembly121.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY121_DATA: Name[bytes] = Name("poll_assembly121.data")
"""Its data."""
POLL_ASSEMBLY122_COUNT: Name[int] = Name("poll_assembly122.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY122_MEMBERS: Name[bytes] = Name("poll_assembly122.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY122_DATA: Name[bytes] = Name("poll_assembly122.data")
"""Its data."""
POLL_ASSEMBLY123_COUNT: Name[int] = Name("poll_assembly123.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY123_MEMBERS: Name[bytes] = Name("poll_assembly123.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY123_DATA: Name[bytes] = Name("poll_assembly123.data")
"""Its data."""
POLL_ASSEMBLY124_COUNT: Name[int] = Name("poll_assembly124.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY124_MEMBERS: Name[bytes] = Name("poll_assembly124.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY124_DATA: Name[bytes] = Name("poll_assembly124.data")
"""Its data."""
POLL_ASSEMBLY125_COUNT: Name[int] = Name("poll_assembly125.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY125_MEMBERS: Name[bytes] = Name("poll_assembly125.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY125_DATA: Name[bytes] = Name("poll_assembly125.data")
"""Its data."""
POLL_ASSEMBLY126_COUNT: Name[int] = Name("poll_assembly126.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY126_MEMBERS: Name[bytes] = Name("poll_assembly126.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY126_DATA: Name[bytes] = Name("poll_assembly126.data")
"""Its data."""
POLL_ASSEMBLY127_COUNT: Name[int] = Name("poll_assembly127.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY127_MEMBERS: Name[bytes] = Name("poll_assembly127.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY127_DATA: Name[bytes] = Name("poll_assembly127.data")
"""Its data."""
POLL_ASSEMBLY128_COUNT: Name[int] = Name("poll_assembly128.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY128_MEMBERS: Name[bytes] = Name("poll_assembly128.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY128_DATA: Name[bytes] = Name("poll_assembly128.data")
"""Its data."""
POLL_ASSEMBLY129_COUNT: Name[int] = Name("poll_assembly129.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY129_MEMBERS: Name[bytes] = Name("poll_assembly129.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY129_DATA: Name[bytes] = Name("poll_assembly129.data")
"""Its data."""
POLL_ASSEMBLY130_COUNT: Name[int] = Name("poll_assembly130.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY130_MEMBERS: Name[bytes] = Name("poll_assembly130.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY130_DATA: Name[bytes] = Name("poll_assembly130.data")
"""Its data."""
POLL_ASSEMBLY131_COUNT: Name[int] = Name("poll_assembly131.count")
"""Number of members of this poll input assembly."""
POLL_ASSEMBLY131_MEMBERS: Name[bytes] = Name("poll_assembly131.members")
"""Paths of its members, six bytes each."""
POLL_ASSEMBLY131_DATA: Name[bytes] = Name("poll_assembly131.data")
"""Its data."""
STROBE_ASSEMBLY140_COUNT: Name[int] = Name("strobe_assembly140.count")
"""Number of members of this bit-strobe assembly."""
STROBE_ASSEMBLY140_MEMBERS: Name[bytes] = Name("strobe_assembly140.members")
"""Paths of its members, six bytes each."""
STROBE_ASSEMBLY140_DATA: Name[bytes] = Name("strobe_assembly140.data")
"""Its data."""
STROBE_ASSEMBLY141_COUNT: Name[int] = Name("strobe_assembly141.count")
"""Number of members of this bit-strobe assembly."""
STROBE_ASSEMBLY141_MEMBERS: Name[bytes] = Name("strobe_assembly141.members")
"""Paths of its members, six bytes each."""
STROBE_ASSEMBLY141_DATA: Name[bytes] = Name("strobe_assembly141.data")
"""Its data."""
STROBE_ASSEMBLY142_COUNT: Name[int] = Name("strobe_assembly142.count")
"""Number of members of this bit-strobe assembly."""
STROBE_ASSEMBLY142_MEMBERS: Name[bytes] = Name("strobe_assembly142.members")
"""Paths of its members, six bytes each."""
STROBE_ASSEMBLY142_DATA: Name[bytes] = Name("strobe_assembly142.data")
"""Its data."""
STROBE_ASSEMBLY143_COUNT: Name[int] = Name("strobe_assembly143.count")
"""Number of members of this bit-strobe assembly."""
STROBE_ASSEMBLY143_MEMBERS: Name[bytes] = Name("strobe_assembly143.members")
"""Paths of its members, six bytes each."""
STROBE_ASSEMBLY143_DATA: Name[bytes] = Name("strobe_assembly143.data")
"""Its data."""
CHANGE_ASSEMBLY160_COUNT: Name[int] = Name("change_assembly160.count")
"""Number of members of this change-of-state or cyclic assembly."""
CHANGE_ASSEMBLY160_MEMBERS: Name[bytes] = Name("change_assembly160.members")
"""Paths of its members, six bytes each."""
CHANGE_ASSEMBLY160_DATA: Name[bytes] = Name("change_assembly160.data")
"""Its data."""
CHANGE_ASSEMBLY161_COUNT: Name[int] = Name("change_assembly161.count")
"""Number of members of this change-of-state or cyclic assembly."""
CHANGE_ASSEMBLY161_MEMBERS: Name[bytes] = Name("change_assembly161.members")
"""Paths of its members, six bytes each."""
CHANGE_ASSEMBLY161_DATA: Name[bytes] = Name("change_assembly161.data")
"""Its data."""
CHANGE_ASSEMBLY162_COUNT: Name[int] = Name("change_assembly162.count")
"""Number of members of this change-of-state or cyclic assembly."""
CHANGE_ASSEMBLY162_MEMBERS: Name[bytes] = Name("change_assembly162.members")
"""Paths of its members, six bytes each."""
CHANGE_ASSEMBLY162_DATA: Name[bytes] = Name("change_assembly162.data")
"""Its data."""
CHANGE_ASSEMBLY163_COUNT: Name[int] = Name("change_assembly163.count")
"""Number of members of this change-of-state or cyclic assembly."""
CHANGE_ASSEMBLY163_MEMBERS: Name[bytes] = Name("change_assembly163.members")
"""Paths of its members, six bytes each."""
CHANGE_ASSEMBLY163_DATA: Name[bytes] = Name("change_assembly163.data")
"""Its data."""
CONNECTION_CLASS_REVISION: Name[int] = Name("connection.class_revision")
"""Revision of the connection class."""
CONNECTION_EXPLICIT_STATE: Name[codes.ConnectionState] = Name("connection.explicit.state")
"""State of the connection."""
CONNECTION_EXPLICIT_TYPE: Name[int] = Name("connection.explicit.type")
"""0 for the explicit connection, 1 for I/O."""
CONNECTION_EXPLICIT_TRANSPORT_CLASS: Name[int] = Name("connection.explicit.transport_class")
"""Direction, production trigger and transport class."""
CONNECTION_EXPLICIT_PRODUCED_ID: Name[int] = Name("connection.explicit.produced_id")
"""CAN identifier that the module sends."""
CONNECTION_EXPLICIT_CONSUMED_ID: Name[int] = Name("connection.explicit.consumed_id")
"""CAN identifier that the module receives."""
CONNECTION_EXPLICIT_CHARACTERISTICS: Name[int] = Name("connection.explicit.characteristics")
"""The message groups in which the module sends and receives."""
CONNECTION_EXPLICIT_PRODUCED_SIZE: Name[int] = Name("connection.explicit.produced_size")
"""Most bytes in a message from the module."""
CONNECTION_EXPLICIT_CONSUMED_SIZE: Name[int] = Name("connection.explicit.consumed_size")
"""Most bytes in a message to the module."""
CONNECTION_EXPLICIT_PACKET_RATE: Name[int] = Name("connection.explicit.packet_rate")
"""Expected packet rate in milliseconds. Four times as much silence is a timeout; 0 switches that off."""
CONNECTION_EXPLICIT_TIMEOUT_ACTION: Name[codes.TimeoutAction] = Name("connection.explicit.timeout_action")
"""What a timeout does to the connection."""
CONNECTION_EXPLICIT_PRODUCED_PATH_LENGTH: Name[int] = Name("connection.explicit.produced_path_length")
"""Length of the produced path in bytes."""
CONNECTION_EXPLICIT_PRODUCED_PATH: Name[bytes] = Name("connection.explicit.produced_path")
"""Path of the assembly that the module sends: 20 04 24, the instance, 30 03."""
CONNECTION_EXPLICIT_CONSUMED_PATH_LENGTH: Name[int] = Name("connection.explicit.consumed_path_length")
"""Length of the consumed path in bytes."""
CONNECTION_EXPLICIT_CONSUMED_PATH: Name[bytes] = Name("connection.explicit.consumed_path")
"""Path of the assembly that the module receives: 20 04 24, the instance, 30 03."""
CONNECTION_EXPLICIT_INHIBIT_TIME: Name[int] = Name("connection.explicit.inhibit_time")
"""Least time between two productions, in milliseconds."""
CONNECTION_POLL_STATE: Name[codes.ConnectionState] = Name("connection.poll.state")
"""State of the connection."""
CONNECTION_POLL_TYPE: Name[int] = Name("connection.poll.type")
"""0 for the explicit connection, 1 for I/O."""
CONNECTION_POLL_TRANSPORT_CLASS: Name[int] = Name("connection.poll.transport_class")
"""Direction, production trigger and transport class."""
CONNECTION_POLL_PRODUCED_ID: Name[int] = Name("connection.poll.produced_id")
"""CAN identifier that the module sends."""
CONNECTION_POLL_CONSUMED_ID: Name[int] = Name("connection.poll.consumed_id")
"""CAN identifier that the module receives."""
CONNECTION_POLL_CHARACTERISTICS: Name[int] = Name("connection.poll.characteristics")
"""The message groups in which the module sends and receives."""
CONNECTION_POLL_PRODUCED_SIZE: Name[int] = Name("connection.poll.produced_size")
"""Most bytes in a message from the module."""
CONNECTION_POLL_CONSUMED_SIZE: Name[int] = Name("connection.poll.consumed_size")
"""Most bytes in a message to the module."""
CONNECTION_POLL_PACKET_RATE: Name[int] = Name("connection.poll.packet_rate")
"""Expected packet rate in milliseconds. Four times as much silence is a timeout; 0 switches that off."""
CONNECTION_POLL_TIMEOUT_ACTION: Name[codes.TimeoutAction] = Name("connection.poll.timeout_action")
"""What a timeout does to the connection."""
CONNECTION_POLL_PRODUCED_PATH_LENGTH: Name[int] = Name("connection.poll.produced_path_length")
"""Length of the produced path in bytes."""
CONNECTION_POLL_PRODUCED_PATH: Name[bytes] = Name("connection.poll.produced_path")
"""Path of the assembly that the module sends: 20 04 24, the instance, 30 03."""
CONNECTION_POLL_CONSUMED_PATH_LENGTH: Name[int] = Name("connection.poll.consumed_path_length")
"""Length of the consumed path in bytes."""
CONNECTION_POLL_CONSUMED_PATH: Name[bytes] = Name("connection.poll.consumed_path")
"""Path of the assembly that the module receives: 20 04 24, the instance, 30 03."""
CONNECTION_POLL_INHIBIT_TIME: Name[int] = Name("connection.poll.inhibit_time")
"""Least time between two productions, in milliseconds."""
CONNECTION_STROBE_STATE: Name[codes.ConnectionState] = Name("connection.strobe.state")
"""State of the connection."""
CONNECTION_STROBE_TYPE: Name[int] = Name("connection.strobe.type")
"""0 for the explicit connection, 1 for I/O."""
CONNECTION_STROBE_TRANSPORT_CLASS: Name[int] = Name("connection.strobe.transport_class")
"""Direction, production trigger and transport class."""
CONNECTION_STROBE_PRODUCED_ID: Name[int] = Name("connection.strobe.produced_id")
"""CAN identifier that the module sends."""
CONNECTION_STROBE_CONSUMED_ID: Name[int] = Name("connection.strobe.consumed_id")
"""CAN identifier that the module receives."""
CONNECTION_STROBE_CHARACTERISTICS: Name[int] = Name("connection.strobe.characteristics")
"""The message groups in which the module sends and receives."""
CONNECTION_STROBE_PRODUCED_SIZE: Name[int] = Name("connection.strobe.produced_size")
"""Most bytes in a message from the module."""
CONNECTION_STROBE_CONSUMED_SIZE: Name[int] = Name("connection.strobe.consumed_size")
"""Most bytes in a message to the module."""
CONNECTION_STROBE_PACKET_RATE: Name[int] = Name("connection.strobe.packet_rate")
"""Expected packet rate in milliseconds. Four times as much silence is a timeout; 0 switches that off."""
CONNECTION_STROBE_TIMEOUT_ACTION: Name[codes.TimeoutAction] = Name("connection.strobe.timeout_action")
"""What a timeout does to the connection."""
CONNECTION_STROBE_PRODUCED_PATH_LENGTH: Name[int] = Name("connection.strobe.produced_path_length")
"""Length of the produced path in bytes."""
CONNECTION_STROBE_PRODUCED_PATH: Name[bytes] = Name("connection.strobe.produced_path")
"""Path of the assembly that the module sends: 20 04 24, the instance, 30 03."""
CONNECTION_STROBE_CONSUMED_PATH_LENGTH: Name[int] = Name("connection.strobe.consumed_path_length")
"""Length of the consumed path in bytes."""
CONNECTION_STROBE_CONSUMED_PATH: Name[bytes] = Name("connection.strobe.consumed_path")
"""Path of the assembly that the module receives: 20 04 24, the instance, 30 03."""
CONNECTION_STROBE_INHIBIT_TIME: Name[int] = Name("connection.strobe.inhibit_time")
"""Least time between two productions, in milliseconds."""
CONNECTION_CHANGE_STATE: Name[codes.ConnectionState] = Name("connection.change.state")
"""State of the connection."""
CONNECTION_CHANGE_TYPE: Name[int] = Name("connection.change.type")
"""0 for the explicit connection, 1 for I/O."""
CONNECTION_CHANGE_TRANSPORT_CLASS: Name[int] = Name("connection.change.transport_class")
"""Direction, production trigger and transport class."""
CONNECTION_CHANGE_PRODUCED_ID: Name[int] = Name("connection.change.produced_id")
"""CAN identifier that the module sends."""
CONNECTION_CHANGE_CONSUMED_ID: Name[int] = Name("connection.change.consumed_id")
"""CAN identifier that the module receives."""
CONNECTION_CHANGE_CHARACTERISTICS: Name[int] = Name("connection.change.characteristics")
"""The message groups in which the module sends and receives."""
CONNECTION_CHANGE_PRODUCED_SIZE: Name[int] = Name("connection.change.produced_size")
"""Most bytes in a message from the module."""
CONNECTION_CHANGE_CONSUMED_SIZE: Name[int] = Name("connection.change.consumed_size")
"""Most bytes in a message to the module."""
CONNECTION_CHANGE_PACKET_RATE: Name[int] = Name("connection.change.packet_rate")
"""Expected packet rate in milliseconds. Four times as much silence is a timeout; 0 switches that off."""
CONNECTION_CHANGE_TIMEOUT_ACTION: Name[codes.TimeoutAction] = Name("connection.change.timeout_action")
"""What a timeout does to the connection."""
CONNECTION_CHANGE_PRODUCED_PATH_LENGTH: Name[int] = Name("connection.change.produced_path_length")
"""Length of the produced path in bytes."""
CONNECTION_CHANGE_PRODUCED_PATH: Name[bytes] = Name("connection.change.produced_path")
"""Path of the assembly that the module sends: 20 04 24, the instance, 30 03."""
CONNECTION_CHANGE_CONSUMED_PATH_LENGTH: Name[int] = Name("connection.change.consumed_path_length")
"""Length of the consumed path in bytes."""
CONNECTION_CHANGE_CONSUMED_PATH: Name[bytes] = Name("connection.change.consumed_path")
"""Path of the assembly that the module receives: 20 04 24, the instance, 30 03."""
CONNECTION_CHANGE_INHIBIT_TIME: Name[int] = Name("connection.change.inhibit_time")
"""Least time between two productions, in milliseconds."""
ACKNOWLEDGE_TIMER: Name[int] = Name("acknowledge.timer")
"""Milliseconds that the module waits for the acknowledgement of a change-of-state or cyclic message."""
ACKNOWLEDGE_RETRIES: Name[int] = Name("acknowledge.retries")
"""How often an unacknowledged message is sent again."""
ACKNOWLEDGE_CONNECTION: Name[int] = Name("acknowledge.connection")
"""The connection instance whose messages are acknowledged."""
SAVE_ALL: Name[codes.Key] = Name("save.all")
"""Saves these parameters in the EEPROM, from which every start loads them."""
SAVE_COMMUNICATION: Name[codes.Key] = Name("save.communication")
"""Saves these parameters in the EEPROM, from which every start loads them."""
SAVE_APPLICATION: Name[codes.Key] = Name("save.application")
"""Saves these parameters in the EEPROM, from which every start loads them."""
LOAD_FACTORY_ALL: Name[codes.Key] = Name("load_factory.all")
"""Returns these parameters to their factory values."""
LOAD_FACTORY_COMMUNICATION: Name[codes.Key] = Name("load_factory.communication")
"""Returns these parameters to their factory values."""
LOAD_FACTORY_APPLICATION: Name[codes.Key] = Name("load_factory.application")
"""Returns these parameters to their factory values."""
GROSS_FIXED: Name[int] = Name("gross_fixed")
"""Gross value, in the set decimal places."""
NET_FIXED: Name[int] = Name("net_fixed")
"""Net value, in the set decimal places."""
GROSS: Name[float] = Name("gross")
"""Gross value."""
NET: Name[float] = Name("net")
"""Net value: gross less the tare value."""
STATUS: Name[codes.Status] = Name("status")
"""System status 1, which every input assembly carries."""
DETAILED_STATUS: Name[codes.DetailedStatus] = Name("detailed_status")
"""System status 2, with the cause of each fault."""
CARRIER_MASTER: Name[int] = Name("carrier_master")
"""1 if this module gives the carrier frequency, 0 if it follows another."""
UNSAVED: Name[int] = Name("unsaved")
"""1 while the application parameters differ from those in the EEPROM."""
CONTROL1: Name[codes.Control1] = Name("control1")
"""Control byte 1. Zero, tare and the single clears act when their bit rises."""
CONTROL1_MASK: Name[codes.Control1] = Name("control1_mask")
"""The bits of control byte 1 that are obeyed."""
CONTROL2: Name[codes.Control2] = Name("control2")
"""Control byte 2. Each function acts when its bit rises."""
CONTROL2_MASK: Name[codes.Control2] = Name("control2_mask")
"""The bits of control byte 2 that are obeyed."""
AUTOCALIBRATE: Name[codes.Key] = Name("autocalibrate")
"""Calibrates the amplifier once against its internal reference."""
SET_ZERO: Name[codes.ZeroKey] = Name("set_zero")
"""Makes the gross value zero."""
SET_TARE: Name[codes.TareKey] = Name("set_tare")
"""Makes the net value zero."""
EXCITATION: Name[codes.Excitation] = Name("excitation")
"""Bridge excitation, which also sets the input range."""
INPUT_RANGE: Name[codes.InputRange] = Name("input_range")
"""Input range."""
SCALING_ZERO_ELECTRICAL_FIXED: Name[int] = Name("scaling.zero.electrical_fixed")
"""Bridge signal at the start of the span, in mV/V with the set decimal places."""
SCALING_ZERO_PHYSICAL_FIXED: Name[int] = Name("scaling.zero.physical_fixed")
"""Physical value at the start of the span, in the set decimal places."""
SCALING_SPAN_ELECTRICAL_FIXED: Name[int] = Name("scaling.span.electrical_fixed")
"""Electrical span, in mV/V with the set decimal places."""
SCALING_SPAN_PHYSICAL_FIXED: Name[int] = Name("scaling.span.physical_fixed")
"""Physical span, in the set decimal places."""
SCALING_ZERO_ELECTRICAL: Name[float] = Name("scaling.zero.electrical")
"""Bridge signal at the start of the span, in mV/V. Writing it moves both points."""
SCALING_ZERO_PHYSICAL: Name[float] = Name("scaling.zero.physical")
"""Physical value at the start of the span. Writing it moves both points."""
SCALING_SPAN_ELECTRICAL: Name[float] = Name("scaling.span.electrical")
"""Bridge signal of point 2 less that of point 1, in mV/V."""
SCALING_SPAN_PHYSICAL: Name[float] = Name("scaling.span.physical")
"""Physical value of point 2 less that of point 1."""
SCALING_POINT1_MEASURE: Name[codes.Key] = Name("scaling.point1.measure")
"""Takes the present bridge signal as that of point 1."""
SCALING_POINT2_MEASURE: Name[codes.Key] = Name("scaling.point2.measure")
"""Takes the present bridge signal as that of point 2."""
SCALING_POINT1_ELECTRICAL_FIXED: Name[int] = Name("scaling.point1.electrical_fixed")
"""Bridge signal at this point, in mV/V with the set decimal places."""
SCALING_POINT1_PHYSICAL_FIXED: Name[int] = Name("scaling.point1.physical_fixed")
"""Physical value at this point, in the set decimal places."""
SCALING_POINT2_ELECTRICAL_FIXED: Name[int] = Name("scaling.point2.electrical_fixed")
"""Bridge signal at this point, in mV/V with the set decimal places."""
SCALING_POINT2_PHYSICAL_FIXED: Name[int] = Name("scaling.point2.physical_fixed")
"""Physical value at this point, in the set decimal places."""
SCALING_POINT1_ELECTRICAL: Name[float] = Name("scaling.point1.electrical")
"""Bridge signal at this point of the characteristic, in mV/V."""
SCALING_POINT1_PHYSICAL: Name[float] = Name("scaling.point1.physical")
"""Physical value at this point of the characteristic."""
SCALING_POINT2_ELECTRICAL: Name[float] = Name("scaling.point2.electrical")
"""Bridge signal at this point of the characteristic, in mV/V."""
SCALING_POINT2_PHYSICAL: Name[float] = Name("scaling.point2.physical")
"""Physical value at this point of the characteristic."""
DECIMALS: Name[int] = Name("decimals")
"""Decimal places of all fixed-point values."""
UNIT: Name[str] = Name("unit")
"""Physical unit as text. The device only keeps it."""
UNIT_CODE: Name[int] = Name("unit_code")
"""Physical unit as a CiA 303-2 code. Writing a code that the device knows also sets the text."""
FILTER_FREQUENCY: Name[float] = Name("filter_frequency")
"""Cut-off of the filter in hertz. A write selects the next one at or above it."""
FILTER: Name[codes.Filter] = Name("filter")
"""Cut-off of the Bessel low-pass filter."""
ZERO_FIXED: Name[int] = Name("zero_fixed")
"""Zero value, in the set decimal places."""
TARE_FIXED: Name[int] = Name("tare_fixed")
"""Tare value, in the set decimal places."""
ZERO: Name[float] = Name("zero")
"""Zero value, which is taken from the scaled signal to give gross."""
TARE: Name[float] = Name("tare")
"""Tare value, which is taken from gross to give net."""
TEDS_READ: Name[int] = Name("teds.read")
"""Writing 1 reads the TEDS into the device. It reads 1 while TEDS data is available."""
TEDS_UNIT: Name[codes.Unit] = Name("teds.unit")
"""The unit into which the TEDS values are converted."""
TEDS_ACTIVATE: Name[codes.Key] = Name("teds.activate")
"""Scales by the TEDS."""
TEDS_CALIBRATION_DATE: Name[int] = Name("teds.calibration_date")
"""Date of the last calibration, in days since 1 January 1998."""
TEDS_CALIBRATION_PERIOD: Name[int] = Name("teds.calibration_period")
"""Calibration period, in days."""
TEDS_INITIALS: Name[str] = Name("teds.initials")
"""Initials of who calibrated the transducer."""
TEDS_COMMENT: Name[str] = Name("teds.comment")
"""Comment on the transducer."""
TEDS_ID: Name[bytes] = Name("teds.id")
"""Identification of the transducer (T-ID)."""
TEDS_ALWAYS: Name[int] = Name("teds.always")
"""1 scales by the TEDS whenever one is found, reports its absence and refuses manual scaling."""
TEDS_IN_USE: Name[int] = Name("teds.in_use")
"""1 while the scaling is that of the TEDS."""
TEDS_MANUFACTURER: Name[int] = Name("teds.manufacturer")
"""Basic TEDS: manufacturer."""
TEDS_MODEL: Name[int] = Name("teds.model")
"""Basic TEDS: model."""
TEDS_VERSION_LETTER: Name[int] = Name("teds.version_letter")
"""Basic TEDS: version letter."""
TEDS_VERSION_NUMBER: Name[int] = Name("teds.version_number")
"""Basic TEDS: version number."""
TEDS_SERIAL_NUMBER: Name[int] = Name("teds.serial_number")
"""Basic TEDS: serial number."""
COUNTER1_ADD: Name[int] = Name("counter1.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER2_ADD: Name[int] = Name("counter2.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER3_ADD: Name[int] = Name("counter3.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER4_ADD: Name[int] = Name("counter4.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER5_ADD: Name[int] = Name("counter5.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER6_ADD: Name[int] = Name("counter6.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER7_ADD: Name[int] = Name("counter7.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER8_ADD: Name[int] = Name("counter8.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER9_ADD: Name[int] = Name("counter9.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER10_ADD: Name[int] = Name("counter10.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER11_ADD: Name[int] = Name("counter11.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER12_ADD: Name[int] = Name("counter12.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER13_ADD: Name[int] = Name("counter13.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER14_ADD: Name[int] = Name("counter14.add")
"""A write adds to the counter, which stops at its highest value. A read gives the count."""
COUNTER1: Name[int] = Name("counter1")
"""The count. Each write needs an unlock before it."""
COUNTER2: Name[int] = Name("counter2")
"""The count. Each write needs an unlock before it."""
COUNTER3: Name[int] = Name("counter3")
"""The count. Each write needs an unlock before it."""
COUNTER4: Name[int] = Name("counter4")
"""The count. Each write needs an unlock before it."""
COUNTER5: Name[int] = Name("counter5")
"""The count. Each write needs an unlock before it."""
COUNTER6: Name[int] = Name("counter6")
"""The count. Each write needs an unlock before it."""
COUNTER7: Name[int] = Name("counter7")
"""The count. Each write needs an unlock before it."""
COUNTER8: Name[int] = Name("counter8")
"""The count. Each write needs an unlock before it."""
COUNTER9: Name[int] = Name("counter9")
"""The count. Each write needs an unlock before it."""
COUNTER10: Name[int] = Name("counter10")
"""The count. Each write needs an unlock before it."""
COUNTER11: Name[int] = Name("counter11")
"""The count. Each write needs an unlock before it."""
COUNTER12: Name[int] = Name("counter12")
"""The count. Each write needs an unlock before it."""
COUNTER13: Name[int] = Name("counter13")
"""The count. Each write needs an unlock before it."""
COUNTER14: Name[int] = Name("counter14")
"""The count. Each write needs an unlock before it."""
COUNTER_UNLOCK: Name[codes.Key] = Name("counter.unlock")
"""Allows one counter to be set, once."""
MAX_FIXED: Name[int] = Name("max_fixed")
"""Content of the peak memory, in the set decimal places."""
MIN_FIXED: Name[int] = Name("min_fixed")
"""Content of the peak memory, in the set decimal places."""
PEAK_TO_PEAK_FIXED: Name[int] = Name("peak_to_peak_fixed")
"""Maximum less minimum, in the set decimal places."""
MAX: Name[float] = Name("max")
"""Content of the peak memory."""
MIN: Name[float] = Name("min")
"""Content of the peak memory."""
PEAK_TO_PEAK: Name[float] = Name("peak_to_peak")
"""Maximum less minimum."""
MAX_SOURCE: Name[codes.Signal] = Name("max.source")
"""The signal that the memory watches."""
MIN_SOURCE: Name[codes.Signal] = Name("min.source")
"""The signal that the memory watches."""
MAX_FOLLOW: Name[int] = Name("max.follow")
"""1 clears the memory continuously, so that it follows the signal."""
MIN_FOLLOW: Name[int] = Name("min.follow")
"""1 clears the memory continuously, so that it follows the signal."""
MAX_CLEAR: Name[int] = Name("max.clear")
"""1 clears the memory once. It reads 1 until that is done."""
MIN_CLEAR: Name[int] = Name("min.clear")
"""1 clears the memory once. It reads 1 until that is done."""
MAX_HOLD: Name[int] = Name("max.hold")
"""1 holds the memory, whatever the signal does."""
MIN_HOLD: Name[int] = Name("min.hold")
"""1 holds the memory, whatever the signal does."""
INPUT_ACTION: Name[codes.Control1] = Name("input.action")
"""What the digital input does while it is active."""
OUTPUT1_SOURCE: Name[codes.OutputSource] = Name("output1.source")
"""The output is active while any of these is."""
OUTPUT2_SOURCE: Name[codes.OutputSource] = Name("output2.source")
"""The output is active while any of these is."""
DIGITAL_POLARITY: Name[codes.Lines] = Name("digital.polarity")
"""The lines that are inverted."""
DIGITAL_LEVELS: Name[codes.Lines] = Name("digital.levels")
"""Electrical state: a bit is clear while its line is at 24 V."""
DIGITAL_STATE: Name[codes.Lines] = Name("digital.state")
"""Logical state, after the polarity: a bit is set while its line is active."""
LIMIT1_SOURCE: Name[codes.LimitSource] = Name("limit1.source")
"""The value that the switch watches."""
LIMIT1_MODE: Name[codes.LimitMode] = Name("limit1.mode")
"""How the value is compared with the level."""
LIMIT1_STATE: Name[bool] = Name("limit1.state")
"""Whether the switch is on."""
LIMIT1_RESET: Name[bool] = Name("limit1.reset")
"""1 switches it off if only its hysteresis keeps it on."""
LIMIT1_LEVEL_FIXED: Name[int] = Name("limit1.level_fixed")
"""The level, in the set decimal places."""
LIMIT1_HYSTERESIS_FIXED: Name[int] = Name("limit1.hysteresis_fixed")
"""The hysteresis, in the set decimal places."""
LIMIT1_LEVEL: Name[float] = Name("limit1.level")
"""The level at which it switches on."""
LIMIT1_HYSTERESIS: Name[float] = Name("limit1.hysteresis")
"""How far the value must return before it switches off."""
LIMIT2_SOURCE: Name[codes.LimitSource] = Name("limit2.source")
"""The value that the switch watches."""
LIMIT2_MODE: Name[codes.LimitMode] = Name("limit2.mode")
"""How the value is compared with the level."""
LIMIT2_STATE: Name[bool] = Name("limit2.state")
"""Whether the switch is on."""
LIMIT2_RESET: Name[bool] = Name("limit2.reset")
"""1 switches it off if only its hysteresis keeps it on."""
LIMIT2_LEVEL_FIXED: Name[int] = Name("limit2.level_fixed")
"""The level, in the set decimal places."""
LIMIT2_HYSTERESIS_FIXED: Name[int] = Name("limit2.hysteresis_fixed")
"""The hysteresis, in the set decimal places."""
LIMIT2_LEVEL: Name[float] = Name("limit2.level")
"""The level at which it switches on."""
LIMIT2_HYSTERESIS: Name[float] = Name("limit2.hysteresis")
"""How far the value must return before it switches off."""
LIMIT3_SOURCE: Name[codes.LimitSource] = Name("limit3.source")
"""The value that the switch watches."""
LIMIT3_MODE: Name[codes.LimitMode] = Name("limit3.mode")
"""How the value is compared with the level."""
LIMIT3_STATE: Name[bool] = Name("limit3.state")
"""Whether the switch is on."""
LIMIT3_RESET: Name[bool] = Name("limit3.reset")
"""1 switches it off if only its hysteresis keeps it on."""
LIMIT3_LEVEL_FIXED: Name[int] = Name("limit3.level_fixed")
"""The level, in the set decimal places."""
LIMIT3_HYSTERESIS_FIXED: Name[int] = Name("limit3.hysteresis_fixed")
"""The hysteresis, in the set decimal places."""
LIMIT3_LEVEL: Name[float] = Name("limit3.level")
"""The level at which it switches on."""
LIMIT3_HYSTERESIS: Name[float] = Name("limit3.hysteresis")
"""How far the value must return before it switches off."""
LIMIT4_SOURCE: Name[codes.LimitSource] = Name("limit4.source")
"""The value that the switch watches."""
LIMIT4_MODE: Name[codes.LimitMode] = Name("limit4.mode")
"""How the value is compared with the level."""
LIMIT4_STATE: Name[bool] = Name("limit4.state")
"""Whether the switch is on."""
LIMIT4_RESET: Name[bool] = Name("limit4.reset")
"""1 switches it off if only its hysteresis keeps it on."""
LIMIT4_LEVEL_FIXED: Name[int] = Name("limit4.level_fixed")
"""The level, in the set decimal places."""
LIMIT4_HYSTERESIS_FIXED: Name[int] = Name("limit4.hysteresis_fixed")
"""The hysteresis, in the set decimal places."""
LIMIT4_LEVEL: Name[float] = Name("limit4.level")
"""The level at which it switches on."""
LIMIT4_HYSTERESIS: Name[float] = Name("limit4.hysteresis")
"""How far the value must return before it switches off."""
LIMITS_STATE: Name[codes.LimitStates] = Name("limits.state")
"""The switches that are on."""
LIMITS_ANY: Name[bool] = Name("limits.any")
"""Whether any switch is on."""
LIMITS_RESET: Name[bool] = Name("limits.reset")
"""1 switches off all that only their hysteresis keeps on."""
RANGE_LOWER_FIXED: Name[int] = Name("range.lower_fixed")
"""Lower end of the monitored range, in the set decimal places."""
RANGE_UPPER_FIXED: Name[int] = Name("range.upper_fixed")
"""Upper end of the monitored range, in the set decimal places."""
RANGE_LOWER: Name[float] = Name("range.lower")
"""Lower end of the monitored range of gross."""
RANGE_UPPER: Name[float] = Name("range.upper")
"""Upper end of the monitored range of gross."""
USER_TAG_U8: Name[int] = Name("user_tag.u8")
"""A byte that is the user's to use."""
USER_TAG_U16: Name[int] = Name("user_tag.u16")
"""A word that is the user's to use."""
USER_TAG_U32: Name[int] = Name("user_tag.u32")
"""A double word that is the user's to use."""
RESTART: Name[codes.Restart] = Name("restart")
"""Restarts the module, which ends all connections. A read tells whether it is restarting."""
LIFE_COUNTER: Name[int] = Name("life_counter")
"""A number that keeps changing while the module runs."""
AMPLIFIER_INPUT: Name[codes.AmplifierInput] = Name("amplifier_input")
"""What the amplifier measures. Every start selects the transducer."""
CALIBRATION_DATE: Name[int] = Name("calibration_date")
"""Date of the amplifier's last calibration, in days since 1 January 1984. Writing needs the vendor's
password.
"""
FORMAT_POLL_OUTPUT: Name[codes.OutputFormat] = Name("format.poll_output")
"""What a poll command carries: assembly 100 and up."""
FORMAT_POLL_INPUT: Name[codes.InputFormat] = Name("format.poll_input")
"""What a poll response carries: assembly 120 and up."""
FORMAT_STROBE_INPUT: Name[codes.InputFormat] = Name("format.strobe_input")
"""What a bit-strobe response carries: assembly 140 and up."""
FORMAT_CHANGE_INPUT: Name[codes.InputFormat] = Name("format.change_input")
"""What a change-of-state or cyclic message carries before the digital lines: assembly 160 and up."""
