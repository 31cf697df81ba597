import pytest

from macroreplica.runtime.config import check_config
from macroreplica.runtime.errors import InputError


@pytest.fixture
def check(root, config):
    return lambda: check_config(config, root / "workflow/schemas/config.schema.yaml")


def test_text_from_the_command_line_is_typed_only_where_the_schema_says(config, check, root):
    config |= {"retrieve": "true", "mirror": "2024"}
    user = {"path": str(root / "LICENSE"), "columns": {"total": "1"}, "scale": {"total": "1e-3"}}
    config["argentina"] |= {"sample": ["1875", "2018"], "user_data": user}
    check()
    assert (config["retrieve"], config["mirror"]) == (True, "2024")
    assert config["argentina"]["sample"] == [1875, 2018]
    assert (user["columns"], user["scale"]) == ({"total": "1"}, {"total": 0.001})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"replication": 5}, "replication: unknown key; did you mean replications"),
        ({"replications": 0}, "replications: 0 is less than"),
        ({"replications": 5.0}, "replications: 5.0 is not of type 'integer'"),
        ({"starts": "many"}, "starts: 'many' is not of type"),
        ({"user_data": {"path": "{a}.csv", "columns": {"total": "a"}}}, "user_data.path: .*rename"),
        ({"sample": [1999, 1875]}, "sample: .* from low to high"),
        ({"profile": {"shortest": 9, "longest": 3, "points": 5}}, "profile: .* from low to high"),
        (
            {"user_data": {"path": "nowhere.csv", "columns": {"total": "a"}}},
            "user_data.path: no file",
        ),
        (
            {"user_data": {"path": "a.csv", "columns": {"gdp": "a"}}},
            "user_data.columns: 'gdp' is not one of",
        ),
    ],
)
def test_mistakes_name_their_key(config, check, change, message):
    config["argentina"] |= change
    with pytest.raises(InputError, match=f"config: argentina.{message}"):
        check()


def test_every_tolerance_needs_a_reason(config, check):
    config["tolerances"]["mine"] = {"relative": 0.5}
    with pytest.raises(InputError, match=r"tolerances\.mine: 'reason' is a required"):
        check()
