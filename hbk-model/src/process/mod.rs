//! One process of an MP85A, from its start to its verdict (manual 8.1, 20.9 and 20.10).
//!
//! ```
//! use hbk_model::evaluation::{Criteria, Limits};
//! use hbk_model::process::{Condition, Process, ProcessSettings};
//! use hbk_od::Instant;
//!
//! let mut criteria = Criteria::new();
//! criteria.range = Limits::new(-1.0..=19.0, -1.0..=9.0);
//! let settings = ProcessSettings::new()
//!     .start_when(Condition::x_above(1.0))
//!     .stop_when(Condition::y_above(5.0), 0.0)
//!     .increments(0.5, 0.5);
//! let mut process = Process::new();
//! process.configure(settings, &criteria);
//!
//! // The ram goes down to 12 mm and back, against a spring.
//! for (millis, step) in (0..).zip((0..=120).chain((0..120).rev())) {
//!     let x = step as f32 / 10.0;
//!     process.handle_sample(Instant::from_millis(millis), [x, x / 2.0], 0, true);
//! }
//! assert!(process.evaluation().is_some_and(|evaluation| evaluation.is_ok()));
//! assert_eq!(process.curve()[0].x, 1.1);
//! ```

mod condition;
mod machine;
mod objects;
mod settings;
mod stop;
mod switches;

pub use condition::Condition;
pub use machine::{CURVE_CAPACITY, Event, Phase, Process, Trigger};
pub use settings::ProcessSettings;
pub use switches::SWITCHING_CAPACITY;
