//! Get and set: the attributes that belong to the bus, and the way to the device's.

use hbk_od::{Address, DataType, Instant, ObjectServer, Refusal};

use super::connection::{Instance, State};
use super::{Slave, io_data};
use crate::devicenet::explicit::Body;
use crate::devicenet::wire::{Kind, RequestBody, parse_short_string, service};
use crate::devicenet::{Choice, ErrorResponse, MAX_BODY_LEN, MacId, joined};

const DEVICENET: u16 = 3;
const CONNECTION: u16 = 5;
const ACKNOWLEDGE_HANDLER: u16 = 0x2B;
const PACKET_RATE: u8 = 9;

/// The value of an attribute of the bus, and its width in bytes.
type Number = (u16, usize);

fn byte(value: u8) -> Option<Number> {
    Some((value.into(), 1))
}

fn word(value: u16) -> Option<Number> {
    Some((value, 2))
}

impl Slave {
    pub(super) fn handle_attribute(
        &mut self,
        now: Instant,
        request: RequestBody<'_>,
        device: &mut dyn ObjectServer,
    ) -> Result<Body, ErrorResponse> {
        let (address, data) = request.attribute().ok_or(Refusal::TooShort)?;
        let described = device.describe(address).ok();
        let is_string = described.is_some_and(|description| description.data_type == DataType::String);
        // A device may declare one of the bus's numbers wider, or read-only.
        let own = self.own_attribute(address, device).map(|(value, width)| {
            (value, described.and_then(|description| description.data_type.width()).unwrap_or(width).min(2))
        });
        match (request.service, own) {
            (service::GET, _) if !data.is_empty() => Err(Refusal::TooLong.into()),
            (service::GET, Some((value, width))) => Ok(value.to_le_bytes().into_iter().take(width).collect()),
            (service::GET, None) => {
                let mut buffer = [0; MAX_BODY_LEN];
                let length = device.read(address, 0, &mut buffer)?;
                let prefix: &[u8] = if is_string { &[length as u8] } else { &[] };
                buffer
                    .get(..length)
                    .and_then(|value| joined(&[prefix, value]))
                    .ok_or(ErrorResponse::REPLY_TOO_LARGE)
            }
            (_, Some(_)) if described.is_some_and(|description| !description.access.is_writable()) => {
                Err(Refusal::ReadOnly.into())
            }
            (_, Some((_, width))) if data.len() < width => Err(Refusal::TooShort.into()),
            (_, Some((_, width))) if data.len() > width => Err(Refusal::TooLong.into()),
            (_, Some(_)) => {
                let value = data.iter().rev().fold(0, |value, &byte| value << 8 | u16::from(byte));
                self.set_own_attribute(now, address, value)?;
                let echo = matches!(address.as_path(), Some((CONNECTION, _, PACKET_RATE)));
                Ok(if echo { Body::from_array(value.to_le_bytes()) } else { Body::new() })
            }
            (_, None) => {
                let value =
                    if is_string { parse_short_string(data).ok_or(Refusal::InvalidValue)? } else { data };
                device.write(address, value)?;
                Ok(Body::new())
            }
        }
    }

    /// `None` if the attribute is the device's.
    fn own_attribute(&self, address: Address, device: &mut dyn ObjectServer) -> Option<Number> {
        match address.as_path()? {
            (DEVICENET, 1, 1) => byte(self.mac().get()),
            (DEVICENET, 1, 5) => {
                word(u16::from_le_bytes([self.choice.bits(), self.owner.map_or(0xFF, MacId::get)]))
            }
            (DEVICENET, 1, 6) => byte((self.mac() != self.switches).into()),
            (DEVICENET, 1, 8) => byte(self.switches.get()),
            (CONNECTION, instance, attribute) => {
                self.connection_attribute(Instance::from_number(instance)?, attribute, device)
            }
            (ACKNOWLEDGE_HANDLER, 1, 1) => word(self.production.acknowledge_timer),
            (ACKNOWLEDGE_HANDLER, 1, 2) => Some((self.production.retry_limit, 1)),
            (ACKNOWLEDGE_HANDLER, 1, 3) => word(Instance::Change as u16),
            _ => None,
        }
    }

