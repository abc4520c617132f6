"""A window that edits until it is killed, and prints each edit's number. Arguments: SETTINGS PROJECT edit|save."""

import itertools
import os
import sys
import time
from pathlib import Path

from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication

from sunchart.gui.app import open_window

settings, path, mode = sys.argv[1:]
application = QApplication([])
window = open_window(Path(path), QSettings(settings, QSettings.Format.IniFormat))
window.results.shutdown()  # loading the compiler would only make the test slow
window.files.autosaver.delay_ms = 20
numbers = itertools.count(1)


def edit():
    project, number = window.document.project, next(numbers)
    window.document.edit(project.edited(site=project.site.edited(name=str(number))), "Rename")
    if mode == "save" and number == 20:
        window.files.autosaver.write_now()
        os.fsync = hang
        window.files.save()
    print(number, flush=True)


def hang(_descriptor):
    print("saving", flush=True)
    time.sleep(60)


timer = QTimer(interval=10)
timer.timeout.connect(edit)
timer.start()
QTimer.singleShot(60_000, lambda: os._exit(1))
application.exec()
