"""The Plot tab: the boundary, what lies beyond each edge, and the rules' figures."""
