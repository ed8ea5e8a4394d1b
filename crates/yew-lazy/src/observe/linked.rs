//! Keeps the code of an option out of the apps that do not use it.

/// A function that only the constructor of its option names, so that the linker can drop it.
/// It follows from the option's value, so it takes no part in comparisons.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Linked<F>(pub F);

impl<F> PartialEq for Linked<F> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