    fn connection_attribute(
        &self,
        instance: Instance,
        attribute: u8,
        device: &mut dyn ObjectServer,
    ) -> Option<Number> {
        let connection = &self.connections[instance];
        let own = |kind: Kind| kind.of(self.mac()).to_can();
        let acknowledged = !self.choice.contains(Choice::UNACKNOWLEDGED);
        // Transport class and trigger, produced and consumed identifier, communication characteristics.
        let (transport, produced, consumed, characteristics) = match instance {
            Instance::Explicit => (0x83, own(Kind::Response), own(Kind::Request), 0x21),
            Instance::Poll => (0x82, own(Kind::PollResponse), own(Kind::PollCommand), 0x01),
            Instance::Strobe => {
                let command = self.owner.map_or(0xFFFF, |master| Kind::StrobeCommand.of(master).to_can());
                (0x82, own(Kind::StrobeResponse), command, 0x02)
            }
            Instance::Change => {
                let trigger = if self.choice.contains(Choice::CYCLIC) { 0x00 } else { 0x10 };
                match acknowledged {
                    true => (trigger | 2, own(Kind::Production), own(Kind::Acknowledge), 0x01),
                    false => (trigger, own(Kind::Production), 0xFFFF, 0x0F),
                }
            }
        };
        let mut path_length = |path| word(device.read(path, 0, &mut []).unwrap_or(0) as u16);
        match (attribute, instance) {
            (1, _) => byte(connection.state as u8),
            (2, _) => byte((instance != Instance::Explicit).into()),
            (3, _) => byte(transport),
            (4, _) => word(produced),
            (5, _) => word(consumed),
            (6, _) => byte(characteristics),
            (7 | 8, Instance::Explicit) => word(MAX_BODY_LEN as u16),
            (7, _) => word(io_data(device, instance.produced_path()).len() as u16),
            (8, Instance::Strobe) => word(8),
            (8, _) => word(io_data(device, instance.consumed_path()).len() as u16),
            (PACKET_RATE, _) => word(connection.packet_rate),
            (12, _) => byte(connection.action as u8),
            (13, _) => path_length(instance.produced_path()),
            (15, _) => path_length(instance.consumed_path()),
            (17, _) => word(connection.inhibit_time),
            _ => None,
        }
    }

    fn set_own_attribute(&mut self, now: Instant, address: Address, value: u16) -> Result<(), Refusal> {
        let (class, instance, attribute) = address.as_path().ok_or(Refusal::NoSuchObject)?;
        match (class, Instance::from_number(instance), attribute) {
            (DEVICENET, _, 1) => {
                let mac = u8::try_from(value).ok().and_then(MacId::new).ok_or(Refusal::InvalidValue)?;
                self.new_mac = Some(mac).filter(|&mac| mac != self.mac());
            }
            (CONNECTION, Some(instance), PACKET_RATE) => {
                self.connections[instance].set_packet_rate(now, value)?;
                if instance == Instance::Change {
                    self.production.restart();
                }
            }
            (CONNECTION, Some(instance), 12) => self.connections[instance].set_action(instance, value)?,
            (CONNECTION, Some(instance), 17) if self.connections[instance].state == State::NonExistent => {
                return Err(Refusal::DeviceState);
            }
            (CONNECTION, Some(instance), 17) => self.connections[instance].inhibit_time = value,
            (ACKNOWLEDGE_HANDLER, _, 1) if value > 0 => self.production.acknowledge_timer = value,
            (ACKNOWLEDGE_HANDLER, _, 2) if value <= 0xFF => self.production.retry_limit = value,
            (ACKNOWLEDGE_HANDLER, _, 1 | 2) => return Err(Refusal::InvalidValue),
            _ => return Err(Refusal::ReadOnly),
        }
        Ok(())
    }
}
