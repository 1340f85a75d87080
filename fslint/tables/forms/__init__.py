"""What each kind of table contributes: its columns, and the readers of its cells."""
