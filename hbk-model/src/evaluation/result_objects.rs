//! Results to and from the objects that report them (manual 16.2.28, 16.2.29 and 16.2.32).

use hbk_od::mp85a::{
    self as od, Corner, HapticErrors, Mp85a, ToleranceWindow, WindowMode, WindowResult, WindowResults,
    WindowStatus,
};
use hbk_od::{Address, Object, ReadOnly, ReadWrite};

use super::objects::{Item, Source, corner_items, item};
use super::reason::Findings;
use super::{
    Criteria, Evaluation, Extremes, HapticFigure, Haptics, Position, Reason, Subject, Violation, WindowReport,
};

type Measured = Object<Mp85a, f32, ReadOnly>;

fn absolute(window: od::Window) -> impl Fn(Corner) -> [Object<Mp85a, f32, ReadWrite>; 2] {
    move |corner| [od::window_absolute_x(window, corner), od::window_absolute_y(window, corner)]
}

/// The x and y of the mean, then of the smallest and largest y, then of the smallest and largest x.
fn measured(window: od::Window) -> [[Measured; 2]; 5] {
    [
        [od::window_x_mean(window), od::window_y_mean(window)],
        [od::window_x_at_y_min(window), od::window_y_min(window)],
        [od::window_x_at_y_max(window), od::window_y_max(window)],
        [od::window_x_min(window), od::window_y_at_x_min(window)],
        [od::window_x_max(window), od::window_y_at_x_max(window)],
    ]
}

/// For each of [`HapticFigure::ALL`].
fn figures(window: ToleranceWindow) -> [Measured; 6] {
    [
        od::haptic_actuation_force(window),
        od::haptic_return_force(window),
        od::haptic_force_difference(window),
        od::haptic_travel_difference(window),
        od::haptic_force_travel_ratio(window),
        od::haptic_click_ratio(window),
    ]
}

impl WindowReport {
    /// Reads a device's results for one window from `get`, which gives the number at an address;
    /// `None` if the window is not active. A device reports no point of violation, and no switching
    /// point for a window.
    pub fn from_objects<E>(
        number: ToleranceWindow,
        mut get: impl FnMut(Address) -> Result<f64, E>,
    ) -> Result<Option<Self>, E> {
        let (mut source, window) = (Source(&mut get), number.window());
        let mode = source.word(od::window_mode(window), WindowMode::from_bits_retain)?;
        if !mode.contains(WindowMode::ACTIVE) {
            return Ok(None);
        }
        let mut report = Self::new(number.number(), !mode.contains(WindowMode::NOT_IN_VERDICT));
        report.result = source.word(od::window_result(window), WindowResult::from_bits_retain)?;
        report.status = source.word(od::window_status(window), WindowStatus::from_code)?;
        report.reason = Reason::from_result(report.number, report.result);
        report.corners =
            Some(source.corners(absolute(window))?).filter(|corners| *corners != Default::default());

        let mut positions = [Position::default(); 5];
        for (position, [x, y]) in positions.iter_mut().zip(measured(window)) {
            *position = source.position(x, y)?;
        }
        let has_mean = mode.intersects(WindowMode::X_MEAN | WindowMode::Y_MEAN)
            && !report.result.contains(WindowResult::ENTRY_ERROR);
        if has_mean || !matches!(report.status, WindowStatus::None | WindowStatus::Outside) {
            let [mean, y_min, y_max, x_min, x_max] = positions;
            (report.mean, report.extremes) = (Some(mean), Some(Extremes { y_min, y_max, x_min, x_max }));
        }

        if mode.contains(WindowMode::HAPTIC_TEST) && report.extremes.is_some() {
            let errors = source.word(od::haptic_errors(number), HapticErrors::from_bits_retain)?.bits();
            let mut haptics = Haptics { figures: [0.0; 6], errors, click: None };
            for (value, object) in haptics.figures.iter_mut().zip(figures(number)) {
                *value = source.float(object)?;
            }
            let failed = HapticFigure::ALL.into_iter().find(|figure| haptics.failed(*figure));
            if let (Some(reason @ Reason { violation: Violation::Unexplained, .. }), Some(figure)) =
                (&mut report.reason, failed)
            {
                reason.violation = Violation::Haptic(figure);
            }
            report.haptics = Some(haptics);
        }
        Ok(Some(report))
    }

    /// The result objects of `window`. What was not measured reads as zero.
    pub(crate) fn items(report: Option<Self>, window: od::Window) -> impl Iterator<Item = Item> {
        let report = report.unwrap_or(Self { status: WindowStatus::None, ..Self::new(0, false) });
        let Extremes { y_min, y_max, x_min, x_max } = report.extremes.unwrap_or_default();
        let positions = [report.mean.unwrap_or_default(), y_min, y_max, x_min, x_max];
        let haptics = report.haptics.unwrap_or(Haptics { figures: [0.0; 6], errors: 0, click: None });
        let easyswitch = window.as_tolerance().into_iter().flat_map(move |number| {
            let values =
                figures(number).into_iter().zip(haptics.figures).map(|(object, value)| item(object, value));
            values.chain([item(od::haptic_errors(number), HapticErrors::from_bits_retain(haptics.errors))])
        });
        let measured = measured(window).into_iter().zip(positions);
        [item(od::window_result(window), report.result), item(od::window_status(window), report.status)]
            .into_iter()
            .chain(measured.flat_map(|([x, y], position)| [item(x, position.x), item(y, position.y)]))
            .chain(corner_items(report.corners.unwrap_or_default(), absolute(window)))
            .chain(easyswitch)
    }
}

/// The bits of the windows that are OK.
pub(crate) fn passed(reports: impl Iterator<Item = WindowReport>) -> WindowResults {
    WindowResults::from_bits_retain(
        reports.filter(WindowReport::is_ok).map(|report| 1 << (report.number - 1)).sum(),
    )
}

impl Evaluation {
    /// The tolerance windows that are OK, and the verdict, as object `windows.result` has them.
    pub fn window_results(&self) -> WindowResults {
        let mut results = passed(self.windows().copied());
        results.set(WindowResults::ALL_OK, self.is_ok());
        results
    }

    /// The alarm or range window's report, which covers the whole curve.
    pub(crate) fn limits_report(&self, subject: Subject, criteria: &Criteria) -> WindowReport {
        let limits = if subject == Subject::Alarm { criteria.alarm } else { criteria.range };
        let mut report = WindowReport::new(0, true);
        (report.corners, report.extremes, report.mean) = (Some(limits.corners()), self.extremes, self.mean);
        report.status = WindowStatus::Inside;
        let mut findings = Findings::default();
        if let Some(reason) = self.interruption.filter(|reason| reason.subject == subject) {
            findings.add(WindowResult::EXIT_ERROR, reason.violation, reason.point);
            report.status = WindowStatus::Exited;
        }
        report.concluded(findings)
    }
}
