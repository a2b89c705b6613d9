//! Both modes over every bus of the MP85A.

use hbk::files::{Columns, read_curve};
use hbk::record::EventKind;
use hbk::report::{Options, Report};
use hbk::sim::{Simulator, SimulatorBuilder};
use hbk::{Model, Result};

use crate::line::{MODES, PATIENCE, builder, until};

fn records(count: u8, endpoint: fn(SimulatorBuilder) -> SimulatorBuilder) -> Result<()> {
    for mode in MODES {
        let simulator = endpoint(Simulator::builder(Model::Mp85aDpS).speed(20.0).count(count)).start()?;
        let out = tempfile::tempdir().unwrap();
        let builder = builder(out.path()).mode(mode).cycles(2);
        let recorder = simulator.urls().fold(builder, |builder, url| builder.device(url)).start()?;
        (0..count).for_each(|_| drop(until(&recorder, "connected")));
        for machine in simulator.devices().iter().cycle().take(2 * usize::from(count)) {
            machine.run_stroke(PATIENCE)?;
            let Some(EventKind::Stored { curve, .. }) = until(&recorder, "stored").pop() else {
                unreachable!()
            };
            assert_eq!(read_curve(curve, &Columns::default())?.y(), machine.connect().mp85a()?.curve()?.y());
        }
        assert!(recorder.wait(PATIENCE)?);
        assert_eq!(recorder.stop().missed(), 0);
        let report = Report::new([out.path()], &Options::default(), |_| {})?;
        assert_eq!((report.processes, &report.problems[..]), (2 * usize::from(count), &[][..]));
    }
    Ok(())
}

#[test]
fn ethernet() -> Result<()> {
    records(3, |simulator| simulator.tcp("0"))
}

#[test]
fn canopen() -> Result<()> {
    records(2, |simulator| simulator.slcan("0"))
}

#[test]
#[cfg(all(target_os = "linux", feature = "serial"))]
fn profibus() -> Result<()> {
    records(1, |simulator| simulator.dp("pty"))
}
