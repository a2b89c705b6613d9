//! Statistics and classes for each flash set and window (manual 8.2 and 16.2.26).

use core::time::Duration;

use hbk_od::Refusal;
use hbk_od::mp85a::{
    self as od, Corner, OnOff, Side, SideMode, StatisticsFigure, StatisticsProcessing, SwitchMode,
    SwitchingPoint, Window, WindowMode, WindowResult, WindowStatus,
};

use super::Fault;
use super::controller::{Controller, Timer};
use crate::storage::sealed::{self, Reader};
use crate::storage::{Area, LoadError, LoadProblem, Sink, Storage, StorageError};

const ITEM: &str = "statistics";
const AUTO_SAVE_PERIOD: Duration = Duration::from_secs(600);
/// The factory set and the 31 flash sets.
const SETS: usize = 32;
/// Two classes below the window, five in it and two above.
const CLASSES: usize = 9;

/// The counts of NOK and OK results.
type Tally = [u32; 2];

/// One extreme of one window over many processes.
#[derive(Clone, Copy)]
struct Series {
    classes: [u32; CLASSES],
    extreme: f32,
    mean: f64,
    /// The sum of squared deviations, kept by Welford's method.
    squares: f64,
}

impl Series {
    const EMPTY: Self = Self { classes: [0; CLASSES], extreme: 0.0, mean: 0.0, squares: 0.0 };

    fn count(&self) -> f64 {
        self.classes.iter().copied().map(f64::from).sum()
    }

    /// `low` and `high` are the window's sides.
    fn add(&mut self, value: f32, [low, high]: [f32; 2], largest: bool) {
        let fifths = 5.0 * (f64::from(value) - f64::from(low)) / (f64::from(high) - f64::from(low));
        // A value on the upper side is still in the window.
        let class = if value == high { 6 } else { ((fifths + 2.0) as usize).min(CLASSES - 1) };
        self.classes[class] = self.classes[class].saturating_add(1);
        let (count, deviation) = (self.count(), f64::from(value) - self.mean);
        if count == 1.0 || (value > self.extreme) == largest {
            self.extreme = value;
        }
        self.mean += deviation / count;
        self.squares += deviation * (f64::from(value) - self.mean);
    }

    fn standard_deviation(&self) -> f64 {
        libm::sqrt(self.squares / (self.count() - 1.0).max(1.0))
    }
}

#[derive(Clone, Copy)]
struct SetStatistics {
    processes: Tally,
    windows: [Tally; Window::ALL.len()],
    /// The minimum and the maximum of each tolerance window.
    series: [[Series; 2]; 9],
}

impl SetStatistics {
    const EMPTY: Self = Self { processes: [0; 2], windows: [[0; 2]; 11], series: [[Series::EMPTY; 2]; 9] };

    /// Every number in the order of the fields, little-endian.
    fn write(&self, sink: &mut dyn Sink) -> Result<(), StorageError> {
        let mut tallies = self.processes.iter().chain(self.windows.as_flattened());
        tallies.try_for_each(|count| sink.put(&count.to_le_bytes()))?;
        self.series.as_flattened().iter().try_for_each(|series| {
            series.classes.iter().try_for_each(|count| sink.put(&count.to_le_bytes()))?;
            sink.put(&series.extreme.to_le_bytes())?;
            sink.put(&series.mean.to_le_bytes())?;
            sink.put(&series.squares.to_le_bytes())
        })
    }

    fn read(&mut self, reader: &mut Reader<'_>) -> Result<(), LoadProblem> {
        for count in self.processes.iter_mut().chain(self.windows.as_flattened_mut()) {
            *count = u32::from_le_bytes(reader.array()?);
        }
        for series in self.series.as_flattened_mut() {
            for count in &mut series.classes {
                *count = u32::from_le_bytes(reader.array()?);
            }
            series.extreme = f32::from_le_bytes(reader.array()?);
            series.mean = f64::from_le_bytes(reader.array()?);
            series.squares = f64::from_le_bytes(reader.array()?);
        }
        Ok(())
    }
}

pub(super) struct Statistics([SetStatistics; SETS]);

impl Statistics {
    pub const EMPTY: Self = Self([SetStatistics::EMPTY; SETS]);

    /// The payload is the number and the statistics of each set that has any.
    fn save(&self, storage: &mut dyn Storage) -> Result<(), StorageError> {
        sealed::write(storage, Area::Flash, ITEM, ITEM, &mut |sink| {
            let mut used = (0..).zip(&self.0).filter(|(_, set)| set.processes != [0; 2]);
            used.try_for_each(|(number, set)| sink.put(&[number]).and_then(|()| set.write(sink)))
        })
    }

    pub fn load(&mut self, storage: &mut dyn Storage) -> Result<(), LoadError> {
        let found = sealed::read(storage, Area::Flash, ITEM, ITEM, |reader| {
            self.0.fill(SetStatistics::EMPTY);
            while !reader.is_at_end() {
                let [number] = reader.array()?;
                self.0.get_mut(usize::from(number)).ok_or(LoadProblem::Damaged)?.read(reader)?;
            }
            Ok(())
        })?;
        if found.is_none() {
            self.0.fill(SetStatistics::EMPTY);
        }
        Ok(())
    }
}

fn add_to(tally: &mut Tally, ok: bool) {
    tally[usize::from(ok)] = tally[usize::from(ok)].saturating_add(1);
}

impl Controller {
    fn current_set(&self) -> usize {
        usize::from(self.settings.get(od::parameter_set_current())) % SETS
    }

