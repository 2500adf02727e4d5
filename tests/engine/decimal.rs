//! The small decimal conversions, held to the standard library's.

use proptest::prelude::*;

use super::properties::config;
use crate::base::quantity::decimal::{parse, tidy, write};

proptest! {
    #![proptest_config(config(2000))]

    #[test]
    fn fifteen_digits_read_exactly_and_write_back(text in "[1-9][0-9]{0,7}\\.[0-9]{0,6}[1-9]") {
        let value: f64 = text.parse().unwrap();
        prop_assert_eq!(parse(&text), Some(value));
        prop_assert_eq!(write(value, 15), text);
    }

    #[test]
    fn writing_rounds_to_the_nearest(value in -1e9..1e9_f64, decimals in 0..5_u8) {
        let back: f64 = write(value, decimals.into()).parse().unwrap();
        prop_assert!((back - value).abs() <= 0.501 / 10_f64.powi(decimals.into()));
    }
}

#[test]
fn edges() {
    assert_eq!([parse(""), parse("."), parse("1.2.3"), parse("-1")], [None; 4]);
    assert_eq!([parse(".5"), parse("5."), parse("0.000")], [Some(0.5), Some(5.0), Some(0.0)]);
    assert_eq!(write(1e20, 2), "100000000000000000000");
    assert_eq!([write(-0.001, 2), write(0.996, 2), write(0.05, 2)], ["0", "1", "0.05"]);
    assert_eq!(tidy(15.2 * 25.4), 386.08);
}
