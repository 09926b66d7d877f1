// A text area with line numbers, which can be sent to a line.
export class Editor {
  constructor(box) {
    this.area = box.querySelector("textarea");
    this.gutter = box.querySelector("pre");
    this.area.addEventListener("input", () => this.#number());
    this.area.addEventListener("scroll", () => (this.gutter.scrollTop = this.area.scrollTop));
  }

  get text() {
    return this.area.value;
  }

  set text(text) {
    this.area.value = text;
    this.area.setSelectionRange(0, 0);
    this.area.scrollTo(0, 0);
    this.count = 0;
    this.#number();
  }

  goTo(line) {
    const lines = this.text.split("\n");
    const index = Math.min(line, lines.length) - 1;
    const start = lines.slice(0, index).reduce((sum, each) => sum + each.length + 1, 0);
    const height = parseFloat(getComputedStyle(this.area).lineHeight);
    // The line is tinted and not selected, so that the first key pressed does not erase it.
    const caret = start + lines[index].search(/\S|$/);
    this.area.focus();
    this.area.setSelectionRange(caret, caret);
    this.area.style.setProperty("--line", index);
    this.area.scrollTo(0, index * height - this.area.clientHeight / 3);
  }

  #number() {
    const count = this.text.split("\n").length;
    if (count === this.count) return;
    this.count = count;
    this.gutter.textContent = Array.from({ length: count }, (_, index) => index + 1).join("\n");
    this.area.style.removeProperty("--line");
  }
}
