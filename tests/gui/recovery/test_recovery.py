import os
import subprocess
import sys
from pathlib import Path

import pytest

from sunchart import load_example, load_project
from sunchart.core.project import Climate
from sunchart.files.autosave import Origin, SpareCopy, fingerprint
from sunchart.gui.recovery import questions


def kill_at(word, mode, job, tmp_path):
    command = [sys.executable, Path(__file__).with_name("crashing_process.py"), tmp_path / "settings.ini", job, mode]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as program:
        try:
            assert f"{word}\n" in program.stdout
        finally:
            program.kill()


def leave(tmp_path, project, path=None):
    copy = SpareCopy.new(tmp_path / "autosave")
    copy.write(project, Origin(path, fingerprint(path)))
    copy.release()
    return copy.path


def test_killed_during_edits(start, user, job, tmp_path, copies):
    before = job.read_bytes()
    kill_at("60", "edit", job, tmp_path)
    window = start()
    assert user.offers == [str(job)]
    assert int(window.document.project.site.name) > 1
    assert (window.document.path, window.isWindowModified(), job.read_bytes()) == (job, True, before)
    assert len(copies()) == 1  # a second crash would lose nothing either
    assert window.files.save()
    assert load_project(job) == window.document.project
    assert not list((tmp_path / "autosave").iterdir())


def test_killed_during_a_save(start, user, job, tmp_path):
    kill_at("saving", "save", job, tmp_path)
    assert load_project(job) == load_example()
    window = start(job)
    assert window.document.project.site.name == "20"
    (part,) = job.parent.glob(".*.tmp")
    os.utime(part, (0, 0))
    assert window.files.save()
    assert list(job.parent.iterdir()) == [job]


def test_windows_keep_to_their_own_copies(start, user, qtbot, copies):
    first = start()
    user.rename(first, "First")
    first.files.autosaver.write_now()
    second = start()
    second.files.autosaver.delay_ms = 0
    user.rename(second, "Second")
    qtbot.waitUntil(lambda: len(copies()) == 2)
    assert user.offers == []
    assert second.close()
    assert [load_project(path).site.name for path in copies()] == ["First"]
    first.document.undo_stack.undo()
    assert copies() == []


def test_later_keeps_and_discard_removes(start, user, tmp_path, copies):
    leave(tmp_path, load_example("tower"))
    user.recovery = "later"
    window = start()
    assert (len(copies()), window.isWindowModified()) == (1, False)
    user.recovery = "discard"
    window.files.offer_recovery()
    assert (copies(), user.offers) == ([], [load_example("tower").site.name] * 2)


def test_the_weather_file_stays_beside_the_project(start, job, tmp_path):
    project = load_example().edited(climate=Climate(weather_file=str(job.parent / "weather" / "서울.epw")))
    leave(tmp_path, project, job)
    window = start()
    assert window.document.project == project
    assert window.files.save()
    assert 'weather_file = "weather/서울.epw"' in job.read_text("utf-8")


def test_a_file_changed_since_the_crash_is_not_overwritten_unasked(start, job, tmp_path, monkeypatch):
    leave(tmp_path, load_example("tower"), job)
    job.write_text("theirs")
    monkeypatch.setattr(questions, "ask_to_overwrite", lambda *_: "cancel")
    assert not start().files.save()
    assert job.read_text() == "theirs"


@pytest.mark.parametrize("text", ["# [\nformat = 99", "# []\n\0"])
def test_an_unreadable_copy_is_kept(start, user, tmp_path, text):
    path = leave(tmp_path, load_example())
    path.write_text(text)
    assert not start().isWindowModified()
    assert "could not be recovered" in user.problems[0]
    assert path.read_text() == text


def test_a_failing_autosave_says_so(window, user, tmp_path, qtbot):
    (tmp_path / "autosave").touch()
    user.rename(window)
    window.files.autosaver.write_now()
    qtbot.waitUntil(lambda: "Autosave is not working" in window.statusBar().currentMessage())
