"""Summarises a torque log with pandas and `rainflow`, and prints the figures and the time as JSON."""

import json
import sys
import time

import pandas as pd
import rainflow  # type: ignore[import-untyped]


def summary(path: str) -> dict[str, float]:
    """The figures that the app gives, for a log of even steps without gaps."""
    log = pd.read_csv(path)
    torque, speed = log["torque_kNm"], log["speed_rpm"].abs()
    size = torque.abs()
    step = float(log["time_s"].diff().median())
    envelope = torque.groupby(log.index // 512).agg(["min", "max"])
    cycles = rainflow.count_cycles(torque.tolist(), binsize=0.25)
    return {
        "peak": float(envelope.abs().to_numpy().max()),
        "continuous": float(size.rolling(round(1 / step)).mean().max()),
        "cubicMean": float((size**3 * speed).sum() / speed.sum()) ** (1 / 3),
        "meanRpm": float(speed.mean()),
        "cycles": sum(count for _, count in cycles),
    }


if __name__ == "__main__":
    start = time.perf_counter()
    figures = summary(sys.argv[1])
    print(json.dumps({**figures, "seconds": time.perf_counter() - start}))
