"""What a heading or a row's label suggests. The numbers under it must bear that out."""

import re
import unicodedata
from functools import lru_cache

# In English, Spanish and German, and without accents. The first that fits counts.
_WORDS = {
    "usl": "usl utl ulimit uppertol ot otol ogw oeg lse",
    "lsl": "lsl ltl llimit lowertol ut utol ugw ueg lie",
    "nominal": "nominal nom nennmass nennwert soll sollwert sollmass target",
    "deviation": "deviation dev abweichung abw desviacion out outtol exceed",
    "mean": "mean media medio average avg promedio mittelwert mittel durchschnitt moyenne xbar",
    "median": "median mediana",
    "spread": "range rango spannweite std stdev stddev sd sigma standardabweichung cp cpk pp ppk "
    "r total sum suma summe count anzahl",
    "upper": "upper max maximum maximo largest superior sup oben obere oberes hochstmass",
    "lower": "lower min minimum minimo smallest inferior inf unten untere unteres mindestmass",
    "tolerance": "tolerance tolerancia toleranz tol",
    "designation": "designation specification spec requirement designacion requisito bezeichnung "
    "anforderung",
    "setting": "date fecha datum time hora zeit uhrzeit temp temperature temperatura temperatur "
    "operator operario prufer inspector initials weight peso gewicht humidity uncertainty "
    "incertidumbre messunsicherheit lot lote los batch charge order quantity remark remarks "
    "comment comments bemerkung observaciones ucl lcl",
    "reference": "master setting reference einstellring meister patron before vor antes",
    "unit": "unit units unidad einheit",
    "subgroup": "subgroup subgrupo stichprobe untergruppe",
    "reading": "reading value valor wert messwert messung medida medicion medido lectura "
    "measured meas "
    "measurement actual ist istwert istmass result results resultado diameter diametro "
    "durchmesser size",
    "part": "part partnb piece pieza teil serial serie seriennummer sn sample muestra probe",
    "number": "id no nr n num number numero nummer index item balloon pos",
    "feature": "feature characteristic merkmal caracteristica dimension description cota",
}
_KNOWN = {kind: set(words.split()) for kind, words in _WORDS.items()}
_LIMIT = {"limit", "limite", "grenze", "abmass", "spec", "specification", *_KNOWN["tolerance"]}
_ANY = _LIMIT.union(*_KNOWN.values())
_NO_LENGTH = re.compile(r"[°º] ?[CF]|[(\[] ?(?:C|F|K|%|g|kg|N|Nm|HRC|s) ?[)\]]")

DERIVED = ("mean", "median", "spread", "deviation")
_NOT_IN_NAMES = ("mean", "spread", "upper", "lower", "setting")


def words_in(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).casefold())
    return re.findall(r"[a-z]+", plain.encode("ascii", "ignore").decode())


@lru_cache(maxsize=4096)
def hint_of(heading: str) -> str:
    """
    >>> [hint_of(each) for each in ("Lower", "Lower limit", "-Tol", "Room (C)", "Size at temp")]
    ['lower', 'lsl', 'lsl', 'setting', '']
    """
    words = set(words_in(heading))
    if _NO_LENGTH.search(heading):
        return "setting"
    kinds = [kind for kind, known in _KNOWN.items() if words & known]
    if words & _LIMIT or "deviation" in kinds:
        signs = set(re.findall(r"(?:^|[ (])[+−-]|[+−-](?:$|[ )])", heading))
        if "upper" in kinds or ({"+", " +"} & signs and "/" not in heading) or "plus" in words:
            return "usl"
        if "lower" in kinds or (signs and "+" not in heading) or "minus" in words:
            return "lsl"
    # A word in a name such as SD-07B says nothing.
    is_name = re.search(r"\d", heading) and kinds[:1] and kinds[0] in _NOT_IN_NAMES
    if is_name or kinds[:2] == ["setting", "reading"]:
        return ""
    return kinds[0] if kinds else "number" if heading == "#" else ""


def label_hint(label: str) -> str:
    """Of a row. Only if all of it is known words: SD-07B is a part's name."""
    words = words_in(label)
    is_known = words and not re.search(r"\d", label) and all(w in _ANY or w == "mm" for w in words)
    return hint_of(label) if is_known else ""
