"""An unknown name before a list: a label or a class, which is passed over, or a calculation."""

import re

from hyperoct.errors import HyperoctError
from hyperoct.notation.limits import Limits
from hyperoct.notation.patterns import pattern, verbose
from hyperoct.notation.reading import quoted

#: Calls that only hold their list, whatever its members are.
CONTAINER = verbose(
    r"""c | list | tuple | vector | vec(?:small)? | tensor | series | print
    | (?:as|nd|as_?any|immutable|mutable)?(?:dense)?(?:array|matrix) | (?:int64)?index
    | deque | dict_values | aslist | (?:list|(?:int)?array)?of      # Python, Java and Kotlin
    | any | (?:big|u)?int\d* | integer      # a type, as Julia and R give it
    """,
    re.IGNORECASE,
)
_NOTATION = verbose(
    r"""(?:signed_?)? perm(?:utation)? (?:list)?
    | window | genome | tour | route | digits | mixedradix""",
    re.IGNORECASE,
)
# As in w(2, 3, 1) or sigma[2, 1], a letter names the entries after it. Around a list it is a call.
_LETTER_WITH_ENTRIES = pattern(r"(?:[^\W\d]\d?|pi|sigma|tau|rho|alpha|beta)[(\[] ?[-+]?\d")
# A name with one of these in it gives something other than the list after it.
_OPERATION = verbose(
    r"""inv(?!ol) | revers | sort | ordering | \brand | random | shuffle | code | unrank | reduced
    | from_?word | transpose | power | product | compose | flip | complement | conjugate | roll
    | rotate | descent""",
    re.IGNORECASE,
)
# GAP, Maple and SymPy spell these functions as Python spells a class. As labels they are harmless.
_FUNCTION = verbose(
    r"""abs\w* | sign | neg(?:ate|ative)? | minus | square | cube | sqrt | \w*sums? | accumulate
    | diff\w* | max(?:imum)? | min(?:imum)? | gcd | lcm | length | size | count(?:er)? | collected
    | (?:as)?set | unique | union | rank | shift | next\w* | \w*group | generators""",
    re.IGNORECASE,
)
_SEVERAL_CYCLES = pattern(r"\([^()\[\]]*+\)\s*+\(")
_CYCLES_AS_MEMBERS = pattern(r"\[?\s*+\([^()]*+\)\s*+,")


def without_name(match: re.Match[str], _: Limits) -> str:
    """Return the list after a label, in a harmless call, or in a class as that prints itself."""
    name, body = match["name"], match["body"]
    if _LETTER_WITH_ENTRIES.match(match.string):
        return body
    # The last part of a name such as Lib::Window{Int}.
    word = re.split(r"[ .:]", re.split("[{<]", name)[0])[-1]
    rest = match.string[match.end("name") :]
    is_call = rest.startswith(("(", "[", "{", " ([")) and not _SEVERAL_CYCLES.match(body)
    is_listed = CONTAINER.fullmatch(word) or _NOTATION.fullmatch(word)
    is_class = word[:1].isupper() and rest[0] in " (" and not _CYCLES_AS_MEMBERS.match(body)
    is_function = _FUNCTION.fullmatch(word) and not rest.lstrip().startswith(":")
    if is_function or _OPERATION.search(name) or (is_call and not (is_listed or is_class)):
        raise HyperoctError(
            f"{quoted(name)} may calculate something from its list, and is not run here. "
            "Give its result, or the list alone."
        )
    return body
