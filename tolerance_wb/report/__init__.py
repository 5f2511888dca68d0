"""Results as diagrams, CSV, HTML and JSON. Plain Python."""
