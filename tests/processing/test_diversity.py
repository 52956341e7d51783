"""The zone table in each of its forms, and the partition."""

from math import log

import pytest
from pytest import approx
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer

from helpers import QUADRATS, TREES, Log, box, points, polygons, read_csv, refused, run, shell, table


def zones():
    return polygons([box(0, 0, 1, 1), box(1, 0, 2, 1)], id=["west", "east"], total=[7, 8])


FORMS = {
    "points": lambda: {"INPUT": points([(0.5, 0.5)] * 4 + [(1.5, 0.5)] * 4, kind=list("aabbcccc")),
                       "TYPE_FIELD": "kind", "ZONES": zones(), "ZONE_ID_FIELD": "id"},
    "individuals": lambda: {"INPUT": table(kind=list("aabbcccc"), plot=["west"] * 4 + ["east"] * 4),
                            "TYPE_FIELD": "kind", "ZONE_FIELD": "plot"},
    "joined counts": lambda: {"INPUT": table(kind=list("cab"), plot=["east", "west", "west"], n=[4, 2, 2]),
                              "TYPE_FIELD": "kind", "ZONE_FIELD": "plot", "COUNT_FIELDS": ["n"], "ZONES": zones(),
                              "ZONE_ID_FIELD": "id"},
    "zones in rows": lambda: {"INPUT": table(plot=["west", "east"], a=[2, 0], b=[2, None], c=[0, 4]),
                              "ZONE_FIELD": "plot", "COUNT_FIELDS": list("abc")},
    "types in rows": lambda: {"INPUT": table(kind=list("abc"), west=[2, 2, None], east=[0, 0, 4]),
                              "TYPE_FIELD": "kind", "COUNT_FIELDS": ["west", "east"]},
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_table(form):
    result = run("diversitypartition", **FORMS[form]())
    assert (result.column("zone"), result.column("total")) == (["west", "east"], [4, 4])
    assert result.column("shannon") == approx([log(2), 0])
    assert [result[f"{part}_ENTROPY"] / log(2) for part in ("ALPHA", "BETA", "GAMMA")] == approx([0.5, 1, 1.5])


def test_zones_come_back_styled_with_their_attributes():
    context = QgsProcessingContext()
    result = run("diversitypartition", context=context, **FORMS["points"](),
                 OUTPUT=QgsProcessingOutputLayerDefinition("zones.gpkg", QgsProject.instance()))
    assert result.column("in_total") == [7, 8] and result.layer().extent().width() == 2
    reopened = QgsVectorLayer("zones.gpkg")
    assert reopened.renderer().classAttribute() == "hill"
    unstyled = zones()
    context.layerToLoadOnCompletionDetails(result["OUTPUT"]).postProcessor().postProcessLayer(unstyled, context, Log())
    assert unstyled.renderer().classAttribute() == "hill"


def test_groups_nest_and_keep_their_order():
    data = table(a=[1, 2, 3, 4], b=[4, 1, 0, 2], block=list("yxyx"), forest=list("QQPP"))
    result = run("diversitypartition", INPUT=data, COUNT_FIELDS=["a", "b"], GROUP_FIELDS=["block", "forest"])
    assert result.column("level", "OUTPUT_PARTITION") == ["block"] * 4 + ["forest"] * 2 + ["all"]
    assert result.column("group", "OUTPUT_PARTITION") == [*"yxyxQP", "all"]
    assert "2 labels make 4 groups" in result.warnings


def test_amounts_that_are_not_counts_are_not_tested():
    result = run("diversitypartition", INPUT=table(a=[1.5, 2], b=[4, 1]), COUNT_FIELDS=["a", "b"], SIMULATIONS=99)
    assert result["P_VALUE"] is None and "not whole numbers" in result.warnings


def test_an_incomplete_form_says_what_it_lacks():
    with refused("zones are missing"):
        run("concentration", INPUT=TREES, TYPE_FIELD="species")
    whole = run("diversitypartition", INPUT=TREES, TYPE_FIELD="species")
    assert whole.column("total") == [1245] and "No zones were given" in whole.warnings
    with refused("types are missing"):
        run("diversitypartition", INPUT=TREES, ZONES=QUADRATS)


def test_through_qgis_process():
    done = shell("diversitypartition", INPUT=TREES, TYPE_FIELD="species", ZONES=QUADRATS, GROUP_FIELDS="side", SEED=1,
                 OUTPUT="zones.csv", OUTPUT_PARTITION="partition.csv")
    assert done.returncode == 0 and sum(float(row["total"]) for row in read_csv("zones.csv")) == 1245
    assert [row["group"] for row in read_csv("partition.csv")] == ["west", "east", "all"]
