import signal

import pandas as pd
import pytest
from distributed import LocalCluster

from wildpop.errors import RunError
from wildpop.runs import cluster


def finished(folder):
    return {path: path.stat().st_mtime_ns for path in folder.glob("out/runs/*/results.json")}


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL], ids=["Ctrl-C", "kill"])
def test_a_stopped_sweep_resumes_and_repeats_no_run(start, shell, tmp_path, stop):
    (tmp_path / "a.csv").write_text("0,2\n0.5,0.5")
    line = ["sweep", "own_matrix", "-p", "file", "a.csv", "-g", "steps", "1,2,3", "--out", "out"]
    sweep = start(*line, "--jobs", "1")
    sweep.wait_for(lambda: finished(tmp_path) and sweep.kernels())
    assert "Traceback" not in sweep.stop(stop)
    early = finished(tmp_path)
    assert len(early) < 3
    assert "3 of 3 runs are done" in shell("wildpop", *line)
    assert finished(tmp_path).items() > early.items()
    summary = pd.read_csv(tmp_path / "out/summary.csv")
    assert summary[["steps", "status"]].to_numpy().tolist() == [[1, "ok"], [2, "ok"], [3, "ok"]]


def test_a_failed_run_stops_no_other_and_a_changed_input_runs_again(shell, tmp_path):
    line = ["wildpop", "sweep", "own_matrix", "-g", "file", "a.csv,b.csv", "--out", "out"]
    (tmp_path / "a.csv").write_text("1,2")
    (tmp_path / "b.csv").write_text("0.5")
    assert "1 failed" in shell(*line, status=1)
    summary = pd.read_csv(tmp_path / "out/summary.csv")
    assert summary["status"].tolist() == ["failed", "ok"]
    assert "must be square" in summary["error"][0]
    (tmp_path / "a.csv").write_text("0.7")
    (tmp_path / "b.csv").write_text("0.9")
    shell(*line)
    assert pd.read_csv(tmp_path / "out/summary.csv")["growth_rate"].tolist() == [0.7, 0.9]
    assert (tmp_path / "out/summary.png").read_bytes().startswith(b"\x89PNG")


def test_a_cluster_needs_no_shared_disk(shell, tmp_path):
    """The paths are relative to a folder in which the workers do not run."""
    for name, rate in {"a": 0.7, "b": 0.9}.items():
        (tmp_path / f"{name}.csv").write_text(str(rate))
    line = "wildpop sweep own_matrix -g file a.csv,b.csv -p yearly_files *.csv --out out"
    with LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None) as local:
        shell(*line.split(), "--scheduler", local.scheduler_address)
    summary, done = pd.read_csv(tmp_path / "out/summary.csv"), finished(tmp_path)
    assert summary["growth_rate"].tolist() == [0.7, 0.9]
    assert summary["decline_risk"].tolist() == [1, 1]
    shell(*line.split())
    assert finished(tmp_path) == done


def test_a_worker_with_other_code_refuses():
    with pytest.raises(RunError, match="another version"):
        cluster._task("eagle", "another hash", {}, [])
