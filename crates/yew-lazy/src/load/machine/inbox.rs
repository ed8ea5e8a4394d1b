use std::cell::RefCell;

/// The messages that wait their turn. `None` between steps.
pub(crate) struct Inbox<Message>(RefCell<Option<Vec<Message>>>);

impl<Message> Inbox<Message> {
	pub(crate) fn new() -> Self {
		Self(RefCell::new(None))
	}

	/// Has `act` take `message` at once. One that is sent from inside `act`, as when a callback calls the controller,
	/// is taken when that call has returned.
	pub(crate) fn deliver(&self, message: Message, act: impl Fn(Message)) {
		if let Some(waiting) = &mut *self.0.borrow_mut() {
			return waiting.push(message);
		}
		self.0.replace(Some(Vec::new()));
		let mut next = Some(message);
		while let Some(message) = next {
			act(message);
			let mut waiting = self.0.borrow_mut();
			waiting.take_if(|waiting| waiting.is_empty());
			next = waiting.as_mut().map(|waiting| waiting.remove(0));
		}
	}
}
