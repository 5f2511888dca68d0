from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tolerance_wb import ToleranceError, fit, limits
from tolerance_wb.notation.to_text import NOTATIONS, designation_text, fit_text, size_text
from tolerance_wb.standards.forms import Form
from tolerance_wb.standards.limits import fit_of
from tolerance_wb.standards.preferred import classes_at


@pytest.mark.parametrize(
    ("texts", "largest", "smallest"),
    [
        (["40H7", "⌀40 H7", "Ø 40 H 7", "∅40,0\u00a0H7", "φ40mmH7", " 40 mm H7 Ⓔ", "dia 40 H7 (E)",
          "40 H7 (+0.025/0)", "40 H7(40,025/40,000)", "40 H7 +0.025 0", "40 +0.025/-0",
          "40+25/0 µm", "40.025/40", "40 - 40.025", "40.000 to 40.025 mm", "40 (+0.025/0)"],
         "40.025", "40"),
        (["20e9", "20 −0,040/−0,092", "20-0.04-0.092", "20 - 0.04 / - 0.092"], "19.96", "19.908"),
        (["25 Js7", "25 JS7 (±0.0105)", "25 +/-0.0105", "25+-.0105", "25 ± 0,0105 mm"],
         "25.0105", "24.9895"),
        (["1 250 h6", "1\u202f250,0 h6", "1250 0/-0.066", "1250 h6 0 -0.066", "1 250/1 249.934"],
         "1250", "1249.934"),
        (["30 max", "max. 30", "⌀30 mm MAX"], "30", "-Infinity"),
        (["30min", "min ⌀30"], "Infinity", "30"),
        (["20 +0.021", "4x Ø20 H7", "4X ⌀20 H7 THRU ALL", "Ø20 H7 ↧12", "<MOD-DIAM>20 H7", "20 Н7",
          "２０　Ｈ７", "2× 20 H7", "%%c20 H7 x 12 DEEP", "6x<MOD-DIAM>20 H7 <HOLE-DEPTH> 8 +0.2/0",
          "20 +21 µm", "⌀20 H7 Ⓔ THRU"], "20.021", "20"),
        (["20 -0,1", "20-0.1", "19.95 %%p0.05", "R20 0/-0.1", "4× R20 -0.1"], "20", "19.9"),
        (["0.750 +.0005/0 in", '3/4" +.0005/-.0000', "0.75 in +0.5/0 thou", ".7505/.7500 in",
          "19.05 mm +0.0005 in", "0.75 in RC2 hole"], "19.0627", "19.05"),
        (["1-1/2 in max", "1.5 max in", 'max 1 1/2"'], "38.1", "-Infinity"),
        (["20 +21/0 mm"], "41", "20"), (["12000 ±2"], "12002", "11998"),
        (["4 x6"], "4.036", "4.028"),
        (["20 ISO 492 P6 bore", "20 ISO 492 bore P6", "20 ISO 492 class 6 bore"], "20", "19.992"),
        (["47 ISO 492 P5 outside"], "47", "46.993"), (["2 ISO 492 bore"], "2", "1.992"),
    ],
)  # fmt: skip
def test_as_people_type(texts, largest, smallest):
    for text in texts:
        found = limits(text)
        assert (found.max_mm, found.min_mm) == (Decimal(largest), Decimal(smallest)), text


