"""The one step that every reader starts with: from what was pasted to plain characters.

After it there is one minus sign, one kind of space, ASCII digits, and `BAR` before each
digit that had a bar over it. NFKC alone would not do: it turns 2² into 22 and 1½ into 11⁄2.
"""

import re
import unicodedata

from hyperoct.notation.limits import Limits, check_limit
from hyperoct.notation.patterns import pattern
from hyperoct.notation.text.latex import BAR

_SYMBOLS = {
    **dict.fromkeys("−➖˗⁒﹣", "-"),
    **dict.fromkeys("×·⋅∙∗•✕✖⨯", "*"),
    **dict.fromkeys("÷∕⁄➗", "/"),
    **dict.fromkeys("∶꞉ː", ":"),
    **dict.fromkeys("‘’ʼ", "'"),
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("\u2028\u2029\x85", "\n"),
    **dict.fromkeys("、،", ","),
    **dict.fromkeys("↦→", "->"),
    **dict.fromkeys("…⋯⋮⋱", "…"),
    **dict.fromkeys("φϕ", " phi "),
    **dict.fromkeys("¯‾￣", "¯"),
    # The pieces of the tall brackets that SymPy draws around a matrix.
    **dict.fromkeys("⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦", " "),
    "π": " pi ",
    "√": " sqrt ",
    "∛": " cbrt ",
    "⟨": "(",
    "⟩": ")",
    "٫": ".",
    "٬": "'",
    "\ue000": "\ufffd",
}
_SUPERSCRIPTS, _SUBSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹", "₀₁₂₃₄₅₆₇₈₉"
_TO_BASELINE = str.maketrans(f"{_SUPERSCRIPTS}{_SUBSCRIPTS}⁺⁻⁽⁾ⁿₙ", "0123456789" * 2 + "+-()nn")
_COMBINING_BARS = "\u0304\u0305\u033f\u035e\ufe24\ufe25\ufe26"
_VULGAR_FRACTION = pattern(
    rf"(\d ?)?(?:([¼-¾⅐-⅞])|(?<![{_SUPERSCRIPTS}])([{_SUPERSCRIPTS}]+)[⁄/]([{_SUBSCRIPTS}]+))"
)

# A tilde is LaTeX's space, except where PARI transposes with it or SymPy inverts.
_TIE = pattern(r"(?<!\])~(?![A-Za-z][\w.]*+\()|(?<=\])~(?!\s*+\Z)")
_ASCII_SPACES = str.maketrans("\t\v\f", " \n\n")


def normalise(text: str, limits: Limits, what: str) -> str:
    """Return the text in plain characters. `what` names the value in errors."""
    if not isinstance(text, str):
        raise TypeError(f"Expected the {what} as text, not {type(text).__name__}.")
    check_limit(len(text), limits.characters, "The length of the text")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if len(text) > limits.marks:
        beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
        marks = beyond_ascii + sum(map(text.count, "\n\\([{"))
        check_limit(marks, limits.marks, "The number of lines, brackets and symbols")
    if not text.isascii():
        text = _plain_characters(text)
    text = text.translate(_ASCII_SPACES).replace("...", "…")
    if "~" in text:
        text = _TIE.sub(" ", text)
    return text.strip()


def _plain_characters(text: str) -> str:
    text = _VULGAR_FRACTION.sub(_plain_fraction, text)
    text = re.sub(f"[{_SUPERSCRIPTS}⁺⁻⁽⁾ⁿ]+", _plain_power, text)
    text = re.sub(f"[{_SUBSCRIPTS}ₙ]+", lambda m: f"_{{{m[0].translate(_TO_BASELINE)}}}", text)
    text = text.translate({ord(c): _plain_character(c) for c in set(text) if not c.isascii()})
    text = re.sub(rf"(\w)[{_COMBINING_BARS}]+", rf"{BAR}\1", text)
    # A loose bar comes before its digit in APL, and on either side when copied from a PDF.
    text = re.sub(r"(?<!\d)¯ ?(?=\d)", BAR, text)
    return re.sub(r"(\d)¯(?!\d)", rf"{BAR}\1", text)


def _plain_power(match: re.Match[str]) -> str:
    """Braces, as in LaTeX, tell the parser that the power is whole: 3²! is 9!, and 3^(2)! is 9."""
    exponent = match[0].translate(_TO_BASELINE)
    if match.string[match.end() : match.end() + 9].lstrip().startswith(("!", "！", "^", "**")):
        return f"^{{{exponent}}}"
    return f"^({exponent})"


def _plain_fraction(match: re.Match[str]) -> str:
    whole, vulgar, above, below = match.groups()
    fraction = unicodedata.normalize("NFKC", vulgar or f"{above}⁄{below}")
    return f"{whole.strip()} {fraction}" if whole else f"({fraction})"


def _plain_character(character: str) -> str:
    if character in _SYMBOLS:
        return _SYMBOLS[character]
    category = unicodedata.category(character)
    if category == "Nd":
        return str(unicodedata.decimal(character))
    if category in ("Zs", "Pd", "Cf"):
        return {"Zs": " ", "Pd": "-", "Cf": ""}[category]
    if unicodedata.decomposition(character).startswith(("<wide>", "<small>", "<font>")):
        return "".join(_SYMBOLS.get(c, c) for c in unicodedata.normalize("NFKC", character))
    return character
