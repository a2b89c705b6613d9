//! Setups, evaluation and reports
//!
//! Differences come a line each, as `name: left -> right`; there are none if the text is empty.

use hbk::evaluate::Judge;
use hbk::report::Report;
use hbk::setup::{Options, Setup, Side};

use super::convert::{lines, strings};
use super::curve::{hbk_columns, hbk_curve};
use super::device::hbk_device;
use super::general::hbk_data;
use super::result::hbk_result;
use crate::boundary::*;

/// Only tell what a restore would change.
pub const HBK_SETUP_DRY_RUN: u32 = 0x1;
/// Include bus addresses, bit rates and the like. Writing them can cut the link.
pub const HBK_SETUP_BUS_SETTINGS: u32 = 0x2;
/// Restore the rest even if the device, or its bus, lacks a setting that the setup changes.
pub const HBK_SETUP_SKIP_MISSING: u32 = 0x4;

/// Values for some or all of a device's settings. Threads may share it.
pub struct hbk_setup(Setup);

/// Judges stored curves by the windows, band or envelope of an MP85A's setup. Threads may share it.
pub struct hbk_judge(Judge);

fn options(flags: u32) -> Result<Options> {
    let known = HBK_SETUP_DRY_RUN | HBK_SETUP_BUS_SETTINGS | HBK_SETUP_SKIP_MISSING;
    or_invalid((flags & !known == 0).then_some(()), format_args!("0x{flags:X} are no HBK_SETUP_* flags"))?;
    let mut options = Options::default();
    options.dry_run = flags & HBK_SETUP_DRY_RUN != 0;
    options.bus_settings = flags & HBK_SETUP_BUS_SETTINGS != 0;
    options.skip_missing = flags & HBK_SETUP_SKIP_MISSING != 0;
    Ok(options)
}

fn differences(left: Side<'_>, right: Side<'_>, flags: u32) -> Result<hbk_data> {
    Ok(hbk_data::new(lines(hbk::setup::compare(left, right, &options(flags)?)?)))
}

/// Reads every setting of a device, and writes nothing. `missing` gets those that its firmware lacks or its
/// bus does not reach, a line each; it may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_backup(
    device: In<hbk_device>,
    setup: Mut<*mut hbk_setup>,
    missing: Mut<*mut hbk_data>,
) -> hbk_status {
    setup.create(|| {
        let backup = hbk::setup::backup(device.device()?)?;
        missing.offer(lines(backup.missing));
        Ok(hbk_setup(backup.setup))
    })
}

/// Brings a device to a setup, with `HBK_SETUP_*` flags. Nothing is written unless all of it suits the device,
/// and nothing is saved to flash. `changes` gets the differences, then notes that start with `#`; it may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_restore(
    device: In<hbk_device>,
    setup: In<hbk_setup>,
    flags: u32,
    changes: Mut<*mut hbk_data>,
) -> hbk_status {
    guard(|| {
        let restored = hbk::setup::restore(device.device()?, &setup.get()?.0, &options(flags)?, |_| ())?;
        changes
            .offer(lines(restored.changes) + &lines(restored.notes.iter().map(|note| format!("# {note}"))));
        Ok(())
    })
}

/// Reads a TOML file, and checks every name and value in it.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_setup_read(path: CText, setup: Mut<*mut hbk_setup>) -> hbk_status {
    setup.create(|| Ok(hbk_setup(Setup::read(path.get()?)?)))
}

/// As `hbk_setup_read`, from the text of a file.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_setup_parse(toml: CText, setup: Mut<*mut hbk_setup>) -> hbk_status {
    setup.create(|| Ok(hbk_setup(Setup::from_bytes(toml.get()?.as_bytes(), "setup")?)))
}

/// Writes a TOML file. One of that name is replaced once the new one is whole.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_setup_write(setup: In<hbk_setup>, path: CText) -> hbk_status {
    guard(|| Ok(setup.get()?.0.write(path.get()?)?))
}

/// The text of its file.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_setup_text(setup: In<hbk_setup>, toml: Mut<*mut hbk_data>) -> hbk_status {
    toml.create(|| Ok(hbk_data::new(setup.get()?.0.to_toml())))
}

/// The differences between two setups.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_setup_diff(
    left: In<hbk_setup>,
    right: In<hbk_setup>,
    flags: u32,
    text: Mut<*mut hbk_data>,
) -> hbk_status {
    text.create(|| differences(Side::Setup(&left.get()?.0), Side::Setup(&right.get()?.0), flags))
}

/// The differences between a setup and a device, in what the setup states.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_setup_diff_device(
    left: In<hbk_setup>,
    right: In<hbk_device>,
    flags: u32,
    text: Mut<*mut hbk_data>,
) -> hbk_status {
    text.create(|| differences(Side::Setup(&left.get()?.0), Side::Device(right.device()?), flags))
}

/// Frees the setup.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_setup_free(setup: Mut<hbk_setup>) {
    setup.destroy();
}

/// Takes the criteria from a setup. `not_judged` gets those of its parts that a stored curve cannot be judged
/// by, a line each, though a device could reject a part for them; it may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_judge_new(
    setup: In<hbk_setup>,
    judge: Mut<*mut hbk_judge>,
    not_judged: Mut<*mut hbk_data>,
) -> hbk_status {
    judge.create(|| {
        let judge = Judge::new(&setup.get()?.0)?;
        not_judged.offer(lines(judge.not_judged()));
        Ok(hbk_judge(judge))
    })
}

/// Judges a curve. It fails if curve and setup name different units.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_judge_curve(
    judge: In<hbk_judge>,
    curve: In<hbk_curve>,
    result: Mut<*mut hbk_result>,
) -> hbk_status {
    result.create(|| Ok(judge.get()?.0.explain(&curve.get()?.0)?.into()))
}

/// Frees the judge.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_judge_free(judge: Mut<hbk_judge>) {
    judge.destroy();
}

/// Writes an HTML report on the curves and results in `count` files and folders. `problems` gets the files
/// that could not be read, a line each. It, `setup` and `columns` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_report(
    paths: In<CText>,
    count: usize,
    setup: In<hbk_setup>,
    columns: In<hbk_columns>,
    output: CText,
    problems: Mut<*mut hbk_data>,
) -> hbk_status {
    guard(|| {
        let (output, mut options) = (output.get()?, hbk::report::Options::default());
        (options.setup, options.columns) =
            (setup.optional().map(|setup| setup.0.clone()), columns.columns()?);
        let report = Report::new(strings(&paths, count)?, &options, |_| ())?;
        report.write(output)?;
        problems.offer(lines(report.problems));
        Ok(())
    })
}
