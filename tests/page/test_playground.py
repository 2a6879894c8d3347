"""The playground, driven in a browser. The tests share one tab, since a start takes a second."""

import functools
import http.server
import json
import threading
import tomllib
import urllib.parse
import xml.etree.ElementTree as ET

import pytest
from support import ROOT, hornparse, lines, run

from pybridge import Grammar
from pybridge.playground import cache
from pybridge.playground._node import node_commands, packages

api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
expect = api.expect
expect.set_options(timeout=30_000)
pytestmark = pytest.mark.xdist_group("playground")

MENU = tomllib.loads((ROOT / "pybridge/playground/menu.toml").read_text("utf-8"))
RESTAURANT = (ROOT / "prolog/bundled/restaurant.pcfg").read_text("utf-8")
DRULES = (ROOT / "prolog/bundled/restaurant-drules.pl").read_text("utf-8")
OWLS = lines("S -> N V; N -> 'owls'; V -> 'hoot'")
LONG = "bring the meal of the day to the waiter to the waiter"
VIEWS = ["Trees", "Watch", "Be the parser", "Change the algorithm", "Ask Prolog"]


@pytest.fixture(scope="module")
def tools():
    """Node.js, and the folder with Biome and axe-core."""
    with cache() as folder:
        yield (
            node_commands(folder, print)[0],
            packages(folder, print, for_tests=True) / "node_modules",
        )


@pytest.fixture(scope="module")
def file(tools, tmp_path_factory):
    path = tmp_path_factory.mktemp("site") / "playground.html"
    done = hornparse("playground", "restaurant", LONG, "--output", path, timeout=280)
    assert (done.returncode, done.stdout) == (0, ""), done.stderr
    return path


def watched_tab(browser, address, complaints):
    tab = browser.new_page(viewport={"width": 1366, "height": 768})
    tab.on("console", lambda message: complaints.append(message.text))
    tab.on("pageerror", lambda error: complaints.append(error.stack))
    own = address.partition("#")[0], "blob:", "data:"
    tab.on("request", lambda sent: sent.url.startswith(own) or complaints.append(sent.url))
    tab.goto(address)
    return tab


@pytest.fixture(scope="module")
def shared(browser, file):
    complaints = []
    tab = watched_tab(browser, file.as_uri(), complaints)
    expect(tab.get_by_role("status")).to_have_text("10 trees")
    return tab, complaints


@pytest.fixture
def tab(shared):
    """Each test also fails on a console message or a request."""
    tab, complaints = shared
    yield tab
    found, complaints[:] = complaints[:], []
    assert found == []


def fragment(**fields):
    texts = {key: x if isinstance(x, str) else json.dumps(x) for key, x in fields.items()}
    return "#" + urllib.parse.urlencode(texts)


def load(tab, grammar, sentence, status, **fields):
    """Put this work in place, by a link."""
    tab.get_by_role("status").evaluate("node => node.textContent = ''")
    tab.evaluate(
        "hash => location.hash = hash", fragment(grammar=grammar, sentence=sentence, **fields)
    )
    expect(tab.get_by_role("status")).to_have_text(status)


def box(tab, name):
    return tab.get_by_role("textbox", name=name)


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()


def downloaded(tab, name):
    with tab.expect_download() as caught:
        press(tab, name)
    return caught.value.suggested_filename, caught.value.path().read_text("utf-8")


def test_the_file_is_small_and_has_the_licences(tab, file):
    assert file.stat().st_size < 6_000_000
    assert str(ROOT) not in file.read_text("utf-8")
    press(tab, "Licences")
    for part in "swipl-wasm", "@codemirror/view", "style-mod", "Simplified BSD", "MIT License":
        expect(tab.locator("#licences")).to_contain_text(part)
    tab.keyboard.press("Escape")


def test_the_count_follows_the_typing(tab):
    load(tab, OWLS, "owls hoot", "1 tree")
    box(tab, "Sentence").fill("owls hoots")
    expect(tab.get_by_role("status")).to_have_text("0 trees")
    expect(tab.locator(".stretch.fault small").first).to_have_text("hoot?")
    box(tab, "Grammar").press("Control+End")
    tab.keyboard.type(" | 'hoots'")
    expect(tab.get_by_role("status")).to_have_text("1 tree")
    assert tab.locator("#trees text").all_text_contents() == ["S", "N", "owls", "V", "hoots"]
    assert tab.locator(".cm-line .quoted").all_text_contents()[:1] == ["'owls'"]
    box(tab, "Grammar").fill("S -> S | 'owls' 'hoots'")
    expect(tab.get_by_role("status")).to_have_text("infinitely many trees")


