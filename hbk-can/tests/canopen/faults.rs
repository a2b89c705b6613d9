//! Client and node on a bus that drops, doubles and delays frames, under virtual time.

use std::convert::Infallible;

use hbk_can::Frame;
use hbk_can::canopen::sdo::{BlockingClient, Channel};
use hbk_can::phy::{Faults, FaultyBus};
use hbk_od::{DataType, Failure, Instant, ObjectClient};

use crate::support::{BYTE, Bench, CURVE, NODE, TEXT, TIMEOUT, Table, WORD, pattern, table};

const CLIENT: usize = 0;
const DEVICE: usize = 1;

struct Wire {
    bus: FaultyBus,
    bench: Bench<Table>,
    /// The requests that start a write.
    writes_sent: usize,
}

impl Channel for Wire {
    type Error = Infallible;

    fn now(&mut self) -> Instant {
        self.bench.now
    }

    fn send(&mut self, frame: &Frame, _: Instant) -> Result<(), Failure<Infallible>> {
        self.writes_sent += usize::from(frame.data()[0] >> 5 == 1);
        self.bus.handle_frame(self.bench.now, CLIENT, *frame);
        Ok(())
    }

    fn receive(&mut self, deadline: Instant) -> Result<Option<Frame>, Failure<Infallible>> {
        // The backlog stays on the bus, which is the worst case: nothing stale is seen before a request.
        if deadline == Instant::ZERO {
            return Ok(None);
        }
        let next =
            self.bus.poll_deadline().unwrap_or(deadline).min(deadline).min(self.bench.node.poll_deadline());
        self.bench.now = self.bench.now.max(next);
        let sent = match self.bus.poll_frame(self.bench.now) {
            Some((DEVICE, frame)) => return Ok(Some(frame)),
            Some((_, frame)) => self.bench.send(&frame),
            None => self.bench.poll(),
        };
        sent.into_iter().for_each(|frame| self.bus.handle_frame(self.bench.now, DEVICE, frame));
        Ok(None)
    }
}

/// Every value differs from all earlier ones, so an old answer cannot pass. Returns how many of the
/// transfers ended well.
fn run(seed: u64, faults: Faults, strict: bool) -> usize {
    let wire = Wire { bus: FaultyBus::new(seed, faults), bench: table(), writes_sent: 0 };
    let mut client = BlockingClient::new(wire, NODE, TIMEOUT);
    client.client_mut().set_strict(strict);
    let (mut random, mut good, mut last_read) = (fastrand::Rng::with_seed(seed), 0, None);
    for round in 0..200_u8 {
        let (address, value) = match random.u8(..4) {
            0 => (BYTE, vec![round]),
            1 => (WORD, vec![round; 4]),
            2 => (TEXT, vec![round; random.usize(1..=32)]),
            _ => (CURVE, pattern(random.usize(5..80)).iter().map(|byte| byte ^ round).collect()),
        };
        let (started, writes_before) = (client.channel_mut().now(), client.channel_mut().writes_sent);
        // Without `strict`, a short read that is repeated at once is the documented exception.
        let reading = random.bool() && (strict || last_read != Some(address));
        last_read = reading.then_some(address);
        if reading {
            // A write that timed out may still land, and then that is the right value.
            client.channel_mut().bench.device.value(address).clone_from(&value);
            let mut buffer = [0; 100];
            if let Ok(length) = client.read(address, DataType::Domain, &mut buffer) {
                assert_eq!(
                    &buffer[..length],
                    client.channel_mut().bench.device.value(address),
                    "seed {seed}, round {round}"
                );
                good += 1;
            }
        } else if client.write(address, DataType::Domain, &value).is_ok() {
            assert_eq!(
                &value,
                client.channel_mut().bench.device.value(address),
                "seed {seed}, round {round}"
            );
            good += 1;
        }
        assert!(client.channel_mut().writes_sent <= writes_before + 1, "a write was repeated");
        assert!(client.channel_mut().now() - started <= TIMEOUT * 16, "12 segments, a start and the fences");
    }
    client.channel_mut().bus.set_faults(Faults::default());
    assert!((0..20).any(|_| client.write(BYTE, DataType::U8, &[1]).is_ok()), "it must recover");
    good
}

#[test]
fn every_transfer_ends_in_the_right_data_or_an_error() {
    let none = Faults::default();
    assert_eq!(run(0, none, false), 200);
    for faults in [
        none.dropping(0.05),
        none.doubling(0.1),
        none.delaying(0.1, TIMEOUT * 3),
        none.dropping(0.03).doubling(0.1).delaying(0.15, TIMEOUT * 2),
    ] {
        let good: usize = (0..60).map(|seed| run(seed, faults, seed % 2 == 0)).sum();
        assert!(
            (1200..11_400).contains(&good),
            "{good} of 12,000 shows too few or too many faults: {faults:?}"
        );
    }
}

#[test]
fn the_bus_keeps_each_senders_order_unless_told_otherwise() {
    let arrivals = |faults: Faults| {
        let mut bus = FaultyBus::new(1, faults);
        (0..100).for_each(|number| bus.handle_frame(Instant::ZERO, 0, Frame::standard(1, [number])));
        std::iter::from_fn(|| bus.poll_frame(bus.poll_deadline()?))
            .map(|(_, frame)| frame.data()[0])
            .collect::<Vec<_>>()
    };
    let delaying = Faults::default().delaying(0.5, TIMEOUT);
    assert!(arrivals(delaying).is_sorted() && !arrivals(delaying.reordering()).is_sorted());
    let counts =
        [delaying, delaying.dropping(1.0), delaying.doubling(1.0)].map(|faults| arrivals(faults).len());
    assert_eq!(counts, [100, 0, 200]);
}
