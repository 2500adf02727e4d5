//! One geometry model, and the pictures made with it.
