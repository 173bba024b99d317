"""The saved meanings of units against pint's own reading of the definitions."""

from pytest import approx

from calcdoc.units import registry


def test_the_saved_meanings_are_pints(monkeypatch):
    fresh = registry.by_pint()
    monkeypatch.delattr(registry, "by_pint")  # if this is missed, run `make generated`
    saved = registry.meanings.__wrapped__()
    assert saved == {word: [name, approx(factor, rel=1e-15), powers] for word, (name, factor, powers) in fresh.items()}


def test_changed_definitions_are_read_afresh(monkeypatch, tmp_path):
    changed = tmp_path / "definitions.txt"
    changed.write_text(registry.DEFINITIONS.read_text(encoding="utf-8") + "fathom = 6 * ft\n", encoding="utf-8")
    monkeypatch.setattr(registry, "DEFINITIONS", changed)
    assert registry.meanings.__wrapped__()["fathom"] == ("fathom", 72, [0, 1, 0, 0])
