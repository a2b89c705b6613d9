//! Explicit messages and the duplicate MAC ID check.
//!
//! | Byte | Explicit message |
//! |---|---|
//! | 0 | [`Header`] |
//! | 1 | Service code; bit 7 marks a response |
//! | 2.. | Request: class, instance, attribute if the service has one, data. Response: data |

use hbk_od::Address;
use nom::bytes::complete::tag;
use nom::combinator::all_consuming;
use nom::number::complete::{le_u16, le_u32, u8 as byte};
use nom::sequence::preceded;
use nom::{IResult, Parser};

use super::{Kind, MacId};
use crate::Frame;

/// Service codes.
pub mod service {
    /// Get_Attribute_Single.
    pub const GET: u8 = 0x0E;
    /// Set_Attribute_Single.
    pub const SET: u8 = 0x10;
    /// An error; only as a response.
    pub const ERROR: u8 = 0x14;
    /// Allocate_Master/Slave_Connection_Set.
    pub const ALLOCATE: u8 = 0x4B;
    /// Release_Master/Slave_Connection_Set.
    pub const RELEASE: u8 = 0x4C;
    /// A device's heartbeat; only as a response.
    pub const HEARTBEAT: u8 = 0x4D;
    /// The bit that makes a code a response.
    pub const RESPONSE: u8 = 0x80;
}

bitflags::bitflags! {
    /// The connections that are allocated or released.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
    pub struct Choice: u8 {
        /// Explicit messages.
        const EXPLICIT = 0x01;
        /// Polled I/O.
        const POLL = 0x02;
        /// Bit-strobed I/O.
        const STROBE = 0x04;
        /// Multicast poll, which [`Slave`](crate::devicenet::Slave) refuses.
        const MULTICAST_POLL = 0x08;
        /// Inputs when they change.
        const CHANGE_OF_STATE = 0x10;
        /// Inputs at a fixed rate.
        const CYCLIC = 0x20;
        /// Change-of-state or cyclic inputs are not acknowledged.
        const UNACKNOWLEDGED = 0x40;
    }
}

impl Choice {
    /// The two ways to use the connection on which the slave sends by itself.
    pub(crate) const PRODUCING: Self = Self::CHANGE_OF_STATE.union(Self::CYCLIC);
}

/// The first byte of an explicit message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Header {
    /// Bit 7: a fragment byte follows.
    pub fragmented: bool,
    /// Bit 6: the response echoes it.
    pub toggle: bool,
    /// Bits 5 to 0: the master, in both directions.
    pub mac: MacId,
}

impl Header {
    /// Any byte is a header.
    pub const fn from_byte(byte: u8) -> Self {
        Self {
            fragmented: byte & 0x80 != 0,
            toggle: byte & 0x40 != 0,
            mac: MacId::from_low_bits(byte as u16),
        }
    }

    /// The byte on the wire.
    pub const fn to_byte(self) -> u8 {
        (self.fragmented as u8) << 7 | (self.toggle as u8) << 6 | self.mac.get()
    }
}

/// How wide class and instance are in a request. The slave names it when it is allocated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct BodyFormat {
    wide_class: bool,
    wide_instance: bool,
}

impl BodyFormat {
    /// 0 is 8/8, the default; 1 is 8/16, 2 is 16/16 and 3 is 16/8.
    pub const fn from_code(code: u8) -> Option<Self> {
        if code > 3 {
            return None;
        }
        Some(Self { wide_class: code >= 2, wide_instance: matches!(code, 1 | 2) })
    }

    /// Class, instance and attribute; `None` if the format cannot express the address.
    pub(crate) fn encode(self, address: Address) -> Option<heapless::Vec<u8, 5>> {
        let (class, instance, attribute) = address.as_path()?;
        let mut bytes = heapless::Vec::new();
        for (number, wide) in [(class, self.wide_class), (instance, self.wide_instance)] {
            match number.to_le_bytes() {
                both if wide => bytes.extend_from_slice(&both).ok()?,
                [low, 0] => bytes.push(low).ok()?,
                _ => return None,
            }
        }
        bytes.push(attribute).ok()?;
        Some(bytes)
    }
}

/// A request from its service code on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct RequestBody<'a> {
    /// The [`service`] code.
    pub service: u8,
    /// The class.
    pub class: u16,
    /// The instance.
    pub instance: u16,
    /// What follows, starting with the attribute if the service has one.
    pub data: &'a [u8],
}

impl<'a> RequestBody<'a> {
    /// `None` if it ends before the instance does.
    pub fn parse(body: &'a [u8], format: BodyFormat) -> Option<Self> {
        let (data, (service, class, instance)) =
            (byte, number(format.wide_class), number(format.wide_instance)).parse(body).ok()?;
        Some(Self { service, class, instance, data })
    }

    /// The address of a get or set, and the data after it.
    pub fn attribute(&self) -> Option<(Address, &'a [u8])> {
        let (&attribute, value) = self.data.split_first()?;
        Some((Address::path(self.class, self.instance, attribute), value))
    }
}

fn number(wide: bool) -> impl Fn(&[u8]) -> IResult<&[u8], u16, ()> {
    move |input| if wide { le_u16(input) } else { byte.map(u16::from).parse(input) }
}

/// The attribute that a path such as `20 04 24 78 30 03` names.
pub fn parse_path(path: &[u8]) -> Option<Address> {
    let segment = |kind: &'static [u8]| preceded(tag::<_, _, ()>(kind), byte);
    let (_, (class, instance, attribute)) =
        all_consuming((segment(&[0x20]), segment(&[0x24]), segment(&[0x30]))).parse(path).ok()?;
    Some(Address::path(class.into(), instance.into(), attribute))
}

/// The characters of a string, which starts with its length. Only zeros may follow them.
pub fn parse_short_string(data: &[u8]) -> Option<&[u8]> {
    let (&length, rest) = data.split_first()?;
    let (text, padding) = rest.split_at_checked(length.into())?;
    padding.iter().all(|&byte| byte == 0).then_some(text)
}

/// A node as the duplicate MAC ID check names it.
///
/// | Byte | Check message |
/// |---|---|
/// | 0 | Bit 7 marks a response; the rest is the port |
/// | 1, 2 | Vendor ID |
/// | 3 to 6 | Serial number |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// Its address.
    pub mac: MacId,
    /// Its ODVA vendor ID.
    pub vendor: u16,
    /// Its serial number.
    pub serial_number: u32,
}

impl Node {
    /// Two nodes on a bus must differ in vendor or serial number.
    pub const fn new(mac: MacId, vendor: u16, serial_number: u32) -> Self {
        Self { mac, vendor, serial_number }
    }

    /// The sender of a check message for `mac`, and whether the message is a response.
    pub fn parse_check(mac: MacId, data: &[u8]) -> Option<(Self, bool)> {
        let (_, (flags, vendor, serial_number)) =
            all_consuming((byte::<_, ()>, le_u16, le_u32)).parse(data).ok()?;
        Some((Self { mac, vendor, serial_number }, flags & 0x80 != 0))
    }

    /// Its check message: the question whether its MAC ID is taken, or the response that it is.
    pub fn check_frame(self, response: bool) -> Frame {
        let ([vendor_low, vendor_high], [a, b, c, d]) =
            (self.vendor.to_le_bytes(), self.serial_number.to_le_bytes());
        let data = [u8::from(response) << 7, vendor_low, vendor_high, a, b, c, d];
        Frame::standard(Kind::MacCheck.of(self.mac).to_can(), data)
    }
}
