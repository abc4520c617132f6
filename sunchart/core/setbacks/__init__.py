"""Korea's Building Act, article 61: how near to its boundary, and to each other, buildings on a plot may stand."""
