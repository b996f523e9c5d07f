"""Charts legible on a phone: few marks, large type, and values written on the marks instead of an axis."""

import io
from itertools import accumulate
from textwrap import fill
from typing import Any

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

Chart = dict[str, Any]
BLUE, GREEN, ORANGE, GREY, INK = "#2b6cb0", "#2f855a", "#c05621", "#718096", "#1a202c"
LAYERS = ("#2b6cb0", "#4a9c9b", "#b7791f", "#805ad5", "#a0aec0")
STYLE: Any = {
    "font.size": 12, "text.parse_math": False, "text.color": INK, "axes.edgecolor": "#cbd5e0", "axes.spines.top": False,
    "axes.spines.right": False, "axes.spines.left": False, "xtick.major.size": 0, "ytick.major.size": 0,
    "legend.frameon": False, "legend.fontsize": 10.5,
}  # fmt: skip


def draw(chart: Chart, image_format: str = "png") -> bytes:
    painter, height = _PAINTERS[chart["kind"]]
    with mpl.rc_context(STYLE):
        figure = Figure(figsize=(6.4, height), layout="constrained")
        figure.suptitle(fill(chart["title"], 48), x=0.02, ha="left", fontsize=14, fontweight="bold")
        painter(figure, chart)
        # Measuring the layout takes as long as drawing, and savefig would draw once more to do it.
        if painter is not _series:
            ConstrainedLayoutEngine().execute(figure)
        figure.set_layout_engine(None)
        image = io.BytesIO()
        figure.savefig(image, format=image_format, dpi=170)
    return image.getvalue()


def _period_axis(axes: Axes, periods: list[str]) -> None:
    crowded = sum(map(len, periods)) > 44
    axes.set_xticks(
        range(len(periods)), periods, fontsize=10 if crowded else 12, rotation=45 if sum(map(len, periods)) > 52 else 0
    )
    axes.set_xlim(-0.6 - (len(periods) < 3) * 0.5, len(periods) - 0.4 + (len(periods) < 3) * 0.5)
    axes.set_yticks([])


def _gaps(values: list[float | None]) -> list[float]:
    return [float("nan") if value is None else value for value in values]


def _series(figure: Figure, chart: Chart) -> None:
    axes, values = figure.subplots(), chart["values"]
    crowded = len(values) > 7
    if chart["bars"]:
        axes.bar(
            range(len(values)),
            _gaps(values),
            width=0.65,
            color=[ORANGE if (value or 0) < 0 else BLUE for value in values],
        )
    else:
        axes.plot(_gaps(values), marker="o", markersize=7, linewidth=2.5, color=BLUE, zorder=3)
    if any(value is not None for value in chart["sector"]):
        axes.plot(
            _gaps(chart["sector"]), marker="s", markersize=5, linestyle="--", color=GREY, label=chart["sector_label"]
        )
    shown = [value for value in (*values, *chart["sector"], *(chart["band"] or ()), 0) if value is not None]
    room = (max(shown) - min(shown)) * (0.2 if crowded else 0.14) or 1
    bottom, top = min(shown) - room * (min(shown) < 0), max(shown) + room
    if chart["band"]:
        low, high = chart["band"]
        axes.axhspan(
            bottom if low is None else low,
            top if high is None else high,
            color=GREY if chart["grey"] else GREEN,
            alpha=0.16,
            linewidth=0,
            label=chart["band_label"],
        )
    for n, (value, label) in enumerate(zip(values, chart["labels"], strict=True)):
        text = label.replace("\u00a0", "\n") if crowded and chart["bars"] else label
        _write(axes, text, (n, value or 0), above=(value or 0) >= 0, size=9 if crowded else 12)
    axes.axhline(0, color=GREY, linewidth=0.8)
    axes.set_ylim(bottom, top)
    _period_axis(axes, chart["periods"])
    if axes.get_legend_handles_labels()[0]:
        figure.legend(loc="lower left", ncols=2)
    # The commonest chart has fixed margins, which leave room for its title, periods and legend.
    slant = 0.011 * max(map(len, chart["periods"])) * bool(axes.get_xticklabels()[0].get_rotation())
    bottom, top = 0.08 + slant + 0.09 * bool(figure.legends), 0.9 - 0.06 * figure.get_suptitle().count("\n")
    axes.set_position((0.01, bottom, 0.98, top - bottom))


