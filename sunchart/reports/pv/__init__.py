"""The pages of the arrays of modules, as one system."""
