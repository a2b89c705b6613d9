//! The cyclic data of a whole rack.

use hbk_od::Meaning;
use hbk_od::ml77b::{ChannelStatus, DeviceControl, DeviceStatus, SubchannelStatus};

use super::{Error, Format, Item, Kind, Module, Point, SLOTS};
use crate::image::{Coding, Direction, Field, ImageLayout};
use crate::{Payload, Rejected};

/// The words of the rack itself, which come first in both images (manual 11.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub enum DeviceWords {
    /// No words.
    #[default]
    None,
    /// The device status.
    Status,
    /// The device control word.
    Control,
    /// The device status and control word.
    StatusAndControl,
    /// Both, and the control word status.
    Handshake,
}

impl DeviceWords {
    pub(super) const ALL: [Self; 5] =
        [Self::None, Self::Status, Self::Control, Self::StatusAndControl, Self::Handshake];

    pub(super) const fn items(self) -> &'static [Item] {
        match self {
            Self::None => &[],
            Self::Status => &[Item::Status],
            Self::Control => &[Item::Control],
            Self::StatusAndControl => &[Item::Status, Item::Control],
            Self::Handshake => &[Item::Status, Item::ControlStatus, Item::Control],
        }
    }

    /// Its words of input and of output.
    pub(super) fn counts(self) -> (u8, u8) {
        let outputs = u8::from(self.items().contains(&Item::Control));
        (self.items().len() as u8 - outputs, outputs)
    }
}

/// A choice of a rack's cyclic data that fits the telegrams.
///
/// As text, slots are separated by `/`, and each is `KIND:FORMAT:DECIMALS,ITEM,…`:
///
/// | Part | Values |
/// |---|---|
/// | Kind | `1ch`, `8ch`, `32ch`, `ml77b`, `empty`; or first, and taking no slot, `device` |
/// | Format | `f32` (the default), `i16`, `i32`, `s5`, `raw24`, `raw16`; on an `ml77b` the last two |
/// | Item | An [`Item`], after `2.` or `1-8.` for subchannels. On an `ml77b`, `1-N.gross` is multichannel mode |
/// | `control:tare:zero` | The control word, with only these bits enabled in place of all |
/// | `2.decimals:1` | Other decimal places for some subchannels |
/// | `no_diagnosis` | Leaves the slot out of the diagnosis |
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Layout {
    pub(super) device: DeviceWords,
    pub(super) diagnosed: DeviceStatus,
    pub(super) modules: heapless::Vec<Module, SLOTS>,
}

/// The device status, and the values and status of a 1-channel module in slot 1, as floats.
impl Default for Layout {
    fn default() -> Self {
        let mut module = Module::new(Kind::OneChannel, Format::Float);
        module.selection[1] = 0x1F;
        Self { device: DeviceWords::Status, diagnosed: DeviceStatus::all(), modules: [module].into() }
    }
}

impl Layout {
    /// A layout for the slots from the left, with the diagnosis on. Later slots may be left out.
    pub fn new(device: DeviceWords, modules: &[Module]) -> Result<Self, Rejected> {
        let modules = heapless::Vec::from_slice(modules).map_err(|_| Rejected("a rack has 16 slots"))?;
        let layout = Self { device, diagnosed: DeviceStatus::all(), modules };
        layout.check().map(|()| layout)
    }

    /// Limits the diagnosis to some slots.
    #[must_use]
    pub fn with_diagnosis(self, slots: DeviceStatus) -> Self {
        Self { diagnosed: slots, ..self }
    }

    /// The slots that the diagnosis covers.
    pub const fn diagnosed(&self) -> DeviceStatus {
        self.diagnosed
    }

    /// The modules, from slot 1 on.
    pub fn modules(&self) -> &[Module] {
        &self.modules
    }

    /// The module in a slot, counted from 1.
    pub fn module(&self, slot: u8) -> Option<&Module> {
        self.modules.get(usize::from(slot).checked_sub(1)?)
    }

    /// Every point with its field. Within one direction they come in the order of their offsets.
    pub fn points(&self) -> impl Iterator<Item = (Point, Field)> {
        let own = self.device.items().iter().map(|&item| (Point::device(item), None));
        let of_modules = self.modules.iter().zip(1..).flat_map(|(module, slot)| {
            module
                .selected()
                .map(move |(subchannel, item)| (Point::new(slot, subchannel, item), Some(module)))
        });
        own.chain(of_modules).scan([0, 0], |offsets, (point, module)| {
            let mut field = field_of(point, module);
            let offset = &mut offsets[usize::from(field.direction == Direction::Output)];
            field.offset = *offset;
            *offset = field.range().end;
            Some((point, field))
        })
    }

