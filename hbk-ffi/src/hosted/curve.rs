//! Curves

use hbk::files::{Axis, Columns, Curve, DateTime, Header, Verdict};

use crate::boundary::*;

numbered! { Verdict, "verdict";
    /// Whether a part is good. Neither is 0, so a zeroed variable passes nothing.
    HBK_VERDICT_OK = 1 => Verdict::Ok;
    HBK_VERDICT_NOK = 2 => Verdict::Nok;
}

/// The points of one process. Threads may share it while none changes it.
pub struct hbk_curve(pub Curve);

/// A local date and time; all zeros where it is unknown.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct hbk_time {
    pub year: u16,
    pub month: u8,
    pub day: u8,
    pub hour: u8,
    pub minute: u8,
    pub second: u8,
    pub reserved: u8,
}

/// Where a curve or a file of results comes from. What is unknown is 0 or empty.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_origin {
    pub size: u32,
    /// An `HBK_VERDICT_*`.
    pub verdict: u32,
    pub process_number: u32,
    pub parameter_set: u32,
    pub start: hbk_time,
    pub workpiece: [c_char; 256],
    /// The units of a curve.
    pub x_unit: [c_char; 32],
    pub y_unit: [c_char; 32],
}

/// The columns of a curve. They last as long as it does.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_points {
    pub count: usize,
    pub x: *const f32,
    pub y: *const f32,
    /// Seconds since the start; NULL if they are not known.
    pub t: *const f32,
}

/// The columns to take from a CSV file, each by its title or its number from 1. NULL goes by the header.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_columns {
    pub size: u32,
    pub reserved: u32,
    pub x: CText,
    pub y: CText,
    pub t: CText,
}

growable!(hbk_origin, hbk_columns);

impl From<Option<DateTime>> for hbk_time {
    fn from(time: Option<DateTime>) -> Self {
        let ((year, month, day), (hour, minute, second)) =
            time.map(|time| (time.date(), time.time())).unwrap_or_default();
        Self { year, month, day, hour, minute, second, reserved: 0 }
    }
}

impl hbk_origin {
    pub fn new(header: &Header, x_unit: &str, y_unit: &str) -> Self {
        Self {
            size: 0,
            verdict: header.verdict.map_or(0, Verdict::to_c),
            process_number: header.process_number.unwrap_or(0),
            parameter_set: header.parameter_set.unwrap_or(0),
            start: header.start.into(),
            workpiece: fixed_text(header.workpiece.as_deref().unwrap_or_default()),
            x_unit: fixed_text(x_unit),
            y_unit: fixed_text(y_unit),
        }
    }
}

impl In<hbk_columns> {
    pub fn columns(&self) -> Result<Columns> {
        let hbk_columns { x, y, t, .. } = self.read_options()?;
        let owned = |text: CText| text.optional().map(|text| text.map(String::from));
        Ok(Columns::new(owned(x)?, owned(y)?, owned(t)?))
    }
}

/// Makes a curve from copies of `count` finite values each. `t` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_curve_new(
    x: In<f32>,
    y: In<f32>,
    t: In<f32>,
    count: usize,
    curve: Mut<*mut hbk_curve>,
) -> hbk_status {
    curve.create(|| {
        let t = if t.is_null() { None } else { Some(t.slice(count)?.to_vec()) };
        Curve::new(x.slice(count)?.to_vec(), y.slice(count)?.to_vec(), t).map(hbk_curve).map_err(invalid)
    })
}

/// Sets the units of x and y.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_curve_set_units(mut curve: Mut<hbk_curve>, x_unit: CText, y_unit: CText) -> hbk_status {
    guard(|| {
        let (curve, x_unit, y_unit) = (&mut curve.get()?.0, x_unit.get()?, y_unit.get()?);
        (curve.x_axis, curve.y_axis) =
            (Axis::new(&curve.x_axis.name, x_unit), Axis::new(&curve.y_axis.name, y_unit));
        Ok(())
    })
}

/// Reads a C85, D85 or CSV file. `columns` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_curve_read(
    path: CText,
    columns: In<hbk_columns>,
    curve: Mut<*mut hbk_curve>,
) -> hbk_status {
    curve.create(|| Ok(hbk_curve(hbk::files::read_curve(path.get()?, &columns.columns()?)?)))
}

/// As `hbk_curve_read`, for the content of a file with this name.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_curve_parse(
    name: CText,
    content: In<c_void>,
    length: usize,
    columns: In<hbk_columns>,
    curve: Mut<*mut hbk_curve>,
) -> hbk_status {
    curve.create(|| {
        Ok(hbk_curve(Curve::from_bytes(content.bytes(length)?, name.get()?, &columns.columns()?)?))
    })
}

/// Writes C85, D85, CSV or JSON, by the extension. A file of that name is replaced once the new one is whole.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_curve_write(curve: In<hbk_curve>, path: CText) -> hbk_status {
    guard(|| Ok(hbk::files::write_curve(path.get()?, &curve.get()?.0)?))
}

/// Its points, without a copy.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_curve_points(curve: In<hbk_curve>, points: Mut<hbk_points>) -> hbk_status {
    points.answer(|| {
        let curve = &curve.get()?.0;
        let t = curve.t().map_or(core::ptr::null(), <[f32]>::as_ptr);
        Ok(hbk_points { count: curve.len(), x: curve.x().as_ptr(), y: curve.y().as_ptr(), t })
    })
}

/// Its verdict, workpiece and units.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_curve_origin(curve: In<hbk_curve>, origin: Mut<hbk_origin>) -> hbk_status {
    origin.answer_struct(|| {
        curve
            .get()
            .map(|hbk_curve(curve)| hbk_origin::new(&curve.header, &curve.x_axis.unit, &curve.y_axis.unit))
    })
}

/// Frees the curve and its points.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_curve_free(curve: Mut<hbk_curve>) {
    curve.destroy();
}
