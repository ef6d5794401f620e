"""The report of one Weibull fit."""

import datetime
from pathlib import Path

from ..engine.files import write_whole
from ..engine.reliability.weibull import WeibullFit
from ..engine.text import counted
from ..engine.units import System
from .document import Bullets, Callout, Cell, Document, Drawing, Facts, Paragraph, Section, Tiles
from .render import PAGE_FORMATS, format_of, render_png, write_document
from .style import bounds, figure, shorten

WEIBULL_FORMATS = (*PAGE_FORMATS, "svg", "png")
METHOD = (
    "Two-parameter Weibull by maximum likelihood, with units that have not failed counted as suspensions. "
    "Bounds are two-sided, by likelihood ratio. Points stand at median ranks adjusted for suspensions, and "
    "play no part in the fit. A bend in them suggests mixed failure modes, which are better fitted apart."
)


def weibull_text(fit: WeibullFit) -> str:
    """The fit in a few lines, for a terminal."""
    return "\n".join(
        [
            f"Weibull fit to {counted(fit.failures, 'failure')} and {counted(fit.suspensions, 'suspension')}",
            *(f"  {label:<12} {cell.text:<16} {cell.note}" for label, cell in _estimates(fit)),
            f"  {'Mean life':<12} {_with_unit(fit.mean_life, fit)}",
            "",
            fit.meaning,
            *fit.warnings,
        ]
    )


def _with_unit(age: float, fit: WeibullFit) -> str:
    return f"{figure(age)} {fit.data.unit}".strip()


def _estimates(fit: WeibullFit) -> list[tuple[str, Cell]]:
    level = f"{100 * fit.confidence:g}% bounds"
    return [
        ("Shape, beta", Cell(figure(fit.beta.value), f"{level}: {bounds(fit.beta)}")),
        ("Scale, eta", Cell(_with_unit(fit.eta.value, fit), f"{level}: {bounds(fit.eta)}")),
        ("B10 life", Cell(_with_unit(fit.b10.value, fit), f"{level}: {bounds(fit.b10)}")),
    ]


def write_weibull_report(fit: WeibullFit, path: Path, name: str, system: System = "us") -> None:
    """Write the fit as a page, or as `.svg` or `.png` for the probability plot alone."""
    from .charts import probability_plot

    chosen = format_of(path, WEIBULL_FORMATS)
    if chosen in PAGE_FORMATS:
        write_document(weibull_document(fit, name, system), path)
    else:
        write_whole(path, probability_plot(fit) if chosen == "svg" else render_png(probability_plot(fit)))


def weibull_document(fit: WeibullFit, name: str, system: System, notice: str = "") -> Document:
    """The report, before it takes any format."""
    from .charts import probability_plot

    plot = probability_plot(fit)
    counts = [
        ("Failures", f"{fit.failures:,}"),
        ("Suspensions", f"{fit.suspensions:,}"),
        ("Mean life", _with_unit(fit.mean_life, fit)),
        ("Log-likelihood", f"{fit.log_likelihood:,.2f}"),
    ]
    blocks = [
        Tiles(_estimates(fit)),
        Callout("What it means", text=fit.meaning),
        Bullets(fit.warnings),
        Drawing(plot, "Weibull probability plot. B10 is the age by which one unit in ten has failed."),
        Facts(counts, across=2),
        Paragraph(METHOD, small=True),
    ]
    today = datetime.date.today().isoformat()
    return Document(
        "weibull", "Weibull analysis", shorten(name, 120), [Section("", blocks)], system, today, notice
    )
