from cutwater.engine.records.plant import open_plant


def test_the_demo_writes_every_report_marked_as_invented(cutwater, tmp_path, read):
    run = cutwater("demo", tmp_path / "demo")
    assert run.status == 0, run.err
    assert [path.name for path in tmp_path.iterdir()] == ["demo"], "the user's own file is left alone"
    written = {path.name: path for path in (tmp_path / "demo").iterdir()}
    assert sorted(run.out.splitlines()) == sorted(map(str, written.values()))
    for report in ("case-4", "pump-P-101A", "teardown-P-101A", "fleet", "weibull-seal"):
        assert read(written[f"{report}.html"]).shows("invented")
        assert read(written[f"{report}.md"]).shows("invented")
        assert all("invented" in page for page in read(written[f"{report}.pdf"]).pages)
    assert "invented" in written["fleet.json"].read_text("utf-8") and "fleet.xlsx" in written
    assert read(written["case-4.pdf"]).shows("Rub at 60° from the cutwater")


def test_the_demo_never_writes_into_a_real_file(cutwater, tmp_path):
    open_plant(path := tmp_path / "invented-plant.db").close()
    before = path.read_bytes()
    run = cutwater("demo", tmp_path)
    assert run.status == 2 and "is not the demonstration plant" in run.err
    assert path.read_bytes() == before
