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
