//! Saving, restarting and the remaining device functions (manual 7.3.2, 7.3.4 and 7.3.12).

use super::{Digiclip, Scope};
use crate::macros::{codes, objects};

objects! {
    Digiclip, System, "System";

    /// Saves these parameters in the EEPROM, from which every start loads them.
    save(scope: Scope) = "save.{}" @ 100/2/1, Key, rw, command, range(0x6576_6173, 0x6576_6173);
    /// Returns these parameters to their factory values.
    load_factory(scope: Scope) = "load_factory.{}" @ 100/2/4, Key, rw, command, range(0x6461_6F6C, 0x6461_6F6C);
    /// 1 if this module gives the carrier frequency, 0 if it follows another.
    carrier_master = "carrier_master" @ 101/3/3, u8, ro, range(0, 1);
    /// 1 while the application parameters differ from those in the EEPROM.
    unsaved = "unsaved" @ 101/3/4, u8, ro, range(0, 1);
    /// A byte that is the user's to use.
    user_tag8 = "user_tag.u8" @ 107/1/1, u8, rw, factory(0), assumed;
    /// A word that is the user's to use.
    user_tag16 = "user_tag.u16" @ 107/1/2, u16, rw, factory(0), assumed;
    /// A double word that is the user's to use.
    user_tag32 = "user_tag.u32" @ 107/1/3, u32, rw, factory(0), assumed;
    /// Restarts the module, which ends all connections. A read tells whether it is restarting.
    restart = "restart" @ 107/2/1, Restart, rw, command, range(0x746F_6F62, 0x746F_6F62);
    /// A number that keeps changing while the module runs.
    life_counter = "life_counter" @ 107/2/2, u8, ro;
    /// Date of the amplifier's last calibration, in days since 1 January 1984. Writing needs the vendor's password.
    calibration_date = "calibration_date" @ 107/3/2, u32, rw, state;
}

codes! {
    /// A word that a command takes as proof of intent. Each command takes one of them.
    pub enum Key: u32 {
        /// What the save and factory commands read as.
        Ready = 1, "ready";
        Save = 0x6576_6173, "save";
        Load = 0x6461_6F6C, "load";
        Calibrate = 0x696C_6163, "calibrate";
        SetPoint1 = 0x3174_6573, "set1";
        SetPoint2 = 0x3274_6573, "set2";
        Teds = 0x7364_6574, "teds";
        Unlock = 0x6B63_6C75, "unlock";
    }

    /// The restart command and its state.
    pub enum Restart: u32 {
        Running = 0, "running";
        Restarting = 1, "restarting";
        /// The key to write.
        Boot = 0x746F_6F62, "boot";
    }
}
