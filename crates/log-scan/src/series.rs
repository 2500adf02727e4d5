//! From samples to the summary: how long each holds, and where the gaps are.

use crate::envelope::Envelope;
use crate::layout::Pace;
use crate::peaks::Peaks;
use crate::rainflow::Rainflow;
use crate::summary::{Summary, keep_larger, raise};
use crate::window::Window;

/// A time between samples is a gap from this many steps on; where rows without a value lie in it, from fewer.
const GAP_STEPS: (f64, f64) = (1.9, 1.5);
/// The step of a log that has only one time.
const NO_STEP: f64 = 1.0;
/// The share of the time for which a speed must be known.
const WITH_SPEED: f64 = 0.9;

#[derive(Clone, Copy)]
pub(crate) enum Event {
    Torque {
        time: f64,
        value: f64,
        line: usize,
    },
    Speed {
        time: f64,
        value: f64,
    },
    /// A row without a torque.
    Missing {
        time: f64,
        line: usize,
    },
    /// A row without a time, and the |T| in it. A remark has no digit where the time belongs.
    Dropped {
        size: f64,
        line: usize,
        is_remark: bool,
    },
}

/// The samples of one time. Most logs have one for each.
#[derive(Clone, Copy)]
struct Moment {
    time: f64,
    count: f64,
    /// The sums of |T| and of |T|³.
    sums: [f64; 2],
    extremes: [f64; 2],
    speed: Option<f64>,
}

/// Sums over time, of which the means are made.
#[derive(Default)]
struct Integrals {
    time: f64,
    cubes: f64,
    time_with_speed: f64,
    turns: f64,
    cubes_by_turns: f64,
}

pub(crate) struct Series {
    /// The first torque's time, from which all others count.
    origin: f64,
    /// The usual step with its jitter: at the start, and now.
    first_step: f64,
    step: f64,
    /// The latest long step, and how often it has come in a row.
    long_step: (f64, u8),
    /// In a log that is written on change.
    longest_pause: f64,
    moment: Option<Moment>,
    /// The latest speed, with its time.
    speed: Option<(f64, f64)>,
    /// Since the last torque: the first line without one and the times of the first and the last such line,
    /// and the dropped row with the largest torque, with whether all were remarks.
    missing: Option<(usize, [f64; 2])>,
    dropped: Option<((f64, usize), bool)>,
    pace: Pace,
    integrals: Integrals,
    window: Window,
    envelope: Envelope,
    rainflow: Rainflow,
    peaks: Peaks,
    summary: Summary,
}

impl Moment {
    fn size(&self) -> f64 {
        let [low, high] = self.extremes;
        if high > -low { high } else { -low }
    }
}

impl Series {
    /// Learns the step from a log's first events, and takes them in.
    pub(crate) fn starting_with(events: &[Event], pace: Pace) -> Self {
        let time =
            |event: &Event| if let Event::Torque { time, .. } = event { Some(*time) } else { None };
        let times: Vec<_> = events.iter().filter_map(time).collect();
        let mut steps: Vec<_> =
            times.windows(2).map(|pair| pair[1] - pair[0]).filter(|step| *step > 0.0).collect();
        steps.sort_unstable_by(f64::total_cmp);
        let at = |tenths: usize| steps.get(steps.len().saturating_sub(1) * tenths / 10).copied();
        let usual = at(5).unwrap_or(NO_STEP);
        let step = at(9).unwrap_or(usual).min(GAP_STEPS.1 * usual);
        // Rounded times make single steps uneven, so the mean of the usual ones counts.
        steps.retain(|one| *one <= GAP_STEPS.0 * step.min(1.01 * usual));
        let mean =
            if steps.is_empty() { 0.0 } else { steps.iter().sum::<f64>() / steps.len() as f64 };
        let mut series = Self {
            origin: times.first().copied().unwrap_or(0.0),
            first_step: step,
            step,
            long_step: (0.0, 0),
            longest_pause: 0.0,
            moment: None,
            speed: None,
            missing: None,
            dropped: None,
            pace,
            integrals: Integrals::default(),
            window: Window::default(),
            envelope: Envelope::new(usual),
            rainflow: Rainflow::default(),
            peaks: Peaks::default(),
            summary: Summary { step: mean, extremes: [f64::MAX, f64::MIN], ..Summary::default() },
        };
        for event in events {
            series.take(*event);
        }
        series
    }

    pub(crate) fn take(&mut self, event: Event) {
        match event {
            Event::Torque { time, value, line } => self.torque(time - self.origin, value, line),
            Event::Speed { time, value } => {
                let (time, value) = (time - self.origin, value.abs());
                self.speed = Some((time, value));
                if let Some(moment) = self.moment.as_mut().filter(|moment| time <= moment.time) {
                    moment.speed = Some(value);
                }
            }
            Event::Missing { time, line } => {
                let time = time - self.origin;
                self.missing.get_or_insert((line, [time; 2])).1[1] = time;
            }
            Event::Dropped { size, line, is_remark } => {
                let (largest, are_remarks) = self.dropped.get_or_insert(((size, line), true));
                keep_larger(largest, (size, line));
                *are_remarks &= is_remark;
            }
        }
    }

