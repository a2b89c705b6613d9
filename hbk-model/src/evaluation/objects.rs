//! Criteria to and from the objects that hold them (manual 16.2.27 to 16.2.32).
//!
//! Every `from_objects` asks `get` for the number at an address, so a device, a model and a file
//! all serve. Every `objects` lists the values to write, without the commands that create and
//! apply a window.

use hbk_od::mp85a::{
    self as od, BandPoint, Corner, EvaluationMode, HapticChecks, Mp85a, OnOff, RelativeMode, SequenceOption,
    Side, SideMode, SwitchMode, SwitchingDirection, ToleranceWindow, WindowMode,
};
use hbk_od::{Address, DataType, Object, ReadWrite, Scalar, Value};

use super::{
    BAND_LINE_POINTS, Band, Corners, Criteria, HapticFigure, Limits, Position, Sequence, Sides, Window,
    XReference, YReference,
};

/// An object and its value.
pub(crate) type Item = (Address, Value<'static>);

pub(crate) fn item<T: Scalar, A>(object: Object<Mp85a, T, A>, value: T) -> Item {
    (object.address(), value.into_value())
}

/// Typed access to a caller's `get`.
pub(crate) struct Source<'a, E>(pub &'a mut dyn FnMut(Address) -> Result<f64, E>);

impl<E> Source<'_, E> {
    pub fn float<A>(&mut self, object: Object<Mp85a, f32, A>) -> Result<f32, E> {
        (self.0)(object.address()).map(|number| number as f32)
    }

    pub fn position<A>(&mut self, x: Object<Mp85a, f32, A>, y: Object<Mp85a, f32, A>) -> Result<Position, E> {
        Ok(Position::new(self.float(x)?, self.float(y)?))
    }

    /// A code or flag word of 16 bits, and what `convert` makes of it.
    pub fn word<T: Scalar, A>(&mut self, object: Object<Mp85a, T, A>, convert: fn(u16) -> T) -> Result<T, E> {
        const { assert!(matches!(T::DATA_TYPE, DataType::U16)) };
        (self.0)(object.address()).map(|number| convert(number as u16))
    }

    pub fn corners(&mut self, at: impl Fn(Corner) -> [Float; 2]) -> Result<Corners, E> {
        let mut corner = |corner| {
            let [x, y] = at(corner);
            self.position(x, y)
        };
        Ok(Corners {
            bottom_left: corner(Corner::BottomLeft)?,
            bottom_right: corner(Corner::BottomRight)?,
            top_left: corner(Corner::TopLeft)?,
            top_right: corner(Corner::TopRight)?,
        })
    }
}

type Float = Object<Mp85a, f32, ReadWrite>;

fn corner_objects(window: od::Window) -> impl Fn(Corner) -> [Float; 2] {
    move |corner| [od::window_x(window, corner), od::window_y(window, corner)]
}

pub(super) fn corner_items(
    corners: Corners,
    at: impl Fn(Corner) -> [Float; 2],
) -> impl Iterator<Item = Item> {
    let positions = [corners.bottom_left, corners.bottom_right, corners.top_left, corners.top_right];
    Corner::ALL.into_iter().zip(positions).flat_map(move |(corner, position)| {
        let [x, y] = at(corner);
        [item(x, position.x), item(y, position.y)]
    })
}

/// The objects of a figure's lower and upper limit.
fn limit_objects(window: ToleranceWindow, figure: HapticFigure) -> Option<[Float; 2]> {
    let objects: [fn(ToleranceWindow) -> Float; 2] = match figure {
        HapticFigure::ActuationForce => [od::haptic_actuation_force_min, od::haptic_actuation_force_max],
        HapticFigure::ReturnForce => return None,
        HapticFigure::ForceDifference => [od::haptic_force_difference_min, od::haptic_force_difference_max],
        HapticFigure::TravelDifference => {
            [od::haptic_travel_difference_min, od::haptic_travel_difference_max]
        }
        HapticFigure::ForceTravelRatio => {
            [od::haptic_force_travel_ratio_min, od::haptic_force_travel_ratio_max]
        }
        HapticFigure::ClickRatio => [od::haptic_click_ratio_min, od::haptic_click_ratio_max],
    };
    Some(objects.map(|object| object(window)))
}

const EASYSWITCH_MODES: WindowMode = WindowMode::SWITCH_TEST.union(WindowMode::HAPTIC_TEST);

