//! The CANopen side of a device: NMT, PDOs and events.

use hbk::canopen::{
    CobId, Command, Event, EventKind, Events, NodeEvent, Pdo, RemoteNode, Settings, Transmission,
};

use crate::convert::{Bytes, choose, named_values, snake_case};
use crate::gil::Turns;
use crate::handle::held;

operations!(RemoteNode, |node| {
    id();
    command(command);
    state() => snake_case(&node.state()?);
    sync();
    set_life_guarding(guard_time, factor);
    set_send_period(period);
    pdo(pdo);
    set_pdo(pdo: Pdo, cob_id: Option<u32>, enabled: Option<bool>, transmission: Option<u8>, inhibit_time: Option<f64>) => {
        let mut settings = node.pdo(pdo)?;
        settings.cob_id = cob_id.map_or(settings.cob_id, CobId::new);
        settings.cob_id = enabled.map_or(settings.cob_id, |enabled| settings.cob_id.enabled(enabled));
        settings.transmission = transmission.map_or(settings.transmission, Transmission::new);
        if let Some(seconds) = inhibit_time {
            let steps = hbk::od::fixed::from_float(seconds, 4).and_then(|steps| steps.try_into().ok());
            settings.inhibit_time = steps.ok_or_else(|| crate::error::invalid("inhibit_time: it is 0 to 6.5535 s"))?;
        }
        node.set_pdo(pdo, &settings)?
    };
    map_pdo(pdo, objects: Vec<String>) => node.map_pdo(pdo, &objects)?;
    send_pdo(pdo, data: Bytes) => node.send_pdo(&node.pdo(pdo)?, &data.0)?;
    error_history();
    events() => held(Turns::new(node.events()?));
});

operations!(Turns<Events>, |events| {
    guard(guard_time, factor) => events.take()?.guard(guard_time, factor)?;
    expect_heartbeat(timeout) => events.take()?.expect_heartbeat(timeout);
    next_event(timeout) => events.take()?.next_event(timeout)?;
});

words! {
    Command {
        "start" => Command::Start, "stop" => Command::Stop, "enter_pre_operational" => Command::EnterPreOperational,
        "reset_node" => Command::ResetNode, "reset_communication" => Command::ResetCommunication,
    }
}

results! {
    Settings => "canopen.PdoSettings" |settings| {
        cob_id = settings.cob_id.raw(),
        enabled = settings.cob_id.is_enabled(),
        transmission = settings.transmission.code(),
        inhibit_time = f64::from(settings.inhibit_time) / 1e4,
        mapping = settings.mapping.objects().iter().map(|it| (it.address(), it.bits())).collect::<Vec<_>>(),
    }
}

to_python! {
    Event => |this, py| {
        macro_rules! event {
            ($kind:expr $(, $field:ident = $value:expr)*) => {
                make!(py, "canopen.Event", time = this.time, kind = $kind $(, $field = $value)*)
            };
        }
        match &this.kind {
            EventKind::Pdo { pdo, readings, .. } => event!("pdo", pdo = name(*pdo), values = named_values(readings)),
            EventKind::Emergency { emergency, meaning, .. } => event!(
                "emergency",
                code = emergency.code,
                register = emergency.register,
                data = Bytes(emergency.data.to_vec()),
                meaning = meaning
            ),
            EventKind::Node(NodeEvent::State(state)) => event!("state", state = snake_case(state)),
            EventKind::Node(other) => event!(snake_case(other)),
            EventKind::Command(command) => event!("command", command = command),
            EventKind::Overrun(lost) => event!("overrun", lost_frames = lost),
            other => event!(snake_case(other)),
        }
    };
}

from_python! {
    Pdo => |object| {
        let names: Vec<_> = Self::all().map(name).collect();
        choose(object, &names.iter().map(String::as_str).zip(Self::all()).collect::<Vec<_>>())
    };
}

fn name(pdo: Pdo) -> String {
    format!("{}pdo{}", if pdo.is_transmit() { 't' } else { 'r' }, pdo.number())
}
