//! One row of the walk: a kind of content, a source that may misbehave, and options.

use browser_tests::prelude::*;
use oorandom::Rand32;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

const BOX: &str = "display: block; width: 50%; height: 150px";
const MOMENT: Duration = Duration::from_millis(30);

/// Each field is a roll of the dice, which [`view`](Self::view) makes sense of.
pub struct Row {
    kind: u32,
    source: u32,
    options: u32,
    /// Names the row among its siblings. A new one remounts it.
    pub key: u32,
    pub gate: Gate,
}

impl Row {
    pub fn new(dice: &mut Rand32) -> Self {
        let gate = Gate::closed();
        if dice.rand_range(0..8) > 0 {
            gate.open();
        }
        Self {
            key: dice.rand_u32(),
            gate,
            kind: dice.rand_range(0..18),
            source: dice.rand_u32(),
            options: dice.rand_u32(),
        }
    }

    pub fn change_source(&mut self, dice: &mut Rand32) {
        self.source = dice.rand_u32();
    }

    pub fn change_options(&mut self, dice: &mut Rand32) {
        self.options = dice.rand_u32();
    }

    pub fn name(&self) -> String {
        self.source.to_string()
    }

    fn asset(&self, net: &Net) -> Asset {
        let asset = net.asset(&self.name()).size(60, 40).cors();
        match self.source % 10 {
            0 | 1 => asset.hold(),
            2 => asset.stall(),
            3 => asset.status(404),
            4 => asset.fail_first(1),
            5 => asset.delay(MOMENT),
            6 => asset.cacheable(),
            _ => asset,
        }
    }

    /// The options go on a provider, so that they reach every kind of content alike.
    pub fn view(&self, net: &Net) -> Html {
        let mut dice = Rand32::new(self.options.into());
        let mut one_in = |odds| dice.rand_range(0..odds) == 0;
        let triggers = [
            Trigger::Eager,
            Trigger::Priority,
            Trigger::Idle,
            Trigger::Native,
        ];
        let trigger = triggers.into_iter().find(|_| one_in(12));
        let spinner =
            html! { <i style="display: inline-block; animation: spin 1s infinite">{ "…" }</i> };
        let placeholder = match (one_in(4), one_in(2)) {
            (true, true) => Placeholder::html(spinner),
            (true, false) => Placeholder::html(html! { "…" }),
            (false, _) => Placeholder::color("#888"),
        };
        html! {
            <LazyProvider {trigger} {placeholder}
                margin={Margin::px(if one_in(2) { 0 } else { 300 })}
                delay={one_in(5).then_some(MOMENT)}
                timeout={one_in(5).then_some(MOMENT * 4)}
                retry={one_in(3).then(|| Retry::times(2).backoff(MOMENT))}
                reveal={one_in(3).then_some(Reveal::Fade(MOMENT))}
                stage={(0..3).find(|_| one_in(10))}
                cancel={!one_in(6)}>
                <Suspense fallback={html! { <p class="suspended" /> }}>
                    { self.content(net) }<Suspended gate={self.gate.clone()} />
                </Suspense>
            </LazyProvider>
        }
    }

    fn content(&self, net: &Net) -> Html {
        let asset = self.asset(net);
        let src = AttrValue::from(asset.url());
        let image = html! { <LazyImg src={&src} alt="A picture" style={BOX} /> };
        match self.kind {
            0 => html! { <LazyIframe src={asset.page().url()} title="A frame" style={BOX} /> },
            1 => {
                html! { <LazyVideo src={asset.webm().url()} autoplay=true muted=true looping=true style={BOX} /> }
            }
            2 | 3 => html! { <LazyBackground {src} style={BOX} /> },
            4 => html! { <LazyContainer html={format!("<img data-src='{src}' style='{BOX}'>")} /> },
            5 => {
                html! { <LazyMount mode={MountMode::WhileVisible} style={BOX}>{ image }</LazyMount> }
            }
            6 => html! { <LazyGroup>{ image }</LazyGroup> },
            7 => html! { <Exposure dwell={MOMENT} repeat=true>{ image }</Exposure> },
            8 => html! { <VisibilityObserver delay={MOMENT}>{ image }</VisibilityObserver> },
            9 => html! { <LazyImg {src} alt="" loader={Loader::new(fetch_blob)} style={BOX} /> },
            10 => {
                let sources = vec![Source::new(src.to_string()).min_width(100)];
                let fallbacks = vec![net.url("fallback").into()];
                html! { <LazyImg {src} {sources} {fallbacks} alt="" style={BOX} /> }
            }
            11 => {
                let srcset =
                    Srcset::from_fn([200, 400, 800], move |width| format!("{src}?{width}"));
                html! { <LazyImg {srcset} sizes="auto" alt="" style={BOX} /> }
            }
            12 => html! { <LateRefs {src} /> },
            13 => {
                html! { <LazyIframe src={asset.page().url()} title="A frame" style={BOX} facade={html! { "Show" }} /> }
            }
            _ => image,
        }
    }
}

#[derive(Properties, PartialEq)]
struct LateRefsProps {
    src: AttrValue,
}

/// Hooks whose elements come and go with no render of their own component.
#[component]
fn LateRefs(LateRefsProps { src }: &LateRefsProps) -> Html {
    let (view, exposure) = (use_in_view(), use_exposure(|_| ()));
    let image = use_lazy_image(src.to_string());
    html! {
        <LazyMount mode={MountMode::WhileVisible} style={BOX}>
            <div ref={view.node_ref()} data-unseen={(!view.in_view()).then_some("")}>
                <div ref={exposure.node_ref()}><img ref={image.node_ref()} alt="" style={BOX} /></div>
            </div>
        </LazyMount>
    }
}

async fn fetch_blob(request: LoaderRequest) -> Result<Fetched, &'static str> {
    let response = JsFuture::from(window().fetch_with_str(&request.url)).await;
    let response: Response = response.map_err(|_| "no response")?.unchecked_into();
    let blob = JsFuture::from(response.blob().unwrap()).await;
    Ok(Fetched::Blob(blob.map_err(|_| "no body")?.unchecked_into()))
}
