from playwright.sync_api import expect

from forging import report
from support import FIXTURES

LONG = "W" * 120
FLAWS = """() => {
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((e) => e.checkVisibility());
  const named = (e) => e.ariaLabel || e.labels?.length || (e.matches("button, a, summary") && e.innerText);
  const ids = [...document.querySelectorAll("[id]")].map((e) => e.id);
  return [
    ...(document.documentElement.scrollWidth > innerWidth ? ["The page scrolls sideways."] : []),
    ...shown("input, select, textarea, button, a, summary").filter((e) => !named(e)).map((e) => e.outerHTML),
    ...shown(".good, .bad, .open").filter((e) => !e.innerText.trim()).map((e) => e.outerHTML),
    ...shown("a[href^='#']").map((a) => a.hash.slice(1)).filter((id) => !ids.includes(id)),
    ...ids.filter((id, index) => ids.indexOf(id) !== index),
  ];
}"""  # noqa: E501


def test_every_screen_fits_a_narrow_window_and_names_its_controls(page, drop, verdict):
    def examine(opened):
        page.evaluate(
            "(all) => document.querySelectorAll(all).forEach((e) => e.open = true)", opened
        )
        expect(page.locator("[open][data-asks]:not([data-asked]), .working")).to_have_count(0)
        assert page.evaluate(FLAWS) == []

    page.set_viewport_size({"width": 360, "height": 740})
    examine("details")

    demo = {
        n: (FIXTURES / "demo" / n).read_bytes() for n in ("job.yaml", "readings.csv", "npsh.csv")
    }
    drop({f"{LONG}.yaml": demo["job.yaml"].replace(b"Example Pumps", LONG.encode())})
    expect(page.locator(".refusal")).to_be_visible()
    examine("details")
    drop({name: demo[name] for name in ("readings.csv", "npsh.csv")})
    expect(verdict).to_be_visible()
    examine("details:not([data-asks]), #comparison, #derivation-efficiency details")

    page.get_by_label("Type and paste").check()
    page.get_by_role("button", name="Judge the test").click()
    expect(page.locator(".refusal")).to_be_visible()
    examine("details")

    drop({f"{LONG}.pdf": report()})
    expect(page.locator(".examinations")).to_be_visible()
    examine("details")

    page.get_by_role("link", name="Standards").click()
    expect(page.locator("#clause-count")).to_be_visible()
    examine("details:not([data-asks]), [data-clause^='21']")
