//! DeviceNet frames of digiCLIPs in words.

use std::collections::BTreeMap;

use hbk_can::Frame;
use hbk_can::devicenet::wire::{
    BodyFormat, Fragment, Header, Identifier, Kind, Progress, Reassembler, RequestBody, parse_path,
    parse_short_string, service,
};
use hbk_can::devicenet::{Choice, ErrorResponse, MacId, Node};
use hbk_od::digiclip::{Assembly, DICTIONARY};
use hbk_od::{Address, DataType, Value};

use super::{Decoded, Protocol};
use crate::Reading;

#[derive(Default)]
pub(super) struct DeviceNet {
    slaves: BTreeMap<MacId, Slave>,
}

#[derive(Default)]
struct Slave {
    format: BodyFormat,
    /// The request and the response under way, each with the header of its pieces.
    messages: [(Option<Header>, Reassembler); 2],
    /// The last request, until it is answered.
    request: Option<(Header, Vec<u8>)>,
    inputs: Reassembler,
    /// The formats that the log has shown, by their attribute of class 199.
    selected: BTreeMap<Address, Assembly>,
}

impl Protocol for DeviceNet {
    fn decode(&mut self, frame: &Frame) -> Decoded {
        let Some(Identifier { kind, mac }) = Identifier::of(frame) else { return Decoded::unknown() };
        let (slave, data) = (self.slaves.entry(mac).or_default(), frame.data());
        let decoded = match kind {
            Kind::MacCheck => Decoded::new("DUPMAC", None, mac_check(mac, data)),
            Kind::Request | Kind::Unconnected | Kind::Response => {
                slave.explicit(kind == Kind::Response, data)
            }
            Kind::PollCommand => {
                slave.inputs.reset();
                if data.is_empty() { Decoded::new("POLL", None, "idle") } else { slave.io("POLL", 100, data) }
            }
            Kind::PollResponse => slave.poll_response(data),
            Kind::StrobeCommand => Decoded::new("STROBE", None, "command to all slaves of this master"),
            Kind::StrobeResponse => slave.io("STROBE", 140, data),
            Kind::Production => slave.io("COS", 160, data),
            Kind::Acknowledge => Decoded::new("COS", None, "acknowledged"),
            _ => return Decoded::unknown(),
        };
        Decoded { node: Some(mac.get()), ..decoded }
    }
}

fn mac_check(mac: MacId, data: &[u8]) -> String {
    Node::parse_check(mac, data).map_or_else(
        || "wrong length".to_owned(),
        |(node, response)| {
            let verb = if response { "taken by" } else { "checked by" };
            format!("MAC ID {mac} {verb} vendor {}, serial number {}", node.vendor, node.serial_number)
        },
    )
}

fn explicit(text: impl std::fmt::Display) -> Decoded {
    Decoded::new("EXPLICIT", None, text)
}

fn subject(address: Address) -> String {
    DICTIONARY.by_address(address).map_or_else(|| address.to_string(), |entry| entry.to_string())
}

/// As bytes, if they do not fit the object's type.
fn reading(address: Address, data: &[u8]) -> Reading {
    let typed = DICTIONARY.by_address(address).and_then(|entry| {
        let bare = if entry.data_type() == DataType::String { parse_short_string(data)? } else { data };
        Some(Reading::new(address, Some(entry), entry.decode(bare)?))
    });
    typed.unwrap_or_else(|| Reading::new(address, None, Value::Bytes(data)))
}

fn with_value(verb: &str, address: Address, data: &[u8]) -> Decoded {
    let reading = reading(address, data);
    let text = format!("{verb}{} = {reading}", subject(address));
    Decoded { address: Some(address), readings: vec![reading], ..explicit(text) }
}

fn connections(choice: u8) -> String {
    let names: Vec<_> =
        Choice::from_bits_retain(choice).iter_names().map(|(name, _)| name.to_lowercase()).collect();
    if names.is_empty() { "nothing".to_owned() } else { names.join(", ") }
}

fn unfinished(progress: Progress, fragment: Fragment) -> Option<String> {
    let count = fragment.count();
    match progress {
        Progress::Complete => None,
        Progress::Incomplete => Some(format!("fragment {count}")),
        Progress::Repeated => Some(format!("fragment {count} again")),
        _ => Some(format!("fragment {count}, out of sequence or too long")),
    }
}

impl Slave {
    fn explicit(&mut self, response: bool, data: &[u8]) -> Decoded {
        let &[header, second, ref piece @ ..] = data else { return explicit("too short") };
        let header = Header::from_byte(header);
        let (last_header, pieces) = &mut self.messages[usize::from(response)];
        let body = match Fragment::from_byte(second) {
            _ if !header.fragmented => [&[second], piece].concat(),
            Fragment::Acknowledge(count) if piece.first() == Some(&0) => {
                return explicit(format_args!("fragment {count} acknowledged"));
            }
            Fragment::Acknowledge(count) => return explicit(format_args!("fragment {count} refused")),
            fragment => {
                if last_header.replace(header) != Some(header) {
                    pieces.reset();
                }
                if let Some(text) = unfinished(pieces.push(fragment, piece), fragment) {
                    return explicit(text);
                }
                pieces.message().to_vec()
            }
        };
        let header = Header { fragmented: false, ..header };
        if response { self.response(header, &body) } else { self.request(header, body) }
    }

