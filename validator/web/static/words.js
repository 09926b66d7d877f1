// The page's own wording: [English, Russian].
const WORDS = {
  tagline: ["Pumping station design review", "Проверка проектов насосных станций"],
  heading: ["Check a pumping station against the codes", "Проверка насосной станции по нормам"],
  lead: [
    "Get a report with calculations and drawings, and a list of remarks in Word or Excel. The server stores nothing.",
    "Отчёт с расчётами и схемами, перечень замечаний в Word или Excel. Сервер ничего не сохраняет.",
  ],
  drop: ["Drop a station description here", "Перетащите сюда описание станции"],
  formats: ["The Excel form, YAML or JSON", "Форма Excel, YAML или JSON"],
  choose: ["Choose a file", "Выбрать файл"],
  open: ["Open a file", "Открыть файл"],
  release: ["Drop the file to check it", "Отпустите файл, чтобы проверить его"],
  noDescription: [
    "No description yet? The command `pumpcheck init my.station.xlsx` writes a form to fill in.",
    "Описания ещё нет? Форму для заполнения создаёт команда `pumpcheck init my.station.xlsx`.",
  ],
  tryExample: ["Or start from an example", "Или начните с примера"],
  examples: ["Examples", "Примеры"],
  codes: ["Codes", "Нормы"],
  remarks: ["Download remarks", "Скачать замечания"],
  remarksFile: ["remarks", "замечания"],
  reportFile: ["report", "отчёт"],
  saveReport: ["Save the report", "Сохранить отчёт"],
  report: ["Report", "Отчёт"],
  description: ["Description", "Описание"],
  showEditor: ["Edit the description", "Править описание"],
  hideEditor: ["Hide the description", "Скрыть описание"],
  saveText: ["Save", "Сохранить"],
  recheck: ["Check again", "Проверить снова"],
  checking: ["checking…", "идёт проверка…"],
  stale: ["edited: check again", "описание изменено: проверьте снова"],
  failed: ["could not be checked", "проверка не выполнена"],
  converted: [
    "The Excel form, shown as YAML. Edits do not change the workbook.",
    "Форма Excel в виде YAML. Правки не меняют исходную книгу.",
  ],
  notChecked: ["The description was not checked", "Описание не проверено"],
  mendHere: [
    "Mend these errors and check again. Click an error to go to its line.",
    "Исправьте ошибки и проверьте снова. Щёлкните по ошибке, чтобы перейти к её строке.",
  ],
  mendOutside: ["Mend the file and open it again.", "Исправьте файл и откройте его заново."],
  chooseCode: ["Tick at least one code above.", "Отметьте выше хотя бы один документ."],
  line: ["line", "строка"],
  discard: ["Your edits are not saved. Discard them?", "Правки не сохранены. Отказаться от них?"],
  oneFile: ["Drop one file at a time.", "Перетаскивайте файлы по одному."],
  unreadable: [
    "The file cannot be read. Check that it is not a folder, and close it in other programs.",
    "Не удалось прочитать файл. Убедитесь, что это не папка, и закройте его в других программах.",
  ],
  noServer: [
    "The server does not answer. Check that pumpcheck serve is still running.",
    "Сервер не отвечает. Проверьте, запущен ли pumpcheck serve.",
  ],
};

export const language = () => document.documentElement.lang;
export const word = (key) => WORDS[key][language() === "ru" ? 1 : 0];

export function speak(lang) {
  document.documentElement.lang = lang;
  for (const node of document.querySelectorAll("[data-word]")) node.replaceChildren(...withCode(word(node.dataset.word)));
  for (const node of document.querySelectorAll("[data-label]")) node.ariaLabel = word(node.dataset.label);
  for (const node of document.querySelectorAll("[data-lang]")) node.ariaPressed = node.dataset.lang === lang;
}

// Text and <code> nodes for wording with `backquotes`. Nothing is ever parsed as HTML.
export function withCode(text) {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element("code", {}, part) : part));
}

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
