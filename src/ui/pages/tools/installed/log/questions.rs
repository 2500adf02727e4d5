//! The open questions about a log, each with its answers as buttons. The likeliest comes first.

use super::picks::{Picks, as_typed};
use crate::features::torque_log::read::{Answers, Doubt, DoubtKind, TIME_UNITS, TORQUE_UNITS};
use crate::features::torque_log::{Offered, Preview};
use crate::ui::prelude::*;
use crate::ui::widgets::Button;

/// The units that a question offers. The form's list has the rest.
const FEW: usize = 4;

/// A button's words, and what it does.
type Reply = (String, Box<dyn Fn() + Send + Sync>);

fn replies(picks: Picks, question: &Doubt, preview: &Preview) -> Vec<Reply> {
    let sets =
        |words: String, part: fn(&mut Answers) -> &mut Option<String>, value: &str| -> Reply {
            let value = value.to_owned();
            (words, Box::new(move || *part(&mut picks.answers.write()) = Some(value.clone())))
        };
    let types = |words: String, text: RwSignal<String>, figure: f64| -> Reply {
        (words, Box::new(move || text.set(as_typed(Some(figure)))))
    };
    let torque = |words: String, column: Option<String>| -> Reply {
        (words, Box::new(move || picks.choose_torque(column.clone())))
    };
    let named =
        |is_one: fn(&&Offered) -> bool| preview.signals.iter().filter(is_one).map(|one| &one.name);
    let (guess, figure) = (&preview.guess, question.figure());
    let stated = |phrase: Phrase, text| {
        figure.map(|figure| types(say(&phrase.with_figure(figure)), text, figure.value))
    };
    match question.kind {
        DoubtKind::TorqueColumn => {
            vec![torque(t(Phrase::LOG_REPLY_TORQUE), guess.torque_column.clone())]
        }
        DoubtKind::Maximum => vec![torque(t(Phrase::LOG_MOST_DEMANDING), None)],
        DoubtKind::Rival => {
            let each =
                named(|one| one.is_rival).map(|name| torque(name.clone(), Some(name.clone())));
            [torque(t(Phrase::LOG_MOST_DEMANDING), None)].into_iter().chain(each).collect()
        }
        DoubtKind::TorqueUnit => TORQUE_UNITS[..FEW]
            .iter()
            .map(|&unit| sets(unit.into(), |all| &mut all.torque_unit, unit))
            .collect(),
        DoubtKind::TimeColumn => guess
            .time_column
            .iter()
            .map(|name| sets(t(Phrase::LOG_REPLY_TIME), |all| &mut all.time_column, name))
            .collect(),
        DoubtKind::TimeUnit => {
            let mut units = TIME_UNITS[..FEW].to_vec();
            units.sort_by_key(|unit| *unit != question.detail);
            units
                .into_iter()
                .map(|unit| sets(unit.into(), |all| &mut all.time_unit, unit))
                .collect()
        }
        DoubtKind::SpeedColumn => named(|one| one.is_speed)
            .map(|name| sets(name.clone(), |all| &mut all.speed_column, name))
            .collect(),
        DoubtKind::DecimalMark => {
            let mut marks = [('.', Phrase::LOG_REPLY_POINT), (',', Phrase::LOG_REPLY_COMMA)];
            marks.sort_by_key(|(mark, _)| !question.detail.contains(*mark));
            let reply = |(mark, phrase)| -> Reply {
                (t(phrase), Box::new(move || picks.answers.write().decimal_mark = Some(mark)))
            };
            marks.map(reply).into()
        }
        DoubtKind::Scale => stated(Phrase::LOG_REPLY_SCALE, picks.factor)
            .into_iter()
            .chain([types(t(Phrase::LOG_REPLY_SCALED), picks.factor, 1.0)])
            .collect(),
        DoubtKind::Rated => stated(Phrase::LOG_REPLY_RATED, picks.rated).into_iter().collect(),
        _ => Vec::new(),
    }
}

#[component]
pub(crate) fn Questions(picks: Picks, preview: Preview) -> impl IntoView {
    let button = |(label, act): Reply| {
        let press = move || {
            act();
            focus_soon("log-questions".into());
        };
        view! { <Button class="button small" label on_press=press /> }
    };
    let card = |question: &Doubt| {
        let buttons = replies(picks, question, &preview).into_iter().map(button).collect_view();
        view! { <div class="doubts"><p>{say(&question.message())}</p><div class="actions">{buttons}</div></div> }
    };
    let cards = preview.questions.iter().map(card).collect_view();
    view! {
        {preview.obstacle.clone().map(|words| view! { <div class="doubts"><p>{words}</p></div> })}
        {cards}
        {(!preview.questions.is_empty()).then(|| view! { <p class="hint">{t(Phrase::LOG_QUESTIONS_OPEN)}</p> })}
    }
}
