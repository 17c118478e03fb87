import json

import pytest
from playwright.sync_api import expect

from support import READINGS

FROM_EXCEL = READINGS.replace(",", "\t").replace("\t52\t", "\t52,25\t")
GAUGES = """\
Speed [rpm]\tFlow [m3/h]\tSuction pressure [bar]\tDelivery pressure [bar]
1500\t50\t0,1\t6,0
1500\t90\t0,1\t5,2
1500\t100\t0,1\t5,0
1500\t110\t0,1\t4,8
1500\t150\t0,1\t4,0
"""


def box(page, label):
    return page.get_by_role("textbox", name=label)


def fill_in(page, pasted, head="51"):
    page.get_by_label("Type and paste").check()
    page.get_by_label("Standard of the contract").select_option("is-9137")
    for label, text in {
        "Guaranteed flow": "100",
        "Guaranteed head needed": head,
        "Specified speed": "1500",
        "Temperature": "20",
        "Paste the table": pasted,
    }.items():
        box(page, label).fill(text)
    page.get_by_role("button", name="Judge the test").click()


def test_the_keyboard_alone_gets_a_verdict_from_a_paste(page, verdict, save):
    def tab_to(control):
        for _ in range(30):
            page.keyboard.press("Tab")
            if control.evaluate("(control) => control === document.activeElement"):
                expect(control).to_have_css("outline-style", "solid")
                return
        pytest.fail(f"Tab does not reach {control}")

    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("(text) => navigator.clipboard.writeText(text)", FROM_EXCEL)
    tab_to(page.get_by_label("Use files"))
    page.keyboard.press("ArrowRight")
    tab_to(page.get_by_label("Standard of the contract"))
    page.keyboard.type("IS ")
    for label, text in (("Guaranteed flow", "100"), ("head needed", "51"), ("speed", "1500")):
        tab_to(box(page, label))
        page.keyboard.type(text)
    tab_to(box(page, "Paste the table"))
    page.keyboard.press("ControlOrMeta+V")
    tab_to(page.get_by_role("button", name="Judge the test"))
    page.keyboard.press("Enter")
    expect(verdict).to_have_text("Accepted (provisional)")
    expect(verdict).to_be_focused()
    tab_to(page.get_by_role("button", name="Download the draft PDF"))
    assert json.loads(save("result.json"))["points"][1]["measured"]["head"] == 52.25


def test_errors_stand_beside_the_field_and_the_cell_and_nothing_is_lost(page, verdict):
    pasted = FROM_EXCEL.replace("48", "4B")
    fill_in(page, pasted, head="fifty")
    head = box(page, "Guaranteed head needed")
    expect(head).to_be_focused()
    expect(head).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".field", has=head)).to_contain_text("'fifty' is not a number")
    expect(page.locator("#way-typed td.faulty")).to_have_text("4B")
    expect(head).to_have_value("fifty")
    expect(box(page, "Paste the table")).to_have_value(pasted)

    fill_in(page, FROM_EXCEL)
    expect(verdict).to_contain_text("Accepted")
    expect(page.locator(".problem")).to_have_count(0)


def test_a_verdict_goes_as_soon_as_the_form_changes(page, verdict):
    fill_in(page, FROM_EXCEL)
    expect(verdict).to_contain_text("Accepted")
    page.get_by_label("Unit of guaranteed flow").select_option("l/s")
    assert verdict.count() == 0


def test_the_check_list_leads_to_the_rig_that_gauges_need(page, verdict):
    fill_in(page, GAUGES)
    expect(verdict).to_have_text("Inconclusive")
    page.locator("#needs").get_by_role("link", name="Bore at the inlet").first.click()
    expect(box(page, "Bore at the inlet")).to_be_focused()
    for side in ("inlet", "outlet"):
        box(page, f"Bore at the {side}").fill("100")
        box(page, f"{side} gauge above").fill("0")
    page.keyboard.press("Enter")
    expect(verdict).to_contain_text("Accepted")
