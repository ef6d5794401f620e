import json

import pytest

NOTE = "brg noisy, oil is milky at 70 °C, races rusty"


def test_json_holds_the_documented_keys(cutwater):
    result = cutwater("diagnose", NOTE, "--json").json
    assert {"causes", "conclusive", "findings", "unread", "next_questions"} <= result.keys()
    chances = [cause["probability"] for cause in result["causes"]]
    assert len(chances) >= 3 and chances == sorted(chances, reverse=True)
    assert result["causes"][0]["code"] == "lubricant-water"


def test_the_readable_output_gives_the_finding_its_reasons_and_actions(cutwater):
    out = cutwater("diagnose", *NOTE.split()).out
    assert out.startswith("Most likely cause")
    assert all(heading in out for heading in ("Do now", "For: ", "Source: ", "Understood"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_reads_the_same_however_it_was_saved(cutwater, tmp_path, encoding):
    (tmp_path / "note.txt").write_bytes(f"{NOTE}\r\n".encode(encoding))
    assert (
        cutwater("diagnose", "--file", tmp_path / "note.txt", "--json").json
        == cutwater("diagnose", NOTE, "--json").json
    )


def test_a_batch_answers_every_line_and_names_a_bad_one(cutwater, tmp_path):
    lines = [json.dumps({"id": "a", "text": NOTE}), "oops", json.dumps({"id": 7, "text": ""})]
    (tmp_path / "notes.jsonl").write_text("\n".join(lines), encoding="utf-8")
    done = cutwater("diagnose", "--batch", tmp_path / "notes.jsonl", "--json")
    first, bad, last = map(json.loads, done.out.splitlines())
    assert (first["id"], first["conclusive"], last["id"], last["causes"]) == ("a", True, 7, [])
    assert done.status == 2 and "line 2" in bad["error"]


def test_a_report_quotes_the_notes(cutwater, tmp_path):
    assert cutwater("diagnose", NOTE, "--report", tmp_path / "report.html").status == 0
    assert NOTE in (tmp_path / "report.html").read_text("utf-8")


def test_a_saved_and_confirmed_case_feeds_the_next_diagnosis_of_that_pump(cutwater):
    cutwater("pump", "add", "P-1")
    assert "case 1" in cutwater("diagnose", NOTE, "--pump", "p-1", "--save").err
    assert cutwater("case", "confirm", "1").status == 0
    causes = cutwater("diagnose", NOTE, "--pump", "P-1", "--json").json["causes"]
    assert causes[0]["history_factor"] == 1.5


def test_a_note_may_start_with_a_minus_sign(cutwater):
    readings = cutwater("diagnose", "-0.5 bar at the suction", "--json").json["readings"]
    assert readings[0]["value"] == pytest.approx(-50_000)


def test_terminal_escapes_in_a_note_are_shown_not_obeyed(cutwater):
    out = cutwater("diagnose", "oil is milky. whatever \x1b[2J this is").out
    assert "\x1b" not in out and r"\x1b[2J" in out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "give the notes"),
        (["x", "--file", "y"], "give the notes once"),
        (["--file", "missing.txt"], "cannot read missing.txt"),
        (["--batch", "missing.jsonl"], "cannot read missing.jsonl"),
        (["x", "--jsno"], "--jsno"),
        (["x", "--report", "report.exe"], ".html"),
        (["x", "--pump", "P-9"], "P-9"),
    ],
)
def test_bad_input_exits_2_with_one_line(cutwater, arguments, message):
    done = cutwater("diagnose", *arguments)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert message in done.err
