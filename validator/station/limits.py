"""How much a file may hold. Each limit is far above any real station; docs/description.md states them."""

from validator.text import Text

FILE_BYTES = 5 * 2**20
NESTING = 50
VALUES = 100_000  # scalars, lists and mappings, each YAML alias counted as all that it stands for
POINTER_LENGTH = 500  # the keys that lead to a value, taken together
ALIASES = 10_000
OBJECTS = 10_000  # in a station: pumps, lines, fittings and every other group of fields
PROBLEMS = 200  # reported for one file

TOO_LARGE = Text(
    "The file is larger than the limit of {limit} MB. Check that it is the right file",
    "Размер файла превышает предел {limit} МБ. Проверьте, тот ли это файл",
).format(limit=FILE_BYTES // 2**20)
TOO_DEEP = Text(
    "Nesting is deeper than the limit of {limit} levels. Check the brackets and the indentation",
    "Вложенность превышает предел в {limit} уровней. Проверьте скобки и отступы",
).format(limit=NESTING)
KEY_TOO_LONG = Text(
    "The keys that lead here are longer than the limit of {limit} characters. Check the quotes and colons",
    "Длина ключей, ведущих к этому месту, превышает предел в {limit} знаков. Проверьте кавычки и двоеточия",
).format(limit=POINTER_LENGTH)
TOO_MANY_VALUES = Text(
    "The file holds more than the limit of {limit} values. Keep one station to a file",
    "Число значений в файле превышает предел {limit}. Описывайте в одном файле одну станцию",
).format(limit=VALUES)
TOO_MANY_ALIASES = Text(
    "YAML aliases (*name) pass the limit of {aliases} uses or {values} values. Write the values out",
    "Ссылки YAML (*имя) превышают предел: {aliases} ссылок или {values} значений. Запишите значения явно",
).format(aliases=ALIASES, values=VALUES)
TOO_MANY_OBJECTS = Text(
    "The station has more than the limit of {limit} objects. Keep one station to a file",
    "Число объектов станции превышает предел {limit}. Описывайте в одном файле одну станцию",
).format(limit=OBJECTS)
TOO_MANY_PROBLEMS = Text(
    "Only the first {limit} errors are shown. Mend them and check again",
    "Показаны только первые {limit} ошибок. Исправьте их и повторите проверку",
).format(limit=PROBLEMS)
