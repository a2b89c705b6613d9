//! Live values and cyclic data

use hbk::{Input, Watch};

use super::convert::{require_room, strings};
use super::device::hbk_device;
use crate::boundary::*;
use crate::portable::dictionary::hbk_entry;

/// An endless series of samples, for one thread at a time. The device sends them by itself where its bus can.
pub struct hbk_watch(Watch);

/// Watches `count` objects by their names, about once each `interval_us`. With none it takes the measured values.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_watch_open(
    device: In<hbk_device>,
    names: In<CText>,
    count: usize,
    interval_us: u32,
    watch: Mut<*mut hbk_watch>,
) -> hbk_status {
    let interval = core::time::Duration::from_micros(interval_us.into());
    watch.create(|| Ok(hbk_watch(device.device()?.watch(strings(&names, count)?, interval)?)))
}

/// Lists the objects being watched, from position 0 until `HBK_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_watch_entry(
    watch: In<hbk_watch>,
    position: usize,
    entry: Mut<hbk_entry>,
) -> hbk_status {
    entry.answer_struct(|| Ok((*watch.get()?.0.entries().get(position).ok_or(HBK_NONE)?).into()))
}

/// Waits for the next sample: a value for each object, NaN for one that is no number. `time_us` gets the
/// time since the watch began, and may be NULL. After an error it can go on.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_watch_next(
    mut watch: Mut<hbk_watch>,
    time_us: Mut<u64>,
    values: Mut<f64>,
    capacity: usize,
    count: Mut<usize>,
) -> hbk_status {
    count.answer(|| {
        let watch = &mut watch.get()?.0;
        require_room(&values, capacity, &count, watch.entries().len())?;
        let sample = watch.next_sample()?;
        let numbers: Vec<f64> = sample
            .readings
            .iter()
            .take(capacity)
            .map(|reading| reading.number().unwrap_or(f64::NAN))
            .collect();
        time_us.set(sample.time.as_micros() as u64);
        values.set_all(&numbers).map(|()| numbers.len())
    })
}

/// Ends the watch, and leaves the device as it was found.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_watch_close(watch: Mut<hbk_watch>) {
    watch.destroy();
}

/// Reads `count` inputs of the next PROFIBUS cycle by their names. `modules=` in the URL chooses the cyclic data.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_cyclic_read(
    device: In<hbk_device>,
    names: In<CText>,
    count: usize,
    values: Mut<f64>,
) -> hbk_status {
    guard(|| {
        values.array(count)?;
        let found = device.device()?.cyclic()?.read(&strings(&names, count)?)?;
        values.set_all(&found.iter().take(count).map(|field| field.value()).collect::<Vec<_>>())
    })
}

/// Changes `count` outputs in one cycle, and returns when the device has them. In the first call, those
/// that are not named start as the device has them, or as 0 if they are commands; one that cannot be read
/// from the device must be named.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_cyclic_write(
    device: In<hbk_device>,
    names: In<CText>,
    count: usize,
    values: In<f64>,
) -> hbk_status {
    guard(|| {
        let numbers = values.slice(count)?.iter().map(|&value| Input::Number(value));
        let outputs: Vec<_> = strings(&names, count)?.into_iter().zip(numbers).collect();
        Ok(device.device()?.cyclic()?.write(&outputs)?)
    })
}

/// The whole input image of the next cycle. `HBK_IMAGE_MAX_SIZE` bytes hold any.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_cyclic_inputs(
    device: In<hbk_device>,
    image: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| Buffer::for_bytes(image, capacity, length)?.put_bytes(&device.device()?.cyclic()?.inputs()?))
}

/// Sends a whole output image in every cycle from now on, and returns when the device has it.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_cyclic_outputs(device: In<hbk_device>, image: In<u8>, size: usize) -> hbk_status {
    guard(|| Ok(device.device()?.cyclic()?.write_outputs(image.slice(size)?)?))
}

/// The device's own block of its PROFIBUS diagnosis, which may be empty.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_cyclic_diagnosis(
    device: In<hbk_device>,
    block: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| {
        Buffer::for_bytes(block, capacity, length)?
            .put_bytes(&device.device()?.cyclic()?.diagnosis()?.device_block)
    })
}
