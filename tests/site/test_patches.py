"""An upgrade that moves the place of a patch stops the build."""

import pytest

from site_hooks import BuildError, node, patches


@pytest.mark.parametrize("count", [0, 2])
def test_a_patch_must_fit_just_one_place(monkeypatch, tmp_path, count):
    monkeypatch.setattr(node, "CACHE", tmp_path / "cache")
    script = tmp_path / "upgraded.mjs"
    script.write_text("updateGOT(origExports);" * count)
    with pytest.raises(BuildError, match=rf"upgraded\.mjs has changed: .* {count} places"):
        patches.glue(script)
