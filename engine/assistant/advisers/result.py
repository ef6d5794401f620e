"""What an adviser returns."""

from pydantic import BaseModel


class Point(BaseModel):
    """One piece of advice, under a topic such as `Faces` or `Step`."""

    topic: str
    text: str
    reason: str = ""
    side_effect: str = ""


class Recommendation(BaseModel):
    """An adviser's whole answer. `decided` is false when it has no data for what was asked."""

    adviser: str
    summary: str
    decided: bool = True
    points: list[Point] = []
    assumptions: list[str] = []
    warnings: list[str] = []
    sources: list[str] = []

    def lines(self, explained: int | None = None) -> list[str]:
        """As plain text. Only the first `explained` points, or all, carry reasons and side effects."""
        lines = [self.summary]
        steps = 0
        for position, point in enumerate(self.points):
            steps += point.topic == "Step"
            parts = [f"{steps}." if point.topic == "Step" else f"{point.topic}:", f"{point.text}."]
            if explained is None or position < explained:
                parts += [point.reason, point.side_effect and f"Side effect: {point.side_effect}"]
            lines.append(" ".join(filter(None, parts)))
        if self.assumptions:
            lines.append(f"Assumed: {'; '.join(self.assumptions)}.")
        return lines + [f"Warning: {warning}" for warning in self.warnings]
