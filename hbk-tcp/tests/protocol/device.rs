use std::sync::{Arc, Mutex};

use hbk_od::{Address, Description, ObjectServer, Refusal, Value};
use hbk_tcp::{Session, SessionError};

/// 0x3000:1 is 1.5, 0x2030:3 is a long domain, 0x1:0 counts its reads, and 0x2112:0 takes writes.
#[derive(Clone, Default)]
pub struct Device {
    pub writes: Arc<Mutex<Vec<Vec<u8>>>>,
    pub reads: u32,
    pub domain_changes: bool,
}

pub fn domain() -> Vec<u8> {
    (0..48_000u32).map(|n| (n % 251) as u8).collect()
}

impl ObjectServer for Device {
    fn describe(&self, _: Address) -> Result<Description, Refusal> {
        Err(Refusal::NoSuchObject)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        match address.as_index().unwrap() {
            (0x3000, 1) => Value::F32(1.5).serve(offset, buffer),
            (0x2030, 3) if offset > 0 && self.domain_changes => Err(Refusal::DeviceState),
            (0x2030, 3) => Value::Bytes(&domain()).serve(offset, buffer),
            (1, 0) => {
                self.reads += 1;
                Value::U32(self.reads).serve(offset, buffer)
            }
            _ => Err(Refusal::NoSuchObject),
        }
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        if address != Address::index(0x2112, 0) {
            return Err(Refusal::NoSuchObject);
        }
        self.writes.lock().unwrap().push(data.to_vec());
        Ok(())
    }
}

/// Everything that a session answers to a stream in these pieces, through its shortest buffer.
pub fn answers<'a>(
    device: &mut Device,
    pieces: impl IntoIterator<Item = &'a [u8]>,
) -> Result<Vec<u8>, SessionError> {
    let mut session = Session::new();
    let mut output = Vec::new();
    for mut piece in pieces {
        while !piece.is_empty() {
            session.handle_input(&mut piece)?;
            while let Some(bytes) = session.poll_output(device, &mut [0; Session::MIN_OUTPUT_LEN])? {
                output.extend_from_slice(bytes);
            }
        }
    }
    Ok(output)
}