    /// The field of a point.
    pub fn locate(&self, point: Point) -> Result<Field, Error> {
        self.points()
            .find(|(other, _)| *other == point)
            .map(|(_, field)| field)
            .ok_or(Error::NotInLayout(point))
    }

    /// Reads a point from the image that holds it. Integers have their decimal places applied; raw
    /// values and words are as on the wire.
    pub fn read(&self, point: Point, image: &[u8]) -> Result<f64, Error> {
        self.locate_in(point, image)?.value(image).map_err(|error| Error::Field(point, error))
    }

    /// The reverse of [`read`](Self::read). A value that does not fit changes nothing.
    pub fn write(&self, point: Point, value: f64, image: &mut [u8]) -> Result<(), Error> {
        self.locate_in(point, image)?.set_value(value, image).map_err(|error| Error::Field(point, error))
    }

    /// Reads a channel's status from the inputs, with the same bits for every kind of module.
    pub fn channel_status(&self, slot: u8, subchannel: u8, inputs: &[u8]) -> Result<ChannelStatus, Error> {
        let point = Point::new(slot, subchannel, Item::Status);
        let word = || self.read(point, inputs).map(|word| word as u16);
        match self.module(slot).map(Module::kind) {
            Some(Kind::EightChannel) => Ok(SubchannelStatus::from_bits_retain(word()?).into()),
            Some(Kind::OneChannel | Kind::ThirtyTwoChannel) => word().map(ChannelStatus::from_bits_retain),
            _ => Err(Error::NotInLayout(point)),
        }
    }

    fn locate_in(&self, point: Point, image: &[u8]) -> Result<Field, Error> {
        let field = self.locate(point)?;
        match self.len(field.direction) {
            expected if expected == image.len() => Ok(field),
            expected => Err(Error::Length { actual: image.len(), expected }),
        }
    }

    fn len(&self, direction: Direction) -> usize {
        let (inputs, outputs) = self.device.counts();
        let own = if direction == Direction::Input { inputs } else { outputs };
        2 * usize::from(own) + self.modules.iter().map(|module| module.len(direction)).sum::<usize>()
    }

    fn check(&self) -> Result<(), Rejected> {
        let (own, measuring) = (
            || self.modules.iter().filter(|module| module.kind() == Kind::Ml77b),
            || self.modules.iter().any(|module| module.len(Direction::Input) > 0),
        );
        let sending = own().filter(|module| module.selected().next().is_some()).count();
        if own().any(|module| module.format.range().is_none()) {
            return Err(Rejected("the ML77B's own format is raw24 or raw16"));
        } else if sending > 1 {
            return Err(Rejected("only one ML77B of a rack takes this master's outputs"));
        } else if sending == 1 && !measuring() {
            return Err(Rejected("the ML77B's own outputs need at least one measuring channel beside them"));
        } else if self.len(Direction::Input).max(self.len(Direction::Output)) > Payload::CAPACITY {
            return Err(Rejected("the inputs or the outputs are longer than 244 bytes"));
        }
        self.encode_parameters()?;
        self.encode_configuration().map(drop)
    }
}

fn field_of(point: Point, module: Option<&Module>) -> Field {
    let Point { slot, subchannel, item } = point;
    let Some(module) = module else {
        let direction = if item == Item::Control { Direction::Output } else { Direction::Input };
        let mut field = Field::new(point, direction, 0, Coding::U16);
        field.meaning =
            Meaning::Flags(if item == Item::Status { DeviceStatus::SYMBOLS } else { DeviceControl::SYMBOLS });
        return field;
    };
    let mut field = Field::new(point, module.direction(item), 0, module.coding(item));
    field.module = slot.into();
    field.meaning = module.meaning(item);
    field.decimals = module.decimals_of(subchannel, item);
    field
}

// Every way to make a layout has checked that both telegrams can be coded.
impl ImageLayout for Layout {
    fn visit_fields(&self, visit: &mut dyn FnMut(Field)) {
        self.points().for_each(|(_, field)| visit(field));
    }

    fn parameters(&self) -> Payload {
        self.encode_parameters().unwrap_or_default()
    }

    fn configuration(&self) -> Payload {
        self.encode_configuration().unwrap_or_default()
    }
}
