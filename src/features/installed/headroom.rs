//! A design's headroom on its stand, for the screen and the PDF.

use crate::base::check::limiting;
use crate::base::prelude::*;
use crate::formats::drawing::{Axis, Drawing, Plot, Series, State};
use crate::products::product_of;
use crate::sizing::Installed;
use crate::sizing::headroom::{Figure, Lever, Limit, Referral, Subject};

/// The plot's angles, in sixths of the largest rated one.
const SIXTHS: [f64; 6] = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Row {
    pub figure: Figure,
    pub now: Option<Quantity>,
    /// Rounded to the safe side.
    pub limit: Option<Quantity>,
    /// Whether the present figure is past the exact limit.
    pub is_beyond: bool,
    /// The check that sets it and what else bears on it, or why there is no limit.
    pub remarks: Vec<Msg>,
}

/// The continuous torque that a design takes at each angle, in kNm and degrees.
#[derive(Clone, Debug, PartialEq)]
struct Curve {
    name: String,
    points: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Headroom {
    pub rows: Vec<Row>,
    pub overload_device: Msg,
    /// How each of the next designs up fares on this stand.
    pub larger: Vec<Msg>,
    curves: Vec<Curve>,
    working_point: Option<[f64; 2]>,
}

impl Figure {
    pub(crate) fn label(self) -> Msg {
        Prefix::HEADROOM.at(self.name())
    }

    fn kind(self) -> Kind {
        match self {
            Self::Power => Kind::Power,
            Self::Torque | Self::Peak => Kind::Torque,
            Self::Speed => Kind::Speed,
            Self::Angle => Kind::Angle,
            Self::Roll => Kind::Length,
        }
    }