    /// Notes what was lost next to a torque of this size. `edge` is its time, if it is the first or the last.
    #[cold]
    fn note_losses(&mut self, size: f64, edge: Option<f64>) {
        let summary = &mut self.summary;
        match self.dropped.take() {
            Some((largest, true)) if edge.is_some() => keep_larger(&mut summary.outside, largest),
            Some(((own, line), _)) => keep_larger(&mut summary.beside_loss, (size.max(own), line)),
            None => {}
        }
        if let Some(((line, times), edge)) = self.missing.take().zip(edge)
            && times.iter().any(|time| (time - edge).abs() > GAP_STEPS.1 * self.step)
        {
            summary.gaps.add(line);
            keep_larger(&mut summary.beside_loss, (size, line));
        }
    }

    /// A longer step that comes three times in a row is a slower rate, and no gap.
    fn is_gap(&mut self, since: f64, has_empty_rows: bool) -> bool {
        if has_empty_rows {
            return since > GAP_STEPS.1 * self.step.min(self.summary.step);
        }
        if self.pace.is_on_change {
            raise(&mut self.longest_pause, since);
            return false;
        }
        if since <= GAP_STEPS.0 * self.step {
            self.long_step.1 = 0;
            if since <= self.first_step {
                self.step = self.first_step;
            }
            return false;
        }
        let (last, count) = self.long_step;
        self.long_step = (since, if (since - last).abs() < 0.1 * since { count + 1 } else { 1 });
        if self.long_step.1 >= 3 {
            (self.step, self.summary.step) = (since, self.summary.step.max(since));
            self.long_step.1 = 0;
        }
        self.step != since
    }

    /// How long the last sample before a gap holds.
    fn usual_length(&self) -> f64 {
        if self.summary.step > 0.0 { self.summary.step.min(self.step) } else { NO_STEP }
    }

    fn torque(&mut self, time: f64, value: f64, line: usize) {
        let (size, missing_since) = (value.abs(), self.missing.map(|(line, _)| line));
        let sums = [size, size * size * size];
        let speed = self.speed.filter(|(since, _)| *since <= time).map(|(_, speed)| speed);
        let moment = Moment { time, count: 1.0, sums, extremes: [value; 2], speed };
        self.summary.samples += 1;
        self.summary.shape.add(time, value, line);
        if size > self.summary.peak {
            (self.summary.peak, self.summary.peak_time, self.summary.peak_line) =
                (size, time, line);
        }
        if missing_since.is_some() || self.dropped.is_some() {
            let beside = self.moment.map_or(size, |before| before.size().max(size));
            self.note_losses(beside, self.moment.is_none().then_some(time));
        }
        match &mut self.moment {
            Some(same) if time <= same.time => {
                self.summary.repeated.add(line);
                same.count += 1.0;
                same.sums = [same.sums[0] + sums[0], same.sums[1] + sums[1]];
                same.extremes = [same.extremes[0].min(value), same.extremes[1].max(value)];
                return self.rainflow.add(value);
            }
            &mut Some(before) => {
                let since = time - before.time;
                if self.is_gap(since, missing_since.is_some()) {
                    self.hold(before, self.usual_length());
                    let line = missing_since.unwrap_or(line);
                    self.summary.gaps.add(line);
                    keep_larger(&mut self.summary.beside_loss, (before.size().max(size), line));
                    self.summary.gap_time += since - self.usual_length();
                    self.rainflow.close();
                    self.peaks.close();
                } else if self.pace.is_newest_first && since > GAP_STEPS.0 * self.step {
                    // A value holds through the pause that follows it in time.
                    self.hold(before, self.step);
                    self.hold(
                        Moment { time: before.time + self.step, ..moment },
                        since - self.step,
                    );
                } else {
                    self.hold(before, since);
                }
            }
            None => {}
        }
        self.rainflow.add(value);
        self.moment = Some(moment);
    }

    fn hold(
        &mut self,
        moment @ Moment { time, count, sums, extremes, speed }: Moment,
        length: f64,
    ) {
        let ([mean, cube], all) = (sums.map(|sum| sum / count), &mut self.integrals);
        all.time += length;
        all.cubes += cube * length;
        if let Some(speed) = speed {
            all.time_with_speed += length;
            all.turns += speed * length;
            all.cubes_by_turns += cube * speed * length;
        }
        self.window.add(time, length, mean);
        self.envelope.add(time, length, extremes);
        self.peaks.add(time, length, moment.size(), mean);
        self.summary.duration = time + length;
    }

    pub(crate) fn finish(mut self) -> Summary {
        let Some(last) = self.moment else { return Summary::default() };
        self.hold(last, self.usual_length());
        self.note_losses(last.size(), Some(last.time));
        self.summary.shape.close_run();
        let all = self.integrals;
        let has_speed = all.time_with_speed >= WITH_SPEED * all.time;
        let is_turning = has_speed && all.turns > 0.0;
        let ((envelope, band), (slots, bites)) = (self.envelope.finish(), self.peaks.finish());
        let widest = |a: [f64; 2], b: &[f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
        let mut summary = Summary {
            step: self.summary.step.max(self.longest_pause),
            extremes: envelope.iter().flatten().fold(self.summary.extremes, widest),
            continuous: self.window.largest_mean().min(self.summary.peak),
            cubic_mean: if is_turning {
                all.cubes_by_turns / all.turns
            } else {
                all.cubes / all.time
            }
            .cbrt(),
            mean_speed: has_speed.then(|| all.turns / all.time_with_speed),
            rainflow: self.rainflow.finish(),
            envelope,
            band,
            slots,
            bites,
            ..self.summary
        };
        if self.pace.is_newest_first {
            summary.mirror(last.time);
        }
        summary
    }
}
