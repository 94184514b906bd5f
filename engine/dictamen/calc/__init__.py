"""Pure equations. They know no protocol and do no input or output."""
