//! Tells the variants of the MP85A apart, on any bus.

use std::io;

use hbk_od::{Address, DataType, Model, ObjectClient};

use crate::{Error, Result};

const AMPLIFIER_TYPE: Address = Address::index(0x2084, 0);

/// By the amplifier type (manual 16.2.4). The older MP85 and MP85DP pass as their successors.
pub(crate) fn mp85a_variant(
    client: &mut (impl ObjectClient<LinkError = io::Error> + ?Sized),
) -> Result<Model> {
    let entry = Model::Mp85a.dictionary().by_address(AMPLIFIER_TYPE);
    let mut reply = [0; 4];
    match client.read(AMPLIFIER_TYPE, DataType::U16, &mut reply).map_err(Error::from) {
        Ok(length) => match (length, u16::from_le_bytes([reply[0], reply[1]])) {
            (2, 5084 | 5088) => Ok(Model::Mp85a),
            (2, 5085 | 5089) => Ok(Model::Mp85aDp),
            (2, 5090) => Ok(Model::Mp85aS),
            (2, 5091) => Ok(Model::Mp85aDpS),
            (_, code) => {
                Err(Error::unsupported(format_args!("{code} is no MP85A; `model=` in the URL names a model")))
            }
        },
        Err(error) => Err(error),
    }
    .map_err(|error| error.about(AMPLIFIER_TYPE, entry))
}
