//! The device end of one PDO.

use hbk_od::{Instant, ObjectServer, Refusal};

use super::{CobId, MappedObject, Mapping, Pdo, Settings, Transmission};
use crate::Frame;
use crate::canopen::{NEVER, NodeId, after};

#[derive(Debug, Clone)]
#[repr(C)] // Small fields first, where Thumb's short instructions reach them.
pub(in crate::canopen) struct Slot {
    /// `held` is to be sent.
    pending: bool,
    syncs: u8,
    /// In milliseconds. Where it is not 0, it stands in for the device's send rate.
    pub event_timer: u16,
    pub settings: Settings,
    /// The mapping that the profile and the device's format give at present.
    default: Mapping,
    /// Transmit: the last sample. Receive: the frame that awaits a SYNC.
    held: Option<Frame>,
    /// When the present period began; `NEVER` while no timer runs.
    period_start: Instant,
    inhibited_until: Instant,
}

impl Slot {
    /// Before the first `reset`. Zeros need no copy in flash.
    pub const ZERO: Self = Self {
        settings: Settings {
            transmission: Transmission::new(0),
            ..Settings::new(CobId::new(0), Mapping::EMPTY)
        },
        event_timer: 0,
        default: Mapping::EMPTY,
        held: None,
        pending: false,
        syncs: 0,
        period_start: Instant::ZERO,
        inhibited_until: Instant::ZERO,
    };

    /// The mapping comes with the first `follow`.
    pub fn reset(&mut self, pdo: Pdo, node: NodeId, enabled: bool) {
        *self = Self::ZERO;
        self.settings.cob_id = CobId::new(pdo.predefined_id(node).into()).enabled(enabled);
        (self.settings.transmission, self.period_start) = (Transmission::TIMED, NEVER);
    }

    /// Takes a new default mapping, unless a user has put another in place of the old one.
    pub fn follow(&mut self, default: &Mapping) {
        if *default != self.default && self.settings.mapping == self.default {
            self.settings.mapping.assign(default.objects());
            self.restart();
        }
        self.default.assign(default.objects());
    }

    /// Forgets what belongs to earlier settings or an earlier NMT state.
    pub const fn restart(&mut self) {
        (self.held, self.pending, self.syncs, self.period_start) = (None, false, 0, NEVER);
    }

    pub fn id(&self) -> Option<u16> {
        self.settings.cob_id.id().filter(|_| self.settings.mapping.count > 0)
    }

    pub fn set_transmission(&mut self, pdo: Pdo, code: u8) -> Result<(), Refusal> {
        if matches!(code, 241..=251) || matches!(code, 252 | 253) && !pdo.is_transmit() {
            return Err(Refusal::InvalidValue);
        }
        self.settings.transmission = Transmission::new(code);
        Ok(())
    }

    /// Writes the number of mapped objects (`sub` 0) or one of them.
    pub fn set_mapping(
        &mut self,
        pdo: Pdo,
        sub: u8,
        value: u32,
        device: &dyn ObjectServer,
    ) -> Result<(), Refusal> {
        let mapping = &self.settings.mapping;
        if sub == 0 {
            let objects = mapping.entries.get(..value as usize).ok_or(Refusal::MappingTooLong)?;
            objects.iter().try_for_each(|object| self.check(pdo, *object, device))?;
            Mapping::check(objects)?;
            self.settings.mapping.count = value as u8;
            return Ok(());
        }
        if mapping.count != 0 {
            return Err(Refusal::UnsupportedAccess);
        }
        let object = MappedObject::from_raw(value);
        if value != 0 {
            self.check(pdo, object, device)?;
        }
        *self.settings.mapping.entries.get_mut(usize::from(sub) - 1).ok_or(Refusal::NoSuchSubIndex)? = object;
        Ok(())
    }

