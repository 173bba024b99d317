"""The figure of one placement of lanes."""

import numpy as np

from calcdoc.analysis.lanes import GAUGE, STRIP
from calcdoc.chapters.cross_section import box
from calcdoc.chapters.substructure.model import Site
from calcdoc.chapters.substructure.placing import Placed
from calcdoc.trace import Caption, Drawing, Measure, Shape


def lane_figure(id: str, title: str, site: Site, placed: Placed, station: int) -> Drawing:
    """The section of the deck, looking ahead."""
    road = site.lanes.roadway
    girders, size = road.girders.tolist(), (road.right - road.left) / 80
    left, right = min(road.left, 0.0) - size, max(road.right, girders[-1]) + size
    shapes = [
        box(left, right, 0, -0.7 * size),
        *(box(x - size / 2, x + size / 2, -0.7 * size, -3.5 * size) for x in girders),
    ]
    shapes += [box(left, road.left, 2 * size, 0), box(road.right, right, 2 * size, 0)]
    measures = []
    for n, x in enumerate(x for x in placed.centers[station].tolist() if np.isfinite(x)):
        shapes.append(Shape(points=box(x - STRIP / 2, x + STRIP / 2, size, 0).points, role="attachment"))
        a, b, top = x - GAUGE / 2, x + GAUGE / 2, 3 * size
        shapes.append(Shape(points=[(a, 0), (a, top), (b, top), (b, 0)], role="bar"))
        level = (4.5 + 2.4 * n) * size
        measures.append(Measure(start=(0, level), end=(x, level), text=f"{x:.2f} ft"))
    captions = [Caption(at=(x, -4.8 * size), text=str(n)) for n, x in enumerate(girders, start=1)]
    captions.append(Caption(at=((left + right) / 2, -7 * size), text=placed.words(site.lanes, station)))
    return Drawing(id=id, title=title, shapes=shapes, measures=measures, captions=captions)