impl Window {
    /// Reads a tolerance window from `get`, which gives the number at an address; `None` if it is
    /// not active. The EASYswitch objects are asked for only if its mode uses them.
    pub fn from_objects<E>(
        number: ToleranceWindow,
        mut get: impl FnMut(Address) -> Result<f64, E>,
    ) -> Result<Option<Self>, E> {
        let mut source = Source(&mut get);
        let mode = source.word(od::window_mode(number.window()), WindowMode::from_bits_retain)?;
        if !mode.contains(WindowMode::ACTIVE) {
            return Ok(None);
        }
        let mut window =
            Self { mode, ..Self::with_corners(source.corners(corner_objects(number.window()))?) };
        for side in Side::ALL {
            let side_mode =
                source.word(od::window_side(number.window(), side), SideMode::from_bits_retain)?;
            window.entry.set(side.into(), side_mode.contains(SideMode::ENTRY));
            window.exit.set(side.into(), side_mode.contains(SideMode::EXIT));
            window.statistics.set(side.into(), side_mode.contains(SideMode::STATISTICS));
        }
        if window.is(WindowMode::HAPTIC_TEST) {
            let checks = source.word(od::haptic_checks(number), HapticChecks::from_bits_retain)?;
            if checks.contains(HapticChecks::SWITCH_TEST) {
                window.mode |= WindowMode::SWITCH_TEST;
            }
            for figure in
                HapticFigure::ALL.into_iter().filter(|figure| checks.bits() >> 1 & figure.bit() != 0)
            {
                let limits = limit_objects(number, figure).map(|[min, max]| source.position(min, max));
                let Position { x: min, y: max } = limits.transpose()?.unwrap_or_default();
                window.haptics.set(figure, min..=max);
            }
        }
        if window.is(WindowMode::SWITCH_TEST) {
            let switch = source.word(od::switch_mode(number), SwitchMode::from_bits_retain)?;
            window.switch.input = (switch & SwitchMode::INPUT).bits() as u8;
            if switch.contains(SwitchMode::SWITCH_ON) {
                window.switch.direction = SwitchingDirection::On;
            }
            window.switch.allow_chatter =
                source.word(od::switch_allow_chatter(number), OnOff::from_code)? == OnOff::On;
        }
        Ok(Some(window))
    }

    /// The values that make this window the one numbered `number`. Only a switch or haptic window
    /// lists EASYswitch objects. Create the window before writing them, and apply it afterwards.
    pub fn objects(
        &self,
        number: ToleranceWindow,
    ) -> impl Iterator<Item = (Address, Value<'static>)> + use<> {
        let window = *self;
        let sides = Side::ALL.map(|side| {
            let bit = |sides: Sides, mode| if sides.has(side) { mode } else { SideMode::empty() };
            let mode = bit(self.entry, SideMode::ENTRY)
                | bit(self.exit, SideMode::EXIT)
                | bit(self.statistics, SideMode::STATISTICS);
            item(od::window_side(number.window(), side), mode)
        });
        let mut switch = SwitchMode::from_bits_retain(self.switch.input.into()) & SwitchMode::INPUT;
        switch.set(SwitchMode::SWITCH_ON, self.switch.direction == SwitchingDirection::On);
        let mut checks = HapticChecks::from_bits_retain(self.haptics.checked << 1);
        checks.set(HapticChecks::SWITCH_TEST, self.is(WindowMode::SWITCH_TEST));
        let easyswitch = [
            item(od::switch_mode(number), switch),
            item(
                od::switch_allow_chatter(number),
                if self.switch.allow_chatter { OnOff::On } else { OnOff::Off },
            ),
            item(od::haptic_checks(number), checks),
        ];
        let limits = HapticFigure::ALL.into_iter().filter_map(move |figure| {
            let ([min, max], limits) = (limit_objects(number, figure)?, window.haptics.get(figure)?);
            Some([item(min, *limits.start()), item(max, *limits.end())])
        });
        corner_items(self.effective_corners(), corner_objects(number.window()))
            .chain([item(od::window_mode(number.window()), self.mode)])
            .chain(sides)
            .chain(
                easyswitch.into_iter().chain(limits.flatten()).filter(move |_| window.is(EASYSWITCH_MODES)),
            )
    }
}

impl Limits {
    /// Reads the alarm or range window from `get`. One that is not active is [wide open](Self::OPEN).
    pub fn from_objects<E>(
        window: od::Window,
        mut get: impl FnMut(Address) -> Result<f64, E>,
    ) -> Result<Self, E> {
        let mut source = Source(&mut get);
        if !source.word(od::window_mode(window), WindowMode::from_bits_retain)?.contains(WindowMode::ACTIVE) {
            return Ok(Self::OPEN);
        }
        source.corners(corner_objects(window)).map(Corners::rectangle)
    }

    /// The values that make these limits the alarm or range window. Apply it afterwards.
    pub fn objects(&self, window: od::Window) -> impl Iterator<Item = (Address, Value<'static>)> + use<> {
        let mode = item(od::window_mode(window), WindowMode::ACTIVE | WindowMode::RECTANGULAR);
        corner_items(self.corners(), corner_objects(window)).chain([mode])
    }
}

