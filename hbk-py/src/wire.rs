//! The buses' codecs, on bytes.

use hbk::can::Frame;
use hbk::can::wire::slcan;
use hbk::dp::dpv1::{RecordAddress, RecordError, Request, Response};
use hbk::dp::wire::{self as fdl, Telegram};
use hbk::od::fixed;
use hbk::tcp::wire::{Command, HEADER_LEN, Header};
use hbk::{find_object, ml77b};
use pyo3::prelude::*;

use crate::convert::{Bytes, EntryValue, Given, choose, field};
use crate::error::{Result, invalid, malformed};
use crate::gil::Turns;
use crate::handle::held;

pub(crate) struct Functions;

operations!(Functions, |_| {
    encode_value(model, object: String, value: Given) => {
        let entry = find_object(model, &object)?;
        Bytes(EntryValue::new(entry, value.input_for(entry)?.to_value(entry)?).1)
    };
    decode_value(model, object: String, data: Bytes) => EntryValue(find_object(model, &object)?, data.0);
    from_fixed(integer, decimals) => fixed::to_float(integer, decimals);
    to_fixed(value: f64, decimals) =>
        fixed::from_float(value, decimals).ok_or_else(|| invalid(format_args!("{value} does not fit 32 bits")))?;

    encode_header(header: Header) => Bytes(header.encode().to_vec());
    decode_header(data: Bytes) => {
        let bytes: [u8; HEADER_LEN] = data.0.try_into().map_err(|_| malformed("a header has ten bytes"))?;
        Header::decode(&bytes).map_err(malformed)?
    };

    encode_slcan(frame: Frame) => Bytes(slcan::encode(&frame).as_bytes().to_vec());
    slcan_decoder() => held(Turns::new(slcan::Decoder::new()));

    encode_telegram(telegram: OwnedTelegram) => Bytes(telegram.borrowed().encode().map_err(invalid)?.to_vec());
    decode_telegram(data: Bytes) => {
        let (telegram, length) = Telegram::parse(&data.0).map_err(malformed)?;
        (OwnedTelegram::new(telegram), length)
    };
    encode_record(pdu: RecordPdu) => Bytes(pdu.encode()?);
    decode_record_request(data: Bytes) => match Request::parse(&data.0) {
        Ok(Request::Read(record, length)) => RecordPdu::new("read", record, length, &[]),
        Ok(Request::Write(record, data)) => RecordPdu::new("write", record, data.len() as u8, data),
        Err(_) => return Err(malformed("these bytes are no DPV1 request")),
    };
    decode_record_response(data: Bytes) => match Response::parse(&data.0) {
        Some(Response::Read(record, data)) => RecordPdu::new("data", record, data.len() as u8, data),
        Some(Response::Written(record, length)) => RecordPdu::new("written", record, length, &[]),
        Some(Response::Refused(_, error)) => return Err(refused(error)),
        None => return Err(malformed("these bytes are no DPV1 response")),
    };
    decode_diagnosis(data: Bytes) => {
        let diagnosis = fdl::Diagnosis::parse(&data.0).ok_or_else(|| malformed("a diagnosis has six bytes or more"))?;
        (diagnosis.status().flags, Bytes(diagnosis.device_block().unwrap_or_default().to_vec()))
    };
    decode_mp60_diagnosis(block: Bytes) => hbk::dp::mp60dp::Diagnosis::decode(&block.0).map_err(malformed)?.errors();
    decode_ml77b_diagnosis(block: Bytes) => ml77b::Diagnosis::decode(&block.0).map_err(malformed)?;
    image_lengths(configuration: Bytes) => fdl::image_lengths(&configuration.0).map_err(malformed)?;

    raw_to_physical(scaling: ml77b::Scaling, format, integer) => scaling.physical(format, integer);
    physical_to_raw(scaling: ml77b::Scaling, format, value: f64) =>
        scaling.integer(format, value).ok_or_else(|| invalid(format_args!("{value} is beyond the range")))?;
});

operations!(Turns<slcan::Decoder>, |decoder| {
    feed(data: Bytes) => {
        let mut decoder = decoder.take()?;
        let lines = data.0.into_iter().filter_map(|byte| decoder.handle_byte(byte));
        lines.filter_map(|line| if let slcan::Line::Frame(frame) = line { Some(frame) } else { None }).collect::<Vec<_>>()
    };
});