    pub fn add_to_statistics(&mut self, ok: bool) {
        if self.settings.get(od::statistics_processing()) != StatisticsProcessing::On {
            return;
        }
        self.count(if ok { od::counter_ok() } else { od::counter_nok() });
        if !self.on_flash_set {
            return;
        }
        let set = self.current_set();
        add_to(&mut self.statistics.0[set].processes, ok);
        for window in Window::ALL {
            let result = self.result(od::window_result(window)).unwrap_or_default();
            if !self.windows.is_active(window) || result.is_empty() {
                continue;
            }
            add_to(&mut self.statistics.0[set].windows[window.position()], result.contains(WindowResult::OK));
            let Some(tolerance) = window.as_tolerance() else { continue };
            for largest in [false, true] {
                if let Some((value, sides)) = self.classified_value(window, largest) {
                    self.statistics.0[set].series[tolerance.position()][usize::from(largest)]
                        .add(value, sides, largest);
                }
            }
        }
    }

    /// The value that a window gives to the statistics, and the window's extent along its axis.
    fn classified_value(&self, window: Window, largest: bool) -> Option<(f32, [f32; 2])> {
        let extent = |coordinate: fn(Window, Corner) -> _| {
            let corners =
                Corner::ALL.into_iter().filter_map(|corner| self.result(coordinate(window, corner)));
            corners.fold([f32::MAX, f32::MIN], |[low, high], value: f32| [low.min(value), high.max(value)])
        };
        let (x_extent, y_extent) = (|| extent(od::window_absolute_x), || extent(od::window_absolute_y));
        if self.windows.get(od::window_mode(window)).contains(WindowMode::SWITCH_TEST) {
            let [x, y] = self.switching_point_in(window, [x_extent(), y_extent()])?;
            return Some(if largest { (y, y_extent()) } else { (x, x_extent()) });
        }
        let (y_side, y_value, x_side, x_value) = match largest {
            true => (Side::Top, od::window_y_max(window), Side::Right, od::window_x_max(window)),
            false => (Side::Bottom, od::window_y_min(window), Side::Left, od::window_x_min(window)),
        };
        let counts = |side| self.windows.get(od::window_side(window, side)).contains(SideMode::STATISTICS);
        match self.result(od::window_status(window))? {
            WindowStatus::None | WindowStatus::Outside => None,
            _ if counts(y_side) => Some((self.result(y_value)?, y_extent())),
            _ if counts(x_side) => Some((self.result(x_value)?, x_extent())),
            _ => None,
        }
    }

    /// Where the window's switch first switched inside it (manual 9.1).
    fn switching_point_in(&self, window: Window, extents: [[f32; 2]; 2]) -> Option<[f32; 2]> {
        let input = (self.windows.get(od::switch_mode(window.as_tolerance()?)) & SwitchMode::INPUT).bits();
        let points = SwitchingPoint::ALL
            .into_iter()
            .filter(|&point| self.result(od::switching_input(point)) == Some(input));
        points
            .filter_map(|point| {
                Some([self.result(od::switching_x(point))?, self.result(od::switching_y(point))?])
            })
            .find(|point| point.iter().zip(extents).all(|(value, [low, high])| (low..=high).contains(value)))
    }

    /// The figure that the selectors at 0x2920 name. Set 32 stands for the factory set.
    pub fn selected_figure(&self) -> f32 {
        let selected = |selector| usize::from(self.settings.get::<u16, _>(selector));
        let set = &self.statistics.0[selected(od::statistics_parameter_set()) % SETS];
        let window = selected(od::statistics_window()).wrapping_sub(1);
        let [window_nok, window_ok] = set.windows.get(window).copied().unwrap_or_default();
        let series = set
            .series
            .get(window.wrapping_sub(2))
            .and_then(|pair| pair.get(selected(od::statistics_extreme())));
        let series = series.unwrap_or(&Series::EMPTY);
        match self.settings.get(od::statistics_figure()) {
            StatisticsFigure::ProcessesOk => set.processes[1] as f32,
            StatisticsFigure::WindowOk => window_ok as f32,
            StatisticsFigure::WindowNok => window_nok as f32,
            StatisticsFigure::Class => series
                .classes
                .get(selected(od::statistics_class()).wrapping_sub(1))
                .map_or(0.0, |&count| count as f32),
            StatisticsFigure::Mean => series.mean as f32,
            StatisticsFigure::StandardDeviation => series.standard_deviation() as f32,
            StatisticsFigure::Extreme => series.extreme,
            _ => set.processes[0].saturating_add(set.processes[1]) as f32,
        }
    }

    pub fn clear_statistics(&mut self, storage: &mut dyn Storage, all: bool) {
        let current = self.current_set();
        let sets = if all { 0..SETS } else { current..current + usize::from(self.on_flash_set) };
        self.statistics.0[sets].fill(SetStatistics::EMPTY);
        self.settings.set(od::counter_ok(), 0);
        self.settings.set(od::counter_nok(), 0);
        let _shown_as_flash_error = self.save_counters(storage);
    }

    pub fn save_statistics(&mut self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        self.write_flash(|this| this.statistics.save(storage))
    }

    pub fn load_statistics(&mut self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        if self.faults.has(Fault::Flash) {
            return Err(Refusal::Storage);
        }
        self.statistics.load(storage).map_err(|_| self.flash_failed())
    }

    pub fn schedule_auto_save(&mut self) {
        if self.settings.get(od::statistics_auto_save()) != OnOff::On {
            self.stop_timer(Timer::AutoSave);
        } else if !self.is_running(Timer::AutoSave) {
            self.start_timer(Timer::AutoSave, AUTO_SAVE_PERIOD);
        }
    }
}
