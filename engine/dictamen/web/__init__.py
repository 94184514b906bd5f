"""The local page of `dictamen serve`."""
