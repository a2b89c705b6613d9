//! The part that needs no heap and no operating system. The header has its sections in this order.

pub mod status;

pub mod dictionary;

pub mod objects;

pub mod ethernet;

pub mod frame;

pub mod sdo;

pub mod canopen;

pub mod node;

pub mod devicenet;

pub mod image;

pub mod container;

pub mod records;
