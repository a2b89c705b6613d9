//! CANopen frames in words.

use std::collections::BTreeMap;

use hbk_can::Frame;
use hbk_can::canopen::sdo::{Content, Message, Multiplexer};
use hbk_can::canopen::{NodeId, Profile, Service};
use hbk_od::{Address, Entry, Model, Value};

use super::{Decoded, Protocol};
use crate::Reading;
use crate::canopen::{Command, Emergency, Layout, Pdo, State};

/// More than a whole curve, and the most that is kept of one transfer.
const LONGEST_TRANSFER: usize = 1 << 16;
/// Longer data is given by its length in the text.
const LONGEST_SHOWN: usize = 32;

pub(super) struct CanOpen {
    model: Model,
    profile: &'static Profile,
    nodes: BTreeMap<NodeId, Node>,
}

struct Node {
    id: NodeId,
    model: Model,
    layout: Layout,
    transfer: Option<Transfer>,
}

struct Transfer {
    object: Multiplexer,
    writing: bool,
    size: Option<usize>,
    data: Vec<u8>,
    toggle: bool,
    /// A write whose data is all there awaits its confirmation.
    complete: bool,
}

impl CanOpen {
    pub fn new(model: Model, profile: &'static Profile) -> Self {
        Self { model, profile, nodes: BTreeMap::new() }
    }

    fn node(&mut self, id: NodeId) -> &mut Node {
        let model = self.model;
        self.nodes.entry(id).or_insert_with(|| Node {
            id,
            model,
            layout: Layout::new(id, self.profile, model.dictionary()),
            transfer: None,
        })
    }

    fn emergency(&self, node: NodeId, frame: &Frame) -> Decoded {
        let text = Emergency::from_frame(frame).map_or_else(
            || "too short".to_owned(),
            |emergency| {
                let Emergency { code, register, .. } = emergency;
                format!("0x{code:04X} {}, error register 0x{register:02X}", self.profile.explain(&emergency))
            },
        );
        Decoded::new("EMCY", Some(node.get()), text)
    }
}

impl Protocol for CanOpen {
    fn decode(&mut self, frame: &Frame) -> Decoded {
        let Some(id) = frame.standard_id() else { return Decoded::unknown() };
        // Identifiers that the log has moved come before the predefined ones.
        for node in self.nodes.values() {
            if let Some(pdo) = node.layout.pdo_on(id) {
                return node.pdo(pdo, frame);
            }
            if node.layout.emergency_id.id() == Some(id) {
                return self.emergency(node.id, frame);
            }
        }
        match Service::of(frame) {
            Some(Service::Nmt) => match Command::from_frame(frame) {
                Some((command, Some(node))) => Decoded::new("NMT", Some(node.get()), command.name()),
                Some((command, None)) => {
                    Decoded::new("NMT", None, format_args!("{}, all nodes", command.name()))
                }
                None => Decoded::new("NMT", None, "unknown command"),
            },
            Some(Service::Sync) => Decoded::new("SYNC", None, ""),
            Some(Service::Emergency(node)) => self.emergency(node, frame),
            Some(Service::Pdo(node, pdo)) => self.node(node).pdo(pdo, frame),
            Some(Service::SdoRequest(node)) => self.node(node).sdo(Message::from_request(frame), true),
            Some(Service::SdoReply(node)) => self.node(node).sdo(Message::from_reply(frame), false),
            Some(Service::ErrorControl(node)) => self.node(node).error_control(frame),
            _ => Decoded::unknown(),
        }
    }
}

impl Node {
    fn say(&self, service: impl std::fmt::Display, text: impl std::fmt::Display) -> Decoded {
        Decoded::new(service, Some(self.id.get()), text)
    }

    fn pdo(&self, pdo: Pdo, frame: &Frame) -> Decoded {
        match self.layout.readings(pdo, frame.data()).filter(|readings| !readings.is_empty()) {
            _ if frame.is_remote() => self.say(pdo, "remote request"),
            Some(readings) => Decoded::of_readings(pdo, Some(self.id.get()), readings),
            None => self.say(pdo, "its mapping is not in the log"),
        }
    }

    fn error_control(&mut self, frame: &Frame) -> Decoded {
        match frame.data().first().and_then(|byte| State::from_byte(*byte)) {
            _ if frame.is_remote() => self.say("guarding", "request"),
            Some(State::Initialising) => {
                self.layout.reset();
                self.transfer = None;
                self.say("NMT", "boot-up")
            }
            Some(state) => self.say("state", state),
            None => self.say("state", "unknown state"),
        }
    }

