"""Takes Microsoft's client through all ten operations, and prints what it made of them, with each raw exchange."""

import json
import sys
import time
from collections.abc import Callable
from datetime import datetime
from typing import Any, TypeVar

from azure.ai.anomalydetector import AnomalyDetectorClient, models
from azure.core.credentials import AzureKeyCredential
from azure.core.exceptions import ClientAuthenticationError, ResourceNotFoundError
from azure.core.pipeline import PipelineResponse

Body = TypeVar("Body")

with open(sys.argv[1], encoding="utf-8") as file:
    given = json.load(file)
exchanges: list[dict[str, Any]] = []


def record(exchange: PipelineResponse) -> None:
    request, response = exchange.http_request, exchange.http_response
    exchanges.append(
        {
            "method": request.method,
            "url": request.url,
            "status": response.status_code,
            "headers": {name.lower(): value for name, value in response.headers.items()},
            "body": response.json() if response.content else None,
        }
    )


def client_with(key: str) -> AnomalyDetectorClient:
    return AnomalyDetectorClient(given["endpoint"], AzureKeyCredential(key), raw_response_hook=record)


def instant(text: str) -> datetime:
    return datetime.fromisoformat(text.replace("Z", "+00:00"))


def when_ended(get: Callable[[], Body], status_of: Callable[[Body], str]) -> Body:
    while status_of(body := get()) not in (models.ModelStatus.READY, models.ModelStatus.FAILED):
        time.sleep(0.1)
    return body


def raises(error: type[Exception], call: Callable[[], object]) -> bool:
    try:
        call()
    except error:
        return True
    return False


def multivariate(client: AnomalyDetectorClient, schema: str, source: str) -> dict[str, Any]:
    train_start, train_end, start, end = map(instant, given["times"])
    policy = models.AlignPolicy(
        align_mode=models.AlignMode.OUTER, fill_n_a_method=models.FillNAMethod.LINEAR, padding_value=0
    )
    info = models.ModelInfo(
        data_source=source,
        data_schema=schema,
        start_time=train_start,
        end_time=train_end,
        display_name=schema,
        sliding_window=given["window"],
        align_policy=policy,
    )
    model_id = client.train_multivariate_model(info).model_id
    model = when_ended(lambda: client.get_multivariate_model(model_id), lambda found: found.model_info.status)

    options = models.MultivariateBatchDetectionOptions(
        data_source=source, top_contributor_count=2, start_time=start, end_time=end
    )
    result_id = client.detect_multivariate_batch_anomaly(model_id, options).result_id
    batch = when_ended(
        lambda: client.get_multivariate_batch_detection_result(result_id), lambda found: found.summary.status
    )
    worst = max(batch.results, key=lambda state: state.value.severity)

    variables = [models.VariableValues(**variable) for variable in given["variables"]]
    latest = models.MultivariateLastDetectionOptions(variables=variables, top_contributor_count=2)
    (last,) = client.detect_multivariate_last_anomaly(model_id, latest).results
    return {
        "status": model.model_info.status,
        "counts": [state.effective_count for state in model.model_info.diagnostics_info.variable_states],
        "resultCount": len(batch.results),
        "worst": [worst.timestamp.timestamp(), worst.value.interpretation[0].variable],
        "lastIsWorst": last.timestamp == worst.timestamp and last.value.score == worst.value.score,
    }


def univariate(client: AnomalyDetectorClient) -> dict[str, Any]:
    series = [models.TimeSeriesPoint(timestamp=instant(at["timestamp"]), value=at["value"]) for at in given["series"]]
    daily = models.TimeGranularity.DAILY
    entire = client.detect_univariate_entire_series(models.UnivariateDetectionOptions(series=series, granularity=daily))
    last = client.detect_univariate_last_point(models.UnivariateDetectionOptions(series=series[:41], granularity=daily))
    changes = client.detect_univariate_change_point(
        models.UnivariateChangePointDetectionOptions(series=series, granularity=daily)
    )
    return {"entire": entire.is_anomaly, "last": last.is_anomaly, "changes": changes.is_change_point}


def main() -> None:
    client = client_with(given["key"])
    found: dict[str, Any] = {schema: multivariate(client, schema, url) for schema, url in given["sources"].items()}
    listed = list(client.list_multivariate_models(skip=0, top=1))
    for model in listed:
        client.delete_multivariate_model(model.model_id)
    found["listed"] = [model.model_info.display_name for model in listed]
    found["isGone"] = raises(ResourceNotFoundError, lambda: client.get_multivariate_model(listed[0].model_id))
    found["isRefused"] = raises(ClientAuthenticationError, lambda: univariate(client_with("wrong")))
    print(json.dumps({**found, **univariate(client), "exchanges": exchanges}))


main()
