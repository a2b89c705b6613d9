//! A list of modules, and where their values lie in the two images.

use core::fmt;
use core::str::FromStr;

use hbk_od::Meaning;
use hbk_od::mp85a::{ControlWord, DICTIONARY};

use super::module::Part;
use super::{CATALOG, Image, ImageError, Module, StatusWord, catalog};
use crate::Payload;
use crate::image::{Direction, Field, ImageLayout};
use crate::wire::Identifiers;

pub(super) const MAX_INPUT_MODULES: u8 = 31;
pub(super) const MAX_OUTPUT_MODULES: u8 = 9;
pub(super) const MAX_MODULES: usize = (MAX_INPUT_MODULES + MAX_OUTPUT_MODULES) as usize;

/// The device cannot have this list of modules.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum LayoutError {
    #[error("expected module numbers such as 1,2,11,30-36,220")]
    Syntax,
    #[error("the list has no module")]
    Empty,
    #[error("the MP85ADP has no module {0}")]
    UnknownModule(u32),
    #[error("module {0} is listed twice")]
    Repeated(u8),
    #[error("the list has {found} {direction} modules, and the MP85ADP takes at most {limit}")]
    TooManyModules { direction: Direction, found: usize, limit: usize },
    #[error("the list has {found} bytes of {direction}s, and the MP85ADP takes at most {limit}")]
    TooManyBytes { direction: Direction, found: usize, limit: usize },
    #[error("an identifier is not one of this model's GSD file")]
    ForeignIdentifier,
}

/// The modules of one device, in the order of their slots. It prints as `1,2,11,220`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Layout {
    modules: heapless::Vec<Module, MAX_MODULES>,
    enabled: ControlWord,
    pub(super) decimals: Option<[u8; 2]>,
}

impl Layout {
    /// Checks a list of module numbers against the device's limits (manual 14.1).
    pub fn new(numbers: &[u8]) -> Result<Self, LayoutError> {
        for (position, &number) in numbers.iter().enumerate() {
            Module::new(number).ok_or(LayoutError::UnknownModule(number.into()))?;
            if numbers.iter().take(position).any(|&earlier| earlier == number) {
                return Err(LayoutError::Repeated(number));
            }
        }
        let modules = numbers.iter().map(|&number| Module(number));
        for (direction, max_modules, max_len) in [
            (Direction::Input, MAX_INPUT_MODULES, CATALOG.max_input_len),
            (Direction::Output, MAX_OUTPUT_MODULES, CATALOG.max_output_len),
        ] {
            let chosen = modules.clone().filter(|module| module.direction() == direction);
            let (count, bytes) = (chosen.clone().count(), chosen.map(Module::size).sum());
            if count > max_modules.into() {
                return Err(LayoutError::TooManyModules {
                    direction,
                    found: count,
                    limit: max_modules.into(),
                });
            }
            if bytes > max_len.into() {
                return Err(LayoutError::TooManyBytes { direction, found: bytes, limit: max_len.into() });
            }
        }
        if numbers.is_empty() {
            return Err(LayoutError::Empty);
        }
        Ok(Self::of(modules))
    }

    fn of(modules: impl Iterator<Item = Module>) -> Self {
        let modules: heapless::Vec<_, MAX_MODULES> = modules.take(MAX_MODULES).collect();
        let enabled =
            if modules.contains(&Module(220)) { catalog::CONTROL_BITS } else { ControlWord::empty() };
        Self { modules, enabled, decimals: None }
    }

    /// The list that a master asks for with the identifiers of our GSD file.
    pub fn from_configuration(identifiers: &[u8]) -> Result<Self, LayoutError> {
        let mut numbers = Payload::new();
        for identifier in Identifiers::new(identifiers) {
            match identifier.map(|identifier| identifier.vendor) {
                Ok(number @ [_]) if numbers.append(number).is_ok() => {}
                _ => return Err(LayoutError::ForeignIdentifier),
            }
        }
        Some(Self::new(&numbers)?)
            .filter(|layout| *layout.configuration() == *identifiers)
            .ok_or(LayoutError::ForeignIdentifier)
    }

    /// Tells it the decimal places of channels x and y, the objects `decimals.x` and `decimals.y`.
    /// Without them it gives measured values only as the integers that they are on the wire.
    pub const fn with_decimals(mut self, decimals: [u8; 2]) -> Self {
        self.decimals = Some(decimals);
        self
    }

    /// Chooses the control bits that its parameters enable. Otherwise these are all of them if it
    /// has module 220, and none if not.
    pub const fn with_enabled(mut self, enabled: ControlWord) -> Self {
        self.enabled = enabled.intersection(catalog::CONTROL_BITS);
        self
    }

