//! QR codes, for the screen and for paper.

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};

use crate::base::prelude::*;

/// The clear margin that a reader needs, in modules.
const QUIET: i32 = 4;
/// The most bytes that any QR code holds.
const LONGEST: usize = 2953;

pub(crate) struct Qr {
    /// The side in modules, with the quiet zone.
    pub side: i32,
    /// The level runs of dark modules, as `[x, y, length]`.
    pub runs: Vec<[i32; 3]>,
}

impl Qr {
    pub(crate) fn new(url: &str) -> Result<Self, Msg> {
        // The lowest level gives the largest modules; spare room raises it.
        let code = QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low)
            .map_err(|_| Phrase::QR_TOO_LONG.with_length(url.len()).with_most(LONGEST))?;
        let mut runs = Vec::new();
        for y in 0..code.size() {
            let mut start = 0;
            for x in (0..=code.size()).filter(|&x| !code.get_module(x, y)) {
                if x > start {
                    runs.push([start + QUIET, y + QUIET, x - start]);
                }
                start = x + 1;
            }
        }
        Ok(Self { side: code.size() + 2 * QUIET, runs })
    }

    /// Black on white whatever the theme, and without styles, which the content policy forbids.
    pub(crate) fn to_svg(&self, locale: &Locale) -> String {
        let label = locale.text(Phrase::QR_LABEL).replace('&', "&amp;").replace('"', "&quot;");
        let path = self.runs.iter().fold(String::new(), |mut path, [x, y, length]| {
            _ = write!(path, "M{x} {y}h{length}v1h-{length}z");
            path
        });
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"qr\" viewBox=\"0 0 {side} {side}\" \
             role=\"img\" aria-label=\"{label}\" shape-rendering=\"crispEdges\">\
             <rect width=\"{side}\" height=\"{side}\" fill=\"#fff\"/>\
             <path fill=\"#000\" d=\"{path}\"/></svg>",
            side = self.side
        )
    }
}
