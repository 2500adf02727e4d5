//! The kinds of quantity, and the units that each may be typed in.

use crate::base::case;

/// What a figure measures. The engine keeps every figure in its kind's base unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Length,
    Power,
    Speed,
    Torque,
    Angle,
    Percent,
    /// In seconds.
    Time,
    Temperature,
    /// In tonnes.
    Tonnage,
    /// Torsional, in kNm/rad.
    Stiffness,
    /// In kilograms.
    Mass,
    /// In kg·m².
    Inertia,
    /// In kilonewtons.
    Force,
    Hours,
    Frequency,
    /// In newton metres.
    BoltTorque,
    /// In megapascals.
    Stress,
    /// In bar.
    Pressure,
    /// A difference of temperatures, in kelvin.
    TemperatureRise,
    Micron,
    /// In m/s.
    Velocity,
    /// In centistokes.
    Viscosity,
    /// In degrees per metre.
    Twist,
    /// A number without a unit.
    Factor,
}

/// Spellings of one unit (lower case, without spaces or dots), and its size in the base unit.
type Unit = (&'static str, f64);

pub(super) const INCH: f64 = 25.4;
const POUND: f64 = 0.453_592_37;
/// A tonne-force metre, in kNm.
const TONNE_METRE: f64 = 9.806_65;
const KSI: f64 = 6.894_757_293_168;
const POUND_FORCE_FOOT: f64 = 0.001_355_817_948_331_4;

impl Kind {
    /// The base unit's symbol, the usual decimals and the units that are understood.
    #[rustfmt::skip]
    fn table(self) -> (&'static str, usize, &'static [Unit]) {
        match self {
            Self::Length => ("mm", 1, &[
                ("mm мм ㎜", 1.0), ("cm см", 10.0), ("m м", 1000.0),
                ("in inch inches \" '' ″ ” zoll pollici дюйм дюймы дюймах", INCH), ("ft feet", 12.0 * INCH)
            ]),
            Self::Power => ("kW", 1, &[
                ("kw квт ㎾", 1.0), ("mw мвт", 1000.0), ("w вт", 0.001), ("hp", 0.745_699_871_582_27), ("cv ps лс", 0.735_498_75)
            ]),
            Self::Speed => ("rpm", 2, &[
                ("rpm r/min r/m rev/min revs/min 1/min /min min-1 min⁻¹ u/min umdr/min upm giri/min giri/minuto giri/1' \
                  g/min g/1' giri tr/min obr/min об/мин об/м обмин мин-1 мин⁻¹ 1/мин 转/分", 1.0)
            ]),
            Self::Torque => ("kNm", 2, &[
                ("knm mkn кнм", 1.0), ("nm нм", 0.001), ("mnm мнм", 1000.0), ("danm", 0.01), ("nmm нмм", 1e-6),
                ("tm tfm mt mpm тм тсм", TONNE_METRE), ("kgm kgfm mkg kpm mkp кгм кгсм", TONNE_METRE / 1000.0),
                ("lbfft lbft lbsft ftlb ftlbf ftlbs", POUND_FORCE_FOOT), ("lbfin lbin lbsin inlb inlbf inlbs", POUND_FORCE_FOOT / 12.0),
                ("kipft kipsft ftkip ftkips klbfft klbft kftlb kftlbf", POUND_FORCE_FOOT * 1000.0),
                ("kipin kipsin inkip inkips klbfin klbin", POUND_FORCE_FOOT * 1000.0 / 12.0)
            ]),
            Self::Angle => ("°", 3, &[("° º ˚ deg deg° degree degrees grad gradi grado град градус градуса градусов градусы", 1.0)]),
            Self::Time => ("s", 2, &[("s sec с", 1.0), ("min", 60.0), ("h", 3600.0)]),
            Self::Temperature => ("°C", 1, &[("°c c ° °с", 1.0)]),
            Self::Tonnage => ("t", 0, &[("t т", 1.0), ("kt", 1e3), ("ton tons", 2.0 * POUND)]),
            Self::Stiffness => ("kNm/rad", 1, &[
                ("knm/rad кнм/рад", 1.0), ("nm/rad", 0.001), ("mnm/rad", 1000.0), ("lbfft/rad", POUND_FORCE_FOOT)
            ]),
            Self::Mass => ("kg", 1, &[("kg кг", 1.0), ("t т", 1000.0), ("lb lbs", POUND)]),
            Self::Inertia => ("kg·m²", 4, &[
                ("kgm² kgm2 кгм²", 1.0), ("lbft² lbft2", POUND * 0.3048 * 0.3048)
            ]),
            Self::Force => ("kN", 1, &[
                ("kn кн", 1.0), ("n н", 0.001), ("mn мн", 1000.0), ("lbf", POUND * 0.009_806_65)
            ]),
            Self::Hours => ("h", 0, &[("h hrs hours ч", 1.0)]),
            Self::Frequency => ("Hz", 1, &[("hz гц", 1.0)]),
            Self::BoltTorque => ("Nm", 0, &[
                ("nm нм", 1.0), ("lbfft lbft ftlb ftlbf ftlbs", POUND_FORCE_FOOT * 1000.0),
                ("lbfin lbin inlb inlbf inlbs", POUND_FORCE_FOOT * 1000.0 / 12.0)
            ]),
            Self::Stress => ("MPa", 2, &[
                ("mpa n/mm² n/mm2 мпа", 1.0), ("gpa гпа", 1000.0), ("ksi", KSI), ("psi", KSI / 1000.0)
            ]),
            Self::Pressure => ("bar", 1, &[
                ("bar бар", 1.0), ("mpa мпа", 10.0), ("psi", KSI / 100.0)
            ]),
            Self::TemperatureRise => ("K", 1, &[("k к °c °с c °", 1.0), ("°f f", 1.0 / 1.8)]),
            Self::Micron => ("µm", 1, &[
                ("µm μm um мкм", 1.0), ("mm мм", 1000.0), ("mil thou", INCH), ("in", 1000.0 * INCH)
            ]),
            Self::Velocity => ("m/s", 2, &[
                ("m/s м/с", 1.0), ("m/min", 1.0 / 60.0), ("ft/s", 0.3048), ("ft/min fpm", 0.005_08)
            ]),
            Self::Viscosity => ("cSt", 1, &[("cst mm²/s mm2/s сст", 1.0)]),
            Self::Twist => ("°/m", 3, &[("°/m °/м", 1.0), ("°/ft", 1.0 / 0.3048)]),
            Self::Percent => ("%", 1, &[("% pct percent", 1.0)]),
            Self::Factor => ("", 4, &[("x × -", 1.0)]),
        }
    }

    /// The base unit's symbol, as the API gives it.
    pub fn symbol(self) -> &'static str {
        self.table().0
    }

    pub(super) fn decimals(self) -> usize {
        self.table().1
    }

    /// The size of a typed unit in the base unit. No unit means the base unit.
    pub fn unit_size(self, typed: &str) -> Option<f64> {
        let plain = |c| if matches!(c, '−' | '–') { '-' } else { case::lower(c) };
        let joins = if matches!(self, Self::Torque | Self::BoltTorque) {
            ".·⋅∙•*^-×x"
        } else {
            ".·⋅∙•*^"
        };
        let counts = |c: &char| !c.is_whitespace() && !joins.contains(*c);
        let unit: String = typed.chars().map(plain).filter(counts).collect();
        if unit.is_empty() {
            // The `x` of `2 x` joins nothing.
            return (!typed.contains(['x', 'X', '×', '-'])).then_some(1.0);
        }
        let known = |(spellings, _): &&Unit| {
            spellings.as_bytes().split(|byte| *byte == b' ').any(|one| one == unit.as_bytes())
        };
        self.table().2.iter().find(known).map(|unit| unit.1)
    }
}
