import pytest
from pypdf import PdfReader

from cutwater.knowledge.errors import CutwaterError
from cutwater.reports import write_case_report


@pytest.fixture
def write(case, diagnosis, tmp_path):
    def written(extension):
        case.curve = None
        write_case_report(case, diagnosis, path := tmp_path / f"report.{extension}")
        return path

    return written


def test_a_logo_is_embedded_in_the_page_and_the_pdf(site, png, write):
    (site / "Logo.PNG").write_bytes(png)
    assert '<img class="logo" src="data:image/' in write("html").read_text("utf-8")
    assert len(PdfReader(write("pdf")).pages[0].images) == 1


def test_a_template_can_replace_one_block_and_text_stays_escaped(site, case, write, read):
    case.pump = "<u>P-1"
    template = (
        '{% extends "builtin/report.html.j2" %}{% block footer %}Form 7, {{ report.subject }}{% endblock %}'
    )
    (site / "templates" / "case.html.j2").write_text(template, "utf-16")
    (site / "templates" / "site.css").write_text(":root { --accent: teal; }", "utf-8")
    path = write("html")
    assert read(path).shows("Form 7, <u>P-1") and read(path).shows("Cause tree")
    assert "--accent: teal" in path.read_text("utf-8")


def test_a_site_can_replace_the_pdf_layout(site, write, read):
    (site / "templates" / "report.typ").write_text('Form 7, #json("report.json").subject', "utf-8")
    assert read(write("pdf")).text == "Form 7, P-101"


@pytest.mark.parametrize(
    ("name", "content", "extension", "reason"),
    [
        ("templates/report.html.j2", "\n{% if %}", "html", "template report.html.j2, line 2"),
        ("templates/report.md.j2", "{{ report.nothing }}", "md", "has no attribute 'nothing'"),
        ("templates/report.md.j2", "{{ ''.__class__.__mro__ }}", "md", "unsafe"),
        ("templates/report.typ", "#nothing", "pdf", "unknown variable: nothing"),
        ("logo.png", "not a picture", "html", "logo.png is not a picture"),
    ],
)
def test_a_broken_site_file_is_named_and_nothing_is_written(
    site, write, tmp_path, name, content, extension, reason
):
    (site / name).write_text(content, "utf-8")
    with pytest.raises(CutwaterError, match=reason):
        write(extension)
    assert list(tmp_path.iterdir()) == [site]
