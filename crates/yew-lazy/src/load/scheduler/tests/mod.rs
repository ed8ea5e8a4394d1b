//! The pure parts of the scheduler, on a simulated page.
