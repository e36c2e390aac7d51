"""Charts as plain data, built from fits or from records, and drawn as SVG or with Matplotlib."""
