import corefit


def test_progress_counts_the_passes(rng, capsys):
    X = rng.standard_normal((5000, 3))
    fit = corefit.fit(X, X[:, 0] > X[::-1, 1], family="binomial", progress=True)
    assert f"fit: {fit.passes} passes" in capsys.readouterr().err
