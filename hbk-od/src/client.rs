//! The trait through which a program asks for objects, and typed access on top of it.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use crate::{
    Address, DataType, MAX_TEXT_LEN, Object, ObjectServer, Readable, Refusal, Scalar, Text, Value, WireCode,
    Writable,
};

/// Who failed in a read or a write. `L` is the link's own error.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure<L> {
    /// The device refused, with its reason and the bus's code for it.
    Refused(Refusal, Option<WireCode>),
    /// The device did not answer in time. A write may or may not have taken effect.
    Timeout,
    /// The link broke. A write may or may not have taken effect.
    Link(L),
    /// The reply broke the protocol or does not fit the object.
    Malformed(&'static str),
    /// The caller's value is invalid; nothing was sent.
    Invalid(&'static str),
    /// This bus cannot reach the object; nothing was sent.
    Unreachable(&'static str),
    /// The caller asked to stop waiting. A write may or may not have taken effect.
    Interrupted,
}

impl<L> Failure<L> {
    /// Converts the link's error and keeps every other failure.
    pub fn map_link<M>(self, convert: impl FnOnce(L) -> M) -> Failure<M> {
        match self {
            Self::Refused(refusal, code) => Failure::Refused(refusal, code),
            Self::Timeout => Failure::Timeout,
            Self::Link(error) => Failure::Link(convert(error)),
            Self::Malformed(cause) => Failure::Malformed(cause),
            Self::Invalid(cause) => Failure::Invalid(cause),
            Self::Unreachable(cause) => Failure::Unreachable(cause),
            Self::Interrupted => Failure::Interrupted,
        }
    }
}

impl<L> From<Refusal> for Failure<L> {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal, None)
    }
}

impl<L: fmt::Display> fmt::Display for Failure<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(refusal, None) => write!(f, "the device refused: {refusal}"),
            Self::Refused(refusal, Some(code)) => write!(f, "the device refused: {refusal} ({code})"),
            Self::Timeout => f.write_str("the device did not answer in time"),
            Self::Link(error) => write!(f, "the link failed: {error}"),
            Self::Malformed(cause) => write!(f, "malformed reply: {cause}"),
            Self::Invalid(cause) | Self::Unreachable(cause) => f.write_str(cause),
            Self::Interrupted => f.write_str("interrupted"),
        }
    }
}

impl<L: fmt::Debug + fmt::Display> core::error::Error for Failure<L> {}

/// Asks for objects and waits for the answer. Every bus implements it.
///
/// Data has the form that [`ObjectServer`] describes. `data_type` is for buses that need it to find
/// a width or byte order; [`DataType::Domain`] leaves the bytes as they are. An implementation never
/// repeats a write, and never returns one request's answer for another.
pub trait ObjectClient {
    /// The link's own error.
    type LinkError;

    /// Reads an object into `buffer` and returns its length. Give a number four bytes whatever its
    /// type, so that a reply of another width is noticed and not cut to fit.
    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<Self::LinkError>>;

    /// Writes an object, once.
    fn write(
        &mut self,
        address: Address,
        data_type: DataType,
        data: &[u8],
    ) -> Result<(), Failure<Self::LinkError>>;
}

impl<C: ObjectClient + ?Sized> ObjectClient for &mut C {
    type LinkError = C::LinkError;

    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<C::LinkError>> {
        (**self).read(address, data_type, buffer)
    }

    fn write(
        &mut self,
        address: Address,
        data_type: DataType,
        data: &[u8],
    ) -> Result<(), Failure<C::LinkError>> {
        (**self).write(address, data_type, data)
    }
}

/// A client that calls a server directly, with no bus between them.
#[derive(Debug)]
pub struct Direct<S>(pub S);

impl<S: ObjectServer> ObjectClient for Direct<S> {
    type LinkError = Infallible;

