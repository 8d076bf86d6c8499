"""The one way in to a method, shared by the calculator and by the reports computed on save."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from pydantic import ValidationError

from kaiki.estimation.methods.errors import explain, refused
from kaiki.estimation.methods.requests import StrictModel
from kaiki.estimation.methods.results import to_json

Request = TypeVar("Request", bound=StrictModel)


@dataclass(frozen=True)
class Method(Generic[Request]):
    """Joins a request model to the function that answers it with a dataclass."""

    request_model: type[Request]
    compute: Callable[[Request], object]

    @property
    def name(self) -> str:
        """The default of the request model's `method` field."""
        return str(self.request_model.model_fields["method"].default)

    def run(self, request: Mapping[str, Any]) -> dict[str, Any]:
        """The result as JSON-ready data, or `{"errors": [...]}` for a request that cannot be."""
        try:
            checked = self.request_model.model_validate(dict(request))
        except ValidationError as failure:
            return refused(*explain(failure))
        return self.present(self.compute(checked))

    def present(self, result: object) -> dict[str, Any]:
        """A result as JSON-ready data, headed by the method's name."""
        return {"method": self.name, **to_json(result)}
