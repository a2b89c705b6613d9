//! Broken links at each request of a transfer, and devices that do not behave.

use std::fs;
use std::sync::mpsc;

use hbk::files::{Columns, read_curve};
use hbk::record::{EventKind, Mode};
use hbk::{Address, Result};

use crate::line::{DATA, INFO, Line, NAME, account, builder, connected, new_machine, paths_below, until};

/// The curve file of the first stroke.
fn first_curve() -> Vec<u8> {
    let line = Line::new();
    let recorder = line.record(Mode::Files);
    line.stroke();
    let Some(EventKind::Stored { curve, .. }) = until(&recorder, "stored").pop() else { unreachable!() };
    fs::read(curve).unwrap()
}

#[test]
fn a_cut_at_any_request_neither_loses_nor_repeats_a_file() {
    // Each file takes three requests, and one more finds no file.
    for cut in 0..7 {
        let line = Line::new();
        let (recorder, mut count) = (line.record(Mode::Files), 0);
        line.tamper(move |address, _, _| {
            let is_transfer = [DATA, INFO, NAME].contains(&address);
            count += usize::from(is_transfer);
            is_transfer && count == cut + 1
        });
        for expected in ["stored 1", "stored 2"] {
            line.stroke();
            assert_eq!(account(&until(&recorder, "stored")), [expected], "cut at {cut}");
        }
        assert_eq!(line.files(), ["00000001.C85", "00000001.R85", "00000002.C85", "00000002.R85"]);
    }
}

#[test]
fn a_file_is_on_the_disk_before_the_request_that_drops_it() {
    let whole = first_curve();
    let first_line = whole.iter().position(|byte| *byte == b'\n').unwrap() + 1;
    // In one short block; in one that is exactly full; in many, of which some end with a line.
    for length in
        [None, Some(whole.len() as u16), Some(50 * first_line as u16), Some(first_line as u16 * 25 + 1)]
    {
        let line = Line::new();
        line.wire.lock().unwrap().block_length = length;
        let recorder = line.record(Mode::Files);
        let (folder, (tell, told)) = (line.out.path().join("press"), mpsc::channel());
        line.tamper(move |address, reply, _| {
            if address == INFO && reply[..] == [2, 0] {
                let contents = paths_below(&folder).into_iter().map(|path| fs::read(path).unwrap());
                tell.send(contents.collect::<Vec<_>>()).unwrap();
            }
            false
        });
        line.stroke();
        assert_eq!(account(&until(&recorder, "stored")), ["stored 1"]);
        // The device's clock is the one thing that may differ.
        let tail = &whole[whole.len() / 4..];
        assert!(
            told.recv().unwrap().iter().any(|it| it.len() == whole.len() && it.ends_with(tail)),
            "{length:?}"
        );
        assert_eq!(line.files(), ["00000001.C85", "00000001.R85"]);
    }
}

#[test]
fn a_device_that_refuses_long_blocks_gets_the_usual_ones() {
    let line = Line::new();
    line.wire.lock().unwrap().refuses_long_blocks = true;
    let recorder = line.record(Mode::Files);
    line.stroke();
    assert_eq!(account(&until(&recorder, "stored")), ["stored 1"]);
}

#[test]
fn a_file_that_comes_after_its_process_was_reported_is_no_reset() {
    let line = Line::new();
    let recorder = line.record(Mode::Files);
    // No name, and no sign of saving.
    line.tamper(|address, reply, _| {
        if [NAME, Address::index(0x2950, 34)].contains(&address) {
            reply.fill(0);
        }
        false
    });
    line.stroke();
    assert_eq!(account(&until(&recorder, "missed")), ["missed 1-1"]);
    drop(recorder);
    line.tamper(|_, _, _| false);
    let recorder = line.builder(Mode::Files).start().unwrap();
    assert_eq!(account(&until(&recorder, "stored")), ["stored 1"]);
}

