//! The map of sizes against materials or series.

use std::sync::Arc;

use web_sys::KeyboardEvent;

use super::{Offer, Wizard, use_wizard};
use crate::browser::shell::{element, focus};
use crate::sizing::{Assessment, Cell, Margins, SizeMap};
use crate::ui::prelude::*;
use crate::ui::widgets::status::sign;
use crate::ui::widgets::{Alerts, Button, Group, Labelled};

/// The assessment whose map is shown: the provisional one, while there is one.
#[derive(PartialEq)]
struct Mapped {
    assessment: Arc<Assessment>,
    is_provisional: bool,
}

/// A half-typed figure would move every row, so the map waits for a pause.
fn mapped() -> Memo<Mapped> {
    let Wizard { assessment, provisional, .. } = use_wizard();
    at_pause(move || Mapped {
        is_provisional: provisional.read().is_some(),
        assessment: provisional.get().unwrap_or_else(|| assessment.get()),
    })
}

/// All that one cell shows.
#[derive(Clone, PartialEq)]
struct Look {
    class: String,
    label: String,
    sign: &'static str,
    /// The torque used, or a word for what limits it.
    word: String,
    room: String,
    is_current: bool,
    is_tab_stop: bool,
}

fn word(Cell { verdict, limit, .. }: Cell, margins: Margins) -> String {
    match (verdict, limit, margins.torque_used().filter(|used| used.value <= 100.0)) {
        (Verdict::Fail, Some(id), _) => say(&id.title().then(Suffix::SHORT)),
        // A check may have a word of its own for going to the maker: a torque is then unrated.
        (Verdict::Refer, Some(id), _) => {
            say(&id.title().then(Suffix::REFERRED).or(&id.title().then(Suffix::SHORT)))
        }
        (.., Some(used)) => figure(used),
        _ => t(Phrase::MAP_OPEN),
    }
}

fn look(wizard: Wizard, mapped: &Mapped, place: usize) -> Option<Look> {
    let Assessment { map, margins, .. } = &*mapped.assessment;
    let (mut cell, margins) = (map.cells[place]?, margins[place]);
    if mapped.is_provisional {
        // Nothing passes at an angle that is only assumed.
        cell.verdict = cell.verdict.max(Verdict::Incomplete);
    }
    let (status, limit) = (
        cell.verdict.status(),
        cell.limit.filter(|_| matches!(cell.verdict, Verdict::Fail | Verdict::Refer)),
    );
    let is_recommended = map.recommended == Some(place);
    let measured =
        |phrase: Phrase, figure: Option<Quantity>| Some(say(&Msg::labelled(phrase.msg(), figure?)));
    let label = [
        Some(say(&wizard.product.cell_name(place))),
        Some(say(&cell.verdict.label())),
        limit.map(|id| say(&id.title())),
        measured(Phrase::MARGIN_TORQUE, margins.torque_used()),
        measured(Phrase::MARGIN_ROOM, margins.room_left()),
        is_recommended.then(|| t(Phrase::MAP_RECOMMENDED)),
    ];
    let is_large =
        cell.verdict == Verdict::Fail && limit.is_some_and(|id| wizard.product.limits_size(id));
    let class = [
        "cell",
        status.name(),
        if is_large { "large" } else { "" },
        if is_recommended { "recommended" } else { "" },
    ];
    let first_shown = || {
        let width = map.columns.len();
        map.opening_rows()
            .into_iter()
            .flat_map(|row| (row * width..).take(width))
            .find(|at| map.cells[*at].is_some())
    };
    Some(Look {
        class: class.join(" "),
        label: label.into_iter().flatten().collect::<Vec<_>>().join(", "),
        sign: sign(status),
        word: word(cell, margins),
        room: margins.room_left().map(figure).unwrap_or_default(),
        is_current: map.current == Some(place),
        is_tab_stop: map.current.or_else(first_shown) == Some(place),
    })
}

fn cell_id(place: usize) -> String {
    format!("cell-{place}")
}

/// The map is one stop for Tab, and the arrow keys move within it.
fn move_focus(map: &SizeMap, from: usize, event: &KeyboardEvent) {
    let row = map.columns.len().cast_signed();
    let step = match event.key().as_str() {
        "ArrowLeft" => -1,
        "ArrowRight" => 1,
        "ArrowUp" => -row,
        "ArrowDown" => row,
        _ => return,
    };
    event.prevent_default();
    let onward = std::iter::successors(Some(from), |place| place.checked_add_signed(step)).skip(1);
    if let Some(id) = onward
        .take_while(|place| *place < map.cells.len())
        .map(cell_id)
        .find(|id| element(id).is_some())
    {
        focus(&id);
    }
}

#[component]
fn MapCell(mapped: Memo<Mapped>, place: usize) -> impl IntoView {
    let wizard = use_wizard();
    let look = Memo::new(move |_| look(wizard, &mapped.read(), place));
    let button = move || {
        look.get().map(|Look { class, label, sign, word, room, is_current, is_tab_stop }| {
            view! {
                <button
                    type="button"
                    id=cell_id(place)
                    class=class
                    aria-label=label
                    aria-pressed=is_current.to_string()
                    tabindex={if is_tab_stop { "0" } else { "-1" }}
                >
                    <span class="sign">{sign}</span>" "{word}<small>{room}</small>
                </button>
            }
        })
    };
    let pick = move |_| {
        if look.read_untracked().is_some() {
            wizard.form.apply(&wizard.product.pick(Some(place)));
        }
    };
    view! { <td on:click=pick on:keydown=move |event| move_focus(&mapped.read_untracked().assessment.map, place, &event)>{button}</td> }
}

