"""The report of one Weibull fit."""

import datetime
from pathlib import Path

from ..engine.files import write_whole
from ..engine.reliability.weibull import WeibullFit
from ..engine.units import System
from .charts import probability_plot
from .document import Bullets, Callout, Cell, Document, Drawing, Facts, Paragraph, Section, Tiles
from .render import PAGE_FORMATS, format_of, render_png, write_document
from .style import bounds, figure, shorten

WEIBULL_FORMATS = (*PAGE_FORMATS, "svg", "png")
METHOD = (
    "Two-parameter Weibull by maximum likelihood, with units that have not failed counted as suspensions. "
    "Bounds are two-sided, by likelihood ratio. Points stand at median ranks adjusted for suspensions, and "
    "play no part in the fit. A bend in them suggests mixed failure modes, which are better fitted apart."
)


def write_weibull_report(fit: WeibullFit, path: Path, name: str, system: System = "us") -> None:
    """Write the fit as a page, or as `.svg` or `.png` for the probability plot alone."""
    chosen = format_of(path, WEIBULL_FORMATS)
    plot = probability_plot(fit)
    if chosen not in PAGE_FORMATS:
        write_whole(path, plot if chosen == "svg" else render_png(plot))
        return
    unit, level = f" {fit.data.unit}".rstrip(), f"{100 * fit.confidence:g}% bounds"
    estimates = (("Shape, beta", fit.beta, ""), ("Scale, eta", fit.eta, unit), ("B10 life", fit.b10, unit))
    counts = [
        ("Failures", f"{fit.failures:,}"),
        ("Suspensions", f"{fit.suspensions:,}"),
        ("Mean life", figure(fit.mean_life) + unit),
        ("Log-likelihood", f"{fit.log_likelihood:,.2f}"),
    ]
    blocks = [
        Tiles(
            [(label, Cell(figure(it.value) + per, f"{level}: {bounds(it)}")) for label, it, per in estimates]
        ),
        Callout("What it means", text=fit.meaning),
        Bullets(fit.warnings),
        Drawing(plot, "Weibull probability plot. B10 is the age by which one unit in ten has failed."),
        Facts(counts, across=2),
        Paragraph(METHOD, small=True),
    ]
    today = datetime.date.today().isoformat()
    document = Document(
        "weibull", "Weibull analysis", shorten(name, 120), [Section("", blocks)], system, today
    )
    write_document(document, path)
