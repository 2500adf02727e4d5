//! The least and the greatest value in each band of time.

const BANDS: usize = 16_384;
const MOST_RATE: f64 = 1e9;
const EMPTY: [f64; 2] = [f64::INFINITY, f64::NEG_INFINITY];

pub(crate) struct Envelope {
    bands: Vec<[f64; 2]>,
    /// Bands in a second. It halves whenever they are used up.
    rate: f64,
}

impl Envelope {
    pub(crate) fn new(step: f64) -> Self {
        Self { bands: Vec::new(), rate: step.recip().min(MOST_RATE) }
    }

    /// A value that holds from `start` for `length`.
    pub(crate) fn add(&mut self, start: f64, length: f64, [low, high]: [f64; 2]) {
        // The half keeps evenly spaced samples off the borders between bands.
        let band = |rate: f64, time: f64| (time * rate + 0.5) as usize;
        while band(self.rate, start + length) >= BANDS {
            let joined = |pair: &[[f64; 2]]| {
                pair.iter().fold(EMPTY, |a, b| [a[0].min(b[0]), a[1].max(b[1])])
            };
            self.bands = self.bands.chunks(2).map(joined).collect();
            self.rate /= 2.0;
        }
        let first = band(self.rate, start);
        let end = band(self.rate, start + length).max(first + 1);
        if self.bands.len() < end {
            self.bands.resize(end, EMPTY);
        }
        for band in &mut self.bands[first..end] {
            *band = [
                if low < band[0] { low } else { band[0] },
                if high > band[1] { high } else { band[1] },
            ];
        }
    }

    /// The bands, and the length of each.
    pub(crate) fn finish(self) -> (Vec<Option<[f64; 2]>>, f64) {
        let bands = self.bands.into_iter().map(|band| (band != EMPTY).then_some(band));
        (bands.collect(), self.rate.recip())
    }
}
