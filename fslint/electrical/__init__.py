"""Pure electrical sums, shared by the checks and by `fslint calc`."""
