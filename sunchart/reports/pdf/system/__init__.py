"""The installer's report on a project with arrays of modules."""
