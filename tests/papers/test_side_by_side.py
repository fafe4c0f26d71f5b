import numpy as np
import pytest

from wildpop import side_by_side
from wildpop.papers import eagle, saiga_harvest


def test_the_comparison_agrees_with_each_chapters_own_method():
    table = side_by_side.compare(side_by_side.Parameters(sturgeon_generation=1))
    saiga = saiga_harvest.Parameters(poaching_share=0).in_good_years()
    level = saiga_harvest.level_rate(saiga)
    expected = [1 - 1 / 0.99142, 0.602, 1 - 1 / (2.02 * 0.65), level, 1 - 1 / (0.85 + 0.969209)]
    np.testing.assert_allclose(table["loss"], expected, rtol=1e-3)
    elasticities = eagle.scenario(eagle.Parameters()).elasticities
    assert table.loc["Eagle", "survival"] == pytest.approx(elasticities["adult_survival"], 1e-4)
    assert table.loc["Eagle", "births"] == pytest.approx(elasticities["fecundity"], 1e-4)
