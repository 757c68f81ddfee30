"""The ways in which the library refuses a value."""


class HyperoctError(ValueError):
    """A value was refused. The message names the value and what is allowed."""


class LimitError(HyperoctError):
    """Text asks for more work or memory than the limits on text allow."""


class PrecisionError(HyperoctError):
    """A real number lies too close to a boundary between digits for the digit to be proven."""
