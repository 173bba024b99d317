"""The cross-section of an end bent, drawn from its inputs."""

from calcdoc.chapters.end_bent.body import Body
from calcdoc.project.end_bent import EndBent
from calcdoc.trace import Caption, Drawing, Measure, Shape


def section_drawing(id: str, name: str, bent: EndBent, own: Body) -> Drawing:
    half, t_w, pile = bent.cap.width.value / 24, bent.backwall.thickness.value / 12, bent.piles.size.value / 24
    soffit, top, seat, e = (float(value.to("ft")) for value in (own.l_e, own.y_cap, own.y_seat, own.e_seat))
    crest, gap = top + bent.backwall.height.value, float(own.H.to("ft")) / 10
    outline = [(-half, -soffit), (half, -soffit), (half, top), (t_w - half, top), (t_w - half, crest), (-half, crest)]
    toe, end, far = -soffit - 1.5 * gap, (t_w - half + e) / 2, half + 4 * gap
    shapes = [
        Shape(points=outline),
        Shape(points=[(-pile, toe), (-pile, 0), (pile, 0), (pile, toe)], role="attachment"),
        Shape(points=[(far, seat), (end, seat), (end, crest), (far, crest)], role="attachment"),
        Shape(points=[(e, top), (e, seat)], role="bar"),
    ]
    left = -half - 5 * gap
    measures = [
        Measure(start=(-half, toe - gap), end=(half, toe - gap), text=f"{24 * half:g} in"),
        Measure(start=(-half, crest + gap / 2), end=(t_w - half, crest + gap / 2), text=f"{12 * t_w:g} in"),
        Measure(start=(left, top), end=(left, crest), text=f"{crest - top:g} ft"),
        Measure(start=(left, -soffit), end=(left, top), text=f"{bent.cap.depth.value:g} in"),
    ]
    captions = [Caption(at=((end + far) / 2, (seat + crest) / 2), text="span")]
    if bent.straps:
        y = bent.straps.height.value
        shapes.append(Shape(points=[(-half - 4 * gap, y), (-half, y)], role="bar"))
        captions.append(Caption(at=(-half - 2 * gap, y + gap / 2), text="straps"))
    return Drawing(id=id, title=f"{name}: section", shapes=shapes, measures=measures, captions=captions)
