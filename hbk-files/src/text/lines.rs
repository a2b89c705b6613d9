//! Bytes to lines: encodings, line ends and size limits. Memory does not grow with the file.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use encoding_rs::{Decoder, DecoderResult, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::limits::LINE_BYTES;
use crate::{Error, ErrorKind, Result};

const CHUNK: usize = 1 << 15;

#[derive(Debug, Clone)]
pub(crate) struct Line {
    pub text: String,
    pub number: u64,
    /// False for a last line without a line end, which may have been cut short.
    pub ended: bool,
}

impl Line {
    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        Error::invalid(cause).at_line(self.number)
    }
}

/// The lines of a file in UTF-16, UTF-8 or Windows-1252, ended by LF, CR LF or CR.
pub(crate) struct Lines<'a> {
    source: Box<dyn Read + Send + Sync + 'a>,
    utf16: Option<Decoder>,
    buffer: Vec<u8>,
    start: usize,
    exhausted: bool,
    damaged: bool,
    number: u64,
    bytes_read: u64,
    limit: u64,
    last_number: u64,
    put_back: Option<Line>,
}

impl<'a> Lines<'a> {
    pub fn open(path: &Path, limit: u64) -> Result<Self> {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        Self::new(file, size, limit)
    }

    pub fn of_bytes(bytes: &'a [u8], limit: u64) -> Result<Self> {
        Self::new(bytes, bytes.len() as u64, limit)
    }

    fn new(source: impl Read + Send + Sync + 'a, size: u64, limit: u64) -> Result<Self> {
        if size > limit {
            return Err(too_large(limit));
        }
        Ok(Self {
            source: Box::new(source),
            utf16: None,
            buffer: Vec::new(),
            start: 0,
            exhausted: false,
            damaged: false,
            number: 0,
            bytes_read: 0,
            limit,
            last_number: u64::MAX,
            put_back: None,
        })
    }

    /// The number of the line read last.
    pub fn number(&self) -> u64 {
        self.number
    }

    pub fn bytes_read(&self) -> u64 {
        self.bytes_read
    }

    /// Ends after the line with this number.
    pub fn up_to(self, last_number: u64) -> Self {
        Self { last_number, ..self }
    }

    pub fn put_back(&mut self, line: Line) {
        self.put_back = Some(line);
    }

    pub fn next(&mut self) -> Result<Option<Line>> {
        if let Some(line) = self.put_back.take() {
            return Ok(Some(line));
        }
        let number = self.number + 1;
        if number > self.last_number {
            return Ok(None);
        }
        let (length, line_end) = loop {
            let rest = self.rest();
            let end = rest.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            if end.unwrap_or(rest.len()) > LINE_BYTES {
                let cause = format!("the line is longer than the limit of {} MiB", LINE_BYTES >> 20);
                return Err(Error::new(ErrorKind::TooLarge, cause).at_line(number));
            }
            match end.map(|end| (end, &rest[end..])) {
                Some((end, [b'\r', b'\n', ..])) => break (end, 2),
                Some((_, [b'\r'])) | None if !self.exhausted => self.fill()?,
                Some((end, _)) => break (end, 1),
                None if self.damaged => {
                    return Err(Error::invalid("the UTF-16 text is damaged or cut short").at_line(number));
                }
                None if rest.is_empty() => return Ok(None),
                None => break (rest.len(), 0),
            }
        };
        let bytes = &self.rest()[..length];
        if bytes.contains(&0) {
            return Err(
                Error::invalid("zero bytes: this is not text, or the file is damaged").at_line(number)
            );
        }
        let text = decode(bytes);
        self.start += length + line_end;
        self.number = number;
        Ok(Some(Line { text, number, ended: line_end > 0 }))
    }

    /// The next line that holds more than white space and delimiters.
    pub fn next_filled(&mut self) -> Result<Option<Line>> {
        while let Some(line) = self.next()? {
            if !super::is_blank(&line.text) {
                return Ok(Some(line));
            }
        }
        Ok(None)
    }

