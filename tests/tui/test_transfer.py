from cutwater.engine.records.register import add_pump, pump_tags
from cutwater.engine.records.timeline import timeline

ORDERS = "Tag,Date,Description,Zzz\nP-2,03/04/2024,seal leak,a\nP-2,05/06/2024,brg noisy,b\nP-2,soon,x,c\n"


async def test_an_import_asks_the_date_order_and_saves_nothing_until_told(open_app, plant, tmp_path):
    (tmp_path / "orders.csv").write_text(ORDERS, encoding="utf-8")
    async with open_app() as app:
        await app.press("ctrl+l", "f3")
        await app.fill(str(tmp_path / "orders.csv"))
        assert "Nothing was saved" in app.text
        await app.press("f7", "f2", "down", "down", "down", "enter", "down", "enter", "ctrl+s")
        assert "Dry run: 2 added" in app.text and "line 4" in app.text
        await app.say("zzz")
        await app.say("number")
        assert not timeline(plant, "P-2")
        await app.press("ctrl+u", "f7")
        assert "Imported: 2 added, 0 updated, 0 unchanged, 1 rejected" in app.text
        await app.press("f7", "f8")
        await app.fill(str(tmp_path / "rejected.csv"))
    assert [(it.date, it.number) for it in timeline(plant, "P-2")] == [
        ("2024-06-05", "b"),
        ("2024-04-03", "a"),
    ]
    assert ",4," in (tmp_path / "rejected.csv").read_text("utf-8-sig")


async def test_an_export_does_not_replace_a_file_unasked(open_app, plant, tmp_path):
    target = tmp_path / "orders.csv"
    target.write_text("mine", encoding="utf-8")
    async with open_app() as app:
        await app.menu("export")
        await app.fill("", "", str(target))
        assert "already" in app.text and target.read_text("utf-8") == "mine"
        await app.press("enter", "down", "enter", "ctrl+s")
        assert "3 records" in app.notices
    assert "routine inspection" in target.read_text("utf-8-sig")


async def test_a_restore_brings_back_the_backup_and_lets_go_of_the_open_case(open_app, plant, tmp_path):
    async with open_app() as app:
        await app.menu("back up")
        await app.fill(str(tmp_path / "copy.db"))
        add_pump(plant, "P-3")
        await app.say("brg hot")
        await app.menu("restore")
        await app.fill(str(tmp_path / "copy.db"))
        assert "new case" in app.text and "before-restore" in app.notices
    assert pump_tags(plant) == ["P-1", "P-2"]


async def test_the_fleet_report_takes_dates_and_a_format(open_app, plant, tmp_path):
    async with open_app() as app:
        await app.menu("fleet report for")
        await app.fill("", "2024-02-01", "2024-12-31", str(tmp_path / "fleet.json"))
    assert "2024-02-01" in (tmp_path / "fleet.json").read_text("utf-8")
