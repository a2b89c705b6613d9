//! Statistics and counters (manual 16.2.26).

use super::records::{device_slot, process_slot};
use super::{Mp85a, OnOff};
use crate::macros::{codes, objects};

objects! {
    Mp85a, Statistics, "Statistics and counters";

    /// Selects the parameter set to ask about.
    statistics_parameter_set = "statistics.parameter_set" @ 0x2920:1, u16, rw, state, range(1, 32),
        factory(1), assumed;
    /// Selects the window to ask about: 1 alarm, 2 range, 3 to 11 the tolerance windows.
    statistics_window = "statistics.window" @ 0x2920:2, u16, rw, state, range(1, 11), factory(1), assumed;
    /// Selects which of the window's two extremes to ask about.
    statistics_extreme = "statistics.extreme" @ 0x2920:3, u16, rw, state, range(0, 1), factory(0), assumed;
    /// Selects the class to ask about.
    statistics_class = "statistics.class" @ 0x2920:4, u16, rw, state, range(1, 9), factory(1), assumed;
    /// Selects the figure to ask for.
    statistics_figure = "statistics.figure" @ 0x2920:5, StatisticsFigure, rw, state, factory(1), assumed;
    /// The selected figure.
    statistics_value = "statistics.value" @ 0x2920:6, f32, ro;
    /// The selected figure as text.
    statistics_text = "statistics.text" @ 0x2920:7, str, ro, length(64);
    /// Loads the statistics of all parameter sets from flash. Any value will do.
    statistics_load = "statistics.load" @ 0x211B:0, u16, rw, command, dpv1(device_slot, 0x6C);
    /// Saves the statistics of all parameter sets to flash. Any value will do.
    statistics_save = "statistics.save" @ 0x211C:0, u16, rw, command, dpv1(device_slot, 0x6B);
    /// Clears the current parameter set's statistics, and the OK and NOK counters. Any value will do.
    statistics_clear = "statistics.clear" @ 0x2921:0, u16, rw, command;
    /// Clears the statistics of all parameter sets, and the OK and NOK counters. Any value will do.
    statistics_clear_all = "statistics.clear_all" @ 0x2922:0, u16, rw, command;
    /// Whether processes count towards the statistics. Mind that 0 is on.
    statistics_processing = "statistics.processing" @ 0x28B1:0, StatisticsProcessing, rw, system, factory(0);
    /// Whether the statistics are saved to flash about every 10 minutes.
    statistics_auto_save = "statistics.auto_save" @ 0x2923:0, OnOff, rw, system, factory(0);

    /// Counter of OK processes; writing presets it.
    counter_ok = "counter.ok" @ 0x2950:48, u32, rw, state, system, range(0, 999_999), dpv1(process_slot, 0x30);
    /// Counter of NOK processes; writing presets it.
    counter_nok = "counter.nok" @ 0x2950:49, u32, rw, state, system, range(0, 999_999),
        dpv1(process_slot, 0x31);
}

codes! {
    /// A figure of the statistics.
    pub enum StatisticsFigure: u16 {
        /// All processes of the parameter set.
        Processes = 1, "processes";
        /// Its OK processes.
        ProcessesOk = 2, "processes_ok";
        /// The window's OK results.
        WindowOk = 3, "window_ok";
        /// The count in a class.
        Class = 4, "class";
        Mean = 5, "mean";
        StandardDeviation = 6, "standard_deviation";
        Extreme = 7, "extreme";
        /// The window's NOK results.
        WindowNok = 8, "window_nok";
    }

    /// Whether processes count towards the statistics.
    pub enum StatisticsProcessing: u16 {
        On = 0, "on";
        Off = 1, "off";
    }
}
