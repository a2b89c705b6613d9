//! What the transducer holds: its data sheet (manual 6.2) and its counters (manual 8).

use core::fmt::Write;

use hbk_od::digiclip::{self as od, Counter, Excitation, Unit};
use hbk_od::{Refusal, Value};

use super::{DigiclipModel, scaling};
use crate::signal::Teds;
use crate::storage::{Area, MAX_NAME_LEN, Storage, sealed};

const COUNTERS_KIND: &str = "digiCLIP counters";

type Counters = [u32; Counter::ALL.len()];

/// The transducer of the manual's press example.
pub(super) fn built_in() -> Teds {
    let mut teds = Teds::new("N", (0.0, 0.0), (1.0, 10_000.0));
    (teds.id, teds.manufacturer, teds.serial_number) = ([0x23, 1, 0, 0, 0, 0, 0, 0], 31, 1);
    teds.comment = "Simulated force transducer, 10 kN";
    teds
}

/// The symbol under which a unit is converted.
fn symbol(unit: Unit) -> Option<&'static str> {
    match unit {
        Unit::Auto => None,
        Unit::Permille => Some("‰"),
        _ => unit.label(),
    }
}

impl<S: Storage> DigiclipModel<S> {
    pub(super) fn teds(&self) -> Result<&Teds, Refusal> {
        self.teds.as_ref().ok_or(Refusal::NoData)
    }

    pub(super) fn is_teds_enforced(&self) -> bool {
        self.settings.get(od::teds_always()) == 1
    }

    /// Scales by the TEDS if that is always to be used. A failure shows in the status.
    pub(super) fn follow_teds(&mut self) {
        if self.is_teds_enforced() {
            self.teds_in_use = self.scale_from_teds().is_ok();
        }
    }

    pub(super) fn scale_from_teds(&mut self) -> Result<(), Refusal> {
        let teds = self.teds()?;
        let wanted = symbol(self.settings.get(od::teds_unit()));
        let line = wanted.map_or(Some(teds.characteristic()), |unit| teds.characteristic_in(unit));
        let allowed = |excitation: &Excitation| {
            teds.excitation.contains(if *excitation == Excitation::Volts1 { &1.0 } else { &2.5 })
        };
        let choices = [self.settings.get(od::excitation()), Excitation::Volts2_5, Excitation::Volts1];
        let (line, excitation) = line.zip(choices.into_iter().find(allowed)).ok_or(Refusal::Incompatible)?;
        let shown = wanted.unwrap_or(teds.unit);

        scaling::set_characteristic(&mut self.settings, &line)?;
        self.settings.set(od::excitation(), excitation);
        self.settings.set_at(od::unit().address(), Value::text(shown));
        self.set_unit_code(
            Unit::ALL.iter().find(|&&unit| symbol(unit) == Some(shown)).map_or(0, |unit| unit.code()),
        );
        self.teds_in_use = true;
        Ok(())
    }

    pub(super) fn set_unit_code(&mut self, code: u32) {
        self.settings.set(od::unit_code(), code);
        if let Some(symbol) = symbol(Unit::from_code(code)) {
            // Latin-1 has no per mille sign.
            self.settings
                .set_at(od::unit().address(), Value::text(if symbol == "‰" { "o/oo" } else { symbol }));
        }
    }

    /// The counters are in the transducer, so each has an item of its own.
    fn counters_item(&self) -> Result<heapless::String<MAX_NAME_LEN>, Refusal> {
        let mut name = heapless::String::new();
        write!(name, "counters-{:016x}", u64::from_be_bytes(self.teds()?.id))
            .map_err(|_| Refusal::Storage)?;
        Ok(name)
    }

    pub(super) fn counters(&mut self) -> Result<Counters, Refusal> {
        let (name, mut counters) = (self.counters_item()?, Counters::default());
        sealed::read(&mut self.storage, Area::Flash, &name, COUNTERS_KIND, |reader| {
            counters
                .iter_mut()
                .try_for_each(|count| reader.array().map(|bytes| *count = u32::from_le_bytes(bytes)))
        })
        .map_err(|_| Refusal::Storage)?;
        Ok(counters)
    }

    pub(super) fn change_counter(
        &mut self,
        counter: Counter,
        change: impl FnOnce(u32) -> u32,
    ) -> Result<(), Refusal> {
        let (name, mut counters) = (self.counters_item()?, self.counters()?);
        counters[counter.position()] = change(counters[counter.position()]);
        sealed::write(&mut self.storage, Area::Flash, &name, COUNTERS_KIND, &mut |sink| {
            counters.iter().try_for_each(|count| sink.put(&count.to_le_bytes()))
        })
        .map_err(|_| Refusal::Storage)
    }
}
