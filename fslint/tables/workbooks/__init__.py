"""A workbook's sheets, as a person sees them."""