fn refused(error: RecordError) -> crate::error::Error {
    hbk::Error::from(hbk::od::Failure::<String>::from(error)).into()
}

struct OwnedTelegram {
    kind: &'static str,
    destination: u8,
    source: u8,
    control: u8,
    destination_sap: Option<u8>,
    source_sap: Option<u8>,
    data: Bytes,
}

impl OwnedTelegram {
    const ACKNOWLEDGE: Self = Self {
        kind: "acknowledge",
        destination: 0,
        source: 0,
        control: 0,
        destination_sap: None,
        source_sap: None,
        data: Bytes(Vec::new()),
    };

    fn new(telegram: Telegram<'_>) -> Self {
        match telegram {
            Telegram::ShortAcknowledge => Self::ACKNOWLEDGE,
            Telegram::Token { destination, source } => {
                Self { kind: "token", destination, source, ..Self::ACKNOWLEDGE }
            }
            Telegram::Frame(fdl::Frame {
                destination,
                source,
                destination_sap,
                source_sap,
                control,
                data,
            }) => Self {
                kind: "frame",
                destination,
                source,
                control: control.0,
                destination_sap,
                source_sap,
                data: Bytes(data.to_vec()),
            },
        }
    }

    fn borrowed(&self) -> Telegram<'_> {
        let Self { destination, source, destination_sap, source_sap, .. } = *self;
        let (control, data) = (fdl::Control(self.control), self.data.0.as_slice());
        match self.kind {
            "frame" => Telegram::Frame(fdl::Frame {
                destination,
                source,
                destination_sap,
                source_sap,
                control,
                data,
            }),
            "token" => Telegram::Token { destination, source },
            _ => Telegram::ShortAcknowledge,
        }
    }
}

struct RecordPdu {
    kind: &'static str,
    record: RecordAddress,
    length: u8,
    data: Bytes,
}

impl RecordPdu {
    fn new(kind: &'static str, record: RecordAddress, length: u8, data: &[u8]) -> Self {
        Self { kind, record, length, data: Bytes(data.to_vec()) }
    }

    fn encode(&self) -> Result<Vec<u8>> {
        let encoded = match self.kind {
            "read" => Request::Read(self.record, self.length).encode(),
            "write" => Request::Write(self.record, &self.data.0).encode(),
            "data" => Response::Read(self.record, &self.data.0).encode(),
            _ => Response::Written(self.record, self.length).encode(),
        };
        Ok(encoded.map_err(invalid)?.to_vec())
    }
}

words! {
    Command { "read" => Command::Read, "write" => Command::Write }
    ml77b::Format { "raw24" => ml77b::Format::Raw24, "raw16" => ml77b::Format::Raw16 }
}

settings! {
    Header => "wire.EthernetHeader" from Header { command: Command::Read, index: 0, sub: 0, status: 0, length: 0 }; {
        command, index, sub, status, length,
    }
}

results! {
    OwnedTelegram => "wire.Telegram" |it| { kind, destination, source, control, destination_sap, source_sap, data }
    RecordPdu => "wire.RecordPdu" |pdu| { kind, slot = pdu.record.slot, index = pdu.record.index, length, data }
}

from_python! {
    OwnedTelegram => |object| {
        let station = |name| match field(object, name)? {
            address @ 0..=fdl::BROADCAST => Ok(address),
            address => Err(crate::convert::wrong_value(format_args!("{name}: {address} is not from 0 to 127"))),
        };
        Ok(Self {
            kind: choose(&object.getattr("kind")?, &["frame", "token", "acknowledge"].map(|word| (word, word)))?,
            destination: station("destination")?,
            source: station("source")?,
            control: field(object, "control")?,
            destination_sap: field(object, "destination_sap")?,
            source_sap: field(object, "source_sap")?,
            data: field(object, "data")?,
        })
    };
    RecordPdu => |object| {
        Ok(Self {
            kind: choose(&object.getattr("kind")?, &["read", "write", "data", "written"].map(|word| (word, word)))?,
            record: RecordAddress { slot: field(object, "slot")?, index: field(object, "index")? },
            length: field(object, "length")?,
            data: field(object, "data")?,
        })
    };
}