def _structure(figure: Figure, chart: Chart) -> None:
    count = len(chart["periods"])
    for axes, panel in zip(figure.subplots(2), chart["panels"], strict=True):
        above, below = [0.0] * count, [0.0] * count
        for (name, shares), colour in zip(
            panel["shares"].items(), (*LAYERS[: len(panel["shares"]) - 1], LAYERS[-1]), strict=True
        ):
            if max(map(abs, shares)) < 0.0005:
                continue
            starts = [up if share >= 0 else down for share, up, down in zip(shares, above, below, strict=True)]
            bars = axes.bar(
                range(count), shares, 0.8, starts, color=colour, label=name, edgecolor="white", linewidth=0.5
            )
            labels = [f"{share * 100:.0f}".replace("-", "−") if abs(share) >= 0.075 else "" for share in shares]
            axes.bar_label(bars, labels, label_type="center", color="white", fontsize=10.5, fontweight="bold")
            above = [up + max(share, 0) for up, share in zip(above, shares, strict=True)]
            below = [down + min(share, 0) for down, share in zip(below, shares, strict=True)]
        axes.axhline(0, color=INK, linewidth=0.8)
        axes.set_title(panel["title"], loc="left", fontsize=12)
        _period_axis(axes, chart["periods"])
        axes.legend(
            loc="upper left", bbox_to_anchor=(0, -0.13), ncols=2, columnspacing=1, handlelength=1, borderaxespad=0.2
        )


def _tree(figure: Figure, chart: Chart) -> None:
    axes = figure.subplots()
    axes.set(xlim=(0, 12), ylim=(0.35, 3.6))
    axes.axis("off")
    spots = [(6, 3.15), (2, 2), (6, 2), (10, 2), (1.5, 0.8), (4.5, 0.8), (7.5, 0.8), (10.5, 0.8)]
    for parent, child in ((0, 1), (0, 2), (0, 3), (1, 4), (1, 5), (2, 5), (2, 6), (3, 6), (3, 7)):
        axes.plot(*zip(spots[parent], spots[child], strict=True), color="#cbd5e0", zorder=0)
    for n, ((x, y), (name, value, before)) in enumerate(zip(spots, chart["boxes"], strict=True)):
        half = 1.65 if n < 4 else 1.36
        axes.fill_between((x - half, x + half), y - 0.38, y + 0.38, facecolor="#ebf4ff", edgecolor=BLUE)
        axes.text(x, y + 0.22, name, ha="center", va="center", fontsize=11 if n < 4 else 10)
        axes.text(x, y - 0.01, value, ha="center", va="center", fontsize=14 if n < 4 else 11.5, fontweight="bold")
        axes.text(x, y - 0.24, before, ha="center", va="center", fontsize=10 if n < 4 else 8.5, color="#4a5568")
    for x, y, sign in ((4, 2, "×"), (8, 2, "×"), (3, 0.8, "÷"), (6, 0.8, "÷"), (9, 0.8, "÷")):
        axes.text(x, y, sign, ha="center", va="center", fontsize=15 if sign == "×" else 11)


def _waterfall(figure: Figure, chart: Chart) -> None:
    axes = figure.subplots()
    first, last = chart["ends"]
    bars = [first, *chart["steps"], last]
    levels = list(accumulate(bar[1] for bar in bars[:-1]))
    starts = [0, *levels[:-1], 0]
    colours = [
        BLUE,
        *(GREEN if (step[1] > 0) == chart["higher_is_better"] else ORANGE for step in chart["steps"]),
        BLUE,
    ]
    axes.barh(range(len(bars)), [bar[1] for bar in bars], 0.7, starts, color=colours)
    for n, (bar, start) in enumerate(zip(bars, starts, strict=True)):
        axes.annotate(
            bar[2], (max(start, start + bar[1]), n), xytext=(4, 0), textcoords="offset points", va="center", fontsize=11
        )
    axes.vlines(
        levels,
        [n - 0.35 for n in range(len(levels))],
        [n + 1.35 for n in range(len(levels))],
        color=GREY,
        linewidth=0.7,
    )
    axes.axvline(0, color=GREY, linewidth=0.8)
    axes.set_yticks(range(len(bars)), [fill(bar[0], 27, max_lines=2, placeholder="…") for bar in bars], fontsize=10.5)
    low, high = min(0, *levels), max(0, *levels)
    axes.set_xlim(low, high + (high - low) * 0.32 or 1)
    axes.set_xticks([])
    axes.spines["bottom"].set_visible(False)
    axes.invert_yaxis()


