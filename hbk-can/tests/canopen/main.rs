//! CANopen and the CAN links. Frames are written as `candump` writes them; the device is node 3.

mod client;
mod faults;
mod lines;
mod links;
mod management;
mod manuals;
mod pdos;
mod server;
mod support;
