//! The length to order for a duty.

use super::catalogue::Shaft;
use super::code::Code;
use super::duty::Duty;
use crate::base::form::Known;

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is clamped")]
pub(super) fn whole(length: f64) -> u32 {
    length.clamp(0.0, 99_999.0) as u32
}

/// The shortest and longest working length. A code holds whole millimetres, so they are rounded:
/// to the nearest for a fixed shaft at one distance, else outwards.
pub(super) fn working(code: &Code, duty: &Duty) -> (Known, Known) {
    let (shortest, longest) = (duty.min_length, duty.max_length);
    if shortest == longest && !code.is_telescopic() {
        return (shortest.map(f64::round), longest.map(f64::round));
    }
    (shortest.map(f64::floor), longest.map(f64::ceil))
}

/// The code that best spans the working lengths: within the printed values where that reaches, and
/// never shorter than the shaft can be made.
pub(super) fn fitted(shaft: &'static Shaft, execution: char, duty: &Duty) -> Code {
    let code = Code { shaft, execution, length: None, compensation: 0 };
    let (shortest, longest) = working(&code, duty);
    let Some((shortest, longest)) = shortest.get().zip(longest.get()) else { return code };
    let travel = |length: f64| if code.is_telescopic() { longest - length } else { 0.0 };
    let (length, compensation) =
        shaft.lengths(execution).map_or((shortest, travel(shortest)), |printed| {
            let stroke = |length| travel(length).max(printed.stroke);
            let standard = shortest.min(printed.printed_up_to());
            let reaches = code.is_telescopic()
                && stroke(standard) <= printed.most_stroke.unwrap_or(printed.stroke)
                && standard >= printed.least_with(stroke(standard));
            let length = if reaches { standard } else { shortest };
            (length.max(printed.least_with(stroke(length))), stroke(length))
        });
    Code { length: Some(whole(length)), compensation: whole(compensation), ..code }
}

/// L: the longest working length less both joints' N.
pub(super) fn span(code: &Code, duty: &Duty) -> Known {
    duty.max_length - code.shaft.ends.iter().map(|end| end.joint).sum::<f64>()
}
