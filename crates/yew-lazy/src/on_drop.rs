/// Calls its function when dropped. What the function has captured lives until then.
pub(crate) struct OnDrop<F: Fn()>(pub F);

impl<F: Fn()> Drop for OnDrop<F> {
	fn drop(&mut self) {
		(self.0)();
	}
}
