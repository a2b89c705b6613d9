//! Judges a curve as an MP85A does: by tolerance windows, a tolerance band or an envelope.
//!
//! ```
//! use hbk_model::evaluation::{Criteria, Point, Sides, Window};
//!
//! let mut criteria = Criteria::new();
//! criteria.windows[1] = Some(Window::rectangle(3.0..=5.0, 1.0..=2.0).entry(Sides::LEFT).exit(Sides::RIGHT));
//!
//! let curve = [(2.9, 1.4), (3.5, 1.8), (4.1, 2.2), (5.2, 2.4)].map(|(x, y)| Point::new(x, y, 0.0));
//! let evaluation = criteria.evaluate(&curve, &[]);
//!
//! assert!(!evaluation.is_ok());
//! let reason = evaluation.reasons().next().unwrap();
//! assert_eq!(reason.with_units("mm", "kN").to_string(), "window 2: left through the top at 4.1 mm");
//! ```
//!
//! A live [`Process`](crate::process::Process) is judged by the same code, so its stored curve gives
//! the same result. Nothing here allocates or panics, and what cannot be judged is not OK.

mod band;
mod criteria;
mod geometry;
mod haptics;
mod judge;
mod live;
mod measure;
pub(crate) mod objects;
mod passage;
mod reason;
mod relative;
mod report;
mod result_objects;
mod switch;
mod window;

pub use band::{BAND_LINE_POINTS, Band, InvalidBand};
pub use criteria::{Criteria, Sequence, WINDOW_COUNT};
pub use geometry::{Corners, Limits, Point, Position, Sides};
pub use haptics::{HapticFigure, HapticLimits, Haptics};
pub use hbk_od::mp85a::{Side, SwitchingDirection};
pub(crate) use live::LiveWindows;
pub use measure::Extremes;
pub use reason::{Reason, Subject, Violation};
pub use relative::{Reference, XReference, YReference};
pub use report::{Evaluation, WindowReport};
pub(crate) use result_objects::passed;
pub use switch::{SwitchTest, SwitchingPoint};
pub use window::{InvalidWindow, Window};
