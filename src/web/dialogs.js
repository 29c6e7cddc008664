// Elements and dialogs. Text only ever enters the page as text nodes, never as markup.

const byId = (id) => document.getElementById(id);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const button = (words, onclick) => element('button', { onclick }, words);

// Gives the choice that was pressed, or '' after Esc.
function ask(title, body, choices) {
  const dialog = element('dialog', { ariaLabel: title }, element('h2', {}, title), ...body);
  const buttons = choices.map((choice) => button(say(choice), () => dialog.close(choice)));
  dialog.append(element('p', {}, ...buttons));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      focusKeys();
      resolve(dialog.returnValue);
    };
  });
}

const tell = (title, text) => ask(title, text ? [element('pre', {}, text)] : [], ['Close']);

// Gives null if the user cancels. Esc keeps what was typed.
async function editText(name, text) {
  const box = element('textarea', { value: text, spellcheck: false, ariaLabel: name });
  box.setAttribute('autocapitalize', 'off');
  return await ask(name, [box], ['Done', 'Cancel']) === 'Cancel' ? null : box.value;
}

function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

function pickFiles(take) {
  const picker = byId('picker');
  picker.value = '';
  picker.onchange = () => take([...picker.files]);
  picker.click();
}
