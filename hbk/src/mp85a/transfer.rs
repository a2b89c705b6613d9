//! Fetching the files that the device stores over the bus.

use hbk_od::mp85a::{self as od, TransferInfo};

use super::{Mp85a, malformed};
use crate::{Error, ErrorKind, Result};

const BLOCK_LEN: usize = 1024;
/// Many times the file of a full curve.
const LONGEST_FILE: usize = 4 << 20;
/// How the ASCII and the Q-DAS files begin.
const BEGINNINGS: [&[u8]; 2] = [b"[TYPE]", b"K0100"];

/// A curve or result file from the device's transfer memory.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProcessFile {
    /// The device's name for it. For a path, take [`safe_name`](Self::safe_name).
    pub name: String,
    /// Whether the device means its results to be attached to the last result file.
    pub attach: bool,
    /// The whole file.
    pub content: Vec<u8>,
}

impl ProcessFile {
    /// The name with its extension, made safe to be one part of a path.
    pub fn safe_name(&self) -> String {
        safe_name(&self.name)
    }
}

pub(crate) fn safe_name(name: &str) -> String {
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    [stem, extension].map(hbk_files::safe_file_name).join(".")
}

impl Mp85a {
    /// Takes the oldest waiting file **out of** the device; `None` if there is none.
    ///
    /// Files wait while [`StorageSettings::location`](super::StorageSettings::location) is the bus.
    /// After a failure over Ethernet, the next call gets the same file from its start. The other buses
    /// cannot start a file again, so there the next call reports it as lost.
    pub fn take_file(&self) -> Result<Option<ProcessFile>> {
        self.device().exclusive(|| {
            let name = self.read_text(od::transfer_file_name())?;
            if name.is_empty() {
                return Ok(None);
            }
            let file = || {
                let attach = self.read(od::transfer_info())? == TransferInfo::Append;
                let content = self.read_blocks(&name)?;
                if !attach && !BEGINNINGS.iter().any(|beginning| content.starts_with(beginning)) {
                    return Err(malformed("its beginning is missing, so it is lost"));
                }
                Ok(Some(ProcessFile { name: name.clone(), attach, content }))
            };
            file().map_err(|error| error.context(format_args!("file {name:?}")))
        })
    }

    fn read_blocks(&self, name: &str) -> Result<Vec<u8>> {
        let link = || self.device().with_link(|link| Ok((link.max_read_len(), link.connection_count())));
        self.write(od::transfer_block_length(), link()?.0.min(BLOCK_LEN) as u16)?;
        let (mut content, mut connection) = (Vec::new(), link()?.1);
        loop {
            let block = self.read_domain(od::transfer_data())?;
            // A link may have connected anew unasked, and then this block is the first again.
            let now = link()?.1;
            if std::mem::replace(&mut connection, now) != now {
                content.clear();
            }
            content.extend_from_slice(&block);
            if self.was_last_block(name, connection)? {
                return Ok(content);
            }
            if block.is_empty() || content.len() > LONGEST_FILE {
                return Err(malformed(format_args!("there is no last block after {} bytes", content.len())));
            }
        }
    }

    /// Asking may make the device drop the file. If the answer is lost, that it is gone says as much.
    fn was_last_block(&self, name: &str, connection: u64) -> Result<bool> {
        let error = match self.read(od::transfer_info()) {
            Ok(TransferInfo::LastBlock) => return Ok(true),
            Ok(_) if self.device().with_link(|link| Ok(link.connection_count()))? == connection => {
                return Ok(false);
            }
            Ok(_) => return Err(Error::new(ErrorKind::Link, "the connection broke during the transfer")),
            Err(error) => error,
        };
        match self.read_text(od::transfer_file_name()) {
            Ok(waiting) if waiting != name => Ok(true),
            _ => Err(error),
        }
    }
}
