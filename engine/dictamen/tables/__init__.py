"""Any CSV, workbook or archive as cells that know their place."""
