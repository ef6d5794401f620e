"""`python -m cutwater.cli`."""

from .main import main

raise SystemExit(main())
