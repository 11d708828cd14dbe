#![allow(dead_code)]
//! Keeps food.

//! And more.
extern crate alloc as heap;
use std::{fmt::{self, Display as Shown}, io::*};
pub use self::jars::{Jar, Lid as Cap};
pub(crate) mod shelves;
/// Glass.
pub mod jars {
    //! Inside.
    #[derive(Clone, serde::Serialize)]
    #[non_exhaustive]
    pub struct Jar<'a, T: ?Sized = u8> where T: 'a {
        pub label: &'a str,
        pub(super) open: Box<dyn Fn(u8) -> Vec<Option<<T as Iterator>::Item>> + Send>,
        r#type: [u8; 4]
    }
    pub struct Lid(pub u8, char);
    impl<'a> Jar<'a> {
        pub const SIZE: usize = 1 << 4;
        /// First.
        #[cfg(feature = "std")]
        /// Second.
        pub const unsafe fn new(label: &'a str) -> Self { let _ = (r##"}"#"##, '}', b'\'', "
            }"); todo!() }
        async fn union(&self) -> impl Iterator<Item = u8> + use<> {}
    }
    impl super::Stock for Jar<'_> { type Unit = u8; fn count(&self) -> u8 { 0 } }
    impl !Sync for Lid {}
}
pub trait Stock: Shown + for<'x> From<&'x str> + ?Sized {
    type Unit: Copy;
    #[deprecated(since = "1.2.0", note = "weigh it")]
    fn count(&self) -> Self::Unit;
}
impl<T: Stock> Stock for Box<T> {}
pub enum Food { Rice = 1 << 2, Beans(u8, u8), #[doc(hidden)] Soup { litres: f32 }, }
pub union Bits { int: u32 }
static mut COUNT: u8 = 0;
const _: () = ();
pub type Outcome<T> = Result<T, fmt::Error>;
extern "C" { pub fn weigh(grams: u32, ...) -> !; }
#[macro_export]
macro_rules! stock { ($x:expr) => { fn inside() {} }; }
cfg_if::cfg_if! { if #[cfg(unix)] { pub fn chill() {} } else { fn warm() {} } }
bitflags! { pub struct Tastes: u8 { const SWEET = 1; } }
count!(rice; beans);
#[cfg(all(test, unix))]
mod tests { #[test] fn works() {} }
