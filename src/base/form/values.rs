//! A whole form, read.

use super::{Choice, Entries, Field, Input, Known, Needs, Problem, Value, excerpt, unambiguous};
use crate::base::quantity::Quantity;
use crate::base::text::Msg;

/// For each field of a form: nothing, a value or a problem.
#[derive(Clone, Debug, PartialEq)]
pub struct Values {
    pub form: &'static [Field],
    slots: Vec<Option<Result<Value, Problem>>>,
    preset: Needs,
    /// The fields whose text has two readings, of which one was taken.
    settled: Needs,
}

impl Values {
    /// From typed text.
    pub fn read(form: &'static [Field], entries: &Entries) -> Self {
        let slots = form.iter().map(|field| field.read(entries.get(field.key))).collect();
        Self { form, slots, preset: Needs::default(), settled: Needs::default() }
    }

    /// From a program's values; `None` stands for one of a type that no field takes. An unknown
    /// key is refused, since a misspelt one would otherwise fall back to a default.
    pub fn accept(form: &'static [Field], given: &[(String, Option<Value>)]) -> Result<Self, Msg> {
        let mut slots = vec![None; form.len()];
        for (key, value) in given {
            let Some(at) = form.iter().position(|field| field.key == key) else {
                let keys: Vec<_> = form.iter().map(|field| field.key).collect();
                return Err(Msg::new("api.unknownKey")
                    .with("key", excerpt(key))
                    .with("keys", keys));
            };
            let value = value.clone().ok_or_else(|| form[at].wrong_type().into());
            slots[at] = Some(value.and_then(|value| form[at].accept(value)));
        }
        Ok(Self { form, slots, preset: Needs::default(), settled: Needs::default() })
    }

    fn place(&self, key: &str) -> usize {
        let place = self.form.iter().position(|field| field.key == key);
        place.unwrap_or_else(|| panic!("the form has no field {key}"))
    }

    pub fn field(&self, key: &str) -> &'static Field {
        &self.form[self.place(key)]
    }

    pub fn value(&self, key: &str) -> Option<&Value> {
        self.slots[self.place(key)].as_ref()?.as_ref().ok()
    }

    pub fn is_empty(&self, key: &str) -> bool {
        self.slots[self.place(key)].is_none()
    }

    /// False also where this form has no such field.
    pub fn is_filled(&self, key: &str) -> bool {
        self.form.iter().zip(&self.slots).any(|(field, slot)| slot.is_some() && field.key == key)
    }

    /// A figure that waits for this field.
    pub fn lacking(&self, key: &str) -> Known {
        Known::from(f64::NAN).needing(Needs::field(self.place(key)))
    }

    pub fn number(&self, key: &str) -> Known {
        match self.value(key) {
            Some(&Value::Number(number)) => number.into(),
            _ => self.lacking(key),
        }
    }

    pub fn quantity(&self, key: &str) -> Option<Quantity> {
        Some(Quantity::new(self.number(key).get()?, self.field(key).kind()?))
    }

    /// `None` only while the field is empty: unreadable text still holds a check back.
    pub fn optional(&self, key: &str) -> Option<Known> {
        (!self.is_empty(key)).then(|| self.number(key))
    }

    /// The default stands in for an empty field, never for an unreadable one.
    pub fn or(&self, key: &str, default: f64) -> Known {
        self.optional(key).unwrap_or(default.into())
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        match self.value(key) {
            Some(Value::Text(text)) => Some(text),
            _ => None,
        }
    }

    /// The option that is chosen.
    pub(crate) fn option(&self, key: &str) -> Option<&'static str> {
        let Input::Choice(options) = self.field(key).input else { return None };
        options.iter().copied().find(|option| self.text(key) == Some(option))
    }

    pub fn choice<C: Choice>(&self, key: &str) -> Option<C> {
        C::named(self.text(key)?)
    }

    pub fn flag(&self, key: &str) -> bool {
        self.value(key) == Some(&Value::Flag(true))
    }

    /// The fields whose text cannot be used.
    pub fn unreadable(&self) -> Needs {
        let fields = self.problems().map(|(field, _)| self.lacking(field.key).needs);
        fields.fold(Needs::default(), |all, field| all | field)
    }

    /// The choices and boxes whose text is none of their options, as in a file edited by hand.
    pub fn unreadable_choices(&self) -> Needs {
        let choices = self.problems().filter(|(field, _)| !matches!(field.input, Input::Number(_)));
        choices.fold(Needs::default(), |needs, (field, _)| needs | self.lacking(field.key).needs)
    }

    /// Assumes an option for a choice that is empty.
    pub(crate) fn preset(&mut self, key: &str, option: &str) {
        let at = self.place(key);
        if self.slots[at].is_none() {
            self.slots[at] = self.form[at].read(option);
            self.preset = self.preset | Needs::field(at);
        }
    }

    pub(crate) fn is_preset(&self, key: &str) -> bool {
        self.preset | Needs::field(self.place(key)) == self.preset
    }

    /// Gives a field a number or, with `None`, empties it. Nothing is checked.
    pub(crate) fn set(&mut self, key: &str, number: Option<f64>) {
        let at = self.place(key);
        self.slots[at] = number.map(|number| Ok(Value::Number(number)));
    }

    /// Takes one of the readings of a field's text.
    pub(crate) fn settle(&mut self, key: &str, number: f64) {
        self.set(key, Some(number));
        self.settled = self.settled | Needs::field(self.place(key));
    }

    /// Each field that was [settled](Self::settle), with the reading that was taken.
    pub fn settled(&self) -> impl Iterator<Item = (&'static Field, Quantity)> {
        let reading =
            |field: &'static Field| Some((field, self.quantity(field.key)?.to_decimals(3)));
        self.settled.fields(self.form).into_iter().filter_map(reading)
    }

    /// The entries with each reading that was taken written out, so that it holds beside any other figures.
    pub fn written_out(&self, entries: &Entries) -> Entries {
        let texts = self.settled().map(|(field, figure)| (field.key, unambiguous(figure.value)));
        entries.changed(&texts.collect())
    }

    pub(crate) fn clear(&mut self, keys: &[&str]) {
        for key in keys {
            self.set(key, None);
        }
    }

    /// Sets each of these fields, if filled, to a negligible value.
    pub(crate) fn ease(&mut self, keys: &[&str]) {
        for key in keys {
            self.set(key, self.optional(key).map(|_| 1e-9));
        }
    }

    pub fn refuse(&mut self, key: &str, message: Msg) {
        let at = self.place(key);
        self.slots[at] = Some(Err(message.into()));
    }

    /// Refuses the value of `key` where it is below that of `floor`.
    pub fn require_at_least(&mut self, key: &str, floor: &str) {
        if let (Some(value), Some(least)) = (self.quantity(key), self.quantity(floor))
            && value.value < least.value
        {
            let message = self.field(key).problem("belowOther").with("min", least);
            self.refuse(key, message.with("other", self.field(floor).label()));
        }
    }

    pub fn problems(&self) -> impl Iterator<Item = (&'static Field, &Problem)> {
        let slots = self.form.iter().zip(&self.slots);
        slots.filter_map(|(field, slot)| Some((field, slot.as_ref()?.as_ref().err()?)))
    }
}
