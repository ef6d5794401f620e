import io
from html.parser import HTMLParser

import pytest
from markdown_it import MarkdownIt
from pypdf import PdfReader

from cutwater.engine.calc.result import Calculation, Figure, Verdict
from cutwater.engine.diagnosis.case import Case, Entry
from cutwater.engine.diagnosis.result import (
    Advice,
    Diagnosis,
    Evidence,
    FiredRule,
    Question,
    RankedCause,
    Reading,
    RuledOut,
    Support,
)


class Page(HTMLParser):
    """What a reader would see of a report in any format, and the elements that it is made of."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.pages, self._words = [], [], [], []
        if path.suffix == ".pdf":
            self.pages = [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]
            self._words = self.pages
        elif path.suffix == ".md":
            self.feed(
                MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(path.read_text("utf-8"))
            )
        else:
            self.feed(path.read_text("utf-8"))
        self.text = " ".join(" ".join(self._words).replace("\u200b", "").split())

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes += attrs

    def handle_data(self, data):
        if self.lasttag != "style":
            self._words.append(data)

    def shows(self, text):
        """Line breaks fall where they will, so spaces are ignored."""
        return "".join(text.split()) in self.text.replace(" ", "")


@pytest.fixture
def read():
    return Page


@pytest.fixture
def site(tmp_path, monkeypatch):
    folder = tmp_path / "site"
    (folder / "templates").mkdir(parents=True)
    monkeypatch.setenv("CUTWATER_SITE", str(folder))
    return folder


@pytest.fixture
def png():
    from PIL import Image

    saved = io.BytesIO()
    Image.linear_gradient("L").resize((320, 200)).save(saved, "PNG")
    return saved.getvalue()


def sample_case():
    return Case(
        entries=[Entry(kind="note", text="seal leaking again, wear ring rubbed at 60 deg\nvalve 3/4 shut")],
        pump="P-101",
        curve={"flow": [0, 0.01, 0.02, 0.03], "head": [50, 48, 42, 30], "efficiency": [0, 0.5, 0.72, 0.6]},
    )


def sample_diagnosis():
    rub = Evidence(id="rub-near-60", label="rub near 60°", present=True, origin="note", part="Rings")
    return Diagnosis(
        summary="Probably run far below its best flow.",
        conclusive=True,
        urgency="plan",
        urgency_reason="The next seal will go the same way.",
        stops=[Advice(id="isolate", text="Isolate and drain before opening.")],
        causes=[
            RankedCause(
                code="low-flow-operation",
                id="throttled",
                name="running far below best flow",
                probability=0.87,
                origin="operation",
                explanation="Uneven pressure round the volute bends the shaft.",
                chain=["seal leak", "shaft deflection", "running far below best flow"],
                supporting=[
                    Support(
                        finding=rub.id, label=rub.label, present=True, weight=12, sources=["bachus ch. 9"]
                    )
                ],
                against=[Support(finding="hot-casing", label="hot casing", present=False, weight=0.7)],
                confirm="Measure the flow.",
                actions_now=["Open the discharge valve."],
                actions_lasting=["Fit a minimum-flow bypass."],
                verify="Flow stays above 70% of best.",
                iso_cause="3.1",
            ),
            RankedCause(
                code="bent-shaft",
                id="bent-shaft",
                name="bent shaft",
                probability=0.11,
                chain=["seal leak", "shaft runout", "bent shaft"],
                confirm="Put a dial on the shaft.",
            ),
        ],
        findings=[rub],
        readings=[
            Reading(id="flow", label="flow", value=0.005, kind="flow"),
            Reading(id="total_head", label="total head", value=48.768, kind="head", computed=True),
            Reading(
                id="runout", label="runout", value=1e-4, kind="clearance", limit=5e-5, within_limit=False
            ),
        ],
        calculations=[
            Calculation(
                name="head",
                title="Total head",
                formula="H = Δp / (ρ g)",
                inputs=[Figure(name="sg", label="specific gravity", value=1, assumed=True)],
                results={"head": Figure(name="head", label="total head", value=48.768, kind="head")},
                verdict=Verdict(status="pass", text="On its curve."),
            )
        ],
        rules=[
            FiredRule(id="deflected", because="one spot means deflection", facts=[], sources=["practice"])
        ],
        ruled_out=[RuledOut(code="packing-tight", name="tight packing", reason="the pump has a seal")],
        next_questions=[Question(id="hot-casing", kind="yes_no", text="Is the casing hot?")],
    )


@pytest.fixture
def case():
    return sample_case()


@pytest.fixture
def diagnosis():
    return sample_diagnosis()
