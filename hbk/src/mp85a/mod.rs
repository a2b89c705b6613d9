//! The driver of the MP85A: windows, processes, verdicts and curves.
//!
//! ```
//! use std::time::Duration;
//!
//! use hbk::mp85a::{Sides, Verdict, Window};
//!
//! let simulated = hbk::sim::SimulatedDevice::new(hbk::Model::Mp85a)?;
//! let press = simulated.connect().mp85a()?; // or hbk::connect("tcp://…")?.mp85a()?
//! press.define_window(1, &Window::rectangle(3.0..=9.0, 0.5..=2.0).entry(Sides::LEFT).exit(Sides::RIGHT))?;
//!
//! let process = press.start()?;
//! simulated.advance(Duration::from_secs(1))?; // the ram goes down
//! press.stop()?;
//!
//! let result = press.wait_for_result(process, Duration::from_secs(5))?;
//! assert_eq!(result.verdict, Verdict::Nok);
//! assert!(result.explanations()[0].starts_with("window 1: left through the top at "));
//! assert!(press.curve_of(&result)?.len() > 100);
//! # Ok::<(), hbk::Error>(())
//! ```
//!
//! A method checks all its values before it sends the first, and no other thread's request comes
//! between its own. Whatever has no method is reached by [`read`](crate::Typed::read) and
//! [`write`](crate::Typed::write) with the [`objects`].

mod access;
mod channel;
mod criteria;
mod curve;
mod digital;
mod limits;
mod observation;
mod parameter_sets;
mod process;
mod result;
mod statistics;
mod storage;
mod transducer;
mod transfer;

pub use hbk_files::{Curve, DateTime, Verdict};
pub use hbk_model::evaluation::{
    Band, Criteria, HapticFigure, Limits, Position, Reason, Sides, Subject, SwitchingPoint, Violation,
    Window, WindowReport,
};
pub use hbk_model::process::{Condition, ProcessSettings};
use hbk_od::Address;
pub use hbk_od::mp85a::{
    self as objects, Channel, EndReason, Filter, InputRange, Limit, OutputFunction, SwitchingDirection, Unit,
};

pub use self::access::Identity;
pub use self::digital::InputFunction;
pub use self::limits::LimitSwitch;
pub use self::parameter_sets::ParameterSet;
pub use self::process::{Mark, Status};
pub use self::result::ProcessResult;
pub use self::statistics::{Counters, Distribution, WindowStatistics};
pub use self::storage::{Card, StorageSettings};
pub use self::transducer::{Scaling, Transducer};
pub use self::transfer::ProcessFile;
pub(crate) use self::transfer::safe_name;

use crate::typed::{Item, item};
use crate::{Error, ErrorKind, Result};

crate::typed::driver! {
    /// A connected MP85A of any variant, on any bus.
    Mp85a, objects::Mp85a, mp85a
}

impl Mp85a {
    /// The number at an address, which is how the evaluator's types ask for their objects.
    fn number(&self, address: Address) -> Result<f64> {
        let number = self.device().read(address)?.number();
        number.ok_or_else(|| {
            malformed("the object holds no number").about(address, self.device().entry_at(address))
        })
    }

    fn require_easyswitch(&self, what: &str) -> Result<()> {
        match self.device().model() {
            model if model.has_switch_test() => Ok(()),
            model => Err(Error::unsupported(format_args!("{what} needs an -S variant, not the {model}"))),
        }
    }
}

/// `None` where the bus cannot reach an object, as DPV1 cannot reach some.
fn if_reachable<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(None),
        other => other.map(Some),
    }
}

fn malformed(message: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Malformed, message)
}

fn wrong_state(message: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::State, message)
}
