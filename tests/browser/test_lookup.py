import re

import pytest
from playwright.sync_api import expect

FIRST_HITS = {
    "[vv]": "sum-sign/#gauss-1810",
    "[p v v]": "sum-sign/#pvv",
    "S(vv)": "sum-sign/#galloway-1839",
    "S ( v v )": "sum-sign/#galloway-1839",
    "Σv^2": "sum-sign/",
    "ſvv": "sum-sign/#fries-1842",
    "[bb.1]": "glossary/(sum-sign|reduced-equations)/",
    "[cc·2]": "glossary/(sum-sign|reduced-equations)/",
    "wahrscheinlichen Fehlers": "probable-error/",
    "wahrſcheinlicher Fehler": "probable-error/",
    "Genauigkeitsmass": "precision/",
    "MITTLEREN FEHLERN": "mean-error/",
    "standard deviation": "mean-error/",
    "Praezision": "precision/",
    "Prazision": "precision/",
    "Gewichtscoefficient": "weight-coefficients/",
    "Gewichts-Coëfficienten": "weight-coefficients/",
    "Normalgleichung": "normal-equations/",
    "Normalgl": "normal-equations/",
}


def ask(page, text):
    page.locator("[data-lookup] [name=term]").fill("")
    expect(page.locator("[data-hit]")).to_have_count(0)
    page.locator("[data-lookup] [name=term]").fill(text)
    expect(page.locator("[data-lookup] [role=status]")).not_to_be_empty()
    return page.locator("[data-hit]").evaluate_all("hits => hits.map((hit) => hit.querySelector('a').href)")


def test_the_best_hit_comes_first_with_no_python(page, server):
    page.goto("lookup/")
    first = {text: (ask(page, text) or ["nothing"])[0] for text in FIRST_HITS}
    assert {text: hit for text, hit in first.items() if not re.search(FIRST_HITS[text], hit)} == {}
    assert not server.fetched("runtime/")


def test_every_recorded_word_and_sign_finds_its_usage(page, library):
    page.goto("lookup/")
    asked = [
        (form, f"glossary/{concept.id}/#{usage.id}")
        for concept, usage in library.usages()
        for form in filter(None, [usage.term, usage.typed])
    ]
    lost = page.evaluate(
        """async (asked) => {
          const script = document.querySelector("script[src$='site.js']").src;
          const { prepare, search } = await import(new URL("lookup/match.js", script));
          const index = prepare(await (await fetch("index.json")).json());
          return asked.filter(([form, address]) => !search(index, form).some((row) => row.address === address));
        }""",
        asked,
    )
    assert len(asked) > 300
    assert lost == []


def test_a_sentence_finds_each_term_in_it_from_the_home_page(page):
    page.goto("")
    hits = " ".join(
        ask(page, "Aus den Normal-\n gleichungen folgt [p v v] und der mittlere Fehler der Gewichtseinheit.")
    )
    for concept in ("normal-equations", "sum-sign", "mean-error", "unit-weight"):
        assert f"/glossary/{concept}/" in hits


def test_an_address_lists_every_sense_and_an_author_narrows_them(page):
    page.goto("lookup/?term=Bedingungsgleichungen")
    for concept in ("condition-equations", "error-equations"):
        expect(page.locator(f"[data-hit={concept}]").first).to_be_visible()
    page.goto("lookup/?term=Gewicht")
    page.locator("[name=author]").select_option("kluegel")
    expect(page.locator("[data-hit=weight]")).to_have_count(1)
    page.reload()
    expect(page.locator("[data-hit=weight]")).to_contain_text("measure of precision")
    assert set(page.locator("[data-hit] .who").all_inner_texts()) == {"Klügel's dictionary 1831"}
    page.locator("[data-hit=weight] a").first.click()
    expect(page.locator("#kluegel-1831")).to_be_in_viewport()


def test_nothing_found_is_said_and_markup_is_inert(page):
    page.goto("lookup/")
    assert ask(page, "<img src=x> qqqq") == []
    expect(page.locator("[data-lookup] [role=status]")).to_contain_text("Nothing is recorded")


@pytest.mark.parametrize(
    ("text", "address"),
    [
        ("[vv]", "sum-sign"),
        ("S(vv)", "sum-sign"),
        ("Genauigkeitsmass", "precision"),
        ("standard deviation", "mean-error"),
    ],
)
def test_the_search_box_finds_terms_and_signs(page, server, text, address):
    page.goto("glossary/", wait_until="networkidle")
    assert not server.fetched("workers/search")
    page.locator("[name=query]").press_sequentially(text)
    expect(page.locator(f".md-search-result__link[href*='glossary/{address}/']").first).to_be_attached()
    assert "\\" not in page.locator(".md-search-result").text_content()


def test_the_search_answers_a_query_in_the_address(page):
    page.goto("glossary/?q=Gewichtseinheit")
    expect(page.locator(".md-search-result__link[href*='glossary/unit-weight/']").first).to_be_attached()
