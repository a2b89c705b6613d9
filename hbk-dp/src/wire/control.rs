//! The function code of a frame.
//!
//! | | Bit 6 | Bits 5, 4 | Bits 3 to 0 |
//! |---|---|---|---|
//! | Request | 1 | frame count bit, and whether it is valid | function |
//! | Response | 0 | kind of station | status |

use core::fmt;

/// A frame's function code.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Control(pub u8);

/// What a request asks for. High and low priority mean the same to a slave.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Function {
    /// SDN: data that is never answered.
    Send,
    /// SRD: data that is answered with data.
    SendAndRequest,
    /// Asks whether the station is there.
    FdlStatus,
    /// A function that DP does not use.
    Other(u8),
}

/// How a request takes part in the retry rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FrameCount {
    /// Not at all.
    Unused,
    /// It starts a sequence, with the bit set.
    First,
    /// It is new if this bit differs from that of the sender's last request.
    Bit(bool),
}

impl FrameCount {
    /// The count of the request that follows a good reply to this one.
    pub const fn next(self) -> Self {
        match self {
            Self::Unused => Self::Unused,
            Self::First => Self::Bit(false),
            Self::Bit(bit) => Self::Bit(!bit),
        }
    }
}

/// The outcome that a response reports.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Status(u8);

impl Status {
    /// OK: the station is there.
    pub const OK: Self = Self(0);
    /// UE: the station's application failed.
    pub const USER_ERROR: Self = Self(1);
    /// RR: the station has no room for the request.
    pub const NO_RESOURCE: Self = Self(2);
    /// RS: the service is not active.
    pub const NO_SERVICE: Self = Self(3);
    /// DL: data.
    pub const DATA: Self = Self(8);
    /// NR: taken, with no data in return.
    pub const NO_DATA: Self = Self(9);
    /// DH: data, and a new diagnosis is waiting.
    pub const DATA_HIGH: Self = Self(10);
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.0 {
            0 => "OK",
            1 => "UE (user error)",
            2 => "RR (no resource)",
            3 => "RS (service not active)",
            8 => "DL (data)",
            9 => "NR (no data)",
            10 => "DH (data, high priority)",
            12 => "RDL (data, but no resource for the request)",
            13 => "RDH (high-priority data, but no resource for the request)",
            code => return write!(f, "the reserved status {code}"),
        })
    }
}

impl Control {
    const REQUEST: u8 = 0x40;

    /// A request's code. Data goes with high priority.
    pub const fn request(function: Function, count: FrameCount) -> Self {
        let function = match function {
            Function::Send => 0x06,
            Function::SendAndRequest => 0x0D,
            Function::FdlStatus => 0x09,
            Function::Other(code) => code & 0x0F,
        };
        let count = match count {
            FrameCount::Unused => 0x00,
            FrameCount::First => 0x20,
            FrameCount::Bit(false) => 0x10,
            FrameCount::Bit(true) => 0x30,
        };
        Self(Self::REQUEST | count | function)
    }

    /// The code of a slave's response.
    pub const fn response(status: Status) -> Self {
        Self(status.0)
    }

    /// Its parts, if it is a request.
    pub const fn as_request(self) -> Option<(Function, FrameCount)> {
        let function = match self.0 & 0x0F {
            0x04 | 0x06 => Function::Send,
            0x0C | 0x0D => Function::SendAndRequest,
            0x09 => Function::FdlStatus,
            code => Function::Other(code),
        };
        let count = match self.0 & 0x30 {
            0x00 => FrameCount::Unused,
            0x20 => FrameCount::First,
            bits => FrameCount::Bit(bits == 0x30),
        };
        if self.0 & Self::REQUEST != 0 { Some((function, count)) } else { None }
    }

    /// Its status, if it is a response.
    pub const fn as_response(self) -> Option<Status> {
        if self.0 & Self::REQUEST == 0 { Some(Status(self.0 & 0x0F)) } else { None }
    }
}
