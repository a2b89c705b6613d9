//! Devices that differ from what we assume. The driver must never pass on doubtful data.

use std::net::TcpListener;

use hbk::mp85a::Mp85a;
use hbk::mp85a::objects::{self, ProcessStatus};
use hbk::od::{Description, ObjectServer};
use hbk::sim::SimulatedDevice;
use hbk::tcp::phy::TcpServer;
use hbk::{Address, Connector, ErrorKind, Refusal, Result};

use crate::bench::{Bench, PATIENCE, assert_fails, progress_window};

/// Edits the reply for an address, and may work the machine meanwhile.
type Lie = Box<dyn FnMut(Address, &mut Vec<u8>, &mut SimulatedDevice) -> Result<(), Refusal> + Send>;

struct Liar(SimulatedDevice, Lie);

impl ObjectServer for Liar {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        self.0.describe(address)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        let mut reply = vec![0; self.0.describe(address)?.max_len];
        let length = self.0.read(address, 0, &mut reply)?;
        reply.truncate(length);
        (self.1)(address, &mut reply, &mut self.0)?;
        buffer.iter_mut().zip(reply.iter().skip(offset)).for_each(|(target, byte)| *target = *byte);
        Ok(reply.len())
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        self.0.write(address, data)
    }
}

struct Scene {
    press: Mp85a,
    honest: Bench,
    _server: TcpServer,
}

/// A device that has judged the ramp by a window up to `top`, and from then on lies.
fn after_a_stroke(top: f32, lie: Lie) -> Result<Scene> {
    let honest = Bench::in_virtual_time()?;
    honest.press.define_window(1, &progress_window(top))?;
    honest.stroke()?;
    honest.pass(0.2)?;
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let server = TcpServer::start(listener, Liar(honest.machine.clone(), lie)).unwrap();
    let press =
        Connector::new().timeout(PATIENCE).connect(&format!("tcp://{}", server.address()))?.mp85a()?;
    Ok(Scene { press, honest, _server: server })
}

fn about(object: impl Into<Address>, mut edit: impl FnMut(&mut Vec<u8>) + Send + 'static) -> Lie {
    let object = object.into();
    Box::new(move |address, reply, _| {
        if address == object {
            edit(reply);
        }
        Ok(())
    })
}

fn always(object: impl Into<Address>, bytes: impl Into<Vec<u8>>) -> Lie {
    let bytes = bytes.into();
    about(object, move |reply| reply.clone_from(&bytes))
}

/// Runs `act` on the machine once, when `object` is first read.
fn meanwhile(object: impl Into<Address>, act: fn(&mut SimulatedDevice)) -> Lie {
    let mut due = Some(object.into());
    Box::new(move |address, _, machine| {
        if due.take_if(|due| *due == address).is_some() {
            act(machine);
        }
        Ok(())
    })
}

fn start(machine: &mut SimulatedDevice) {
    machine.write(objects::process_start().address(), &[1, 0]).unwrap();
}

fn whole_stroke(machine: &mut SimulatedDevice) {
    machine.run_stroke(PATIENCE).unwrap();
}

#[test]
fn a_curve_in_another_layout_is_reported_and_not_returned() -> Result<()> {
    let data = objects::curve_data();
    let each_point = |edit: fn(&mut [u8])| about(data, move |reply| reply.chunks_mut(12).for_each(edit));
    let mut first_block = None;
    let lies = [
        (about(data, |reply| reply.truncate(100)), "100 points came as 100 bytes"),
        (about(data, |reply| reply.extend([0; 12])), "100 points came as 1212 bytes"),
        (each_point(|point| point[..8].rotate_left(4)), "its last x is"),
        (each_point(|point| point.rotate_right(4)), "its last x is"),
        (each_point(|point| point.chunks_mut(4).for_each(<[u8]>::reverse)), ""),
        (each_point(|point| point[4..8].fill(0xFF)), "y of point 0 is not a finite number"),
        (
            about(data, move |reply| {
                let length = reply.len();
                *reply = first_block.get_or_insert(reply.clone())[..length].to_vec();
            }),
            "time runs backwards after point 99",
        ),
        (always(objects::curve_points(), 4001_u16.to_le_bytes()), "it has 4001 points"),
        (always(objects::curve_points(), 150_u16.to_le_bytes()), "its last x is"),
        (always(objects::process_last_y(), 5.1_f32.to_le_bytes()), "the device reports 5.1"),
        (always(objects::process_last_y(), f32::NAN.to_le_bytes()), "the device reports NaN"),
    ];
    for (lie, evidence) in lies {
        let error = after_a_stroke(4.5, lie)?.press.curve().unwrap_err();
        let message = error.to_string();
        assert!(error.kind() == ErrorKind::Malformed && message.contains("layout"), "{error:?}");
        assert!(message.contains(evidence), "{message} lacks {evidence}");
    }
    Ok(())
}

