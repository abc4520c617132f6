"""Reading a window schedule. `files/window_schedule.py` writes one."""
