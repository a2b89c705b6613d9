//! `--can`: the stations on a real bus.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, SyncSender};
use std::thread::JoinHandle;
use std::time::Duration;

use hbk_can::Frame;
use hbk_can::phy::Link;

use super::bus::{Listener, Running};
use super::spawn;
use crate::sim::endpoints::Service;
use crate::transport::can::link_error;
use crate::{Connector, Result};

/// Frames that wait for a busy bus.
const QUEUE_LEN: usize = 1024;
/// The longest wait in the link, and so the longest that stopping takes.
const SLICE: Duration = Duration::from_millis(200);

struct Joined {
    running: Arc<Running>,
    number: u64,
    stop: Arc<AtomicBool>,
    threads: Vec<JoinHandle<()>>,
}

impl Listener for SyncSender<Frame> {
    fn push(&self, frame: &Frame, _: bool) {
        let _ = self.try_send(*frame);
    }
}

pub(super) fn start(link: &str, running: Arc<Running>) -> Result<Service> {
    let can = Connector::new().open_can(link)?;
    let bus = Arc::clone(&running.bus);
    let urls =
        bus.locators().iter().map(|(protocol, query)| can.url(protocol, format_args!("{query}"))).collect();
    let mut joined = Joined { running, number: bus.new_number(), stop: Arc::default(), threads: Vec::new() };
    let (number, port) = (joined.number, Arc::new(can.hub().port(|_| true)));
    let (queue, queued) = mpsc::sync_channel(QUEUE_LEN);
    bus.join(number, number, Arc::new(queue));
    bus.settle();

    let (output, stop) = (Arc::clone(&port), Arc::clone(&joined.stop));
    let send = move || {
        for frame in queued.iter().take_while(|_| !stop.load(Ordering::Relaxed)) {
            if let Err(error) = output.send(&frame, SLICE) {
                tracing::debug!("{frame} was not sent: {error}");
            }
        }
    };
    let stop = Arc::clone(&joined.stop);
    let receive = move || {
        while !stop.load(Ordering::Relaxed) {
            match port.receive(SLICE) {
                Ok(Some(frame)) => drop(bus.transmit(number, &[frame])),
                Ok(None) => {}
                Err(error) => tracing::warn!("{can:?} failed, and will be opened again: {error}"),
            }
        }
    };
    joined.threads.push(spawn(send).map_err(link_error)?);
    joined.threads.push(spawn(receive).map_err(link_error)?);
    joined.running.bus.go_online()?;
    Ok(Service::new(urls, joined))
}

impl Drop for Joined {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
        self.running.bus.leave(self.number);
        self.threads.drain(..).for_each(|thread| drop(thread.join()));
    }
}