def test_findings_stand_on_their_lines(tab):
    load(tab, lines("S -> Noun V; Noun -> 'owls'; V -> Nuon | 'hoot'"), "owls hoot", "1 tree")
    expect(tab.locator(".remarks .warning")).to_contain_text(["line 3: Nuon is undefined"])
    expect(tab.locator(".cm-line", has=tab.locator(".cm-lintRange-warning"))).to_contain_text(
        "Nuon"
    )
    box(tab, "Grammar").fill("s --> [a].\ns --> [b.\n")
    expect(tab.get_by_role("status")).to_have_text("Error in line 2")
    expect(tab.locator(".remarks .error")).to_contain_text("line 2")


def test_a_click_decides_a_choice(tab):
    load(tab, RESTAURANT, LONG, "10 trees")
    option = tab.locator(".option").first
    count = option.locator("> small").text_content().split(" · ")[1].split(",")[0]
    option.click()
    expect(tab.get_by_role("status")).to_have_text(f"{count}, as decided")
    tab.locator(".decision").click()
    expect(tab.get_by_role("status")).to_have_text("10 trees")


def test_later_trees_and_their_pictures(tab):
    load(tab, RESTAURANT, LONG, "10 trees")
    press(tab, "Last tree")
    expect(tab.locator(".frame strong")).to_have_text(["Tree 10", "Tree 9"])
    *_, last = Grammar.load("restaurant").parse(LONG).ranked()
    name, svg = downloaded(tab, "Download SVG")
    assert name == "tree-10.svg"
    labels = [text.text for text in ET.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]
    assert labels == str(last).replace("(", "").replace(")", "").split()
    assert "\\begin{forest}" in downloaded(tab, "Download LaTeX")[1]


@pytest.mark.parametrize("example", MENU["examples"], ids=lambda example: example["title"][:14])
def test_each_example_of_the_menu(tab, example):
    load(tab, OWLS, "", "0 trees")
    tab.get_by_label("Examples").select_option(example["title"])
    expect(box(tab, "Sentence")).to_have_value(example["sentence"])
    if example["name"] == "agreement.fcfg":
        expect(tab.locator(".findings")).to_contain_text("NUM")
    else:
        expect(tab.locator("#status.parsed")).to_be_visible()
    expect(tab.locator("#task")).to_have_text(example.get("task", ""))
    lesson = ROOT / "examples/course" / example["name"]
    assert not lesson.exists() or lesson.read_text("utf-8") == example["grammar"]


def test_opening_and_saving_files(tab, tmp_path):
    load(tab, OWLS, "été", "0 trees")
    box(tab, "Grammar").fill(OWLS + " # mine")
    (old := tmp_path / "old.cfg").write_bytes("S -> 'été'\r\n".encode("utf-16"))
    with tab.expect_file_chooser() as chooser:
        press(tab, "Open")
    chooser.value.set_files(old)
    expect(tab.get_by_role("status")).to_have_text("1 tree")
    assert downloaded(tab, "Save") == ("old.cfg", "S -> 'été'\n")
    tab.get_by_label("Examples").select_option("grammar.txt: été")
    expect(box(tab, "Grammar")).to_contain_text("# mine")
    tab.get_by_label("Examples").select_option("restaurant.pcfg, as it began")
    expect(tab.get_by_role("status")).to_have_text("10 trees")


def test_other_notations_and_options(tab):
    load(tab, "<s> ::= <np> swim\n<np> ::= otters | herons", "otters swim", "1 tree")
    load(tab, "S -> 'a' [0.5] | 'b' [0.2] | 'a' 'b' [0.1]", "a", "Error in line 1")
    tab.get_by_text("Start symbol, notation").click()
    tab.get_by_label("Scale probabilities").check()
    expect(tab.locator(".frame figcaption")).to_contain_text("probability 0.625")
    tab.get_by_label("Notation").select_option("prolog")
    expect(tab.get_by_role("status")).to_have_text("Error in line 1")
    load(tab, "S N V 1", "otters swim", "1 tree", second="N otters 1\nV swim 1")


