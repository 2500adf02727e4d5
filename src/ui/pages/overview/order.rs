//! The order list.

use leptos::ev;

use super::sizing::{Row, lines};
use crate::features::mill::order::{OrderLine, OrderList, names};
use crate::sizing::Sheet;
use crate::ui::prelude::*;
use crate::ui::widgets::{Fold, Group, Labelled, Table, VerdictBadge};

/// The most codes on screen. The project's PDF lists them all.
const SHOWN: usize = 30;

fn row(line: &OrderLine, are_spares_wanted: RwSignal<bool>) -> impl IntoView + use<> {
    let spares = line.spares().map(|Sheet { title, rows }| {
        let list = move || are_spares_wanted.get().then(|| view! { <Labelled rows=rows.clone() /> });
        view! { <Fold title=say(&title) on:toggle=move |_| are_spares_wanted.set(true)>{list}</Fold> }
    });
    view! {
        <tr>
            <th scope="row"><span class="code">{line.code.to_owned()}</span><VerdictBadge verdict=line.verdict /></th>
            <td class="quantity">{say(&line.quantity())}</td>
            <td>{say(&names(line.stands.iter().copied()))}</td>
            <td>{spares}</td>
        </tr>
    }
}

#[component]
pub(crate) fn Order(mill: Memo<Vec<Row>>) -> impl IntoView {
    // The lists of spares are a fifth of the page's elements, so they wait for a reader.
    let are_spares_wanted = RwSignal::new(false);
    let printing = window_event_listener(ev::beforeprint, move |_| are_spares_wanted.set(true));
    on_cleanup(|| printing.remove());
    move || {
        let rows = mill.read();
        let list = OrderList::of(lines(&rows).map(|(stand, line)| (stand, &line.summary)));
        let shown =
            list.lines.iter().take(SHOWN).map(|line| row(line, are_spares_wanted)).collect_view();
        let more = (list.lines.len() > SHOWN)
            .then(|| Phrase::ORDER_MORE.with_count(list.lines.len() - SHOWN));
        let remarks = more
            .into_iter()
            .chain(list.remark())
            .map(|remark| view! { <p class="muted">{say(&remark)}</p> })
            .collect_view();
        let head = [
            Phrase::OVERVIEW_COLUMN_CODE,
            Phrase::ORDER_QUANTITY,
            Phrase::OVERVIEW_STANDS,
            Phrase::ORDER_SPARES,
        ]
        .map(t)
        .into();
        (!shown.is_empty()).then(|| {
            view! {
                <Group class="group order" title=t(Phrase::ORDER_TITLE)>
                    <Table label=t(Phrase::ORDER_TITLE) head>{shown}</Table>
                    {remarks}
                </Group>
            }
        })
    }
}
