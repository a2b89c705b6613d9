//! Finds the object that a caller names, and suggests one for a name that is mistyped.

use hbk_od::{Address, Entry, Model};

use crate::{Error, Result};

/// An object given at run time: by name (`"gross.x"`), by address (`"0x3000:1"`, or an [`Address`])
/// or as an [`Entry`].
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum ObjectRef<'a> {
    /// A name, or an address as text.
    Text(&'a str),
    /// An address, which the dictionary need not know.
    Address(Address),
    /// An entry, which must be of the device's family.
    Entry(Entry),
}

impl<'a> From<&'a str> for ObjectRef<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}

impl<'a> From<&'a String> for ObjectRef<'a> {
    fn from(text: &'a String) -> Self {
        Self::Text(text)
    }
}

impl From<Address> for ObjectRef<'_> {
    fn from(address: Address) -> Self {
        Self::Address(address)
    }
}

impl From<Entry> for ObjectRef<'_> {
    fn from(entry: Entry) -> Self {
        Self::Entry(entry)
    }
}

impl ObjectRef<'_> {
    /// The address, with its entry if the model's family has one there.
    pub(crate) fn resolve(self, model: Model) -> Result<(Address, Option<Entry>)> {
        let dictionary = model.dictionary();
        let address = match self {
            Self::Address(address) => address,
            Self::Entry(entry) if entry.dictionary() == dictionary => {
                return Ok((entry.address(), Some(entry)));
            }
            Self::Entry(entry) => {
                let family = entry.dictionary().name();
                return Err(Error::invalid(format_args!(
                    "{entry} is an object of the {family}, not of the {model}"
                )));
            }
            Self::Text(text) if text.starts_with(|first: char| first.is_ascii_digit()) => {
                text.parse().map_err(|error| Error::invalid(error).context(format_args!("{text:?}")))?
            }
            Self::Text(name) => dictionary.by_name(name).ok_or_else(|| unknown_name(model, name))?.address(),
        };
        Ok((address, dictionary.by_address(address)))
    }
}

/// The dictionary entry of an object. The error for a mistyped name suggests the nearest one.
///
/// ```
/// let error = hbk::find_object(hbk::Model::Mp85a, "gros.x").unwrap_err();
/// assert!(error.to_string().ends_with("did you mean gross.x?"));
/// ```
pub fn find_object<'a>(model: Model, object: impl Into<ObjectRef<'a>>) -> Result<Entry> {
    match object.into().resolve(model)? {
        (_, Some(entry)) => Ok(entry),
        (address, None) => {
            Err(Error::invalid(format_args!("not in the dictionary of the {model}")).about(address, None))
        }
    }
}

/// The objects of a model whose name, address, group or description holds `filter`, in either case.
pub fn list_objects(model: Model, filter: &str) -> Vec<Entry> {
    let filter = filter.to_lowercase();
    let matches = |entry: &Entry| {
        [&entry.to_string(), entry.group(), entry.description()]
            .iter()
            .any(|text| text.to_lowercase().contains(&filter))
    };
    model.entries().filter(matches).collect()
}

const CYCLIC_ONLY: &str =
    "it has cyclic data only: choose it with `modules=` in the URL, and see its names with `hbk image`";

fn unknown_name(model: Model, name: &str) -> Error {
    /// No name is near a longer text, and comparing takes time in proportion.
    const LONGEST: usize = 80;
    let typed: String = name.chars().take(LONGEST).collect();
    if model.entries().next().is_none() {
        return Error::invalid(format_args!("the {model} has no objects")).hint(CYCLIC_ONLY);
    }
    let error = Error::invalid(format_args!("the {model} has no object named {typed:?}"));
    let folded = typed.to_lowercase();
    let distance = |candidate: &String| {
        // A name that was cut short, or lacks its group, is nearer than its length says.
        let distance = strsim::osa_distance(&folded, candidate);
        if folded.len() > 3 && candidate.contains(&folded) {
            (distance.min(2), distance)
        } else {
            (distance, distance)
        }
    };
    match model.entries().map(|entry| entry.name().to_string()).min_by_key(distance) {
        Some(nearest) => error.hint(format_args!("did you mean {nearest}?")),
        None => error,
    }
}