def test_a_dcg_shows_its_meaning_and_says_how_it_is_run(tab):
    dcg = (
        ":- op(500, xfy, &).\ns(a(X) & b(X)) --> n(X), !, [hums].\nn(moth) --> [moth], {write(hi)}."
    )
    load(tab, dcg, "moth hums", "1 tree")
    expect(tab.locator(".root")).to_have_text("s(a(moth)&b(moth))")
    assert tab.locator("#trees .part text").all_text_contents() == ["s", "n"]
    expect(tab.locator(".printed")).to_contain_text("hi")
    expect(tab.locator(".remarks").first).to_contain_text("search")


def test_a_second_file(tab):
    dcg = ":- consult(words).\ns --> n, [hoot]."
    load(tab, dcg, "owls hoot", "1 tree", secondName="words.pl", second="n --> [owls].")
    box(tab, "Second file").fill("n --> [mice].")
    expect(tab.get_by_role("status")).to_have_text("0 trees")


def test_watching_lights_the_rule_and_follows_the_text(tab):
    load(tab, OWLS, "owls hoot", "1 tree", view="watch", open=["top-down"])
    expect(tab.locator(".panel .comment")).to_be_visible()
    tab.locator(".together input[type=range]").fill("3")
    expect(tab.locator(".lit")).to_have_text("N -> 'owls'")
    expect(tab.locator(".values")).to_contain_text("owls")
    expect(tab.locator("#comparison[aria-busy=false]")).to_be_visible()
    assert set(tab.locator("#comparison tbody td:last-child").all_text_contents()) == {"yes"}
    box(tab, "Grammar").fill(OWLS.replace("N -> ", "N -> N 'too' | "))
    expect(tab.locator(".panel .notice")).to_contain_text("left-recursive")
    assert tab.locator(".panel").get_attribute("data-step") == "3"


def test_the_alternative_lights_up_in_the_file_that_has_it(tab):
    fields = {"view": "watch", "open": ["top-down"], "second": "N -> 'owls'"}
    load(tab, "S -> N | N N | 'x'", "owls owls", "1 tree", **fields)
    expect(tab.locator("#comparison[aria-busy=false]")).to_be_visible()
    slider = tab.locator(".together input[type=range]")
    slider.fill("5")
    expect(tab.locator(".alternative")).to_have_text("N N")
    slider.fill("6")
    expect(tab.locator("#second .lit")).to_have_text("N -> 'owls'")
    assert tab.locator(".lit").count() == 1


def test_watching_cyk_and_dependency_rules(tab):
    load(tab, RESTAURANT, "bring the meal", "1 tree", view="watch", open=["cyk"])
    expect(tab.locator(".triangle")).to_be_visible()
    tab.get_by_label("Last step").first.click()
    expect(tab.locator("td[title='1–3'] .chance")).to_have_text("0.09")  # 0.3 × 1.0 × 0.3
    load(tab, DRULES, "he slept", "1 tree", view="watch")
    expect(tab.locator(".transitions-panel")).to_be_visible()
    tab.locator(".transitions-panel input[type=range]").fill("2")
    expect(tab.locator(".lit")).to_contain_text("subject")


def move(tab, label):
    """Make a legal move."""
    before = tab.locator(".played li").count()
    tab.locator(".offers").get_by_role("button", name=label).first.click()
    expect(tab.locator(".played li")).to_have_count(before + 1)


def test_being_the_shift_reduce_parser(tab):
    load(tab, OWLS, "owls hoot", "1 tree", view="play")
    press(tab, "accept")
    expect(tab.locator(".board .failure")).to_contain_text("still to be read")
    move(tab, "shift")
    move(tab, "shift")  # legal, but now "owls" is buried
    press(tab, "Hint")
    expect(tab.locator(".hint")).to_contain_text("2")
    press(tab, "Undo")
    expect(tab.locator(".played li")).to_have_count(1)
    for label in "N →", "shift", "V →", "S →", "accept":
        move(tab, label)
    expect(tab.locator(".verdict.won")).to_be_visible()


@pytest.mark.parametrize("player", ["top-down", "cyk", "earley", "nivre"])
def test_the_hints_win_each_game(tab, player):
    grammar, sentence = (DRULES, "he slept") if player == "nivre" else (OWLS, "owls hoot")
    load(tab, grammar, sentence, "1 tree", view="play", player=player)
    expect(tab.get_by_label("Parser to play")).to_have_value(player)
    expect(tab.locator(".verdict.open")).to_be_visible()
    for count in range(1, 20):
        press(tab, "Hint")
        press(tab, "Make that move")
        expect(tab.locator(".played li")).to_have_count(count)
        if tab.locator(".verdict.won").count():
            break
    expect(tab.locator(".verdict.won")).to_be_visible()


