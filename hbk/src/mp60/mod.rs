//! The driver of the MP60 and MP60DP frequency and pulse amplifiers.
//!
//! Everything works over CANopen and `sim://`. PROFIBUS carries no settings, so over `dp://` there are
//! the measured values and the commands, as far as `modules=` in the URL has them.

mod commands;
mod limits;
mod profibus;
mod setup;
mod values;

pub use hbk_od::mp60 as objects;
pub use hbk_od::mp60::{
    DetailedStatus, FilterCharacteristic, FilterFrequency, InputRange, LimitDirection, OutputFunction,
    ParameterSet, Signal, Status, Unit,
};

pub use self::commands::RemoteFunction;
pub use self::limits::LimitSwitch;
pub use self::setup::{AnalogScaling, InputSettings};
pub use self::values::Values;
pub use crate::mp85a::Scaling;

use crate::typed::item;
use crate::{Error, Result};

crate::typed::driver! {
    /// A connected MP60 or MP60DP. Any of its [`objects`] can also be read and written directly.
    ///
    /// ```
    /// use hbk::mp60::{Scaling, Signal, Unit};
    ///
    /// // An encoder with 360 pulses a revolution gives 36 kHz at 6000 rpm; this one gives 9 kHz.
    /// let mp60 = hbk::connect("sim://mp60?hold=9000")?.mp60()?;
    /// mp60.set_unit(Unit::Rpm, 1)?;
    /// mp60.set_scaling(Scaling::span(36.0, 6000.0))?;
    /// assert_eq!(mp60.measure(Signal::Gross)?, 1500.0);
    /// # Ok::<(), hbk::Error>(())
    /// ```
    Mp60, objects::Mp60, mp60
}

/// One of the four limit switches, inputs or outputs.
fn one_of_four<T: Copy>(all: [T; 4], what: &str, number: u8) -> Result<T> {
    let found = usize::from(number).checked_sub(1).and_then(|place| all.get(place).copied());
    found.ok_or_else(|| Error::invalid(format_args!("there is no {what} {number}; they are 1 to 4")))
}
