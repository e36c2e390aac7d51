"""What a workspace is called in Prefect."""

from drm.flows.naming import deployment_name


def test_a_workspace_has_one_name_however_it_is_reached(tmp_path):
    (tmp_path / "a" / "Lac Brûlé").mkdir(parents=True)
    (tmp_path / "link").symlink_to(tmp_path / "a" / "Lac Brûlé")
    folders = ("a/Lac Brûlé", "link", "b/Lac Brûlé")
    name, linked, other = (deployment_name(tmp_path / folder / "drm.toml") for folder in folders)
    assert name == linked != other
