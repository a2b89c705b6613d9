//! Reading objects. The matches name every object, so that a new one cannot be forgotten.

use core::fmt::{self, Write};
use core::net::Ipv4Addr;

use hbk_od::mp85a::{
    self as od, AmplifierType, BusesId, CURVE_POINT_LEN, CommunicationId, ConditioningId, DeviceId,
    DigitalId, Id, LimitsId, MeasuredId, Octet, OnOff, ProcessId, StatisticsId, StorageId, WindowsId, YesNo,
};
use hbk_od::{Address, DataType, Entry, MAX_TEXT_LEN, Model, Object, Refusal, Value, fixed};

use super::Fault;
use super::controller::Controller;
use crate::storage::Storage;

/// Room for a text that is put together when it is read.
pub(super) type Scratch = heapless::String<MAX_TEXT_LEN>;

/// The newest firmware that the manual shows, and a hint that this is no device.
const FIRMWARE: &str = "2.36 (hbk model)";

fn text(scratch: &mut Scratch, content: impl fmt::Display) -> Value<'_> {
    let _cut_short = write!(scratch, "{content}");
    Value::text(scratch)
}

impl Controller {
    pub fn read(
        &mut self,
        storage: &mut dyn Storage,
        address: Address,
        offset: usize,
        buffer: &mut [u8],
    ) -> Result<usize, Refusal> {
        let entry = self.entry(address)?;
        if !entry.access().is_readable() {
            return Err(Refusal::WriteOnly);
        }
        if address == od::curve_data().address() {
            return self.read_curve(offset, buffer);
        }
        let [data, info, name] = [
            od::transfer_data().address(),
            od::transfer_info().address(),
            od::transfer_file_name().address(),
        ];
        if offset == 0
            && [data, info, name].contains(&address)
            && self.transfer.handle_request(storage, address != info)
        {
            self.sampler.wake();
            self.store_unsaved(storage);
        }
        if address == data {
            let block_length = self.settings.get(od::transfer_block_length()).into();
            return self.transfer.read_block(storage, block_length, offset, buffer);
        }
        self.value(entry, &mut Scratch::new()).serve(offset, buffer)
    }

    fn read_curve(&mut self, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        let curve = self.process.curve();
        if offset == 0 {
            let first = usize::from(self.settings.get(od::curve_first_point())).min(curve.len());
            let count = usize::from(self.settings.get(od::curve_block_points())).min(curve.len() - first);
            self.cycle.selected_points = Some(first..first + count);
        }
        let points = self
            .cycle
            .selected_points
            .clone()
            .and_then(|range| curve.get(range))
            .ok_or(Refusal::DeviceState)?;
        let later = points.get(offset / CURVE_POINT_LEN..).unwrap_or(&[]);
        let bytes = later.iter().flat_map(|point| [point.x, point.y, point.t]).flat_map(f32::to_le_bytes);
        buffer.iter_mut().zip(bytes.skip(offset % CURVE_POINT_LEN)).for_each(|(target, byte)| *target = byte);
        Ok(points.len() * CURVE_POINT_LEN)
    }

    /// The decimal places of a fixed-point twin, whose sub-index names its channel.
    pub fn decimals_of(&self, twin: Entry) -> u8 {
        self.channels[usize::from(matches!(twin.address(), Address::Index { sub: 2, .. }))].decimals()
    }

    pub fn dotted<A>(&self, octets: [Object<od::Mp85a, u8, A>; 4]) -> Ipv4Addr {
        octets.map(|octet| self.settings.get(octet)).into()
    }

    /// The value of anything but a domain. It changes nothing.
    pub fn value<'a>(&'a self, entry: Entry, scratch: &'a mut Scratch) -> Value<'a> {
        if let Some(main) = entry.view_of() {
            return match self.value(main, scratch) {
                Value::F32(float) if entry.data_type() == DataType::I32 => {
                    fixed::saturating_from_float(float.into(), self.decimals_of(entry)).into()
                }
                same => same,
            };
        }
        let live = Id::of(entry).and_then(|id| match id {
            Id::Measured(id) => self.measured_value(id),
            Id::Device(id) => self.device_value(id, scratch),
            Id::Limits(id) => self.limit_value(id),
            Id::Digital(DigitalId::IoState) => {
                Some((u16::from(self.digital.levels) << 8 | u16::from(self.outputs())).into())
            }
            Id::Conditioning(ConditioningId::ZeroBalance(_)) => Some(Value::U8(0)),
            Id::Buses(id) => self.interface_value(id, scratch),
            Id::Storage(id) => self.storage_value(id),
            Id::Statistics(StatisticsId::StatisticsValue) => Some(self.selected_figure().into()),
            Id::Statistics(StatisticsId::StatisticsText) => Some(text(scratch, self.selected_figure())),
            Id::Process(ProcessId::ProcessStatus) => Some(self.process_status().into()),
            Id::Process(ProcessId::ProcessStatus2) => Some(self.process_status2().into()),
            Id::Process(ProcessId::ProcessErrors) => Some(self.process_errors().into()),
            Id::Windows(WindowsId::WindowsResult) => Some(self.window_results().into()),
            Id::Process(_) | Id::Windows(_) | Id::SwitchTest(_) => self.process.value(entry.address()),
            Id::Communication(id) => self.identity_value(id),
            // Their states change only by commands, which store them.
            Id::ParameterSets(_)
            | Id::Transducer(_)
            | Id::Conditioning(_)
            | Id::Digital(_)
            | Id::Statistics(_) => None,
        });
        live.unwrap_or_else(|| self.settings.value(entry))
    }

