//! A classic CAN frame.

use core::fmt;

use embedded_can::{ExtendedId, Id, StandardId};

const EXTENDED: u32 = 1 << 31;
const REMOTE: u32 = 1 << 30;
const STANDARD_MASK: u16 = 0x7FF;
const EXTENDED_MASK: u32 = 0x1FFF_FFFF;

/// On a PC it fills the frame's last word, because copying a word that was stored in part stalls.
#[cfg(not(target_os = "none"))]
type Length = u32;
#[cfg(target_os = "none")]
type Length = u8;

/// A classic CAN frame. It prints and parses as `candump` and `cansend` write it.
///
/// ```
/// use hbk_can::Frame;
///
/// let start_node_3 = Frame::standard(0x000, [0x01, 3]);
/// assert_eq!(start_node_3.to_string(), "000#0103");
/// assert_eq!("703#R1".parse(), Ok(Frame::remote(0x703, 1)));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Frame {
    /// The identifier, with `EXTENDED` and `REMOTE` above it.
    head: u32,
    /// Zero beyond the length, so that equal frames compare equal.
    bytes: [u8; 8],
    length: Length,
}

impl Frame {
    /// A data frame with the low 11 bits of `id`. More than eight bytes do not compile.
    #[inline]
    pub fn standard<const N: usize>(id: u16, data: [u8; N]) -> Self {
        const { assert!(N <= 8, "a CAN frame holds eight bytes") };
        Self::filled((id & STANDARD_MASK).into(), &data)
    }

    /// A data frame; `None` if `id` has more than 11 bits or `data` more than eight bytes.
    #[inline]
    pub fn try_standard(id: u16, data: &[u8]) -> Option<Self> {
        (id <= STANDARD_MASK && data.len() <= 8).then(|| Self::filled(id.into(), data))
    }

    /// A remote frame with the low 11 bits of `id` that asks for `length` bytes, at most eight.
    pub fn remote(id: u16, length: u8) -> Self {
        Self { head: u32::from(id & STANDARD_MASK) | REMOTE, bytes: [0; 8], length: length.min(8) as Length }
    }

    /// Copies a driver's frame; `None` if it is a CAN FD frame of more than eight bytes.
    #[inline]
    pub fn from_embedded(frame: &impl embedded_can::Frame) -> Option<Self> {
        convert(frame)
    }

    /// Copies it into a driver's frame type; `None` if that type cannot hold it.
    #[inline]
    pub fn to_embedded<F: embedded_can::Frame>(&self) -> Option<F> {
        convert(self)
    }

    /// The identifier, unless it has 29 bits. CANopen and DeviceNet use only those of 11.
    #[inline]
    pub const fn standard_id(&self) -> Option<u16> {
        if self.head & EXTENDED == 0 { Some(self.head as u16) } else { None }
    }

    /// Whether it is a remote frame.
    #[inline]
    pub const fn is_remote(&self) -> bool {
        self.head & REMOTE != 0
    }

    /// The data; empty in a remote frame.
    #[inline]
    pub fn data(&self) -> &[u8] {
        let length = if self.is_remote() { 0 } else { (self.length as usize).min(8) };
        self.bytes.get(..length).unwrap_or(&[])
    }

    /// The data, filled up with zeros.
    #[inline]
    pub const fn padded(&self) -> [u8; 8] {
        self.bytes
    }

    /// Eight bytes. `id` has 11 bits.
    #[inline]
    pub(crate) const fn full(id: u16, bytes: [u8; 8]) -> Self {
        Self { head: id as u32, bytes, length: 8 }
    }

    pub(crate) const fn raw_id(&self) -> u32 {
        self.head & EXTENDED_MASK
    }

    #[inline]
    fn filled(head: u32, data: &[u8]) -> Self {
        let mut bytes = [0; 8];
        bytes.iter_mut().zip(data).for_each(|(target, byte)| *target = *byte);
        Self { head, bytes, length: data.len() as Length }
    }
}

#[inline]
fn convert<F: embedded_can::Frame>(frame: &impl embedded_can::Frame) -> Option<F> {
    let id = frame.id();
    if frame.is_remote_frame() { F::new_remote(id, frame.dlc()) } else { F::new(id, frame.data()) }
}

#[inline]
fn head_of(id: Id) -> u32 {
    match id {
        Id::Standard(id) => id.as_raw().into(),
        Id::Extended(id) => id.as_raw() | EXTENDED,
    }
}

impl embedded_can::Frame for Frame {
    #[inline]
    fn new(id: impl Into<Id>, data: &[u8]) -> Option<Self> {
        (data.len() <= 8).then(|| Self::filled(head_of(id.into()), data))
    }

    fn new_remote(id: impl Into<Id>, dlc: usize) -> Option<Self> {
        (dlc <= 8).then(|| Self { head: head_of(id.into()) | REMOTE, bytes: [0; 8], length: dlc as Length })
    }

    #[inline]
    fn is_extended(&self) -> bool {
        self.standard_id().is_none()
    }

    #[inline]
    fn is_remote_frame(&self) -> bool {
        self.is_remote()
    }

    #[inline]
    fn id(&self) -> Id {
        match self.standard_id() {
            Some(id) => StandardId::new(id & STANDARD_MASK).unwrap_or(StandardId::MAX).into(),
            None => ExtendedId::new(self.raw_id()).unwrap_or(ExtendedId::MAX).into(),
        }
    }

    #[inline]
    fn dlc(&self) -> usize {
        self.length as usize
    }

    #[inline]
    fn data(&self) -> &[u8] {
        Self::data(self)
    }
}

impl fmt::Display for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = if self.standard_id().is_some() { 3 } else { 8 };
        write!(f, "{:0digits$X}#", self.raw_id())?;
        match (self.is_remote(), self.length) {
            (true, 0) => f.write_str("R"),
            (true, length) => write!(f, "R{length}"),
            (false, _) => self.data().iter().try_for_each(|byte| write!(f, "{byte:02X}")),
        }
    }
}

impl fmt::Debug for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
