//! The slave's DP services: start-up, data exchange, diagnosis, Sync, Freeze and records.

use core::time::Duration;

use hbk_od::Instant;

use super::SlaveState;
use crate::dpv1::{MAX_RECORD_LEN, Request, Response};
use crate::wire::{
    Frame, GlobalCommand, ParameterFlags, Parameters, StationFlags, StationStatus, Status, image_lengths, sap,
};
use crate::{DeviceDiagnosis, DpDevice, Payload, Rejected};

/// The standard's least delay of a response, in bit times.
const MIN_RESPONSE_DELAY: u8 = 11;

#[allow(clippy::large_enum_variant, reason = "there is no heap, and one exists at a time")]
pub(super) enum Answer {
    /// Without data and at low priority, this is the short acknowledge.
    Data(Status, Payload),
    Status(Status),
}

impl Answer {
    const ACKNOWLEDGE: Self = Self::data(Payload::new());
    const NO_SERVICE: Self = Self::Status(Status::NO_SERVICE);

    const fn data(data: Payload) -> Self {
        Self::Data(Status::DATA, data)
    }
}

/// What the slave keeps while it belongs to a master.
#[derive(Debug, Clone)]
struct Session {
    master: u8,
    flags: ParameterFlags,
    groups: u8,
    /// The first DPV1 status byte; 0 on a device without records.
    dpv1: u8,
    watchdog: Option<Duration>,
    last_contact: Instant,
    record_response: Payload,
    exchange: Option<Exchange>,
}

/// What the slave keeps while it exchanges data.
#[derive(Debug, Clone, Default)]
struct Exchange {
    /// As last sampled.
    inputs: Payload,
    /// As last received.
    outputs: Payload,
    /// The device has not seen `outputs` yet.
    outputs_waiting: bool,
    frozen: bool,
    synchronised: bool,
    /// The master has sent Clear.
    stopped: bool,
}

impl Exchange {
    fn sample(&mut self, device: &mut dyn DpDevice) {
        self.inputs.fill(0);
        device.poll_inputs(&mut self.inputs);
    }

    fn current_inputs(&mut self, device: &mut dyn DpDevice) -> Payload {
        if !self.frozen {
            self.sample(device);
        }
        self.inputs.clone()
    }

    fn apply_outputs(&mut self, device: &mut dyn DpDevice) {
        if core::mem::take(&mut self.outputs_waiting) {
            device.handle_outputs(&self.outputs);
        }
    }

