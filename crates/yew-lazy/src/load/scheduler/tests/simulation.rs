//! A grid of 40 kB pictures in four columns, a scroll and a shared link, a millisecond at a time.

use std::collections::BTreeMap;
use std::ops::Range;

use super::super::ZONE_PERCENT;
use super::super::motion::Track;
use super::*;

const BYTES: f64 = 40_000.0;
const LATENCY: f64 = 50.0;

#[derive(Debug, Default)]
pub struct Outcome {
    /// Milliseconds from the end of the scroll until the screen is loaded.
    pub wait: f64,
    /// The share of the pictures on screen that were blank during the scroll.
    pub blank: f64,
    pub kilobytes: f64,
    pub requests: usize,
}

pub struct Simulation {
    pub save_data: bool,
    queue: Queue<usize>,
    bytes_per_ms: f64,
    now: f64,
    y: f64,
    track: Track,
    rests_at: Option<f64>,
    tickets: BTreeMap<usize, usize>,
    /// When each response's first byte is due, and how many are left.
    transfers: BTreeMap<usize, (f64, f64)>,
    loaded: Vec<bool>,
    outcome: Outcome,
}

impl Simulation {
    /// A page that has been opened and left to settle, and what that took.
    pub fn open(megabits: f64) -> (Self, Outcome) {
        let mut page = Self {
            save_data: false,
            queue: Queue::new(),
            bytes_per_ms: megabits * 125.0,
            now: 0.0,
            y: 0.0,
            track: Track::default(),
            rests_at: None,
            tickets: BTreeMap::new(),
            transfers: BTreeMap::new(),
            loaded: vec![false; 1000],
            outcome: Outcome::default(),
        };
        let outcome = page.scroll(0.0, |_| 0.0);
        (page, outcome)
    }

    /// Scrolls to `path(0)` through `path(1)` over `duration`, then runs until the link is quiet.
    pub fn scroll(&mut self, duration: f64, path: impl Fn(f64) -> f64) -> Outcome {
        let (mut shown, mut blank, mut wait) = (0, 0, None);
        for tick in 0.. {
            let time = f64::from(tick);
            self.now += 1.0;
            // Every seventh frame is dropped.
            if tick % 16 == 0 && tick % 112 != 96 {
                self.frame(path((time / duration).min(1.0)).round());
                if time < duration {
                    shown += self.within(0.0).len();
                    blank += self.blank();
                }
            }
            self.transfer();
            self.decide();
            if time >= duration && self.blank() == 0 {
                wait.get_or_insert(time - duration);
                if self.transfers.is_empty() && self.rests_at.is_none() {
                    break;
                }
            }
            assert!(time < duration + 60_000.0, "the page never settled");
        }
        assert_eq!(self.queue.wake_at(), None, "a settled page keeps no timer");
        self.now += 1000.0;
        Outcome {
            wait: wait.unwrap(),
            blank: blank as f64 / f64::from(shown.max(1) as u32),
            ..std::mem::take(&mut self.outcome)
        }
    }

    fn within(&self, margin: f64) -> Range<usize> {
        let first = ((self.y - margin) / 240.0).floor() as usize;
        let last = ((self.y + 800.0 + margin) / 240.0).ceil() as usize;
        first * 4..(last * 4).min(self.loaded.len())
    }

    fn blank(&self) -> usize {
        self.within(0.0).filter(|&n| !self.loaded[n]).count()
    }

    fn frame(&mut self, y: f64) {
        if y != self.y {
            self.y = y;
            self.rests_at = Some(self.now + self.track.record(self.now, y));
            self.queue.scrolled();
        }
        let zone = self.within(8.0 * f64::from(ZONE_PERCENT));
        self.tickets.retain(|picture, &mut id| {
            if !zone.contains(picture) {
                self.queue.remove(id, self.now);
                self.transfers.remove(picture);
            }
            zone.contains(picture)
        });
        for picture in zone.filter(|&picture| !self.loaded[picture]) {
            self.tickets.entry(picture).or_insert_with(|| {
                let terms = terms(Claim::Adaptive, &Lane::default());
                self.queue.insert(picture, terms, self.now)
            });
        }
    }

    fn transfer(&mut self) {
        let flowing = self.transfers.values().filter(|(due, _)| *due <= self.now);
        let share = self.bytes_per_ms / flowing.count().max(1) as f64;
        self.transfers.retain(|picture, (due, left)| {
            if *due <= self.now {
                self.outcome.kilobytes += share.min(*left) / 1000.0;
                *left -= share;
            }
            if *left <= 0.0 {
                self.loaded[*picture] = true;
                let id = self.tickets.remove(picture).unwrap();
                self.queue.stop(id, self.now, true);
                self.queue.remove(id, self.now);
            }
            *left > 0.0
        });
    }

    fn decide(&mut self) {
        if self.rests_at.take_if(|at| *at <= self.now).is_some() {
            self.queue.reconsider();
        }
        let mut screen = still(SCREEN);
        screen.stirred = self.rests_at.is_some();
        screen.motion[1] = self.track.motion(!screen.stirred);
        self.queue
            .plan(self.now, self.save_data, |&mut n, outlook| {
                let (left, top) = ((n % 4 * 320) as f64, (n / 4 * 240) as f64 - self.y);
                Place::of(
                    Some(area(left, top, 320.0, 240.0)),
                    &[screen],
                    None,
                    outlook,
                )
            });
        let (started, aborted) = drain(&mut self.queue, self.now);
        self.transfers.retain(|n, _| !aborted.contains(n));
        self.outcome.requests += started.len();
        for picture in started {
            self.transfers.insert(picture, (self.now + LATENCY, BYTES));
        }
    }
}
