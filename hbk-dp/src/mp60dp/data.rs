//! The cyclic data as typed values (manual 10.4).

use hbk_od::mp60::{Control, DetailedStatus, StatusWord};

use super::layout::ITEMS;
use super::{Content, Error, Layout};
use crate::Payload;
use crate::image::Direction;

/// What an MP60DP sends. What the layout lacks is `None`.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Inputs {
    /// The gross value.
    pub gross: Option<f64>,
    /// The net value.
    pub net: Option<f64>,
    /// The maximum memory.
    pub maximum: Option<f64>,
    /// The minimum memory.
    pub minimum: Option<f64>,
    /// Maximum less minimum.
    pub peak_to_peak: Option<f64>,
    /// The short status.
    pub status1: Option<StatusWord>,
    /// The detailed status.
    pub status2: Option<DetailedStatus>,
}

/// What a master sends to an MP60DP. What the layout lacks is `None`.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Outputs {
    /// The control word.
    pub control: Option<Control>,
    /// The levels of the four limit switches.
    pub levels: [Option<f64>; 4],
}

/// A number for each of [`ITEMS`].
type Numbers = [Option<f64>; 12];

fn position(content: Content) -> usize {
    ITEMS.iter().take_while(|item| item.content != content).count()
}

impl Layout {
    /// Reads an input image.
    pub fn decode_inputs(&self, image: &[u8]) -> Result<Inputs, Error> {
        let [gross, net, maximum, minimum, peak_to_peak, status1, status2, ..] =
            self.numbers(Direction::Input, image)?;
        let status1 = status1.map(|word| StatusWord::from_bits_retain(word as u16));
        let status2 = status2.map(|word| DetailedStatus::from_bits_retain(word as u32));
        Ok(Inputs { gross, net, maximum, minimum, peak_to_peak, status1, status2 })
    }

    /// Reads an output image.
    pub fn decode_outputs(&self, image: &[u8]) -> Result<Outputs, Error> {
        let [.., control, first, second, third, fourth] = self.numbers(Direction::Output, image)?;
        let control = control.map(|word| Control::from_bits_retain(word as u16));
        Ok(Outputs { control, levels: [first, second, third, fourth] })
    }

    /// Builds an output image. `outputs` must give exactly what the layout has, because a level that
    /// was left out would go to the device as 0.
    pub fn encode_outputs(&self, outputs: &Outputs) -> Result<Payload, Error> {
        let numbers = [outputs.control.map(|word| word.bits().into())].into_iter().chain(outputs.levels);
        let mut fields = self.fields(Direction::Output);
        let mut image = self.blank(Direction::Output);
        for (item, number) in ITEMS.iter().skip(position(Content::CONTROL)).zip(numbers) {
            match (self.content.contains(item.content).then(|| fields.next()).flatten(), number) {
                (Some((_, field)), Some(number)) => {
                    field.set_value(number, &mut image).map_err(|error| Error::Field(item.name, error))?;
                }
                (Some(_), None) => return Err(Error::Missing(item.name)),
                (None, Some(_)) => return Err(Error::NotInLayout(item.name)),
                (None, None) => {}
            }
        }
        Ok(image)
    }

    /// Builds an input image, as the device does; `None` is 0. A value that does not fit its integer
    /// is held at the end of the range, and both status words then show an overflow.
    pub fn encode_inputs(&self, inputs: &Inputs) -> Payload {
        let mut status1 = inputs.status1.unwrap_or_default();
        let mut status2 = inputs.status2.unwrap_or_default();
        let mut image = self.blank(Direction::Input);
        // The status words come last, so they see every overflow.
        for (item, field) in self.fields(Direction::Input) {
            let (number, overflow) = match item.content {
                Content::GROSS => (inputs.gross, DetailedStatus::GROSS_OVERFLOW),
                Content::NET => (inputs.net, DetailedStatus::NET_OVERFLOW),
                Content::MAXIMUM => (inputs.maximum, DetailedStatus::MAXIMUM_OVERFLOW),
                Content::MINIMUM => (inputs.minimum, DetailedStatus::MINIMUM_OVERFLOW),
                Content::PEAK_TO_PEAK => (inputs.peak_to_peak, DetailedStatus::MAXIMUM_OVERFLOW),
                Content::STATUS1 => (Some(status1.bits().into()), DetailedStatus::empty()),
                _ => (Some(status2.bits().into()), DetailedStatus::empty()),
            };
            let number = number.unwrap_or(0.0);
            if !field.set_value_saturating(number, &mut image) {
                status1 = (status1 | StatusWord::OVERFLOW) - StatusWord::VALUE_OK;
                status2 |= overflow;
                if number < 0.0 {
                    status2 |= DetailedStatus::NEGATIVE_OVERFLOW;
                }
            }
        }
        image
    }

    fn blank(&self, direction: Direction) -> Payload {
        core::iter::repeat_n(0, self.len(direction)).collect()
    }

    fn numbers(&self, direction: Direction, image: &[u8]) -> Result<Numbers, Error> {
        if image.len() != self.len(direction) {
            return Err(Error::Length { actual: image.len(), expected: self.len(direction) });
        }
        let mut numbers = Numbers::default();
        for (item, field) in self.fields(direction) {
            numbers[position(item.content)] =
                Some(field.value(image).map_err(|error| Error::Field(item.name, error))?);
        }
        Ok(numbers)
    }
}
