"""`python3 -m tolerance_wb`."""

from .cli import main

raise SystemExit(main())
