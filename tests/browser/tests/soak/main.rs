//! A seeded random walk over everything that an app and a reader can do.
//!
//! docs/contributing.md says how to walk further.

mod row;

use browser_tests::prelude::*;
use browser_tests::setting;
use js_sys::{ArrayBuffer, WebAssembly};
use oorandom::Rand32;
use row::Row;
use web_sys::{HtmlMediaElement, Node};

wasm_bindgen_test_configure!(run_in_browser);

const ROWS: u32 = 40;
const ROW_HEIGHT: u32 = 180;
const STEPS_PER_ROUND: u32 = 100;
/// Rounds differ in their peak, so memory may still grow a little once it is warm.
const MEMORY_SLACK: u32 = 512 * 1024;

const UNSETTLED: &str = "[data-lazy=idle], [data-lazy=loading], \
    [data-lazy-placeholder=idle], [data-lazy-placeholder=loading], \
    [data-unseen], img:not([data-lazy])";

const CSS: &str = "@keyframes spin { to { transform: rotate(1turn) } }
    @keyframes pulse { to { opacity: 0.5 } }
    [data-lazy=loading] { animation: pulse 1s infinite }";

struct Walk<'a> {
    dice: &'a mut Rand32,
    net: Net,
    rows: Vec<Option<Row>>,
    width: u32,
    concurrency: Option<usize>,
    hidden: Option<Patch>,
    /// A node that a script has taken out of the page, and its parent.
    lifted: Option<(Node, Node)>,
    events: Calls<LoadEventKind>,
}

impl Walk<'_> {
    fn put_back(&mut self) {
        if let Some((node, parent)) = self.lifted.take() {
            parent.append_child(&node).unwrap();
        }
    }

    fn step(&mut self, stage: &Stage) {
        self.put_back();
        let dice = &mut *self.dice;
        // Half the changes are to rows on or near the screen, where loads are under way.
        let top = window().scroll_y().unwrap() as u32;
        let index = match dice.rand_range(0..2) {
            0 => dice.rand_range(0..ROWS),
            _ => (top / ROW_HEIGHT + dice.rand_range(0..7)) % ROWS,
        };
        match (dice.rand_range(0..28), &mut self.rows[index as usize]) {
            (0..=2, _) => scroll_to(dice.rand_range(0..ROWS * ROW_HEIGHT)),
            (3..=4, _) => scroll_to((top + dice.rand_range(0..600)).saturating_sub(300)),
            (5, _) => self.width = dice.rand_range(200..1200),
            (6, _) => self.concurrency = [None, Some(1), Some(4)][dice.rand_range(0..3) as usize],
            (7, _) => self.hidden = self.hidden.is_none().then(Patch::hide_tab),
            (8..=10, Some(row)) => row.change_source(dice),
            (11..=13, Some(row)) => row.change_options(dice),
            (14, Some(row)) => self.net.release(&row.name()),
            (15..=17, row @ Some(_)) => *row = None,
            (18, Some(row)) => row.gate = Gate::closed(),
            (19..=20, Some(row)) => row.gate.open(),
            (21, Some(row)) => row.key = dice.rand_u32(),
            // Yew moves the nodes of keyed rows.
            (22..=23, _) => self
                .rows
                .swap(index as usize, dice.rand_range(0..ROWS) as usize),
            (24, _) => {
                let slot = &stage.all(".slot")[index as usize];
                let node = slot.first_child().unwrap();
                self.lifted = Some((slot.remove_child(&node).unwrap(), slot.clone().into()));
            }
            (25, _) => stage
                .all("[data-lazy-facade]")
                .iter()
                .for_each(|button| button.click()),
            (_, row) => *row = Some(Row::new(dice)),
        }
    }

    fn view(&self) -> Html {
        let on_event = self.events.map(|event: LoadEvent| event.kind);
        html! {
            <LazyProvider concurrency={self.concurrency} {on_event}>
                <div style={format!("width: {}px", self.width)}>
                    <style>{ CSS }</style>
                    for (place, row) in self.rows.iter().enumerate() {
                        <div key={row.as_ref().map_or(format!("empty {place}"), |row| row.key.to_string())}
                            class="slot" style={format!("height: {ROW_HEIGHT}px; overflow: clip")}>
                            <div>{ row.as_ref().map(|row| row.view(&self.net)) }</div>
                        </div>
                    }
                </div>
            </LazyProvider>
        }
    }
}

fn unsettled_on_screen(stage: &Stage) -> Vec<String> {
    let on_screen = |element: &web_sys::HtmlElement| {
        let rect = element.get_bounding_client_rect();
        rect.height() > 0.0 && rect.bottom() > 1.0 && rect.top() < f64::from(viewport().1 - 1)
    };
    // Nobody in the walk pauses a video.
    let mut paused = stage.all("video[data-lazy=loaded]");
    paused.retain(|video| video.unchecked_ref::<HtmlMediaElement>().paused());
    let unsettled = stage
        .all(UNSETTLED)
        .into_iter()
        .chain(paused)
        .filter(on_screen);
    unsettled.map(|element| element.outer_html()).collect()
}

/// Walks, lets the network recover, checks that the screen settles, and unmounts. Gives the events.
async fn round(dice: &mut Rand32) -> Vec<LoadEventKind> {
    let mut walk = Walk {
        rows: (0..ROWS).map(|_| Some(Row::new(dice))).collect(),
        dice,
        net: Net::new(),
        width: 600,
        concurrency: None,
        hidden: None,
        lifted: None,
        events: Calls::new(),
    };
    let stage = Stage::mount(walk.view()).await;
    for _ in 0..STEPS_PER_ROUND {
        walk.step(&stage);
        stage.render(walk.view()).await;
        frames(walk.dice.rand_range(0..3) as usize).await;
    }
    walk.hidden = None;
    walk.put_back();
    walk.rows.iter().flatten().for_each(|row| row.gate.open());
    walk.net.release_all();
    stage.until_count(".suspended", 0).await;
    until_eq(|| unsettled_on_screen(&stage), [""; 0]).await;
    stage.unmount().await;
    walk.events.take()
}

fn memory() -> u32 {
    let memory: WebAssembly::Memory = wasm_bindgen::memory().unchecked_into();
    memory
        .buffer()
        .unchecked_into::<ArrayBuffer>()
        .byte_length()
}

#[wasm_bindgen_test]
async fn a_random_walk_settles_and_leaves_nothing_behind() {
    let rounds = setting("SOAK_STEPS").div_ceil(STEPS_PER_ROUND).max(2);
    let mut dice = Rand32::new(setting("SOAK_SEED").into());
    let baseline = spy::baseline().await;
    let kinds = [
        LoadEventKind::Loaded,
        LoadEventKind::Cancel,
        LoadEventKind::Retry,
        LoadEventKind::Error,
    ];
    let (mut counts, mut warm) = ([0; 4], 0);
    for done in 1..=rounds {
        let events = round(&mut dice).await;
        until_eq(spy::live, baseline).await;
        for (kind, count) in kinds.iter().zip(&mut counts) {
            *count += events.iter().filter(|event| *event == kind).count();
        }
        if done == rounds / 2 {
            warm = memory();
        }
    }
    let last = memory();
    console_log!("{kinds:?}: {counts:?}; memory {warm} half-way and {last} at the end");
    assert!(counts[0] > 0, "the walk loaded nothing");
    assert!(last <= warm + MEMORY_SLACK, "{warm} grew to {last}");
}