    /// The control bits that its parameters enable.
    pub const fn enabled(&self) -> ControlWord {
        self.enabled
    }

    /// Its modules. The first is in slot 1.
    pub fn modules(&self) -> &[Module] {
        &self.modules
    }

    /// A view of the bytes that the device sends.
    pub fn inputs<B: AsRef<[u8]>>(&self, bytes: B) -> Result<Image<'_, B>, ImageError> {
        Image::new(self, Direction::Input, bytes)
    }

    /// A view of the bytes that the master sends.
    pub fn outputs<B: AsRef<[u8]>>(&self, bytes: B) -> Result<Image<'_, B>, ImageError> {
        Image::new(self, Direction::Output, bytes)
    }

    /// Each number of one image, with its module and offset.
    pub(super) fn parts(&self, direction: Direction) -> impl Iterator<Item = (Module, Part, usize)> + '_ {
        let modules = self.modules.iter().filter(move |module| module.direction() == direction);
        let parts = modules.flat_map(|&module| module.parts().into_iter().map(move |part| (module, part)));
        parts.scan(0, |end, (module, part)| {
            Some((module, part, core::mem::replace(end, *end + part.coding().width())))
        })
    }

    fn field_of(
        &self,
        module: Module,
        part: Part,
        offset: usize,
        container_byte: &mut usize,
    ) -> Option<Field> {
        let mut field = Field::new("", module.direction(), offset, part.coding());
        let entry = match part {
            Part::Fixed(float, channel, _) => {
                field.decimals = self.decimals.and_then(|decimals| decimals.get(channel.position()).copied());
                DICTIONARY.by_address(float)
            }
            _ => part.object().and_then(|address| DICTIONARY.by_address(address)),
        };
        if let Some(entry) = entry {
            field.rename(entry.name());
            field.meaning = if let Part::Status(_) = part {
                Meaning::Flags(StatusWord::SYMBOLS)
            } else {
                entry.meaning()
            };
        } else {
            let name = ["function", "position", "character", "byte4", "byte5"].get(*container_byte)?;
            field.rename(format_args!("container.{name}"));
            *container_byte += 1;
        }
        (field.module, field.object) = (module.number().into(), part.object());
        Some(field)
    }
}

impl ImageLayout for Layout {
    fn visit_fields(&self, visit: &mut dyn FnMut(Field)) {
        for direction in [Direction::Input, Direction::Output] {
            let mut container_byte = 0;
            self.parts(direction)
                .filter_map(|(module, part, offset)| self.field_of(module, part, offset, &mut container_byte))
                .for_each(&mut *visit);
        }
    }

    fn parameters(&self) -> Payload {
        catalog::encode_parameters(self.enabled)
    }

    fn configuration(&self) -> Payload {
        self.modules.iter().flat_map(|module| module.identifier()).collect()
    }

    fn image_len(&self, direction: Direction) -> usize {
        self.modules.iter().filter(|module| module.direction() == direction).map(|module| module.size()).sum()
    }
}

/// Measured values, process status and window results. These are all the inputs that open a slot
/// for records.
impl Default for Layout {
    fn default() -> Self {
        Self::of([1, 2, 3, 10, 11, 12, 21, 22, 23].into_iter().chain((30..=110).step_by(10)).map(Module))
    }
}

/// Numbers and ranges, such as `1,2,11,30-36,220`. A range takes the modules that exist within it.
/// The word `default` stands for the [default](Layout::default) list.
impl FromStr for Layout {
    type Err = LayoutError;

    fn from_str(text: &str) -> Result<Self, LayoutError> {
        let number = |text: &str| {
            let number = text.parse::<u32>().map_err(|_| LayoutError::Syntax)?;
            u8::try_from(number).ok().and_then(Module::new).ok_or(LayoutError::UnknownModule(number))
        };
        let mut numbers = Payload::new();
        let mut add = |module: Module| match numbers.contains(&module.0) {
            true => Err(LayoutError::Repeated(module.0)),
            false => numbers.append(&[module.0]).map_err(|_| LayoutError::Syntax),
        };
        for item in text.split([',', ' ']).filter(|item| !item.is_empty()) {
            if item == "default" {
                Self::default().modules.into_iter().try_for_each(&mut add)?;
                continue;
            }
            let (first, last) = item.split_once('-').unwrap_or((item, item));
            let range = Some(number(first)?..=number(last)?)
                .filter(|range| !range.is_empty())
                .ok_or(LayoutError::Syntax)?;
            Module::all().filter(|module| range.contains(module)).try_for_each(&mut add)?;
        }
        Self::new(&numbers)
    }
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        self.modules
            .iter()
            .try_for_each(|module| write!(f, "{}{}", core::mem::replace(&mut separator, ","), module.0))
    }
}
