//! What is painted.

/// `[x, y, z]`, with y upwards.
pub type Vector = [f64; 3];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Corner {
    pub at: Vector,
    /// Of the true surface, which the facet only approximates.
    pub normal: Vector,
}

/// A flat polygon, perhaps with holes.
#[derive(Clone, Debug, PartialEq)]
pub struct Facet {
    /// A point is inside where it lies within an odd number of these.
    pub loops: Vec<Vec<Vector>>,
    /// Three points of its plane, anticlockwise from outside. Shading is interpolated between them.
    pub plane: [Corner; 3],
    /// Its place in the list of looks. Facets of one smooth face share it, and so have no edge.
    pub face: u16,
}
