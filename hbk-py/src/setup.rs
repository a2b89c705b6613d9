//! Setups, and judging stored curves.

use std::path::PathBuf;

use hbk::evaluate::Judge;
use hbk::files::Curve;
use hbk::model::evaluation::Criteria;
use hbk::setup::{self, Difference, Options, Restored, Setup, Side};
use hbk::{Device, find_object};

use crate::convert::{EntryValue, Given, Ignored};
use crate::error::{Result, invalid};
use crate::gil::{Callback, Turns};
use crate::handle::{Held, held};

pub(crate) type SharedSetup = Turns<Setup>;

pub(crate) struct Functions;

operations!(Functions, |_| {
    new(model) => held(Turns::new(Setup::new(model)));
    read(path: PathBuf) => held(Turns::new(Setup::read(path)?));
    parse(text: String) => held(Turns::new(Setup::from_bytes(text.as_bytes(), "setup")?));
    backup(device: Held<Device>) => {
        let backup = setup::backup(&device.0)?;
        (held(Turns::new(backup.setup)), backup.missing.iter().map(|it| it.name().to_string()).collect::<Vec<_>>())
    };
    restore(device: Held<Device>, setup: Held<SharedSetup>, dry_run, bus_settings, skip_missing, on_change: Option<Callback>) => {
        let mut options = Options::default();
        (options.dry_run, options.bus_settings, options.skip_missing) = (dry_run, bus_settings, skip_missing);
        let setup = setup.0.take()?.clone();
        setup::restore(&device.0, &setup, &options, |change| {
            on_change.as_ref().and_then(|tell| tell.call_or_defer::<Ignored>(&[change]));
        })?
    };
    compare(left: Compared, right: Compared, bus_settings) => {
        let mut options = Options::default();
        options.bus_settings = bus_settings;
        left.with_side(|left| right.with_side(|right| Ok(setup::compare(left, right, &options)?)))?
    };
    judge(setup: Held<SharedSetup>) => held(Judge::new(&*setup.0.take()?)?);
    judge_by(criteria: Criteria) => held(Judge::from_criteria(criteria)?);
});

operations!(SharedSetup, |setup| {
    model() => setup.take()?.model();
    names() => setup.take()?.iter().map(|(entry, _)| entry.name().to_string()).collect::<Vec<_>>();
    get(name: String) => {
        let setup = setup.take()?;
        find_object(setup.model(), &name).ok().and_then(|entry| Some(EntryValue::new(entry, setup.get(entry)?)))
    };
    set(name: String, value: Given) => {
        let mut setup = setup.take()?;
        let entry = find_object(setup.model(), &name)?;
        setup.set(entry, value.input_for(entry)?.to_value(entry)?).map_err(invalid)?
    };
    remove(name: String) => {
        let mut setup = setup.take()?;
        let removed = find_object(setup.model(), &name)?;
        setup.retain(|entry| entry != removed)
    };
    clears_other_windows() => setup.take()?.clears_other_windows();
    set_clears_other_windows(clears) => setup.take()?.set_clears_other_windows(clears);
    to_toml() => setup.take()?.to_toml();
    write(path: PathBuf) => setup.take()?.write(path)?;
});

operations!(Judge, |judge| {
    criteria() => judge.criteria();
    not_judged() => judge.not_judged();
    can_reject() => judge.can_reject();
    judge(curve: Curve) => judge.explain(&curve)?;
});

enum Compared {
    Setup(Held<SharedSetup>),
    Device(Held<Device>),
}

impl Compared {
    fn with_side<T>(&self, work: impl FnOnce(Side<'_>) -> Result<T>) -> Result<T> {
        match self {
            Self::Device(device) => work(Side::Device(&device.0)),
            Self::Setup(setup) => {
                // A copy, because both sides may be the same setup.
                let setup = setup.0.take()?.clone();
                work(Side::Setup(&setup))
            }
        }
    }
}

from_python! {
    Compared => |object| Held::from_python(object).map(Self::Setup).or_else(|_| Held::from_python(object).map(Self::Device));
}

results! {
    Difference => "setups.Difference" |difference| { name, left, right }
    Restored => "setups.Restored" |restored| { changes, notes }
}