    /// The short cut for plain rows. `take` sees the bytes from the start of a line, and returns
    /// those after its end if it took the line. What it leaves comes from [`Self::next`].
    #[inline]
    pub fn take_plain(&mut self, mut take: impl FnMut(&[u8]) -> Option<&[u8]>) {
        if self.put_back.is_some() {
            return;
        }
        let (mut rest, mut count) = (self.rest(), 0);
        while let Some(after) = take(rest) {
            (rest, count) = (after, count + 1);
        }
        self.start = self.buffer.len() - rest.len();
        self.number += count;
    }

    fn rest(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    fn fill(&mut self) -> Result<()> {
        self.buffer.drain(..self.start);
        self.start = 0;
        let kept = self.buffer.len();
        self.buffer.reserve(CHUNK);
        let count = self.source.by_ref().take(CHUNK as u64).read_to_end(&mut self.buffer)?;
        if self.bytes_read == 0 {
            self.utf16 = sniff(&self.buffer)?;
        }
        self.exhausted = count < CHUNK;
        self.bytes_read += count as u64;
        if self.bytes_read > self.limit {
            return Err(too_large(self.limit));
        }
        if let Some(decoder) = &mut self.utf16 {
            let raw = self.buffer.split_off(kept);
            let mut text = String::with_capacity(2 * CHUNK);
            let (result, _) = decoder.decode_to_string_without_replacement(&raw, &mut text, self.exhausted);
            self.damaged = result != DecoderResult::InputEmpty;
            self.exhausted |= self.damaged;
            self.buffer.extend_from_slice(text.as_bytes());
        }
        Ok(())
    }
}

fn too_large(limit: u64) -> Error {
    let (amount, unit) = if limit >> 30 > 0 { (limit >> 30, "GiB") } else { (limit >> 20, "MiB") };
    Error::new(ErrorKind::TooLarge, format!("the file is larger than the limit of {amount} {unit}"))
}

/// The decoder for a file that starts like UTF-16, with or without a byte order mark.
fn sniff(start: &[u8]) -> Result<Option<Decoder>> {
    let refuse = |what| Err(Error::new(ErrorKind::Unsupported, what));
    let encoding = match start {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return refuse("this is a workbook or an archive, not text; save it as CSV or unpack it");
        }
        [0x1F, 0x8B, ..] => return refuse("the file is compressed; unpack it first"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return refuse("the text is UTF-32; save it as UTF-8");
        }
        [0xFF, 0xFE, ..] | [1..=255, 0, 1..=255, 0, ..] => UTF_16LE,
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, 1..=255, ..] => UTF_16BE,
        _ => return Ok(None),
    };
    Ok(Some(encoding.new_decoder_without_bom_handling()))
}

/// Each line decides for itself, since a device may append Latin-1 to what an editor saved as UTF-8.
fn decode(bytes: &[u8]) -> String {
    let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
    // DOS tools end a file with Ctrl-Z.
    let bytes = bytes.strip_suffix(b"\x1A").unwrap_or(bytes);
    let text = str::from_utf8(bytes).map_or_else(|_| decode_mixed(bytes), str::to_owned);
    // Text that was pasted from a document has no-break spaces.
    if text.is_ascii() { text } else { text.replace('\u{A0}', " ") }
}

/// Windows-1252, unless the line is mostly UTF-8 with a stray byte in it.
fn decode_mixed(bytes: &[u8]) -> String {
    let ansi = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let wide =
        bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|letter| !letter.is_ascii());
    let stray = bytes.utf8_chunks().flat_map(|chunk| chunk.invalid());
    if wide.count() <= stray.count() {
        return ansi(bytes).into_owned();
    }
    bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), ansi(chunk.invalid())]).collect()
}

/// Writes a line as the device and Windows programs expect it: Windows-1252 and CR LF. Text that
/// would not come back the same is written as UTF-8.
pub(crate) fn write_ansi_line(out: &mut impl Write, text: &str) -> io::Result<()> {
    let (bytes, ..) = WINDOWS_1252.encode(text);
    out.write_all(if text.is_ascii() || decode(&bytes) != text { text.as_bytes() } else { &bytes })?;
    out.write_all(b"\r\n")
}
