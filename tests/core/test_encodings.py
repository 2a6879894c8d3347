"""A file that is not UTF-8 is read rightly, or refused with its line; it is never garbled."""

import pytest
from support import hornparse

from pybridge import Grammar, InputError
from pybridge._calls import OUT, value


def read(tmp_path, data):
    (path := tmp_path / "g.cfg").write_bytes(data)
    return value("read_lines", path, OUT)


WESTERN = [
    "'été' | 'à' | 'ça' | 'çà' | 'œuf' | 'Œ' | 'créée'",
    "# «\xa0été\xa0» … l’été, «été»",
    "'größer' | 'Äußerung' # »Fuß« und „Maß“, „Äpfel“",
    "'¿' | '¡' | 'ñandú' # ¿Él? ¡Ñu! 1º, 2ª",
    "'não' | 'ações' | 'IRMÃ' | 'é'",
    "'þú' | 'þýðing' | 'á' | 'óþægð' | 'æð'",
    "'öö' | 'hää' | 'päällä' | 'å' | 'ø' | 'že'",
    "'’s' | '’t' | '“' | '”' | '—' | '…'",
    "'£' | '€' | '½' | '20°C' | '§§' # © Nestlé®",
]


@pytest.mark.parametrize("line", WESTERN)
def test_western_text_is_read(tmp_path, line):
    assert read(tmp_path, f"S -> {line}".encode("cp1252")) == [f"S -> {line}"]


@pytest.mark.parametrize(
    ("encoding", "words"),
    [
        ("shift_jis", "犬 猫 が 本 走る ネコ 見た 学生 私 魚 三 万"),
        ("euc_jp", "犬 見た 学生"),
        ("gbk", "狗 不 我们 看见 学生"),
        ("big5", "我們 學生"),
        ("euc_kr", "개 고양이 학생"),
        ("cp1251", "кот он сова"),
        ("koi8_r", "кот спит"),
        ("iso8859_7", "το γάτα"),
        ("cp1255", "כלב הוא"),
        ("cp1256", "كلب في"),
        ("tis_620", "แมว ปลา"),
    ],
)
def test_even_one_word_of_another_script_is_refused(tmp_path, encoding, words):
    for word in words.split():
        with pytest.raises(InputError, match=r"g\.cfg:2: this line is n.*UTF-8"):
            pytest.fail(
                f"{word}: {read(tmp_path, f'S -> N{chr(10)}N -> {word!r}'.encode(encoding))}"
            )


@pytest.mark.parametrize("good", ["é", "à", "犬", "ж", "’", "ł"])
@pytest.mark.parametrize("between", ["' | '", "", "'\n# "])
def test_one_latin_1_byte_in_utf_8_is_refused(tmp_path, good, between):
    with pytest.raises(InputError, match="UTF-8") as caught:
        read(tmp_path, f"S -> N\nN -> '{good}{between}".encode() + b"\xe9'\n# end")
    assert caught.value.line == 2 + between.count("\n")


@pytest.mark.parametrize("bad", [b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\xc0\xaf", b"\xe7\x8a"])
def test_broken_utf_8_is_refused(tmp_path, bad):
    with pytest.raises(InputError, match=":2: "):
        read(tmp_path, "S -> 'é'\nN -> '".encode() + bad + b"'")


def test_one_slip_does_not_condemn_a_long_western_file(tmp_path):
    lines = ["été"] * 3000 + ["é§"]
    assert read(tmp_path, "\n".join(lines).encode("latin-1")) == lines


def test_a_noncharacter_costs_only_its_own_line(tmp_path):
    assert read(tmp_path, "e\u0301\uffffe\u0301\U0010fffe".encode()) == ["é\uffffé\U0010fffe"]
    assert Grammar.from_text("S -> 'a\uffff'").parse("a\uffff").count == 1
    done = hornparse("parse", "restaurant", "--count", stdin="he slept\nhe x\uffff\nhe slept\n")
    assert done.stdout.split()[::2] == ["1", "1"]
    assert "<stdin>:2: " in done.stderr


@pytest.mark.parametrize("word", ["a", "é", "犬"])
def test_every_kind_of_line_end(tmp_path, word):
    assert read(tmp_path, f"{word}\r{word}\r\n{word}\n{word}".encode()) == [word] * 4
