//! How settings depend on each other: which are saved, and in which order they are written.

use hbk_od::{Address, Entry, Model, Role, Value, digiclip, mp85a};

/// The characteristic of the MP85A and the MP60 as zero and span, and again as two points. The first
/// two of each four are electrical and physical zero (manuals, sections on the transducer).
const SPAN_VIEW: [u16; 4] = [0x3140, 0x3141, 0x3142, 0x3143];
const POINT_VIEW: [u16; 4] = [0x3150, 0x3160, 0x3151, 0x3161];

fn is_in(view: [u16; 4], entry: Entry) -> bool {
    entry.address().as_index().is_some_and(|(index, _)| view.contains(&index))
}

/// Whether two settings describe one axis of one channel's characteristic, each in another view.
pub(super) fn are_rival_views(span: Entry, point: Entry) -> bool {
    let axis = |view: [u16; 4], entry: Entry| {
        let (index, channel) = entry.address().as_index()?;
        Some((view.iter().position(|&known| known == index)? % 2, channel))
    };
    axis(SPAN_VIEW, span).is_some_and(|stated| Some(stated) == axis(POINT_VIEW, point))
}

/// A backup holds each quantity once, and leaves out the communication profile, which belongs to
/// the bus master and is set anew at each start.
pub(super) fn is_saved(entry: Entry) -> bool {
    let is_profile = matches!(entry.address(), Address::Index { index: ..0x2000, .. });
    super::Setup::can_hold(entry) && !is_profile && !is_in(POINT_VIEW, entry)
}

/// While this is 1, a digiCLIP takes its scaling from the transducer and refuses any other.
pub(super) fn is_teds_lock(entry: Entry) -> bool {
    entry.address() == digiclip::teds_always().address()
}

/// Whether a digiCLIP's TEDS decides this setting.
pub(super) fn comes_from_teds(entry: Entry) -> bool {
    let name = entry.name_pattern();
    name.starts_with("scaling.") || matches!(name, "unit" | "unit_code" | "excitation")
}

/// The steps of a restore. Each may reset or convert what a later one writes, never the reverse.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    Unlock,
    Transducer,
    Format,
    Scaling,
    Values,
    Windows,
    /// The evaluation method, once what it judges by is in place.
    Method,
    Lock,
    Bus,
    /// A DeviceNet slave takes its new MAC ID at once, and hears nothing that follows.
    Address,
}

pub(super) fn stage(entry: Entry, value: Value<'_>) -> Stage {
    let is_mp85a = entry.dictionary() == Model::Mp85a.dictionary();
    let is = |address| is_mp85a && entry.address() == address;
    match entry.name_pattern() {
        _ if entry.address() == digiclip::mac_id().address() => Stage::Address,
        _ if entry.role() == Role::Interface => Stage::Bus,
        _ if is(mp85a::passcode_enabled().address()) || is_teds_lock(entry) => {
            if value.as_integer() == Some(0) { Stage::Unlock } else { Stage::Lock }
        }
        _ if is(mp85a::evaluation_mode().address()) => Stage::Method,
        _ if super::windows::window_of(entry).is_some() => Stage::Windows,
        // The digiCLIP's unit code also sets its unit text.
        "transducer.type.{}" | "input_range" | "excitation" | "unit_code" => Stage::Transducer,
        "transducer.range.{}" | "unit.{}" | "unit" | "decimals.{}" | "decimals" => Stage::Format,
        name if name.starts_with("scaling.") => Stage::Scaling,
        _ => Stage::Values,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_family_has_settings_in_each_early_stage() {
        for (model, transducer, format) in [(Model::Mp85a, 2, 6), (Model::Mp60, 1, 2), (Model::Df30dn, 2, 2)]
        {
            let count = |wanted| {
                model
                    .entries()
                    .filter(|&entry| is_saved(entry) && stage(entry, Value::U8(0)) == wanted)
                    .count()
            };
            assert_eq!((count(Stage::Transducer), count(Stage::Format)), (transducer, format), "{model}");
            assert!(count(Stage::Scaling) >= 4, "{model}");
        }
    }
}
