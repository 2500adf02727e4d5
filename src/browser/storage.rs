//! The browser's web storage.

use gloo::storage::{LocalStorage, SessionStorage, Storage as _};
use gloo::utils::errors::JsError;
use gloo::utils::window;

use crate::project::{Fault, Storage};

#[derive(Clone, Copy)]
pub(crate) enum WebStorage {
    /// `localStorage`
    Device,
    /// `sessionStorage`, which outlives a reload.
    Tab,
}

impl WebStorage {
    /// `None` where the browser denies storage, at which gloo would panic. It is the raw storage,
    /// since gloo's typed calls would put the stored text in quotes.
    fn open(self) -> Option<web_sys::Storage> {
        match self {
            Self::Device => window().local_storage().ok()?.map(|_| LocalStorage::raw()),
            Self::Tab => window().session_storage().ok()?.map(|_| SessionStorage::raw()),
        }
    }
}

impl Storage for WebStorage {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = self.open() else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.open()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, text: &str) -> Result<(), Fault> {
        self.open().ok_or(Fault::Denied)?.set_item(key, text).map_err(|error| {
            let is_full =
                JsError::try_from(error).is_ok_and(|own| own.name == "QuotaExceededError");
            if is_full { Fault::Full } else { Fault::Denied }
        })
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = self.open() {
            _ = storage.remove_item(key);
        }
    }
}

/// Asks the browser not to evict the saved work. It may refuse, and plain HTTP has no such call.
pub(crate) fn ask_to_persist() {
    let manager = window().navigator().storage();
    if !manager.is_undefined() {
        _ = manager.persist();
    }
}

/// A new project id. It begins with the time, so that ids sort by age.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "both are in range")]
pub(crate) fn new_id() -> String {
    format!("{:011x}{:04x}", js_sys::Date::now() as u64, (js_sys::Math::random() * 65535.0) as u16)
}

/// When the project with this id was made, in minutes since 1970.
pub(crate) fn time_of(id: &str) -> Option<u32> {
    u32::try_from(u64::from_str_radix(id.get(..11)?, 16).ok()? / 60_000).ok()
}
