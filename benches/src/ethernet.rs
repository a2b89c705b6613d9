//! A read from the simulator over loopback, beside the same bytes between two bare sockets.

use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::thread;

use hbk::Model;
use hbk::od::mp85a::{Channel, gross};
use hbk::sim::{Simulator, Source};

use crate::Outcome;
use crate::rounds::Rounds;

const FORCE: f32 = 2.5;
/// Four bytes of 0x3000:2, the gross value of y (manual 12.3).
const REQUEST: [u8; 10] = [1, 0x00, 0x30, 2, 0, 0, 4, 0, 0, 0];
const REPLY: [u8; 14] = [1, 0x00, 0x30, 2, 0, 0, 4, 0, 0, 0, 0x00, 0x00, 0x20, 0x40];

pub fn run() -> Outcome {
    let simulator = Simulator::builder(Model::Mp85a).source(Source::hold(1.0, FORCE)?).start()?;
    // The bare exchange has the very bytes that the simulator takes and gives.
    exchange(&open(simulator.url().trim_start_matches("tcp://"))?);
    let press = hbk::connect(simulator.url())?.mp85a()?;

    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
    let bare = open(&listener.local_addr()?.to_string())?;
    thread::spawn(move || answer(&listener));

    let read = || assert_eq!(press.read(gross(Channel::Y)).expect("the simulator answers"), FORCE);
    let work = match thread::available_parallelism()?.get() {
        1 => "Ethernet read, both ends on one core",
        _ => "Ethernet read",
    };
    Rounds::compare(read, || exchange(&bare)).print(work, "a bare exchange", Some(0.9));
    Ok(())
}

fn open(address: &str) -> io::Result<TcpStream> {
    let stream = TcpStream::connect(address)?;
    stream.set_nodelay(true)?;
    Ok(stream)
}

fn exchange(mut stream: &TcpStream) {
    let mut reply = [0; REPLY.len()];
    stream.write_all(&REQUEST).and_then(|()| stream.read_exact(&mut reply)).expect("the server answers");
    assert_eq!(reply, REPLY);
}

/// Ends with an error when the client leaves.
fn answer(listener: &TcpListener) -> io::Result<()> {
    let (mut stream, _) = listener.accept()?;
    stream.set_nodelay(true)?;
    loop {
        stream.read_exact(&mut [0; REQUEST.len()])?;
        stream.write_all(&REPLY)?;
    }
}
