"""Machine code for the few loops that need it, kept on disk so that it is compiled once and not at each start."""

import hashlib
import os
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self, TypeVar

from numba import njit
from numba.core import caching
from numba.misc.appdirs import AppDirs

from sunchart.core.version import __version__

Function = TypeVar("Function", bound=Callable[..., Any])
_IS_APP = getattr(sys, "frozen", False)
_COMPILES = re.compile(rb"^@(?:compiled|inlined|intrinsic)", re.MULTILINE)


def compiled(function: Function) -> Function:
    """Compiled at the first call, cached on disk, and run without Python's lock."""
    return _cached(function)


def compiled_no_alloc(function: Function) -> Function:
    """The same for code that allocates nothing. Counting references to its arrays would cost more than its work."""
    return _cached(function, _nrt=False)


def inlined(function: Function) -> Function:
    """The same for a step of an inner loop, which is compiled into its callers to spare them the call."""
    return _cached(function, _nrt=False, forceinline=True)


def _cached(function: Function, **options: bool) -> Function:
    dispatcher = njit(nogil=True, error_model="numpy", **options)(function)
    with suppress(RuntimeError):  # nowhere to write: slow to start, but working
        dispatcher._cache = _Cache(function)
    return dispatcher


def _source_digest(function: Callable[..., Any]) -> str:
    """Of the modules that a function's module imports from, and of theirs in turn if they hold compiled code too."""
    files, digest = [function.__code__.co_filename], hashlib.sha256()
    for file in files:
        try:
            with open(file, "rb") as source:  # noqa: PTH123
                text = source.read()
        except OSError:  # the app has no sources, and its own file's date stands for them
            continue
        digest.update(text)
        for name in re.findall(rb"^from ([\w.]+) import", text, re.MULTILINE) if _COMPILES.search(text) else ():
            imported = getattr(sys.modules.get(name.decode()), "__file__", None)
            if imported and imported not in files and not name.startswith((b"numba", b"numpy")):
                files.append(imported)
    return digest.hexdigest()[:12]


class _UserFolder(caching._CacheLocator):  # type: ignore[misc]
    """The user's cache folder, for the app and for an installation that cannot be written to."""

    def __init__(self, function: Callable[..., Any], source: str) -> None:
        self._line = function.__code__.co_firstlineno
        self._py_file = sys.executable if _IS_APP else source
        # Not the app's whole path: macOS runs a downloaded app from a new place each time.
        owner = os.path.basename(sys.executable) if _IS_APP else self.get_suitable_cache_subpath(source)  # noqa: PTH119
        self._path = os.path.join(AppDirs("SunChart", appauthor=False).user_cache_dir, __version__, owner)  # noqa: PTH118

    @classmethod
    def from_function(cls, function: Callable[..., Any], source: str) -> Self | None:
        folder = cls(function, source)
        try:
            folder.ensure_cache_path()
        except OSError:
            return None
        return folder

    def get_cache_path(self) -> str:
        return self._path

    def get_source_stamp(self) -> tuple[float, int]:
        status = os.stat(self._py_file)  # noqa: PTH116
        return status.st_mtime, status.st_size

    def get_disambiguator(self) -> str:
        return str(self._line)


class _Places(caching.CompileResultCacheImpl):  # type: ignore[misc]
    # Numba's first two are NUMBA_CACHE_DIR and the source's own folder.
    _locator_classes = (*([] if _IS_APP else caching.CacheImpl._locator_classes[:2]), _UserFolder)

    def __init__(self, function: Callable[..., Any]) -> None:
        self._source_digest = _source_digest(function)
        super().__init__(function)

    def get_filename_base(self, name: str, flags: str) -> str:
        # Numba notices a change to the function's own file, but not to the files of what it calls.
        return super().get_filename_base(f"{name}-{__version__}-{self._source_digest}", flags)


class _Cache(caching.FunctionCache):  # type: ignore[misc]
    """A full disk or a damaged file costs a compilation, never a result."""

    _impl_class = _Places

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # unpickling a torn file can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, result)
