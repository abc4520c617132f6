"""The plot's setback rules, as a page and as tables."""