    fn measured_value(&self, id: MeasuredId) -> Option<Value<'static>> {
        use MeasuredId::*;
        Some(match id {
            Gross(channel) => self.channels[channel.position()].gross.into(),
            Status(channel) => self.channel_status(channel).into(),
            Status2(channel) => self.channel_status2(channel).into(),
            CurvePoints => Value::U16(self.process.curve().len() as u16),
            GrossFixed(_) | CurveBlockPoints | CurveFirstPoint | CurveData | CurveCapacity => return None,
        })
    }

    /// The code at 0x2084, and the name at 0x1008.
    fn variant(&self) -> (AmplifierType, &'static str) {
        match self.model {
            Model::Mp85aS => (AmplifierType::Mp85aS, "MP85A-S"),
            Model::Mp85aDp => (AmplifierType::Mp85aDp, "MP85ADP"),
            Model::Mp85aDpS => (AmplifierType::Mp85aDpS, "MP85ADP-S"),
            _ => (AmplifierType::Mp85a, "MP85A"),
        }
    }

    fn device_value<'a>(&self, id: DeviceId, scratch: &'a mut Scratch) -> Option<Value<'a>> {
        use DeviceId::*;
        Some(match id {
            DeviceSerialNumber => text(scratch, format_args!("{:012}", self.serial_number)),
            DeviceType => self.variant().0.into(),
            DeviceCalibrationError => YesNo::from(self.faults.has(Fault::Calibration)).into(),
            DeviceEepromError => OnOff::from(self.faults.has(Fault::Eeprom)).into(),
            DeviceFlashError => OnOff::from(self.has_flash_error()).into(),
            ClockTime => {
                let time = self.calendar.at(self.now);
                text(scratch, format_args!("{time}{}", time.mark()))
            }
            // Reading it back would give the passcode away.
            PasscodeEnter => Value::U16(0),
            DeviceName
            | ChannelName(_)
            | DeviceKeepName
            | DeviceKeyboard
            | DeviceFirmwareLocked
            | DeviceSynchronization
            | DeviceLanguage
            | ClockSet
            | PasscodeDefine
            | PasscodeEnabled => return None,
        })
    }

    fn limit_value(&self, id: LimitsId) -> Option<Value<'static>> {
        use LimitsId::*;
        Some(match id {
            LimitState(limit, channel) => {
                Value::U8(self.channels[channel.position()].limits_on >> limit.position() & 1)
            }
            LimitsTriggered => self.cycle.triggers().into(),
            LimitEnabled(..)
            | LimitSource(..)
            | LimitDirection(..)
            | LimitLevel(..)
            | LimitLevelFixed(..)
            | LimitHysteresis(..)
            | LimitHysteresisFixed(..)
            | LimitInVerdict(..) => return None,
        })
    }

    fn interface_value<'a>(&self, id: BusesId, scratch: &'a mut Scratch) -> Option<Value<'a>> {
        use BusesId::*;
        Some(match id {
            EthernetAddressText => text(scratch, self.dotted(Octet::ALL.map(od::ethernet_address))),
            EthernetMaskText => text(scratch, self.dotted(Octet::ALL.map(od::ethernet_mask))),
            CanAddress => Value::U16(self.can_address.into()),
            EthernetAddress(_) | EthernetMask(_) | EthernetPort | EthernetPcAddress(_)
            | EthernetGateway(_) | CanBitRate | CanPdoPeriod | CanPdoFormat | DpAddress | DpState
            | DpWatchdog | DpReset | DpOutputs | DpInputs | DpDiagnosis | PlcInfoTo | PlcInfoFrom => {
                return None;
            }
        })
    }

    fn storage_value(&self, id: StorageId) -> Option<Value<'_>> {
        use StorageId::*;
        let saturated = |bytes: u64| Value::U32(bytes.try_into().unwrap_or(u32::MAX));
        Some(match id {
            CardFree => saturated(self.card_free() / 1024),
            CardState => self.card_state().into(),
            CardOperation => self.card_operation().into(),
            CardError => self.card_error().into(),
            TransferFree => saturated(self.transfer.free),
            TransferInfo => self.transfer.info().into(),
            TransferFileName => Value::text(self.transfer.file_name()),
            WorkpieceCurrent => Value::Text(self.settings.text(od::workpiece_name())),
            CardEject
            | CardInitialize
            | StorageLocation
            | StorageFolder
            | StorageMethod
            | StorageFilePerProcess
            | StorageResults
            | StorageCurves
            | StorageRetention
            | StorageFormat
            | TransferBlockLength
            | TransferData
            | WorkpieceName => return None,
        })
    }

    /// The rest of the communication profile is stored, and a CANopen node serves its own part.
    fn identity_value(&self, id: CommunicationId) -> Option<Value<'static>> {
        Some(match id {
            CommunicationId::CanopenDeviceName => Value::text(self.variant().1),
            CommunicationId::CanopenHardwareVersion => Value::text("1.0"),
            CommunicationId::CanopenSoftwareVersion => Value::text(FIRMWARE),
            CommunicationId::CanopenNodeId => Value::U32(self.can_address.into()),
            // CiA 301: it can do so on command.
            CommunicationId::CanopenStore(_) | CommunicationId::CanopenRestore(_) => Value::U32(1),
            _ => return None,
        })
    }
}
