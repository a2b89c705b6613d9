//! Text as devices hold it: Latin-1, cut at the first zero.

use core::fmt::{self, Write};

/// Borrowed text, either from the wire or from the caller. Compares by characters.
#[derive(Clone, Copy)]
pub struct Text<'a>(Encoding<'a>);

#[derive(Clone, Copy)]
enum Encoding<'a> {
    Latin1(&'a [u8]),
    Utf8(&'a str),
}

impl<'a> Text<'a> {
    /// The caller's text.
    pub const fn new(text: &'a str) -> Self {
        Self(Encoding::Utf8(text))
    }

    /// A device's text: Latin-1 up to the first zero byte.
    pub fn from_wire(bytes: &'a [u8]) -> Self {
        Self(Encoding::Latin1(bytes.split(|&byte| byte == 0).next().unwrap_or(bytes)))
    }

    /// The characters.
    pub fn chars(self) -> impl Iterator<Item = char> + Clone + 'a {
        let (latin1, utf8): (&[u8], &str) = match self.0 {
            Encoding::Latin1(bytes) => (bytes, ""),
            Encoding::Utf8(text) => (&[], text),
        };
        latin1.iter().copied().map(char::from).chain(utf8.chars())
    }

    /// The number of characters, which is also the length on the wire.
    pub fn len(self) -> usize {
        self.chars().count()
    }

    /// Whether there are no characters.
    pub fn is_empty(self) -> bool {
        self.chars().next().is_none()
    }

    /// The first character that a device cannot hold: a zero, or one beyond Latin-1.
    pub fn unencodable(self) -> Option<char> {
        self.chars().find(|&character| wire_byte(character).is_none())
    }

    /// Writes the Latin-1 bytes, or gives `None` if they do not fit or do not exist.
    pub(crate) fn encode(self, buffer: &mut [u8]) -> Option<&[u8]> {
        // By bytes, because a whole UTF-8 decoder and a counter of characters are large for firmware.
        let (bytes, utf8) = match self.0 {
            Encoding::Latin1(bytes) => (bytes, false),
            Encoding::Utf8(text) => (text.as_bytes(), true),
        };
        let (mut bytes, mut length) = (bytes.iter(), 0);
        while let Some(&byte) = bytes.next() {
            *buffer.get_mut(length)? = match byte {
                0 => return None,
                // U+0080 to U+00FF are `1100 001x 10xx xxxx`.
                0xC2 | 0xC3 if utf8 => byte << 6 | bytes.next()? & 0x3F,
                0x80.. if utf8 => return None,
                _ => byte,
            };
            length += 1;
        }
        buffer.get(..length)
    }
}

fn wire_byte(character: char) -> Option<u8> {
    u8::try_from(character).ok().filter(|&byte| byte != 0)
}

impl<'a> From<&'a str> for Text<'a> {
    fn from(text: &'a str) -> Self {
        Self::new(text)
    }
}

impl PartialEq for Text<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.chars().eq(other.chars())
    }
}

impl Eq for Text<'_> {}

impl PartialEq<&str> for Text<'_> {
    fn eq(&self, other: &&str) -> bool {
        self.chars().eq(other.chars())
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|character| f.write_char(character))
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.chars().flat_map(char::escape_debug).try_for_each(|character| f.write_char(character))?;
        f.write_char('"')
    }
}

#[test]
fn encoding_agrees_with_the_characters() {
    for character in ('\0'..='\u{900}').chain(['\u{FFFF}', char::MAX]) {
        let (mut utf8, mut buffer) = ([0; 4], [0; 1]);
        let bytes = Text::new(character.encode_utf8(&mut utf8)).encode(&mut buffer).map(|bytes| bytes[0]);
        assert_eq!(bytes, wire_byte(character), "{character:?}");
    }
    assert_eq!(Text::from_wire(b"\xC3\xA4").encode(&mut [0; 2]), Some(&b"\xC3\xA4"[..]));
    assert_eq!(Text::new("äö").encode(&mut [0; 1]), None);
}
