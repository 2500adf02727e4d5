//! The device's date and time.

use js_sys::Date;

const MINUTE_MS: f64 = 60_000.0;

fn day(time: &Date) -> String {
    format!("{}-{:02}-{:02}", time.get_full_year(), time.get_month() + 1, time.get_date())
}

/// As `2026-12-21`.
pub(crate) fn today() -> String {
    day(&Date::new_0())
}

/// In minutes since 1970.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is in range")]
pub(crate) fn now() -> u32 {
    (Date::now() / MINUTE_MS) as u32
}

/// Such a time on the device's clock, as `2026-12-21 09:30`.
pub(crate) fn moment(minutes: u32) -> String {
    let time = Date::new(&(f64::from(minutes) * MINUTE_MS).into());
    format!("{} {:02}:{:02}", day(&time), time.get_hours(), time.get_minutes())
}
