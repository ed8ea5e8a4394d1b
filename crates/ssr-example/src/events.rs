//! A list of what has loaded, which shows when the client has taken over.

use yew::prelude::*;
use yew_lazy::prelude::*;

#[derive(Properties, PartialEq)]
pub struct EventsProps {
    pub children: Html,
}

#[component]
pub fn Events(props: &EventsProps) -> Html {
    let lines = use_mut_ref(Vec::<String>::new);
    let update = use_force_update();
    let on_event = use_callback(lines.clone(), move |event: LoadEvent, lines| {
        use LoadEventKind::{Error, Loaded, Retry};
        if let (Loaded | Retry | Error, Some(element)) = (event.kind, event.element) {
            let line = format!("{} {}", element.id(), event.kind.as_str());
            lines.borrow_mut().push(line);
            update.force_update();
        }
    });
    html! {
        <LazyProvider {on_event}>
            { props.children.clone() }
            <aside class="events">
                { "Heard by the client:" }
                <ol>
                    for (number, line) in lines.borrow().iter().enumerate() {
                        <li key={number}>{ line.clone() }</li>
                    }
                </ol>
            </aside>
        </LazyProvider>
    }
}