@pytest.mark.parametrize(
    "text",
    [
        "40H7g6",
        "40 H7-g6",
        "⌀40 H7 g6",
        "40,0 mm H7 / g6",
        "40 g6/H7",
        "40 H 7/g 6",
        "40 H7/40 g6",
        "⌀40 H7 / ⌀40 g6",
        "40 Н7/g6",
    ],
)
def test_fits_as_people_type(text):
    assert fit(text) == fit("40 H7/g6")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("40 H7 (+0.021/0)", r"is \+0.025/0, not \+0.021/0"), ("20 +21/0", "micrometres"),
        ("0.5 -0.3", "may be two limits"), ("2 RC5", "unit"), ("2 in RC5", "which side"),
        ("2 in RC12 hole", "RC1 to RC9"), ("0.5 in FN3 hole", "over 0.95"),
        ("20 ISO 492 P4 bore", "P4"),
        ("40 0.03/0.01", "sign"), ("40 ±0", "no tolerance"), ("H7", "size is missing"),
        ("40", "Cannot read"), ("40 H7/g6", "is a fit"), ("", "Cannot read"), ("40 jS7", "mixes"),
        ("40 H7" + " " * 200, "200"), ("1,250.5 H7", "Cannot read"), ("-40 H7", "Cannot read"),
        ("4 0 H7", "Cannot read"), ("20 ISO 492", "which ring"), ("{0} %s", "Cannot read"),
    ],
)  # fmt: skip
def test_refusals(text, words):
    with pytest.raises(ToleranceError, match=words):
        limits(text)


@pytest.mark.parametrize(
    ("text", "notation", "written"),
    [
        ("40 H7", "class", "⌀40 H7"),
        ("40 H7 Ⓔ", "class_deviations", "⌀40 H7 (+0.025/0) Ⓔ"),
        ("58 f7", "class_limits", "⌀58 f7 (57.970/57.940)"),
        ("25 js7", "deviations", "⌀25 ±0.0105"),
        ("40 h6", "limits", "⌀40.000/39.984"),
        ("40 +0.1/-0.25", "class", "⌀40 +0.10/-0.25"),
        ("100 max", "deviations", "⌀100 max"),
    ],
)
def test_written_forms(text, notation, written):
    assert size_text(limits(text), notation) == written


sizes = st.decimals(5, 3150, places=3) | st.integers(5, 500).map(Decimal)
sizes |= st.integers(4, 300).map(lambda sixteenths: sixteenths * Decimal("1.5875"))
separators = st.sampled_from(".,")


@st.composite
def tolerances(draw, size, side):
    first, second = draw(
        st.lists(st.decimals("-0.3", "0.3", places=4), min_size=2, max_size=2, unique=True)
    )
    texts = [str(draw(st.sampled_from(classes_at(size, side))))] * 3
    texts += [f"{first:+f}/{second:+f}", f"{size + first}/{size + second}"]
    texts += [f"{first / 10:+f}/{second / 10:+f} in", "RC3 " + side][: 1 + (size < 500)]
    if 6 < size <= 500:
        texts.append("ISO 492 bore" if side == "hole" else "ISO 492 outside")
    return replace(limits(size, draw(st.sampled_from(texts))), envelope=draw(st.booleans()))


@settings(max_examples=300)
@given(st.data(), sizes, st.sampled_from(["hole", "shaft"]), separators, st.booleans())
def test_a_size_reads_back(data, size, side, separator, diameter):
    original = data.draw(tolerances(size, side))
    assert limits(size, designation_text(original, separator)) == original
    for notation in NOTATIONS:
        read = limits(
            size_text(
                original,
                notation,
                form=Form.DIAMETER if diameter else Form.WIDTH,
                separator=separator,
            )
        )
        assert (read.max_mm, read.min_mm) == (original.max_mm, original.min_mm)
        assert read.envelope == original.envelope
        if notation.startswith("class") and original.tolerance_class:
            assert read == original


@settings(max_examples=200)
@given(st.data(), sizes, separators)
def test_a_fit_reads_back(data, size, separator):
    original = fit_of(data.draw(tolerances(size, "hole")), data.draw(tolerances(size, "shaft")))
    assert fit(fit_text(original, separator=separator)) == original


@settings(max_examples=500)
@given(st.text("0123456789 .,+-/±()HhgjsEemax⌀Ⓔ٣", max_size=16) | st.text(max_size=20))
def test_any_text_gives_sound_limits_or_a_refusal(text):
    with suppress(ToleranceError):
        assert limits(text).tolerance_um > 0
    with suppress(ToleranceError):
        assert fit(text).span_um > 0
