from PIL import Image

from cutwater.engine.diagnosis.api import diagnose
from cutwater.engine.diagnosis.case import Case, Entry
from cutwater.engine.records import cases
from cutwater.engine.records.actions import list_actions
from cutwater.engine.records.photos import list_photos
from cutwater.engine.records.register import add_pump, get_pump
from cutwater.engine.records.timeline import correct_event, get_event, log_work, timeline
from cutwater.knowledge.rulebase import load_rulebase


def file_case(plant):
    case = Case(pump="P-1", entries=[Entry(kind="note", text="bearing failed, oil milky, races rusty")])
    return cases.start_case(plant, case, diagnose(case))


async def test_a_bad_figure_keeps_the_form_open_until_it_is_put_right(open_app, plant):
    async with open_app() as app:
        await app.press("ctrl+l")
        await app.type("cool")
        await app.press("f6")
        app.app.screen.query_one("#flow").focus()
        await app.fill("500")
        assert "give the unit too" in app.text and app.app.focused.id == "flow"
        await app.fill("500 gpm")
        assert "Rated flow: 500 gpm" in app.text
    assert get_pump(plant, "P-2").flow == "500 gpm"


async def test_work_a_reading_and_lubrication_go_on_the_timeline_once(open_app, plant):
    async with open_app() as app:
        await app.press("ctrl+l", "down", "enter", "f2")
        await app.type("bearing seized, replaced")
        app._send("ctrl+s")
        await app.press("ctrl+s")
        assert "as a failure" in app.notices
        await app.press("f3")
        await app.fill("vibration", "0.18 in/s")
        await app.press("f4", "ctrl+s", "f5")
        assert "bearing seized" in app.text and "vibration" not in app.text
    assert [event.text for event in timeline(plant, "P-2")] == [
        "Lubricated",
        "vibration 0.18 in/s",
        "bearing seized, replaced",
    ]


async def test_a_correction_changes_only_what_was_typed_and_shows_the_old_value(open_app, plant):
    async with open_app(size=(160, 48)) as app:
        await app.press("ctrl+l", "enter", "down", "down", "f6")
        correct_event(plant, 1, {"who": "a colleague"})
        app.app.screen.query_one("#cost").focus()
        await app.fill("1200")
        await app.press("enter")
        assert "cost was 900, now 1200" in app.text
    assert (get_event(plant, 1).cost, get_event(plant, 1).who) == (1200, "a colleague")


async def test_an_entry_takes_a_photo_and_can_be_withdrawn_and_put_back(open_app, plant, tmp_path):
    Image.new("RGB", (8, 8)).save(tmp_path / "seal.png")
    async with open_app() as app:
        await app.press("ctrl+l", "enter")
        await app.menu("add a photo")
        await app.fill(f'"{tmp_path / "seal.png"}"', "as found")
        await app.menu("withdraw this")
        await app.fill("wrong pump")
        assert "routine inspection" not in app.text
        await app.menu("put back")
        await app.press("enter")
        assert "routine inspection" in app.text
    assert [photo.caption for photo in list_photos(plant, 3)] == ["as found"]


async def test_a_case_is_resumed_then_overridden_and_reported(open_app, plant, tmp_path):
    case_id = file_case(plant)
    async with open_app() as app:
        await app.menu("cases")
        assert f"{load_rulebase().codes['lubricant-water'].name}?" in app.text
        await app.press("enter")
        assert "case 1 | P-1" in app.text
        await app.menu("cases")
        await app.press("f2", "ctrl+s", "f7")
        await app.say("pipe strain")
        await app.fill("planner", "flanges sprang")
        assert "overriding the ranking" in app.notices
        await app.press("f8", "f5")
        assert "withdraws any confirmed cause" in app.text
        await app.press("enter", "escape")
        assert "new case" in app.text
    stored = cases.get_case(plant, case_id)
    assert (stored.confirmed_cause, stored.confirmed_by) == ("pipe-strain", "planner")
    assert list_actions(plant, case_id=case_id)[0].text in stored.diagnosis.causes[0].actions_lasting
    assert "flanges sprang" in next(tmp_path.rglob("*.html")).read_text("utf-8")


async def test_a_pumps_file_starts_a_case_and_writes_its_reports(open_app, plant, tmp_path):
    async with open_app() as app:
        await app.press("ctrl+l", "f9", "enter", "f8", "f9", "f7")
        assert "new case | P-1" in app.text
    written = sorted(path.stem for path in tmp_path.rglob("*.html"))
    assert written == ["plant-fleet", "plant-pump-P-1", "plant-teardown-P-1"]


async def test_the_four_lists_show_their_rows_and_act_on_them(open_app, plant):
    async with open_app() as app:
        await app.menu("repeat failures")
        assert "31 days" in app.text
        await app.menu("parts used")
        assert "seal kit" in app.text
        await app.menu("lubrication due")
        await app.press("f4", "ctrl+s")
        assert "No pump with a lubrication interval is due" in app.text
        await app.menu("overdue")
        await app.press("f7")
        assert "No action is overdue" in app.text
    assert list_actions(plant)[0].state == "done"


async def test_search_takes_a_half_typed_word_and_goes_to_the_entry(open_app, plant):
    async with open_app() as app:
        await app.press("ctrl+f")
        await app.say("seal aga")
        assert "File of P-1" in app.text and app.app.screen.row.id == 2


async def test_markup_in_records_is_shown_in_tables_forms_and_notices(open_app, plant):
    add_pump(plant, "[b]A[/]", service="[@click=app.quit]x \x1b[2J")
    log_work(plant, "[b]A[/]", "[red]leak[/] \x1b[31m")
    async with open_app() as app:
        await app.press("ctrl+l")
        assert r"[@click=app.quit]x \x1b[2J" in app.text
        await app.press("enter")
        assert "File of [b]A[/]" in app.text and r"[red]leak[/] \x1b[31m" in app.text
        await app.press("f4")
        assert "Log lubrication on [b]A[/]" in app.text
        await app.press("ctrl+s")
        assert "on [b]A[/]." in app.text


async def test_a_row_opens_with_the_mouse(open_app, plant):
    async with open_app() as app:
        await app.press("ctrl+l")
        await app.pilot.click("DataTable", offset=(3, 2), times=2)
        await app.settle()
        assert "File of P-2" in app.text and len(app.app.screen_stack) == 3
