"""What each row and column of a table of readings is."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ....translation import tr
from ...fields import FieldError

LIMIT_ROLES = ("designation", "nominal", "tolerance", "upper", "lower", "minus")
COLUMN_ROLES = ("reading", "ignore", "part", "subgroup", "number", "feature", "unit", *LIMIT_ROLES)
ROW_ROLES = ("reading", "ignore", *LIMIT_ROLES)
ARRANGEMENTS = ("rows", "columns", "subgroups", "features")


@dataclass(frozen=True)
class Layout:
    """Rows and columns are numbered from 1, as in the file. What is left out is worked out.

    >>> str(Layout.from_text("c4=ignore, by=rows"))
    'by=rows,c4=ignore'
    """

    # The row of the headings, or 0 without one.
    heading: int | None = None
    by: str = ""
    columns: Mapping[int, str] = field(default_factory=dict)
    rows: Mapping[int, str] = field(default_factory=dict)
    # Which of the file's features a designation is for.
    feature: int | None = None

    @classmethod
    def from_text(cls, text: str) -> "Layout":
        layout = cls()
        for entry in filter(None, re.split(r"[,;\s]+", text)):
            key, _, value = entry.partition("=")
            number = int(key[1:]) if re.fullmatch(r"[cr][1-9][0-9]{0,8}", key) else 0
            is_count = re.fullmatch(r"[0-9]{1,9}", value)
            if key == "heading" and is_count:
                layout = replace(layout, heading=int(value))
            elif key == "feature" and is_count:
                layout = replace(layout, feature=int(value))
            elif key == "by" and value in ARRANGEMENTS:
                layout = replace(layout, by=value)
            elif number and key[0] == "c" and value in COLUMN_ROLES:
                layout = replace(layout, columns={**layout.columns, number: value})
            elif number and key[0] == "r" and value in ROW_ROLES:
                layout = replace(layout, rows={**layout.rows, number: value})
            else:
                message = tr("“{text}” is no part of a layout, which reads like {example}.")
                example = "heading=1,by=rows,c1=part,c2=reading,c3=ignore,r9=ignore"
                raise FieldError(message.format(text=entry[:40], example=example), "layout")
        return layout

    def __str__(self) -> str:
        entries: dict[str, object] = {"heading": self.heading, "by": self.by or None}
        entries |= {f"c{number}": role for number, role in sorted(self.columns.items())}
        entries |= {f"r{number}": role for number, role in sorted(self.rows.items())}
        entries["feature"] = self.feature
        return ",".join(f"{key}={value}" for key, value in entries.items() if value is not None)


@dataclass(frozen=True)
class Doubt:
    """Each choice is its words, and the entry of a layout that says it."""

    question: str
    choices: Sequence[tuple[str, str]]


class LayoutError(FieldError):
    """The result depends on a choice. `choices` are each one's words and the layout to give for
    it. `layout` is what is settled so far."""

    def __init__(self, doubt: Doubt, given: Layout, layout: Layout) -> None:
        self.question, self.layout = doubt.question, layout
        self.choices = [
            (w, str(Layout.from_text(f"{given},{entry}"))) for w, entry in doubt.choices
        ]
        listed = "; ".join(f"{text} ({words})" for words, text in self.choices)
        message = tr("{question} Give one of these layouts: {choices}.")
        super().__init__(message.format(question=doubt.question, choices=listed), "layout")


def role_name(role: str) -> str:
    return {
        "reading": tr("Readings"),
        "ignore": tr("Left out"),
        "part": tr("Part"),
        "subgroup": tr("Subgroup"),
        "number": tr("No."),
        "feature": tr("Feature"),
        "unit": tr("Unit"),
        "designation": tr("Designation"),
        "nominal": tr("Nominal size"),
        "tolerance": tr("Tolerance, ±"),
        "upper": tr("Upper limit"),
        "lower": tr("Lower limit"),
        "minus": tr("Lower deviation, without its minus"),
        "rows": tr("Each row is a part"),
        "columns": tr("Each column is a part"),
        "subgroups": tr("Each row is a subgroup of parts"),
        "features": tr("Each column is a feature"),
    }[role]


def choices_for(key: str, *roles: str) -> list[tuple[str, str]]:
    return [(role_name(role), f"{key}={role}") for role in roles]
