//! Fetching a curve. The manual does not give its layout, so every fetch checks the one we assume.

use hbk_files::Axis;
use hbk_od::mp85a::{self as od, CURVE_CAPACITY, CURVE_POINT_LEN, Channel};

use super::process::Snapshot;
use super::result::verdict_of;
use super::{Curve, Mp85a, ProcessResult, malformed, wrong_state};
use crate::{Error, Result};

/// So many points fit one Ethernet frame. The manual gives no largest block.
const BLOCK_POINTS: usize = 100;

/// How far the last point may be from the device's own report, as a share of the largest value.
const TOLERANCE: f32 = 1e-5;

impl Mp85a {
    /// The curve of the last process, with its verdict, workpiece and units.
    ///
    /// It fails during a process, if a new one starts meanwhile, and if the data do not pass the checks.
    pub fn curve(&self) -> Result<Curve> {
        self.device().exclusive(|| self.read_curve(self.finished_process()?))
    }

    /// The curve of the process that gave `result`, with its workpiece, set and units; fails if a later
    /// process has replaced it.
    pub fn curve_of(&self, result: &ProcessResult) -> Result<Curve> {
        let mut curve = result.curve.clone().map_or_else(|| self.fetch_curve_of(result), Ok)?;
        // The device may be set up for the next part by now.
        curve.x_axis.unit = result.x_unit.symbol().into();
        curve.y_axis.unit = result.y_unit.symbol().into();
        let header = &mut curve.header;
        header.workpiece = Some(result.workpiece.clone()).filter(|name| !name.is_empty());
        if header.parameter_set != Some(u32::from(result.parameter_set)) {
            (header.parameter_set, header.parameter_set_name) = (Some(result.parameter_set.into()), None);
        }
        Ok(curve)
    }

    fn fetch_curve_of(&self, result: &ProcessResult) -> Result<Curve> {
        // A PLC can reset the counter, so the number alone does not tell two parts apart.
        let is_same = |last: Snapshot| -> Result<bool> {
            Ok((last.number, verdict_of(last.status)?) == (result.number, result.verdict)
                && self.read(od::process_last_x())?.to_bits() == result.last_point.x.to_bits()
                && self.read(od::process_last_y())?.to_bits() == result.last_point.y.to_bits())
        };
        self.device().exclusive(|| match self.finished_process() {
            Ok(last) if is_same(last)? => self.read_curve(last),
            Err(error) if error.kind() != crate::ErrorKind::State => Err(error),
            _ => Err(wrong_state(format_args!(
                "the device no longer holds the curve of process {}",
                result.number
            ))),
        })
    }

    pub(super) fn read_curve(&self, process: Snapshot) -> Result<Curve> {
        self.while_last(process, || {
            let mut curve = self.read_points()?;
            self.check_last_point(&curve)?;
            let axis = |channel| -> Result<Axis> {
                Ok(Axis::new(
                    self.read_text(od::channel_name(channel))?,
                    self.read(od::unit(channel))?.symbol(),
                ))
            };
            (curve.x_axis, curve.y_axis) = (axis(Channel::X)?, axis(Channel::Y)?);
            let name = |object| self.read_text(object).map(|name| Some(name).filter(|name| !name.is_empty()));
            let header = &mut curve.header;
            header.verdict = Some(verdict_of(process.status)?);
            header.process_number = Some(process.number);
            header.parameter_set = Some(self.read(od::parameter_set_current())?.into());
            header.parameter_set_name = name(od::parameter_set_name())?;
            header.workpiece = Some(self.read_text(od::workpiece_current())?).filter(|name| !name.is_empty());
            Ok(curve)
        })
    }

    fn read_points(&self) -> Result<Curve> {
        let count = usize::from(self.read(od::curve_points())?);
        if count > CURVE_CAPACITY {
            return Err(layout_differs(format_args!(
                "it has {count} points, but at most {CURVE_CAPACITY} fit"
            )));
        }
        let room = self.device().with_link(|link| Ok(link.max_read_len()))?;
        let block = (room / CURVE_POINT_LEN).clamp(1, BLOCK_POINTS);
        let mut floats = Vec::with_capacity(3 * count);
        for first in (0..count).step_by(block) {
            let points = block.min(count - first);
            if first == 0 || points < block {
                self.write(od::curve_block_points(), points as u16)?;
            }
            self.write(od::curve_first_point(), first as u16)?;
            let bytes = self.read_domain(od::curve_data())?;
            if bytes.len() != points * CURVE_POINT_LEN {
                return Err(layout_differs(format_args!("{points} points came as {} bytes", bytes.len())));
            }
            floats.extend(bytes.as_chunks().0.iter().map(|float| f32::from_le_bytes(*float)));
        }
        let column = |offset| floats.iter().skip(offset).step_by(3).copied().collect::<Vec<_>>();
        let times = column(2);
        if let Some(point) =
            times.iter().zip(times.iter().skip(1)).position(|(earlier, later)| later < earlier)
        {
            return Err(layout_differs(format_args!("time runs backwards after point {point}")));
        }
        Curve::new(column(0), column(1), Some(times)).map_err(layout_differs)
    }

    fn check_last_point(&self, curve: &Curve) -> Result<()> {
        for (name, values, object) in
            [("x", curve.x(), od::process_last_x()), ("y", curve.y(), od::process_last_y())]
        {
            let Some(&last) = values.last() else { break };
            let reported = self.read(object)?;
            let largest = values.iter().fold(0.0, |largest, value| value.abs().max(largest));
            if reported.is_nan() || (last - reported).abs() > TOLERANCE * largest {
                return Err(layout_differs(format_args!(
                    "its last {name} is {last}, but the device reports {reported}"
                )));
            }
        }
        Ok(())
    }
}

fn layout_differs(evidence: impl std::fmt::Display) -> Error {
    malformed(evidence).context("the layout of this device's curve differs from the one we assume")
}
