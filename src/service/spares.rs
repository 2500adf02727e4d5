//! The spares to stock, and the component list.

use super::{FIGURES, Plan, SPINDLES, TABLES};
use crate::product::Sheet;
use crate::quantity::Quantity;
use crate::table::Row;
use crate::text::Msg;

impl Plan {
    pub fn spares(&self) -> Vec<Sheet> {
        let spindles = self.values.or(SPINDLES, TABLES.constant("spindles"));
        let count = |count: Option<f64>| {
            count.map_or(Msg::new("status.missing"), |n| Msg::verbatim(Quantity::factor(n)))
        };
        if !self.has("gear") {
            let crosses = count((spindles * TABLES.constant("crosses")).get());
            let rows = vec![(Msg::new("spare.DD"), crosses)];
            let in_service = Sheet { title: Msg::new("service.inService"), rows };
            return [in_service].into_iter().chain(self.parts.clone()).collect();
        }
        let lists = (spindles / TABLES.constant("spindlesPerList")).map(f64::ceil);
        let spare = |row: Row| {
            (Msg::at(&["service.spare", row.key()]), count((lists * row.figure("count")).get()))
        };
        let mut stock: Vec<_> = self.rows("spares").into_iter().map(spare).collect();
        let whole = Msg::new("service.spare.spindles").within(&FIGURES);
        stock.push((Msg::new("service.spare.spindle"), whole));
        let component = |row: Row| {
            let name = Msg::at(&["service.component", row.key()]);
            let label = Msg::new("both").with("first", row.key()).with("second", name);
            (label, Msg::verbatim(row.text("code")))
        };
        let components = self.rows("components").into_iter().map(component).collect();
        vec![
            Sheet { title: Msg::new("service.stock"), rows: stock },
            Sheet { title: Msg::new("service.components"), rows: components },
        ]
    }
}
