"""Where the mistake behind a failed proof may be, found by trying small changes."""
