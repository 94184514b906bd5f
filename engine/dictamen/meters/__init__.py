"""From logger files and spreadsheets to tables of readings."""
