"""What a revision of a design changes: `fslint compare`."""
