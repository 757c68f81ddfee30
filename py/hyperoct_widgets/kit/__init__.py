"""What the widgets share: their shape, their frame, pieces of markup, and drawings."""