    fn read(
        &mut self,
        address: Address,
        _: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<Infallible>> {
        match self.0.read(address, 0, buffer)? {
            length if length <= buffer.len() => Ok(length),
            _ => Err(Failure::Malformed("the object is longer than expected")),
        }
    }

    fn write(&mut self, address: Address, _: DataType, data: &[u8]) -> Result<(), Failure<Infallible>> {
        Ok(self.0.write(address, data)?)
    }
}

/// A failed typed read or write.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{address}: {failure}")]
#[non_exhaustive]
pub struct ObjectError<L> {
    /// The object.
    pub address: Address,
    /// Who failed.
    pub failure: Failure<L>,
}

/// Typed access to a device of family `F`, without a heap and without linking the dictionary.
#[derive(Debug)]
pub struct TypedClient<F, C> {
    client: C,
    family: PhantomData<fn() -> F>,
}

const MISFIT: &str = "the reply does not fit the object's type";

type Outcome<T, C> = Result<T, ObjectError<<C as ObjectClient>::LinkError>>;

impl<F, C: ObjectClient> TypedClient<F, C> {
    /// The caller vouches that the device behind `client` is of family `F`.
    pub const fn new(client: C) -> Self {
        Self { client, family: PhantomData }
    }

    /// The untyped client.
    pub const fn client_mut(&mut self) -> &mut C {
        &mut self.client
    }

    /// Gives the untyped client back.
    pub fn into_client(self) -> C {
        self.client
    }

    /// Reads a number, code or flag word.
    pub fn read<T: Scalar, A: Readable>(&mut self, object: Object<F, T, A>) -> Outcome<T, C> {
        let (address, mut word) = (object.address(), [0; 4]);
        self.fetch(address, T::DATA_TYPE, &mut word)?;
        word.get(..T::DATA_TYPE.width().unwrap_or(4))
            .and_then(|bytes| Value::decode(T::DATA_TYPE, bytes))
            .and_then(T::from_value)
            .ok_or(ObjectError { address, failure: Failure::Malformed(MISFIT) })
    }

    /// Reads a string into `buffer`.
    pub fn read_text<'b, A: Readable>(
        &mut self,
        object: Object<F, str, A>,
        buffer: &'b mut [u8; MAX_TEXT_LEN],
    ) -> Outcome<Text<'b>, C> {
        self.fetch(object.address(), DataType::String, buffer).map(Text::from_wire)
    }

    /// Reads a domain into `buffer`.
    pub fn read_domain<'b, A: Readable>(
        &mut self,
        object: Object<F, [u8], A>,
        buffer: &'b mut [u8],
    ) -> Outcome<&'b [u8], C> {
        self.fetch(object.address(), DataType::Domain, buffer)
    }

    /// Writes a number, code or flag word. The device checks its range.
    pub fn write<T: Scalar, A: Writable>(&mut self, object: Object<F, T, A>, value: T) -> Outcome<(), C> {
        self.send(object.address(), T::DATA_TYPE, value.into_value().encode(&mut [0; 4]))
    }

    /// Writes a string.
    pub fn write_text<A: Writable>(&mut self, object: Object<F, str, A>, text: &str) -> Outcome<(), C> {
        self.send(object.address(), DataType::String, Text::new(text).encode(&mut [0; MAX_TEXT_LEN]))
    }

    /// A number must have the width of its type. That is checked here, so that firmware has it once.
    fn fetch<'b>(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &'b mut [u8],
    ) -> Outcome<&'b [u8], C> {
        let failure = match self.client.read(address, data_type, buffer) {
            Ok(length) => match buffer.get(..length) {
                None => Failure::Malformed("the object is longer than expected"),
                Some(_) if data_type.width().is_some_and(|width| width != length) => {
                    Failure::Malformed(MISFIT)
                }
                Some(data) => return Ok(data),
            },
            Err(failure) => failure,
        };
        Err(ObjectError { address, failure })
    }

    fn send(&mut self, address: Address, data_type: DataType, data: Option<&[u8]>) -> Outcome<(), C> {
        let outcome = match data {
            Some(data) => self.client.write(address, data_type, data),
            None => Err(Failure::Invalid("the text is too long or not Latin-1")),
        };
        outcome.map_err(|failure| ObjectError { address, failure })
    }
}
