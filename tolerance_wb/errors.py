"""The one exception family."""


class ToleranceError(ValueError):
    """A refusal. Its message names the bad value and the rule, in words fit to show a user."""


def cause_of(error: BaseException) -> str:
    """One line on an error that is not ours, to go into a message."""
    return " ".join(str(error).split()) or type(error).__name__
