"""What is wrong or assumed in a project."""
