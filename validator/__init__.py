"""Checks pumping station designs against design codes. The names listed here are the whole public API."""

from typing import TYPE_CHECKING, Any

from validator.version import __version__

if TYPE_CHECKING:
    from validator.api import Finding, Report, check, check_many

__all__ = ["Finding", "Report", "__version__", "check", "check_many"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that importing a submodule does not pay for the whole engine.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from validator import api

    return getattr(api, name)
