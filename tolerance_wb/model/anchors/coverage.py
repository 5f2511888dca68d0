"""All that one tolerance covers: one feature, or the members of a pattern."""

import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum
from typing import Any

from .anchor import Anchor
from .anchor_json import anchor_data, anchor_from, anchor_text, reading_a_record


class Membership(Enum):
    """What decides which features belong. The values are stored in files."""

    ONE = "one"
    MAKER = "maker"  # all the like ones of its members' makers
    CHOICE = "choice"  # those that the user chose


@dataclass(frozen=True)
class Coverage:
    """A member whose size has become another keeps its anchor, since it may come back."""

    anchors: tuple[Anchor, ...]
    membership: Membership = Membership.ONE
    size: Decimal = Decimal(0)
    # Chosen members that a revision has deleted.
    dropped: tuple[Anchor, ...] = ()
    # How many other surfaces the makers have.
    unlike: int = 0

    @property
    def is_pattern(self) -> bool:
        return self.membership is not Membership.ONE

    @property
    def is_lost(self) -> bool:
        return any(anchor.is_lost for anchor in self.anchors)

    def with_each(self, change: Callable[[Anchor], Anchor]) -> "Coverage":
        anchors, dropped = tuple(map(change, self.anchors)), tuple(map(change, self.dropped))
        return replace(self, anchors=anchors, dropped=dropped)


def coverage_text(coverage: Coverage) -> str:
    if not coverage.is_pattern:
        return anchor_text(coverage.anchors[0])
    members, dropped = ([*map(anchor_data, each)] for each in (coverage.anchors, coverage.dropped))
    # The members have the same peers, which are many.
    peers: dict[str, int] = {}
    for surface in _surfaces_with_peers(members + dropped):
        surface["peers"] = peers.setdefault(surface["peers"], len(peers))
    data = {
        "membership": coverage.membership.value,
        "size": str(coverage.size),
        "members": members,
        "dropped": dropped,
        "unlike": coverage.unlike,
        "peers": list(peers),
    }
    return json.dumps(data, separators=(",", ":"))


def read_coverage(text: str) -> Coverage:
    with reading_a_record():
        data = json.loads(text)
        if "members" not in data:
            return Coverage((anchor_from(data),))
        for surface in _surfaces_with_peers(data["members"] + data["dropped"]):
            surface["peers"] = data["peers"][surface["peers"]]
        first, *others = map(anchor_from, data["members"])
        return Coverage(
            (first, *others),
            Membership(data["membership"]),
            Decimal(data["size"]),
            tuple(map(anchor_from, data["dropped"])),
            int(data["unlike"]),
        )


def is_pattern_text(text: str) -> bool:
    """Without reading it all."""
    return text.startswith('{"membership"')


def _surfaces_with_peers(anchors: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [each for anchor in anchors for each in anchor["surfaces"] if each["peers"] is not None]
