//! Access to one family's objects, checked by the compiler.

use std::fmt;
use std::marker::PhantomData;

use hbk_od::{Address, DataType, Family, Object, Readable, Scalar, Value, Writable};

use crate::{Device, Error, Result};

/// A [`Device`] known to be of family `F`. Each driver is one of these, with more methods.
///
/// A wrong value type, a write to a read-only object or an object of another family does not
/// compile. Ranges, codes and lengths are checked before anything is sent.
pub struct Typed<F> {
    device: Device,
    family: PhantomData<fn() -> F>,
}

impl Device {
    /// Typed access; fails if the device is of another family.
    pub fn typed<F: Family>(&self) -> Result<Typed<F>> {
        if self.model().dictionary() != F::dictionary() {
            let (model, family) = (self.model(), F::dictionary().name());
            return Err(Error::unsupported(format_args!(
                "this needs a device of the {family} family, not the {model}"
            )));
        }
        Ok(Typed { device: self.clone(), family: PhantomData })
    }
}

impl<F> Typed<F> {
    /// The connection, for access by name.
    pub fn device(&self) -> &Device {
        &self.device
    }

    /// Reads a number, code or flag word.
    pub fn read<T: Scalar, A: Readable>(&self, object: Object<F, T, A>) -> Result<T> {
        self.device.read_with(object.address(), T::DATA_TYPE, T::from_value)
    }

    /// Reads a string.
    pub fn read_text<A: Readable>(&self, object: Object<F, str, A>) -> Result<String> {
        self.device.read_with(object.address(), DataType::String, |value| Some(value.to_string()))
    }

    /// Reads a domain.
    pub fn read_domain<A: Readable>(&self, object: Object<F, [u8], A>) -> Result<Vec<u8>> {
        self.device.read_with(object.address(), DataType::Domain, |value| match value {
            Value::Bytes(bytes) => Some(bytes.to_vec()),
            _ => None,
        })
    }

    /// Writes a number, code or flag word.
    pub fn write<T: Scalar, A: Writable>(&self, object: Object<F, T, A>, value: T) -> Result<()> {
        self.write_value(object.address(), value.into_value())
    }

    /// Writes a string.
    pub fn write_text<A: Writable>(&self, object: Object<F, str, A>, text: &str) -> Result<()> {
        self.write_value(object.address(), Value::text(text))
    }

    pub(crate) fn check_all(&self, items: &[Item<'_>]) -> Result<()> {
        items.iter().try_for_each(|&(address, value)| {
            self.device.entry_at(address).map_or(Ok(()), |entry| Ok(entry.check(value)?))
        })
    }

    /// Writes the items in order; none of them if one is invalid.
    pub(crate) fn write_all<'a>(&self, items: impl IntoIterator<Item = Item<'a>>) -> Result<()> {
        let items: Vec<_> = items.into_iter().collect();
        self.check_all(&items)?;
        self.device.exclusive(|| {
            items.iter().try_for_each(|&(address, value)| self.device.write_unchecked(address, value))
        })
    }

    fn write_value(&self, address: Address, value: Value<'_>) -> Result<()> {
        self.check_all(&[(address, value)])?;
        self.device.write_unchecked(address, value)
    }
}

/// An object and the value that it is to get.
pub(crate) type Item<'a> = (Address, Value<'a>);

pub(crate) fn item<F, T: Scalar, A: Writable>(object: Object<F, T, A>, value: T) -> Item<'static> {
    (object.address(), value.into_value())
}

impl<F> Clone for Typed<F> {
    fn clone(&self) -> Self {
        Self { device: self.device.clone(), family: PhantomData }
    }
}

impl<F> fmt::Debug for Typed<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.device.fmt(f)
    }
}

/// Declares a family's driver: a [`Typed`] with room for methods, and the way to it from a [`Device`].
macro_rules! driver {
    ($(#[$doc:meta])* $name:ident, $family:ty, $method:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone)]
        pub struct $name($crate::Typed<$family>);

        impl std::ops::Deref for $name {
            type Target = $crate::Typed<$family>;

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl $crate::Device {
            #[doc = concat!("The [`", stringify!($name), "`] driver; fails if the device is of another family.")]
            pub fn $method(&self) -> $crate::Result<$name> {
                self.typed().map($name)
            }
        }
    };
}

pub(crate) use driver;
