//! What a universal shaft's design means for its service.

use super::part::bolts;
use super::parts_list::parts_list;
use super::{Design, Side};
use crate::base::prelude::*;
use crate::sizing::service::{DUTY, TABLES, count, spindles, tags_of};
use crate::sizing::{Service, Sheet};

/// It is always greased, so the duty picks the lubricant.
pub(super) fn service(entries: &Entries, settings: &Values) -> Service {
    let design = Design::new(entries);
    let code = design.code();
    let bore = |side: Side| entries.get(side.fields().bore).parse::<u8>().unwrap_or(1).to_string();
    let mut tags = Side::BOTH.map(|side| tags_of("flangeBore", &bore(side))).concat();
    let slides = code.is_none_or(|code| code.is_telescopic());
    let regime = settings.option(DUTY).unwrap_or("heavy");
    tags.extend(["universal", regime, if slides { "telescopic" } else { "fixed" }]);

    let crosses = count(spindles(settings) * TABLES.constant("crosses"));
    let rows = vec![(Phrase::SPARE_DD.msg(), crosses)];
    let mut spares = vec![Sheet { title: Phrase::SERVICE_IN_SERVICE.msg(), rows }];
    spares.extend(code.map(|code| parts_list(&code, &design, entries)));
    Service {
        tags,
        regime_field: DUTY,
        regime,
        spares,
        bolting: code.and_then(|code| bolts(code.shaft)),
    }
}
