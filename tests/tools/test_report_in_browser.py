"""The report, as headless Chromium shows it."""
import csv
import json
import os
import re
import shutil
from collections import Counter

import pytest
from program import ROOT, generate, run, run_json, write
from selenium import webdriver
from selenium.webdriver.chrome.service import Service


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "disable-dev-shm-usage", "window-size=1000,900",
                 f"user-data-dir={tmp_path_factory.mktemp('profile')}", *["no-sandbox"] * (os.geteuid() == 0)):
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options) as driver:
        yield driver


def show(browser, folder, graph, *flags):
    result = run_json("solve", graph, "--report", folder / "r.html", *flags)
    browser.get((folder / "r.html").as_uri())
    assert browser.get_log("browser") == []  # a blocked request or a bad attribute would be logged
    assert select(browser, "script, link, img, iframe, [src], [href]") == []
    assert browser.execute_script("return document.documentElement.scrollWidth <= innerWidth")
    return result


def select(browser, selector, value="e.textContent.trim()"):
    return browser.execute_script(f"return [...document.querySelectorAll(arguments[0])].map(e => {value})", selector)


def boxes(browser, selector):
    return select(browser, selector, "e.getBoundingClientRect().toJSON()")


def middle(box):
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_page_tells_what_the_json_does(browser, tmp_path):
    result = show(browser, tmp_path, generate(tmp_path, "gnp", 250, 0.5), "--deterministic", "-j", 2,
                  "--work-limit", 3000000, "--set", "engines.hesa.population=7")
    assert select(browser, "dd")[:3] == [str(result[key]) for key in ("sum", "colors", "lower_bound")]
    assert select(browser, "#drawing") == []

    marks = [re.fullmatch(r"sum (\d+) at .* s, by (.*)", text).groups()
             for text in select(browser, "#timeline svg:first-of-type circle")]
    history = [(str(step["sum"]), step["engine"]) for step in result["history"]]
    assert set(marks) <= set(history) and marks[0] == history[0] and marks[-1][0] == str(result["sum"])
    xs, ys = zip(*map(middle, boxes(browser, "#timeline svg:first-of-type circle")))
    assert list(xs) == sorted(xs) and list(ys) == sorted(ys)
    assert all(middle(box)[1] > ys[-1] for box in boxes(browser, "#timeline rect"))
    fills = select(browser, "#timeline svg:first-of-type circle", "getComputedStyle(e).fill")
    legend = dict(select(browser, "#timeline .legend > span",
                         "[e.textContent, getComputedStyle(e.firstChild).backgroundColor]"))
    assert fills == [legend[engine] for _, engine in marks] and len(set(legend.values())) == len(legend)

    sizes = sorted(Counter(result["coloring"]).values(), reverse=True)
    heights = [box["height"] for box in boxes(browser, "#classes rect")]
    assert [height / heights[0] * sizes[0] for height in heights] == pytest.approx(sizes, abs=0.02)

    assert select(browser, "#color-counts circle") == [f"{row['colors']} colors: sum {row['sum']}"
                                                       for row in result["sum_by_colors"]]
    strength = result["strength"]
    assert f"UBs pruned {strength['ubs'] + 1} to {strength['hmt']} colors" in select(browser, "#color-counts")[0]
    pruned, = boxes(browser, "#color-counts rect.pruned")
    assert pruned["width"] > 0 and middle(boxes(browser, "#color-counts circle")[-1])[0] < pruned["x"]

    rows = {row[0]: row for row in select(browser, "#engines tr", "[...e.cells].map(c => c.textContent.trim())")}
    for engine in result["engines"]:
        if "skipped" not in engine:
            assert rows[engine["name"]][3:5] == [str(engine["improvements"]), str(engine["best"] or "")]
            assert float(rows[engine["name"]][1]) == pytest.approx(engine["seconds"], abs=0.001)
    assert rows[result["proof"]["source"]][5] == str(result["lower_bound"])
    assert "engines.hesa.population720" in select(browser, "#parameters tr")
    assert json.loads(select(browser, "pre")[0]) == result["params"]


def test_a_small_graph_is_drawn_with_its_colors_and_no_overlap(browser, tmp_path):
    result = show(browser, tmp_path, ROOT / "docs/examples/enrolments.csv")
    assert select(browser, "#drawing title") == result["vertex_names"]
    assert select(browser, "#drawing circle + text") == list(map(str, result["coloring"]))
    fills = select(browser, "#drawing circle", "getComputedStyle(e).fill")
    assert len(set(zip(fills, result["coloring"]))) == len(set(fills)) == result["colors"]
    assert select(browser, ".edges", "e.getAttribute('d')")[0].count("L") == result["graph"]["edges"]
    frame, = boxes(browser, "#drawing svg")
    nodes = boxes(browser, "#drawing g")
    for i, a in enumerate(nodes):
        assert frame["left"] <= a["left"] and a["right"] <= frame["right"] and a["bottom"] <= frame["bottom"]
        assert all(abs(complex(*middle(a)) - complex(*middle(b))) > 24 for b in nodes[:i])


def test_user_text_stays_text(browser, tmp_path):
    names = ["<script>document.title='x'</script>", "</title></svg><img src=x>", 'a "b" & &lt;', "<!--", "%s%n",
             "é" * 2000, "毖沮肪观毖沮肪观毖沮肪观"]
    graph = tmp_path / "<b onclick='x'>&amp;.csv"
    with graph.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows([("from", "to"), *zip(names, names[1:])])
    show(browser, tmp_path, graph)
    assert select(browser, "h1") == [graph.name] and browser.title.startswith(graph.name)
    assert select(browser, "#drawing title") == names and sorted(select(browser, "bdi")) == sorted(names)
    assert "\ufffd" not in select(browser, "#drawing")[0]


def test_names_that_are_not_utf8_spoil_nothing_else(browser, tmp_path):
    run("solve", write(tmp_path, b"from,to\nZo\xeb,b\x1b\n", "g.csv"), "--report", tmp_path / "r.html")
    browser.get((tmp_path / "r.html").as_uri())
    assert select(browser, "#drawing title") == ["Zoë", "b\u241b"]


@pytest.mark.parametrize("count", [12, 2000])
def test_the_gantt_chart_has_a_bar_for_each_job_and_none_on_another(browser, tmp_path, count):
    lengths = [1 + 37 * v % 90 for v in range(count)]
    result = show(browser, tmp_path, generate(tmp_path, "gnp", count, 6 / count), "--durations",
                  write(tmp_path, "".join(f"{length}\n" for length in lengths), "d.txt"), "--work-limit", 300000)
    told = {int(job) - 1: (int(start), int(finish)) for job, start, finish in
            (re.findall(r"\d+", text) for text in select(browser, "#gantt rect"))}
    assert told == {v: (color - 1, color - 1 + lengths[v]) for v, color in enumerate(result["coloring"])}
    bars = sorted(boxes(browser, "#gantt rect"), key=lambda box: (round(box["y"], 1), box["x"]))
    assert all(b["y"] >= a["bottom"] - 0.05 or b["x"] >= a["right"] - 0.05 for a, b in zip(bars, bars[1:]))
    assert max(box["bottom"] for box in bars) - bars[0]["y"] < 800
    if count > 30:
        browser.find_element("id", "zoom16").click()
    names = [box for box in boxes(browser, "#gantt .job") if box["height"] >= 9]
    assert len(names) > 0.9 * count
