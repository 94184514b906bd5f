"""What the landfill protocols share above the log reader: devices, instruments and accounting."""
