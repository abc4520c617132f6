"""Photovoltaic arrays: where the modules lie, their light, their circuits and their energy."""
