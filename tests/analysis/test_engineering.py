import pytest

from tolerance_wb import *
from tolerance_wb import limits, select_fits, usual_processes
from tolerance_wb.report.engineering import press_remarks

TIGHT = fit("100 +0.01/0", "100 +0.1/+0.09")
RING = {"hub_diameter_mm": 150, "length_mm": 50}


def test_each_part_has_its_own_temperature():
    warm = fit_at_temperature(fit("100 H7/g6"), Conditions("steel", 20, Material("x", 11.5), 80))
    assert (warm.min_clearance_um, warm.max_clearance_um, warm.kind) == (-57, 0, "interference")


def test_the_textbook_press_fit():
    press = press_fit(TIGHT, **RING)
    grip = press.tightest
    numbers = grip.pressure_mpa, grip.hoop_stress_mpa, grip.torque_nm, grip.axial_force_n
    assert [float(each) for each in numbers] == [58.33, 151.7, 6872, 137400]
    assert float(press.loosest.pressure_mpa) == 46.67
    assert float(press.assembly_temperature_c) == pytest.approx(
        20 + 0.2 / (11.5e-6 * 100), abs=0.05
    )
    assert float(grip.yield_ratio) == pytest.approx(58.333 / (5 / 9 * 305 / 3**0.5), abs=1e-4)


def test_roughness_a_hollow_shaft_and_two_materials():
    press = press_fit(
        TIGHT, **RING, shaft_bore_mm=50, hub_material="aluminium", hub_rz_um=6, shaft_rz_um=4
    )
    expected = 0.96e-3 / ((2.6 + 0.33) / 70e3 + (1.25 / 0.75 - 0.3) / 210e3)
    assert float(press.tightest.pressure_mpa) == pytest.approx(expected, abs=0.005)


def test_yield_and_no_grip():
    assert press_fit(fit("40 H7/x6"), hub_diameter_mm=60, length_mm=9).hub_yields
    assert press_fit(TIGHT, **RING, hub_material="cast-iron").hub_yields is None
    assert press_fit(fit("100 H7/k6"), **RING).loosest.torque_nm == 0


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("hub_diameter_mm", 100),
        ("length_mm", 0),
        ("friction", -0.1),
        ("shaft_bore_mm", 100),
        ("hub_rz_um", "x"),
    ],
)
def test_bad_input_names_its_field(field, value):
    with pytest.raises(ToleranceError) as refusal:
        press_fit(TIGHT, **{**RING, field: value})
    assert refusal.value.field == field


@pytest.mark.parametrize(
    "make",
    [
        lambda: press_fit(fit("100 H7/g6"), **RING),
        lambda: press_fit(TIGHT, **RING, hub_material=Material("only expansion", 12)),
        lambda: Material("per kelvin", 11.5e-6),
        lambda: Material("in MPa", 11.5, 210000),
        lambda: Conditions("steel", -300, "steel", 20),
        lambda: Requirement(min_clearance_um=5, max_clearance_um=1),
        lambda: Requirement(),
        lambda: Requirement("loose"),
    ],
)
def test_refusals(make):
    with pytest.raises(ToleranceError):
        make()


def test_advice_knows_the_side_and_the_limits_of_heating():
    assert "broaching and reaming" in usual_processes(limits("25 H7"))
    assert "broaching and reaming" not in usual_processes(limits("25 h7"))
    press = press_fit(fit("6 H7/u6"), hub_diameter_mm=20, length_mm=10)
    remarks = " ".join(press_remarks(press))
    assert press.heating_spoils_hub
    assert all(words in remarks for words in ("spoilt", "Steel (C45)", "0.15"))
    assert [each.is_rare for each in select_fits(25, 20, 75)[:1]] == [False]
    assert select_fits(25, 25, 75)[0].is_rare
