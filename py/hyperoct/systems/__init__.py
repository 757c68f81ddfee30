"""Number systems, their numerals, and the integer and real arithmetic under them."""