    fn request(&mut self, header: Header, body: Vec<u8>) -> Decoded {
        let (_, body) = self.request.insert((header, body));
        let Some(request) = RequestBody::parse(body, self.format) else { return explicit("too short") };
        match (request.service, request.data, request.attribute()) {
            (service::ALLOCATE, &[choice, master], _) => {
                explicit(format_args!("allocate {} for master {master}", connections(choice)))
            }
            (service::RELEASE, &[choice], _) => explicit(format_args!("release {}", connections(choice))),
            (service::GET, _, Some((address, _))) => {
                Decoded { address: Some(address), ..explicit(format_args!("read {}", subject(address))) }
            }
            (service::SET, _, Some((address, data))) => with_value("write ", address, data),
            (code, ..) => {
                explicit(format_args!("service 0x{code:02X} to {}/{}", request.class, request.instance))
            }
        }
    }

    fn response(&mut self, header: Header, body: &[u8]) -> Decoded {
        let Some((&code, data)) = body.split_first() else { return explicit("too short") };
        let code = code & !service::RESPONSE;
        if code == service::HEARTBEAT {
            return explicit("heartbeat");
        }
        let asked =
            self.request.take_if(|(asked, _)| *asked == header).map(|(_, body)| body).unwrap_or_default();
        let attribute = RequestBody::parse(&asked, self.format)
            .filter(|it| {
                matches!(it.service, service::GET | service::SET)
                    && [it.service, service::ERROR].contains(&code)
            })
            .and_then(|request| request.attribute());
        let address = attribute.map(|(address, _)| address);
        let decoded = match (ErrorResponse::parse(body), code, attribute) {
            (Some(error), _, Some((address, _))) => {
                explicit(format_args!("{} refused: {error}", subject(address)))
            }
            (Some(error @ ErrorResponse { general: 0x0C, additional: 1 }), ..) => {
                explicit(format_args!("refused, since another master owns the slave: {error}"))
            }
            (Some(error), ..) => explicit(format_args!("refused: {error}")),
            (_, service::ALLOCATE, _) => {
                self.format =
                    data.first().and_then(|code| BodyFormat::from_code(code & 0x0F)).unwrap_or_default();
                explicit("allocated")
            }
            (_, service::RELEASE, _) => explicit("released"),
            (_, service::GET, Some((address, _))) => {
                self.learn(address, data);
                with_value("", address, data)
            }
            (_, service::SET, Some((address, written))) => {
                self.learn(address, written);
                explicit(format_args!("{} written", subject(address)))
            }
            _ => explicit(format_args!("response 0x{code:02X} to a request that is not in the log")),
        };
        Decoded { address, ..decoded }
    }

    /// Notes a format that has been read or confirmed.
    fn learn(&mut self, address: Address, data: &[u8]) {
        let assembly = match (address.as_path(), data, parse_path(data).and_then(Address::as_path)) {
            (Some((199, ..)), &[code], _) => {
                Assembly::all().find(|assembly| assembly.selection() == (address, code))
            }
            (Some((5, _, 14 | 16)), _, Some((4, instance, _))) => {
                instance.try_into().ok().and_then(Assembly::new)
            }
            _ => None,
        };
        self.selected.extend(assembly.map(|assembly| (assembly.selection().0, assembly)));
    }

    /// The assembly of the connection whose first one is `first`, and whether the log has shown it.
    fn assembly(&self, first: u8) -> Option<(Assembly, bool)> {
        let factory = Assembly::new(first)?;
        Some(self.selected.get(&factory.selection().0).map_or((factory, false), |&assembly| (assembly, true)))
    }

    fn poll_response(&mut self, data: &[u8]) -> Decoded {
        // No whole assembly has eight bytes, and every first fragment has.
        let fragmented = match self.assembly(120) {
            Some((assembly, true)) => assembly.size() > 8,
            _ => data.len() == 8 || !self.inputs.message().is_empty(),
        };
        let Some((&fragment, piece)) = data.split_first().filter(|_| fragmented) else {
            return self.io("POLL", 120, data);
        };
        let fragment = Fragment::from_byte(fragment);
        match unfinished(self.inputs.push(fragment, piece), fragment) {
            Some(text) => Decoded::new("POLL", None, text),
            None => self.io("POLL", 120, self.inputs.message()),
        }
    }

    fn io(&self, service: &str, first: u8, data: &[u8]) -> Decoded {
        let fitting =
            self.assembly(first).filter(|(it, _)| it.size() == data.len() || it.decode(data).is_some());
        let Some((assembly, shown)) = fitting else {
            return Decoded::new(
                service,
                None,
                format_args!("{}, in a format that the log does not show", Value::Bytes(data)),
            );
        };
        let bytes = |member: hbk_od::digiclip::Member| {
            Some((member.address, data.get(member.offset..member.offset + member.size)?))
        };
        let lines = data.get(assembly.size()..).filter(|rest| !rest.is_empty());
        let lines = lines.map(|rest| (hbk_od::digiclip::digital_state().address(), rest));
        let readings =
            assembly.members().filter_map(bytes).chain(lines).map(|(address, data)| reading(address, data));
        let mut decoded = Decoded::of_readings(service, None, readings.collect());
        if !shown {
            decoded.text += " (if the factory's format is set)";
        }
        decoded
    }
}