def test_filling_a_cell(tab):
    load(tab, OWLS, "owls hoot", "1 tree", view="play", player="cyk")
    tab.locator(".triangle td[title='1–2']").click()
    tab.locator(".offers").get_by_role("button", name="N", exact=True).click()
    expect(tab.locator(".board .failure")).to_contain_text("hoot")
    move(tab, "V")
    expect(tab.locator("td[title='1–2']")).to_have_text("V")


def test_changing_the_algorithm(tab):
    load(tab, OWLS, "owls hoot", "1 tree", view="algorithm")
    expect(tab.locator(".verdict")).to_contain_text("Agrees with the engine: 1 tree")
    tab.get_by_label("Next step").first.click()
    expect(tab.locator("#side .lit").first).to_contain_text("inference(")
    rules = box(tab, "Inference rules")
    scan = "inference(scan, [word(W, I, J), rule(A, [word(W)])], arc(A, [word(W)], [], I, J))."
    rules.fill(scan)
    expect(tab.locator(".verdict")).to_contain_text("Differs from the engine: these rules find 0")
    rules.fill(scan.replace("rule(", "{shell(ls)}, rule("))
    expect(tab.locator("#view .failure")).to_contain_text("shell")


def ask(tab, query):
    box(tab, "Query").fill(query)
    box(tab, "Query").press("Enter")
    return tab.locator(".entry").last


def test_the_books_queries_one_answer_at_a_time(tab):
    load(tab, OWLS, "", "0 trees", view="query")
    entry = ask(tab, "?- shift_reduce([the, waiter, slept], X).")
    expect(entry.locator(".answer")).to_have_text(["X = [np, slept] ;"])
    expect(entry).to_contain_text("Shift: [the]")
    press(tab, "Next answer")
    expect(entry.locator(".answer")).to_have_text(["X = [np, slept] ;", "X = [np, v] ;"])
    expect(ask(tab, "X = f(Y, _), dif(Y, a)")).to_contain_text("X = f(Y, _A),\ndif(Y, a)")
    expect(ask(tab, "word(x, _).")).to_contain_text("false.")
    menu = tab.get_by_label("Load a source")
    for title in menu.locator("optgroup[label='The textbook'] option").all_text_contents():
        menu.select_option(title)
        query = tab.locator(".suggestions button").first
        query.click()
        expect(tab.locator(".entry").last.locator(".asked")).to_contain_text(query.text_content())
        expect(tab.locator(".entry").last.locator(".answer")).not_to_have_text("false.")


def test_a_link_carries_the_work_and_a_reload_keeps_the_edits(browser, tab, file):
    """This is also the visit to a static server."""
    load(tab, RESTAURANT + "# é🦉\n" * 200, "he slept", "1 tree", view="watch", open=["cyk"])
    press(tab, "Share")
    link = box(tab, "Link").input_value()
    tab.keyboard.press("Escape")
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=file.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        complaints = []
        address = f"http://127.0.0.1:{server.server_port}/{file.name}#{link.partition('#')[2]}"
        other = watched_tab(browser, address, complaints)
        expect(other.locator(".triangle .word")).to_have_text(["he", "slept"])
        assert downloaded(other, "Save")[1].endswith("# é🦉\n")
        box(other, "Sentence").fill("bring the meal of the day")
        other.reload()
        expect(other.get_by_role("status")).to_have_text("2 trees")
        other.close()
        server.shutdown()
    assert complaints == []
    tab.evaluate("hash => location.hash = hash", link.partition("#")[2][:-30])
    expect(tab.locator("#message")).to_contain_text("damaged")


