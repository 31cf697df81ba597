"""The one error that users are meant to see."""


class InputError(ValueError):
    """A file, setting or series cannot be used. The message names the place and the cause."""
