use yew::prelude::*;
use yew_lazy::prelude::*;

pub fn lake() -> Html {
    html! {
        <LazyImg src="lake.jpg" alt="A lake"
            width={800} height={600} />
    }
}
