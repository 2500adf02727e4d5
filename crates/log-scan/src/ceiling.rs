//! Finds a limit that cuts a peak off although the recorder's noise still moves the values on it.

/// The values on a limit stay within this share of it.
const BAND: f64 = 0.003;
/// Within two samples of a limit the torque is this many bands lower. Beside a round peak it is at most six.
const STEEP: f64 = 10.0;
/// The values on a limit turn at least this often. A round peak turns once.
const TURNS: usize = 2;

/// Samples in a row that lie within one band.
#[derive(Clone, Copy, Debug, Default)]
struct Run {
    level: f64,
    samples: usize,
    turns: usize,
    /// The two samples before it, the nearer first.
    before: [f64; 2],
}

#[derive(Clone, Debug, Default)]
pub struct Ceiling {
    /// The level and the samples of the highest run that looks cut off.
    highest: Option<(f64, usize)>,
    run: Run,
    /// A run that turned often enough, and that the last sample ended.
    ended: Option<Run>,
    recent: [f64; 2],
}

impl Run {
    /// Whether the torque falls steeply on both sides, and by a slope on one. A square pulse has no slope.
    fn is_cut_off(&self, after: [f64; 2]) -> bool {
        let steep = STEEP * BAND * self.level;
        let sides = [self.before, after];
        sides.iter().all(|[near, far]| self.level - near.min(*far) > steep)
            && sides.iter().any(|[near, far]| near - far > steep)
    }
}

impl Ceiling {
    /// `size` is the torque without its sign.
    pub(crate) fn add(&mut self, size: f64) {
        let [last, before] = self.recent;
        if let Some(run) = self.ended.take()
            && run.is_cut_off([last, size])
            && self.highest.is_none_or(|(level, _)| level < run.level)
        {
            self.highest = Some((run.level, run.samples));
        }
        if (size - self.run.level).abs() <= BAND * self.run.level {
            self.run.samples += 1;
            self.run.turns +=
                usize::from(self.run.samples > 2 && (size - last) * (last - before) < 0.0);
        } else {
            self.ended = (self.run.turns >= TURNS).then_some(self.run);
            self.run = Run { level: size, samples: 1, turns: 0, before: self.recent };
        }
        self.recent = [size, last];
    }

    /// The samples of such a limit at the log's peak, if there is one.
    pub fn samples_at(&self, peak: f64) -> Option<usize> {
        self.highest.filter(|(level, _)| peak <= level * (1.0 + BAND)).map(|(_, samples)| samples)
    }
}
