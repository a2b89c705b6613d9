//! Which request a master sends next, and what each reply means.

use core::time::Duration;

use hbk_od::{Failure, Instant};

use super::link::{Reply, Service, Turn};
use super::{Delivery, Fault, Master};
use crate::Payload;
use crate::wire::{Encoded, ParameterFlags, Parameters, StationFlags, StationStatus, Status};

/// The pause after a start-up that failed.
const BACK_OFF: Duration = Duration::from_millis(200);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    Listening,
    /// Slave_Diag: who is it, and is it free?
    Inspecting,
    Found,
    Parameterising,
    Configuring,
    /// Slave_Diag until the slave is ready, or this time has come.
    Checking(Instant),
    Exchanging,
    /// Set_Prm with Unlock is to be sent.
    Releasing,
    /// It has been sent.
    Released,
    Stopped,
}

impl Master {
    pub(super) fn next_due(&self) -> Option<Instant> {
        match self.phase {
            Phase::Found | Phase::Stopped => None,
            Phase::Exchanging if !self.diagnosis_wanted && self.global_control.is_none() => {
                Some(self.job.due().map_or(self.next_cycle, |due| due.min(self.next_cycle)))
            }
            _ => Some(Instant::ZERO),
        }
    }

    pub(super) fn next_telegram(&mut self, now: Instant) -> Option<Encoded> {
        if let (Phase::Listening, Some(other)) = (self.phase, self.link.other_master()) {
            self.phase = Phase::Stopped;
            self.fault = Some(Fault::OtherMaster(other));
        }
        if self.phase == Phase::Stopped {
            return None;
        }
        match self.link.poll(now) {
            Turn::Wait => None,
            Turn::Lost => {
                self.fail(now, Fault::NoAnswer);
                None
            }
            Turn::Send(telegram) => {
                if self.phase == Phase::Listening {
                    self.phase = Phase::Inspecting;
                }
                Some(telegram)
            }
            Turn::Free => self.next_request(now),
        }
    }

    fn next_request(&mut self, now: Instant) -> Option<Encoded> {
        match self.phase {
            Phase::Listening | Phase::Found | Phase::Released | Phase::Stopped => None,
            Phase::Inspecting | Phase::Checking(_) => self.link.request(now, Service::Diagnosis, &[]),
            Phase::Parameterising => {
                self.link.request(now, Service::SetParameters, &self.startup.as_ref()?.parameters)
            }
            Phase::Configuring => {
                self.link.request(now, Service::CheckConfiguration, &self.startup.as_ref()?.configuration)
            }
            Phase::Exchanging => self.next_in_exchange(now),
            Phase::Releasing => {
                let parameters = Parameters::parse(&self.startup.as_ref()?.parameters)?;
                let unlock = Parameters { flags: ParameterFlags::UNLOCK, ..parameters }.encode().ok()?;
                self.phase = Phase::Released;
                self.link.request(now, Service::SetParameters, &unlock)
            }
        }
    }

    fn next_in_exchange(&mut self, now: Instant) -> Option<Encoded> {
        if self.job.is_stuck(now, self.settings.timeout.saturating_mul(2)) {
            self.restart(Fault::NoAnswer);
            return None;
        }
        if let Some(command) = self.global_control.take() {
            return self.link.broadcast(now, &command);
        }
        if core::mem::take(&mut self.diagnosis_wanted) {
            return self.link.request(now, Service::Diagnosis, &[]);
        }
        let cycle_due = now >= self.next_cycle;
        if self.job.due().is_some_and(|due| now >= due) && (self.cycled_last || !cycle_due) {
            self.cycled_last = false;
            return self.link.request(now, Service::Record, self.job.next_frame(now));
        }
        if !cycle_due {
            return None;
        }
        (self.cycled_last, self.next_cycle) = (true, now + self.settings.cycle);
        match &mut self.outputs {
            Some((outputs, delivery)) => {
                if *delivery == Delivery::Waiting {
                    *delivery = Delivery::Sent;
                }
                self.link.request(now, Service::Exchange, outputs)
            }
            None if self.startup.as_ref()?.output_len == 0 => self.link.request(now, Service::Exchange, &[]),
            None => self.link.request(now, Service::ReadInputs, &[]),
        }
    }

    pub(super) fn handle_reply(&mut self, now: Instant, reply: Reply) {
        let data = match reply.outcome {
            Ok(data) => data,
            Err(status) => return self.handle_negative(now, reply.service, status, reply.repeated),
        };
        // A reply to a request from before a change of phase matches no arm.
        match (self.phase, reply.service) {
            (_, Service::Diagnosis) => self.handle_diagnosis(now, data),
            (Phase::Parameterising, Service::SetParameters) => self.phase = Phase::Configuring,
            (Phase::Configuring, Service::CheckConfiguration) => {
                self.phase = Phase::Checking(now + self.settings.timeout);
            }
            (Phase::Exchanging, Service::Exchange | Service::ReadInputs) => {
                // Rd_Inp has no way to announce a diagnosis, so it is fetched now and then.
                let overdue = reply.service == Service::ReadInputs && self.cycles % 16 == 15;
                self.diagnosis_wanted |= reply.diagnosis_waiting || overdue;
                self.handle_inputs(now, data, reply.diagnosis_waiting);
            }
            (Phase::Exchanging, Service::Record) => self.job.handle_data(now, &data),
            (Phase::Released, Service::SetParameters) => self.phase = Phase::Stopped,
            _ => {}
        }
    }

