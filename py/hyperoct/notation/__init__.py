"""Text in and out, and the limits on text.

Each `read_*` function gives a `Reading`: the value, how the text was understood, and any other
way to understand it. The public `parse_*` functions give the value alone.
"""
