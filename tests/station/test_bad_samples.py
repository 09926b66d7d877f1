"""Each file in bad/ is a test. A comment `expect: WORDS` marks each line that must get an error."""

import re
from pathlib import Path

import pytest

from validator.station.document import Unreadable
from validator.station.loading import load_station
from validator.station.reading import read_document


@pytest.mark.parametrize(
    "path", sorted((Path(__file__).parent / "bad").iterdir()), ids=lambda path: path.name
)
def test_a_bad_sample_gets_exactly_its_errors(path):
    lines = path.read_text("utf-8").split("\n")
    expected = [(n, words) for n, line in enumerate(lines, 1) for words in line.split("expect: ")[1:]]
    # The marks are cut off, so that they cannot change how a broken file is parsed.
    text = "\n".join(re.sub(r"\s*(#|//) expect: .*", "", line) for line in lines)
    with pytest.raises(Unreadable) as caught:
        load_station(read_document(text.encode(), path.name))

    problems = caught.value.problems
    assert [problem.position.line for problem in problems] == [line for line, _ in expected], caught.value
    for problem, (_, words) in zip(problems, expected, strict=True):
        assert words.strip() in problem.message.en
        assert re.search("[а-я]{4}", problem.message.ru)
