//! Labels for the shelves.

/// The price of an article, as the customer sees it.
///
/// ```
/// # use labels::Label;
/// assert_eq!(Label { cents: 250 }.text(), "2.50");
/// ```
#[derive(Clone, Debug)]
pub struct Label {
    /// The price.
    pub cents: u32,
}

impl Label {
    /// Writes [`Self::cents`] as a [`String`] with two decimals.
    pub fn text(&self) -> String {
        format!("{}.{:02}", self.cents / 100, self.cents % 100)
    }
}

/// What has a place on a shelf.
pub trait Shelved {
    /// Returns the labels that are at least as dear as a price.
    fn labels<P: Into<u32>>(&self, from: P) -> Result<Vec<Label>, Fault>;
}

impl Shelved for Label {
    fn labels<P: Into<u32>>(&self, from: P) -> Result<Vec<Label>, Fault> {
        if self.cents < from.into() { Err(Fault::Empty) } else { Ok(vec![self.clone()]) }
    }
}

/// Why there is no label.
#[derive(Debug)]
pub enum Fault {
    /// The shelf is empty.
    Empty,
    /// The printer reported this text.
    #[cfg(feature = "printer")]
    Printer(String),
}

macro_rules! papers {
    ($($(#[$comment:meta])* $name:ident = $width:expr;)*) => {
        $($(#[$comment])* pub const $name: u32 = $width;)*
    };
}

papers! {
    /// The width of a small label, in millimetres.
    SMALL = 38;
}
