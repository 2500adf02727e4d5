//! The largest mean over one second.

use std::collections::VecDeque;

use crate::summary::raise;

const LENGTH: f64 = 1.0;
/// Shorter pieces are joined, so that the window holds a bounded number.
const SHORTEST: f64 = 0.9e-4;

#[derive(Clone, Copy)]
struct Piece {
    end: f64,
    length: f64,
    mean: f64,
}

#[derive(Default)]
pub(crate) struct Window {
    pieces: VecDeque<Piece>,
    integral: f64,
    covered: f64,
    most_integral: f64,
    most_covered: f64,
}

impl Window {
    pub(crate) fn add(&mut self, start: f64, length: f64, value: f64) {
        let end = start + length;
        match self.pieces.back_mut() {
            Some(last) if last.length < SHORTEST && start - last.end < SHORTEST => {
                let both = last.length + length;
                *last = Piece {
                    end,
                    length: both,
                    mean: (last.mean * last.length + value * length) / both,
                };
            }
            _ => self.pieces.push_back(Piece { end, length, mean: value }),
        }
        self.integral += value * length;
        self.covered += length;
        while let Some(first) = self.pieces.front_mut() {
            let beyond = end - LENGTH - (first.end - first.length);
            // The second that starts with the first piece ends within the new one.
            if beyond > 0.0 && beyond < length {
                raise(&mut self.most_integral, self.integral - value * beyond);
            }
            let outside = beyond.clamp(0.0, first.length);
            self.integral -= first.mean * outside;
            self.covered -= outside;
            first.length -= outside;
            if first.length > 0.0 {
                break;
            }
            self.pieces.pop_front();
        }
        raise(&mut self.most_integral, self.integral);
        raise(&mut self.most_covered, self.covered);
    }

    /// A gap adds nothing. Where no second is whole, the fullest one stands for a second.
    pub(crate) fn largest_mean(&self) -> f64 {
        self.most_integral / self.most_covered
    }
}
