//! Watching through PDOs, without getting in a controller's way.
//!
//! | The node is | What happens |
//! |---|---|
//! | Pre-operational | Its PDOs are borrowed: remapped, moved to spare identifiers, and given back at the end |
//! | Operational | Nothing is changed. Its PDOs are used if they carry the objects often enough |
//! | Guarded, or does not tell its state | The objects are polled |
//!
//! If anything disturbs the stream, such as a controller that takes the node over, polling takes its place.

use std::time::{Duration, Instant};

use hbk_od::{Address, DataType, Entry, Model, ObjectClient, Value};

use super::node::{
    GUARD_TIME, ask_state, await_state, mapped_object, profile, read_if_present, read_settings,
    restore_settings, send, write_settings,
};
use super::{CobId, Command, EventKind, Events, Mapping, NodeEvent, Pdo, Settings, State};
use crate::transport::canopen::Sdo;
use crate::watch::Subscription;
use crate::{Error, ErrorKind, Reading, Result, interruptible};

/// How often the mapping of somebody else's PDOs is checked.
const CHECK_INTERVAL: Duration = Duration::from_secs(1);

struct PdoWatch {
    sdo: Sdo,
    entries: Vec<Entry>,
    events: Events,
    interval: Duration,
    /// The PDOs that are only listened to.
    overheard: Vec<(Pdo, Settings)>,
    loan: Option<Loan>,
    checked: Instant,
    sampled: Option<Instant>,
}

/// What has been changed on the node. Dropping it changes it back.
struct Loan {
    sdo: Sdo,
    pdos: Vec<(Pdo, Settings)>,
    /// The send rate's object, with its earlier value and ours.
    rate: (Entry, Vec<u8>, Vec<u8>),
    /// The node is operational because we started it.
    started: bool,
}

pub(crate) fn subscribe(
    sdo: &mut Sdo,
    entries: &[Entry],
    interval: Duration,
) -> Result<Option<Box<dyn Subscription>>> {
    match try_subscribe(sdo, entries, interval) {
        Err(error) if matches!(error.kind(), ErrorKind::Refused | ErrorKind::Malformed) => {
            tracing::info!("polling, because PDOs cannot be used: {error}");
            Ok(None)
        }
        outcome => Ok(outcome?.map(|watch| Box::new(watch) as _)),
    }
}

fn try_subscribe(sdo: &mut Sdo, entries: &[Entry], interval: Duration) -> Result<Option<PdoWatch>> {
    let Some(dictionary) = entries
        .first()
        .filter(|_| entries.iter().all(|entry| entry.is_mappable()))
        .map(|entry| entry.dictionary())
    else {
        return Ok(None);
    };
    // The variants of a family have the same PDOs.
    let Some(&model) = Model::ALL.iter().find(|model| model.dictionary() == dictionary) else {
        return Ok(None);
    };
    let Some(rate) = profile(model)?.send_rate().and_then(|address| dictionary.by_address(address)) else {
        return Ok(None);
    };
    let state = unguarded_state(sdo)?;
    let Some(present_rate) = read_if_present(sdo, rate.address(), rate.data_type())? else { return Ok(None) };
    let mut pdos = Vec::new();
    for pdo in (1..=4).filter_map(Pdo::transmit) {
        if let Some(count) = dictionary.by_address(Address::index(pdo.mapping_index(), 0)) {
            pdos.push((pdo, read_settings(sdo, pdo)?, count.access().is_writable()));
        }
    }
    let steps = interval.as_micros() as f64 / 100.0;
    let (mut overheard, mut loan) = (Vec::new(), None);
    match state {
        Some(State::Operational) => {
            let period = rate.decode(&present_rate).and_then(Value::as_f64).unwrap_or(0.0);
            let flows = |settings: &Settings| {
                let often = period > 0.0 && period.max(settings.inhibit_time.into()) <= steps;
                often && settings.cob_id.id().is_some() && settings.transmission.is_timed()
            };
            overheard.extend(
                pdos.iter()
                    .filter(|(_, settings, _)| flows(settings))
                    .map(|&(pdo, settings, _)| (pdo, settings)),
            );
            let carried = |entry: &Entry| {
                overheard.iter().any(|(pdo, settings)| {
                    mapped_object(*entry, *pdo)
                        .is_some_and(|object| settings.mapping.objects().contains(&object))
                })
            };
            if !entries.iter().all(carried) {
                return Ok(None);
            }
        }
        Some(State::PreOperational) => {
            let ours = rate.value_from_number(steps.round()).ok().filter(|_| steps >= 1.0);
            let ours = ours.and_then(|value| value.encode(&mut [0; 4]).map(Vec::from));
            let (Some(ours), Some(plan)) = (ours, plan(sdo, entries, &pdos)) else { return Ok(None) };
            let loan = loan.insert(Loan {
                sdo: sdo.clone(),
                pdos: Vec::new(),
                rate: (rate, present_rate, ours),
                started: false,
            });
            sdo.write(rate.address(), rate.data_type(), &loan.rate.2)?;
            for (pdo, before, wanted) in plan {
                loan.pdos.push((pdo, before));
                write_settings(sdo, pdo, &wanted, &before)?;
            }
        }
        _ => return Ok(None),
    }
    let mut events = Events::open(sdo, model)?;
    if let Some(loan) = &mut loan {
        loan.started = true;
        events.send_unseen(&Command::Start.frame(Some(sdo.node)))?;
    }
    let (sdo, entries) = (sdo.clone(), entries.to_vec());
    Ok(Some(PdoWatch {
        sdo,
        entries,
        events,
        interval,
        overheard,
        loan,
        checked: Instant::now(),
        sampled: None,
    }))
}

