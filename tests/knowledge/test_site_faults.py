import pytest

FINDING = "findings:\n  - {id: odd, label: Odd, part: seal, %s}\n"
RULE = "rules:\n  - {id: odd, because: It is., example: seal leaks, %s}\n"
CAUSE = (
    "causes:\n  - {id: odd, code: erosion, name: Odd, explanation: Odd., origin: design, confirm: Look.,"
    " now: [Act.], lasting: [Act.], look_alikes: {corrosion: Look.}, %s}\n"
)
BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 10)
)


@pytest.fixture
def site(tmp_path, cutwater):
    def run(content, *command):
        (tmp_path / "mine.yaml").write_bytes(content if isinstance(content, bytes) else content.encode())
        return cutwater("--site", tmp_path, *(command or ("knowledge", "check", "--only", "mine.yaml")))

    return run


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (FINDING % "implies: [nonesuch]", "findings 'odd': implies: no finding 'nonesuch'"),
        (FINDING % "source: folklore", "findings 'odd': source: no source 'folklore'"),
        (FINDING % "says: [$nonesuch + leak]", "no term $nonesuch"),
        (FINDING % "says: [UNLESS leak]", "must start with something that is said"),
        (FINDING % "colour: red", "findings 'odd': colour"),
        (FINDING % "implies: [odd]", "leads back to itself"),
        (FINDING % "says: [odd]", "no cause, mechanism or rule uses it"),
        (RULE % "all: [flow > 3 furlongs], then: [noisy]", "furlongs"),
        (RULE % "all: [seal-leaks], none: [noisy], then: [noisy]", "depends on its own conclusion"),
        (RULE % "all: [noisy], urgency: watch", "does not fire it"),
        (CAUSE % "signs: {seal-leaks: always}", "no sign that can be given leads to it"),
        (CAUSE % "signs: {oil-milky: forever}", "signs.oil-milky"),
        ("findngs:\n  - {id: odd}\n", "no section 'findngs'"),
        ("findings:\n  - id: odd\n   label: [\n", "line 3"),
        ("findings: " + "[" * 50 + "]" * 50, "nested deeper"),
        (BOMB, "over the limit"),
    ],
)
def test_a_fault_in_a_site_file_is_named_with_the_file(site, content, message):
    done = site(content)
    assert done.status == 2
    assert message in done.out
    assert "mine.yaml" in done.out


def test_a_broken_site_file_stops_a_diagnosis_with_one_line(site):
    done = site(FINDING % "implies: [nonesuch]", "diagnose", "seal leaks")
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_site_file_reads_the_same_however_it_was_saved(site, encoding):
    content = "findings:\r\n  - id: oil-milky\r\n    label: Oil like café au lait\r\n"
    findings = site(content.encode(encoding), "diagnose", "oil is milky", "--json").json["findings"]
    assert "Oil like café au lait" in [each["label"] for each in findings]
