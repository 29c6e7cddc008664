// The functions of browser.h, as a library for Emscripten. Each hands its work to `Module.host`,
// which worker.js provides. Asyncify lets the three that wait return to the browser meanwhile.
mergeInto(LibraryManager.library, {
  Browser_receive: function (milliseconds, message, room) {
    return Asyncify.handleAsync(function () {
      return Module.host.receive(milliseconds).then(function (text) {
        stringToUTF8(text, message, room);
        return text !== '';
      });
    });
  },
  Browser_wants_to_cancel: function () {
    return Asyncify.handleAsync(Module.host.wantsToCancel);
  },
  Browser_edit: function (path) {
    return Asyncify.handleAsync(function () {
      return Module.host.edit(UTF8ToString(path));
    });
  },
  Browser_columns: function () {
    return Module.host.size().columns;
  },
  Browser_rows: function () {
    return Module.host.size().rows;
  },
  Browser_add_ink: function (colour, paper) {
    Module.host.frame().inks.push({ colour: colour, paper: paper });
  },
  Browser_add_cell: function (y, text, ink, isBold, isUnderlined) {
    Module.host.addCell(y, UTF8ToString(text), ink, isBold, isUnderlined);
  },
  Browser_add_button: function (key, word) {
    Module.host.frame().buttons.push({ key: key, word: UTF8ToString(word) });
  },
  Browser_add_spoken: function (text) {
    Module.host.frame().spoken.push(UTF8ToString(text));
  },
  Browser_add_cursor: function (y, x) {
    Module.host.frame().cursor = { y: y, x: x };
  },
  Browser_show_frame: function () {
    Module.host.showFrame();
  },
  Browser_show_status: function (text) {
    Module.host.showStatus(UTF8ToString(text));
  },
  Browser_end: function (status) {
    Module.host.end(status);
  },
  Browser_download: function (path) {
    Module.host.download(UTF8ToString(path));
  },
});