/// A guarding request would start the life time of a guarded node, and upset its master's toggle bit.
fn unguarded_state(sdo: &mut Sdo) -> Result<Option<State>> {
    let guarded = |sdo: &mut Sdo| -> Result<bool> {
        Ok(read_if_present(sdo, GUARD_TIME, DataType::U16)?
            .is_some_and(|time| time.iter().any(|byte| *byte != 0)))
    };
    if guarded(sdo)? {
        return Ok(None);
    }
    let port = ask_state(sdo)?;
    // Once a later request is answered, this one is too, or never will be.
    guarded(sdo)?;
    await_state(&port, Duration::from_millis(100))
}

/// Shares the entries out among the PDOs that can be remapped, the last PDO first. Each moves to the
/// identifier of PDO 3 or 4, which these devices lack, so that nobody takes it for its usual content.
fn plan(
    sdo: &Sdo,
    entries: &[Entry],
    pdos: &[(Pdo, Settings, bool)],
) -> Option<Vec<(Pdo, Settings, Settings)>> {
    let mut waiting = entries.to_vec();
    waiting.sort_by_key(|entry| (std::cmp::Reverse(entry.max_len()), entry.address()));
    waiting.dedup();
    let mut plan = Vec::new();
    for &(pdo, before, _) in pdos.iter().rev().filter(|(.., remappable)| *remappable) {
        let mut mapping = Mapping::EMPTY;
        waiting.retain(|entry| {
            let longer = mapped_object(*entry, pdo)
                .and_then(|object| Mapping::new(&[mapping.objects(), &[object]].concat()).ok());
            longer.inspect(|longer| mapping = *longer).is_none()
        });
        if mapping != Mapping::EMPTY {
            let spare = Pdo::transmit(pdo.number() + 2)?.predefined_id(sdo.node);
            plan.push((pdo, before, Settings::new(CobId::new(spare.into()), mapping)));
        }
    }
    waiting.is_empty().then_some(plan)
}

impl Subscription for PdoWatch {
    fn next_readings(&mut self) -> Result<Option<Vec<Reading>>> {
        match self.collect() {
            Err(error) if error.kind() == ErrorKind::Malformed => Ok(None),
            outcome => outcome,
        }
    }
}

impl PdoWatch {
    /// The newest value of each entry; `None` if the stream has ended.
    fn collect(&mut self) -> Result<Option<Vec<Reading>>> {
        let asked = Instant::now();
        let mut newest: Vec<Option<Reading>> = vec![None; self.entries.len()];
        // Borrowed PDOs come at the interval; others may come faster.
        let pace = self.sampled.filter(|_| self.loan.is_none());
        let early = pace.map_or(Duration::ZERO, |sampled| self.interval.saturating_sub(sampled.elapsed()));
        let patience = self.interval.saturating_add(self.sdo.timeout);
        loop {
            let complete = newest.iter().all(Option::is_some);
            let wait = if complete { early } else { patience }.saturating_sub(asked.elapsed());
            match self.events.next_event(wait)?.map(|event| event.kind) {
                Some(EventKind::Pdo { readings, .. }) => {
                    for (entry, slot) in self.entries.iter().zip(&mut newest) {
                        *slot = readings
                            .iter()
                            .find(|reading| reading.entry() == Some(*entry))
                            .cloned()
                            .or(slot.take());
                    }
                }
                Some(EventKind::Command(_) | EventKind::Node(NodeEvent::BootUp)) if self.loan.is_some() => {
                    // The state is now somebody else's business.
                    self.loan.iter_mut().for_each(|loan| loan.started = false);
                    return Ok(None);
                }
                Some(_) => {}
                None => break,
            }
            if asked.elapsed() > patience {
                break;
            }
        }
        self.sampled = Some(Instant::now());
        if self.checked.elapsed() >= CHECK_INTERVAL {
            self.checked = Instant::now();
            for (pdo, settings) in &self.overheard {
                if read_settings(&mut self.sdo, *pdo)? != *settings {
                    return Ok(None);
                }
            }
        }
        Ok(newest.into_iter().collect())
    }
}

impl Drop for PdoWatch {
    /// A controller may have taken over since the last sample.
    fn drop(&mut self) {
        if let Some(loan) = &mut self.loan {
            loan.started &= !self.events.saw_command();
        }
    }
}

impl Loan {
    fn give_back(&mut self) -> Result<()> {
        if self.started {
            send(&self.sdo, &Command::EnterPreOperational.frame(Some(self.sdo.node)))?;
        }
        for (pdo, settings) in &self.pdos {
            restore_settings(&mut self.sdo, *pdo, settings)?;
        }
        let (rate, before, ours) = &self.rate;
        // A rate that somebody has set meanwhile stays.
        if read_if_present(&mut self.sdo, rate.address(), rate.data_type())?.as_ref() == Some(ours) {
            self.sdo.write(rate.address(), rate.data_type(), before).map_err(Error::from)?;
        }
        Ok(())
    }
}

impl Drop for Loan {
    fn drop(&mut self) {
        // Ctrl-C is the usual reason for being here.
        if let Err(error) = interruptible(|| false, || self.give_back()) {
            tracing::warn!(
                "node {} may keep the PDO settings of this watch until it is reset: {error}",
                self.sdo.node
            );
        }
    }
}