def test_what_a_link_brings_stays_inside(tab):
    markup = "<img src=x onerror=console.error(1)>"
    fields = {"name": markup, "task": markup, "view": "query", "query": "write(ran), nl."}
    load(tab, f"S -> '{markup}'", markup, "1 tree", **fields, moves=[[{"$t": "v"}]])
    expect(box(tab, "Query")).to_have_value("write(ran), nl.")
    expect(ask(tab, "true.")).to_contain_text("?- true.true.")
    assert tab.locator(".entry", has_text="write(ran)").count() == tab.locator("img").count() == 0
    assert markup in tab.locator("#task").text_content()
    for goal in "js_run_script('1')", "wasm:js_run_script('1')", "open(f, write, _)", "halt":
        load(tab, f"s --> [a], {{{goal}}}.", "a", "Error in line 1", view="query")
        expect(ask(tab, f"{goal}.").locator(".failure")).to_be_visible()
    expect(ask(tab, "sleep(0.01).").locator(".answer")).to_have_text("true.")  # not wasm's own


def test_a_loop_or_a_full_stack_is_stopped_and_the_text_is_kept(tab):
    looping = "s --> [a], {spin}.\nspin :- catch(spin2, _, spin).\nspin2 :- spin2."
    load(tab, looping, "a", "Stopped")
    expect(tab.locator("#view .failure")).to_contain_text("inferences")
    load(
        tab,
        looping,
        "",
        "0 trees",
        view="query",
        program="grow(X) :- length(L, 99999), grow([L|X]).",
    )
    expect(ask(tab, "grow([]).").locator(".failure")).to_contain_text("stack is full")
    expect(ask(tab, "repeat, fail.").locator(".failure")).to_contain_text("inferences")
    entry = ask(tab, "length(L, 200000), repeat, msort(L, _), fail.")
    press(tab, "Stop")
    expect(entry).to_contain_text("Stopped at your request")
    expect(ask(tab, "X is 1 + 1.")).to_contain_text("X = 2.")
    tab.get_by_role("tab", name="Trees").click()
    expect(box(tab, "Grammar")).to_contain_text("spin2 :- spin2.")


def test_all_by_keyboard(tab):
    load(tab, OWLS, "owls hoot", "1 tree")
    box(tab, "Grammar").focus()

    def reach(selector):
        for _ in range(25):
            tab.keyboard.press("Tab")
            if tab.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab does not lead to {selector}")

    reach("#tab-trees")
    tab.keyboard.press("ArrowRight")
    expect(tab.locator(".chart-panel")).to_be_visible()
    reach(".together .next")
    tab.keyboard.press("ArrowRight")
    expect(tab.locator(".chart-panel")).to_have_attribute("data-step", "2")
    tab.locator("#tab-watch").focus()
    tab.keyboard.press("ArrowRight")
    expect(tab.locator(".board[aria-busy=false] .verdict.open")).to_be_visible()
    reach(".offers button")
    for count in 1, 2:  # the focus stays on "shift"
        tab.keyboard.press("Enter")
        expect(tab.locator(".played li")).to_have_count(count)


@pytest.mark.parametrize(("width", "scheme"), [(1366, "light"), (360, "dark")])
def test_axe_finds_nothing_serious_and_the_page_fits(tab, tools, width, scheme):
    tab.evaluate((tools[1] / "axe-core/axe.min.js").read_text("utf-8") + ";0")
    tab.emulate_media(color_scheme=scheme)
    tab.set_viewport_size({"width": width, "height": 768})
    load(tab, RESTAURANT, "bring the meal of the day", "2 trees")
    ready = [".option", "#comparison[aria-busy=false]", ".verdict.open", ".verdict.won", ".log"]
    for view, selector in zip(VIEWS, ready, strict=True):
        tab.get_by_role("tab", name=view).click()
        expect(tab.locator(selector).first).to_be_visible()
        tab.keyboard.press("Shift+ArrowRight")
        found = tab.evaluate("axe.run({resultTypes: ['violations'], preload: false})")["violations"]
        serious = [each for each in found if each["impact"] in ("serious", "critical")]
        assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == [], view
        assert tab.evaluate("document.documentElement.scrollWidth") <= width, view


def test_biome_accepts_the_scripts(tools):
    node, modules = tools
    done = run(node, modules / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings", cwd=ROOT)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["g.cfg", "--notation", "bfn"], "bnf"),
        (["lost.cfg"], "no such file"),
        (["g.cfg", "--output", "g.cfg"], "overwrite"),
    ],
)
def test_bad_arguments(tmp_path, arguments, complaint):
    (tmp_path / "g.cfg").write_text(OWLS)
    done = hornparse("playground", *arguments, cwd=tmp_path)
    assert (done.returncode, complaint in done.stderr) == (2, True)
