//! The ML77B driver.

use hbk::ml77b::{Diagnosis, Item, Ml77b, Point, Scaling, Snapshot, Target, TimeStamp};

use crate::convert::Pairs;
use crate::error::{Result, invalid};
use crate::handle::held;

operations!(Ml77b, |rack| {
    read() => held(rack.read()?);
    measure(slot, subchannel, item);
    write(values: Pairs<String, f64>) => {
        let values: Result<Vec<_>> = values.0.iter().map(|(name, value)| Ok((output(rack, name)?, *value))).collect();
        rack.write(&values?)?
    };
    send_values(slot, values: Vec<(f64, Scaling)>) => rack.send_values(slot, &values)?;
    diagnosis();
    trigger(channel, commands, timeout);
    switch(channel, functions, on, timeout);
    select_parameter_set(channel, number, timeout);
    set_user_word(slot, word, timeout);
    print(timeout);
});

operations!(Snapshot, |snapshot| {
    measured(slot, subchannel, item);
    value(slot, subchannel, item) => snapshot.value(Point::new(slot, subchannel, item))?;
    status(slot, subchannel);
    device_status();
    time_stamp(slot) => f64::from(snapshot.time_stamp(slot)?.0) / f64::from(TimeStamp::RATE);
});

coded!(ml77b: ChannelControl, ChannelStatus, DeviceStatus);

words! {
    Item {
        "time" => Item::TimeStamp, "gross" => Item::Gross, "net" => Item::Net, "peak1" => Item::Peak1,
        "peak2" => Item::Peak2, "status" => Item::Status, "control_status" => Item::ControlStatus,
        "software_peak" => Item::SoftwarePeak, "contacts" => Item::RemoteContacts, "control" => Item::Control,
        "level1" => Item::Level1, "level2" => Item::Level2, "level3" => Item::Level3, "level4" => Item::Level4,
        "tare_value" => Item::TareValue,
    }
}

settings! {
    Scaling => "ml77b.Scaling" from Scaling { full_scale: 1.0, zero_offset: 0.0 }; { full_scale, zero_offset }
}

results! {
    Diagnosis => "ml77b.Diagnosis" |diagnosis| { inputs, outputs }
}

from_python! {
    Target => |object| {
        let channel = Option::<(u8, u8)>::from_python(object)?;
        Ok(channel.map_or(Self::Rack, |(slot, subchannel)| Self::Channel(slot, subchannel)))
    };
}

fn output(rack: &Ml77b, name: &str) -> Result<Point> {
    let is_output = |direction| direction == hbk::profibus::Direction::Output;
    let found = rack.layout().points().find(|(_, field)| is_output(field.direction) && field.name() == name);
    found.map(|(point, _)| point).ok_or_else(|| invalid(format_args!("the outputs have no field {name:?}")))
}
