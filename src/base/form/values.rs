//! A whole form, read.

use super::{
    Choice, Entries, Field, FieldList, Input, Known, Needs, Problem, Value, excerpt, unambiguous,
};
use crate::base::quantity::Quantity;
use crate::base::text::{Msg, Phrase};

/// For each field of a form: nothing, a value or a problem.
#[derive(Clone, Debug, PartialEq)]
pub struct Values {
    pub form: FieldList,
    slots: Vec<Option<Result<Value, Problem>>>,
    preset: Needs,
    /// The fields whose text has two readings, of which one was taken.
    settled: Needs,
}

impl Values {
    /// From typed text.
    pub fn read(form: FieldList, entries: &Entries) -> Self {
        let slots = form.iter().map(|field| field.read(entries.get(field))).collect();
        Self { form, slots, preset: Needs::default(), settled: Needs::default() }
    }

    /// From a program's values; `None` stands for one of a type that no field takes. An unknown
    /// key is refused, since a misspelt one would otherwise fall back to a default.
    pub fn accept(form: FieldList, given: &[(String, Option<Value>)]) -> Result<Self, Msg> {
        let mut slots = vec![None; form.iter().len()];
        for (key, value) in given {
            let Some((at, field)) = form.iter().enumerate().find(|(_, field)| field.key == key)
            else {
                let keys: Vec<_> = form.iter().map(|field| field.key).collect();
                return Err(Phrase::API_UNKNOWN_KEY.with_key(excerpt(key)).with_keys(keys));
            };
            let value = value.clone().ok_or_else(|| field.wrong_type().into());
            slots[at] = Some(value.and_then(|value| field.accept(value)));
        }
        Ok(Self { form, slots, preset: Needs::default(), settled: Needs::default() })
    }

    /// # Panics
    /// For a field of another form. Code for any product asks [`Self::given`] first.
    fn place(&self, field: &Field) -> usize {
        let place = self.form.iter().position(|own| own.key == field.key);
        place.unwrap_or_else(|| panic!("the form has no field {}", field.key))
    }

    pub fn value(&self, field: &Field) -> Option<&Value> {
        self.slots[self.place(field)].as_ref()?.as_ref().ok()
    }

    pub fn is_empty(&self, field: &Field) -> bool {
        self.slots[self.place(field)].is_none()
    }

    /// False also where this form has no such field.
    pub fn is_filled(&self, field: &Field) -> bool {
        self.form.iter().zip(&self.slots).any(|(own, slot)| slot.is_some() && own.key == field.key)
    }

    /// A figure that waits for this field.
    pub fn lacking(&self, field: &Field) -> Known {
        Known::from(f64::NAN).needing(Needs::field(self.place(field)))
    }

    pub fn number(&self, field: &Field) -> Known {
        match self.value(field) {
            Some(&Value::Number(number)) => number.into(),
            _ => self.lacking(field),
        }
    }

    pub fn quantity(&self, field: &Field) -> Option<Quantity> {
        Some(Quantity::new(self.number(field).get()?, field.kind()?))
    }

    /// `None` only while the field is empty: unreadable text still holds a check back.
    pub fn optional(&self, field: &Field) -> Option<Known> {
        (!self.is_empty(field)).then(|| self.number(field))
    }

    /// The default stands in for an empty field, never for an unreadable one.
    pub fn or(&self, field: &Field, default: f64) -> Known {
        self.optional(field).unwrap_or(default.into())
    }

    pub fn text(&self, field: &Field) -> Option<&str> {
        match self.value(field) {
            Some(Value::Text(text)) => Some(text),
            _ => None,
        }
    }

    /// The option that is chosen.
    pub(crate) fn option(&self, field: &Field) -> Option<&'static str> {
        let Input::Choice(options) = field.input else { return None };
        options.iter().copied().find(|option| self.text(field) == Some(option))
    }

    pub fn choice<C: Choice>(&self, field: &Field) -> Option<C> {
        C::named(self.text(field)?)
    }

    pub fn flag(&self, field: &Field) -> bool {
        self.value(field) == Some(&Value::Flag(true))
    }

    /// The fields whose text cannot be used.
    pub fn unreadable(&self) -> Needs {
        let fields = self.problems().map(|(field, _)| self.lacking(field).needs);
        fields.fold(Needs::default(), |all, field| all | field)
    }

    /// The choices and boxes whose text is none of their options, as in a file edited by hand.
    pub fn unreadable_choices(&self) -> Needs {
        let choices = self.problems().filter(|(field, _)| !matches!(field.input, Input::Number(_)));
        choices.fold(Needs::default(), |needs, (field, _)| needs | self.lacking(field).needs)
    }

    /// Assumes an option for a choice that is empty.
    pub(crate) fn preset(&mut self, field: &Field, option: &str) {
        let at = self.place(field);
        if self.slots[at].is_none() {
            self.slots[at] = field.read(option);
            self.preset = self.preset | Needs::field(at);
        }
    }

    pub(crate) fn is_preset(&self, field: &Field) -> bool {
        self.preset | Needs::field(self.place(field)) == self.preset
    }

    /// Gives a field a number or, with `None`, empties it. Nothing is checked.
    pub(crate) fn set(&mut self, field: &Field, number: Option<f64>) {
        let at = self.place(field);
        self.slots[at] = number.map(|number| Ok(Value::Number(number)));
    }

    /// Takes one of the readings of a field's text.
    pub(crate) fn settle(&mut self, field: &Field, number: f64) {
        self.set(field, Some(number));
        self.settled = self.settled | Needs::field(self.place(field));
    }

    /// Each field that was [settled](Self::settle), with the reading that was taken.
    pub fn settled(&self) -> impl Iterator<Item = (&'static Field, Quantity)> {
        let reading = |field: &'static Field| Some((field, self.quantity(field)?.to_decimals(3)));
        self.settled.fields(self.form).into_iter().filter_map(reading)
    }

    /// The entries with each reading that was taken written out, so that it holds beside any other figures.
    pub fn written_out(&self, entries: &Entries) -> Entries {
        let texts = self.settled().map(|(field, figure)| (field, unambiguous(figure.value)));
        entries.changed(&texts.collect())
    }

    pub(crate) fn clear(&mut self, fields: &[&Field]) {
        for field in fields {
            self.set(field, None);
        }
    }

    /// Sets each of these fields, if filled, to a negligible value.
    pub(crate) fn ease(&mut self, fields: &[&Field]) {
        for field in fields {
            self.set(field, self.optional(field).map(|_| 1e-9));
        }
    }

    pub fn refuse(&mut self, field: &Field, message: Msg) {
        let at = self.place(field);
        self.slots[at] = Some(Err(message.into()));
    }

    /// Refuses the value of `field` where it is below that of `floor`.
    pub fn require_at_least(&mut self, field: &Field, floor: &Field) {
        if let (Some(value), Some(least)) = (self.quantity(field), self.quantity(floor))
            && value.value < least.value
        {
            let message = field.problem(Phrase::PROBLEM_BELOW_OTHER).with_min(least);
            self.refuse(field, message.with_other(floor.label()));
        }
    }

    pub fn problems(&self) -> impl Iterator<Item = (&'static Field, &Problem)> {
        let slots = self.form.iter().zip(&self.slots);
        slots.filter_map(|(field, slot)| Some((field, slot.as_ref()?.as_ref().err()?)))
    }
}
