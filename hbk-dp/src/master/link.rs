//! One request at a time: the frame count, retries, and which reply belongs to it.

use core::time::Duration;

use hbk_od::Instant;

use super::MasterSettings;
use crate::Payload;
use crate::wire::{
    BROADCAST, Control, Encoded, Frame, FrameCount, Function, Receiver, Status, Telegram, bit_times, sap,
};

/// What a USB adapter and an operating system may add to the time on the wire.
const LATENCY: Duration = Duration::from_millis(50);
const CHARACTER_BITS: u32 = 11;
/// The pause before each request.
const IDLE_BITS: u32 = 33;

/// A request that is answered.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Service {
    FdlStatus,
    Diagnosis,
    SetParameters,
    CheckConfiguration,
    Exchange,
    ReadInputs,
    Record,
}

impl Service {
    /// The slave's SAP and the master's.
    const fn saps(self) -> (Option<u8>, Option<u8>) {
        match self {
            Self::FdlStatus | Self::Exchange => (None, None),
            Self::Diagnosis => (Some(sap::DIAGNOSIS), Some(sap::MASTER)),
            Self::SetParameters => (Some(sap::SET_PARAMETERS), Some(sap::MASTER)),
            Self::CheckConfiguration => (Some(sap::CHECK_CONFIGURATION), Some(sap::MASTER)),
            Self::ReadInputs => (Some(sap::READ_INPUTS), Some(sap::MASTER)),
            Self::Record => (Some(sap::RECORDS), Some(sap::RECORDS)),
        }
    }
}

/// The answer to the open request.
pub(super) struct Reply {
    pub service: Service,
    /// The data, empty for an acknowledge; or the negative status.
    pub outcome: Result<Payload, Status>,
    pub diagnosis_waiting: bool,
    /// The request went out more than once.
    pub repeated: bool,
}

#[derive(Debug, Clone)]
struct Open {
    service: Service,
    telegram: Encoded,
    sent: Instant,
    retry: Instant,
    repeated: bool,
}

#[allow(clippy::large_enum_variant, reason = "there is no heap, and one exists at a time")]
pub(super) enum Turn {
    /// A new request may go out.
    Free,
    Wait,
    Send(Encoded),
    /// The slave has been silent for the whole timeout.
    Lost,
}

#[derive(Debug, Clone)]
pub(super) struct Link {
    settings: MasterSettings,
    receiver: Receiver,
    count: FrameCount,
    open: Option<Open>,
    quiet_until: Instant,
    /// Replies carry no number, and a slow slave answers a request and its retry both. So after a
    /// retry the link asks for the FDL status, whose reply is unlike any other, and drops all before it.
    out_of_step: bool,
    other_master: Option<u8>,
}

impl Link {
    pub fn new(settings: MasterSettings, quiet_until: Instant) -> Self {
        let (receiver, count) = (Receiver::default(), FrameCount::First);
        Self { settings, receiver, count, open: None, quiet_until, out_of_step: true, other_master: None }
    }

    pub const fn skipped_bytes(&self) -> u64 {
        self.receiver.skipped()
    }

    pub const fn is_open(&self) -> bool {
        self.open.is_some()
    }

    /// A master that has been heard on the line.
    pub const fn other_master(&self) -> Option<u8> {
        self.other_master
    }

    /// The next request starts a new sequence. A slave carries out such a request each time that it
    /// is repeated, so it must be one that changes nothing.
    pub const fn restart_count(&mut self) {
        self.count = FrameCount::First;
    }

    pub fn pause_until(&mut self, time: Instant) {
        self.quiet_until = self.quiet_until.max(time);
    }

    /// When to call [`Self::poll`] next, if the master's next request is due at `due`.
    pub fn deadline(&self, due: Option<Instant>) -> Option<Instant> {
        match &self.open {
            Some(open) => Some(open.retry),
            None if self.out_of_step => Some(self.quiet_until),
            None => due.map(|due| due.max(self.quiet_until)),
        }
    }

    pub fn poll(&mut self, now: Instant) -> Turn {
        match self.open.take() {
            Some(open) if now < open.retry => {
                self.open = Some(open);
                Turn::Wait
            }
            Some(open) if open.repeated && now - open.sent >= self.settings.timeout => {
                self.out_of_step = true;
                Turn::Lost
            }
            Some(open) => Turn::Send(self.transmit(now, Open { repeated: true, ..open })),
            None if now < self.quiet_until => Turn::Wait,
            None if self.out_of_step => {
                self.request(now, Service::FdlStatus, &[]).map_or(Turn::Wait, Turn::Send)
            }
            None => Turn::Free,
        }
    }

