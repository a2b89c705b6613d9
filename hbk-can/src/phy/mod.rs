//! CAN links for a PC: the only part of this crate that does I/O.
//!
//! | Type | Reaches | Feature |
//! |---|---|---|
//! | `SocketCan` | A Linux interface | `socketcan` |
//! | [`Slcan`] | An adapter on a serial port, or the same lines over TCP | `serial`, `std` |
//! | [`Hub`] | Shares any link among threads, or is a bus in memory | `std` |
//! | [`FaultyBus`] | Drops, doubles and delays frames under virtual time | `std` |

mod faulty;
mod hub;
mod slcan;
#[cfg(all(feature = "socketcan", target_os = "linux"))]
mod socketcan;
mod stream;

use core::time::Duration;
use std::boxed::Box;
use std::io;
use std::sync::Arc;
use std::time::Instant;

#[cfg(all(feature = "socketcan", target_os = "linux"))]
pub use self::socketcan::SocketCan;
use crate::Frame;
pub use faulty::{Faults, FaultyBus};
pub use hub::{Hub, Port};
pub use slcan::Slcan;

/// A connection to a CAN bus. Implement it to bring your own adapter.
///
/// One thread may send while another waits in `receive`. A link does not receive its own frames.
pub trait Link: Send + Sync {
    /// Queues a frame. If there is no room within `timeout`, the error is [`io::ErrorKind::TimedOut`].
    fn send(&self, frame: &Frame, timeout: Duration) -> io::Result<()>;

    /// The next frame, or `None` if none comes within `timeout`. A zero timeout does not wait.
    fn receive(&self, timeout: Duration) -> io::Result<Option<Frame>>;
}

macro_rules! forward_link {
    ($($pointer:ty),*) => {$(
        impl<L: Link + ?Sized> Link for $pointer {
            fn send(&self, frame: &Frame, timeout: Duration) -> io::Result<()> {
                (**self).send(frame, timeout)
            }

            fn receive(&self, timeout: Duration) -> io::Result<Option<Frame>> {
                (**self).receive(timeout)
            }
        }
    )*};
}

forward_link!(&L, Box<L>, Arc<L>);

/// What is left of a timeout. Unlike a sum of `Instant` and `Duration`, it cannot overflow.
#[derive(Debug, Clone, Copy)]
struct Countdown {
    start: Instant,
    timeout: Duration,
}

impl Countdown {
    fn new(timeout: Duration) -> Self {
        Self { start: Instant::now(), timeout }
    }

    fn left(self) -> Duration {
        self.timeout.saturating_sub(self.start.elapsed())
    }
}

/// Whether an error only says "not now".
fn is_transient(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut | io::ErrorKind::Interrupted)
}

/// Repeats `attempt` while it finds the transmit queue full. Such a queue gives no signal when it
/// has room again, so this sleeps for about the time of two frames at 1 Mbit/s.
fn retry_while_full<T>(
    countdown: Countdown,
    is_full: impl Fn(&io::Error) -> bool,
    mut attempt: impl FnMut() -> io::Result<T>,
) -> io::Result<T> {
    loop {
        match attempt() {
            Err(error) if is_full(&error) && countdown.left().is_zero() => {
                let cause =
                    "the transmit queue stays full; check the bit rate, the wiring and the termination";
                return Err(io::Error::new(io::ErrorKind::TimedOut, cause));
            }
            Err(error) if is_full(&error) => std::thread::sleep(Duration::from_micros(250)),
            outcome => return outcome,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn a_hundred_frames_pass_a_queue_of_ten() {
        let (mut queue, mut bus) = (Vec::new(), Vec::new());
        for number in 0..100 {
            retry_while_full(Countdown::new(Duration::MAX), is_transient, || {
                if queue.len() == 10 {
                    bus.append(&mut queue);
                    return Err(io::ErrorKind::WouldBlock.into());
                }
                queue.push(number);
                Ok(())
            })
            .unwrap();
        }
        assert!(bus.into_iter().chain(queue).eq(0..100));
    }

    #[test]
    fn a_queue_that_stays_full_times_out() {
        let full = || Err::<(), _>(io::ErrorKind::WouldBlock.into());
        let error = retry_while_full(Countdown::new(Duration::ZERO), is_transient, full).unwrap_err();
        assert_eq!(error.kind(), io::ErrorKind::TimedOut);
    }
}