def _zones(figure: Figure, chart: Chart) -> None:
    axes = figure.subplots()
    for (left, right), colour in zip(((-1.5, 0), (0, 1), (1, 2.5)), (ORANGE, GREY, GREEN), strict=True):
        axes.axvspan(left, right, color=colour, alpha=0.16, linewidth=0)
    for n, (_, now, before, label) in enumerate(chart["models"]):
        x = min(max(now, -1.3), 2.3)  # a score far outside its zone gets an arrowhead at the edge
        axes.plot(
            x,
            n,
            "o" if x == now else ">" if now > x else "<",
            color=BLUE,
            markersize=11,
            zorder=3,
            label=chart["periods"][0] * (n == 0),
        )
        axes.annotate(label, (x, n), xytext=(0, 8), textcoords="offset points", ha="center", fontsize=10)
        if before is not None:
            axes.plot(
                min(max(before, -1.3), 2.3),
                n,
                "o",
                markerfacecolor="white",
                color=GREY,
                markersize=8,
                label=chart["periods"][1] * (n == 0),
            )
    axes.set_yticks(range(len(chart["models"])), [fill(model[0], 20) for model in chart["models"]], fontsize=11)
    axes.set_xticks((-0.8, 0.5, 1.8), chart["zones"], fontsize=10.5)
    axes.set(xlim=(-1.5, 2.5), ylim=(len(chart["models"]) - 0.5, -0.8))
    figure.legend(loc="outside lower right", ncols=2)


def _pairs(figure: Figure, chart: Chart) -> None:
    """This year's bars beside last year's."""
    axes = figure.subplots()
    for (name, values), shift, colour in zip(chart["series"], (0.2, -0.2), (BLUE, LAYERS[-1]), strict=False):
        axes.bar([n + shift for n in range(len(values))], _gaps(values), 0.4, color=colour, label=name)
    for n, label in enumerate(chart["labels"]):
        top = max(0, *(values[n] or 0 for _, values in chart["series"]))
        _write(axes, label.replace("\u00a0", "\n"), (n, top), above=True, size=9)
    axes.axhline(0, color=GREY, linewidth=0.8)
    axes.margins(y=0.18)
    _period_axis(axes, chart["periods"])
    figure.legend(loc="outside lower left", ncols=2)


def _paths(figure: Figure, chart: Chart) -> None:
    """The expected path of cash and the bad one, labelled where they start, end and dip lowest."""
    axes = figure.subplots()
    for n, (name, values, labels) in enumerate(chart["paths"]):
        colour = (BLUE, ORANGE)[n]
        axes.plot(values, "--" if n else "-", marker="o", markersize=4, linewidth=2.2, color=colour, label=name)
        for at in {len(values) - 1} if n else {0, values.index(min(values)), len(values) - 1}:
            other = chart["paths"][-1 - n][1][at]
            _write(axes, labels[at], (at, values[at]), above=values[at] >= other, size=11, colour=colour)
    if chart["reserve"]:
        axes.axhline(chart["reserve"], color=GREEN, linestyle=":", label=chart["reserve_label"])
    axes.axhline(0, color=INK, linewidth=0.8)
    axes.annotate("0", (0, 0), xycoords=("axes fraction", "data"), ha="right", va="center", fontsize=10)
    axes.margins(y=0.16)
    if (bottom := axes.get_ylim()[0]) < 0:
        axes.axhspan(bottom, 0, color=ORANGE, alpha=0.08, linewidth=0)
        axes.set_ylim(bottom=bottom)
    _period_axis(axes, chart["periods"])
    axes.set_xlim(-len(chart["periods"]) / 12, len(chart["periods"]) * 13 / 12 - 1)
    figure.legend(loc="outside lower left", ncols=3, columnspacing=1)


def _write(axes: Axes, text: str, at: tuple[float, float], above: bool, size: float, colour: str = INK) -> None:
    offset, side = (7, "bottom") if above else (-7, "top")
    box = {"facecolor": "white", "alpha": 0.7, "pad": 1, "linewidth": 0}
    axes.annotate(
        text, at, (0, offset), textcoords="offset points", ha="center", va=side, fontsize=size, color=colour, bbox=box
    ).set_zorder(4)


_PAINTERS = {
    "pairs": (_pairs, 4.2),
    "paths": (_paths, 4.4),
    "series": (_series, 4.0),
    "structure": (_structure, 7.2),
    "tree": (_tree, 4.8),
    "waterfall": (_waterfall, 4.8),
    "zones": (_zones, 5.2),
}
