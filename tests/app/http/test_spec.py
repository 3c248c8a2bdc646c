"""The spec is current, and friendly to generated clients throughout."""

import re

import pytest

from app.http.spec import parts, spec_text
from tests.app.http.compatibility import SPEC, operations, request_schemas

# The subset of JSON Schema that generators agree on. A tuple would need `prefixItems`.
KEYWORDS = {"$ref", "type", "format", "enum", "const", "default", "description", "examples", "items"}
KEYWORDS |= {"anyOf", "minItems", "maxItems", "minLength", "maxLength", "pattern"}
KEYWORDS |= {"minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"}
# Every number has one of these.
QUANTITY_KEYWORDS = {"x-quantity", "x-quantity-varies", "x-unit"}
KEYWORDS |= QUANTITY_KEYWORDS | {"x-index", "x-catalogue", "x-if-empty", "x-help"}
DIMENSION = re.compile(r"[Dd]imension|A ratio|In radians|In degrees|In kg/m")


@pytest.fixture(scope="module")
def spec(client):
    return client.get("/openapi.json").json()


@pytest.fixture(scope="module")
def schemas(spec):
    return spec["components"]["schemas"]


@pytest.fixture(scope="module")
def fields(schemas):
    return {
        f"{owner}.{name}": field
        for owner, schema in schemas.items()
        for name, field in schema.get("properties", {}).items()
    }


def having(fields, fault):
    """The names of the fields with the fault in any of their parts."""
    return [name for name, field in fields.items() if any(map(fault, parts(field)))]


def test_committed_spec_is_current(spec):
    is_current = SPEC.read_text(encoding="utf-8") == spec_text(spec)
    assert is_current, "Run `make openapi`."


def test_only_plain_keywords_are_used(fields):
    assert having(fields, lambda part: part.keys() - KEYWORDS) == []


def test_every_field_has_one_type_apart_from_null_and_tagged_unions(fields):
    assert having(fields, lambda part: not part.keys() & {"type", "$ref", "anyOf"}) == []
    assert having(fields, lambda part: "anyOf" in part and part["anyOf"][1:] != [{"type": "null"}]) == []


def test_unions_are_tagged_by_a_required_type(schemas):
    unions = [schema for schema in schemas.values() if "oneOf" in schema]
    assert unions
    for union in unions:
        assert union["discriminator"]["propertyName"] == "type"
        for member in union["oneOf"]:
            assert "type" in schemas[member["$ref"].rpartition("/")[2]]["required"]


def test_numbers_are_doubles(fields):
    assert having(fields, lambda part: part.get("type") == "number" and part.get("format") != "double") == []


def test_every_field_is_described_and_every_number_has_a_dimension(fields):
    assert [name for name, field in fields.items() if not field.get("description")] == []
    numbers = having(fields, lambda part: part.get("type") == "number")
    assert [name for name in numbers if not DIMENSION.search(fields[name]["description"])] == []


def test_every_number_declares_its_quantity_and_nothing_else_does(spec, fields):
    numbers = having(fields, lambda part: part.get("type") in ("number", "integer"))
    assert [name for name, field in fields.items() if len(field.keys() & QUANTITY_KEYWORDS) == 1] == numbers
    declared = {field["x-quantity"] for field in fields.values() if "x-quantity" in field}
    assert declared <= spec["x-quantities"].keys()


def test_every_number_in_a_request_has_one_quantity(spec, fields):
    requests = request_schemas(spec)
    loose = [name for name, field in fields.items() if field.keys() & {"x-quantity-varies", "x-unit"}]
    assert [name for name in loose if name.partition(".")[0] in requests] == []


def test_a_declaration_reaches_the_spec_as_data_and_as_words(fields):
    spring = fields["Support.twist_stiffness"]
    assert spring["description"] == "Makes `twist` a spring. Dimension: force·length/rad."
    assert spring["x-help"] == ["Makes ", {"name": "twist"}, " a spring."]
    assert fields["DistributedLoad.end"]["x-if-empty"] == "end"
    assert fields["BraceStrength.brace"]["x-index"] is True
    assert "x-index" not in fields["Girders.count"]


