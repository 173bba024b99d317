"""Expected values are the arm's statics, worked in conftest.py."""

import calcdoc


def test_a_step_is_worked_down_to_its_lines_and_up_to_its_checks(cli, arm):
    status, out, _ = cli("explain", arm("a.yaml"), "arm.M_P")
    worked, sources, checks = out.partition("It rests on")[0], *out.partition("It rests on")[2].split("It is used in")
    assert status == 0
    assert "1.20 kip" in worked and "= 5.40 kip-ft" in worked
    assert "P = 1.2 kip  arm.P  <- a.yaml:5" in sources and "arm.w" not in sources
    assert "0.802  arm.flexure" in checks and "arm.shear" not in checks


def test_a_wrong_id_gets_suggestions(cli, arm):
    for id in ("M_P", "arm.MP", "moment from"):
        status, out, err = cli("explain", arm("a.yaml"), id)
        assert (status, out) == (2, "")
        assert "arm.M_P" in err.partition("Did you mean")[2]


def test_a_pile_load_reaches_the_slab_depth(example):
    text = calcdoc.explain(example("flat-slab"), "bent.2.piles.R_ndr")
    assert "slab.depth  <- flat-slab.yaml:20" in text


def test_depth_cuts_the_tree_but_keeps_its_roots(example):
    whole, cut = (calcdoc.explain(example("flat-slab"), "slab.interior.positive.flexure", depth=n) for n in (None, 1))
    assert len(cut) < len(whole) / 2
    assert "slab.depth" in cut


def test_a_source_is_not_shown_at_a_station_where_it_was_not_read(example):
    """The stirrups govern near the end, but the losses behind them take the moment at midspan."""
    trace = example("prestressed-girder")
    lines = calcdoc.explain(trace, "girder.1.interior.shear.spacing").splitlines()
    at = next(i for i, line in enumerate(lines) if "girder.1.interior.losses.M_d  Moment" in line)
    assert "M_d = 920.7 kip-ft" in lines[at]
    assert "to 920.7 kip-ft by station  girder.1.interior.dead.M_d" in lines[at + 1]
