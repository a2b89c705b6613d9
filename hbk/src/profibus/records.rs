//! A [`Device`] through the caller's own master.

use std::fmt::Display;
use std::io;

use hbk_dp::dpv1::{MAX_RECORD_LEN, RecordAccess};
use hbk_dp::mp85adp::{RecordClient, Slots};
use hbk_od::{Address, Bus, DataType, Failure, Model, ObjectClient, mp85a};

use crate::transport::{Transport, detect};
use crate::{Connector, Device, Error, Result};

impl Connector {
    /// Connects to an MP85ADP through your own functions to read and write a record: those of a master
    /// card, a soft PLC, or a PROFINET stack in front of an MP85ADP-PN. The device has the whole
    /// driver, except for objects without a DPV1 address. Timeouts are up to the functions.
    ///
    /// ```
    /// use hbk::od::Failure;
    /// use hbk::profibus::{RecordError, RecordFunctions, Slots};
    ///
    /// // Put your stack's calls here. This stand-in knows two records.
    /// let records = RecordFunctions::new(
    ///     |record, buffer: &mut [u8]| {
    ///         let data: &[u8] = match (record.slot, record.index) {
    ///             (0, 0x24) => &5089_u16.to_be_bytes(),
    ///             (3, 0x7F) => b"PART-17",
    ///             _ => return Err(RecordError::INVALID_INDEX.into()),
    ///         };
    ///         buffer[..data.len()].copy_from_slice(data);
    ///         Ok(data.len())
    ///     },
    ///     |_, _| Err(Failure::Link("the gateway is offline")),
    /// );
    /// let slots = Slots::class1(&"1,2,11,220".parse()?);
    /// let device = hbk::Connector::new().connect_records(records, slots)?;
    /// assert_eq!(device.read("workpiece.name")?.text(), Some("PART-17"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn connect_records<A>(&self, access: A, slots: Slots) -> Result<Device>
    where
        A: RecordAccess<LinkError: Display> + Send + 'static,
    {
        if let Some(model) = self.model.filter(|model| model.dictionary() != &mp85a::DICTIONARY) {
            return Err(Error::invalid(format_args!("the {model} has no DPV1 records")));
        }
        self.finish("DPV1 records", Box::new(Records(RecordClient::new(access, slots))))
    }
}

struct Records<A>(RecordClient<A>);

fn as_io(failure: Failure<impl Display>) -> Failure<io::Error> {
    failure.map_link(|error| io::Error::other(error.to_string()))
}

impl<A: RecordAccess<LinkError: Display>> ObjectClient for Records<A> {
    type LinkError = io::Error;

    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<io::Error>> {
        self.0.read(address, data_type, buffer).map_err(as_io)
    }

    fn write(
        &mut self,
        address: Address,
        data_type: DataType,
        data: &[u8],
    ) -> Result<(), Failure<io::Error>> {
        self.0.write(address, data_type, data).map_err(as_io)
    }
}

impl<A: RecordAccess<LinkError: Display> + Send + 'static> Transport for Records<A> {
    fn bus(&self) -> Option<Bus> {
        Some(Bus::Profibus)
    }

    fn detect_model(&mut self) -> Result<Model> {
        detect::mp85a_variant(self)
    }

    fn max_read_len(&self) -> usize {
        MAX_RECORD_LEN
    }
}
