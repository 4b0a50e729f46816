"""Fits automatic models on real tables, and counts the wrong answers that came with no warning.

python bench/evidence_sweep.py              all of it, and rewrite the tables in docs/evidence.md
python bench/evidence_sweep.py subsample    one of exact, panels and subsample, printed only
"""

import sys
import warnings
from collections import Counter, defaultdict
from functools import partial

import automatic_models
import certificates
import numpy as np
from report import publish_table

import corefit

MOST_OSS_ROWS = 40_000  # Its search takes seconds beyond that.
DESIGNS = ("iboss", "oss", "d-optimal")
LEAST_SQUARES_METHODS = {
    "`fit_core_elements`": corefit.fit_core_elements,
    **{f"`fit_subdata`, {d}": partial(corefit.fit_subdata, design=d) for d in DESIGNS},
}
SMOOTH_METHODS = {
    "`fit_one_pass`": corefit.fit_one_pass,
    "`fit_one_pass`, size 5,000": partial(corefit.fit_one_pass, size=5000),
}
GLM_METHODS = {"`fit_leverage`": corefit.fit_leverage, "`fit_sketch`": corefit.fit_sketch}
GENERAL_METHODS = {"`fit_uniform`": corefit.fit_uniform, "`fit_optimal`": corefit.fit_optimal}


class Tally(Counter):
    def note(self, what, model, detail):
        self[what] += 1
        print(f"{what}: {model.name}: {detail}", flush=True)


def attempt(function, model, tally, **keywords):
    """The fit, or None if it was refused."""
    try:
        fit = function(model.formula, model.table, **model.keywords, **keywords)
    except ValueError as error:
        tally.note("refused", model, error)
        return None
    tally["fits"] += 1
    return fit


def exact_fits(most_rows=30_000, count=360):
    tally, names = Tally(), set()
    for name, frame, rng in automatic_models.tables(30, most_rows, count):
        for number, model in enumerate(automatic_models.regressions(name, frame, rng, 10)):
            groups = rng.integers(min(len(model.y) // 3, 40), size=len(model.table))
            keywords = [{}, {"cov": "robust"}, {"groups": groups}][number % 3]
            if not (fit := attempt(corefit.fit, model, tally, family=model.family, **keywords)):
                continue
            names.add(name)
            if "groups" in keywords:
                keywords = {"groups": groups[model.is_complete]}
            if fit.warnings:
                tally["warned"] += 1
            elif fault := certificates.judge_fit(fit, model.X, model.y, keywords):
                tally.note("wrong", model, fault)
    return ["`fit`", len(names), *(tally[k] for k in ("fits", "refused", "warned", "wrong"))]


def panel_fits():
    """A process that is not stationary excuses no wrong optimum, so such a fit is judged too."""
    tally, names = Tally(), set()
    for name, frame, rng in automatic_models.tables(40, 40_000):
        for model in automatic_models.panels(name, frame, rng, 6):
            if not (fit := attempt(corefit.fit_panel, model, tally)):
                continue
            names.add(name)
            if any("not stationary" not in str(warning) for warning in fit.warnings):
                tally["warned"] += 1
            elif fault := certificates.judge_panel(fit, model.X, model.y, model.keywords):
                tally.note("wrong", model, fault)
    return ["`fit_panel`", len(names), *(tally[k] for k in ("fits", "refused", "warned", "wrong"))]


def own_errors_from(full, fit):
    """The greatest distance from the full-data fit, in the errors that the fit claims for it."""
    cov = fit.cov if fit.subsampling_cov is None else fit.subsampling_cov
    errors = np.sqrt(np.maximum(np.diag(cov), 0)) + 1e-3 * full.stderr.ravel()
    distances = np.abs(fit.params - full.params).ravel() / errors
    return np.max(distances, initial=0, where=~np.isnan(distances))


def deviance_at(fit, model):
    """From the predictions, so that it owes nothing to the check."""
    y, mean, family = model.y, fit.predict(model.table[model.is_complete]), fit.family
    if family.name == "quantile":
        return 2 * np.maximum(family.tau * (y - mean), (family.tau - 1) * (y - mean)).sum()
    if family.name == "multinomial":
        return -2 * np.log(mean[np.arange(len(y)), y.astype(int)]).sum()
    return certificates.twin_of(family).deviance(y, mean)


def is_near(full, fit, model):
    """The one-pass fit's alarm is also about its distance in the full fit's errors."""
    squares = ((fit.params - full.params) / full.stderr) ** 2
    if fit.method == "one pass" and np.nanmean(squares) > 0.5**2:
        return False
    excess = deviance_at(fit, model) / deviance_at(full, model) - 1
    return own_errors_from(full, fit) <= 3 and excess < 0.1


def judge_subsample(function, model, full, seed, tally):
    if not (fit := attempt(function, model, tally, rng=seed)):
        return
    distance = own_errors_from(full, fit)
    alarms = [w for w in fit.warnings if isinstance(w, corefit.AccuracyWarning)]
    if distance > 5:
        tally["far"] += 1
        tally["silent without check"] += len(alarms) == len(fit.warnings)
        if not fit.warnings:
            tally.note("silent", model, f"{fit.method}, seed {seed}, {distance:.1f} errors")
    elif is_near(full, fit, model):
        tally["near"] += 1
        if alarms:
            tally.note("false alarm", model, f"{fit.method}, seed {seed}: {alarms[0]}")


def methods_for(model):
    general = {name: partial(f, family=model.family) for name, f in GENERAL_METHODS.items()}
    if model.family.name != "quantile":
        general |= {name: partial(f, family=model.family) for name, f in SMOOTH_METHODS.items()}
    if model.family.name in ("quantile", "multinomial"):
        return general
    glm = {name: partial(f, family=model.family) for name, f in GLM_METHODS.items()}
    if model.family.name != "gaussian":
        return general | glm
    methods = general | glm | LEAST_SQUARES_METHODS
    return {
        k: f for k, f in methods.items() if "oss" not in k.split() or len(model.y) < MOST_OSS_ROWS
    }


def subsample_fits():
    """Models whose exact fit has a warning, or no residuals, have no answer to be near."""
    tallies = defaultdict(Tally)
    for name, frame, rng in automatic_models.tables(15_000, 400_000):
        models = [*automatic_models.regressions(name, frame, rng, 6)]
        models += automatic_models.regressions(name, frame, rng, 3, least_squares=True)
        for seed, model in enumerate(models):
            full = attempt(corefit.fit, model, Tally(), family=model.family)
            if not full or full.warnings or full.deviance <= 1e-12 * len(model.y) * model.y.var():
                continue
            for method, function in methods_for(model).items():
                judge_subsample(function, model, full, seed, tallies[method])
    columns = ("fits", "far", "silent", "silent without check", "near", "false alarm")
    return [[method, *(tally[k] for k in columns)] for method, tally in tallies.items()]


EXACT_HEADER = ["Function", "Tables", "Fits", "Refused", "With a warning", "Wrong and silent"]
SUBSAMPLE_HEADER = ["Method", "Fits", "Far", "Far and silent", "The same, `check=False`", "Near"]
SUBSAMPLE_HEADER += ["False alarms"]
PARTS = {"exact": exact_fits, "panels": panel_fits, "subsample": subsample_fits}

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for part in sys.argv[1:]:
        print(PARTS[part]())
    if not sys.argv[1:]:
        publish_table("sweep-exact", EXACT_HEADER, [exact_fits(), panel_fits()])
        publish_table("sweep-subsample", SUBSAMPLE_HEADER, subsample_fits())
