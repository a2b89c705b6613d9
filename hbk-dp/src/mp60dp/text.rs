//! A layout as text.

use core::str::FromStr;

use hbk_od::mp60::Control;

use super::layout::ITEMS;
use super::{Content, Error, Format, Layout, Parameters};
use crate::words::{excerpt, named_bits};

impl FromStr for Layout {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut layout = Self::new(Format::Float, Content::empty());
        for (place, word) in text.split(',').map(str::trim).enumerate() {
            layout.add(word, place == 0).ok_or_else(|| Error::Word(excerpt(word)))?;
        }
        if layout.content.is_empty() { Err(Error::Empty) } else { Ok(layout) }
    }
}

impl Layout {
    fn add(&mut self, word: &str, first: bool) -> Option<()> {
        match word.split_once(':').map_or((word, None), |(name, detail)| (name, Some(detail))) {
            ("f32", None) if first => {}
            (name @ ("i16" | "i32"), decimals) if first => {
                self.parameters.format = if name == "i16" { Format::Integer16 } else { Format::Integer32 };
                if let Some(decimals) = decimals {
                    self.decimals = Some(decimals.parse().ok().filter(|&decimals| decimals <= 5)?);
                }
            }
            ("no_diagnosis", None) => self.parameters.diagnosis = false,
            ("control", names) => {
                self.content |= Content::CONTROL;
                let bits = Control::from_bits_retain(named_bits(Control::SYMBOLS, names)?);
                self.parameters.enabled |= bits & Parameters::ALL_CONTROLS;
            }
            (name, None) => self.content |= ITEMS.iter().find(|item| item.name == name)?.content,
            _ => return None,
        }
        Some(())
    }
}