#[test]
fn a_beginning_that_ends_with_a_line_is_not_passed_off_as_the_file() {
    let whole = first_curve();
    let line_end = whole.iter().skip(2000).position(|byte| *byte == b'\n').unwrap() + 2001;
    let line = Line::new();
    line.wire.lock().unwrap().block_length = Some(line_end as u16);
    let (recorder, mut restarted) = (line.record(Mode::Files), Some(new_machine(2)));
    // The device loses its power after the first block.
    line.tamper(move |address, _, machine| {
        address == INFO && restarted.take().map(|restarted| *machine = restarted).is_some()
    });
    line.stroke();
    until(&recorder, "offline");
    let events = until(&recorder, "connected");
    assert!(events.iter().any(|event| event.to_string().contains("did not confirm its end")), "{events:?}");
    assert_eq!(line.files(), ["00000001.C85.damaged"]);
}

#[test]
fn a_file_that_cannot_be_read_is_kept_aside_and_its_process_reported() {
    let line = Line::new();
    let recorder = line.record(Mode::Files);
    line.tamper(|address, reply, _| {
        if address == DATA && reply.starts_with(b"[TYPE]\r\nC85") {
            reply.drain(..500);
        }
        false
    });
    line.stroke();
    assert!(
        until(&recorder, "missed").pop().unwrap().to_string().ends_with("1: only its result was received")
    );
    assert_eq!(recorder.stop().stored(), 0);
    assert_eq!(line.files(), ["00000001.C85.damaged", "00000001.R85"]);
}

#[test]
fn a_device_that_keeps_offering_a_file_does_not_fill_the_disk() {
    let line = Line::new();
    let recorder = line.record(Mode::Files);
    line.tamper(|address, reply, machine| {
        match address {
            DATA => hbk::od::ObjectServer::handle_connection(machine, true),
            INFO => *reply = vec![2, 0],
            _ => {}
        }
        false
    });
    line.stroke();
    assert!(until(&recorder, "offline").pop().unwrap().to_string().contains("offered again"));
    assert_eq!(line.files(), ["00000001.C85"]);
}

#[test]
fn a_result_is_stored_even_if_the_curve_has_another_layout() {
    let line = Line::new();
    let recorder = line.record(Mode::Objects);
    line.tamper(|address, reply, _| {
        if address.as_index().unwrap().0 == 0x2030 && reply.len() > 100 {
            reply.truncate(100);
        }
        false
    });
    line.stroke();
    assert_eq!(account(&until(&recorder, "missed")), ["missed 1-1"]);
    recorder.stop();
    assert_eq!(line.files(), ["00000001.R85"]);
}

#[test]
fn a_process_that_is_replaced_while_it_is_read_is_not_mixed_with_the_next() -> Result<()> {
    let line = Line::new();
    let (recorder, mut is_first) = (line.record(Mode::Objects), true);
    line.tamper(move |address, _, machine| {
        if address == Address::index(0x2950, 18) && std::mem::take(&mut is_first) {
            machine.run_stroke(crate::line::PATIENCE).unwrap();
        }
        false
    });
    line.stroke();
    let events = until(&recorder, "stored");
    assert_eq!(account(&events), ["missed 1-1", "stored 2"]);
    let Some(EventKind::Stored { curve, .. }) = events.last() else { unreachable!() };
    assert_eq!(read_curve(curve, &Columns::default())?.y(), line.machine().connect().mp85a()?.curve()?.y());
    Ok(())
}

#[test]
fn names_from_a_device_or_a_caller_stay_in_the_folder() {
    for name in ["../../up", "/root", r"C:\a\..\b", "..", "NUL", "\x1b[2J\n\t=1"] {
        let line = Line::new();
        let out = line.out.path().join("a/b/out");
        let recorder = connected(builder(&out).device(&format!("{}={}", name.replace('=', ""), line.url())));
        line.tamper(move |address, reply, _| {
            if let Some(dot) = reply.iter().position(|byte| *byte == b'.').filter(|_| address == NAME) {
                reply.splice(..dot, name.bytes());
            }
            false
        });
        line.stroke();
        let stored = until(&recorder, "stored").pop().unwrap();
        assert!(!stored.to_string().contains(char::is_control));
        let folder = recorder.stop().devices.remove(0).folder;
        assert_eq!(folder.parent(), Some(out.as_path()));
        let paths = paths_below(line.out.path());
        let inside = paths.iter().filter(|path| path.parent().unwrap().parent() == Some(&folder));
        assert_eq!((inside.count(), paths.len()), (2, 4), "{paths:?}");
    }
}
