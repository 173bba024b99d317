"""Loss of prestress at midspan, on gross sections."""

from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.codes.concrete import creep
from calcdoc.codes.concrete.creep import Aging
from calcdoc.codes.prestress.strand import Strand
from calcdoc.codes.references import Reference, by_edition
from calcdoc.trace import Calc, Value

TOTAL = Reference("5.9.5.1", "5.9.3.1")
ELASTIC = Reference("5.9.5.2.3a", "5.9.3.2.3a")
SHRINKAGE = Reference("5.9.5.4.2")
CREEP = Reference("5.9.5.4.3")
RELAXATION = Reference("5.9.5.4.4")
APPROXIMATE = Reference("5.9.3.3", ninth_doubt="the conditions under which the approximate losses may be used")
BEFORE_DECK = Reference("5.9.3.4.2")
AFTER_DECK = Reference("5.9.3.4.3")


@dataclass(frozen=True)
class Midspan:
    A_ps: Value
    A: Value
    I: Value
    e: Value
    A_c: Value  # this and the next two are of the composite section
    I_c: Value
    e_c: Value
    f_ci: Value
    E_ci: Value
    E_c: Value
    M_g: Value  # self weight at release
    M_d: Value  # added on the bare girder
    M_sd: Value  # added on the composite girder
    H: Value


class Losses(NamedTuple):
    elastic: Value
    f_pt: Value  # just after transfer
    f_pe: Value
    deck_pull: Value | None = None  # from the shrinkage of the deck, at its middle


@dataclass(frozen=True)
class Ages:
    t_i: Value  # at release
    t_d: Value  # when the deck is cast
    t_f: Value


class Deck(NamedTuple):
    concrete: Aging
    A_d: Value
    E_d: Value
    e_d: Value  # above the composite centroid


def method_of_2002(calc: Calc, steel: Strand, at: Midspan, stressed_for: Value) -> Losses:
    s, ksi = _elastic(calc, steel, at).given(t=stressed_for), "ksi"
    rule, units = "max(log10(24*t)/40*(f_pj/f_py - 0.55)*f_pj, 0)", {"t": "day", "f_pj": ksi, "f_py": ksi}
    s.let(f"Delta_R1 = {rule}", ksi, "Relaxation before transfer", RELAXATION, units)
    f_pt = s.let("f_pt = f_pj - Delta_ES - Delta_R1", ksi, "Strand stress after transfer", TOTAL)
    s.let("Delta_SR = 17.0 - 0.150*H", ksi, "Shrinkage", SHRINKAGE, {"H": "%"})
    s.let("f_cdp = M_d*e/I + M_sd*e_c/I_c", ksi, "Change at the strands from later dead load", CREEP)
    s.let("Delta_CR = max(12.0*f_cgp - 7.0*f_cdp, 0)", ksi, "Creep", CREEP)
    rule = "max(0.30*(20.0 ksi - 0.4*Delta_ES - 0.2*(Delta_SR + Delta_CR)), 0)"
    s.let(f"Delta_R2 = {rule}", ksi, "Relaxation after transfer", RELAXATION)
    s.let("Delta_LT = Delta_SR + Delta_CR + Delta_R2", ksi, "Long-term loss", TOTAL)
    calc.prose("This edition leaves the relaxation before transfer out of the total loss.")
    return Losses(s.symbols["Delta_ES"], f_pt, _final(s))


def approximate(calc: Calc, steel: Strand, at: Midspan) -> Losses:
    s = _elastic(calc, steel, at)
    s.let("gamma_h = 1.7 - 0.01*H", "", "Factor for humidity", APPROXIMATE, {"H": "%"})
    s.let("gamma_st = 5/(1 + f_ci)", "", "Factor for strength", APPROXIMATE, {"f_ci": "ksi"})
    rule = "(10.0*f_pj*A_ps/A + 12.0 ksi)*gamma_h*gamma_st + 2.4 ksi"
    s.let(f"Delta_LT = {rule}", "ksi", "Long-term loss", APPROXIMATE)
    return Losses(s.symbols["Delta_ES"], s.symbols["f_pt"], _final(s))