def test_each_declared_catalogue_lists_names(client, fields):
    catalogues = [field["x-catalogue"] for field in fields.values() if "x-catalogue" in field]
    assert len(catalogues) == 4
    for catalogue in catalogues:
        assert client.get(catalogue["route"]).json()[catalogue["entries"]][0]["name"]


@pytest.mark.parametrize(
    ("field", "units", "value", "shown", "unit"),
    [
        ("CriticalLoadRequest.length", "kip-in", 360, 30, "ft"),
        ("PlatesSection.depth", "kN-m", 1.5, 1500, "mm"),
        ("PlatesSection.E", "kip-ft", 144 * 29000, 29000, "ksi"),
        ("Brace.lateral_stiffness", "kip-ft", 120, 10, "kip/in"),
        ("DistributedLoad.value", "lb-in", 1000, 12, "kip/ft"),
        ("LiftingRequest.wind_pressure", "lb-in", 1, 144, "psf"),
        ("CriticalLoadReply.critical_moment", "N-mm", 3e6, 3, "kN·m"),
    ],
)
def test_the_spec_says_how_to_show_a_field_in_customary_units(spec, fields, field, units, value, shown, unit):
    quantity, system = spec["x-quantities"][fields[field]["x-quantity"]], spec["x-unit-systems"][units]
    customary = quantity[system["customary"]]
    in_si = value * system["newtons"] ** quantity["force"] * system["metres"] ** quantity["length"]
    assert (in_si / customary["size"], customary["unit"]) == (pytest.approx(shown), unit)


def test_names_stay_distinct_in_any_case_style(schemas):
    for names in (schemas, *(schema.get("properties", {}) for schema in schemas.values())):
        assert len({name.lower().replace("_", "") for name in names}) == len(names), list(names)
    assert [name for name in schemas if not re.fullmatch(r"[A-Z][A-Za-z0-9]+", name)] == []


def test_requests_are_closed_and_replies_are_open(spec, schemas):
    closed = {name for name, schema in schemas.items() if schema.get("additionalProperties") is False}
    assert closed == {name for name in request_schemas(spec) if "properties" in schemas[name]}


def test_operations_have_short_distinct_ids(spec):
    ids = [operation["operationId"] for _, _, operation in operations(spec)]
    assert len(set(ids)) == len(ids)
    assert [name for name in ids if not re.fullmatch(r"[a-z][A-Za-z]{2,27}", name)] == []


def test_every_operation_has_an_example_that_works(client, spec):
    for path, method, operation in operations(spec):
        if method == "post":
            response = client.post(
                path, json=operation["requestBody"]["content"]["application/json"]["example"]
            )
            assert '"problem"' not in response.text
        elif "parameters" in operation:
            values = {each["name"]: each["schema"]["examples"][0] for each in operation["parameters"]}
            query = {name: value for name, value in values.items() if f"{{{name}}}" not in path}
            response = client.get(path.format(**values), params=query)
        else:
            assert all("example" in media for media in operation["responses"]["200"]["content"].values()), (
                path
            )
            response = client.get(path)
        assert response.status_code == 200, path
        assert response.headers["content-type"].split(";")[0] in operation["responses"]["200"]["content"]


def test_problems_and_optional_keys_are_declared(spec):
    responses = spec["paths"]["/v1/buckling/critical-load"]["post"]["responses"]
    assert list(responses) == ["200", "400", "401", "404", "405", "408", "413", "422", "431", "500", "503"]
    assert all("application/problem+json" in responses[status]["content"] for status in list(responses)[1:])
    assert spec["components"]["securitySchemes"]["apiKey"]["name"] == "X-API-Key"
    for path, _, operation in operations(spec):
        assert operation.get("security") == ([{}, {"apiKey": []}] if path.startswith("/v1") else None)


def test_every_reference_resolves(spec, schemas):
    assert set(re.findall(r'"#/components/schemas/([^"]+)"', spec_text(spec))) == schemas.keys()
