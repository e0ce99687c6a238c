"""The peer libraries, each driven the way its own tutorial does it.

Every function takes a training frame and the name of its 0/1 target (1 = bad), and returns a
function from a frame to scores (higher = safer). Install: optbinning toad scorecardpy xgboost-cpu.
"""

import contextlib
import io
import warnings
from collections.abc import Callable

import numpy as np
import pandas as pd

Scorer = Callable[[pd.DataFrame], np.ndarray]
warnings.filterwarnings("ignore")


def _text_columns(frame: pd.DataFrame) -> list[str]:
    return [c for c in frame if not pd.api.types.is_numeric_dtype(frame[c])]


def _as_objects(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.astype(dict.fromkeys(_text_columns(frame), object))


def optbinning(train: pd.DataFrame, target: str) -> Scorer:
    from optbinning import BinningProcess, Scorecard
    from sklearn.linear_model import LogisticRegression

    x = _as_objects(train.drop(columns=target))
    binning = BinningProcess(
        list(x),
        categorical_variables=_text_columns(x),
        min_bin_size=0.05,
        selection_criteria={"iv": {"min": 0.02}},
        n_jobs=2 if len(x) >= 100_000 else None,
    )
    card = Scorecard(
        binning,
        LogisticRegression(max_iter=1000),
        scaling_method="pdo_odds",
        scaling_method_params={"pdo": 20, "odds": 50, "scorecard_points": 600},
    ).fit(x, train[target], metric_missing="empirical")
    return lambda frame: card.score(_as_objects(frame[list(x)]))


def toad(train: pd.DataFrame, target: str, stepwise: bool = True) -> Scorer:
    import toad as td

    def prepared(frame: pd.DataFrame) -> pd.DataFrame:
        frame = _as_objects(frame)
        return frame.fillna(dict.fromkeys(_text_columns(frame), "missing"))

    data = td.selection.select(prepared(train), target=target, empty=0.9, iv=0.02, corr=0.7)
    bins, encoder = td.transform.Combiner(), td.transform.WOETransformer()
    bins.fit(data, y=target, method="chi", min_samples=0.05, empty_separate=True)
    woe = encoder.fit_transform(bins.transform(data), data[target], exclude=[target])
    if stepwise:
        woe = td.selection.stepwise(
            woe, target=target, estimator="ols", direction="both", criterion="aic"
        )
    x = woe.drop(columns=target)
    card = td.ScoreCard(combiner=bins, transer=encoder, pdo=20, base_odds=50, base_score=600).fit(
        x, data[target]
    )
    return lambda frame: np.asarray(card.predict(prepared(frame[list(x)])))


def scorecardpy(train: pd.DataFrame, target: str) -> Scorer:
    """Needs pandas < 3."""
    import scorecardpy as sc
    from sklearn.linear_model import LogisticRegression

    with contextlib.redirect_stdout(io.StringIO()):
        bins = sc.woebin(_as_objects(train), y=target, check_cate_num=False, no_cores=1)
        bins = {name: table for name, table in bins.items() if table["total_iv"].iloc[0] >= 0.02}
        x = sc.woebin_ply(_as_objects(train[list(bins)]), bins, no_cores=1).fillna(0)
    card = sc.scorecard(
        bins, LogisticRegression(max_iter=1000).fit(x, train[target]), x.columns, 600, 1 / 50, 20
    )
    return lambda frame: sc.scorecard_ply(_as_objects(frame[list(bins)]), card)["score"].to_numpy(
        float
    )


def xgboost(train: pd.DataFrame, target: str) -> Scorer:
    """Not a scorecard: the ceiling that a lookup table is measured against."""
    from xgboost import XGBClassifier

    x = train.drop(columns=target)
    kinds = {c: pd.CategoricalDtype(x[c].dropna().unique()) for c in _text_columns(x)}

    def typed(frame: pd.DataFrame) -> pd.DataFrame:
        return frame[list(x)].assign(
            **{c: frame[c].where(frame[c].isin(k.categories)).astype(k) for c, k in kinds.items()}
        )

    model = XGBClassifier(
        n_estimators=300,
        learning_rate=0.03,
        max_depth=4,
        subsample=0.8,
        colsample_bytree=0.7,
        min_child_weight=3,
        enable_categorical=True,
        n_jobs=2,
    ).fit(typed(x), train[target])
    return lambda frame: -model.predict_proba(typed(frame))[:, 1]


def ebm(train: pd.DataFrame, target: str, pairs: bool = True) -> Scorer:
    """InterpretML's explainable boosting machine, with four bags. Install: interpret-core."""
    from interpret.glassbox import ExplainableBoostingClassifier

    x = _as_objects(train.drop(columns=target))
    without = {} if pairs else {"interactions": 0}
    model = ExplainableBoostingClassifier(outer_bags=4, n_jobs=2, **without).fit(x, train[target])
    return lambda frame: -model.predict_proba(_as_objects(frame[list(x)]))[:, 1]


def ebm_additive(train: pd.DataFrame, target: str) -> Scorer:
    return ebm(train, target, pairs=False)
