//! Who gets the link next.