    fn check(&self, pdo: Pdo, object: MappedObject, device: &dyn ObjectServer) -> Result<(), Refusal> {
        // A default may carry only the low byte of a control word.
        if self.default.objects().contains(&object) {
            return Ok(());
        }
        let description = device.describe(object.address())?;
        let access = description.access;
        let usable = if pdo.is_transmit() { access.is_readable() } else { access.is_writable() };
        let whole = description.data_type.width().is_some_and(|width| width * 8 == object.bits().into());
        if description.mappable && usable && whole { Ok(()) } else { Err(Refusal::NotMappable) }
    }

    /// Takes a receive PDO, and says whether it was long enough.
    pub fn handle_data(&mut self, frame: &Frame, device: &mut dyn ObjectServer) -> bool {
        let complete = frame.data().len() >= self.settings.mapping.data_len();
        if complete {
            self.held = Some(*frame);
            if self.settings.transmission.is_timed() {
                self.apply(device);
            }
        }
        complete
    }

    /// Writes a held receive PDO to the device.
    pub fn apply(&mut self, device: &mut dyn ObjectServer) {
        let Some(frame) = self.held.take() else { return };
        let mut data = frame.data();
        for object in self.settings.mapping.objects() {
            // `handle_data` has seen to the length, and a new mapping drops the frame.
            let Some(part) = data.split_off(..object.bytes()) else { return };
            // A PDO has no reply, so a refused value is simply not taken.
            let _ = device.write(object.address(), part);
        }
    }

    /// A remote frame asks for a transmit PDO.
    pub fn handle_request(&mut self, device: &mut dyn ObjectServer) {
        if self.settings.cob_id.allows_remote() {
            if self.settings.transmission != Transmission::SYNC_ON_REQUEST {
                self.held = self.sample(device);
            }
            self.pending = true;
        }
    }

    /// A SYNC reaches a transmit PDO.
    pub fn handle_sync(&mut self, device: &mut dyn ObjectServer) {
        let code = self.settings.transmission.code();
        if code > 252 {
            return;
        }
        self.syncs += 1;
        if self.syncs >= code || code == 252 {
            let sample = self.sample(device);
            self.pending |= code != 252 && (code != 0 || sample != self.held);
            (self.held, self.syncs) = (sample, 0);
        }
    }

    /// `send_rate` is in steps of 0.1 ms.
    #[inline(never)]
    pub fn poll_transmit(
        &mut self,
        now: Instant,
        send_rate: u32,
        device: &mut dyn ObjectServer,
    ) -> Option<Frame> {
        let period = self.period_micros(send_rate);
        if period == 0 {
            self.period_start = NEVER;
        } else if self.period_start == NEVER || now >= self.deadline(send_rate) {
            // Periods keep their phase, but missed ones are not made up for.
            let due = after(self.period_start, period);
            self.period_start = if due <= now && now < after(due, period) { due } else { now };
            if now >= self.inhibited_until {
                self.inhibited_until = after(now, u64::from(self.settings.inhibit_time) * 100);
                (self.held, self.pending) = (self.sample(device), true);
            }
        }
        if core::mem::take(&mut self.pending) { self.held } else { None }
    }

    pub fn deadline(&self, send_rate: u32) -> Instant {
        after(self.period_start, self.period_micros(send_rate)).max(self.inhibited_until)
    }

    fn period_micros(&self, send_rate: u32) -> u64 {
        let steps = if self.event_timer == 0 { send_rate } else { u32::from(self.event_timer) * 10 };
        if self.id().is_some() && self.settings.transmission.is_timed() { u64::from(steps) * 100 } else { 0 }
    }

    /// Nothing is sent if any value cannot be read, because no byte could say so.
    fn sample(&self, device: &mut dyn ObjectServer) -> Option<Frame> {
        let (mut data, mut length) = ([0; 8], 0);
        for object in self.settings.mapping.objects() {
            device.read(object.address(), 0, data.get_mut(length..length + object.bytes())?).ok()?;
            length += object.bytes();
        }
        Frame::try_standard(self.id()?, data.get(..length)?)
    }
}
