//! The buses behind a [`Device`](crate::Device), one module each.

use std::any::Any;
use std::io;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use hbk_od::{Bus, Entry, Model, ObjectClient};

use crate::profibus::CyclicLink;
use crate::url::Url;
use crate::watch::Subscription;
use crate::{Connector, Error, Result};

pub(crate) mod can;
pub(crate) mod canopen;
pub(crate) mod detect;
pub(crate) mod devicenet;
#[cfg(feature = "serial")]
pub(crate) mod dp;
mod tcp;

/// An open link to one device. Dropping it closes the link. Its waits ask `interrupt::requested`.
pub(crate) trait Transport: ObjectClient<LinkError = io::Error> + Any + Send {
    /// `None` for a model in this process.
    fn bus(&self) -> Option<Bus>;

    /// Asks the device what it is.
    fn detect_model(&mut self) -> Result<Model>;

    /// The most bytes that one read can bring.
    fn max_read_len(&self) -> usize {
        usize::MAX
    }

    /// Changes whenever the device may have seen a new connection, and so restarted a file transfer.
    fn connection_count(&self) -> u64 {
        1
    }

    /// Has the device send these objects by itself; `None` if it cannot, so that they are polled.
    fn subscribe(&mut self, entries: &[Entry], interval: Duration) -> Result<Option<Box<dyn Subscription>>> {
        let _ = (entries, interval);
        Ok(None)
    }

    /// The PROFIBUS inputs and outputs.
    fn cyclic(&mut self) -> Result<&mut dyn CyclicLink> {
        Err(Error::unsupported("only dp:// and sim:// carry cyclic PROFIBUS data"))
    }

    /// Steps a model that runs in virtual time; `false` for everything else.
    fn step_virtual_time(&mut self, duration: Duration) -> bool {
        let _ = duration;
        false
    }

    /// A steady clock: the machine's, or the model's where that runs in virtual time.
    fn elapsed(&self) -> Duration {
        machine_time()
    }
}

pub(crate) fn machine_time() -> Duration {
    static ORIGIN: LazyLock<Instant> = LazyLock::new(Instant::now);
    ORIGIN.elapsed()
}

pub(crate) fn open(url: &Url, options: &Connector) -> Result<Box<dyn Transport>> {
    match url.scheme.as_str() {
        "tcp" => tcp::open(url, options),

        #[cfg(feature = "serial")]
        "dp" => dp::open(url, options),
        #[cfg(not(feature = "serial"))]
        "dp" => Err(Error::unsupported("dp:// needs the feature `serial`")),

        scheme if scheme.starts_with("canopen+") => canopen::open(url, options),

        scheme if scheme.starts_with("devicenet+") => devicenet::open(url, options),

        "sim" => crate::sim::open(url, options),

        _ => Err(Error::invalid(
            "unknown scheme; there are tcp, dp, sim, and canopen or devicenet with +socketcan, +slcan or +slcan+tcp",
        )),
    }
}
