"""A widget as it stands in a built page: its fields, its buttons and a worked example."""

from hyperoct_widgets import load
from hyperoct_widgets.kit import markup
from hyperoct_widgets.kit.markup import Attribute, Node, h
from hyperoct_widgets.kit.parts import action_button, offer_button
from hyperoct_widgets.kit.widget import Field, State

# Room for the download of the longest list.
LARGEST_FILE = 64_000_000


def render(name: str, key: str, state: State, compact: bool = False) -> str:
    """Return the markup. `key` tells the widget from others on its page, and is `w` in links."""
    widget = load(name)
    state = widget.completed(state)
    answer = widget.answer(state)
    values = {**answer.fields, **state}
    root = h.hyperoct_widget(
        id=f"w-{key}",
        class_=["widget", {"compact": compact}],
        role="group",
        aria_label=widget.title,
        data_widget=name,
        data_key=key,
        data_state="static",
        data_source=next(f.source for f in widget.fields if f.source and f.name in state),
        data_search_exclude=True,
    )
    buttons = [action_button(*action) for action in widget.actions]
    return markup.render(
        root[
            h.div(".fields")[(_field(f, values, f"w-{key}") for f in widget.fields)],
            h.div(".controls")[
                h.div(".actions")[buttons, _file_button() if widget.open_file else None],
                h.div(".examples")[h.span["Try"], map(offer_button, widget.examples)],
            ],
            _toolbar(widget.copies),
            h.div(".problem", hidden=True)[h.div[h.p(role="alert"), h.div(".offers")]],
            h.div(".result", tabindex=-1)[answer.body],
            h.p(".visually-hidden.summary", aria_live="polite"),
        ]
    )


def _field(field: Field, values: State, root_id: str) -> Node:
    value, own_id = values[field.name], f"{root_id}-{field.name}"
    common: dict[str, Attribute] = {
        "id": own_id,
        "name": field.name,
        "data-source": field.source or None,
        "data-default": field.default,
        "autocomplete": "off",
    }
    typed: dict[str, Attribute] = {
        "spellcheck": "false",
        "autocapitalize": "off",
        "placeholder": field.placeholder or None,
    }
    options = [
        h.option(value=choice, selected=field.kind == "select" and choice == value)[label]
        for choice, label in field.choices
    ]
    control: Node
    if field.kind == "select":
        control = h.select(**common)[options]
    elif field.kind == "short":
        suggestions = f"{own_id}-choices" if options else None
        control = [
            h.input(**common, **typed, type="text", value=value, list=suggestions),
            h.datalist(id=suggestions)[options] if options else None,
        ]
    else:
        # Unlike an input, a textarea keeps the line ends of a pasted two-row form.
        control = h.textarea(**common, **typed, rows=6 if field.kind == "lines" else 1)[value]
    return h.div(
        class_=["field", field.kind, f"span-{field.span}"],
        data_when=" ".join(field.when) if field.when else None,
        hidden=field.when is not None and values[field.when[0]] not in field.when[1].split(),
    )[h.label(for_=own_id)[field.label], control]


def _file_button() -> Node:
    return h.label(".file")[
        h.input(".visually-hidden", type="file", data_largest=LARGEST_FILE), "Open a file…"
    ]


def _toolbar(copies: tuple[tuple[str, str], ...]) -> Node:
    return [
        h.div(".toolbar")[
            h.div(".copies")[
                h.button(type="button", data_command="link")["Copy link"],
                (
                    h.button(type="button", data_copy=key)[h.span(".verb")["Copy "], label]
                    for key, label in copies
                ),
            ],
            h.div(".activity")[
                h.span(".notice", role="status"),
                h.progress(hidden=True, aria_label="Progress"),
                h.span(".status", role="status"),
                h.noscript["Turn JavaScript on to change this example."],
                h.button(type="button", data_command="stop", hidden=True)["Stop"],
                h.button(type="button", data_command="retry", hidden=True)["Retry"],
            ],
        ],
        h.textarea(".uncopied", readonly=True, hidden=True, aria_label="Text to copy"),
    ]
