//! What the MP60DP's and the ML77B's layouts share as text.

use hbk_od::Symbols;

/// The start of a user's word, for an error message.
pub(crate) fn excerpt<const N: usize>(word: &str) -> heapless::String<N> {
    let mut excerpt = heapless::String::new();
    let _cut_off = word.chars().try_for_each(|character| excerpt.push(character));
    excerpt
}

/// The bits of a control word that `tare:zero` names, or all of them if there is no list.
pub(crate) fn named_bits(symbols: Symbols, names: Option<&str>) -> Option<u16> {
    names.map_or(Some(u16::MAX), |names| {
        names.split(':').try_fold(0, |bits, name| Some(bits | symbols.by_label(name)?.value() as u16))
    })
}
