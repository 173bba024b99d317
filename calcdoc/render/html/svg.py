"""Figures that stand within a page, where all ids share one name space."""

import re
from base64 import b64encode
from functools import lru_cache
from zlib import crc32

from markupsafe import Markup

from calcdoc.render.blocks import Figure
from calcdoc.render.figures import drawn
from calcdoc.render.metrics import tidy
from calcdoc.render.plates import Plate

_UNWANTED = re.compile(r'<style.*?</style>|<!--.*?-->|(?<=<g) id="[^"]*"', re.DOTALL)
_TAG_WITH_ID = re.compile(r'<[^<>]*(?: id="|href="#|url\(#)[^<>]*>')
_ID = re.compile(r' id="|href="#|url\(#')


def inline_figure(figure: Figure, id: str) -> Markup:
    if isinstance(figure, Plate):  # as pixels, so that nothing in the user's file can act in the page
        pixels = b64encode(drawn(figure, "png")[0]).decode()
        return Markup('<img alt="%s" src="data:image/png;base64,%s">') % (tidy(figure.title), pixels)
    return _inline(drawn(figure, "svg")[0], id, figure.title)


@lru_cache(maxsize=128)
def _inline(file: bytes, id: str, title: str) -> Markup:
    prefix, source = f"svg:{crc32(id.encode()):x}:", file.decode()
    opening, _, body = source[source.index("<svg") :].partition(">")
    body = _TAG_WITH_ID.sub(lambda tag: _ID.sub(lambda start: start[0] + prefix, tag[0]), _UNWANTED.sub("", body))
    box = opening.partition('viewBox="')[2].partition('"')[0]
    tag = Markup('<svg viewBox="%s" role="img" aria-label="%s">') % (box, tidy(title))
    return tag + Markup(re.sub(r"\s+", " ", body))