    fn clear_outputs(&mut self, device: &mut dyn DpDevice) {
        self.outputs.fill(0);
        self.outputs_waiting = false;
        device.handle_clear();
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Station {
    session: Option<Session>,
    /// Why the last start-up failed.
    fault: StationFlags,
    response_delay: u8,
    /// The last configuration that the device took.
    configuration: Option<Payload>,
    /// The device's diagnosis as its master last read it.
    known_diagnosis: DeviceDiagnosis,
    reported_status: Option<StationStatus>,
}

impl Station {
    pub fn state(&self) -> SlaveState {
        match &self.session {
            None => SlaveState::WaitingForParameters,
            Some(Session { exchange: None, .. }) => SlaveState::WaitingForConfiguration,
            Some(_) => SlaveState::Exchanging,
        }
    }

    pub fn response_delay(&self) -> u8 {
        self.response_delay.max(MIN_RESPONSE_DELAY)
    }

    pub fn deadline(&self) -> Option<Instant> {
        let session = self.session.as_ref()?;
        Some(session.last_contact + session.watchdog?)
    }

    pub fn handle_time(&mut self, now: Instant, device: &mut dyn DpDevice) {
        if self.deadline().is_some_and(|deadline| now >= deadline) {
            self.end_session(StationFlags::empty(), device);
        }
    }

    pub fn handle_contact(&mut self, now: Instant, master: u8) {
        if let Some(session) = self.session_of(master) {
            session.last_contact = now;
        }
    }

    pub fn report_status(&mut self, device: &mut dyn DpDevice) {
        let status = self.status(device);
        if self.reported_status.replace(status) != Some(status) {
            device.handle_status(status);
        }
    }

    pub fn handle_request(&mut self, now: Instant, request: &Frame<'_>, device: &mut dyn DpDevice) -> Answer {
        let (master, data) = (request.source, request.data);
        let answer = match request.destination_sap {
            None => self.exchange_data(master, data, device),
            Some(sap::DIAGNOSIS) => Some(Answer::data(self.diagnosis(master, device))),
            Some(sap::SET_PARAMETERS) => {
                self.set_parameters(now, master, data, device);
                Some(Answer::ACKNOWLEDGE)
            }
            Some(sap::CHECK_CONFIGURATION) => {
                self.check_configuration(master, data, device);
                Some(Answer::ACKNOWLEDGE)
            }
            Some(sap::GET_CONFIGURATION) => Some(Answer::data(
                self.configuration.clone().unwrap_or_else(|| device.default_configuration()),
            )),
            Some(sap::READ_INPUTS) => {
                self.exchange().map(|exchange| Answer::data(exchange.current_inputs(device)))
            }
            Some(sap::READ_OUTPUTS) => self.exchange().map(|exchange| Answer::data(exchange.outputs.clone())),
            Some(sap::RECORDS) => self.access_record(master, data, device),
            Some(_) => None,
        };
        answer.unwrap_or(Answer::NO_SERVICE)
    }

    pub fn handle_global_control(&mut self, request: &Frame<'_>, device: &mut dyn DpDevice) {
        let (Some(session), &[command, groups]) = (self.session_of(request.source), request.data) else {
            return;
        };
        let Some(exchange) =
            session.exchange.as_mut().filter(|_| groups == 0 || groups & session.groups != 0)
        else {
            return;
        };
        let command = GlobalCommand::from_bits_retain(command);
        let stopped = command.contains(GlobalCommand::CLEAR);
        if !core::mem::replace(&mut exchange.stopped, stopped) && stopped {
            exchange.clear_outputs(device);
        }
        if session.flags.contains(ParameterFlags::SYNC)
            && command.intersects(GlobalCommand::SYNC | GlobalCommand::UNSYNC)
        {
            exchange.synchronised = !command.contains(GlobalCommand::UNSYNC);
            exchange.apply_outputs(device);
        }
        if session.flags.contains(ParameterFlags::FREEZE)
            && command.intersects(GlobalCommand::FREEZE | GlobalCommand::UNFREEZE)
        {
            exchange.frozen = !command.contains(GlobalCommand::UNFREEZE);
            exchange.sample(device);
        }
    }

    fn session_of(&mut self, master: u8) -> Option<&mut Session> {
        self.session.as_mut().filter(|session| session.master == master)
    }

    fn exchange(&mut self) -> Option<&mut Exchange> {
        self.session.as_mut()?.exchange.as_mut()
    }

    fn end_session(&mut self, fault: StationFlags, device: &mut dyn DpDevice) {
        if self.session.take().is_some_and(|session| session.exchange.is_some()) {
            device.handle_clear();
        }
        self.fault = fault;
    }

    fn reject(&mut self, fault: StationFlags, reason: Rejected, device: &mut dyn DpDevice) {
        #[cfg(feature = "std")]
        tracing::warn!("the PROFIBUS master's start-up is rejected: {reason}");
        let _ = reason;
        self.end_session(fault, device);
    }

    fn set_parameters(&mut self, now: Instant, master: u8, data: &[u8], device: &mut dyn DpDevice) {
        if self.session.as_ref().is_some_and(|session| session.master != master) {
            return;
        }
        let Some(parameters) = Parameters::parse(data) else {
            return self.reject(
                StationFlags::PARAMETER_FAULT,
                Rejected("the parameters are too short"),
                device,
            );
        };
        if parameters.min_response_delay != 0 {
            self.response_delay = parameters.min_response_delay;
        }
        if parameters.flags.intersects(ParameterFlags::LOCK | ParameterFlags::UNLOCK) {
            self.end_session(StationFlags::empty(), device);
            if !parameters.flags.contains(ParameterFlags::UNLOCK) {
                match begin_session(now, master, &parameters, device) {
                    Ok(session) => self.session = Some(session),
                    Err(reason) => self.reject(StationFlags::PARAMETER_FAULT, reason, device),
                }
            }
        }
    }

    fn check_configuration(&mut self, master: u8, identifiers: &[u8], device: &mut dyn DpDevice) {
        let unchanged = self.configuration.as_deref() == Some(identifiers);
        let Some(session) = self.session_of(master) else { return };
        let outcome = match session.exchange {
            Some(_) if unchanged => return,
            Some(_) => Err(Rejected("the configuration changed without new parameters")),
            None => begin_exchange(identifiers, device),
        };
        match outcome {
            Ok(exchange) => {
                session.exchange = Some(exchange);
                self.configuration = Payload::from_slice(identifiers).ok();
            }
            Err(reason) => self.reject(StationFlags::CONFIGURATION_FAULT, reason, device),
        }
    }

    fn exchange_data(&mut self, master: u8, outputs: &[u8], device: &mut dyn DpDevice) -> Option<Answer> {
        let session = self.session_of(master)?;
        let exchange = session.exchange.as_mut()?;
        if outputs.len() == exchange.outputs.len() {
            if !exchange.stopped {
                exchange.outputs.copy_from_slice(outputs);
                exchange.outputs_waiting = true;
            }
        } else if outputs.is_empty() && session.dpv1 & Parameters::DPV1_FAIL_SAFE != 0 {
            exchange.clear_outputs(device);
        } else {
            self.reject(
                StationFlags::empty(),
                Rejected("the outputs do not have the configured length"),
                device,
            );
            return None;
        }
        if !exchange.synchronised {
            exchange.apply_outputs(device);
        }
        let inputs = exchange.current_inputs(device);
        let news = device.poll_diagnosis() != self.known_diagnosis;
        Some(Answer::Data(if news { Status::DATA_HIGH } else { Status::DATA }, inputs))
    }

    fn status(&self, device: &dyn DpDevice) -> StationStatus {
        let session = self.session.as_ref();
        let exchange = session.and_then(|session| session.exchange.as_ref());
        let mut flags = StationFlags::ALWAYS | self.fault;
        flags.set(StationFlags::PARAMETERS_WANTED, session.is_none());
        flags.set(StationFlags::NOT_READY, exchange.is_none());
        flags.set(StationFlags::WATCHDOG, self.deadline().is_some());
        flags.set(StationFlags::FREEZE, exchange.is_some_and(|exchange| exchange.frozen));
        flags.set(StationFlags::SYNC, exchange.is_some_and(|exchange| exchange.synchronised));
        StationStatus { flags, master: session.map(|session| session.master), ident: device.ident() }
    }

    fn diagnosis(&mut self, master: u8, device: &mut dyn DpDevice) -> Payload {
        let own = device.poll_diagnosis();
        let data = own.encode(self.status(device));
        if self.session_of(master).is_some() {
            self.known_diagnosis = own;
        }
        data
    }

    /// A request is acknowledged, and the next poll, a frame without data, gets its response.
    fn access_record(&mut self, master: u8, pdu: &[u8], device: &mut dyn DpDevice) -> Option<Answer> {
        let session =
            self.session_of(master).filter(|session| session.dpv1 & Parameters::DPV1_ENABLE != 0)?;
        if pdu.is_empty() {
            return Some(Answer::data(core::mem::take(&mut session.record_response)));
        }
        let mut buffer = [0; MAX_RECORD_LEN];
        let response =
            Request::parse(pdu).map_or_else(|refusal| refusal, |request| serve(request, &mut buffer, device));
        session.record_response = response.encode().ok()?;
        Some(Answer::ACKNOWLEDGE)
    }
}

fn begin_session(
    now: Instant,
    master: u8,
    parameters: &Parameters<'_>,
    device: &mut dyn DpDevice,
) -> Result<Session, Rejected> {
    if parameters.ident != device.ident() {
        return Err(Rejected("the ident number is that of another device"));
    }
    let dpv1 = parameters.user.first().copied().filter(|_| device.has_records()).unwrap_or(0);
    let step = if dpv1 & Parameters::DPV1_FAST_WATCHDOG != 0 { 1 } else { 10 };
    let [first, second] = parameters.watchdog_factors.map(u64::from);
    let watchdog = parameters
        .flags
        .contains(ParameterFlags::WATCHDOG)
        .then(|| Duration::from_millis(step * first * second));
    if watchdog == Some(Duration::ZERO) {
        return Err(Rejected("the watchdog is on, with a factor of 0"));
    }
    device.handle_parameters(parameters.user)?;
    Ok(Session {
        master,
        flags: parameters.flags,
        groups: parameters.groups,
        dpv1,
        watchdog,
        last_contact: now,
        record_response: Payload::new(),
        exchange: None,
    })
}

fn begin_exchange(identifiers: &[u8], device: &mut dyn DpDevice) -> Result<Exchange, Rejected> {
    let images = image_lengths(identifiers)
        .ok()
        .and_then(|(inputs, outputs)| Payload::zeros(inputs).ok().zip(Payload::zeros(outputs).ok()));
    let (inputs, outputs) =
        images.ok_or(Rejected("the identifiers are cut short or ask for too much data"))?;
    device.handle_configuration(identifiers)?;
    Ok(Exchange { inputs, outputs, ..Exchange::default() })
}

fn serve<'b>(
    request: Request<'_>,
    buffer: &'b mut [u8; MAX_RECORD_LEN],
    device: &mut dyn DpDevice,
) -> Response<'b> {
    match request {
        Request::Read(record, wanted) => {
            let (buffer, _) = buffer.split_at_mut(MAX_RECORD_LEN.min(wanted.into()));
            let filled = device.read_record(record.slot, record.index, buffer);
            filled.map(|length| Response::Read(record, buffer.get(..length).unwrap_or(buffer)))
        }
        Request::Write(record, data) => device
            .write_record(record.slot, record.index, data)
            .map(|()| Response::Written(record, data.len() as u8)),
    }
    .unwrap_or_else(|error| request.refuse(error))
}
