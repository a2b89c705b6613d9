//! The trait through which a bus serves a device's objects.

use crate::{Access, Address, DataType, Refusal, Value};

/// No string of any device is longer than this, in bytes.
pub const MAX_TEXT_LEN: usize = 64;

/// What a bus needs to know about an object in order to serve it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// Its type on the wire.
    pub data_type: DataType,
    /// Whether it can be read, written or both.
    pub access: Access,
    /// Its size in bytes; for a string or domain, the most it holds.
    pub max_len: usize,
    /// Whether it can be mapped into a PDO.
    pub mappable: bool,
}

impl Description {
    /// An object that cannot be mapped into a PDO.
    pub const fn new(data_type: DataType, access: Access, max_len: usize) -> Self {
        Self { data_type, access, max_len, mappable: false }
    }

    /// Says whether it can be mapped into a PDO.
    pub const fn with_mappable(mut self, mappable: bool) -> Self {
        self.mappable = mappable;
        self
    }
}

/// Serves objects. A model implements it, and every bus calls it.
///
/// Numbers are little-endian and strings are bare Latin-1; a bus that codes them otherwise converts.
pub trait ObjectServer {
    /// Describes an object without touching it.
    fn describe(&self, address: Address) -> Result<Description, Refusal>;

    /// Copies the object's bytes from `offset` on into `buffer`, as many as fit, and returns the
    /// object's **whole** length.
    ///
    /// Offset 0 starts a read, and is the only call that may have an effect. Later offsets
    /// continue it, so that a domain needs no buffer of its size; the server refuses them if the
    /// domain has changed meanwhile. Anything else can change between calls, so a bus takes it in
    /// one call, with a buffer of [`MAX_TEXT_LEN`].
    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal>;

    /// Writes a whole value. A refused write changes nothing.
    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal>;

    /// A client came (`true`) or went (`false`), on a bus that can tell.
    fn handle_connection(&mut self, connected: bool) {
        let _ = connected;
    }
}

impl<S: ObjectServer + ?Sized> ObjectServer for &mut S {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        (**self).describe(address)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        (**self).read(address, offset, buffer)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        (**self).write(address, data)
    }

    fn handle_connection(&mut self, connected: bool) {
        (**self).handle_connection(connected);
    }
}

impl Value<'_> {
    /// Answers [`ObjectServer::read`] with this value.
    #[inline]
    pub fn serve(self, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        let mut scratch = [0; MAX_TEXT_LEN];
        let whole = match self {
            Self::Bytes(bytes) => bytes,
            _ => self.encode(&mut scratch).ok_or(Refusal::TooLong)?,
        };
        let rest = whole.get(offset..).unwrap_or(&[]);
        buffer.iter_mut().zip(rest).for_each(|(target, byte)| *target = *byte);
        Ok(whole.len())
    }
}
