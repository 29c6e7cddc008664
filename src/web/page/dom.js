// Elements and dialogs. Text only ever enters the page as text nodes, never as markup.

/** The names of the page's own controls, which the program gives in the user's language.
 * @type {Record<string, string>} */
export const words = {};

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {string} name @param {() => void} onclick */
export const button = (name, onclick) => element('button', { type: 'button', onclick }, name);

/** Gives an element for each span that needs one. @param {Line} line */
export function spans(line) {
  return line.map(([text, role, light, hit]) => {
    if (role === 'prose' && !light && hit === undefined)
      return text;
    const span = element('span', { className: `${role} ${light}` }, text);
    if (hit !== undefined)
      span.dataset.hit = String(hit);
    return span;
  });
}

/** @param {Line} line */
export const textOf = (line) => line.map((span) => span[0]).join('');

/**
 * Shows a dialog. A choice runs straight from its click, since Safari opens a file picker only then.
 * @param {string} title
 * @param {(Node | string)[]} body
 * @param {Record<string, () => void>} choices by the keys of their words
 */
export function showDialog(title, body, choices = {}) {
  const dialog = element('dialog', { onclose: () => dialog.remove() }, element('h2', {}, title), ...body);
  const buttons = Object.entries(choices).map(([word, choose]) => button(words[word], () => {
    dialog.close();
    choose();
  }));
  dialog.setAttribute('aria-label', title);
  dialog.onclick = (event) => {
    const box = dialog.getBoundingClientRect();
    const isBeside = event.clientX < box.left || event.clientX > box.right;
    if (event.target === dialog && (isBeside || event.clientY < box.top || event.clientY > box.bottom))
      dialog.close();
  };
  dialog.append(element('p', { className: 'choices' }, ...buttons, button(words.close, () => dialog.close())));
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export function closeDialogs() {
  document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
}

/** Shows a few words until the next page. @param {string} text */
export function showStatus(text) {
  byId('status').textContent = text;
}

/** @param {string} name @param {Uint8Array | string} content */
export function download(name, content) {
  const blob = new Blob([/** @type {BlobPart} */ (content)], { type: 'application/octet-stream' });
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