def refined(calc: Calc, steel: Strand, at: Midspan, girder: Aging, ages: Ages, deck: Deck) -> Losses:
    s, ksi = _elastic(calc, steel, at).given(**vars(ages), A_d=deck.A_d, E_d=deck.E_d, e_d=deck.e_d), "ksi"
    calc.subheading("From release to the casting of the deck")
    t_id, t_if = s.let("t_id = t_d - t_i", "day", "Drying by then"), s.let("t_if = t_f - t_i", "day", "Drying in all")
    s = s.given(
        psi_id=creep.creep(calc, girder, "id", ages.t_d, ages.t_i, "by then"),
        psi_if=creep.creep(calc, girder, "if", ages.t_f, ages.t_i, "in all"),
        epsilon_id=creep.shrinkage(calc, girder, "id", t_id, "by then"),
        epsilon_if=creep.shrinkage(calc, girder, "if", t_if, "in all"),
    )
    restraint = "1/(1 + E_p/E_ci*A_ps*(1/{A} + {e}^2/{I})*(1 + 0.7*psi_if))".format
    s.let(f"K_id = {restraint(A='A', e='e', I='I')}", "", "Restraint by the strands", BEFORE_DECK)
    s.let("Delta_SR = epsilon_id*E_p*K_id", ksi, "Shrinkage", BEFORE_DECK)
    s.let("Delta_CR = E_p/E_ci*f_cgp*psi_id*K_id", ksi, "Creep", BEFORE_DECK)
    s.let("Delta_R1 = f_pt/30*max(f_pt/f_py - 0.55, 0)", ksi, "Relaxation, now and again later", BEFORE_DECK)
    s.let("Delta_id = Delta_SR + Delta_CR + Delta_R1", ksi, "Loss in this time", BEFORE_DECK)

    calc.subheading("After the casting of the deck")
    s.let(f"K_df = {restraint(A='A_c', e='e_c', I='I_c')}", "", "Restraint by the strands", AFTER_DECK)
    s.let("Delta_SD = (epsilon_if - epsilon_id)*E_p*K_df", ksi, "Shrinkage", AFTER_DECK)
    s = s.given(psi_df=creep.creep(calc, girder, "df", ages.t_f, ages.t_d, "for load put on then"))
    rule = "-(Delta_id*A_ps*(1/A + e^2/I) + M_d*e/I + M_sd*e_c/I_c)"
    s.let(f"f_cd = {rule}", ksi, "Change at the strands from that loss and dead load", AFTER_DECK)
    s.let("Delta_CD = (E_p/E_ci*f_cgp*(psi_if - psi_id) + E_p/E_c*f_cd*psi_df)*K_df", ksi, "Creep", AFTER_DECK)
    t_df, day = s.let("t_df = t_f - t_d", "day", "Age of the deck"), s.let("t_1 = 1 day", "day", "Its age at loading")
    s = s.given(
        epsilon_d=creep.shrinkage(calc, deck.concrete, "d", t_df, "of the deck"),
        psi_d=creep.creep(calc, deck.concrete, "d", t_df, day, "of the deck"),
    )
    pull = s.let("F_d = epsilon_d*A_d*E_d/(1 + 0.7*psi_d)", "kip", "Force from the deck's shrinkage", AFTER_DECK)
    s.let("f_cdf = F_d*(e_c*e_d/I_c - 1/A_c)", ksi, "Its tension at the strands", AFTER_DECK)
    s.let("Delta_SS = E_p/E_c*f_cdf*K_df*(1 + 0.7*psi_df)", ksi, "Gain from it", AFTER_DECK)
    s.let("Delta_LT = Delta_id + Delta_SD + Delta_CD + Delta_R1 - Delta_SS", ksi, "Long-term loss", TOTAL)
    return Losses(s.symbols["Delta_ES"], s.symbols["f_pt"], _final(s), pull)


def _elastic(calc: Calc, steel: Strand, at: Midspan) -> Calc:
    s, label = calc.given(**vars(steel), **vars(at)), "Concrete stress at the strands, at release"
    if by_edition(calc, True, False):
        s.let("f_p0 = f_pj - 0.05*f_pu", "ksi", "Strand stress that may be assumed", ELASTIC)
        s.let("f_cgp = f_p0*A_ps*(1/A + e^2/I) - M_g*e/I", "ksi", label, ELASTIC)
        s.let("Delta_ES = E_p/E_ci*f_cgp", "ksi", "Elastic shortening", ELASTIC)
        return s
    s.let("k_p = A_ps*(1/A + e^2/I)", "", "Concrete stress for a unit stress in the strands", ELASTIC)
    s.let("f_cgp = (f_pj*k_p - M_g*e/I)/(1 + k_p*E_p/E_ci)", "ksi", label, ELASTIC)
    s.let("Delta_ES = E_p/E_ci*f_cgp", "ksi", "Elastic shortening", ELASTIC)
    s.let("f_pt = f_pj - Delta_ES", "ksi", "Strand stress after transfer", TOTAL)
    return s


def _final(s: Calc) -> Value:
    s.let("Delta_T = Delta_ES + Delta_LT", "ksi", "Total loss", TOTAL)
    return s.let("f_pe = f_pj - Delta_T", "ksi", "Strand stress after all losses", TOTAL)
