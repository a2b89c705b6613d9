//! CAN buses, frames, and links that Python provides.

use std::fs::File;
use std::io::{self, BufReader};
use std::path::PathBuf;
use std::time::Duration;

use hbk::can::Frame;
use hbk::can::embedded_can::{ExtendedId, Frame as _, Id, StandardId};
use hbk::can::phy::Link;
use hbk::decode::{Decoded, Decoder, Log, LogLine};
use hbk::{Bus, CanBus, Connector, FoundNode};

use crate::convert::{Bytes, Ignored, field, named_values, wrong_value};
use crate::error::Error;
use crate::gil::{Callback, Turns};
use crate::handle::held;

pub(crate) struct Functions;

operations!(Functions, |_| {
    open(link: String, options: Connector) => held(options.open_can(&link)?);
    from_link(send, receive) => held(CanBus::from_link(PythonLink { send, receive })?);
    scan(link: String, options: Connector) => options.scan(&link)?;
    parse_frame(text: String) => text.parse::<Frame>().map_err(crate::error::invalid)?;
    print_frame(frame: Frame) => frame.to_string();
    decoder(model) => held(Turns::new(Decoder::new(model)?));
    read_log(path: PathBuf, model) => {
        let file = File::open(&path).map_err(|error| hbk::files::Error::from(error).in_file(&path))?;
        held(Turns::new(Log::new(BufReader::new(file), model)?))
    };
});

operations!(CanBus, |bus| {
    connect_canopen(node, options: Connector) => held(options.connect_canopen(bus, node)?);
    connect_devicenet(mac, options: Connector) => held(options.connect_devicenet(bus, mac)?);
    scan(timeout, protocol: Option<Bus>) => match protocol {
        Some(protocol) => bus.scan_for(protocol, timeout)?,
        None => bus.scan(timeout)?,
    };
    clone() => held(bus.clone());
    describe() => format!("{bus:?}");
});

operations!(Turns<Decoder>, |decoder| {
    decode(frame: Frame) => decoder.take()?.decode(&frame);
});

operations!(Turns<Log<BufReader<File>>>, |log| {
    next() => log.take()?.next().transpose()?;
});

results! {
    Frame => "can.Frame" |frame| {
        id = match frame.id() {
            Id::Standard(id) => id.as_raw().into(),
            Id::Extended(id) => id.as_raw(),
        },
        data = Bytes(frame.data().to_vec()),
        extended = frame.is_extended(),
        remote_length = frame.is_remote().then(|| frame.dlc()),
    }
    FoundNode => "can.FoundNode" |node| { bus, address, model, name, owned, url }
    Decoded => "can.Decoded" |decoded| { service, node, address, values = named_values(&decoded.readings), text }
    LogLine => "can.LogLine" |line| { number, time, interface, frame, decoded }
}

from_python! {
    Frame => |object| {
        let id: u32 = field(object, "id")?;
        let checked = match field(object, "extended")? {
            true => ExtendedId::new(id).map(Id::from),
            false => id.try_into().ok().and_then(StandardId::new).map(Id::from),
        };
        let id = checked.ok_or_else(|| wrong_value(format_args!("the identifier {id:#X} has too many bits")))?;
        match field(object, "remote_length")? {
            Some(length) => Self::new_remote(id, length),
            None => Self::new(id, &field::<Bytes>(object, "data")?.0),
        }
        .ok_or_else(|| wrong_value("a frame has at most eight bytes"))
    };
}

struct PythonLink {
    send: Callback,
    receive: Callback,
}

impl Link for PythonLink {
    fn send(&self, frame: &Frame, timeout: Duration) -> io::Result<()> {
        self.send.call(&[frame, &timeout]).map(|Ignored| ()).map_err(link_error)
    }

    fn receive(&self, timeout: Duration) -> io::Result<Option<Frame>> {
        self.receive.call(&[&timeout]).map_err(link_error)
    }
}

fn link_error(error: Error) -> io::Error {
    io::Error::other(crate::gil::describe(error))
}
