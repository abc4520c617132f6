"""The report on sunlight rights, a file for each of its parts."""