    pub fn request(&mut self, now: Instant, service: Service, data: &[u8]) -> Option<Encoded> {
        let control = match service {
            Service::FdlStatus => Control::request(Function::FdlStatus, FrameCount::Unused),
            _ => Control::request(Function::SendAndRequest, self.count),
        };
        let telegram = self.encode(self.settings.slave, service.saps(), control, data)?;
        Some(self.transmit(now, Open { service, telegram, sent: now, retry: now, repeated: false }))
    }

    pub fn broadcast(&mut self, now: Instant, data: &[u8]) -> Option<Encoded> {
        let control = Control::request(Function::Send, FrameCount::Unused);
        let telegram =
            self.encode(BROADCAST, (Some(sap::GLOBAL_CONTROL), Some(sap::MASTER)), control, data)?;
        // Slaves need as long to take it in as they would to answer it.
        self.pause_until(now + self.wire_time(2 * telegram.len()));
        Some(telegram)
    }

    pub fn handle_bytes(&mut self, now: Instant, bytes: &[u8]) -> Option<Reply> {
        self.receiver.handle_bytes(bytes);
        let mut reply = None;
        while let Some(telegram) = self.receiver.poll_telegram() {
            match telegram {
                Telegram::Token { source, .. } => self.other_master = Some(source),
                Telegram::Frame(frame) if frame.control.as_request().is_some() => {
                    // Some adapters echo what they send, and that is not another master.
                    if self.open.is_none() {
                        self.other_master = Some(frame.source);
                    }
                }
                _ => reply = reply.or_else(|| match_reply(&self.settings, self.open.as_ref()?, telegram)),
            }
        }
        let reply = reply?;
        self.open = None;
        self.pause_until(now + bit_times(IDLE_BITS, self.settings.baud));
        self.out_of_step = reply.repeated && reply.service != Service::FdlStatus;
        match (reply.service, &reply.outcome) {
            (Service::FdlStatus, _) => return None,
            (_, Ok(_)) => self.count = self.count.next(),
            // Slaves differ in whether a negative reply counts.
            (_, Err(_)) => self.restart_count(),
        }
        Some(reply)
    }

    fn transmit(&mut self, now: Instant, open: Open) -> Encoded {
        let telegram = open.telegram.clone();
        let longest_reply = if open.service == Service::FdlStatus { 6 } else { Encoded::CAPACITY };
        let retry = now + self.wire_time(telegram.len() + longest_reply) + LATENCY;
        self.open = Some(Open { retry, ..open });
        self.receiver.handle_idle();
        telegram
    }

    fn wire_time(&self, characters: usize) -> Duration {
        bit_times(characters as u32 * CHARACTER_BITS, self.settings.baud)
    }

    fn encode(
        &self,
        destination: u8,
        (destination_sap, source_sap): (Option<u8>, Option<u8>),
        control: Control,
        data: &[u8],
    ) -> Option<Encoded> {
        let source = self.settings.master;
        Telegram::Frame(Frame { destination, source, destination_sap, source_sap, control, data })
            .encode()
            .ok()
    }
}

fn match_reply(settings: &MasterSettings, open: &Open, telegram: Telegram<'_>) -> Option<Reply> {
    let (status, saps, data) = match telegram {
        Telegram::ShortAcknowledge => (Status::NO_DATA, (None, None), &[][..]),
        Telegram::Frame(frame) if (frame.source, frame.destination) == (settings.slave, settings.master) => {
            (frame.control.as_response()?, (frame.source_sap, frame.destination_sap), frame.data)
        }
        _ => return None,
    };
    if (status == Status::OK) != (open.service == Service::FdlStatus) {
        return None;
    }
    let outcome = match status {
        Status::NO_DATA if open.service == Service::Diagnosis => return None,
        Status::OK | Status::NO_DATA => Ok(Payload::new()),
        Status::DATA | Status::DATA_HIGH if saps == open.service.saps() => {
            Ok(Payload::from_slice(data).ok()?)
        }
        Status::DATA | Status::DATA_HIGH => return None,
        negative => Err(negative),
    };
    Some(Reply {
        service: open.service,
        outcome,
        diagnosis_waiting: status == Status::DATA_HIGH,
        repeated: open.repeated,
    })
}
