"""Reads a run and a model with MLflow's own client, and logs a copy of the model as Python users do."""

import json
import sys

import mlflow

run_id, model_uri = sys.argv[1:]
run = mlflow.get_run(run_id)
folder = mlflow.artifacts.download_artifacts(model_uri, dst_path="downloaded")
flavors = mlflow.models.get_model_info(model_uri).flavors

with mlflow.start_run(experiment_id=run.info.experiment_id) as second:
    logged = mlflow.initialize_logged_model(name="copy", source_run_id=second.info.run_id)
    mlflow.MlflowClient().log_model_artifacts(logged.model_id, folder)
    mlflow.log_text("The run has a folder of the same name.", "copy/notes.txt")
    mlflow.finalize_logged_model(logged.model_id, "READY")
version = mlflow.register_model(f"models:/{logged.model_id}", "from-python")

uris = [f"runs:/{second.info.run_id}/copy", f"models:/{logged.model_id}", f"models:/from-python/{version.version}"]
found = {
    "status": run.info.status,
    "params": run.data.params,
    "metrics": run.data.metrics,
    "flavors": list(flavors),
    "folder": folder,
    "uris": uris,
}
print(json.dumps(found))