    /// Three or four figures, and never past what works.
    fn safely(self, value: f64) -> Quantity {
        let step = 10f64.powf(value.log10().floor() - 3.0).max(0.01);
        let steps = tidy(value / step);
        let steps = if self == Self::Roll { (value / step).ceil() } else { steps.floor() };
        Quantity::new(tidy(steps * step), self.kind()).in_full()
    }
}

impl Row {
    /// How far the limit as shown is from the present figure, cut to the safe side in metric units.
    pub(crate) fn margin(&self) -> Option<Msg> {
        let now = self.now?.value;
        let room = self.figure.room(now, self.limit?.value);
        let room = if self.is_beyond { room } else { room.max(0.0) };
        let cut = |value: f64, steps: f64| (tidy(value * steps).floor() / steps).abs();
        let margin = match self.figure {
            Figure::Roll => Quantity::mm(cut(room, 10.0)),
            Figure::Angle => Quantity::deg(cut(room, 100.0)).to_decimals(2),
            _ => Quantity::percent(cut(room / now * 100.0, 10.0)),
        };
        let phrase = if self.is_beyond { Phrase::HEADROOM_BEYOND } else { Phrase::HEADROOM_SPARE };
        margin.value.is_finite().then(|| phrase.with_margin(margin))
    }
}

fn referral(subject: &Subject, lever: &Lever, limit: Option<f64>) -> Option<Msg> {
    let Referral { from, check } = subject.referral(lever, limit)?;
    let said = from.map_or(Phrase::HEADROOM_ALWAYS_REFERRED.msg(), |from| {
        Phrase::HEADROOM_REFERRED.with_from(lever.figure.safely(from))
    });
    Some(said.with_check(check.title()))
}

fn row(subject: &Subject, lever: &Lever, now: Option<f64>) -> Row {
    let figure = lever.figure;
    let (exact, remarks) = match subject.limit(lever) {
        Ok(Limit { value, check, fails_anyway }) => {
            let cause = check.map_or(Phrase::HEADROOM_LAST_RATED.msg(), CheckId::title);
            let referral = referral(subject, lever, Some(value));
            let failure =
                fails_anyway.map(|check| Phrase::HEADROOM_FAILS_ANYWAY.with_check(check.title()));
            (Some(value), [cause].into_iter().chain(referral).chain(failure).collect())
        }
        Err(Some(check)) if check.fails() => {
            (None, vec![Phrase::HEADROOM_NEVER_PASSES.with_check(check.id.title())])
        }
        Err(Some(check)) => {
            let fields: Vec<_> =
                check.needs.fields(subject.values.form).iter().map(|field| field.label()).collect();
            (None, vec![Phrase::HEADROOM_NEEDS.with_fields(fields)])
        }
        Err(None) => {
            let unlimited = [Phrase::HEADROOM_UNLIMITED.msg()].into_iter();
            (None, unlimited.chain(referral(subject, lever, None)).collect())
        }
    };
    let limit = exact.map(|exact| figure.safely(exact));
    let is_beyond = now.zip(exact).is_some_and(|(now, exact)| figure.room(now, exact) < 0.0);
    let now = now.map(|now| Quantity::new(now, figure.kind()));
    Row { figure, now, limit, is_beyond, remarks }
}

/// Above Tmax, and below what the peak check allows.
fn overload_device(checks: &[Check]) -> Msg {
    let sides =
        checks.iter().find(|check| check.id == CheckId::PEAK_TORQUE).and_then(|check| check.sides);
    let Some((peak, limit)) = sides.and_then(|sides| sides.demand.zip(sides.capacity)) else {
        return Phrase::HEADROOM_DEVICE_UNKNOWN.msg();
    };
    let phrase = if peak < limit { Phrase::HEADROOM_DEVICE } else { Phrase::HEADROOM_DEVICE_NONE };
    let (from, to) = Quantity::told_apart(peak, limit, Kind::Torque);
    phrase.with_from(from).with_to(to)
}

fn curve(name: &str, subject: &Subject, rated_angle: f64) -> Curve {
    let lever = |figure| subject.levers.iter().find(|lever| lever.figure == figure);
    let point = |sixths: f64| {
        let angle = rated_angle * sixths / 6.0;
        let tilted = subject.with(lever(Figure::Angle)?.field, angle);
        Some([angle, tilted.limit(lever(Figure::Torque)?).ok()?.value])
    };
    Curve { name: name.into(), points: SIXTHS.into_iter().filter_map(point).collect() }
}

fn outcome(name: &str, subject: &Subject) -> Msg {
    let checks = subject.checks();
    let verdict = Verdict::of(&checks);
    let said = verdict.label();
    let cause = limiting(&checks).filter(|_| matches!(verdict, Verdict::Fail | Verdict::Refer));
    let said = cause.map_or(said.clone(), |check| {
        Phrase::HEADROOM_BECAUSE.with_verdict(said).with_check(check.id.title())
    });
    Phrase::HEADROOM_LARGER.with_name(name).with_verdict(said)
}

impl Headroom {
    pub(crate) fn of(entries: &Entries) -> Result<Self, Msg> {
        let product = product_of(entries);
        let Installed { own: named, larger, rated_angle } =
            product.installed(entries).ok_or(Phrase::HEADROOM_NO_SIZE.msg())?;
        let (drive, (_, own)) = (product.drive(entries), &named);
        let now = |lever: &Lever| match lever.figure {
            Figure::Torque => drive.torque.get(),
            Figure::Peak => drive.peak.get(),
            Figure::Speed => drive.top_speed.get(),
            Figure::Angle => drive.angle.get(),
            Figure::Power | Figure::Roll => own.values.number(lever.field).get(),
        };
        let curves = [&named]
            .into_iter()
            .chain(&larger)
            .filter_map(|(name, subject)| Some(curve(name, subject, rated_angle?)));
        Ok(Self {
            rows: own.levers.iter().map(|lever| row(own, lever, now(lever))).collect(),
            overload_device: overload_device(&own.checks()),
            larger: larger.iter().map(|(name, subject)| outcome(name, subject)).collect(),
            curves: curves.collect(),
            working_point: drive.angle.get().zip(drive.torque.get()).map(Into::into),
        })
    }

    pub(crate) fn limit(&self, figure: Figure) -> Option<f64> {
        Some(self.rows.iter().find(|row| row.figure == figure)?.limit?.value)
    }

    /// Torque against angle; `None` where the design's own curve is unknown.
    pub(crate) fn plot(&self, locale: &Locale) -> Option<Drawing> {
        self.curves.first().filter(|own| own.points.len() > 1)?;
        let converted =
            |[angle, torque]: [f64; 2]| [angle, locale.converted(Quantity::knm(torque)).0];
        let series = |(curve, state): (&Curve, State)| {
            let line = curve.points.iter().copied().map(converted).collect();
            Series { name: curve.name.clone(), line, dots: Vec::new(), state }
        };
        let states = [State::Lit].into_iter().chain(std::iter::repeat(State::Normal));
        let degrees = |angle| locale.quantity(Quantity::deg(angle));
        let plain = |torque| locale.number(Quantity::factor(torque));
        let title = Phrase::RATING_TORQUE_AXIS.with_unit(locale.unit(Kind::Torque));
        let plot = Plot {
            x: Axis {
                title: locale.text(Phrase::RATING_ANGLE_AXIS),
                from_zero: true,
                figure: &degrees,
            },
            y: Axis { title: locale.say(&title), from_zero: false, figure: &plain },
            series: self.curves.iter().zip(states).map(series).collect(),
            mark: self.working_point.map(|point| (converted(point), "Td".into())),
        };
        Some(plot.draw())
    }
}