#[component]
fn Advice() -> impl IntoView {
    let wizard = use_wizard();
    let lines = Memo::new(move |_| match wizard.outlook() {
        Some(outlook) => vec![Msg::both(Phrase::PROVISIONAL_TITLE, outlook)],
        None => wizard.assessment.read().map.advice.clone(),
    });
    view! {
        <div class="advice">
            <div class="reasons">
                {move || lines.read().iter().map(|line| view! { <p>{say(line)}</p> }).collect_view()}
            </div>
            <Offer />
        </div>
    }
}

/// The way back from a picked size.
#[component]
fn Picked() -> impl IntoView {
    let wizard = use_wizard();
    let follow = move || {
        wizard.form.apply_and_say(&wizard.product.pick(None), Phrase::MAP_FOLLOW.msg());
        focus_soon("verdict".into());
    };
    view! {
        <Show when=move || wizard.assessment.read().map.picked>
            <div class="actions">
                <span class="muted">{t(Phrase::MAP_PICKED)}</span>
                <Button class="button small" label=t(Phrase::MAP_FOLLOW) on_press=follow />
            </div>
        </Show>
    }
}

/// The rows that the map opens on. They hold while the user only picks among them.
fn held_rows(mapped: Memo<Mapped>) -> Signal<Vec<usize>> {
    let held = Memo::new(move |held: Option<&(Vec<Option<Cell>>, Vec<usize>)>| {
        let map = &mapped.read().assessment.map;
        let row = map.current_row().filter(|_| map.picked);
        held.filter(|(cells, rows)| {
            *cells == map.cells && row.is_some_and(|row| rows.contains(&row))
        })
        .cloned()
        .unwrap_or_else(|| (map.cells.clone(), map.opening_rows()))
    });
    Signal::derive(move || held.read().1.clone())
}

/// What a pick adds stands below the cells, so that none moves from under a finger.
#[component]
pub(crate) fn Map() -> impl IntoView {
    let (Wizard { form, assessment, is_checking, .. }, mapped) = (use_wizard(), mapped());
    let SizeMap { name, sizes, columns, .. } = mapped.read_untracked().assessment.map.clone();
    let (width, count, shows_all) = (columns.len(), sizes.len(), RwSignal::new(false));
    let is_busy = screen_memo(move || is_checking.get() || form.app.typing.get());
    let opening = held_rows(mapped);
    let rows =
        Memo::new(move |_| if shows_all.get() { (0..count).collect() } else { opening.get() });
    let row = move |row: usize| {
        view! {
            <tr>
                <th scope="row">{sizes[row].to_string()}</th>
                {(row * width..).take(width).map(|place| view! { <MapCell mapped place /> }).collect_view()}
            </tr>
        }
    };
    let head = |(letter, _): &(char, Msg)| {
        let label = say(&Prefix::MAP.at(name).then(Suffix::COLUMN).with_column(*letter));
        let letter = letter.to_string();
        let words = |part: Suffix| {
            maybe(&Prefix::MAP.at(name).then(part).at(&letter))
                .map(|words| view! { <small class=part.name()>{words}</small> })
        };
        let (name, duty) = (words(Suffix::NAME), words(Suffix::DUTY));
        view! { <th scope="col"><span class="visually-hidden">{label}</span><span aria-hidden="true">{letter}</span>{name}{duty}</th> }
    };
    let heads = columns.iter().map(head).collect_view();
    let legend =
        columns.into_iter().map(|(letter, meaning)| (Msg::verbatim(letter), meaning)).collect();
    let unfold = move || {
        if shows_all.get() { t(Phrase::MAP_FEWER) } else { say(&Phrase::MAP_ALL.with_count(count)) }
    };
    view! {
        <div class="map-block">
            <Advice />
            <div class="map" id="map" data-map=name aria-busy=move || is_busy.get().to_string()>
                <table aria-describedby="map-help">
                    <caption class="visually-hidden">{say(&Prefix::MAP.at(name).then(Suffix::TITLE))}</caption>
                    <thead><tr><th scope="col">{t(Phrase::SEGMENT_SIZE)}</th>{heads}</tr></thead>
                    <tbody><For each=move || rows.get() key=|row| *row children=row /></tbody>
                </table>
            </div>
            <div class="narrow-only"><Alerts form assessment /></div>
            <div class="actions map-actions">
                <button type="button" class="button small" aria-controls="map" aria-expanded=move || shows_all.get().to_string() on:click=move |_| shows_all.set(!shows_all.get())>
                    {unfold}
                </button>
                <Picked />
            </div>
            <p class="muted small-print" id="map-help">{t(Phrase::MAP_HELP)}</p>
            <Group title=say(&Prefix::MAP.at(name).then(Suffix::LEGEND))><Labelled class="legend" rows=legend /></Group>
        </div>
    }
}
