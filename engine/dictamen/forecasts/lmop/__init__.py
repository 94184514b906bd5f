"""The model `lmop-colombia`: version 1.0 of the US EPA's Colombia landfill gas model."""
