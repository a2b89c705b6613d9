//! The memory card, and how curves and results are stored (manual 16.2.24 and 16.2.25).

use super::records::{device_slot, process_slot};
use super::{Mp85a, YesNo};
use crate::macros::{codes, objects};

objects! {
    Mp85a, Storage, "Memory card and process data";

    /// Free space on the card, in kilobytes.
    card_free = "card.free" @ 0x2804:0, u32, ro, dpv1(device_slot, 0x94);
    /// Stops using the card, so that it can be changed. Any value will do.
    card_eject = "card.eject" @ 0x2805:0, u16, rw, command, dpv1(device_slot, 0x95);
    /// Initialises the card. Any value will do.
    card_initialize = "card.initialize" @ 0x2806:0, u16, rw, command, dpv1(device_slot, 0x96);
    /// State of the card.
    card_state = "card.state" @ 0x2819:0, CardState, rw, state, dpv1(device_slot, 0xA9);
    /// The file operation on the card.
    card_operation = "card.operation" @ 0x2816:0, CardOperation, ro, dpv1(device_slot, 0xA6);
    /// The last error of the card.
    card_error = "card.error" @ 0x2817:0, CardError, ro, dpv1(device_slot, 0xA7);

    /// Where curves and results go.
    storage_location = "storage.location" @ 0x2115:0, StorageLocation, rw, factory(6621),
        dpv1(device_slot, 0x65);
    /// Folder on the PC for the files that go over the bus.
    storage_folder = "storage.folder" @ 0x281D:0, str, rw, length(32), factory_text(""), assumed,
        dpv1(device_slot, 0xAF);
    /// Whether the next process waits for the data of the last to be stored.
    storage_method = "storage.method" @ 0x2818:0, StorageMethod, rw, system, factory(6665),
        dpv1(device_slot, 0xA8);
    /// Whether each process gets a result file of its own.
    storage_file_per_process = "storage.file_per_process" @ 0x2100:0, YesNo, rw, system, factory(0);
    /// Which results are stored.
    storage_results = "storage.results" @ 0x2811:0, StoreResults, rw, factory(6640), dpv1(device_slot, 0xA1);
    /// Which curves are stored.
    storage_curves = "storage.curves" @ 0x2812:0, StoreCurves, rw, factory(6644), dpv1(device_slot, 0xA2);
    /// How many curves the card keeps.
    storage_retention = "storage.retention" @ 0x2813:0, Retention, rw, factory(6647), dpv1(device_slot, 0xA3);
    /// Format of the files.
    storage_format = "storage.format" @ 0x2815:0, FileFormat, rw, system, factory(1251),
        dpv1(device_slot, 0xA5);

    /// Free space in the transfer memory, in bytes.
    transfer_free = "transfer.free" @ 0x208A:0, u32, rw, state, dpv1(device_slot, 0x2A);
    /// How many bytes a read of `transfer.data` gives.
    transfer_block_length = "transfer.block_length" @ 0x281A:1, u16, rw, state, dpv1(device_slot, 0xAA);
    /// The next block of the waiting file. The device drops the file after its last block.
    transfer_data = "transfer.data" @ 0x281A:2, [u8], ro, consuming, length(65_535), dpv1(device_slot, 0xAB);
    /// Where the block that was read last lies in its file.
    transfer_info = "transfer.info" @ 0x281A:3, TransferInfo, ro, dpv1(device_slot, 0xAC);
    /// Name of the waiting file; empty if there is none.
    transfer_file_name = "transfer.file_name" @ 0x281A:4, str, ro, length(64), dpv1(device_slot, 0xAD);

    /// Name of the next workpiece. The device replaces anything but letters and digits by `-`.
    workpiece_name = "workpiece.name" @ 0x291F:0, str, rw, state, length(59), factory_text(""), assumed,
        dpv1(process_slot, 0x7F);
    /// Name of the workpiece, read back.
    workpiece_current = "workpiece.current" @ 0x2950:40, str, ro, length(59), dpv1(process_slot, 0x28);
}

codes! {
    /// The state of the memory card.
    pub enum CardState: u16 {
        Unused = 0, "unused";
        Initializing = 1, "initializing";
        Saving = 2, "saving";
        /// It was told to stop and is finishing.
        Stopping = 3, "stopping";
        /// It can be taken out.
        Stopped = 4, "stopped";
        Missing = 5, "missing";
        Full = 6, "full";
        Defective = 7, "defective";
    }

    /// A file operation on the memory card.
    pub enum CardOperation: u16 {
        /// The manual lists no such code.
        None = 0, "none";
        Open = 13, "open";
        Write = 15, "write";
        Read = 16, "read";
        Flush = 18, "flush";
        Close = 19, "close";
    }

    /// An error of the memory card.
    pub enum CardError: u16 {
        /// The manual lists no such code.
        None = 0, "none";
        Format = 301, "format";
        Missing = 302, "missing";
        Defective = 303, "defective";
        Changed = 304, "changed";
        Access = 305, "access";
        Identity = 306, "identity";
        Command = 307, "command";
    }

    /// Where curves and results go.
    pub enum StorageLocation: u16 {
        Card = 6621, "card";
        /// To a PC, over Ethernet or CAN.
        Bus = 6622, "bus";
    }

    /// Whether a process waits for the data of the one before to be stored.
    pub enum StorageMethod: u16 {
        /// The device is not ready until everything is stored.
        NoDataLoss = 6665, "no_data_loss";
        /// A new process may cut storing short.
        ProcessOptimized = 6666, "process_optimized";
    }

    /// Which results are stored.
    pub enum StoreResults: u16 {
        None = 6640, "none";
        All = 6641, "all";
        Nok = 6642, "nok";
        Ok = 6643, "ok";
    }

    /// Which curves are stored.
    pub enum StoreCurves: u16 {
        None = 6644, "none";
        All = 6645, "all";
        Nok = 6646, "nok";
        /// As the manual prints it, although other objects use this code for all.
        Ok = 6641, "ok";
    }

    /// How many curves the card keeps.
    pub enum Retention: u16 {
        All = 6641, "all";
        /// The manual prints the same code for the last 10,000.
        Last1000 = 6647, "last_1000";
    }

    /// The format of curve and result files.
    pub enum FileFormat: u16 {
        Ascii = 1251, "ascii";
        Qdas = 6661, "qdas";
    }

    /// Where a block lies in the file that is being transferred.
    pub enum TransferInfo: u16 {
        /// No file is being transferred. The manual lists no such code.
        None = 0, "none";
        Opened = 1, "opened";
        LastBlock = 2, "last_block";
        Append = 3, "append";
    }
}
