//! The parts of a screen that list the site's products.

use super::layout::Fresh;
use crate::ui::prelude::*;

/// Draws its children again when a late `config.json` changes what `offered` returns.
#[component]
pub(crate) fn Offered(children: ChildrenFn) -> impl IntoView {
    let app = use_app();
    view! { <Fresh key=screen_memo(move || app.site("only"))>{children()}</Fresh> }
}
