"""Files of measuring machines that are no plain table: Q-DAS is read, and the rest are named."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ....errors import ToleranceError
from ....translation import tr

_OTHERS = {
    "PC-DMIS": r"(?m)^\s*AX\s+NOMINAL\s.*\bMEAS\b|^\s*DIM \w+= ",
    "Keyence": r"(?ms)^ST\t.*^IT\t\d+\t",
    "Mitutoyo Digimatic": r"(?m)^\d\d[A-Z][+-]\d+\.\d+\s*$",
    "QIF": r"<QIFDocument",
    "DMIS": r"(?m)^FILNAM/|^FA\(\w+\)\s*=\s*FEAT/",
}
_QDAS_FIELDS = {
    "K2001": "No.",
    "K2002": "Feature",
    "K2101": "Nominal",
    "K2110": "LSL",
    "K2111": "USL",
    "K2142": "Unit",
}
_EMPTY = ("255", "256")


def require_no_other_format(text: str) -> None:
    for name, pattern in _OTHERS.items():
        if re.search(pattern, text[:20_000]):
            message = tr(
                "This is {name} output, which is not read. Export a table of parts, features and "
                "readings as CSV, or a Q-DAS file."
            )
            raise ToleranceError(message.format(name=name))


def is_qdas(text: str) -> bool:
    return bool(re.match(r"\s*K\d{4}[ /]", text))


def qdas_cells(text: str) -> Iterator[list[str]]:
    """As a long table. A feature's n-th value is of the n-th part."""
    fields: dict[int, dict[str, str]] = defaultdict(dict)
    values: dict[int, list[list[str]]] = defaultdict(list)
    for match in re.finditer(r"[^\n]+", text):
        keyed = re.fullmatch(r"(K\d{4})(?:/(\d{1,6}))?(/\d+)?(?: (.*))?", match[0].rstrip(" "))
        key, content = (keyed[1], keyed[4] or "") if keyed else ("K0001", match[0])
        if keyed and keyed[3] and key in ("K0001", "K0002"):
            raise ToleranceError(tr("Q-DAS values with a number of their own are not read."))
        if key not in (*_QDAS_FIELDS, "K0001", "K0002", "K2112", "K2113", "K2004"):
            continue
        is_single = keyed and keyed[2]
        first = int(keyed[2]) if keyed and keyed[2] else 1
        for number, each in enumerate([content] if is_single else content.split("\x0f"), first):
            if key == "K0001":
                values[number].append([*each.split("\x14"), "0"][:2])
            elif key == "K0002":
                for last in (values[n][-1] for n in values if number in (0, n) and values[n]):
                    last[1] = each
            else:
                fields[number][key] = each.strip()
    yield ["Part", *_QDAS_FIELDS.values(), "Value"]
    for number in sorted((fields.keys() | values.keys()) - {0}):
        own = {"K2001": str(number)} | fields[0] | fields[number]
        if own.get("K2004", "0") != "0":
            raise ToleranceError(tr("Q-DAS characteristics that count faults are not read."))
        for limit, deviation in (("K2110", "K2112"), ("K2111", "K2113")):
            own.setdefault(limit, own.get(deviation, ""))
        head = [own.get(key, "") for key in _QDAS_FIELDS]
        for part, (value, attribute) in enumerate(values[number] or [["", ""]], 1):
            if attribute.strip() not in ("", "0", *_EMPTY):
                message = tr("Part {part}, feature {name}: the value is marked {mark}, not valid.")
                raise ToleranceError(message.format(part=part, name=head[0], mark=attribute[:9]))
            yield [str(part), *head, "" if attribute.strip() in _EMPTY else value]
