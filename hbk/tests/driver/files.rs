//! Files that the device stores over the bus.

use std::time::Duration;

use hbk::files::{Columns, Curve};
use hbk::mp85a::objects::{FileFormat, StorageLocation, StoreCurves, StoreResults};
use hbk::sim::LinkFault;
use hbk::{ErrorKind, Result};

use crate::bench::{Bench, PATIENCE, assert_fails, assert_near};

on_every_transport!(the_press_waits_until_its_files_are_taken);

fn store_over_the_bus(bench: &Bench, results: StoreResults, format: FileFormat) -> Result<()> {
    let mut storage = bench.press.storage()?;
    (storage.location, storage.curves) = (StorageLocation::Bus, StoreCurves::All);
    (storage.results, storage.format) = (results, format);
    bench.press.set_storage(storage)
}

fn the_press_waits_until_its_files_are_taken(bench: Bench) -> Result<()> {
    let press = &bench.press;
    for (format, extension) in [(FileFormat::Ascii, ".R85"), (FileFormat::Qdas, ".DFQ")] {
        store_over_the_bus(&bench, StoreResults::All, format)?;
        let fetched = press.curve_of(&bench.stroke()?)?;
        assert_fails(press.wait_until_ready(Duration::from_millis(100)), ErrorKind::Timeout, "storing");

        let file = press.take_file()?.unwrap();
        let stored = Curve::from_bytes(&file.content, &file.name, &Columns::default())?;
        assert_eq!(stored.len(), fetched.len());
        stored.y().iter().zip(fetched.y()).for_each(|(stored, fetched)| assert_near(*stored, *fetched, 1e-3));
        assert!(press.take_file()?.unwrap().name.ends_with(extension));
        assert_eq!(press.take_file()?, None);
        press.wait_until_ready(PATIENCE)?;
    }
    Ok(())
}

/// What two calls give if the reply to one request of the first is spoilt.
fn take_twice(spoilt: usize, fault: LinkFault) -> Result<Vec<Result<Vec<u8>>>> {
    let bench = Bench::in_virtual_time()?;
    store_over_the_bus(&bench, StoreResults::None, FileFormat::Ascii)?;
    bench.stroke()?;
    (0..spoilt).for_each(|_| bench.machine.inject_link_fault(LinkFault::Delay(Duration::ZERO)));
    bench.machine.inject_link_fault(fault);
    Ok((0..2).filter_map(|_| bench.press.take_file().transpose()).map(|file| Ok(file?.content)).collect())
}

#[test]
fn a_file_survives_a_broken_connection_at_any_request() -> Result<()> {
    let whole = take_twice(0, LinkFault::Delay(Duration::ZERO))?.remove(0)?;
    // Name, info and block length, then data and info for each block.
    for request in 0..3 + 2 * whole.len().div_ceil(1024) {
        let files: Vec<_> = take_twice(request, LinkFault::Disconnect)?.into_iter().flatten().collect();
        assert!(files == [whole.clone()], "request {request}");
    }
    Ok(())
}

#[test]
fn the_rest_of_a_file_is_not_passed_off_as_the_file() -> Result<()> {
    let [first, second] = take_twice(3, LinkFault::Drop)?.try_into().unwrap();
    assert_fails(first, ErrorKind::Timeout, "transfer.data");
    assert_fails(second, ErrorKind::Malformed, "its beginning is missing");
    Ok(())
}
