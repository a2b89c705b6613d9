//! Parameter sets in flash and on the memory card (manual 16.2.7).

use super::Mp85a;
use super::records::{device_slot, process_slot};
use crate::macros::{codes, objects};

objects! {
    Mp85a, ParameterSets, "Parameter sets";

    /// Name of the parameter set. The device replaces anything but letters and digits by `-`.
    parameter_set_name = "parameter_set.name" @ 0x291C:0, str, rw, length(32), factory_text(""), assumed,
        dpv1(device_slot, 0xCB);
    /// Loads this set from flash; 0 is the factory set.
    parameter_set_load = "parameter_set.load" @ 0x2116:0, u16, rw, command, range(0, 31),
        dpv1(device_slot, 0x66);
    /// `parameter_set.load` at the address that the example in manual 12.4.2 uses.
    parameter_set_load_alias = "parameter_set.load_alias" @ 0x2112:0, u16, rw, command, range(0, 31),
        view_of(parameter_set_load().address());
    /// Saves the settings to flash as this set.
    parameter_set_save = "parameter_set.save" @ 0x2117:0, u16, rw, command, range(1, 31),
        dpv1(device_slot, 0x67);
    /// The flash set that was loaded last.
    parameter_set_current = "parameter_set.current" @ 0x2950:31, u16, ro, system, dpv1(process_slot, 0x1F);

    /// Saves the settings to the card as this XML set.
    card_set_save_xml = "card_set.save_xml" @ 0x20F0:0, u16, rw, command, range(1, 31);
    /// Loads this XML set from the card.
    card_set_load_xml = "card_set.load_xml" @ 0x20F1:0, u16, rw, command, range(1, 31);
    /// Saves the settings to the card as this binary set.
    card_set_save = "card_set.save" @ 0x20FA:0, u16, rw, command, range(0, 999), dpv1(device_slot, 0x4A);
    /// Loads this binary set from the card.
    card_set_load = "card_set.load" @ 0x20FB:0, u16, rw, command, range(0, 999), dpv1(device_slot, 0x4B);
    /// The binary set that was loaded last from the card.
    card_set_current = "card_set.current" @ 0x20FC:2, u16, ro, range(0, 999), dpv1(device_slot, 0x4C);
    /// File type of the set that was loaded last from the card.
    card_set_format = "card_set.format" @ 0x20FD:0, SetFormat, rw, state, dpv1(device_slot, 0x4D);

    /// Saves the settings to the card as the set of this joint.
    joint_set_save = "joint_set.save" @ 0x21FA:0, u32, rw, command, range(0, 99_999_999),
        dpv1(device_slot, 0x8A);
    /// Loads the set of this joint from the card.
    joint_set_load = "joint_set.load" @ 0x21FB:0, u32, rw, command, range(0, 99_999_999),
        dpv1(device_slot, 0x8B);
    /// The joint whose set was asked for last.
    joint_set_requested = "joint_set.requested" @ 0x21FC:1, u32, rw, state, range(0, 99_999_999);
    /// The joint whose set is loaded, at the address that manual 14.4 gives.
    joint_set_current = "joint_set.current" @ 0x21FC:2, u32, ro, range(0, 99_999_999);
    /// `joint_set.current` at the address that manual 16.2.7 gives.
    joint_set_current_alias = "joint_set.current_alias" @ 0x21FD:2, u32, rw, state, range(0, 99_999_999),
        view_of(joint_set_current().address());
}

codes! {
    /// The file type of a parameter set on the card.
    pub enum SetFormat: u16 {
        Xml = 0, "xml";
        Binary = 1, "binary";
    }
}
