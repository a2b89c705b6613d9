//! Every DPV1 address of the MP85A, against the last two columns of manual 16.2 and 16.3.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use hbk_od::RecordSlot;
use hbk_od::mp85a::DICTIONARY;

/// The modules whose slot holds an object, and its DPV1 index, by its index and sub-index.
#[derive(Default)]
struct Table(BTreeMap<(u16, u8), (Vec<u8>, u8)>);

const DEVICE: &[u8] = &[];
const WINDOWS: [u8; 9] = [30, 40, 50, 60, 70, 80, 90, 100, 110];

impl Table {
    /// Objects whose DPV1 index rises with their index. Each run is the first, the last, and the first's record.
    fn by_index(&mut self, modules: &[u8], sub: u8, runs: &[(u16, u16, u8)]) {
        for &(first, last, record) in runs {
            for (index, record) in (first..=last).zip(record..=u8::MAX) {
                self.0.insert((index, sub), (modules.to_vec(), record));
            }
        }
    }

    /// Objects whose DPV1 index is their sub-index plus `offset`.
    fn by_sub(&mut self, modules: &[u8], index: u16, subs: &[RangeInclusive<u8>], offset: u8) {
        for sub in subs.iter().cloned().flatten() {
            self.0.insert((index, sub), (modules.to_vec(), sub + offset));
        }
    }
}

/// 0x2812, 0x2819, 0x2902 and a window's sub-index 15 are printed with another object's index, and take the
/// gap in their sequence. 0x2100 is too, and has no such gap.
#[rustfmt::skip]
fn manual() -> Table {
    let mut table = Table::default();
    table.by_index(DEVICE, 0, &[
        (0x2082, 0x2082, 0x22), (0x2084, 0x2084, 0x24), (0x208A, 0x208A, 0x2A), (0x208C, 0x208C, 0x2C),
        (0x2090, 0x2090, 0x30), (0x20A1, 0x20A2, 0x40), (0x20FA, 0x20FB, 0x4A), (0x20FD, 0x20FD, 0x4D),
        (0x2101, 0x2101, 0x51), (0x2103, 0x2105, 0x53), (0x2115, 0x2117, 0x65), (0x2119, 0x211A, 0x69),
        (0x211B, 0x211B, 0x6C), (0x211C, 0x211C, 0x6B), (0x21FA, 0x21FB, 0x8A), (0x2271, 0x2271, 0x6F),
        (0x2400, 0x2400, 0x70), (0x2405, 0x2405, 0x75), (0x2411, 0x2411, 0x7A), (0x2413, 0x2413, 0x7B),
        (0x2500, 0x2506, 0x80), (0x2804, 0x2806, 0x94), (0x2811, 0x2813, 0xA1), (0x2815, 0x2819, 0xA5),
        (0x281D, 0x281D, 0xAF), (0x2902, 0x2902, 0xB2), (0x2904, 0x2904, 0xB4), (0x2910, 0x2912, 0xC0),
        (0x2915, 0x2915, 0xC5), (0x291A, 0x291A, 0xCA), (0x291C, 0x291C, 0xCB),
    ]);
    table.by_index(DEVICE, 2, &[(0x20FC, 0x20FC, 0x4C)]);
    table.by_sub(DEVICE, 0x2030, &[1..=5], 0x0F);
    table.by_sub(DEVICE, 0x281A, &[1..=4], 0xA9);

    table.by_index(&[1, 2], 0, &[(0x2173, 0x2173, 0x73), (0x2191, 0x2191, 0x91)]);
    for (channel, first_limit) in [(1, 221), (2, 225)] {
        table.by_index(&[channel], channel, &[
            (0x2000, 0x2000, 0x00), (0x2010, 0x2011, 0x10), (0x2120, 0x2120, 0x20), (0x2122, 0x2122, 0x22),
            (0x2131, 0x2135, 0x31), (0x2139, 0x213B, 0x39), (0x2140, 0x2143, 0x40), (0x2150, 0x2151, 0x50),
            (0x2159, 0x215A, 0x59), (0x215D, 0x2161, 0x5D), (0x2170, 0x2171, 0x70), (0x2174, 0x2174, 0x74),
            (0x2181, 0x2182, 0x81), (0x21AA, 0x21AA, 0x94), (0x2326, 0x2326, 0x96), (0x2329, 0x2329, 0x99),
            (0x232B, 0x232B, 0x9B), (0x2600, 0x2600, 0xA0), (0x291B, 0x291B, 0xAB), (0x3000, 0x3000, 0xB0),
            (0x3140, 0x3143, 0xC0), (0x3150, 0x3151, 0xD0), (0x315B, 0x315C, 0xDB), (0x3160, 0x3161, 0xE0),
            (0x316E, 0x316F, 0xEE), (0x3181, 0x3182, 0xF1),
        ]);
        for (module, runs) in (first_limit..).zip([
            [(0x2210, 0x2212, 0x00), (0x2216, 0x2219, 0x06), (0x3216, 0x3217, 0x86)],
            [(0x2220, 0x2222, 0x10), (0x2226, 0x2229, 0x16), (0x3226, 0x3227, 0x96)],
            [(0x2230, 0x2232, 0x20), (0x2236, 0x2239, 0x26), (0x3236, 0x3237, 0xA6)],
            [(0x2240, 0x2242, 0x30), (0x2246, 0x2249, 0x36), (0x3246, 0x3247, 0xB6)],
        ]) {
            table.by_index(&[module], channel, &runs);
        }
    }

    table.by_index(&[3, 220], 0, &[
        (0x2310, 0x2322, 0x10), (0x232A, 0x232A, 0x2A), (0x2331, 0x2335, 0x31), (0x2340, 0x2344, 0x40),
    ]);
    table.by_index(&[3, 220], 1, &[(0x232C, 0x232E, 0x2C)]);

    table.by_index(&[11], 0, &[(0x291F, 0x291F, 0x7F)]);
    table.by_sub(&[11], 0x294D, &[1..=64], 0x7F);
    table.by_sub(&[11], 0x294E, &[1..=64], 0xBF);
    table.by_sub(&[11], 0x2950, &[1..=8, 10..=26, 30..=32, 34..=37, 40..=40, 42..=42, 44..=46, 48..=49], 0);

    table.by_sub(&WINDOWS, 0x2941, &[1..=10, 13..=25, 30..=41], 0x50);
    table.by_sub(&WINDOWS, 0x2942, &[1..=10, 13..=25, 30..=41], 0xA0);
    for (index, module) in (0x2943..).zip(WINDOWS) {
        table.by_sub(&[module], index, &[1..=10, 13..=25, 30..=61], 0);
    }
    table
}

#[test]
fn every_object_has_the_manuals_slot_and_index_or_none() {
    let Table(mut expected) = manual();
    for entry in DICTIONARY.entries() {
        let found = entry.record().map(|record| match record.slot {
            RecordSlot::Modules(modules) => (modules.to_vec(), record.index),
            _ => (DEVICE.to_vec(), record.index),
        });
        assert_eq!(found, expected.remove(&entry.address().as_index().unwrap()), "{entry}");
    }
    assert!(expected.is_empty(), "the dictionary lacks {expected:X?}");
}
