//! Turns the fuzzer's bytes into choices. Once they are used up, every choice is the first.

use std::collections::HashMap;
use std::sync::LazyLock;
use std::time::Duration;

use hbk::can::Frame;
use hbk::od::{Meaning, Range};
use hbk::{DataType, Entry, Model};
use libfuzzer_sys::arbitrary::Unstructured;

pub struct Input<'a>(Unstructured<'a>);

/// Each model's entries by declaration, so that one with many instances does not crowd out the rest.
static DECLARATIONS: LazyLock<HashMap<Model, Vec<Vec<Entry>>>> = LazyLock::new(|| {
    let group = |model: Model| {
        let mut groups = std::collections::BTreeMap::<_, Vec<_>>::new();
        model.entries().for_each(|entry| groups.entry(entry.name_pattern()).or_default().push(entry));
        (model, groups.into_values().collect())
    };
    Model::ALL.iter().copied().map(group).collect()
});

impl<'a> Input<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self(Unstructured::new(data))
    }

    pub fn has_more(&self) -> bool {
        !self.0.is_empty()
    }

    pub fn array<const N: usize>(&mut self) -> [u8; N] {
        self.0.arbitrary().unwrap()
    }

    pub fn byte(&mut self) -> u8 {
        self.array::<1>()[0]
    }

    pub fn word(&mut self) -> u16 {
        u16::from_le_bytes(self.array())
    }

    pub fn flag(&mut self) -> bool {
        self.byte() & 1 == 1
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.choose_index(count).unwrap()
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Up to `most` bytes.
    pub fn bytes(&mut self, most: usize) -> &'a [u8] {
        let length = self.below(most + 1).min(self.0.len());
        self.0.bytes(length).unwrap()
    }

    pub fn rest(self) -> &'a [u8] {
        self.0.take_rest()
    }

    /// Mostly from a small grid, where points meet edges.
    pub fn float(&mut self) -> f32 {
        const ODD: [f32; 8] =
            [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, f32::MIN, f32::MIN_POSITIVE, -0.0, 1e9];
        match self.byte() {
            code @ 0..=244 => f32::from(code % 49) / 2.0 - 4.0,
            245..=252 => f32::from_le_bytes(self.array()),
            _ => self.pick(&ODD),
        }
    }

    /// From nothing to a minute, each order of size about as likely.
    pub fn pause(&mut self) -> Duration {
        Duration::from_micros((1 << self.below(27)) - 1)
    }

    pub fn entry(&mut self, model: Model) -> Entry {
        let declarations = &DECLARATIONS[&model];
        let instances = &declarations[self.below(declarations.len())];
        self.pick(instances)
    }

    /// Bytes to write to `entry`, which it will mostly accept.
    pub fn value(&mut self, entry: Entry) -> Vec<u8> {
        let choice = self.byte();
        let Some(width) = entry.data_type().width().filter(|_| choice < 250) else {
            return self.bytes(70).to_vec();
        };
        let number = match (choice % 8, entry.meaning(), entry.range()) {
            _ if entry.data_type() == DataType::F32 => self.float().to_bits().into(),
            (7, ..) => u32::from_le_bytes(self.array()).into(),
            (_, Meaning::Codes(codes), _) => self.pick(&Vec::from_iter(codes.iter())).value(),
            (_, Meaning::Flags(_), _) => self.word().into(),
            (0..=3, _, Some(Range::Integer(low, high) | Range::ZeroOrInteger(low, high))) => {
                self.pick(&[low, low + 1, high - 1, high])
            }
            (6, ..) => u32::from_le_bytes(self.pick(&[*b"save", *b"load", *b"evas", *b"daol"])).into(),
            _ => i64::from(choice / 8),
        };
        number.to_le_bytes()[..width].to_vec()
    }

    /// A CAN frame, mostly with one of `identifiers`.
    pub fn frame(&mut self, identifiers: &[u16]) -> Frame {
        let choice = self.byte();
        let id = if choice % 16 == 15 { self.word() & 0x7FF } else { self.pick(identifiers) };
        match choice / 16 {
            0..=7 => Frame::standard(id, self.array::<8>()),
            15 => Frame::remote(id, self.byte() % 9),
            _ => Frame::try_standard(id, self.bytes(8)).unwrap(),
        }
    }
}