    fn handle_inputs(&mut self, now: Instant, mut inputs: Payload, diagnosis_waiting: bool) {
        let expected = self.startup.as_ref().map_or(0, |startup| startup.input_len);
        if (expected, inputs.len(), diagnosis_waiting) == (0, 1, true) {
            // A slave without inputs may send one byte, so as to have a frame that can announce it.
            inputs = Payload::new();
        }
        if inputs.len() != expected {
            return self.fail(now, Fault::InputLength { expected, found: inputs.len() });
        }
        self.inputs = Some(inputs);
        self.cycles += 1;
        if let Some((_, delivery @ Delivery::Sent)) = &mut self.outputs {
            *delivery = Delivery::Confirmed;
        }
    }

    fn handle_negative(&mut self, now: Instant, service: Service, status: Status, repeated: bool) {
        let fault = Fault::Negative(status);
        if self.phase != Phase::Exchanging {
            return self.fail(now, fault);
        }
        if service == Service::Record {
            self.job.handle_negative(now, status, repeated);
        }
        if status == Status::NO_SERVICE {
            return self.restart(fault);
        }
        // The link has restarted its count, and Slave_Diag is a harmless first request.
        (self.fault, self.diagnosis_wanted) = (Some(fault), true);
        self.link.pause_until(now + self.settings.cycle);
    }

    fn handle_diagnosis(&mut self, now: Instant, data: Payload) {
        self.diagnosis = data;
        let Some(status) = self.diagnosis().map(|diagnosis| diagnosis.status()) else {
            return self.fail(now, Fault::NotReady);
        };
        let unready =
            StationFlags::NOT_READY | StationFlags::PARAMETERS_WANTED | StationFlags::STATIC_DIAGNOSIS;
        let ready = !status.flags.intersects(unready);
        match (self.phase, self.objection(status)) {
            (Phase::Inspecting | Phase::Checking(_) | Phase::Exchanging, Some(fault)) => {
                self.fail(now, fault)
            }
            (Phase::Inspecting, None) if self.startup.is_some() => self.phase = Phase::Parameterising,
            (Phase::Inspecting, None) => self.phase = Phase::Found,
            (Phase::Checking(_), None) if ready => {
                (self.phase, self.next_cycle, self.cycled_last) = (Phase::Exchanging, now, false);
            }
            (Phase::Checking(deadline), None) if now >= deadline => self.fail(now, Fault::NotReady),
            (Phase::Checking(_), None) => self.link.pause_until(now + self.settings.cycle),
            (Phase::Exchanging, None) if !ready => self.restart(Fault::NotReady),
            _ => {}
        }
    }

    /// What a diagnosis has against going on. Faults count once they can be of our own start-up.
    fn objection(&self, status: StationStatus) -> Option<Fault> {
        if let Some(owner) = status.master.filter(|&owner| owner != self.settings.master) {
            return Some(Fault::Locked(owner));
        }
        let expected = self.startup.as_ref()?.ident;
        if status.ident != expected {
            return Some(Fault::WrongIdent { expected, found: status.ident });
        }
        [
            (StationFlags::PARAMETER_FAULT, Fault::WrongParameters),
            (StationFlags::NOT_SUPPORTED, Fault::NotSupported),
            (StationFlags::CONFIGURATION_FAULT, Fault::WrongConfiguration),
        ]
        .into_iter()
        .find_map(|(flag, fault)| {
            (self.phase != Phase::Inspecting && status.flags.contains(flag)).then_some(fault)
        })
    }

    /// Starts the slave up again at once. A record that has not gone out yet waits for that.
    fn restart(&mut self, fault: Fault) {
        let stopping = matches!(self.phase, Phase::Releasing | Phase::Released | Phase::Stopped);
        self.leave_exchange(if stopping { Phase::Stopped } else { Phase::Inspecting }, failure(fault));
        self.link.restart_count();
        self.fault = Some(fault);
    }

    /// Starts the slave up again after a pause, and fails any record.
    fn fail(&mut self, now: Instant, fault: Fault) {
        self.restart(fault);
        if fault != Fault::NoAnswer {
            // After silence a waiting record keeps its own deadline, and the slave may be back by then.
            self.job.finish(Err(failure(fault)));
            self.link.pause_until(now + BACK_OFF);
        }
    }

    pub(super) fn leave_exchange(&mut self, phase: Phase, failure: Failure<Fault>) {
        self.phase = phase;
        (self.inputs, self.outputs, self.global_control, self.diagnosis_wanted) = (None, None, None, false);
        self.job.handle_restart(failure);
    }
}

const fn failure(fault: Fault) -> Failure<Fault> {
    match fault {
        Fault::NoAnswer => Failure::Timeout,
        _ => Failure::Link(fault),
    }
}
