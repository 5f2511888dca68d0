"""The one exception family."""


class ToleranceError(ValueError):
    """A refusal. Its message names the bad value and the rule, in words fit to show a user."""
