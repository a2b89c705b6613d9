//! What CANopen offers beyond reading and writing: NMT, guarding, PDOs and emergencies.
//!
//! ```
//! use std::time::Duration;
//! use hbk::canopen::{Command, EventKind, Pdo};
//! use hbk::sim::{Simulator, Source};
//!
//! let simulator = Simulator::builder(hbk::Model::Mp85a).slcan("0").source(Source::hold(1.5, 0.25)?).start()?;
//! let device = hbk::connect(simulator.url())?;
//! let node = device.canopen()?;
//! node.map_pdo(Pdo::transmit(1).unwrap(), ["gross.x", "gross.y"])?;
//! node.set_send_period(Duration::from_millis(10))?;
//! let mut events = node.events()?;
//! node.command(Command::Start)?;
//!
//! while let Some(event) = events.next_event(Duration::from_secs(5))? {
//!     if let EventKind::Pdo { readings, .. } = event.kind {
//!         assert_eq!(readings[1].number(), Some(0.25));
//!         break;
//!     }
//! }
//! # Ok::<(), hbk::Error>(())
//! ```

mod events;
mod layout;
mod node;
mod watch;

pub use events::{Event, EventKind, Events};
pub use hbk_can::canopen::NodeEvent;
pub use hbk_can::canopen::emcy::Emergency;
pub use hbk_can::canopen::nmt::{Command, State};
pub use hbk_can::canopen::pdo::{CobId, MappedObject, Mapping, Pdo, Settings, Transmission};
pub(crate) use layout::Layout;
pub use node::RemoteNode;
pub(crate) use watch::subscribe;
