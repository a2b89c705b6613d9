//! The MP85A model under full load, in virtual time.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use hbk::model::Moment;
use hbk::mp85a::{Channel, Limit, LimitSwitch, Mp85a, ProcessSettings, Sides, Window};
use hbk::od::mp85a::{self as od, LimitTriggers, ProcessStatus};
use hbk::sim::SimulatedDevice;

use crate::Outcome;
use crate::rounds::Rounds;

const RATE: u64 = 2400;
/// 3,840 samples, nearly all of which the curve memory stores.
const STROKE: Duration = Duration::from_millis(1600);
const STROKE_SAMPLES: f32 = 3840.0;
/// The sensors keep moving, because the model skips samples that change nothing.
const RETURN: Duration = Duration::from_millis(100);
const RETURN_SAMPLES: f32 = 240.0;

pub fn run() -> Outcome {
    let (machine, samples) = (SimulatedDevice::new(hbk::Model::Mp85a)?, Arc::new(AtomicU64::new(0)));
    let press = machine.connect().mp85a()?;
    set_up(&press)?;
    machine.set_sensors(sensors(samples.clone()));
    let start = machine.time();

    let mut good = true;
    let mut cycle = || -> hbk::Result<()> {
        press.write(od::process_start(), 1)?;
        machine.advance(STROKE)?;
        press.write(od::process_stop(), 1)?;
        assert_eq!(press.read(od::process_status())?.contains(ProcessStatus::OK), good);
        assert_eq!(press.read(od::limits_triggered())?, LimitTriggers::from_bits_retain(0xFF));
        good = !good;
        machine.advance(RETURN)
    };
    let rounds = Rounds::against_clock(|| cycle().expect("the model runs a cycle"), STROKE + RETURN);

    assert_eq!(
        u128::from(samples.load(Relaxed)),
        (machine.time() - start).as_millis() * u128::from(RATE) / 1000
    );
    let result = press.last_result()?.ok_or("there is no result")?;
    let failed = result.windows.iter().filter(|window| !window.is_ok()).map(|window| window.number);
    assert_eq!((result.windows.len(), failed.collect()), (9, if good { vec![5] } else { vec![] }));
    assert!(press.curve()?.len() > 3800);
    rounds.print("Model with nine windows and eight limit switches", "real time", Some(1000.0));
    Ok(())
}

/// Slanted real-time windows are the dearest kind: each tests every point as it is stored.
fn set_up(press: &Mp85a) -> hbk::Result<()> {
    for number in 1..=9 {
        let (left, right) = (f32::from(number) - 0.4, f32::from(number) + 0.4);
        let around = |x: f32| x / 2.0 - 0.3..=x / 2.0 + 0.3;
        let window = Window::slanted(left..=right, around(left), around(right));
        press.define_window(number, &window.entry(Sides::LEFT).exit(Sides::RIGHT).real_time())?;
    }
    for (level, limit) in [1.0, 2.0, 3.0, 4.0].into_iter().zip(Limit::ALL) {
        for channel in Channel::ALL {
            press.set_limit_switch(limit, channel, LimitSwitch::above(level).hysteresis(0.1))?;
        }
    }
    press.set_process_settings(&ProcessSettings::new().increments(0.001, 0.001))
}

/// 10 mm against a spring of 0.5 kN/mm. Every second part has a burr in window 5.
fn sensors(samples: Arc<AtomicU64>) -> impl FnMut(Moment) -> [f32; 2] + Send {
    let (mut x, mut burr, mut in_process) = (0.0_f32, true, false);
    move |moment| {
        samples.store(samples.load(Relaxed) + 1, Relaxed);
        if moment.in_process && !in_process {
            (x, burr) = (0.0, !burr);
        }
        in_process = moment.in_process;
        x += if in_process { 10.0 / STROKE_SAMPLES } else { -10.0 / RETURN_SAMPLES };
        [x, x / 2.0 + if burr && (4.9..5.1).contains(&x) { 1.0 } else { 0.0 }]
    }
}