#[test]
fn a_process_that_starts_during_a_fetch_is_noticed() -> Result<()> {
    for act in [start, whole_stroke] {
        let scene = after_a_stroke(4.5, meanwhile(objects::curve_data(), act))?;
        assert_fails(scene.press.curve(), ErrorKind::State, "a new process started while process 1 was read");
        let scene = after_a_stroke(4.5, meanwhile(objects::process_end_reason(), act))?;
        assert_fails(scene.press.last_result(), ErrorKind::State, "a new process started");
    }
    Ok(())
}

#[test]
fn a_verdict_stands_without_its_curve() -> Result<()> {
    for lie in [always(objects::curve_data(), []), meanwhile(objects::curve_data(), start)] {
        let result = after_a_stroke(2.05, lie)?.press.last_result()?.unwrap();
        assert_eq!(result.to_string(), "NOK: window 1: left through the top");
    }
    Ok(())
}

#[test]
fn the_devices_verdict_rules_over_our_evaluation() -> Result<()> {
    // The two values that manual 17.2 prints.
    let scene = after_a_stroke(4.5, always(objects::process_status(), 25610_u16.to_le_bytes()))?;
    assert_eq!(scene.press.last_result()?.unwrap().to_string(), "NOK: curve: not OK");
    let scene = after_a_stroke(2.05, always(objects::process_status(), 21514_u16.to_le_bytes()))?;
    assert_eq!(scene.press.last_result()?.unwrap().to_string(), "OK");

    // Exit error and y too small, where we find y too big.
    let scene = after_a_stroke(2.05, always(objects::window_result(objects::Window::Tolerance1), [0x42, 0]))?;
    assert_eq!(scene.press.last_result()?.unwrap().to_string(), "NOK: window 1: left through the bottom");
    Ok(())
}

#[test]
fn a_result_without_one_verdict_is_malformed() -> Result<()> {
    for verdict in [ProcessStatus::empty(), ProcessStatus::OK | ProcessStatus::NOK] {
        let status = (ProcessStatus::RESULT_VALID | verdict).bits();
        let scene = after_a_stroke(4.5, always(objects::process_status(), status.to_le_bytes()))?;
        assert_fails(scene.press.last_result(), ErrorKind::Malformed, "no clear verdict");
    }
    Ok(())
}

#[test]
fn the_process_counter_may_wrap() -> Result<()> {
    let wrapping = about(objects::process_number(), |reply| {
        *reply = ((u32::from(reply[0]) + 999_998) % 1_000_000).to_le_bytes().into();
    });
    let scene = after_a_stroke(4.5, wrapping)?;
    let last = scene.press.last_result()?.unwrap();
    scene.honest.stroke()?;
    let next = scene.press.wait_for_result(last.next_process(), PATIENCE)?;
    assert_eq!((last.number, next.number), (999_999, 0));
    Ok(())
}

#[test]
fn a_device_that_counts_a_process_at_its_end_works_too() -> Result<()> {
    let late: Lie = Box::new(|address, reply, machine| {
        let mut status = [0; 2];
        machine.read(objects::process_status().address(), 0, &mut status)?;
        if address == objects::process_number().address() {
            reply[0] -= status[0] & 1;
        }
        Ok(())
    });
    let scene = after_a_stroke(4.5, late)?;
    let started = scene.press.start()?;
    let during = scene.press.next_process()?;
    scene.press.stop()?;
    assert_eq!(scene.press.wait_for_result(started, PATIENCE)?.number, 2);
    assert_fails(scene.press.wait_for_result(during, PATIENCE), ErrorKind::State, "is gone");
    Ok(())
}

#[test]
fn a_device_may_refuse_to_read_a_window_that_does_not_exist() -> Result<()> {
    let unused = Address::index(0x2944, 0)..Address::index(0x294C, 0);
    let refusing: Lie = Box::new(
        move |address, _, _| if unused.contains(&address) { Err(Refusal::NoSuchObject) } else { Ok(()) },
    );
    let scene = after_a_stroke(2.05, refusing)?;
    assert_eq!(scene.press.window(2)?, None);
    assert_eq!(scene.press.last_result()?, scene.honest.press.last_result()?);
    Ok(())
}

#[test]
fn a_window_command_that_the_device_reports_as_failed_is_an_error() -> Result<()> {
    let scene = after_a_stroke(4.5, always(objects::windows_error(), [2]))?;
    assert_fails(scene.press.define_window(2, &progress_window(1.0)), ErrorKind::State, "reports too_many");
    Ok(())
}

#[test]
fn a_process_that_a_restart_swallowed_is_not_waited_for() -> Result<()> {
    let fresh = (ProcessStatus::INITIALIZED | ProcessStatus::READY).bits().to_le_bytes();
    let forgetful = about(objects::process_status(), move |reply| {
        if reply[0] & 1 == 0 {
            *reply = fresh.into();
        }
    });
    let scene = after_a_stroke(4.5, forgetful)?;
    let process = scene.press.start()?;
    scene.press.stop()?;
    let waited = scene.press.wait_for_result(process, std::time::Duration::ZERO);
    assert_fails(waited, ErrorKind::State, "left no result");
    Ok(())
}
