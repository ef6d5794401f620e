import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cutwater.knowledge.errors import CutwaterError
from cutwater.knowledge.textfile import decode
from cutwater.knowledge.yamlfile import parse_yaml

NOTES = {
    "cp1252": "Kugellager heiß, 95 °C, 40 m³/h; étanchéité à revoir; ½” tubería, manutenção – Søren’s",
    "cp1250": "Łożysko głośne, wyciek z uszczelnienia, wał zużyty, część wymieniona, hałas, śruba, gorący",
    "cp1251": "Насос шумит, торцевое уплотнение течёт, подшипник горячий",
    "cp1253": "Η αντλία κάνει θόρυβο και το ρουλεμάν είναι ζεστό, διαρροή από τον άξονα",
    "cp932": "ポンプの軸受から異音がする。メカニカルシールを交換した。",
    "gbk": "机械密封泄漏，轴承温度过高，已更换叶轮和联轴器。",
    "cp950": "機械軸封洩漏，軸承溫度過高，已更換葉輪和聯軸器。",
    "cp949": "펌프 베어링에서 소음이 발생하고 기계식 밀봉 장치에서 누수가 있어 임펠러와 함께 교체했습니다",
}


@pytest.mark.parametrize("code_page", NOTES)
def test_a_note_reads_the_same_however_saved(code_page):
    for encoding in (code_page, "utf-8", "utf-8-sig", "utf-16", "utf-32"):
        assert decode(NOTES[code_page].encode(encoding), "f") == NOTES[code_page]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_needs_no_mark_even_in_cyrillic(encoding):
    assert decode(NOTES["cp1251"].encode(encoding), "f") == NOTES["cp1251"]


@pytest.mark.parametrize("code_page", list(NOTES)[2:])
def test_a_few_words_are_read_rightly_or_refused(code_page):
    note = NOTES[code_page]
    for length in range(4, len(note)):
        text = f"P-101,{note[:length]}\n"
        try:
            assert decode(text.encode(code_page), "f") == text
        except CutwaterError as error:
            assert "line 1" in str(error) and "UTF-8" in str(error)


def test_a_refusal_shows_the_readings_and_the_option_settles_it(cutwater, tmp_path):
    path = tmp_path / "orders.csv"
    path.write_bytes("Tag,Date,Text\nP-1,2024-01-05,轴承\n".encode("gbk"))
    refused = cutwater("import", "orders", path)
    assert refused.status == 2 and "line 2" in refused.err and "'轴承' in gbk" in refused.err
    assert "--encoding" in refused.err
    assert cutwater("import", "orders", path, "--encoding", "gbk").status == 0
    assert cutwater("export", "orders", "--format", "json").json[0]["text"] == "轴承"


@pytest.mark.parametrize("before", ["Müller\n", "Насос течёт\n", "\ufeff", "轴承\n"])
@pytest.mark.parametrize("pasted", ["95 °C", "won’t start", "José"])
def test_a_pasted_byte_leaves_the_rest_of_a_utf8_file_alone(before, pasted):
    assert decode(before.encode() + pasted.encode("cp1252"), "f") == before.lstrip("\ufeff") + pasted


@pytest.mark.parametrize("stray", [b"caf\xc3,1", b"seal \x81", b"\xff\xfe\xfd"])
def test_a_byte_with_no_clear_meaning_is_named_by_line(stray):
    with pytest.raises(CutwaterError, match="f, line 2: .* not UTF-8"):
        decode(NOTES["cp1251"].encode() + b"\n" + stray, "f")


def test_padding_is_dropped_but_a_binary_file_is_refused():
    assert decode(b"P-1,seal leak\x00\x00\x00,5\r\n\x1a", "f") == "P-1,seal leak,5\n"
    with pytest.raises(CutwaterError, match="not a text file"):
        decode(b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x90" + bytes(range(256)), "f")


def test_a_stray_byte_in_a_batch_costs_only_its_line(cutwater, tmp_path):
    path = tmp_path / "batch.jsonl"
    lines = [
        '{"id": "насос", "text": "seal leak"}'.encode(),
        b'{"id": 2, "text": "\x81"}',
        b'{"id": "9\xb0", "text": "noisy"}',
    ]
    path.write_bytes(b"\n".join(lines))
    run = cutwater("failure-mode", "--batch", path)
    first, second, third = map(json.loads, run.out.splitlines())
    assert (run.status, first["id"], third["id"]) == (2, "насос", "9°")
    assert "not UTF-8" in second["error"]


@given(st.binary(max_size=60))
def test_any_bytes_give_sound_text_or_a_message(raw):
    try:
        text = decode(raw, "f")
    except CutwaterError as error:
        text = str(error)
    assert text.encode().decode() == text


def test_yaml_copied_from_a_page_or_indented_with_tabs():
    assert parse_yaml("limits:\n\xa0\xa0- id:\xa0a\n", "f") == {"limits": [{"id": "a"}]}
    with pytest.raises(CutwaterError, match="line 2: it is indented with a tab"):
        parse_yaml("limits:\n\t- id: a\n", "f")
