//! Allocating and releasing the connection set.
//!
//! | Request to class 3, instance 1 | Response |
//! |---|---|
//! | `4B 03 01 choice master` | `CB`, message body format |
//! | `4C 03 01 choice` | `CC` |

use hbk_od::{Instant, ObjectServer, Refusal};

use super::Slave;
use super::connection::{Connection, Instance};
use super::production::Production;
use crate::devicenet::explicit::{Body, Channel};
use crate::devicenet::wire::{RequestBody, service};
use crate::devicenet::{Choice, ErrorResponse, MacId};

impl Slave {
    pub(super) fn handle_allocation(
        &mut self,
        now: Instant,
        sender: MacId,
        request: RequestBody<'_>,
        device: &mut dyn ObjectServer,
    ) -> Result<Body, ErrorResponse> {
        if (request.class, request.instance) != (3, 1) {
            return Err(Refusal::UnsupportedAccess.into());
        }
        match (request.service, request.data) {
            (service::ALLOCATE, &[choice, master]) => {
                let master = MacId::new(master).ok_or(Refusal::Incompatible)?;
                self.allocate(now, master, choice, device).map(|()| Body::from_array([0]))
            }
            (service::RELEASE, &[choice]) => self.release(sender, choice, device).map(|()| Body::new()),
            (_, [] | [_]) => Err(Refusal::TooShort.into()),
            _ => Err(Refusal::TooLong.into()),
        }
    }

    fn admit(&self, master: MacId, choice: u8) -> Result<Choice, ErrorResponse> {
        if self.owner.is_some_and(|owner| owner != master) {
            return Err(ErrorResponse::OWNED);
        }
        match Choice::from_bits(choice).filter(|choice| !choice.contains(Choice::MULTICAST_POLL)) {
            None => Err(ErrorResponse::UNSUPPORTED_CHOICE),
            Some(choice) if choice.is_empty() => Err(ErrorResponse::INVALID_CHOICE),
            Some(choice) => Ok(choice),
        }
    }

    fn allocate(
        &mut self,
        now: Instant,
        master: MacId,
        choice: u8,
        device: &mut dyn ObjectServer,
    ) -> Result<(), ErrorResponse> {
        let choice = self.admit(master, choice)?;
        if self.choice.intersects(choice) {
            return Err(ErrorResponse::ALREADY);
        }
        let whole = self.choice | choice;
        let stray_suppression =
            choice.contains(Choice::UNACKNOWLEDGED) && !choice.intersects(Choice::PRODUCING);
        if !whole.contains(Choice::EXPLICIT) || whole.contains(Choice::PRODUCING) || stray_suppression {
            return Err(ErrorResponse::INVALID_CHOICE);
        }
        for instance in Instance::within(choice) {
            let silent = instance == Instance::Change && choice.contains(Choice::UNACKNOWLEDGED);
            self.connections[instance] = Connection::allocated(instance, now, silent);
        }
        self.choice = whole;
        if self.owner.replace(master).is_none() {
            device.handle_connection(true);
        }
        Ok(())
    }

    fn release(
        &mut self,
        master: MacId,
        choice: u8,
        device: &mut dyn ObjectServer,
    ) -> Result<(), ErrorResponse> {
        let choice = self.admit(master, choice)? - Choice::UNACKNOWLEDGED;
        if choice.is_empty() || !self.choice.contains(choice) {
            return Err(ErrorResponse::ALREADY);
        }
        self.close(choice, device);
        Ok(())
    }

    pub(super) fn expire_connections(&mut self, now: Instant, device: &mut dyn ObjectServer) {
        let deleted = self.connections.handle_timeout(now);
        self.close(deleted, device);
    }

    /// Deletes connections. The slave is free once none is left that works or may yet be set up.
    pub(super) fn close(&mut self, choice: Choice, device: &mut dyn ObjectServer) {
        for instance in Instance::within(choice) {
            self.delete(instance);
        }
        if self.owner.is_some() && self.connections.is_abandoned() {
            Instance::ALL.into_iter().for_each(|instance| self.delete(instance));
            self.owner = None;
            device.handle_connection(false);
        }
    }

    fn delete(&mut self, instance: Instance) {
        self.connections[instance] = Connection::default();
        self.choice.remove(instance.choice());
        match instance {
            Instance::Explicit => self.channel = Channel::default(),
            Instance::Poll => self.outputs.reset(),
            Instance::Strobe => {}
            Instance::Change => self.production = Production::default(),
        }
    }
}
