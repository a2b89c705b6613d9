//! Which objects a PDO carries.

use hbk_od::{Address, Refusal};

/// One entry of a mapping: index in bits 16 to 31, sub-index in 8 to 15, length in bits below.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct MappedObject(u32);

impl MappedObject {
    /// An object of which the PDO carries `bits` bits.
    pub const fn new(index: u16, sub: u8, bits: u8) -> Self {
        Self((index as u32) << 16 | (sub as u32) << 8 | bits as u32)
    }

    /// From the value of a mapping entry.
    pub const fn from_raw(raw: u32) -> Self {
        Self(raw)
    }

    /// The value of the mapping entry.
    pub const fn raw(self) -> u32 {
        self.0
    }

    /// The object.
    pub const fn address(self) -> Address {
        Address::index((self.0 >> 16) as u16, (self.0 >> 8) as u8)
    }

    /// Its length in bits.
    pub const fn bits(self) -> u8 {
        self.0 as u8
    }

    pub(in crate::canopen) const fn bytes(self) -> usize {
        self.bits() as usize / 8
    }

    pub(in crate::canopen) const fn with_index(self, index: u16) -> Self {
        Self(self.0 & 0xFFFF | (index as u32) << 16)
    }
}

/// The objects of one PDO, in order: whole bytes, and eight at most.
///
/// ```
/// use hbk_can::canopen::pdo::{MappedObject, Mapping};
///
/// let mapping = Mapping::new(&[MappedObject::new(0x2000, 1, 32), MappedObject::new(0x2010, 1, 8)])?;
/// let parts: Vec<_> = mapping.split(&[0xE8, 3, 0, 0, 0x10]).unwrap().map(|(_, bytes)| bytes).collect();
/// assert_eq!(parts, [&[0xE8, 3, 0, 0][..], &[0x10]]);
/// # Ok::<(), hbk_od::Refusal>(())
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Mapping {
    /// Those beyond `count` are a node's entries in waiting.
    pub(in crate::canopen) entries: [MappedObject; 8],
    pub(in crate::canopen) count: u8,
}

impl Mapping {
    /// No objects.
    pub const EMPTY: Self = Self { entries: [MappedObject(0); 8], count: 0 };

    /// Refuses what is not whole bytes, or more than eight.
    pub const fn new(objects: &[MappedObject]) -> Result<Self, Refusal> {
        if let Err(refusal) = Self::check(objects) {
            return Err(refusal);
        }
        let mut mapping = Self::EMPTY;
        mapping.assign(objects);
        Ok(mapping)
    }

    pub(in crate::canopen) const fn check(mut objects: &[MappedObject]) -> Result<(), Refusal> {
        let mut length = 0;
        while let [object, later @ ..] = objects {
            if object.bits() == 0 || object.bits() % 8 != 0 {
                return Err(Refusal::NotMappable);
            }
            length += object.bytes();
            if length > 8 {
                return Err(Refusal::MappingTooLong);
            }
            objects = later;
        }
        Ok(())
    }

    /// Takes objects that have passed `check`. Unlike `=`, it links no `memcpy` into firmware.
    pub(in crate::canopen) const fn assign(&mut self, objects: &[MappedObject]) {
        let mut position = 0;
        while position < self.entries.len() {
            self.entries[position] =
                if position < objects.len() { objects[position] } else { MappedObject(0) };
            position += 1;
        }
        self.count = objects.len() as u8;
    }

    /// The objects.
    pub fn objects(&self) -> &[MappedObject] {
        self.entries.get(..usize::from(self.count).min(8)).unwrap_or(&[])
    }

    /// The length of the PDO in bytes.
    pub fn data_len(&self) -> usize {
        self.objects().iter().map(|object| object.bytes()).sum()
    }

    /// Each object with its bytes of a PDO's data; `None` if the data is too short.
    pub fn split<'a>(&'a self, mut data: &'a [u8]) -> Option<impl Iterator<Item = (MappedObject, &'a [u8])>> {
        (data.len() >= self.data_len()).then(|| {
            self.objects().iter().map_while(move |object| Some((*object, data.split_off(..object.bytes())?)))
        })
    }
}

impl PartialEq for Mapping {
    fn eq(&self, other: &Self) -> bool {
        self.objects() == other.objects()
    }
}

impl Eq for Mapping {}