impl Band {
    /// Reads the 64 points from `get`: the upper line is the first 32, the lower line the rest.
    pub fn from_objects<E>(mut get: impl FnMut(Address) -> Result<f64, E>) -> Result<Self, E> {
        let mut table = [[Position::default(); BAND_LINE_POINTS]; 2];
        for (point, position) in BandPoint::ALL.into_iter().zip(table.as_flattened_mut()) {
            *position = Source(&mut get).position(od::band_x(point), od::band_y(point))?;
        }
        Ok(Self::from_table(&table))
    }

    /// The values of all 64 points.
    pub fn objects(&self) -> impl Iterator<Item = (Address, Value<'static>)> + use<> {
        BandPoint::ALL.into_iter().zip(self.table().into_iter().flatten()).flat_map(|(point, position)| {
            [item(od::band_x(point), position.x), item(od::band_y(point), position.y)]
        })
    }
}

impl Criteria {
    /// Reads all criteria from `get`, which gives the number at an address. For a window that does
    /// not exist, give 0 as its mode. The band is asked for only if it is in use.
    pub fn from_objects<E>(mut get: impl FnMut(Address) -> Result<f64, E>) -> Result<Self, E> {
        let mut criteria = Self::new();
        criteria.alarm = Limits::from_objects(od::Window::Alarm, &mut get)?;
        criteria.range = Limits::from_objects(od::Window::Range, &mut get)?;
        for (number, window) in ToleranceWindow::ALL.into_iter().zip(&mut criteria.windows) {
            *window = Window::from_objects(number, &mut get)?;
        }
        criteria.update_options(get)?;
        Ok(criteria)
    }

    /// Reads all that is not a window from `get`: the method, the band, and the options for
    /// sequences and relative windows.
    pub fn update_options<E>(&mut self, mut get: impl FnMut(Address) -> Result<f64, E>) -> Result<(), E> {
        let mut source = Source(&mut get);
        self.method = source.word(od::evaluation_mode(), EvaluationMode::from_code)?;
        let sequence = source.word(od::windows_sequence(), SequenceOption::from_bits_retain)?;
        self.sequence = if sequence.contains(SequenceOption::AFTER_EXIT) {
            Sequence::AfterExit
        } else {
            Sequence::AfterEntry
        };
        let relative = source.word(od::relative_mode(), RelativeMode::from_bits_retain)?;
        self.x_reference = match source.float(od::relative_threshold())? {
            _ if relative.contains(RelativeMode::X_FROM_END) => XReference::End,
            y if relative.contains(RelativeMode::RISING_EDGE) => XReference::RisingThrough(y),
            y => XReference::FallingThrough(y),
        };
        self.x_target = source.float(od::relative_target())?;
        self.y_reference = if relative.contains(RelativeMode::Y_FROM_MEAN) {
            YReference::Mean
        } else if relative.contains(RelativeMode::Y_FROM_MAX) {
            YReference::Maximum
        } else {
            YReference::Minimum
        };
        self.band =
            if self.method == EvaluationMode::Windows { Band::EMPTY } else { Band::from_objects(get)? };
        Ok(())
    }

    /// The values of all criteria: the [options](Self::option_objects) and every window there is.
    pub fn objects(&self) -> impl Iterator<Item = (Address, Value<'static>)> + '_ {
        let windows = ToleranceWindow::ALL.into_iter().zip(&self.windows);
        self.option_objects()
            .chain(self.alarm.objects(od::Window::Alarm))
            .chain(self.range.objects(od::Window::Range))
            .chain(windows.filter_map(|(number, window)| Some(window.as_ref()?.objects(number))).flatten())
    }

    /// The values of all that is not a window. The band is listed only if it is in use.
    pub fn option_objects(&self) -> impl Iterator<Item = (Address, Value<'static>)> + use<> {
        let (x_mode, threshold) = match self.x_reference {
            XReference::RisingThrough(y) => (RelativeMode::RISING_EDGE, y),
            XReference::FallingThrough(y) => (RelativeMode::empty(), y),
            XReference::End => (RelativeMode::X_FROM_END, 0.0),
        };
        let y_mode = match self.y_reference {
            YReference::Minimum => RelativeMode::empty(),
            YReference::Maximum => RelativeMode::Y_FROM_MAX,
            YReference::Mean => RelativeMode::Y_FROM_MEAN,
        };
        let sequence = match self.sequence {
            Sequence::AfterEntry => SequenceOption::AFTER_ENTRY,
            Sequence::AfterExit => SequenceOption::AFTER_EXIT,
        };
        let band = (self.method != EvaluationMode::Windows).then(|| self.band.objects());
        band.into_iter().flatten().chain([
            item(od::evaluation_mode(), self.method),
            item(od::windows_sequence(), sequence),
            item(od::relative_mode(), x_mode | y_mode),
            item(od::relative_threshold(), threshold),
            item(od::relative_target(), self.x_target),
        ])
    }
}
