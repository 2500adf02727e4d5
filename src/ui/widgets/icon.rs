//! The line icons.

use crate::ui::prelude::*;

#[derive(Clone, Copy)]
pub(crate) enum Icon {
    Pass,
    Fail,
    Refer,
    Missing,
    Undo,
    Redo,
    Up,
    Down,
    Rename,
    Duplicate,
    Delete,
    Export,
    Next,
    Back,
    Enlarge,
    Menu,
    More,
    Mail,
}

impl Icon {
    pub(crate) fn of(status: Status) -> Self {
        match status {
            Status::Pass => Self::Pass,
            Status::Refer => Self::Refer,
            Status::Missing => Self::Missing,
            Status::Fail => Self::Fail,
        }
    }
}

fn path(icon: Icon) -> &'static str {
    match icon {
        Icon::Pass => "M4 10.5l4 4 8-9",
        Icon::Fail => "M5 5l10 10M15 5L5 15",
        Icon::Refer => "M10 2.5l8 14.5H2zM10 8v4M10 14.4v.1",
        Icon::Missing => "M6.5 7a3.5 3.5 0 115 3.2c-1 .5-1.5 1-1.5 2.3M10 16v.1",
        Icon::Undo => "M7 4L3 8l4 4M3 8h9a4.5 4.5 0 010 9H9",
        Icon::Redo => "M13 4l4 4-4 4M17 8H8a4.5 4.5 0 000 9h3",
        Icon::Up => "M5 12.5l5-5 5 5",
        Icon::Down => "M5 7.5l5 5 5-5",
        Icon::Rename => "M4 16l1-4 8-8 3 3-8 8zM11 6l3 3",
        Icon::Duplicate => "M7 7h10v10H7zM3 13V3h10",
        Icon::Delete => "M3 6h14M8 6V3h4v3M5 6l1 11h8l1-11",
        Icon::Export => "M10 3v10M6 9l4 4 4-4M4 17h12",
        Icon::Next => "M4 10h12M11 5l5 5-5 5",
        Icon::Enlarge => "M12 3h5v5M8 17H3v-5M17 3l-5 5M3 17l5-5",
        Icon::Menu => "M3 5h14M3 10h14M3 15h14",
        Icon::More => "M3 3h5v5H3zM12 3h5v5h-5zM3 12h5v5H3zM12 12h5v5h-5z",
        Icon::Mail => "M2.5 4.5h15v11h-15zM3 5.5l7 5.5 7-5.5",
        Icon::Back => "M16 10H4M9 5l-5 5 5 5",
    }
}

#[component]
pub(crate) fn Glyph(icon: Icon) -> impl IntoView {
    view! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=path(icon) /></svg> }
}
