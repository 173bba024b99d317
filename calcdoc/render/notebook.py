"""Steps, checks and traces as a Jupyter notebook shows them."""

from html import escape

from calcdoc.render import front
from calcdoc.render.blocks import Grid, Math, Paragraph, SheetOf, Text, Words, Working
from calcdoc.render.html.mathml import MATHML, MathPrinter
from calcdoc.render.workings import check_working, step_working
from calcdoc.trace import Check, Step, Trace


def record_html(trace: Trace, record: Step | Check) -> str:
    is_step = isinstance(record, Step)
    working: Working = step_working(trace, record, None) if isinstance(record, Step) else check_working(trace, record)
    about = ", ".join(filter(None, (working.id, working.ref, working.place * is_step)))
    lines = [f"<b>{escape(working.label)}</b> <small>({escape(about)})</small>", _text(working.outcome)]
    lines += [MathPrinter().statement(each).replace("</span><span>", "</span> <span>") for each in working.statements]
    return "".join(f"<p>{line}</p>" for line in (*lines, _text(working.note), _text(working.verdict)) if line)


def trace_html(trace: Trace) -> str:
    """The summary of checks."""
    parts = [f"<h3>{escape(trace.project.title)}</h3>"]
    for block in front.summary(trace).blocks:
        if isinstance(block, Paragraph) and not any(isinstance(span, SheetOf) for span in block.text):
            parts.append(f"<p>{_text(block.text)}</p>")
        elif isinstance(block, Grid):
            rows = [[head.lines[0] for head in block.heads], *block.rows]
            cells = ("".join(f"<td>{_text(cell)}</td>" for cell in row[:-1]) for row in rows)
            parts.append(f"<table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table>")
    unchecked = "".join(f"<li>{escape(each)}</li>" for each in trace.notices_of("not checked"))
    return "".join(parts) + f"<p><b>Not checked</b></p><ul>{unchecked}</ul>" * bool(unchecked)


def _text(text: Text) -> str:
    return "".join(
        MathPrinter().inline(span.node) if isinstance(span, Math) else MATHML.styles[span.style] % escape(span.text)
        for span in text
        if isinstance(span, Math | Words)
    )
