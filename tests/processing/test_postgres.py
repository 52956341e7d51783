"""Reading, writing, failing and cancelling against a real PostGIS."""

import threading
import time
from pathlib import Path

import pytest
from qgis.core import (QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject, QgsProperty,
                       QgsRemappingSinkDefinition, QgsVectorLayer)

from helpers import SQUARE, Log, Refusal, points, refused, run, uniform, write
from postgres import PASSWORD, private_server

K = {"EXTENT": SQUARE, "DISTANCES": "5,10"}
TREES, RESULT = '"work"."trees"', '"work"."k"'


@pytest.fixture(scope="module")
def cluster():
    with private_server() as started:
        yield started


@pytest.fixture
def server(cluster):
    cluster.sql("""drop schema if exists work, ann cascade; create schema work; grant all on schema work to bob;
        create table work.trees as select id, (array['ash', 'oak'])[1 + id % 2] species,
            st_point(id * 37 % 101 * 0.99, id * 59 % 103 * 0.97, 32631)::geometry(point, 32631) geom
            from generate_series(1, 200) id;
        alter table work.trees add primary key (id); grant select on work.trees to bob""")
    return cluster


def test_a_table_reads_like_its_points(server):
    same = points([(i * 37 % 101 * 0.99, i * 59 % 103 * 0.97) for i in range(1, 201)], "EPSG:32631")
    assert run("ripleyk", INPUT=server.uri(TREES + " (geom)"), **K).column("obs") == pytest.approx(
        run("ripleyk", INPUT=same, **K).column("obs"))


def test_a_lost_connection_is_an_error(server):
    server.sql("""create function work.lose(id int) returns int language plpgsql stable as $$ begin
            if id = 5000 then perform pg_terminate_backend(pg_backend_pid()), pg_sleep(1); end if; return id; end $$;
        create table work.many as select id, st_point(id % 97, id % 89, 32631) geom from generate_series(1, 9000) id;
        create view work.lost as select id, work.lose(id) size, geom from work.many""")
    options = "key=id srid=32631 type=Point checkPrimaryKeyUnicity=0 estimatedmetadata=true"
    with refused("stopped after"):
        run("mfunction", INPUT=server.uri('"work"."lost" (geom)', options), TYPE_FIELD="size")


@pytest.mark.parametrize("way", ["plain", "service", "gdal", "query", "view", "function", "filter", "search path"])
def test_an_input_is_never_replaced(server, way, monkeypatch):
    server.sql("""create table work.copy as table work.trees; alter table work.copy add primary key (id);
        create view work.oaks as table work.trees;
        create function work.all_trees() returns setof work.trees language plpgsql stable as
            $$ begin return query table work.trees; end $$""")
    monkeypatch.setenv("PGSERVICEFILE", write("services", "[mine]\n" + server.address.replace(" ", "\n")))
    source = {"gdal": lambda: QgsVectorLayer(f"PG:{server.address}|layername=work.trees", "trees", "ogr"),
              "query": lambda: server.uri('"(select * from work.trees)" (geom)', "key=id"),
              "view": lambda: server.uri('"work"."oaks" (geom)', "key=id"),
              "function": lambda: server.uri('"(select * from work.all_trees())" (geom)', "key=id"),
              "filter": lambda: server.uri('"work"."copy" (geom) sql=id in (select id from work.trees)'),
              }.get(way, lambda: server.uri(TREES + " (geom)"))()
    target = {"service": f"postgres://service=mine table={TREES}"}.get(way, server.uri(TREES))
    if way == "search path":
        server.sql("create schema ann; alter table work.trees set schema ann")
        source, target = server.uri('"ann"."trees" (geom)'), server.uri('"trees"')
    with refused("also an input"):
        run("ripleyk", INPUT=source, OUTPUT=target, **K)
    for _ in range(2):
        assert run("ripleyk", INPUT=source, OUTPUT=server.uri(RESULT), **K).column("r") == [5, 10]


def test_what_the_server_cannot_trace_is_not_replaced(server):
    server.sql(f"""create extension postgres_fdw schema work;
        create server loop foreign data wrapper postgres_fdw options (host '{server.folder}', dbname 'postgres');
        create user mapping for ann server loop options (user 'ann');
        create foreign table work.far (id int, geom geometry(point, 32631)) server loop options (table_name 'trees')""")
    with refused("cannot tell whether an input reads it"):
        run("ripleyk", INPUT=server.uri('"work"."far" (geom)', "key=id"), OUTPUT=server.uri(TREES), **K)


@pytest.mark.parametrize("table, reason", [(f'"work"."{"t" * 64}"', "cut this name"), ('"none"."k"', "schema"),
                                           ('"public"."geometry_columns"', "a view")])
def test_a_hopeless_name_is_refused_before_the_work(server, table, reason):
    with refused(reason):
        run("ripleyk", INPUT=points([(1, 1)]), OUTPUT=server.uri(table))


def test_two_spellings_of_one_table_are_refused(server):
    with refused("Two outputs"):
        run("ripleyk", INPUT=points(uniform(20)), OUTPUT=server.uri('"k"'), OUTPUT_SUMMARY=server.uri('"public"."k"'))


