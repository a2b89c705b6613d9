//! Edge detection for digital inputs and control words.

/// The levels of up to 32 lines, and which of them changed in the last update. All start low.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Edges {
    before: u32,
    levels: u32,
}

impl Edges {
    /// Takes new levels, one bit a line, and returns the lines that rose.
    #[inline]
    pub fn update(&mut self, levels: u32) -> u32 {
        *self = Self { before: self.levels, levels };
        self.rising()
    }

    /// The present levels.
    #[inline]
    pub fn levels(&self) -> u32 {
        self.levels
    }

    /// The lines that rose in the last update.
    #[inline]
    pub fn rising(&self) -> u32 {
        self.levels & !self.before
    }

    /// The lines that fell in the last update.
    #[inline]
    pub fn falling(&self) -> u32 {
        self.before & !self.levels
    }
}
