//! Counters, and the statistics that the device keeps for each flash set and window.

use hbk_od::mp85a::{self as od, StatisticsFigure, StatisticsProcessing};

use super::criteria::tolerance_window;
use super::{Mp85a, item, malformed};
use crate::{Error, Result};

/// The number by which the statistics know the factory set.
const FACTORY_SET: u16 = 32;

/// The device's counters. Each runs up to 999,999.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// All processes.
    pub processes: u32,
    /// The OK processes since the statistics were cleared.
    pub ok: u32,
    /// The NOK processes since the statistics were cleared.
    pub nok: u32,
}

/// The statistics of one tolerance window in one flash set.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct WindowStatistics {
    /// All processes of the set.
    pub processes: u32,
    /// The OK processes of the set.
    pub processes_ok: u32,
    /// How often the window was OK.
    pub ok: u32,
    /// How often it was NOK.
    pub nok: u32,
    /// The smallest value of each process, if the window's `statistics` name its bottom or left side.
    pub minima: Distribution,
    /// The largest value of each process, if they name its top or right side.
    pub maxima: Distribution,
}

/// How one value of a window was spread over many processes.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Distribution {
    /// The mean.
    pub mean: f32,
    /// The standard deviation.
    pub standard_deviation: f32,
    /// The outermost value.
    pub extreme: f32,
    /// The counts in the classes, from the lowest.
    pub classes: [u32; 9],
}

impl Mp85a {
    /// The process, OK and NOK counters.
    pub fn counters(&self) -> Result<Counters> {
        self.device().exclusive(|| {
            Ok(Counters {
                processes: self.read(od::process_number())?,
                ok: self.read(od::counter_ok())?,
                nok: self.read(od::counter_nok())?,
            })
        })
    }

    /// Presets the OK and NOK counters.
    pub fn preset_counters(&self, ok: u32, nok: u32) -> Result<()> {
        self.write_all([item(od::counter_ok(), ok), item(od::counter_nok(), nok)])
    }

    /// Says whether processes count, which trial strokes should not. Not over PROFIBUS.
    pub fn enable_statistics(&self, enabled: bool) -> Result<()> {
        let processing = if enabled { StatisticsProcessing::On } else { StatisticsProcessing::Off };
        self.write(od::statistics_processing(), processing)
    }

    /// The statistics of tolerance window 1 to 9 in flash set 0 to 31. Not over PROFIBUS.
    pub fn window_statistics(&self, parameter_set: u16, window: u8) -> Result<WindowStatistics> {
        let set = match parameter_set {
            0 => FACTORY_SET,
            1..FACTORY_SET => parameter_set,
            _ => {
                return Err(Error::invalid(format_args!(
                    "there is no flash set {parameter_set}; valid: 0 to 31"
                )));
            }
        };
        let window = tolerance_window(window)?.window().device_number();
        self.device().exclusive(|| {
            self.write_all([
                item(od::statistics_parameter_set(), set),
                item(od::statistics_window(), window),
            ])?;
            Ok(WindowStatistics {
                processes: self.count(StatisticsFigure::Processes)?,
                processes_ok: self.count(StatisticsFigure::ProcessesOk)?,
                ok: self.count(StatisticsFigure::WindowOk)?,
                nok: self.count(StatisticsFigure::WindowNok)?,
                minima: self.distribution(0)?,
                maxima: self.distribution(1)?,
            })
        })
    }

    /// Clears the current set's statistics, and the OK and NOK counters. Not over PROFIBUS.
    pub fn clear_statistics(&self) -> Result<()> {
        self.write(od::statistics_clear(), 1)
    }

    /// Clears the statistics of all sets, and the OK and NOK counters. Not over PROFIBUS.
    pub fn clear_all_statistics(&self) -> Result<()> {
        self.write(od::statistics_clear_all(), 1)
    }

    /// Saves the statistics of all sets to flash.
    pub fn save_statistics(&self) -> Result<()> {
        self.write(od::statistics_save(), 1)
    }

    /// Replaces the statistics of all sets by those in flash.
    pub fn load_statistics(&self) -> Result<()> {
        self.write(od::statistics_load(), 1)
    }

    fn distribution(&self, extreme: u16) -> Result<Distribution> {
        self.write(od::statistics_extreme(), extreme)?;
        let mut classes = [0; 9];
        for (class, count) in (1..).zip(&mut classes) {
            self.write(od::statistics_class(), class)?;
            *count = self.count(StatisticsFigure::Class)?;
        }
        Ok(Distribution {
            mean: self.figure(StatisticsFigure::Mean)?,
            standard_deviation: self.figure(StatisticsFigure::StandardDeviation)?,
            extreme: self.figure(StatisticsFigure::Extreme)?,
            classes,
        })
    }

    /// The figure is selected last, in case that is what makes a device work it out.
    fn figure(&self, figure: StatisticsFigure) -> Result<f32> {
        self.write(od::statistics_figure(), figure)?;
        self.read(od::statistics_value())
    }

    fn count(&self, figure: StatisticsFigure) -> Result<u32> {
        match self.figure(figure)? {
            count if count as u32 as f32 == count => Ok(count as u32),
            other => Err(malformed(format_args!("the statistics give {other} as the count of {figure}"))),
        }
    }
}
