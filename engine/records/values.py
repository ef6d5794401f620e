"""Check and tidy what people type into a record."""

import datetime
import re
import unicodedata
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from ...knowledge.errors import CutwaterError
from ..tables import DateColumn, NumberColumn
from ..tables.dates import DateOrder, order_votes

MAX_TEXT_CHARACTERS = 100_000
MAX_TAG_CHARACTERS = 100
MAX_AMOUNT = 1e12
_TAG_NOISE = re.compile("[\\s\u200b-\u200d\u2060\ufeff]+")
_DASHES = re.compile("[\u2010-\u2015\u2212]")


def today() -> str:
    """The local date."""
    return datetime.date.today().isoformat()


def now() -> str:
    """The local time, with its offset."""
    return datetime.datetime.now().astimezone().isoformat(timespec="seconds")


def tag_key(tag: str) -> str:
    """What two spellings of one tag share: case, spaces and SAP's leading zeros are dropped."""
    key = _DASHES.sub("-", _TAG_NOISE.sub("", unicodedata.normalize("NFKC", tag))).casefold()
    return key.lstrip("0") or key if key.isdigit() else key


def typed_date(value: Any) -> str | None:
    """One date as typed, in ISO form; None if blank. With no column to go by, 03/04/2024 is refused."""

    def decide(text: str) -> DateOrder:
        if votes := order_votes([text]):
            return next(iter(votes))
        if "." in text:
            return "day-first"
        raise CutwaterError(f"{text} could be day-first or month-first; write it as YYYY-MM-DD")

    text = str(value or "").strip()
    return today() if text.casefold() == "today" else DateColumn(decide).read(text)


def typed_numbers() -> NumberColumn:
    """A reader for numbers typed one at a time, where `1,234` is above a thousand."""
    return NumberColumn(lambda _: ".")


def _number(value: Any) -> Any:
    return typed_numbers().read(value.strip()) if isinstance(value, str) else value


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFC", text).strip()


Text = Annotated[str, Field(max_length=MAX_TEXT_CHARACTERS), AfterValidator(_tidy)]
Day = Annotated[str | None, BeforeValidator(typed_date)]
Amount = Annotated[Annotated[float, Field(ge=-MAX_AMOUNT, le=MAX_AMOUNT)] | None, BeforeValidator(_number)]
Hours = Annotated[Annotated[float, Field(ge=0, le=MAX_AMOUNT)] | None, BeforeValidator(_number)]


class Typed(BaseModel):
    """Base of the fields that a user may set."""

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, defer_build=True)


TypedT = TypeVar("TypedT", bound=Typed)


def checked(model: type[TypedT], fields: Mapping[str, Any]) -> dict[str, Any]:
    """The given fields as they are stored, or a message that names the first bad one."""
    try:
        return model.model_validate(fields).model_dump(exclude_unset=True)
    except ValidationError as error:
        first = error.errors()[0]
        name = str(first["loc"][0])
        if first["type"] == "extra_forbidden":
            raise CutwaterError(f"no field {name!r}; use one of {', '.join(model.model_fields)}") from error
        raise CutwaterError(f"{name}: {first['msg']}") from error
