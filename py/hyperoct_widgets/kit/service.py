"""What the worker calls: one request as JSON in, one response as JSON out."""

import json
from functools import lru_cache

from htpy import fragment
from markupsafe import Markup

from hyperoct import HyperoctError
from hyperoct.notation.reading import quoted
from hyperoct_widgets import load
from hyperoct_widgets.kit.parts import offer_button
from hyperoct_widgets.kit.widget import Answer, FieldError, State, Widget

# Browsers take a visible time to lay out a field with more text than this.
LONGEST_FIELD = 30_000
_OMISSION = "characters left out ⟧"
_EDGE = 200


def respond(request: str, file: bytes | memoryview | None = None) -> str:
    """Answer {widget, state, action?, export?}. Every value in it, and in the response, is text."""
    message = json.loads(request)
    name = message["widget"]
    widget = load(name)
    state = widget.completed(message["state"])
    response: dict[str, object]
    try:
        if file is not None and widget.open_file:
            state = widget.completed(widget.open_file(state, bytes(file)))
        _check(widget, state)
        if message.get("action") and widget.act:
            state = widget.completed(widget.act(state, message["action"].split()))
        answer = _answer(name, tuple(state.items()))
        if message.get("export"):
            return json.dumps({"text": _export(answer, message["export"])})
        fields = dict(answer.fields)
        response = {"html": answer.body, "summary": answer.summary}
    except HyperoctError as error:
        # An earlier answer must not stay in the fields that follow the source.
        fields = {field.name: "" for field in widget.fields if field.source == field.name}
        response = {"error": str(error)}
        if isinstance(error, FieldError):
            response |= {
                "field": error.field,
                "html": str(fragment[map(offer_button, error.offers)]),
            }
    # What the reader typed is not sent back.
    changed = {key: text for key, text in state.items() if text != message["state"].get(key)}
    fields = {key: text for key, text in fields.items() if not state.get(key)}
    shown = {key: _shortened(text) for key, text in {**changed, **fields}.items()}
    return json.dumps({**response, "keys": list(state), "changed": changed, "fields": shown})


@lru_cache(maxsize=1)
def _answer(name: str, state: tuple[tuple[str, str], ...]) -> Answer:
    """Kept so that copying a large result does not work it out again."""
    answer = load(name).answer(dict(state))
    # Markup may hold generators, which render only once.
    return answer._replace(body=Markup(fragment[answer.body]))


def _export(answer: Answer, key: str) -> str:
    if key not in answer.exports:
        raise HyperoctError("The present result has no such part to copy.")
    return answer.exports[key]()


def _shortened(text: str) -> str:
    if len(text) <= LONGEST_FIELD:
        return text
    return f"{text[:_EDGE]} ⟦ {len(text) - 2 * _EDGE:,} {_OMISSION} {text[-_EDGE:]}"


def _check(widget: Widget, state: State) -> None:
    for field in widget.fields:
        text = state.get(field.name, "")
        if _OMISSION in text:
            raise FieldError(
                field.name,
                f"The field “{field.label}” shows only the ends of a long value, so that cannot be "
                "edited or built on. Replace all of its text.",
            )
        if field.kind == "select" and text not in dict(field.choices):
            allowed = ", ".join(dict(field.choices))
            raise FieldError(field.name, f"{quoted(text)} is not a choice here: use {allowed}.")
