# Generated from the dictionary by hbk-py/generate.py. Do not edit.
"""The names of the objects of `hbk.mp85a`, for `Device.read` and `Device.write`."""

from ..dictionary import Name
from . import codes

CANOPEN_DEVICE_TYPE: Name[int] = Name("canopen.device_type")
"""Device type: the CANopen profile, of which the device has none."""
CANOPEN_ERROR_REGISTER: Name[int] = Name("canopen.error_register")
"""Error register."""
CANOPEN_ERROR_COUNT: Name[int] = Name("canopen.error_count")
"""Number of errors in the history; writing 0 clears it."""
CANOPEN_ERROR1: Name[int] = Name("canopen.error1")
"""An error: its code in the low half, additional information in the high half."""
CANOPEN_ERROR2: Name[int] = Name("canopen.error2")
"""An error: its code in the low half, additional information in the high half."""
CANOPEN_ERROR3: Name[int] = Name("canopen.error3")
"""An error: its code in the low half, additional information in the high half."""
CANOPEN_ERROR4: Name[int] = Name("canopen.error4")
"""An error: its code in the low half, additional information in the high half."""
CANOPEN_ERROR5: Name[int] = Name("canopen.error5")
"""An error: its code in the low half, additional information in the high half."""
CANOPEN_ERROR6: Name[int] = Name("canopen.error6")
"""An error: its code in the low half, additional information in the high half."""
CANOPEN_ERROR7: Name[int] = Name("canopen.error7")
"""An error: its code in the low half, additional information in the high half."""
CANOPEN_PDO_COUNT: Name[int] = Name("canopen.pdo_count")
"""Number of PDOs: receive in the high half, transmit in the low half."""
CANOPEN_SYNC_PDO_COUNT: Name[int] = Name("canopen.sync_pdo_count")
"""Number of PDOs that can be synchronous."""
CANOPEN_ASYNC_PDO_COUNT: Name[int] = Name("canopen.async_pdo_count")
"""Number of PDOs that can be asynchronous."""
CANOPEN_SYNC_ID: Name[int] = Name("canopen.sync_id")
"""Identifier of the SYNC message."""
CANOPEN_DEVICE_NAME: Name[str] = Name("canopen.device_name")
"""The manufacturer's name for the device."""
CANOPEN_HARDWARE_VERSION: Name[str] = Name("canopen.hardware_version")
"""Hardware version."""
CANOPEN_SOFTWARE_VERSION: Name[str] = Name("canopen.software_version")
"""Firmware version."""
CANOPEN_NODE_ID: Name[int] = Name("canopen.node_id")
"""Node id."""
CANOPEN_GUARD_TIME: Name[int] = Name("canopen.guard_time")
"""Guard time, in milliseconds."""
CANOPEN_LIFE_TIME_FACTOR: Name[int] = Name("canopen.life_time_factor")
"""How many guard times may pass without a request."""
CANOPEN_GUARD_ID: Name[int] = Name("canopen.guard_id")
"""Identifier of node guarding."""
CANOPEN_SDO_COUNT: Name[int] = Name("canopen.sdo_count")
"""Number of SDOs."""
CANOPEN_STORE_ENTRIES: Name[int] = Name("canopen.store_entries")
"""Highest sub-index of `canopen.store`."""
CANOPEN_STORE_ALL: Name[int] = Name("canopen.store.all")
"""Stores parameters when it gets the signature `save`."""
CANOPEN_STORE_COMMUNICATION: Name[int] = Name("canopen.store.communication")
"""Stores parameters when it gets the signature `save`."""
CANOPEN_STORE_APPLICATION: Name[int] = Name("canopen.store.application")
"""Stores parameters when it gets the signature `save`."""
CANOPEN_RESTORE_ENTRIES: Name[int] = Name("canopen.restore_entries")
"""Highest sub-index of `canopen.restore`."""
CANOPEN_RESTORE_ALL: Name[int] = Name("canopen.restore.all")
"""Restores the factory parameters when it gets the signature `load`."""
CANOPEN_RESTORE_COMMUNICATION: Name[int] = Name("canopen.restore.communication")
"""Restores the factory parameters when it gets the signature `load`."""
CANOPEN_RESTORE_APPLICATION: Name[int] = Name("canopen.restore.application")
"""Restores the factory parameters when it gets the signature `load`."""
CANOPEN_TIME_ID: Name[int] = Name("canopen.time_id")
"""Identifier of the time stamp message."""
CANOPEN_EMERGENCY_ID: Name[int] = Name("canopen.emergency_id")
"""Identifier of the emergency message."""
SDO_ENTRIES: Name[int] = Name("sdo.entries")
"""Highest sub-index of the SDO server's parameters."""
SDO_REQUEST_ID: Name[int] = Name("sdo.request_id")
"""Identifier of SDO requests."""
SDO_RESPONSE_ID: Name[int] = Name("sdo.response_id")
"""Identifier of SDO responses."""
RPDO1_ENTRIES: Name[int] = Name("rpdo1.entries")
"""Highest sub-index of the receive PDO's parameters."""
RPDO1_ID: Name[int] = Name("rpdo1.id")
"""Identifier of the receive PDO; bit 31 switches it off."""
RPDO1_TRANSMISSION: Name[int] = Name("rpdo1.transmission")
"""Transmission type of the receive PDO."""
RPDO2_ENTRIES: Name[int] = Name("rpdo2.entries")
"""Highest sub-index of the receive PDO's parameters."""
RPDO2_ID: Name[int] = Name("rpdo2.id")
"""Identifier of the receive PDO; bit 31 switches it off."""
RPDO2_TRANSMISSION: Name[int] = Name("rpdo2.transmission")
"""Transmission type of the receive PDO."""
RPDO1_MAPPED: Name[int] = Name("rpdo1.mapped")
"""Number of objects in the receive PDO."""
RPDO1_MAPPING1: Name[int] = Name("rpdo1.mapping1")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO1_MAPPING2: Name[int] = Name("rpdo1.mapping2")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO1_MAPPING3: Name[int] = Name("rpdo1.mapping3")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO1_MAPPING4: Name[int] = Name("rpdo1.mapping4")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO1_MAPPING5: Name[int] = Name("rpdo1.mapping5")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO1_MAPPING6: Name[int] = Name("rpdo1.mapping6")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO1_MAPPING7: Name[int] = Name("rpdo1.mapping7")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO1_MAPPING8: Name[int] = Name("rpdo1.mapping8")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO2_MAPPED: Name[int] = Name("rpdo2.mapped")
"""Number of objects in the receive PDO."""
RPDO2_MAPPING1: Name[int] = Name("rpdo2.mapping1")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO2_MAPPING2: Name[int] = Name("rpdo2.mapping2")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO2_MAPPING3: Name[int] = Name("rpdo2.mapping3")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO2_MAPPING4: Name[int] = Name("rpdo2.mapping4")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO2_MAPPING5: Name[int] = Name("rpdo2.mapping5")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO2_MAPPING6: Name[int] = Name("rpdo2.mapping6")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO2_MAPPING7: Name[int] = Name("rpdo2.mapping7")
"""An object in the receive PDO: index, sub-index and length in bits."""
RPDO2_MAPPING8: Name[int] = Name("rpdo2.mapping8")
"""An object in the receive PDO: index, sub-index and length in bits."""
TPDO1_ENTRIES: Name[int] = Name("tpdo1.entries")
"""Highest sub-index of the transmit PDO's parameters."""
TPDO1_ID: Name[int] = Name("tpdo1.id")
"""Identifier of the transmit PDO; bit 31 switches it off."""
TPDO1_TRANSMISSION: Name[int] = Name("tpdo1.transmission")
"""Transmission type of the transmit PDO."""
TPDO1_INHIBIT_TIME: Name[int] = Name("tpdo1.inhibit_time")
"""The least time between two of these PDOs, in steps of 0.1 ms."""
TPDO2_ENTRIES: Name[int] = Name("tpdo2.entries")
"""Highest sub-index of the transmit PDO's parameters."""
TPDO2_ID: Name[int] = Name("tpdo2.id")
"""Identifier of the transmit PDO; bit 31 switches it off."""
TPDO2_TRANSMISSION: Name[int] = Name("tpdo2.transmission")
"""Transmission type of the transmit PDO."""
TPDO2_INHIBIT_TIME: Name[int] = Name("tpdo2.inhibit_time")
"""The least time between two of these PDOs, in steps of 0.1 ms."""
TPDO1_MAPPED: Name[int] = Name("tpdo1.mapped")
"""Number of objects in the transmit PDO."""
TPDO1_MAPPING1: Name[int] = Name("tpdo1.mapping1")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO1_MAPPING2: Name[int] = Name("tpdo1.mapping2")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO1_MAPPING3: Name[int] = Name("tpdo1.mapping3")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO1_MAPPING4: Name[int] = Name("tpdo1.mapping4")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO1_MAPPING5: Name[int] = Name("tpdo1.mapping5")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO1_MAPPING6: Name[int] = Name("tpdo1.mapping6")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO1_MAPPING7: Name[int] = Name("tpdo1.mapping7")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO1_MAPPING8: Name[int] = Name("tpdo1.mapping8")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO2_MAPPED: Name[int] = Name("tpdo2.mapped")
"""Number of objects in the transmit PDO."""
TPDO2_MAPPING1: Name[int] = Name("tpdo2.mapping1")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO2_MAPPING2: Name[int] = Name("tpdo2.mapping2")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO2_MAPPING3: Name[int] = Name("tpdo2.mapping3")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO2_MAPPING4: Name[int] = Name("tpdo2.mapping4")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO2_MAPPING5: Name[int] = Name("tpdo2.mapping5")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO2_MAPPING6: Name[int] = Name("tpdo2.mapping6")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO2_MAPPING7: Name[int] = Name("tpdo2.mapping7")
"""An object in the transmit PDO: index, sub-index and length in bits."""
TPDO2_MAPPING8: Name[int] = Name("tpdo2.mapping8")
"""An object in the transmit PDO: index, sub-index and length in bits."""
GROSS_FIXED_X: Name[int] = Name("gross_fixed.x")
"""Gross value, in the channel's decimal places."""
GROSS_FIXED_Y: Name[int] = Name("gross_fixed.y")
"""Gross value, in the channel's decimal places."""
STATUS_X: Name[codes.ChannelStatus] = Name("status.x")
"""Short status of the measured value, as the first PDO carries it."""
STATUS_Y: Name[codes.ChannelStatus] = Name("status.y")
"""Short status of the measured value, as the first PDO carries it."""
STATUS2_X: Name[codes.ChannelStatus2] = Name("status2.x")
"""Detailed status of the measured value."""
STATUS2_Y: Name[codes.ChannelStatus2] = Name("status2.y")
"""Detailed status of the measured value."""
CURVE_BLOCK_POINTS: Name[int] = Name("curve.block_points")
"""How many points a read of `curve.data` gives."""
CURVE_FIRST_POINT: Name[int] = Name("curve.first_point")
"""The first point that a read of `curve.data` gives, from 0."""
CURVE_DATA: Name[bytes] = Name("curve.data")
"""The selected points of the last curve: x, y and seconds as three floats each."""
CURVE_POINTS: Name[int] = Name("curve.points")
"""Number of points in the last curve."""
CURVE_CAPACITY: Name[int] = Name("curve.capacity")
"""Number of points that the curve memory holds, at most 4000."""
DEVICE_SERIAL_NUMBER: Name[str] = Name("device.serial_number")
"""Serial number, 12 digits."""
DEVICE_TYPE: Name[codes.AmplifierType] = Name("device.type")
"""Which variant it is."""
TRANSFER_FREE: Name[int] = Name("transfer.free")
"""Free space in the transfer memory, in bytes."""
DEVICE_KEYBOARD: Name[codes.Keyboard] = Name("device.keyboard")
"""Whether the keys on the device work."""
DEVICE_CALIBRATION_ERROR: Name[codes.YesNo] = Name("device.calibration_error")
"""Whether the factory calibration is faulty."""
CLOCK_TIME: Name[str] = Name("clock.time")
"""The time as `dd.mm.yyyy/hh:mm:ss`, then `!` if it is valid or `?` if not."""
CLOCK_SET: Name[str] = Name("clock.set")
"""Sets the clock to `dd.mm.yyyy/hh:mm:ss`."""
CARD_SET_SAVE_XML: Name[int] = Name("card_set.save_xml")
"""Saves the settings to the card as this XML set."""
CARD_SET_LOAD_XML: Name[int] = Name("card_set.load_xml")
"""Loads this XML set from the card."""
CARD_SET_SAVE: Name[int] = Name("card_set.save")
"""Saves the settings to the card as this binary set."""
CARD_SET_LOAD: Name[int] = Name("card_set.load")
"""Loads this binary set from the card."""
CARD_SET_CURRENT: Name[int] = Name("card_set.current")
"""The binary set that was loaded last from the card."""
CARD_SET_FORMAT: Name[codes.SetFormat] = Name("card_set.format")
"""File type of the set that was loaded last from the card."""
DEVICE_KEEP_NAME: Name[codes.OnOff] = Name("device.keep_name")
"""Whether loading a parameter set leaves the device's name alone."""
STORAGE_FILE_PER_PROCESS: Name[codes.YesNo] = Name("storage.file_per_process")
"""Whether each process gets a result file of its own."""
DEVICE_LANGUAGE: Name[codes.Language] = Name("device.language")
"""Language of the display."""
PASSCODE_DEFINE: Name[int] = Name("passcode.define")
"""Sets the passcode."""
PASSCODE_ENABLED: Name[codes.OnOff] = Name("passcode.enabled")
"""Whether the passcode is asked for."""
PASSCODE_ENTER: Name[int] = Name("passcode.enter")
"""Enters the passcode."""
PARAMETER_SET_LOAD_ALIAS: Name[int] = Name("parameter_set.load_alias")
"""`parameter_set.load` at the address that the example in manual 12.4.2 uses."""
STORAGE_LOCATION: Name[codes.StorageLocation] = Name("storage.location")
"""Where curves and results go."""
PARAMETER_SET_LOAD: Name[int] = Name("parameter_set.load")
"""Loads this set from flash; 0 is the factory set."""
PARAMETER_SET_SAVE: Name[int] = Name("parameter_set.save")
"""Saves the settings to flash as this set."""
DEVICE_EEPROM_ERROR: Name[codes.OnOff] = Name("device.eeprom_error")
"""Whether the EEPROM is faulty."""
DEVICE_FLASH_ERROR: Name[codes.OnOff] = Name("device.flash_error")
"""Whether the flash is faulty."""
STATISTICS_LOAD: Name[int] = Name("statistics.load")
"""Loads the statistics of all parameter sets from flash. Any value will do."""
STATISTICS_SAVE: Name[int] = Name("statistics.save")
"""Saves the statistics of all parameter sets to flash. Any value will do."""
DECIMALS_X: Name[int] = Name("decimals.x")
"""Decimal places of the display and of every `_fixed` object."""
DECIMALS_Y: Name[int] = Name("decimals.y")
"""Decimal places of the display and of every `_fixed` object."""
UNIT_X: Name[codes.Unit] = Name("unit.x")
"""Unit of the channel. Changing it converts nothing."""
UNIT_Y: Name[codes.Unit] = Name("unit.y")
"""Unit of the channel. Changing it converts nothing."""
TRANSDUCER_EXCITATION_X: Name[codes.Excitation] = Name("transducer.excitation.x")
"""Excitation voltage of the bridge."""
TRANSDUCER_EXCITATION_Y: Name[codes.Excitation] = Name("transducer.excitation.y")
"""Excitation voltage of the bridge."""
TRANSDUCER_TYPE_X: Name[codes.TransducerType] = Name("transducer.type.x")
"""What is connected."""
TRANSDUCER_TYPE_Y: Name[codes.TransducerType] = Name("transducer.type.y")
"""What is connected."""
TRANSDUCER_RANGE_X: Name[codes.InputRange] = Name("transducer.range.x")
"""Input range of a bridge transducer."""
TRANSDUCER_RANGE_Y: Name[codes.InputRange] = Name("transducer.range.y")
"""Input range of a bridge transducer."""
TRANSDUCER_ENABLED_X: Name[codes.OnOff] = Name("transducer.enabled.x")
"""Whether the channel measures."""
TRANSDUCER_ENABLED_Y: Name[codes.OnOff] = Name("transducer.enabled.y")
"""Whether the channel measures."""
TRANSDUCER_IDENTIFICATION_X: Name[codes.OnOff] = Name("transducer.identification.x")
"""Whether transducer identification is on."""
TRANSDUCER_IDENTIFICATION_Y: Name[codes.OnOff] = Name("transducer.identification.y")
"""Whether transducer identification is on."""
TRANSDUCER_SHUNT_X: Name[codes.OnOff] = Name("transducer.shunt.x")
"""Whether the shunt resistor unbalances the bridge."""
TRANSDUCER_SHUNT_Y: Name[codes.OnOff] = Name("transducer.shunt.y")
"""Whether the shunt resistor unbalances the bridge."""
ENCODER_DIRECTION_X: Name[codes.OnOff] = Name("encoder.direction.x")
"""Whether the counter follows the direction of rotation."""
ENCODER_DIRECTION_Y: Name[codes.OnOff] = Name("encoder.direction.y")
"""Whether the counter follows the direction of rotation."""
ENCODER_ZERO_INDEX_X: Name[codes.OnOff] = Name("encoder.zero_index.x")
"""Whether the encoder's index pulse clears the counter."""
ENCODER_ZERO_INDEX_Y: Name[codes.OnOff] = Name("encoder.zero_index.y")
"""Whether the encoder's index pulse clears the counter."""
SCALING_ZERO_SIGNAL_FIXED_X: Name[int] = Name("scaling.zero_signal_fixed.x")
"""`scaling.zero_signal` in the channel's decimal places."""
SCALING_ZERO_SIGNAL_FIXED_Y: Name[int] = Name("scaling.zero_signal_fixed.y")
"""`scaling.zero_signal` in the channel's decimal places."""
SCALING_ZERO_VALUE_FIXED_X: Name[int] = Name("scaling.zero_value_fixed.x")
"""`scaling.zero_value` in the channel's decimal places."""
SCALING_ZERO_VALUE_FIXED_Y: Name[int] = Name("scaling.zero_value_fixed.y")
"""`scaling.zero_value` in the channel's decimal places."""
SCALING_SPAN_SIGNAL_FIXED_X: Name[int] = Name("scaling.span_signal_fixed.x")
"""`scaling.span_signal` in the channel's decimal places."""
SCALING_SPAN_SIGNAL_FIXED_Y: Name[int] = Name("scaling.span_signal_fixed.y")
"""`scaling.span_signal` in the channel's decimal places."""
SCALING_SPAN_VALUE_FIXED_X: Name[int] = Name("scaling.span_value_fixed.x")
"""`scaling.span_value` in the channel's decimal places."""
SCALING_SPAN_VALUE_FIXED_Y: Name[int] = Name("scaling.span_value_fixed.y")
"""`scaling.span_value` in the channel's decimal places."""
SCALING_POINT1_SIGNAL_FIXED_X: Name[int] = Name("scaling.point1_signal_fixed.x")
"""`scaling.point1_signal` in the channel's decimal places."""
SCALING_POINT1_SIGNAL_FIXED_Y: Name[int] = Name("scaling.point1_signal_fixed.y")
"""`scaling.point1_signal` in the channel's decimal places."""
SCALING_POINT2_SIGNAL_FIXED_X: Name[int] = Name("scaling.point2_signal_fixed.x")
"""`scaling.point2_signal` in the channel's decimal places."""
SCALING_POINT2_SIGNAL_FIXED_Y: Name[int] = Name("scaling.point2_signal_fixed.y")
"""`scaling.point2_signal` in the channel's decimal places."""
TRANSDUCER_TEST_RUN_X: Name[int] = Name("transducer_test.run.x")
"""1 runs the transducer test."""
TRANSDUCER_TEST_RUN_Y: Name[int] = Name("transducer_test.run.y")
"""1 runs the transducer test."""
TRANSDUCER_TEST_TEACH_X: Name[int] = Name("transducer_test.teach.x")
"""Takes the present value as the one that the test expects. Any value will do."""
TRANSDUCER_TEST_TEACH_Y: Name[int] = Name("transducer_test.teach.y")
"""Takes the present value as the one that the test expects. Any value will do."""
TRANSDUCER_TEST_RESULT_X: Name[codes.TransducerTestResult] = Name("transducer_test.result.x")
"""Result of the last transducer test."""
TRANSDUCER_TEST_RESULT_Y: Name[codes.TransducerTestResult] = Name("transducer_test.result.y")
"""Result of the last transducer test."""
SCALING_MEASURE_POINT1_X: Name[int] = Name("scaling.measure_point1.x")
"""Takes the present signal as that of the first point. Any value will do."""
SCALING_MEASURE_POINT1_Y: Name[int] = Name("scaling.measure_point1.y")
"""Takes the present signal as that of the first point. Any value will do."""
SCALING_MEASURE_POINT2_X: Name[int] = Name("scaling.measure_point2.x")
"""Takes the present signal as that of the second point. Any value will do."""
SCALING_MEASURE_POINT2_Y: Name[int] = Name("scaling.measure_point2.y")
"""Takes the present signal as that of the second point. Any value will do."""
SCALING_POINT1_VALUE_FIXED_X: Name[int] = Name("scaling.point1_value_fixed.x")
"""`scaling.point1_value` in the channel's decimal places."""
SCALING_POINT1_VALUE_FIXED_Y: Name[int] = Name("scaling.point1_value_fixed.y")
"""`scaling.point1_value` in the channel's decimal places."""
SCALING_POINT2_VALUE_FIXED_X: Name[int] = Name("scaling.point2_value_fixed.x")
"""`scaling.point2_value` in the channel's decimal places."""
SCALING_POINT2_VALUE_FIXED_Y: Name[int] = Name("scaling.point2_value_fixed.y")
"""`scaling.point2_value` in the channel's decimal places."""
SSI_TYPE_X: Name[codes.SsiType] = Name("ssi.type.x")
"""Kind of SSI encoder."""
SSI_TYPE_Y: Name[codes.SsiType] = Name("ssi.type.y")
"""Kind of SSI encoder."""
SSI_RESOLUTION_X: Name[codes.SsiResolution] = Name("ssi.resolution.x")
"""Bits in an SSI telegram."""
SSI_RESOLUTION_Y: Name[codes.SsiResolution] = Name("ssi.resolution.y")
"""Bits in an SSI telegram."""
SSI_BIT_RATE: Name[codes.SsiBitRate] = Name("ssi.bit_rate")
"""SSI clock rate of both channels."""
SSI_CODING_X: Name[codes.SsiCoding] = Name("ssi.coding.x")
"""How the SSI encoder codes its position."""
SSI_CODING_Y: Name[codes.SsiCoding] = Name("ssi.coding.y")
"""How the SSI encoder codes its position."""
ZERO_VALUE_FIXED_X: Name[int] = Name("zero.value_fixed.x")
"""`zero.value` in the channel's decimal places."""
ZERO_VALUE_FIXED_Y: Name[int] = Name("zero.value_fixed.y")
"""`zero.value` in the channel's decimal places."""
ZERO_REFERENCE_FIXED_X: Name[int] = Name("zero.reference_fixed.x")
"""`zero.reference` in the channel's decimal places."""
ZERO_REFERENCE_FIXED_Y: Name[int] = Name("zero.reference_fixed.y")
"""`zero.reference` in the channel's decimal places."""
ZERO_KEEP: Name[codes.OnOff] = Name("zero.keep")
"""Whether loading a parameter set leaves the zero values alone."""
FILTER_ALIAS: Name[codes.Filter] = Name("filter_alias")
"""`filter` at the address that the example in manual 13.4 uses."""
FILTER: Name[codes.Filter] = Name("filter")
"""Low-pass filter (-1 dB) of both channels. It also sets the data rate."""
TEDS_STATUS_X: Name[codes.TedsStatus] = Name("teds.status.x")
"""Outcome of the last search for a TEDS."""
TEDS_STATUS_Y: Name[codes.TedsStatus] = Name("teds.status.y")
"""Outcome of the last search for a TEDS."""
TEDS_USE_UNIT_X: Name[codes.OnOff] = Name("teds.use_unit.x")
"""On: the channel takes the unit of the TEDS. Off: its data are converted to the channel's unit."""
TEDS_USE_UNIT_Y: Name[codes.OnOff] = Name("teds.use_unit.y")
"""On: the channel takes the unit of the TEDS. Off: its data are converted to the channel's unit."""
TEDS_AUTO_SEARCH_X: Name[codes.TedsSearch] = Name("teds.auto_search.x")
"""When the device looks for a TEDS by itself."""
TEDS_AUTO_SEARCH_Y: Name[codes.TedsSearch] = Name("teds.auto_search.y")
"""When the device looks for a TEDS by itself."""
TEDS_SEARCH_X: Name[int] = Name("teds.search.x")
"""1 looks for a TEDS and scales the channel from it."""
TEDS_SEARCH_Y: Name[int] = Name("teds.search.y")
"""1 looks for a TEDS and scales the channel from it."""
JOINT_SET_SAVE: Name[int] = Name("joint_set.save")
"""Saves the settings to the card as the set of this joint."""
JOINT_SET_LOAD: Name[int] = Name("joint_set.load")
"""Loads the set of this joint from the card."""
JOINT_SET_REQUESTED: Name[int] = Name("joint_set.requested")
"""The joint whose set was asked for last."""
JOINT_SET_CURRENT: Name[int] = Name("joint_set.current")
"""The joint whose set is loaded, at the address that manual 14.4 gives."""
JOINT_SET_CURRENT_ALIAS: Name[int] = Name("joint_set.current_alias")
"""`joint_set.current` at the address that manual 16.2.7 gives."""
LIMITS_TRIGGERED: Name[codes.LimitTriggers] = Name("limits.triggered")
"""The limit switches that were triggered."""
LIMIT1_ENABLED_X: Name[codes.OnOff] = Name("limit1.enabled.x")
"""Whether the limit switch works."""
LIMIT1_ENABLED_Y: Name[codes.OnOff] = Name("limit1.enabled.y")
"""Whether the limit switch works."""
LIMIT1_SOURCE_X: Name[codes.LimitSource] = Name("limit1.source.x")
"""The value that it watches."""
LIMIT1_SOURCE_Y: Name[codes.LimitSource] = Name("limit1.source.y")
"""The value that it watches."""
LIMIT1_DIRECTION_X: Name[codes.LimitDirection] = Name("limit1.direction.x")
"""On which side of the level it is on."""
LIMIT1_DIRECTION_Y: Name[codes.LimitDirection] = Name("limit1.direction.y")
"""On which side of the level it is on."""
LIMIT1_LEVEL_FIXED_X: Name[int] = Name("limit1.level_fixed.x")
"""The level in the channel's decimal places."""
LIMIT1_LEVEL_FIXED_Y: Name[int] = Name("limit1.level_fixed.y")
"""The level in the channel's decimal places."""
LIMIT1_HYSTERESIS_FIXED_X: Name[int] = Name("limit1.hysteresis_fixed.x")
"""The hysteresis in the channel's decimal places."""
LIMIT1_HYSTERESIS_FIXED_Y: Name[int] = Name("limit1.hysteresis_fixed.y")
"""The hysteresis in the channel's decimal places."""
LIMIT1_STATE_X: Name[codes.YesNo] = Name("limit1.state.x")
"""Whether it is on now."""
LIMIT1_STATE_Y: Name[codes.YesNo] = Name("limit1.state.y")
"""Whether it is on now."""
LIMIT1_IN_VERDICT_X: Name[codes.YesNo] = Name("limit1.in_verdict.x")
"""Whether it counts towards the verdict."""
LIMIT1_IN_VERDICT_Y: Name[codes.YesNo] = Name("limit1.in_verdict.y")
"""Whether it counts towards the verdict."""
LIMIT2_ENABLED_X: Name[codes.OnOff] = Name("limit2.enabled.x")
"""Whether the limit switch works."""
LIMIT2_ENABLED_Y: Name[codes.OnOff] = Name("limit2.enabled.y")
"""Whether the limit switch works."""
LIMIT2_SOURCE_X: Name[codes.LimitSource] = Name("limit2.source.x")
"""The value that it watches."""
LIMIT2_SOURCE_Y: Name[codes.LimitSource] = Name("limit2.source.y")
"""The value that it watches."""
LIMIT2_DIRECTION_X: Name[codes.LimitDirection] = Name("limit2.direction.x")
"""On which side of the level it is on."""
LIMIT2_DIRECTION_Y: Name[codes.LimitDirection] = Name("limit2.direction.y")
"""On which side of the level it is on."""
LIMIT2_LEVEL_FIXED_X: Name[int] = Name("limit2.level_fixed.x")
"""The level in the channel's decimal places."""
LIMIT2_LEVEL_FIXED_Y: Name[int] = Name("limit2.level_fixed.y")
"""The level in the channel's decimal places."""
LIMIT2_HYSTERESIS_FIXED_X: Name[int] = Name("limit2.hysteresis_fixed.x")
"""The hysteresis in the channel's decimal places."""
LIMIT2_HYSTERESIS_FIXED_Y: Name[int] = Name("limit2.hysteresis_fixed.y")
"""The hysteresis in the channel's decimal places."""
LIMIT2_STATE_X: Name[codes.YesNo] = Name("limit2.state.x")
"""Whether it is on now."""
LIMIT2_STATE_Y: Name[codes.YesNo] = Name("limit2.state.y")
"""Whether it is on now."""
LIMIT2_IN_VERDICT_X: Name[codes.YesNo] = Name("limit2.in_verdict.x")
"""Whether it counts towards the verdict."""
LIMIT2_IN_VERDICT_Y: Name[codes.YesNo] = Name("limit2.in_verdict.y")
"""Whether it counts towards the verdict."""
LIMIT3_ENABLED_X: Name[codes.OnOff] = Name("limit3.enabled.x")
"""Whether the limit switch works."""
LIMIT3_ENABLED_Y: Name[codes.OnOff] = Name("limit3.enabled.y")
"""Whether the limit switch works."""
LIMIT3_SOURCE_X: Name[codes.LimitSource] = Name("limit3.source.x")
"""The value that it watches."""
LIMIT3_SOURCE_Y: Name[codes.LimitSource] = Name("limit3.source.y")
"""The value that it watches."""
LIMIT3_DIRECTION_X: Name[codes.LimitDirection] = Name("limit3.direction.x")
"""On which side of the level it is on."""
LIMIT3_DIRECTION_Y: Name[codes.LimitDirection] = Name("limit3.direction.y")
"""On which side of the level it is on."""
LIMIT3_LEVEL_FIXED_X: Name[int] = Name("limit3.level_fixed.x")
"""The level in the channel's decimal places."""
LIMIT3_LEVEL_FIXED_Y: Name[int] = Name("limit3.level_fixed.y")
"""The level in the channel's decimal places."""
LIMIT3_HYSTERESIS_FIXED_X: Name[int] = Name("limit3.hysteresis_fixed.x")
"""The hysteresis in the channel's decimal places."""
LIMIT3_HYSTERESIS_FIXED_Y: Name[int] = Name("limit3.hysteresis_fixed.y")
"""The hysteresis in the channel's decimal places."""
LIMIT3_STATE_X: Name[codes.YesNo] = Name("limit3.state.x")
"""Whether it is on now."""
LIMIT3_STATE_Y: Name[codes.YesNo] = Name("limit3.state.y")
"""Whether it is on now."""
LIMIT3_IN_VERDICT_X: Name[codes.YesNo] = Name("limit3.in_verdict.x")
"""Whether it counts towards the verdict."""
LIMIT3_IN_VERDICT_Y: Name[codes.YesNo] = Name("limit3.in_verdict.y")
"""Whether it counts towards the verdict."""
LIMIT4_ENABLED_X: Name[codes.OnOff] = Name("limit4.enabled.x")
"""Whether the limit switch works."""
LIMIT4_ENABLED_Y: Name[codes.OnOff] = Name("limit4.enabled.y")
"""Whether the limit switch works."""
LIMIT4_SOURCE_X: Name[codes.LimitSource] = Name("limit4.source.x")
"""The value that it watches."""
LIMIT4_SOURCE_Y: Name[codes.LimitSource] = Name("limit4.source.y")
"""The value that it watches."""
LIMIT4_DIRECTION_X: Name[codes.LimitDirection] = Name("limit4.direction.x")
"""On which side of the level it is on."""
LIMIT4_DIRECTION_Y: Name[codes.LimitDirection] = Name("limit4.direction.y")
"""On which side of the level it is on."""
LIMIT4_LEVEL_FIXED_X: Name[int] = Name("limit4.level_fixed.x")
"""The level in the channel's decimal places."""
LIMIT4_LEVEL_FIXED_Y: Name[int] = Name("limit4.level_fixed.y")
"""The level in the channel's decimal places."""
LIMIT4_HYSTERESIS_FIXED_X: Name[int] = Name("limit4.hysteresis_fixed.x")
"""The hysteresis in the channel's decimal places."""
LIMIT4_HYSTERESIS_FIXED_Y: Name[int] = Name("limit4.hysteresis_fixed.y")
"""The hysteresis in the channel's decimal places."""
LIMIT4_STATE_X: Name[codes.YesNo] = Name("limit4.state.x")
"""Whether it is on now."""
LIMIT4_STATE_Y: Name[codes.YesNo] = Name("limit4.state.y")
"""Whether it is on now."""
LIMIT4_IN_VERDICT_X: Name[codes.YesNo] = Name("limit4.in_verdict.x")
"""Whether it counts towards the verdict."""
LIMIT4_IN_VERDICT_Y: Name[codes.YesNo] = Name("limit4.in_verdict.y")
"""Whether it counts towards the verdict."""
DEVICE_SYNCHRONIZATION: Name[codes.Synchronization] = Name("device.synchronization")
"""Whether it gives or takes the carrier frequency that neighbouring devices share."""
OUTPUT1_FUNCTION: Name[codes.OutputFunction] = Name("output1.function")
"""What switches the output."""
OUTPUT1_LOGIC: Name[codes.OutputLogic] = Name("output1.logic")
"""Whether the output is inverted."""
OUTPUT2_FUNCTION: Name[codes.OutputFunction] = Name("output2.function")
"""What switches the output."""
OUTPUT2_LOGIC: Name[codes.OutputLogic] = Name("output2.logic")
"""Whether the output is inverted."""
OUTPUT3_FUNCTION: Name[codes.OutputFunction] = Name("output3.function")
"""What switches the output."""
OUTPUT3_LOGIC: Name[codes.OutputLogic] = Name("output3.logic")
"""Whether the output is inverted."""
OUTPUT4_FUNCTION: Name[codes.OutputFunction] = Name("output4.function")
"""What switches the output."""
OUTPUT4_LOGIC: Name[codes.OutputLogic] = Name("output4.logic")
"""Whether the output is inverted."""
OUTPUT5_FUNCTION: Name[codes.OutputFunction] = Name("output5.function")
"""What switches the output."""
OUTPUT5_LOGIC: Name[codes.OutputLogic] = Name("output5.logic")
"""Whether the output is inverted."""
OUTPUT6_FUNCTION: Name[codes.OutputFunction] = Name("output6.function")
"""What switches the output."""
OUTPUT6_LOGIC: Name[codes.OutputLogic] = Name("output6.logic")
"""Whether the output is inverted."""
OUTPUT7_FUNCTION: Name[codes.OutputFunction] = Name("output7.function")
"""What switches the output."""
OUTPUT7_LOGIC: Name[codes.OutputLogic] = Name("output7.logic")
"""Whether the output is inverted."""
OUTPUT8_FUNCTION: Name[codes.OutputFunction] = Name("output8.function")
"""What switches the output."""
OUTPUT8_LOGIC: Name[codes.OutputLogic] = Name("output8.logic")
"""Whether the output is inverted."""
IO_DATA_WORD: Name[int] = Name("io.data_word")
"""Bits 0 to 7 switch the outputs whose function is `data_bit0` to `data_bit7`."""
IO_STATE: Name[codes.IoState] = Name("io.state")
"""The levels of all outputs and inputs."""
IO_VIRTUAL_INPUTS: Name[codes.VirtualInputs] = Name("io.virtual_inputs")
"""The levels of inputs 2 to 5, for which the DP variants have no terminals."""
INPUT_ZERO_X: Name[codes.Input] = Name("input.zero.x")
"""The input that balances the zero."""
INPUT_ZERO_Y: Name[codes.Input] = Name("input.zero.y")
"""The input that balances the zero."""
INPUT_SHUNT_X: Name[codes.Input] = Name("input.shunt.x")
"""The input that switches the shunt."""
INPUT_SHUNT_Y: Name[codes.Input] = Name("input.shunt.y")
"""The input that switches the shunt."""
INPUT_START_STOP: Name[codes.Input] = Name("input.start_stop")
"""The input that starts and ends a process."""
INPUT_TRANSDUCER_TEST_X: Name[codes.Input] = Name("input.transducer_test.x")
"""The input that runs the transducer test."""
INPUT_TRANSDUCER_TEST_Y: Name[codes.Input] = Name("input.transducer_test.y")
"""The input that runs the transducer test."""
INPUT_CLEAR_STATISTICS: Name[codes.Input] = Name("input.clear_statistics")
"""The input that clears the statistics of the current parameter set."""
INPUT_SAVE_STATISTICS_ALIAS: Name[codes.Input] = Name("input.save_statistics_alias")
"""`input.save_statistics` at the sub-index that manual 16.2.1 gives."""
INPUT_SAVE_STATISTICS: Name[codes.Input] = Name("input.save_statistics")
"""The input that saves the statistics to flash."""
INPUT_CLEAR_ALL_STATISTICS: Name[codes.Input] = Name("input.clear_all_statistics")
"""The input that clears the statistics of all parameter sets."""
INPUT_PARAMETER_SET_BIT0: Name[codes.Input] = Name("input.parameter_set_bit0")
"""The input that gives this bit of the number of the parameter set to load."""
INPUT_PARAMETER_SET_BIT1: Name[codes.Input] = Name("input.parameter_set_bit1")
"""The input that gives this bit of the number of the parameter set to load."""
INPUT_PARAMETER_SET_BIT2: Name[codes.Input] = Name("input.parameter_set_bit2")
"""The input that gives this bit of the number of the parameter set to load."""
INPUT_PARAMETER_SET_BIT3: Name[codes.Input] = Name("input.parameter_set_bit3")
"""The input that gives this bit of the number of the parameter set to load."""
INPUT_PARAMETER_SET_BIT4: Name[codes.Input] = Name("input.parameter_set_bit4")
"""The input that gives this bit of the number of the parameter set to load."""
PLC_INFO_TO: Name[int] = Name("plc.info_to")
"""Four bytes of your own, which the PLC reads in its inputs."""
PLC_INFO_FROM: Name[int] = Name("plc.info_from")
"""Four bytes of your own, which the PLC sends in its outputs."""
INPUT_SWITCH1: Name[codes.Input] = Name("input.switch1")
"""The input to which this switch under test is wired."""
INPUT_SWITCH2: Name[codes.Input] = Name("input.switch2")
"""The input to which this switch under test is wired."""
INPUT_SWITCH3: Name[codes.Input] = Name("input.switch3")
"""The input to which this switch under test is wired."""
INPUT_SWITCH4: Name[codes.Input] = Name("input.switch4")
"""The input to which this switch under test is wired."""
INPUT_SWITCH5: Name[codes.Input] = Name("input.switch5")
"""The input to which this switch under test is wired."""
CAN_BIT_RATE: Name[codes.CanBitRate] = Name("can.bit_rate")
"""Bit rate of the CAN bus."""
CAN_ADDRESS: Name[int] = Name("can.address")
"""CANopen node id."""
CAN_PDO_PERIOD: Name[int] = Name("can.pdo_period")
"""Time between PDOs in steps of 0.1 ms; 0 sends none. The DP variants need more than 100."""
CAN_PDO_FORMAT: Name[codes.PdoFormat] = Name("can.pdo_format")
"""How PDOs carry the measured values of both channels."""
DP_ADDRESS: Name[int] = Name("dp.address")
"""PROFIBUS station address."""
DP_STATE: Name[codes.DpState] = Name("dp.state")
"""State of the DP slave."""
DP_WATCHDOG: Name[int] = Name("dp.watchdog")
"""State of the DP watchdog. The manual gives no codes."""
DP_RESET: Name[int] = Name("dp.reset")
"""DP reset. The manual gives no meaning."""
DP_OUTPUTS: Name[bytes] = Name("dp.outputs")
"""The cyclic data from the master."""
DP_INPUTS: Name[bytes] = Name("dp.inputs")
"""The cyclic data to the master."""
DP_DIAGNOSIS: Name[bytes] = Name("dp.diagnosis")
"""The slave's diagnosis."""
ZERO_BALANCE_X: Name[int] = Name("zero.balance.x")
"""1 sets the zero value so that the channel shows the zero reference."""
ZERO_BALANCE_Y: Name[int] = Name("zero.balance.y")
"""1 sets the zero value so that the channel shows the zero reference."""
CONTROL_WORD: Name[codes.ControlWord] = Name("control_word")
"""The control bits of a PLC. The receive PDO carries the lowest byte."""
CARD_FREE: Name[int] = Name("card.free")
"""Free space on the card, in kilobytes."""
CARD_EJECT: Name[int] = Name("card.eject")
"""Stops using the card, so that it can be changed. Any value will do."""
CARD_INITIALIZE: Name[int] = Name("card.initialize")
"""Initialises the card. Any value will do."""
STORAGE_RESULTS: Name[codes.StoreResults] = Name("storage.results")
"""Which results are stored."""
STORAGE_CURVES: Name[codes.StoreCurves] = Name("storage.curves")
"""Which curves are stored."""
STORAGE_RETENTION: Name[codes.Retention] = Name("storage.retention")
"""How many curves the card keeps."""
STORAGE_FORMAT: Name[codes.FileFormat] = Name("storage.format")
"""Format of the files."""
CARD_OPERATION: Name[codes.CardOperation] = Name("card.operation")
"""The file operation on the card."""
CARD_ERROR: Name[codes.CardError] = Name("card.error")
"""The last error of the card."""
STORAGE_METHOD: Name[codes.StorageMethod] = Name("storage.method")
"""Whether the next process waits for the data of the last to be stored."""
CARD_STATE: Name[codes.CardState] = Name("card.state")
"""State of the card."""
TRANSFER_BLOCK_LENGTH: Name[int] = Name("transfer.block_length")
"""How many bytes a read of `transfer.data` gives."""
TRANSFER_DATA: Name[bytes] = Name("transfer.data")
"""The next block of the waiting file. The device drops the file after its last block."""
TRANSFER_INFO: Name[codes.TransferInfo] = Name("transfer.info")
"""Where the block that was read last lies in its file."""
TRANSFER_FILE_NAME: Name[str] = Name("transfer.file_name")
"""Name of the waiting file; empty if there is none."""
STORAGE_FOLDER: Name[str] = Name("storage.folder")
"""Folder on the PC for the files that go over the bus."""
STATISTICS_PROCESSING: Name[codes.StatisticsProcessing] = Name("statistics.processing")
"""Whether processes count towards the statistics. Mind that 0 is on."""
PROCESS_START: Name[int] = Name("process.start")
"""Starts a process. Any value will do."""
EVALUATION_MODE: Name[codes.EvaluationMode] = Name("evaluation.mode")
"""What the curve is judged by."""
WINDOWS_CREATE: Name[int] = Name("windows.create")
"""Creates a window: 1 alarm, 2 range, 3 to 11 the tolerance windows."""
WINDOWS_DELETE: Name[int] = Name("windows.delete")
"""Deletes a window: 1 alarm, 2 range, 3 to 11 the tolerance windows."""
WINDOWS_APPLY: Name[int] = Name("windows.apply")
"""Puts the edits of a window into effect: 1 alarm, 2 range, 3 to 11 the tolerance windows."""
WINDOWS_ERROR: Name[codes.WindowError] = Name("windows.error")
"""Outcome of the last command on a window."""
DEVICE_NAME: Name[str] = Name("device.name")
"""Name of the device. It replaces anything but letters and digits by `-`."""
CHANNEL_NAME_X: Name[str] = Name("channel.name.x")
"""Name of the channel. The device replaces anything but letters and digits by `-`."""
CHANNEL_NAME_Y: Name[str] = Name("channel.name.y")
"""Name of the channel. The device replaces anything but letters and digits by `-`."""
PARAMETER_SET_NAME: Name[str] = Name("parameter_set.name")
"""Name of the parameter set. The device replaces anything but letters and digits by `-`."""
WORKPIECE_NAME: Name[str] = Name("workpiece.name")
"""Name of the next workpiece. The device replaces anything but letters and digits by `-`."""
STATISTICS_PARAMETER_SET: Name[int] = Name("statistics.parameter_set")
"""Selects the parameter set to ask about."""
STATISTICS_WINDOW: Name[int] = Name("statistics.window")
"""Selects the window to ask about: 1 alarm, 2 range, 3 to 11 the tolerance windows."""
STATISTICS_EXTREME: Name[int] = Name("statistics.extreme")
"""Selects which of the window's two extremes to ask about."""
STATISTICS_CLASS: Name[int] = Name("statistics.class")
"""Selects the class to ask about."""
STATISTICS_FIGURE: Name[codes.StatisticsFigure] = Name("statistics.figure")
"""Selects the figure to ask for."""
STATISTICS_VALUE: Name[float] = Name("statistics.value")
"""The selected figure."""
STATISTICS_TEXT: Name[str] = Name("statistics.text")
"""The selected figure as text."""
STATISTICS_CLEAR: Name[int] = Name("statistics.clear")
"""Clears the current parameter set's statistics, and the OK and NOK counters. Any value will do."""
STATISTICS_CLEAR_ALL: Name[int] = Name("statistics.clear_all")
"""Clears the statistics of all parameter sets, and the OK and NOK counters. Any value will do."""
STATISTICS_AUTO_SAVE: Name[codes.OnOff] = Name("statistics.auto_save")
"""Whether the statistics are saved to flash about every 10 minutes."""
ALARM_WINDOW_TYPE: Name[codes.WindowType] = Name("alarm_window.type")
"""Kind of window."""
ALARM_WINDOW_NAME: Name[str] = Name("alarm_window.name")
"""Name of the window."""
ALARM_WINDOW_BOTTOM_LEFT_X: Name[float] = Name("alarm_window.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
ALARM_WINDOW_BOTTOM_LEFT_Y: Name[float] = Name("alarm_window.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
ALARM_WINDOW_BOTTOM_RIGHT_X: Name[float] = Name("alarm_window.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
ALARM_WINDOW_BOTTOM_RIGHT_Y: Name[float] = Name("alarm_window.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
ALARM_WINDOW_TOP_LEFT_X: Name[float] = Name("alarm_window.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
ALARM_WINDOW_TOP_LEFT_Y: Name[float] = Name("alarm_window.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
ALARM_WINDOW_TOP_RIGHT_X: Name[float] = Name("alarm_window.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
ALARM_WINDOW_TOP_RIGHT_Y: Name[float] = Name("alarm_window.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
ALARM_WINDOW_MODE: Name[codes.WindowMode] = Name("alarm_window.mode")
"""How the window is judged."""
ALARM_WINDOW_SIDE_LEFT: Name[codes.SideMode] = Name("alarm_window.side.left")
"""What the curve may do at this side."""
ALARM_WINDOW_SIDE_RIGHT: Name[codes.SideMode] = Name("alarm_window.side.right")
"""What the curve may do at this side."""
ALARM_WINDOW_SIDE_BOTTOM: Name[codes.SideMode] = Name("alarm_window.side.bottom")
"""What the curve may do at this side."""
ALARM_WINDOW_SIDE_TOP: Name[codes.SideMode] = Name("alarm_window.side.top")
"""What the curve may do at this side."""
ALARM_WINDOW_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("alarm_window.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
ALARM_WINDOW_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("alarm_window.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
ALARM_WINDOW_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("alarm_window.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
ALARM_WINDOW_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("alarm_window.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
ALARM_WINDOW_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("alarm_window.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
ALARM_WINDOW_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("alarm_window.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
ALARM_WINDOW_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("alarm_window.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
ALARM_WINDOW_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("alarm_window.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
ALARM_WINDOW_RESULT: Name[codes.WindowResult] = Name("alarm_window.result")
"""The window's result and its faults."""
ALARM_WINDOW_STATUS: Name[codes.WindowStatus] = Name("alarm_window.status")
"""Where the curve is with respect to the window."""
ALARM_WINDOW_X_MEAN: Name[float] = Name("alarm_window.x_mean")
"""Mean x in the window."""
ALARM_WINDOW_Y_MEAN: Name[float] = Name("alarm_window.y_mean")
"""Mean y in the window."""
ALARM_WINDOW_Y_MIN: Name[float] = Name("alarm_window.y_min")
"""Smallest y in the window."""
ALARM_WINDOW_X_AT_Y_MIN: Name[float] = Name("alarm_window.x_at_y_min")
"""x of the point with the smallest y."""
ALARM_WINDOW_Y_MAX: Name[float] = Name("alarm_window.y_max")
"""Largest y in the window."""
ALARM_WINDOW_X_AT_Y_MAX: Name[float] = Name("alarm_window.x_at_y_max")
"""x of the point with the largest y."""
ALARM_WINDOW_X_MIN: Name[float] = Name("alarm_window.x_min")
"""Smallest x in the window."""
ALARM_WINDOW_Y_AT_X_MIN: Name[float] = Name("alarm_window.y_at_x_min")
"""y of the point with the smallest x."""
ALARM_WINDOW_X_MAX: Name[float] = Name("alarm_window.x_max")
"""Largest x in the window."""
ALARM_WINDOW_Y_AT_X_MAX: Name[float] = Name("alarm_window.y_at_x_max")
"""y of the point with the largest x."""
RANGE_WINDOW_TYPE: Name[codes.WindowType] = Name("range_window.type")
"""Kind of window."""
RANGE_WINDOW_NAME: Name[str] = Name("range_window.name")
"""Name of the window."""
RANGE_WINDOW_BOTTOM_LEFT_X: Name[float] = Name("range_window.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
RANGE_WINDOW_BOTTOM_LEFT_Y: Name[float] = Name("range_window.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
RANGE_WINDOW_BOTTOM_RIGHT_X: Name[float] = Name("range_window.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
RANGE_WINDOW_BOTTOM_RIGHT_Y: Name[float] = Name("range_window.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
RANGE_WINDOW_TOP_LEFT_X: Name[float] = Name("range_window.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
RANGE_WINDOW_TOP_LEFT_Y: Name[float] = Name("range_window.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
RANGE_WINDOW_TOP_RIGHT_X: Name[float] = Name("range_window.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
RANGE_WINDOW_TOP_RIGHT_Y: Name[float] = Name("range_window.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
RANGE_WINDOW_MODE: Name[codes.WindowMode] = Name("range_window.mode")
"""How the window is judged."""
RANGE_WINDOW_SIDE_LEFT: Name[codes.SideMode] = Name("range_window.side.left")
"""What the curve may do at this side."""
RANGE_WINDOW_SIDE_RIGHT: Name[codes.SideMode] = Name("range_window.side.right")
"""What the curve may do at this side."""
RANGE_WINDOW_SIDE_BOTTOM: Name[codes.SideMode] = Name("range_window.side.bottom")
"""What the curve may do at this side."""
RANGE_WINDOW_SIDE_TOP: Name[codes.SideMode] = Name("range_window.side.top")
"""What the curve may do at this side."""
RANGE_WINDOW_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("range_window.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
RANGE_WINDOW_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("range_window.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
RANGE_WINDOW_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("range_window.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
RANGE_WINDOW_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("range_window.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
RANGE_WINDOW_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("range_window.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
RANGE_WINDOW_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("range_window.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
RANGE_WINDOW_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("range_window.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
RANGE_WINDOW_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("range_window.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
RANGE_WINDOW_RESULT: Name[codes.WindowResult] = Name("range_window.result")
"""The window's result and its faults."""
RANGE_WINDOW_STATUS: Name[codes.WindowStatus] = Name("range_window.status")
"""Where the curve is with respect to the window."""
RANGE_WINDOW_X_MEAN: Name[float] = Name("range_window.x_mean")
"""Mean x in the window."""
RANGE_WINDOW_Y_MEAN: Name[float] = Name("range_window.y_mean")
"""Mean y in the window."""
RANGE_WINDOW_Y_MIN: Name[float] = Name("range_window.y_min")
"""Smallest y in the window."""
RANGE_WINDOW_X_AT_Y_MIN: Name[float] = Name("range_window.x_at_y_min")
"""x of the point with the smallest y."""
RANGE_WINDOW_Y_MAX: Name[float] = Name("range_window.y_max")
"""Largest y in the window."""
RANGE_WINDOW_X_AT_Y_MAX: Name[float] = Name("range_window.x_at_y_max")
"""x of the point with the largest y."""
RANGE_WINDOW_X_MIN: Name[float] = Name("range_window.x_min")
"""Smallest x in the window."""
RANGE_WINDOW_Y_AT_X_MIN: Name[float] = Name("range_window.y_at_x_min")
"""y of the point with the smallest x."""
RANGE_WINDOW_X_MAX: Name[float] = Name("range_window.x_max")
"""Largest x in the window."""
RANGE_WINDOW_Y_AT_X_MAX: Name[float] = Name("range_window.y_at_x_max")
"""y of the point with the largest x."""
WINDOW1_TYPE: Name[codes.WindowType] = Name("window1.type")
"""Kind of window."""
WINDOW1_NAME: Name[str] = Name("window1.name")
"""Name of the window."""
WINDOW1_BOTTOM_LEFT_X: Name[float] = Name("window1.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW1_BOTTOM_LEFT_Y: Name[float] = Name("window1.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW1_BOTTOM_RIGHT_X: Name[float] = Name("window1.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW1_BOTTOM_RIGHT_Y: Name[float] = Name("window1.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW1_TOP_LEFT_X: Name[float] = Name("window1.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW1_TOP_LEFT_Y: Name[float] = Name("window1.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW1_TOP_RIGHT_X: Name[float] = Name("window1.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW1_TOP_RIGHT_Y: Name[float] = Name("window1.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW1_MODE: Name[codes.WindowMode] = Name("window1.mode")
"""How the window is judged."""
WINDOW1_SIDE_LEFT: Name[codes.SideMode] = Name("window1.side.left")
"""What the curve may do at this side."""
WINDOW1_SIDE_RIGHT: Name[codes.SideMode] = Name("window1.side.right")
"""What the curve may do at this side."""
WINDOW1_SIDE_BOTTOM: Name[codes.SideMode] = Name("window1.side.bottom")
"""What the curve may do at this side."""
WINDOW1_SIDE_TOP: Name[codes.SideMode] = Name("window1.side.top")
"""What the curve may do at this side."""
WINDOW1_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window1.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW1_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window1.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW1_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window1.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW1_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window1.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW1_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window1.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW1_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window1.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW1_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window1.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW1_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window1.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW1_RESULT: Name[codes.WindowResult] = Name("window1.result")
"""The window's result and its faults."""
WINDOW1_STATUS: Name[codes.WindowStatus] = Name("window1.status")
"""Where the curve is with respect to the window."""
WINDOW1_X_MEAN: Name[float] = Name("window1.x_mean")
"""Mean x in the window."""
WINDOW1_Y_MEAN: Name[float] = Name("window1.y_mean")
"""Mean y in the window."""
WINDOW1_Y_MIN: Name[float] = Name("window1.y_min")
"""Smallest y in the window."""
WINDOW1_X_AT_Y_MIN: Name[float] = Name("window1.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW1_Y_MAX: Name[float] = Name("window1.y_max")
"""Largest y in the window."""
WINDOW1_X_AT_Y_MAX: Name[float] = Name("window1.x_at_y_max")
"""x of the point with the largest y."""
WINDOW1_X_MIN: Name[float] = Name("window1.x_min")
"""Smallest x in the window."""
WINDOW1_Y_AT_X_MIN: Name[float] = Name("window1.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW1_X_MAX: Name[float] = Name("window1.x_max")
"""Largest x in the window."""
WINDOW1_Y_AT_X_MAX: Name[float] = Name("window1.y_at_x_max")
"""y of the point with the largest x."""
WINDOW1_SWITCH_MODE: Name[codes.SwitchMode] = Name("window1.switch.mode")
"""The switching operation that the window expects."""
WINDOW1_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window1.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW1_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window1.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW1_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window1.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW1_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window1.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW1_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window1.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW1_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window1.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW1_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window1.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW1_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window1.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW1_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window1.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW1_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window1.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW1_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window1.haptic.checks")
"""The figures that are tested."""
WINDOW1_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window1.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW1_HAPTIC_RETURN_FORCE: Name[float] = Name("window1.haptic.return_force")
"""Return force, Fr."""
WINDOW1_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window1.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW1_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window1.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW1_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window1.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW1_HAPTIC_CLICK_RATIO: Name[float] = Name("window1.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW1_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window1.haptic.errors")
"""The figures that were not OK."""
WINDOW1_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window1.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
WINDOW2_TYPE: Name[codes.WindowType] = Name("window2.type")
"""Kind of window."""
WINDOW2_NAME: Name[str] = Name("window2.name")
"""Name of the window."""
WINDOW2_BOTTOM_LEFT_X: Name[float] = Name("window2.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW2_BOTTOM_LEFT_Y: Name[float] = Name("window2.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW2_BOTTOM_RIGHT_X: Name[float] = Name("window2.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW2_BOTTOM_RIGHT_Y: Name[float] = Name("window2.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW2_TOP_LEFT_X: Name[float] = Name("window2.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW2_TOP_LEFT_Y: Name[float] = Name("window2.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW2_TOP_RIGHT_X: Name[float] = Name("window2.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW2_TOP_RIGHT_Y: Name[float] = Name("window2.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW2_MODE: Name[codes.WindowMode] = Name("window2.mode")
"""How the window is judged."""
WINDOW2_SIDE_LEFT: Name[codes.SideMode] = Name("window2.side.left")
"""What the curve may do at this side."""
WINDOW2_SIDE_RIGHT: Name[codes.SideMode] = Name("window2.side.right")
"""What the curve may do at this side."""
WINDOW2_SIDE_BOTTOM: Name[codes.SideMode] = Name("window2.side.bottom")
"""What the curve may do at this side."""
WINDOW2_SIDE_TOP: Name[codes.SideMode] = Name("window2.side.top")
"""What the curve may do at this side."""
WINDOW2_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window2.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW2_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window2.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW2_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window2.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW2_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window2.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW2_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window2.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW2_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window2.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW2_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window2.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW2_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window2.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW2_RESULT: Name[codes.WindowResult] = Name("window2.result")
"""The window's result and its faults."""
WINDOW2_STATUS: Name[codes.WindowStatus] = Name("window2.status")
"""Where the curve is with respect to the window."""
WINDOW2_X_MEAN: Name[float] = Name("window2.x_mean")
"""Mean x in the window."""
WINDOW2_Y_MEAN: Name[float] = Name("window2.y_mean")
"""Mean y in the window."""
WINDOW2_Y_MIN: Name[float] = Name("window2.y_min")
"""Smallest y in the window."""
WINDOW2_X_AT_Y_MIN: Name[float] = Name("window2.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW2_Y_MAX: Name[float] = Name("window2.y_max")
"""Largest y in the window."""
WINDOW2_X_AT_Y_MAX: Name[float] = Name("window2.x_at_y_max")
"""x of the point with the largest y."""
WINDOW2_X_MIN: Name[float] = Name("window2.x_min")
"""Smallest x in the window."""
WINDOW2_Y_AT_X_MIN: Name[float] = Name("window2.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW2_X_MAX: Name[float] = Name("window2.x_max")
"""Largest x in the window."""
WINDOW2_Y_AT_X_MAX: Name[float] = Name("window2.y_at_x_max")
"""y of the point with the largest x."""
WINDOW2_SWITCH_MODE: Name[codes.SwitchMode] = Name("window2.switch.mode")
"""The switching operation that the window expects."""
WINDOW2_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window2.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW2_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window2.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW2_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window2.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW2_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window2.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW2_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window2.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW2_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window2.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW2_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window2.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW2_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window2.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW2_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window2.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW2_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window2.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW2_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window2.haptic.checks")
"""The figures that are tested."""
WINDOW2_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window2.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW2_HAPTIC_RETURN_FORCE: Name[float] = Name("window2.haptic.return_force")
"""Return force, Fr."""
WINDOW2_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window2.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW2_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window2.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW2_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window2.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW2_HAPTIC_CLICK_RATIO: Name[float] = Name("window2.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW2_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window2.haptic.errors")
"""The figures that were not OK."""
WINDOW2_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window2.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
WINDOW3_TYPE: Name[codes.WindowType] = Name("window3.type")
"""Kind of window."""
WINDOW3_NAME: Name[str] = Name("window3.name")
"""Name of the window."""
WINDOW3_BOTTOM_LEFT_X: Name[float] = Name("window3.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW3_BOTTOM_LEFT_Y: Name[float] = Name("window3.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW3_BOTTOM_RIGHT_X: Name[float] = Name("window3.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW3_BOTTOM_RIGHT_Y: Name[float] = Name("window3.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW3_TOP_LEFT_X: Name[float] = Name("window3.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW3_TOP_LEFT_Y: Name[float] = Name("window3.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW3_TOP_RIGHT_X: Name[float] = Name("window3.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW3_TOP_RIGHT_Y: Name[float] = Name("window3.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW3_MODE: Name[codes.WindowMode] = Name("window3.mode")
"""How the window is judged."""
WINDOW3_SIDE_LEFT: Name[codes.SideMode] = Name("window3.side.left")
"""What the curve may do at this side."""
WINDOW3_SIDE_RIGHT: Name[codes.SideMode] = Name("window3.side.right")
"""What the curve may do at this side."""
WINDOW3_SIDE_BOTTOM: Name[codes.SideMode] = Name("window3.side.bottom")
"""What the curve may do at this side."""
WINDOW3_SIDE_TOP: Name[codes.SideMode] = Name("window3.side.top")
"""What the curve may do at this side."""
WINDOW3_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window3.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW3_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window3.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW3_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window3.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW3_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window3.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW3_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window3.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW3_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window3.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW3_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window3.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW3_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window3.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW3_RESULT: Name[codes.WindowResult] = Name("window3.result")
"""The window's result and its faults."""
WINDOW3_STATUS: Name[codes.WindowStatus] = Name("window3.status")
"""Where the curve is with respect to the window."""
WINDOW3_X_MEAN: Name[float] = Name("window3.x_mean")
"""Mean x in the window."""
WINDOW3_Y_MEAN: Name[float] = Name("window3.y_mean")
"""Mean y in the window."""
WINDOW3_Y_MIN: Name[float] = Name("window3.y_min")
"""Smallest y in the window."""
WINDOW3_X_AT_Y_MIN: Name[float] = Name("window3.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW3_Y_MAX: Name[float] = Name("window3.y_max")
"""Largest y in the window."""
WINDOW3_X_AT_Y_MAX: Name[float] = Name("window3.x_at_y_max")
"""x of the point with the largest y."""
WINDOW3_X_MIN: Name[float] = Name("window3.x_min")
"""Smallest x in the window."""
WINDOW3_Y_AT_X_MIN: Name[float] = Name("window3.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW3_X_MAX: Name[float] = Name("window3.x_max")
"""Largest x in the window."""
WINDOW3_Y_AT_X_MAX: Name[float] = Name("window3.y_at_x_max")
"""y of the point with the largest x."""
WINDOW3_SWITCH_MODE: Name[codes.SwitchMode] = Name("window3.switch.mode")
"""The switching operation that the window expects."""
WINDOW3_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window3.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW3_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window3.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW3_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window3.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW3_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window3.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW3_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window3.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW3_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window3.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW3_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window3.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW3_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window3.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW3_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window3.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW3_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window3.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW3_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window3.haptic.checks")
"""The figures that are tested."""
WINDOW3_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window3.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW3_HAPTIC_RETURN_FORCE: Name[float] = Name("window3.haptic.return_force")
"""Return force, Fr."""
WINDOW3_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window3.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW3_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window3.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW3_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window3.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW3_HAPTIC_CLICK_RATIO: Name[float] = Name("window3.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW3_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window3.haptic.errors")
"""The figures that were not OK."""
WINDOW3_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window3.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
WINDOW4_TYPE: Name[codes.WindowType] = Name("window4.type")
"""Kind of window."""
WINDOW4_NAME: Name[str] = Name("window4.name")
"""Name of the window."""
WINDOW4_BOTTOM_LEFT_X: Name[float] = Name("window4.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW4_BOTTOM_LEFT_Y: Name[float] = Name("window4.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW4_BOTTOM_RIGHT_X: Name[float] = Name("window4.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW4_BOTTOM_RIGHT_Y: Name[float] = Name("window4.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW4_TOP_LEFT_X: Name[float] = Name("window4.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW4_TOP_LEFT_Y: Name[float] = Name("window4.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW4_TOP_RIGHT_X: Name[float] = Name("window4.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW4_TOP_RIGHT_Y: Name[float] = Name("window4.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW4_MODE: Name[codes.WindowMode] = Name("window4.mode")
"""How the window is judged."""
WINDOW4_SIDE_LEFT: Name[codes.SideMode] = Name("window4.side.left")
"""What the curve may do at this side."""
WINDOW4_SIDE_RIGHT: Name[codes.SideMode] = Name("window4.side.right")
"""What the curve may do at this side."""
WINDOW4_SIDE_BOTTOM: Name[codes.SideMode] = Name("window4.side.bottom")
"""What the curve may do at this side."""
WINDOW4_SIDE_TOP: Name[codes.SideMode] = Name("window4.side.top")
"""What the curve may do at this side."""
WINDOW4_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window4.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW4_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window4.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW4_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window4.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW4_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window4.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW4_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window4.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW4_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window4.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW4_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window4.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW4_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window4.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW4_RESULT: Name[codes.WindowResult] = Name("window4.result")
"""The window's result and its faults."""
WINDOW4_STATUS: Name[codes.WindowStatus] = Name("window4.status")
"""Where the curve is with respect to the window."""
WINDOW4_X_MEAN: Name[float] = Name("window4.x_mean")
"""Mean x in the window."""
WINDOW4_Y_MEAN: Name[float] = Name("window4.y_mean")
"""Mean y in the window."""
WINDOW4_Y_MIN: Name[float] = Name("window4.y_min")
"""Smallest y in the window."""
WINDOW4_X_AT_Y_MIN: Name[float] = Name("window4.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW4_Y_MAX: Name[float] = Name("window4.y_max")
"""Largest y in the window."""
WINDOW4_X_AT_Y_MAX: Name[float] = Name("window4.x_at_y_max")
"""x of the point with the largest y."""
WINDOW4_X_MIN: Name[float] = Name("window4.x_min")
"""Smallest x in the window."""
WINDOW4_Y_AT_X_MIN: Name[float] = Name("window4.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW4_X_MAX: Name[float] = Name("window4.x_max")
"""Largest x in the window."""
WINDOW4_Y_AT_X_MAX: Name[float] = Name("window4.y_at_x_max")
"""y of the point with the largest x."""
WINDOW4_SWITCH_MODE: Name[codes.SwitchMode] = Name("window4.switch.mode")
"""The switching operation that the window expects."""
WINDOW4_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window4.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW4_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window4.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW4_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window4.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW4_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window4.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW4_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window4.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW4_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window4.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW4_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window4.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW4_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window4.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW4_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window4.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW4_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window4.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW4_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window4.haptic.checks")
"""The figures that are tested."""
WINDOW4_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window4.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW4_HAPTIC_RETURN_FORCE: Name[float] = Name("window4.haptic.return_force")
"""Return force, Fr."""
WINDOW4_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window4.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW4_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window4.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW4_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window4.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW4_HAPTIC_CLICK_RATIO: Name[float] = Name("window4.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW4_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window4.haptic.errors")
"""The figures that were not OK."""
WINDOW4_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window4.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
WINDOW5_TYPE: Name[codes.WindowType] = Name("window5.type")
"""Kind of window."""
WINDOW5_NAME: Name[str] = Name("window5.name")
"""Name of the window."""
WINDOW5_BOTTOM_LEFT_X: Name[float] = Name("window5.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW5_BOTTOM_LEFT_Y: Name[float] = Name("window5.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW5_BOTTOM_RIGHT_X: Name[float] = Name("window5.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW5_BOTTOM_RIGHT_Y: Name[float] = Name("window5.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW5_TOP_LEFT_X: Name[float] = Name("window5.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW5_TOP_LEFT_Y: Name[float] = Name("window5.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW5_TOP_RIGHT_X: Name[float] = Name("window5.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW5_TOP_RIGHT_Y: Name[float] = Name("window5.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW5_MODE: Name[codes.WindowMode] = Name("window5.mode")
"""How the window is judged."""
WINDOW5_SIDE_LEFT: Name[codes.SideMode] = Name("window5.side.left")
"""What the curve may do at this side."""
WINDOW5_SIDE_RIGHT: Name[codes.SideMode] = Name("window5.side.right")
"""What the curve may do at this side."""
WINDOW5_SIDE_BOTTOM: Name[codes.SideMode] = Name("window5.side.bottom")
"""What the curve may do at this side."""
WINDOW5_SIDE_TOP: Name[codes.SideMode] = Name("window5.side.top")
"""What the curve may do at this side."""
WINDOW5_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window5.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW5_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window5.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW5_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window5.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW5_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window5.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW5_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window5.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW5_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window5.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW5_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window5.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW5_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window5.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW5_RESULT: Name[codes.WindowResult] = Name("window5.result")
"""The window's result and its faults."""
WINDOW5_STATUS: Name[codes.WindowStatus] = Name("window5.status")
"""Where the curve is with respect to the window."""
WINDOW5_X_MEAN: Name[float] = Name("window5.x_mean")
"""Mean x in the window."""
WINDOW5_Y_MEAN: Name[float] = Name("window5.y_mean")
"""Mean y in the window."""
WINDOW5_Y_MIN: Name[float] = Name("window5.y_min")
"""Smallest y in the window."""
WINDOW5_X_AT_Y_MIN: Name[float] = Name("window5.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW5_Y_MAX: Name[float] = Name("window5.y_max")
"""Largest y in the window."""
WINDOW5_X_AT_Y_MAX: Name[float] = Name("window5.x_at_y_max")
"""x of the point with the largest y."""
WINDOW5_X_MIN: Name[float] = Name("window5.x_min")
"""Smallest x in the window."""
WINDOW5_Y_AT_X_MIN: Name[float] = Name("window5.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW5_X_MAX: Name[float] = Name("window5.x_max")
"""Largest x in the window."""
WINDOW5_Y_AT_X_MAX: Name[float] = Name("window5.y_at_x_max")
"""y of the point with the largest x."""
WINDOW5_SWITCH_MODE: Name[codes.SwitchMode] = Name("window5.switch.mode")
"""The switching operation that the window expects."""
WINDOW5_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window5.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW5_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window5.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW5_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window5.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW5_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window5.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW5_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window5.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW5_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window5.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW5_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window5.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW5_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window5.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW5_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window5.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW5_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window5.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW5_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window5.haptic.checks")
"""The figures that are tested."""
WINDOW5_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window5.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW5_HAPTIC_RETURN_FORCE: Name[float] = Name("window5.haptic.return_force")
"""Return force, Fr."""
WINDOW5_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window5.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW5_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window5.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW5_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window5.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW5_HAPTIC_CLICK_RATIO: Name[float] = Name("window5.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW5_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window5.haptic.errors")
"""The figures that were not OK."""
WINDOW5_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window5.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
WINDOW6_TYPE: Name[codes.WindowType] = Name("window6.type")
"""Kind of window."""
WINDOW6_NAME: Name[str] = Name("window6.name")
"""Name of the window."""
WINDOW6_BOTTOM_LEFT_X: Name[float] = Name("window6.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW6_BOTTOM_LEFT_Y: Name[float] = Name("window6.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW6_BOTTOM_RIGHT_X: Name[float] = Name("window6.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW6_BOTTOM_RIGHT_Y: Name[float] = Name("window6.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW6_TOP_LEFT_X: Name[float] = Name("window6.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW6_TOP_LEFT_Y: Name[float] = Name("window6.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW6_TOP_RIGHT_X: Name[float] = Name("window6.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW6_TOP_RIGHT_Y: Name[float] = Name("window6.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW6_MODE: Name[codes.WindowMode] = Name("window6.mode")
"""How the window is judged."""
WINDOW6_SIDE_LEFT: Name[codes.SideMode] = Name("window6.side.left")
"""What the curve may do at this side."""
WINDOW6_SIDE_RIGHT: Name[codes.SideMode] = Name("window6.side.right")
"""What the curve may do at this side."""
WINDOW6_SIDE_BOTTOM: Name[codes.SideMode] = Name("window6.side.bottom")
"""What the curve may do at this side."""
WINDOW6_SIDE_TOP: Name[codes.SideMode] = Name("window6.side.top")
"""What the curve may do at this side."""
WINDOW6_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window6.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW6_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window6.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW6_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window6.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW6_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window6.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW6_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window6.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW6_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window6.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW6_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window6.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW6_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window6.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW6_RESULT: Name[codes.WindowResult] = Name("window6.result")
"""The window's result and its faults."""
WINDOW6_STATUS: Name[codes.WindowStatus] = Name("window6.status")
"""Where the curve is with respect to the window."""
WINDOW6_X_MEAN: Name[float] = Name("window6.x_mean")
"""Mean x in the window."""
WINDOW6_Y_MEAN: Name[float] = Name("window6.y_mean")
"""Mean y in the window."""
WINDOW6_Y_MIN: Name[float] = Name("window6.y_min")
"""Smallest y in the window."""
WINDOW6_X_AT_Y_MIN: Name[float] = Name("window6.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW6_Y_MAX: Name[float] = Name("window6.y_max")
"""Largest y in the window."""
WINDOW6_X_AT_Y_MAX: Name[float] = Name("window6.x_at_y_max")
"""x of the point with the largest y."""
WINDOW6_X_MIN: Name[float] = Name("window6.x_min")
"""Smallest x in the window."""
WINDOW6_Y_AT_X_MIN: Name[float] = Name("window6.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW6_X_MAX: Name[float] = Name("window6.x_max")
"""Largest x in the window."""
WINDOW6_Y_AT_X_MAX: Name[float] = Name("window6.y_at_x_max")
"""y of the point with the largest x."""
WINDOW6_SWITCH_MODE: Name[codes.SwitchMode] = Name("window6.switch.mode")
"""The switching operation that the window expects."""
WINDOW6_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window6.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW6_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window6.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW6_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window6.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW6_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window6.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW6_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window6.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW6_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window6.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW6_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window6.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW6_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window6.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW6_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window6.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW6_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window6.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW6_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window6.haptic.checks")
"""The figures that are tested."""
WINDOW6_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window6.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW6_HAPTIC_RETURN_FORCE: Name[float] = Name("window6.haptic.return_force")
"""Return force, Fr."""
WINDOW6_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window6.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW6_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window6.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW6_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window6.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW6_HAPTIC_CLICK_RATIO: Name[float] = Name("window6.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW6_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window6.haptic.errors")
"""The figures that were not OK."""
WINDOW6_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window6.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
WINDOW7_TYPE: Name[codes.WindowType] = Name("window7.type")
"""Kind of window."""
WINDOW7_NAME: Name[str] = Name("window7.name")
"""Name of the window."""
WINDOW7_BOTTOM_LEFT_X: Name[float] = Name("window7.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW7_BOTTOM_LEFT_Y: Name[float] = Name("window7.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW7_BOTTOM_RIGHT_X: Name[float] = Name("window7.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW7_BOTTOM_RIGHT_Y: Name[float] = Name("window7.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW7_TOP_LEFT_X: Name[float] = Name("window7.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW7_TOP_LEFT_Y: Name[float] = Name("window7.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW7_TOP_RIGHT_X: Name[float] = Name("window7.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW7_TOP_RIGHT_Y: Name[float] = Name("window7.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW7_MODE: Name[codes.WindowMode] = Name("window7.mode")
"""How the window is judged."""
WINDOW7_SIDE_LEFT: Name[codes.SideMode] = Name("window7.side.left")
"""What the curve may do at this side."""
WINDOW7_SIDE_RIGHT: Name[codes.SideMode] = Name("window7.side.right")
"""What the curve may do at this side."""
WINDOW7_SIDE_BOTTOM: Name[codes.SideMode] = Name("window7.side.bottom")
"""What the curve may do at this side."""
WINDOW7_SIDE_TOP: Name[codes.SideMode] = Name("window7.side.top")
"""What the curve may do at this side."""
WINDOW7_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window7.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW7_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window7.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW7_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window7.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW7_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window7.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW7_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window7.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW7_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window7.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW7_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window7.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW7_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window7.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW7_RESULT: Name[codes.WindowResult] = Name("window7.result")
"""The window's result and its faults."""
WINDOW7_STATUS: Name[codes.WindowStatus] = Name("window7.status")
"""Where the curve is with respect to the window."""
WINDOW7_X_MEAN: Name[float] = Name("window7.x_mean")
"""Mean x in the window."""
WINDOW7_Y_MEAN: Name[float] = Name("window7.y_mean")
"""Mean y in the window."""
WINDOW7_Y_MIN: Name[float] = Name("window7.y_min")
"""Smallest y in the window."""
WINDOW7_X_AT_Y_MIN: Name[float] = Name("window7.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW7_Y_MAX: Name[float] = Name("window7.y_max")
"""Largest y in the window."""
WINDOW7_X_AT_Y_MAX: Name[float] = Name("window7.x_at_y_max")
"""x of the point with the largest y."""
WINDOW7_X_MIN: Name[float] = Name("window7.x_min")
"""Smallest x in the window."""
WINDOW7_Y_AT_X_MIN: Name[float] = Name("window7.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW7_X_MAX: Name[float] = Name("window7.x_max")
"""Largest x in the window."""
WINDOW7_Y_AT_X_MAX: Name[float] = Name("window7.y_at_x_max")
"""y of the point with the largest x."""
WINDOW7_SWITCH_MODE: Name[codes.SwitchMode] = Name("window7.switch.mode")
"""The switching operation that the window expects."""
WINDOW7_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window7.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW7_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window7.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW7_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window7.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW7_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window7.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW7_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window7.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW7_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window7.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW7_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window7.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW7_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window7.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW7_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window7.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW7_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window7.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW7_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window7.haptic.checks")
"""The figures that are tested."""
WINDOW7_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window7.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW7_HAPTIC_RETURN_FORCE: Name[float] = Name("window7.haptic.return_force")
"""Return force, Fr."""
WINDOW7_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window7.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW7_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window7.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW7_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window7.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW7_HAPTIC_CLICK_RATIO: Name[float] = Name("window7.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW7_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window7.haptic.errors")
"""The figures that were not OK."""
WINDOW7_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window7.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
WINDOW8_TYPE: Name[codes.WindowType] = Name("window8.type")
"""Kind of window."""
WINDOW8_NAME: Name[str] = Name("window8.name")
"""Name of the window."""
WINDOW8_BOTTOM_LEFT_X: Name[float] = Name("window8.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW8_BOTTOM_LEFT_Y: Name[float] = Name("window8.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW8_BOTTOM_RIGHT_X: Name[float] = Name("window8.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW8_BOTTOM_RIGHT_Y: Name[float] = Name("window8.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW8_TOP_LEFT_X: Name[float] = Name("window8.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW8_TOP_LEFT_Y: Name[float] = Name("window8.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW8_TOP_RIGHT_X: Name[float] = Name("window8.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW8_TOP_RIGHT_Y: Name[float] = Name("window8.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW8_MODE: Name[codes.WindowMode] = Name("window8.mode")
"""How the window is judged."""
WINDOW8_SIDE_LEFT: Name[codes.SideMode] = Name("window8.side.left")
"""What the curve may do at this side."""
WINDOW8_SIDE_RIGHT: Name[codes.SideMode] = Name("window8.side.right")
"""What the curve may do at this side."""
WINDOW8_SIDE_BOTTOM: Name[codes.SideMode] = Name("window8.side.bottom")
"""What the curve may do at this side."""
WINDOW8_SIDE_TOP: Name[codes.SideMode] = Name("window8.side.top")
"""What the curve may do at this side."""
WINDOW8_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window8.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW8_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window8.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW8_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window8.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW8_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window8.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW8_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window8.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW8_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window8.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW8_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window8.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW8_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window8.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW8_RESULT: Name[codes.WindowResult] = Name("window8.result")
"""The window's result and its faults."""
WINDOW8_STATUS: Name[codes.WindowStatus] = Name("window8.status")
"""Where the curve is with respect to the window."""
WINDOW8_X_MEAN: Name[float] = Name("window8.x_mean")
"""Mean x in the window."""
WINDOW8_Y_MEAN: Name[float] = Name("window8.y_mean")
"""Mean y in the window."""
WINDOW8_Y_MIN: Name[float] = Name("window8.y_min")
"""Smallest y in the window."""
WINDOW8_X_AT_Y_MIN: Name[float] = Name("window8.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW8_Y_MAX: Name[float] = Name("window8.y_max")
"""Largest y in the window."""
WINDOW8_X_AT_Y_MAX: Name[float] = Name("window8.x_at_y_max")
"""x of the point with the largest y."""
WINDOW8_X_MIN: Name[float] = Name("window8.x_min")
"""Smallest x in the window."""
WINDOW8_Y_AT_X_MIN: Name[float] = Name("window8.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW8_X_MAX: Name[float] = Name("window8.x_max")
"""Largest x in the window."""
WINDOW8_Y_AT_X_MAX: Name[float] = Name("window8.y_at_x_max")
"""y of the point with the largest x."""
WINDOW8_SWITCH_MODE: Name[codes.SwitchMode] = Name("window8.switch.mode")
"""The switching operation that the window expects."""
WINDOW8_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window8.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW8_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window8.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW8_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window8.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW8_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window8.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW8_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window8.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW8_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window8.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW8_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window8.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW8_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window8.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW8_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window8.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW8_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window8.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW8_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window8.haptic.checks")
"""The figures that are tested."""
WINDOW8_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window8.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW8_HAPTIC_RETURN_FORCE: Name[float] = Name("window8.haptic.return_force")
"""Return force, Fr."""
WINDOW8_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window8.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW8_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window8.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW8_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window8.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW8_HAPTIC_CLICK_RATIO: Name[float] = Name("window8.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW8_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window8.haptic.errors")
"""The figures that were not OK."""
WINDOW8_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window8.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
WINDOW9_TYPE: Name[codes.WindowType] = Name("window9.type")
"""Kind of window."""
WINDOW9_NAME: Name[str] = Name("window9.name")
"""Name of the window."""
WINDOW9_BOTTOM_LEFT_X: Name[float] = Name("window9.bottom_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW9_BOTTOM_LEFT_Y: Name[float] = Name("window9.bottom_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW9_BOTTOM_RIGHT_X: Name[float] = Name("window9.bottom_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW9_BOTTOM_RIGHT_Y: Name[float] = Name("window9.bottom_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW9_TOP_LEFT_X: Name[float] = Name("window9.top_left.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW9_TOP_LEFT_Y: Name[float] = Name("window9.top_left.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW9_TOP_RIGHT_X: Name[float] = Name("window9.top_right.x")
"""x of a corner; in a relative window, from the reference point."""
WINDOW9_TOP_RIGHT_Y: Name[float] = Name("window9.top_right.y")
"""y of a corner; in a relative window, from the reference point."""
WINDOW9_MODE: Name[codes.WindowMode] = Name("window9.mode")
"""How the window is judged."""
WINDOW9_SIDE_LEFT: Name[codes.SideMode] = Name("window9.side.left")
"""What the curve may do at this side."""
WINDOW9_SIDE_RIGHT: Name[codes.SideMode] = Name("window9.side.right")
"""What the curve may do at this side."""
WINDOW9_SIDE_BOTTOM: Name[codes.SideMode] = Name("window9.side.bottom")
"""What the curve may do at this side."""
WINDOW9_SIDE_TOP: Name[codes.SideMode] = Name("window9.side.top")
"""What the curve may do at this side."""
WINDOW9_ABSOLUTE_BOTTOM_LEFT_X: Name[float] = Name("window9.absolute.bottom_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW9_ABSOLUTE_BOTTOM_LEFT_Y: Name[float] = Name("window9.absolute.bottom_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW9_ABSOLUTE_BOTTOM_RIGHT_X: Name[float] = Name("window9.absolute.bottom_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW9_ABSOLUTE_BOTTOM_RIGHT_Y: Name[float] = Name("window9.absolute.bottom_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW9_ABSOLUTE_TOP_LEFT_X: Name[float] = Name("window9.absolute.top_left.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW9_ABSOLUTE_TOP_LEFT_Y: Name[float] = Name("window9.absolute.top_left.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW9_ABSOLUTE_TOP_RIGHT_X: Name[float] = Name("window9.absolute.top_right.x")
"""x of a corner where the last process placed it. The device sets it."""
WINDOW9_ABSOLUTE_TOP_RIGHT_Y: Name[float] = Name("window9.absolute.top_right.y")
"""y of a corner where the last process placed it. The device sets it."""
WINDOW9_RESULT: Name[codes.WindowResult] = Name("window9.result")
"""The window's result and its faults."""
WINDOW9_STATUS: Name[codes.WindowStatus] = Name("window9.status")
"""Where the curve is with respect to the window."""
WINDOW9_X_MEAN: Name[float] = Name("window9.x_mean")
"""Mean x in the window."""
WINDOW9_Y_MEAN: Name[float] = Name("window9.y_mean")
"""Mean y in the window."""
WINDOW9_Y_MIN: Name[float] = Name("window9.y_min")
"""Smallest y in the window."""
WINDOW9_X_AT_Y_MIN: Name[float] = Name("window9.x_at_y_min")
"""x of the point with the smallest y."""
WINDOW9_Y_MAX: Name[float] = Name("window9.y_max")
"""Largest y in the window."""
WINDOW9_X_AT_Y_MAX: Name[float] = Name("window9.x_at_y_max")
"""x of the point with the largest y."""
WINDOW9_X_MIN: Name[float] = Name("window9.x_min")
"""Smallest x in the window."""
WINDOW9_Y_AT_X_MIN: Name[float] = Name("window9.y_at_x_min")
"""y of the point with the smallest x."""
WINDOW9_X_MAX: Name[float] = Name("window9.x_max")
"""Largest x in the window."""
WINDOW9_Y_AT_X_MAX: Name[float] = Name("window9.y_at_x_max")
"""y of the point with the largest x."""
WINDOW9_SWITCH_MODE: Name[codes.SwitchMode] = Name("window9.switch.mode")
"""The switching operation that the window expects."""
WINDOW9_HAPTIC_ACTUATION_FORCE_MIN: Name[float] = Name("window9.haptic.actuation_force_min")
"""Smallest actuation force that is OK."""
WINDOW9_HAPTIC_ACTUATION_FORCE_MAX: Name[float] = Name("window9.haptic.actuation_force_max")
"""Largest actuation force that is OK."""
WINDOW9_HAPTIC_FORCE_DIFFERENCE_MAX: Name[float] = Name("window9.haptic.force_difference_max")
"""Largest differential force that is OK."""
WINDOW9_HAPTIC_FORCE_DIFFERENCE_MIN: Name[float] = Name("window9.haptic.force_difference_min")
"""Smallest differential force that is OK."""
WINDOW9_HAPTIC_TRAVEL_DIFFERENCE_MAX: Name[float] = Name("window9.haptic.travel_difference_max")
"""Largest differential travel that is OK."""
WINDOW9_HAPTIC_TRAVEL_DIFFERENCE_MIN: Name[float] = Name("window9.haptic.travel_difference_min")
"""Smallest differential travel that is OK."""
WINDOW9_HAPTIC_FORCE_TRAVEL_RATIO_MAX: Name[float] = Name("window9.haptic.force_travel_ratio_max")
"""Largest force/travel ratio that is OK."""
WINDOW9_HAPTIC_FORCE_TRAVEL_RATIO_MIN: Name[float] = Name("window9.haptic.force_travel_ratio_min")
"""Smallest force/travel ratio that is OK."""
WINDOW9_HAPTIC_CLICK_RATIO_MAX: Name[float] = Name("window9.haptic.click_ratio_max")
"""Largest click ratio that is OK."""
WINDOW9_HAPTIC_CLICK_RATIO_MIN: Name[float] = Name("window9.haptic.click_ratio_min")
"""Smallest click ratio that is OK."""
WINDOW9_HAPTIC_CHECKS: Name[codes.HapticChecks] = Name("window9.haptic.checks")
"""The figures that are tested."""
WINDOW9_HAPTIC_ACTUATION_FORCE: Name[float] = Name("window9.haptic.actuation_force")
"""Actuation force, Fa."""
WINDOW9_HAPTIC_RETURN_FORCE: Name[float] = Name("window9.haptic.return_force")
"""Return force, Fr."""
WINDOW9_HAPTIC_FORCE_DIFFERENCE: Name[float] = Name("window9.haptic.force_difference")
"""Differential force, Fa - Fr."""
WINDOW9_HAPTIC_TRAVEL_DIFFERENCE: Name[float] = Name("window9.haptic.travel_difference")
"""Differential travel, Sr - Sa."""
WINDOW9_HAPTIC_FORCE_TRAVEL_RATIO: Name[float] = Name("window9.haptic.force_travel_ratio")
"""Force/travel ratio, (Fa - Fr) / (Sr - Sa)."""
WINDOW9_HAPTIC_CLICK_RATIO: Name[float] = Name("window9.haptic.click_ratio")
"""Click ratio in percent, 100 (Fa - Fr) / Fa."""
WINDOW9_HAPTIC_ERRORS: Name[codes.HapticErrors] = Name("window9.haptic.errors")
"""The figures that were not OK."""
WINDOW9_SWITCH_ALLOW_CHATTER: Name[codes.OnOff] = Name("window9.switch.allow_chatter")
"""Whether the switch may chatter in the window."""
BAND_POINT1_X: Name[float] = Name("band.point1.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT2_X: Name[float] = Name("band.point2.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT3_X: Name[float] = Name("band.point3.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT4_X: Name[float] = Name("band.point4.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT5_X: Name[float] = Name("band.point5.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT6_X: Name[float] = Name("band.point6.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT7_X: Name[float] = Name("band.point7.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT8_X: Name[float] = Name("band.point8.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT9_X: Name[float] = Name("band.point9.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT10_X: Name[float] = Name("band.point10.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT11_X: Name[float] = Name("band.point11.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT12_X: Name[float] = Name("band.point12.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT13_X: Name[float] = Name("band.point13.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT14_X: Name[float] = Name("band.point14.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT15_X: Name[float] = Name("band.point15.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT16_X: Name[float] = Name("band.point16.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT17_X: Name[float] = Name("band.point17.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT18_X: Name[float] = Name("band.point18.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT19_X: Name[float] = Name("band.point19.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT20_X: Name[float] = Name("band.point20.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT21_X: Name[float] = Name("band.point21.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT22_X: Name[float] = Name("band.point22.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT23_X: Name[float] = Name("band.point23.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT24_X: Name[float] = Name("band.point24.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT25_X: Name[float] = Name("band.point25.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT26_X: Name[float] = Name("band.point26.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT27_X: Name[float] = Name("band.point27.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT28_X: Name[float] = Name("band.point28.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT29_X: Name[float] = Name("band.point29.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT30_X: Name[float] = Name("band.point30.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT31_X: Name[float] = Name("band.point31.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT32_X: Name[float] = Name("band.point32.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT33_X: Name[float] = Name("band.point33.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT34_X: Name[float] = Name("band.point34.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT35_X: Name[float] = Name("band.point35.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT36_X: Name[float] = Name("band.point36.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT37_X: Name[float] = Name("band.point37.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT38_X: Name[float] = Name("band.point38.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT39_X: Name[float] = Name("band.point39.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT40_X: Name[float] = Name("band.point40.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT41_X: Name[float] = Name("band.point41.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT42_X: Name[float] = Name("band.point42.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT43_X: Name[float] = Name("band.point43.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT44_X: Name[float] = Name("band.point44.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT45_X: Name[float] = Name("band.point45.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT46_X: Name[float] = Name("band.point46.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT47_X: Name[float] = Name("band.point47.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT48_X: Name[float] = Name("band.point48.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT49_X: Name[float] = Name("band.point49.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT50_X: Name[float] = Name("band.point50.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT51_X: Name[float] = Name("band.point51.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT52_X: Name[float] = Name("band.point52.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT53_X: Name[float] = Name("band.point53.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT54_X: Name[float] = Name("band.point54.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT55_X: Name[float] = Name("band.point55.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT56_X: Name[float] = Name("band.point56.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT57_X: Name[float] = Name("band.point57.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT58_X: Name[float] = Name("band.point58.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT59_X: Name[float] = Name("band.point59.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT60_X: Name[float] = Name("band.point60.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT61_X: Name[float] = Name("band.point61.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT62_X: Name[float] = Name("band.point62.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT63_X: Name[float] = Name("band.point63.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT64_X: Name[float] = Name("band.point64.x")
"""x of a point of the tolerance band or envelope."""
BAND_POINT1_Y: Name[float] = Name("band.point1.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT2_Y: Name[float] = Name("band.point2.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT3_Y: Name[float] = Name("band.point3.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT4_Y: Name[float] = Name("band.point4.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT5_Y: Name[float] = Name("band.point5.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT6_Y: Name[float] = Name("band.point6.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT7_Y: Name[float] = Name("band.point7.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT8_Y: Name[float] = Name("band.point8.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT9_Y: Name[float] = Name("band.point9.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT10_Y: Name[float] = Name("band.point10.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT11_Y: Name[float] = Name("band.point11.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT12_Y: Name[float] = Name("band.point12.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT13_Y: Name[float] = Name("band.point13.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT14_Y: Name[float] = Name("band.point14.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT15_Y: Name[float] = Name("band.point15.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT16_Y: Name[float] = Name("band.point16.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT17_Y: Name[float] = Name("band.point17.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT18_Y: Name[float] = Name("band.point18.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT19_Y: Name[float] = Name("band.point19.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT20_Y: Name[float] = Name("band.point20.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT21_Y: Name[float] = Name("band.point21.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT22_Y: Name[float] = Name("band.point22.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT23_Y: Name[float] = Name("band.point23.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT24_Y: Name[float] = Name("band.point24.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT25_Y: Name[float] = Name("band.point25.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT26_Y: Name[float] = Name("band.point26.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT27_Y: Name[float] = Name("band.point27.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT28_Y: Name[float] = Name("band.point28.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT29_Y: Name[float] = Name("band.point29.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT30_Y: Name[float] = Name("band.point30.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT31_Y: Name[float] = Name("band.point31.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT32_Y: Name[float] = Name("band.point32.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT33_Y: Name[float] = Name("band.point33.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT34_Y: Name[float] = Name("band.point34.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT35_Y: Name[float] = Name("band.point35.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT36_Y: Name[float] = Name("band.point36.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT37_Y: Name[float] = Name("band.point37.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT38_Y: Name[float] = Name("band.point38.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT39_Y: Name[float] = Name("band.point39.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT40_Y: Name[float] = Name("band.point40.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT41_Y: Name[float] = Name("band.point41.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT42_Y: Name[float] = Name("band.point42.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT43_Y: Name[float] = Name("band.point43.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT44_Y: Name[float] = Name("band.point44.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT45_Y: Name[float] = Name("band.point45.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT46_Y: Name[float] = Name("band.point46.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT47_Y: Name[float] = Name("band.point47.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT48_Y: Name[float] = Name("band.point48.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT49_Y: Name[float] = Name("band.point49.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT50_Y: Name[float] = Name("band.point50.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT51_Y: Name[float] = Name("band.point51.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT52_Y: Name[float] = Name("band.point52.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT53_Y: Name[float] = Name("band.point53.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT54_Y: Name[float] = Name("band.point54.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT55_Y: Name[float] = Name("band.point55.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT56_Y: Name[float] = Name("band.point56.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT57_Y: Name[float] = Name("band.point57.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT58_Y: Name[float] = Name("band.point58.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT59_Y: Name[float] = Name("band.point59.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT60_Y: Name[float] = Name("band.point60.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT61_Y: Name[float] = Name("band.point61.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT62_Y: Name[float] = Name("band.point62.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT63_Y: Name[float] = Name("band.point63.y")
"""y of a point of the tolerance band or envelope."""
BAND_POINT64_Y: Name[float] = Name("band.point64.y")
"""y of a point of the tolerance band or envelope."""
PROCESS_NUMBER: Name[int] = Name("process.number")
"""The process counter."""
PROCESS_STATUS: Name[codes.ProcessStatus] = Name("process.status")
"""State and verdict of the process."""
PROCESS_ERRORS: Name[codes.ProcessErrors] = Name("process.errors")
"""Faults of memory, card and network."""
PROCESS_MAX_TIME: Name[float] = Name("process.max_time")
"""Longest measurement, in seconds."""
PROCESS_ALARM_REASON: Name[codes.AlarmReason] = Name("process.alarm_reason")
"""Why the alarm was raised."""
PROCESS_END_REASON: Name[codes.EndReason] = Name("process.end_reason")
"""Why the measurement ended."""
STOP_CONDITION: Name[codes.StopCondition] = Name("stop.condition")
"""What stops the measurement."""
STOP_STANDSTILL_X: Name[float] = Name("stop.standstill_x")
"""The x at which the standstill was recognised."""
STOP_STANDSTILL_TIME: Name[float] = Name("stop.standstill_time")
"""How long x must rest to count as a standstill, in seconds."""
STOP_X: Name[float] = Name("stop.x")
"""The x level of the stop condition."""
STOP_Y: Name[float] = Name("stop.y")
"""The y level of the stop condition."""
STOP_OVERSHOOT_TIME: Name[float] = Name("stop.overshoot_time")
"""How long the measurement goes on after the stop condition, in seconds."""
REDUCTION_X: Name[float] = Name("reduction.x")
"""The change of x after which a point is stored."""
REDUCTION_Y: Name[float] = Name("reduction.y")
"""The change of y after which a point is stored."""
PROCESS_LAST_X: Name[float] = Name("process.last_x")
"""x of the curve's last point."""
PROCESS_LAST_Y: Name[float] = Name("process.last_y")
"""y of the curve's last point."""
PROCESS_OVERSHOOT_X: Name[float] = Name("process.overshoot_x")
"""The x that was reached in the overshoot time."""
PROCESS_OVERSHOOT_Y: Name[float] = Name("process.overshoot_y")
"""The y that was reached in the overshoot time."""
RELATIVE_MODE: Name[codes.RelativeMode] = Name("relative.mode")
"""What relative windows refer to."""
RELATIVE_THRESHOLD: Name[float] = Name("relative.threshold")
"""The y whose crossing is the reference point of x."""
RELATIVE_X: Name[float] = Name("relative.x")
"""Relative x position."""
RELATIVE_Y: Name[float] = Name("relative.y")
"""Relative y position."""
RELATIVE_TARGET: Name[float] = Name("relative.target")
"""The x that the reference point is given."""
RELATIVE_OFFSET_X: Name[float] = Name("relative.offset_x")
"""Offset between absolute and relative x in the last process."""
RELATIVE_OFFSET_Y: Name[float] = Name("relative.offset_y")
"""Offset between absolute and relative y in the last process."""
PROCESS_STOP: Name[int] = Name("process.stop")
"""Ends the process. Any value will do."""
PARAMETER_SET_CURRENT: Name[int] = Name("parameter_set.current")
"""The flash set that was loaded last."""
WINDOWS_RESULT: Name[codes.WindowResults] = Name("windows.result")
"""The windows that were OK in the last process."""
PROCESS_STATUS2: Name[codes.ProcessStatus2] = Name("process.status2")
"""Storing, loading and the state of the card."""
START_CONDITION: Name[codes.StartCondition] = Name("start.condition")
"""What starts a process."""
START_X: Name[float] = Name("start.x")
"""The x level of the start condition."""
START_Y: Name[float] = Name("start.y")
"""The y level of the start condition."""
WORKPIECE_CURRENT: Name[str] = Name("workpiece.current")
"""Name of the workpiece, read back."""
WINDOWS_SEQUENCE: Name[codes.SequenceOption] = Name("windows.sequence")
"""When the next of the windows that are judged in sequence becomes active."""
END_CONDITION: Name[codes.EndCondition] = Name("end.condition")
"""What ends the process, after which the next can start."""
END_X: Name[float] = Name("end.x")
"""The x level of the end condition."""
END_Y: Name[float] = Name("end.y")
"""The y level of the end condition."""
COUNTER_OK: Name[int] = Name("counter.ok")
"""Counter of OK processes; writing presets it."""
COUNTER_NOK: Name[int] = Name("counter.nok")
"""Counter of NOK processes; writing presets it."""
SWITCHING1_X: Name[float] = Name("switching1.x")
"""x at the switching operation."""
SWITCHING1_Y: Name[float] = Name("switching1.y")
"""y at the switching operation."""
SWITCHING1_DIRECTION: Name[codes.SwitchingDirection] = Name("switching1.direction")
"""Whether the switch opened or closed."""
SWITCHING1_INPUT: Name[int] = Name("switching1.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING2_X: Name[float] = Name("switching2.x")
"""x at the switching operation."""
SWITCHING2_Y: Name[float] = Name("switching2.y")
"""y at the switching operation."""
SWITCHING2_DIRECTION: Name[codes.SwitchingDirection] = Name("switching2.direction")
"""Whether the switch opened or closed."""
SWITCHING2_INPUT: Name[int] = Name("switching2.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING3_X: Name[float] = Name("switching3.x")
"""x at the switching operation."""
SWITCHING3_Y: Name[float] = Name("switching3.y")
"""y at the switching operation."""
SWITCHING3_DIRECTION: Name[codes.SwitchingDirection] = Name("switching3.direction")
"""Whether the switch opened or closed."""
SWITCHING3_INPUT: Name[int] = Name("switching3.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING4_X: Name[float] = Name("switching4.x")
"""x at the switching operation."""
SWITCHING4_Y: Name[float] = Name("switching4.y")
"""y at the switching operation."""
SWITCHING4_DIRECTION: Name[codes.SwitchingDirection] = Name("switching4.direction")
"""Whether the switch opened or closed."""
SWITCHING4_INPUT: Name[int] = Name("switching4.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING5_X: Name[float] = Name("switching5.x")
"""x at the switching operation."""
SWITCHING5_Y: Name[float] = Name("switching5.y")
"""y at the switching operation."""
SWITCHING5_DIRECTION: Name[codes.SwitchingDirection] = Name("switching5.direction")
"""Whether the switch opened or closed."""
SWITCHING5_INPUT: Name[int] = Name("switching5.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING6_X: Name[float] = Name("switching6.x")
"""x at the switching operation."""
SWITCHING6_Y: Name[float] = Name("switching6.y")
"""y at the switching operation."""
SWITCHING6_DIRECTION: Name[codes.SwitchingDirection] = Name("switching6.direction")
"""Whether the switch opened or closed."""
SWITCHING6_INPUT: Name[int] = Name("switching6.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING7_X: Name[float] = Name("switching7.x")
"""x at the switching operation."""
SWITCHING7_Y: Name[float] = Name("switching7.y")
"""y at the switching operation."""
SWITCHING7_DIRECTION: Name[codes.SwitchingDirection] = Name("switching7.direction")
"""Whether the switch opened or closed."""
SWITCHING7_INPUT: Name[int] = Name("switching7.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING8_X: Name[float] = Name("switching8.x")
"""x at the switching operation."""
SWITCHING8_Y: Name[float] = Name("switching8.y")
"""y at the switching operation."""
SWITCHING8_DIRECTION: Name[codes.SwitchingDirection] = Name("switching8.direction")
"""Whether the switch opened or closed."""
SWITCHING8_INPUT: Name[int] = Name("switching8.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING9_X: Name[float] = Name("switching9.x")
"""x at the switching operation."""
SWITCHING9_Y: Name[float] = Name("switching9.y")
"""y at the switching operation."""
SWITCHING9_DIRECTION: Name[codes.SwitchingDirection] = Name("switching9.direction")
"""Whether the switch opened or closed."""
SWITCHING9_INPUT: Name[int] = Name("switching9.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING10_X: Name[float] = Name("switching10.x")
"""x at the switching operation."""
SWITCHING10_Y: Name[float] = Name("switching10.y")
"""y at the switching operation."""
SWITCHING10_DIRECTION: Name[codes.SwitchingDirection] = Name("switching10.direction")
"""Whether the switch opened or closed."""
SWITCHING10_INPUT: Name[int] = Name("switching10.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING11_X: Name[float] = Name("switching11.x")
"""x at the switching operation."""
SWITCHING11_Y: Name[float] = Name("switching11.y")
"""y at the switching operation."""
SWITCHING11_DIRECTION: Name[codes.SwitchingDirection] = Name("switching11.direction")
"""Whether the switch opened or closed."""
SWITCHING11_INPUT: Name[int] = Name("switching11.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING12_X: Name[float] = Name("switching12.x")
"""x at the switching operation."""
SWITCHING12_Y: Name[float] = Name("switching12.y")
"""y at the switching operation."""
SWITCHING12_DIRECTION: Name[codes.SwitchingDirection] = Name("switching12.direction")
"""Whether the switch opened or closed."""
SWITCHING12_INPUT: Name[int] = Name("switching12.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING13_X: Name[float] = Name("switching13.x")
"""x at the switching operation."""
SWITCHING13_Y: Name[float] = Name("switching13.y")
"""y at the switching operation."""
SWITCHING13_DIRECTION: Name[codes.SwitchingDirection] = Name("switching13.direction")
"""Whether the switch opened or closed."""
SWITCHING13_INPUT: Name[int] = Name("switching13.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING14_X: Name[float] = Name("switching14.x")
"""x at the switching operation."""
SWITCHING14_Y: Name[float] = Name("switching14.y")
"""y at the switching operation."""
SWITCHING14_DIRECTION: Name[codes.SwitchingDirection] = Name("switching14.direction")
"""Whether the switch opened or closed."""
SWITCHING14_INPUT: Name[int] = Name("switching14.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING15_X: Name[float] = Name("switching15.x")
"""x at the switching operation."""
SWITCHING15_Y: Name[float] = Name("switching15.y")
"""y at the switching operation."""
SWITCHING15_DIRECTION: Name[codes.SwitchingDirection] = Name("switching15.direction")
"""Whether the switch opened or closed."""
SWITCHING15_INPUT: Name[int] = Name("switching15.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING16_X: Name[float] = Name("switching16.x")
"""x at the switching operation."""
SWITCHING16_Y: Name[float] = Name("switching16.y")
"""y at the switching operation."""
SWITCHING16_DIRECTION: Name[codes.SwitchingDirection] = Name("switching16.direction")
"""Whether the switch opened or closed."""
SWITCHING16_INPUT: Name[int] = Name("switching16.input")
"""The digital input that switched, from 1 to 5."""
SWITCHING_COUNT: Name[int] = Name("switching.count")
"""Number of switching operations in the last process."""
SWITCHING1_LIVE_POINT: Name[int] = Name("switching1.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING1_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching1.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING1_LIVE_INPUT: Name[int] = Name("switching1.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING2_LIVE_POINT: Name[int] = Name("switching2.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING2_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching2.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING2_LIVE_INPUT: Name[int] = Name("switching2.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING3_LIVE_POINT: Name[int] = Name("switching3.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING3_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching3.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING3_LIVE_INPUT: Name[int] = Name("switching3.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING4_LIVE_POINT: Name[int] = Name("switching4.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING4_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching4.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING4_LIVE_INPUT: Name[int] = Name("switching4.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING5_LIVE_POINT: Name[int] = Name("switching5.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING5_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching5.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING5_LIVE_INPUT: Name[int] = Name("switching5.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING6_LIVE_POINT: Name[int] = Name("switching6.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING6_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching6.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING6_LIVE_INPUT: Name[int] = Name("switching6.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING7_LIVE_POINT: Name[int] = Name("switching7.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING7_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching7.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING7_LIVE_INPUT: Name[int] = Name("switching7.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING8_LIVE_POINT: Name[int] = Name("switching8.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING8_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching8.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING8_LIVE_INPUT: Name[int] = Name("switching8.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING9_LIVE_POINT: Name[int] = Name("switching9.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING9_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching9.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING9_LIVE_INPUT: Name[int] = Name("switching9.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING10_LIVE_POINT: Name[int] = Name("switching10.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING10_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching10.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING10_LIVE_INPUT: Name[int] = Name("switching10.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING11_LIVE_POINT: Name[int] = Name("switching11.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING11_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching11.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING11_LIVE_INPUT: Name[int] = Name("switching11.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING12_LIVE_POINT: Name[int] = Name("switching12.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING12_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching12.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING12_LIVE_INPUT: Name[int] = Name("switching12.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING13_LIVE_POINT: Name[int] = Name("switching13.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING13_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching13.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING13_LIVE_INPUT: Name[int] = Name("switching13.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING14_LIVE_POINT: Name[int] = Name("switching14.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING14_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching14.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING14_LIVE_INPUT: Name[int] = Name("switching14.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING15_LIVE_POINT: Name[int] = Name("switching15.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING15_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching15.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING15_LIVE_INPUT: Name[int] = Name("switching15.live_input")
"""The digital input that switched; there while the process still runs."""
SWITCHING16_LIVE_POINT: Name[int] = Name("switching16.live_point")
"""The point of the curve at the switching operation; there while the process still runs."""
SWITCHING16_LIVE_DIRECTION: Name[codes.SwitchingDirection] = Name("switching16.live_direction")
"""Whether the switch opened or closed; there while the process still runs."""
SWITCHING16_LIVE_INPUT: Name[int] = Name("switching16.live_input")
"""The digital input that switched; there while the process still runs."""
ETHERNET_ADDRESS1: Name[int] = Name("ethernet.address1")
"""An octet of the IP address. The last is at most 254."""
ETHERNET_ADDRESS2: Name[int] = Name("ethernet.address2")
"""An octet of the IP address. The last is at most 254."""
ETHERNET_ADDRESS3: Name[int] = Name("ethernet.address3")
"""An octet of the IP address. The last is at most 254."""
ETHERNET_ADDRESS4: Name[int] = Name("ethernet.address4")
"""An octet of the IP address. The last is at most 254."""
ETHERNET_MASK1: Name[int] = Name("ethernet.mask1")
"""An octet of the subnet mask."""
ETHERNET_MASK2: Name[int] = Name("ethernet.mask2")
"""An octet of the subnet mask."""
ETHERNET_MASK3: Name[int] = Name("ethernet.mask3")
"""An octet of the subnet mask."""
ETHERNET_MASK4: Name[int] = Name("ethernet.mask4")
"""An octet of the subnet mask."""
ETHERNET_ADDRESS_TEXT: Name[str] = Name("ethernet.address_text")
"""The IP address as text."""
ETHERNET_MASK_TEXT: Name[str] = Name("ethernet.mask_text")
"""The subnet mask as text."""
ETHERNET_PORT: Name[int] = Name("ethernet.port")
"""The TCP port."""
ETHERNET_PC_ADDRESS1: Name[int] = Name("ethernet.pc_address1")
"""An octet of the PC's IP address. The last is at most 254."""
ETHERNET_PC_ADDRESS2: Name[int] = Name("ethernet.pc_address2")
"""An octet of the PC's IP address. The last is at most 254."""
ETHERNET_PC_ADDRESS3: Name[int] = Name("ethernet.pc_address3")
"""An octet of the PC's IP address. The last is at most 254."""
ETHERNET_PC_ADDRESS4: Name[int] = Name("ethernet.pc_address4")
"""An octet of the PC's IP address. The last is at most 254."""
ETHERNET_GATEWAY1: Name[int] = Name("ethernet.gateway1")
"""An octet of the gateway's IP address. The last is at most 254."""
ETHERNET_GATEWAY2: Name[int] = Name("ethernet.gateway2")
"""An octet of the gateway's IP address. The last is at most 254."""
ETHERNET_GATEWAY3: Name[int] = Name("ethernet.gateway3")
"""An octet of the gateway's IP address. The last is at most 254."""
ETHERNET_GATEWAY4: Name[int] = Name("ethernet.gateway4")
"""An octet of the gateway's IP address. The last is at most 254."""
GROSS_X: Name[float] = Name("gross.x")
"""Gross value, in the channel's unit."""
GROSS_Y: Name[float] = Name("gross.y")
"""Gross value, in the channel's unit."""
SCALING_ZERO_SIGNAL_X: Name[float] = Name("scaling.zero_signal.x")
"""Signal at the transducer's zero, in mV/V, V or pulses."""
SCALING_ZERO_SIGNAL_Y: Name[float] = Name("scaling.zero_signal.y")
"""Signal at the transducer's zero, in mV/V, V or pulses."""
SCALING_ZERO_VALUE_X: Name[float] = Name("scaling.zero_value.x")
"""Value at the transducer's zero."""
SCALING_ZERO_VALUE_Y: Name[float] = Name("scaling.zero_value.y")
"""Value at the transducer's zero."""
SCALING_SPAN_SIGNAL_X: Name[float] = Name("scaling.span_signal.x")
"""Sensitivity: how far the signal rises above its zero at the nominal value."""
SCALING_SPAN_SIGNAL_Y: Name[float] = Name("scaling.span_signal.y")
"""Sensitivity: how far the signal rises above its zero at the nominal value."""
SCALING_SPAN_VALUE_X: Name[float] = Name("scaling.span_value.x")
"""Nominal value: how far the value rises over the sensitivity."""
SCALING_SPAN_VALUE_Y: Name[float] = Name("scaling.span_value.y")
"""Nominal value: how far the value rises over the sensitivity."""
SCALING_POINT1_SIGNAL_X: Name[float] = Name("scaling.point1_signal.x")
"""Signal at the first point of the characteristic."""
SCALING_POINT1_SIGNAL_Y: Name[float] = Name("scaling.point1_signal.y")
"""Signal at the first point of the characteristic."""
SCALING_POINT2_SIGNAL_X: Name[float] = Name("scaling.point2_signal.x")
"""Signal at the second point of the characteristic."""
SCALING_POINT2_SIGNAL_Y: Name[float] = Name("scaling.point2_signal.y")
"""Signal at the second point of the characteristic."""
TRANSDUCER_TEST_TOLERANCE_X: Name[float] = Name("transducer_test.tolerance.x")
"""How far the value may be from the expected one."""
TRANSDUCER_TEST_TOLERANCE_Y: Name[float] = Name("transducer_test.tolerance.y")
"""How far the value may be from the expected one."""
TRANSDUCER_TEST_EXPECTED_X: Name[float] = Name("transducer_test.expected.x")
"""The value that the test expects."""
TRANSDUCER_TEST_EXPECTED_Y: Name[float] = Name("transducer_test.expected.y")
"""The value that the test expects."""
SCALING_POINT1_VALUE_X: Name[float] = Name("scaling.point1_value.x")
"""Value at the first point of the characteristic."""
SCALING_POINT1_VALUE_Y: Name[float] = Name("scaling.point1_value.y")
"""Value at the first point of the characteristic."""
SCALING_POINT2_VALUE_X: Name[float] = Name("scaling.point2_value.x")
"""Value at the second point of the characteristic."""
SCALING_POINT2_VALUE_Y: Name[float] = Name("scaling.point2_value.y")
"""Value at the second point of the characteristic."""
SCALING_RANGE_START_X: Name[float] = Name("scaling.range_start.x")
"""Start of the measuring range, in the channel's unit."""
SCALING_RANGE_START_Y: Name[float] = Name("scaling.range_start.y")
"""Start of the measuring range, in the channel's unit."""
SCALING_RANGE_END_X: Name[float] = Name("scaling.range_end.x")
"""End of the measuring range, in the channel's unit."""
SCALING_RANGE_END_Y: Name[float] = Name("scaling.range_end.y")
"""End of the measuring range, in the channel's unit."""
ZERO_VALUE_X: Name[float] = Name("zero.value.x")
"""The scaled value at which the channel shows the zero reference."""
ZERO_VALUE_Y: Name[float] = Name("zero.value.y")
"""The scaled value at which the channel shows the zero reference."""
ZERO_REFERENCE_X: Name[float] = Name("zero.reference.x")
"""What the channel shows after a zero balance."""
ZERO_REFERENCE_Y: Name[float] = Name("zero.reference.y")
"""What the channel shows after a zero balance."""
LIMIT1_LEVEL_X: Name[float] = Name("limit1.level.x")
"""The level at which it switches on, in the channel's unit."""
LIMIT1_LEVEL_Y: Name[float] = Name("limit1.level.y")
"""The level at which it switches on, in the channel's unit."""
LIMIT1_HYSTERESIS_X: Name[float] = Name("limit1.hysteresis.x")
"""How far the value must come back from the level before it switches off."""
LIMIT1_HYSTERESIS_Y: Name[float] = Name("limit1.hysteresis.y")
"""How far the value must come back from the level before it switches off."""
LIMIT2_LEVEL_X: Name[float] = Name("limit2.level.x")
"""The level at which it switches on, in the channel's unit."""
LIMIT2_LEVEL_Y: Name[float] = Name("limit2.level.y")
"""The level at which it switches on, in the channel's unit."""
LIMIT2_HYSTERESIS_X: Name[float] = Name("limit2.hysteresis.x")
"""How far the value must come back from the level before it switches off."""
LIMIT2_HYSTERESIS_Y: Name[float] = Name("limit2.hysteresis.y")
"""How far the value must come back from the level before it switches off."""
LIMIT3_LEVEL_X: Name[float] = Name("limit3.level.x")
"""The level at which it switches on, in the channel's unit."""
LIMIT3_LEVEL_Y: Name[float] = Name("limit3.level.y")
"""The level at which it switches on, in the channel's unit."""
LIMIT3_HYSTERESIS_X: Name[float] = Name("limit3.hysteresis.x")
"""How far the value must come back from the level before it switches off."""
LIMIT3_HYSTERESIS_Y: Name[float] = Name("limit3.hysteresis.y")
"""How far the value must come back from the level before it switches off."""
LIMIT4_LEVEL_X: Name[float] = Name("limit4.level.x")
"""The level at which it switches on, in the channel's unit."""
LIMIT4_LEVEL_Y: Name[float] = Name("limit4.level.y")
"""The level at which it switches on, in the channel's unit."""
LIMIT4_HYSTERESIS_X: Name[float] = Name("limit4.hysteresis.x")
"""How far the value must come back from the level before it switches off."""
LIMIT4_HYSTERESIS_Y: Name[float] = Name("limit4.hysteresis.y")
"""How far the value must come back from the level before it switches off."""
DEVICE_FIRMWARE_LOCKED: Name[codes.YesNo] = Name("device.firmware_locked")
"""Whether firmware updates are prevented."""
