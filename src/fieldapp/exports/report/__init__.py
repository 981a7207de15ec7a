"""The report as a PDF. `contents` says what it tells, in `blocks`; `pages` sets those in type."""