def test_a_failure_keeps_both_tables(server):
    server.sql("create table work.k as select 'earlier' note; create table work.tests (a int);"
               "create view work.seen as table work.tests")
    with refused("depend"):
        run("ripleyk", INPUT=points(uniform(20)), OUTPUT=server.uri(RESULT),
            OUTPUT_SUMMARY=server.uri('"work"."tests"'), OUTPUT_PLOT="k.svg", **K)
    assert server.sql("table work.k") == "earlier" and not Path("k.svg").exists()


def test_every_column_and_every_text_arrives(server):
    labels = ["=1+1", "\"a' OR 1", "tab\there\\N", "'); drop table work.trees; --"] * 5
    data = points(uniform(20), "EPSG:32631", geom=labels, id=[7] * 20, xmin=range(20), **{'a"b': labels})
    result = run("localk", INPUT=data, OUTPUT=server.uri(RESULT))
    assert result.column("in_geom") == labels and result.column("id") == [7] * 20
    assert result.column("in_xmin") == list(range(20)) and result.layer().crs().authid() == "EPSG:32631"
    assert result.points() == pytest.approx(uniform(20))
    assert not run("ripleyk", INPUT=data, OUTPUT=server.uri('"work"."curve" (geom)'), **K).layer().isSpatial()


def test_a_replaced_table_keeps_its_rights_and_names_what_it_loses(server):
    job = {"INPUT": points(uniform(20)), "OUTPUT": server.uri(RESULT)}
    run("ripleyk", **job, **K)
    server.sql("grant select on work.k to bob; create index by_r on work.k (r)")
    assert not run("ripleyk", **job, **K).warnings and server.sql("select to_regclass('work.by_r')")
    assert "by_r" in run("localk", **job).warnings
    assert server.sql("select has_table_privilege('bob', 'work.k', 'select'), count(*) from work.k") == "t|20"


def test_rows_are_appended(server):
    extent = f"{SQUARE} [EPSG:32631]"
    target = QgsProcessingOutputLayerDefinition(
        run("simulatepoisson", EXTENT=extent, COUNT=3, OUTPUT=server.uri(RESULT))["OUTPUT"])
    mapping = QgsRemappingSinkDefinition()
    mapping.addMappedField("x", QgsProperty.fromExpression("-1"))
    target.setRemappingDefinition(mapping)
    run("simulatepoisson", EXTENT=extent, COUNT=2, OUTPUT=target)
    assert server.sql("select count(geom), count(*) filter (where x = -1) from work.k") == "5|2"


def test_a_cancel_behind_a_lock_changes_nothing(server):
    log = Log()

    def cancel_once_waiting():
        while not server.sql("select 1 from pg_locks where not granted") and holder.poll() is None:
            time.sleep(0.05)
        log.cancel()

    with server.client() as holder:
        print("begin; select count(*) from work.trees;", file=holder.stdin, flush=True)
        holder.stdout.readline()
        threading.Thread(target=cancel_once_waiting).start()
        with refused("Canceled"):
            run("simulatepoisson", log, EXTENT=SQUARE, COUNT=5, OUTPUT=server.uri(TREES))
    assert server.sql("select count(*) from work.trees") == "200"


@pytest.mark.parametrize("through", ["postgres", "ogr"])
def test_a_password_is_used_and_never_shown(server, through):
    login = server.address.replace("ann", "bob") + f" password='{PASSWORD}'"
    source = f"postgres://{login} table={TREES} (geom)"
    if through == "ogr":
        source = QgsVectorLayer(f"PG:{login}|layername=work.trees", "trees", "ogr")
    context, project = QgsProcessingContext(), QgsProject()
    target = QgsProcessingOutputLayerDefinition(f"postgres://{login} table={RESULT}", project)
    result = run("ripleyk", context=context, INPUT=source, OUTPUT=target, OUTPUT_HTML_FILE="report.html", **K)
    layer = result.layer().clone()
    context.layersToLoadOnCompletion()[result["OUTPUT"]].postProcessor().postProcessLayer(layer, context, Log())
    project.addMapLayer(layer), project.write("all.qgs")
    assert layer.featureCount() == 2 and "user=" in Path("report.html").read_text()
    shown = [result.log, result.warnings, str(result), Path("report.html").read_text(), Path("all.qgs").read_text()]
    for job in ({"INPUT": f"postgres://{login} table=misspelt (geom)"},
                {"INPUT": source, "OUTPUT": f"PG:{login}|layername=k"},
                {"INPUT": source, "OUTPUT": f"postgres://{login} table={TREES}"}):
        with pytest.raises(Refusal) as refusal:
            run("ripleyk", **job)
        shown.append(str(refusal.value))
    assert "s3cret" not in " ".join(shown)


def test_mixed_polygons_and_time_zones_arrive(server):
    server.sql("""create table work.zones as select id, id * id v, timestamptz '2020-06-01 12:00+02' seen,
        case when id % 2 = 0 then st_multi(shape) else shape end geom
        from generate_series(1, 6) id, st_makeenvelope(id, 0, id + 1, 1, 32631) shape""")
    run("spatialautocorrelation", INPUT=server.uri('"work"."zones" (geom)', "key=id"), VALUE_FIELD="v",
        OUTPUT=server.uri(RESULT))
    assert server.sql("select sum(st_area(geom)), bool_and(seen = '2020-06-01 10:00Z') from work.k") == "6|t"