    fn sdo(&mut self, message: Option<Message>, request: bool) -> Decoded {
        let open = self.transfer.take();
        match (message, open) {
            (Some(Message::Upload(object)), _) => {
                // Kept for an abort that names no object.
                let data = Vec::new();
                self.transfer = Some(Transfer {
                    object,
                    writing: false,
                    size: None,
                    data,
                    toggle: false,
                    complete: true,
                });
                self.about(object, "read ", "")
            }
            (Some(Message::Uploading(object, content) | Message::Download(object, content)), _) => {
                self.start(object, content, request)
            }
            (Some(Message::Segment { toggle, last, data }), Some(mut transfer))
                if transfer.writing == request =>
            {
                if toggle != transfer.toggle || transfer.complete || transfer.data.len() > LONGEST_TRANSFER {
                    return self.about(transfer.object, "", ": segment out of turn; the value is unknown");
                }
                transfer.data.extend(data.data());
                (transfer.toggle, transfer.complete) = (!toggle, last);
                self.proceed(transfer)
            }
            (Some(Message::Downloading(object)), open) => {
                self.confirm(object, open.filter(|open| open.object == object))
            }
            (Some(Message::SegmentTaken(_)), Some(open)) => self.confirm(open.object, Some(open)),
            (Some(Message::NextSegment(_)), Some(open)) => {
                let object = self.transfer.insert(open).object;
                self.about(object, "read ", ": next segment")
            }
            (Some(Message::Abort(object, code)), open) => {
                let unnamed = object == Multiplexer::new(0, 0);
                let who = if request { "the client gives up" } else { "refused" };
                self.about(
                    open.filter(|_| unnamed).map_or(object, |open| open.object),
                    "",
                    format_args!(" {who}: {code}"),
                )
            }
            (Some(Message::Unsupported(_)), _) => self.say("SDO", "block transfer or unknown command"),
            (Some(Message::Truncated(_)) | None, _) => self.say("SDO", "too short"),
            _ => self.say("SDO", "segment of a transfer whose start is not in the log"),
        }
    }

    fn start(&mut self, object: Multiplexer, content: Content, writing: bool) -> Decoded {
        let width = self.entry(object.address()).and_then(|entry| entry.data_type().width());
        let (data, size) = match content {
            Content::Expedited(data) => (data.data().to_vec(), None),
            Content::Unsized(data) => (data.data().iter().copied().take(width.unwrap_or(4)).collect(), None),
            Content::Segmented(size) => (Vec::new(), size.map(|size| size as usize)),
        };
        self.proceed(Transfer { object, writing, size, complete: !data.is_empty(), data, toggle: false })
    }

    fn proceed(&mut self, transfer: Transfer) -> Decoded {
        let (object, length) = (transfer.object, transfer.data.len());
        let verb = if transfer.writing { "write " } else { "" };
        let decoded = match (transfer.complete, transfer.size) {
            (false, Some(size)) => self.about(object, verb, format_args!(": {length} of {size} bytes")),
            (false, None) => self.about(object, verb, format_args!(": {length} bytes so far")),
            (true, Some(size)) if size != length => {
                return self.about(object, verb, format_args!(": {length} bytes, but {size} were announced"));
            }
            (true, _) => self.value(object, verb, &transfer.data),
        };
        if transfer.complete && !transfer.writing {
            self.layout.note(object.address(), &transfer.data);
        } else {
            self.transfer = Some(transfer);
        }
        decoded
    }

    fn confirm(&mut self, object: Multiplexer, open: Option<Transfer>) -> Decoded {
        match open {
            Some(open) if !open.complete => {
                self.transfer = Some(open);
                return self.about(object, "write ", ": go on");
            }
            Some(open) if open.writing => self.layout.note(object.address(), &open.data),
            _ => {}
        }
        self.about(object, "", " written")
    }

    fn value(&self, object: Multiplexer, verb: &str, data: &[u8]) -> Decoded {
        let (address, entry) = (object.address(), self.entry(object.address()));
        let value = entry.and_then(|entry| entry.decode(data));
        let reading =
            Reading::new(address, entry.filter(|_| value.is_some()), value.unwrap_or(Value::Bytes(data)));
        let text = match (entry, value) {
            (Some(entry), None) => {
                format!(": {} bytes do not fit its type, {}", data.len(), entry.data_type())
            }
            (_, None | Some(Value::Bytes(_))) if data.len() > LONGEST_SHOWN => {
                format!(" = {} bytes", data.len())
            }
            _ => format!(" = {reading}"),
        };
        Decoded { readings: vec![reading], ..self.about(object, verb, text) }
    }

    fn about(&self, object: Multiplexer, before: &str, after: impl std::fmt::Display) -> Decoded {
        let address = object.address();
        let name = self.entry(address).map_or_else(|| address.to_string(), |entry| entry.to_string());
        Decoded { address: Some(address), ..self.say("SDO", format_args!("{before}{name}{after}")) }
    }

    fn entry(&self, address: Address) -> Option<Entry> {
        self.model.dictionary().by_address(address)
    }
}
