//! Objects whose family, value type and access the compiler checks.

use core::fmt;
use core::marker::PhantomData;

use crate::{Address, DataType, Dictionary, Meaning, Value};

/// A group of devices that share one dictionary.
pub trait Family {
    /// The run-time view of the family's objects. Firmware that never asks does not link it.
    fn dictionary() -> &'static Dictionary;
}

/// What a client may do with an object.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Access {
    /// Read only.
    ReadOnly,
    /// Read and write.
    ReadWrite,
    /// Write only.
    WriteOnly,
}

impl Access {
    /// `ro`, `rw` or `wo`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::ReadOnly => "ro",
            Self::ReadWrite => "rw",
            Self::WriteOnly => "wo",
        }
    }

    /// Whether a read is allowed.
    pub const fn is_readable(self) -> bool {
        !matches!(self, Self::WriteOnly)
    }

    /// Whether a write is allowed.
    pub const fn is_writable(self) -> bool {
        !matches!(self, Self::ReadOnly)
    }
}

/// Marks an [`Object`] that can only be read.
#[derive(Debug)]
pub enum ReadOnly {}
/// Marks an [`Object`] that can be read and written.
#[derive(Debug)]
pub enum ReadWrite {}
/// Marks an [`Object`] that can only be written.
#[derive(Debug)]
pub enum WriteOnly {}

/// The access markers that allow a read.
#[diagnostic::on_unimplemented(message = "this object is write-only")]
pub trait Readable {}
impl Readable for ReadOnly {}
impl Readable for ReadWrite {}

/// The access markers that allow a write.
#[diagnostic::on_unimplemented(message = "this object is read-only")]
pub trait Writable {}
impl Writable for ReadWrite {}
impl Writable for WriteOnly {}

/// What an object can hold: a [`Scalar`], `str` for text or `[u8]` for a domain.
pub trait ObjectType {
    /// The type on the wire.
    const DATA_TYPE: DataType;
    /// How a number of this type is to be understood.
    const MEANING: Meaning = Meaning::Plain;
}

impl ObjectType for str {
    const DATA_TYPE: DataType = DataType::String;
}

impl ObjectType for [u8] {
    const DATA_TYPE: DataType = DataType::Domain;
}

/// A number, code or flag word.
pub trait Scalar: ObjectType + Copy {
    /// `None` if the value has another wire type.
    fn from_value(value: Value<'_>) -> Option<Self>;

    /// The value as it goes on the wire.
    fn into_value(self) -> Value<'static>;
}

macro_rules! scalars {
    ($($type:ty => $variant:ident),*) => {$(
        impl ObjectType for $type {
            const DATA_TYPE: DataType = DataType::$variant;
        }

        impl Scalar for $type {
            #[inline]
            fn from_value(value: Value<'_>) -> Option<Self> {
                if let Value::$variant(inner) = value { Some(inner) } else { None }
            }

            #[inline]
            fn into_value(self) -> Value<'static> {
                Value::$variant(self)
            }
        }
    )*};
}

scalars!(u8 => U8, i8 => I8, u16 => U16, i16 => I16, u32 => U32, i32 => I32, f32 => F32, bool => Bool);

impl<T: Scalar> From<T> for Value<'_> {
    fn from(scalar: T) -> Self {
        scalar.into_value()
    }
}

/// An object of family `F` that holds a `T` with access `A`. At run time it is only its address.
pub struct Object<F, T: ?Sized, A> {
    address: Address,
    family_and_access: PhantomData<fn() -> (F, A)>,
    content: PhantomData<fn(&T)>,
}

impl<F, T: ?Sized, A> Object<F, T, A> {
    /// Names an object that the dictionary lacks, such as one that newer firmware adds.
    pub const fn new(address: Address) -> Self {
        Self { address, family_and_access: PhantomData, content: PhantomData }
    }

    /// Where the object lives.
    pub const fn address(self) -> Address {
        self.address
    }
}

impl<F, T: ?Sized, A> Clone for Object<F, T, A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F, T: ?Sized, A> Copy for Object<F, T, A> {}

impl<F, T: ?Sized, A> fmt::Debug for Object<F, T, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Object").field(&self.address).finish()
    }
}

impl<F, T: ?Sized, A> From<Object<F, T, A>> for Address {
    fn from(object: Object<F, T, A>) -> Self {
        object.address
    }
}
