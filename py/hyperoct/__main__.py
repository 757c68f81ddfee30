"""`python -m hyperoct`."""

import sys

from hyperoct.cli import main

if __name__ == "__main__":
    sys.exit(main())
